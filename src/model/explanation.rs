//! What a driver can tell about a lane change.

use serde::Serialize;

use super::criterion::{Question, Reading, Reason, Working};
use super::vehicle::{Vehicle, VehicleId};
use crate::scenario::written::Condition;

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Explanation {
    pub vehicle: Vehicle,
    pub changes_lane: bool,
    /// The lane that all this is about: the one the driver takes, or comes nearest to taking.
    pub to_lane: Option<usize>,
    /// In the order of the questions. None on a road with one lane.
    pub answers: Vec<Answer>,
    /// The gap that the outcome turns on, if it turns on one.
    pub deciding_gap: Option<GapTest>,
    /// The whole working.
    pub reasons: Vec<Reason>,
    /// A written rule's own working. Among the reasons it is one yes or no.
    pub written: Option<Condition>,
    /// Lane by lane, some drivers decide after others have moved.
    pub decides_later: bool,
    pub closures: ClosuresInView,
    /// The lane on the other side, if that would have done too.
    pub passed_over: Option<PassedOver>,
    /// The vehicle that chooses the same cell from the far side, so that both stay.
    pub rival: Option<VehicleId>,
}

/// Where the driver's neighbour is a closed cell and no vehicle. All but `ahead` are on the other lane.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct ClosuresInView {
    pub ahead: bool,
    pub alongside: bool,
    pub other_ahead: bool,
    pub other_behind: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct PassedOver {
    pub lane: usize,
    /// The gaps ahead on that lane and on the chosen one. If they are equal, a coin has decided.
    pub gap: i32,
    pub chosen_gap: i32,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Answer {
    pub question: Question,
    pub is_yes: bool,
    /// The test that settles it. Without one, the rule set does not ask this.
    pub because: Option<Working>,
}

/// In empty cells.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct GapTest {
    pub question: Question,
    pub reading: Reading,
    /// The other lane, on which the gap lies unless it is the one ahead.
    pub to_lane: usize,
    /// −1 with a vehicle alongside.
    pub available: i32,
    /// The least gap that counts as room.
    pub needed: i32,
}

/// A driver who wants to change lane, is allowed to, and finds no way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StuckDriver {
    pub id: VehicleId,
    pub to_lane: usize,
}
