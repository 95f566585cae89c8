//! Several things in one flag all stand on one road. Where they look like a list of values, a note says so.

use twolane::scenario::keys::LONGEST_RING;
use twolane::scenario::{Scenario, Thing, ThingKind, ThingNumber, ThingNumbers};

use super::flags::spelled;

fn overlap(one: Thing, other: Thing) -> bool {
    let share_a_lane = match (one, other) {
        (Thing::Closure { lane, .. }, Thing::Closure { lane: other, .. }) => lane == other,
        _ => true,
    };
    share_a_lane && (one.cells().contains(other.cells().from) || other.cells().contains(one.cells().from))
}

/// The flag that makes each of the things from the first, if one number can.
fn flag_for_rows(things: &[Thing]) -> Option<String> {
    // The length of a stretch across the seam depends on the road's, which may be a list itself.
    let is_plain = |thing: &Thing| (thing.cells().from..LONGEST_RING).contains(&thing.cells().to);
    let road = Scenario { length: LONGEST_RING, things: vec![things[0]], ..Scenario::default() };
    let value_for = |number: ThingNumber, thing: Thing| {
        let value = ThingNumbers::of(Some(thing).filter(is_plain)?, &road).get(number)?;
        (ThingNumbers(vec![(number, value)]).put_on(road.clone()).things == [thing]).then(|| value.to_string())
    };
    things[0].kind().numbers().find_map(|number| {
        let values: Vec<String> = things.iter().map(|&thing| value_for(number, thing)).collect::<Option<_>>()?;
        Some(format!("{} \"{}\"", spelled(number.name()), values.join(";")))
    })
}

/// `text` is all that was given for the kind's flag.
pub fn note(kind: ThingKind, text: &str) -> Option<String> {
    let things = kind.read_list(text).ok().filter(|things| things.len() > 1)?;
    let overlaps_a_later =
        |(position, &one): (usize, &Thing)| things[position + 1..].iter().any(|&it| overlap(one, it));
    if !text.contains(';') && !things.iter().enumerate().any(overlaps_a_later) {
        return None;
    }
    let key = kind.key();
    let cure = match flag_for_rows(&things) {
        Some(flag) => format!("write --{key} {} {flag}", things[0]),
        None => {
            let flags: Vec<String> = kind.numbers().map(|number| spelled(number.name())).collect();
            format!("give one {key}, and a list to {}", flags.join(" or "))
        }
    };
    Some(format!("--{key} puts {} {key}s on one road. For a row each, {cure}.", things.len()))
}
