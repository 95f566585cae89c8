//! The words in which criteria are explained.

use crate::model::criterion::{Topic, Unit};

macro_rules! topics {
    ($($name:ident: $label:literal, $unit:ident, $objection:literal;)*) => {
        $(pub const $name: Topic = Topic { label: $label, unit: Unit::$unit, objection: $objection };)*
    };
}

topics! {
    MAY_LEAVE: "allowed to leave its lane", YesNo, "it is kept on this lane";
    ALONGSIDE_FREE: "cell alongside is empty", YesNo, "there is a vehicle alongside";
    HINDERED: "little room ahead", Cells, "it has room for its next move";
    MORE_ROOM: "more room in the other lane", Cells, "the other lane has no more room ahead";
    ENOUGH_ROOM: "room ahead in the other lane", Cells, "it would have to brake in the other lane";
    ROOM_BEHIND: "room behind", Cells, "the vehicle behind in the other lane is too close";
    SLOWER_LEADER: "speed of the vehicle ahead", Speed, "the vehicle ahead is no slower";
    FASTER_OTHER: "speed ahead in the other lane", Speed, "the other lane is no faster";
    LUCK: "random draw", Chance, "its driver lets this chance go by";
    EVEN_STEP: "even step, for moves to the left", YesNo, "moves to the left wait for an even step";
    ODD_STEP: "odd step, for moves to the right", YesNo, "moves to the right wait for an odd step";
    IN_SIGHT: "little room ahead", Cells, "no slow vehicle is in sight";
    OTHER_IN_SIGHT: "little room ahead in the other lane", Cells, "no slow vehicle is in sight";
    NOT_FASTER: "speed of the vehicle ahead", Speed, "no slow vehicle is in sight";
    OTHER_NOT_FASTER: "speed ahead in the other lane", Speed, "no slow vehicle is in sight";
    CLEAR: "room ahead", Cells, "a slow vehicle is in sight";
    OTHER_CLEAR: "room ahead in the other lane", Cells, "a slow vehicle is in sight";
    PULLING_AWAY: "speed of the vehicle ahead", Speed, "a slow vehicle is in sight";
    OTHER_PULLING_AWAY: "speed ahead in the other lane", Speed, "a slow vehicle is in sight";
}
