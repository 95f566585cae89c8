//! Why a driver changes lane in the coming step, or does not, from the very criteria that decide.

use serde::Serialize;

use super::criterion::{Criterion, Reason};
use super::kernel::{Neighbours, Quad};
use super::road::{Phase, Road, RoadState, phases};
use super::rules::{MAY_LEAVE, RuleSet, WithRuleSet, leaves_left, leaves_right};
use super::vehicle::{RIGHT, Vehicle, VehicleId};
use super::view::{Outlook, View};

#[derive(Clone, Debug, Serialize)]
pub struct Explanation {
    pub vehicle: Vehicle,
    pub changes_lane: bool,
    pub sentence: String,
    /// `None` on a road with one lane.
    pub reason: Option<Reason>,
    /// Lane by lane, some drivers decide after others have moved, on gaps that are not yet on the road.
    pub decides_later: bool,
}

impl WithRuleSet for (View, usize) {
    type Output = Reason;

    fn run<Set: RuleSet>(self) -> Reason {
        let (view, side) = self;
        let mut reason =
            if side == RIGHT { leaves_right::<Set>(&view).reason() } else { leaves_left::<Set>(&view).reason() };
        // Nearly every driver is free to leave, so that is only worth telling of one who is not.
        if let Reason::Group { parts, .. } = &mut reason {
            parts.retain(|part| !matches!(part, Reason::Test { holds: true, label, .. } if *label == MAY_LEAVE.label));
        }
        reason
    }
}

/// The empty cells around a vehicle, as the rules see them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gaps {
    pub ahead: i32,
    /// −1 if the cell alongside is taken.
    pub other: i32,
    pub back: i32,
}

impl RoadState {
    fn view_of(&self, id: VehicleId) -> Option<(View, usize)> {
        let (side, index) = self.lanes.iter().enumerate().find_map(|(side, lane)| Some((side, lane.find(id)?)))?;
        let (lane, other) = (&self.lanes[side], &self.lanes[1 - side]);
        let outlook = Outlook::new(&self.scenario, self.step, other.is_empty());
        Some((outlook.view(lane.group(index), Neighbours::of(lane.words()[index], other)), side))
    }

    pub fn gaps(&self, id: VehicleId) -> Option<Gaps> {
        let (view, _) = self.view_of(id)?;
        let [ahead, other, back] = [view.gap, view.gap_other, view.gap_back].map(|gap: Quad| gap.to_array()[0]);
        Some(Gaps { ahead, other, back })
    }

    pub fn explain(&self, id: VehicleId) -> Option<Explanation> {
        let vehicle = self.find(id)?;
        let phases = phases(&self.scenario);
        let decides = |phase: &Phase| matches!(phase, Phase::ChangeFrom(sides) if sides.contains(&vehicle.lane));
        let earlier = &phases[..phases.iter().position(decides).unwrap_or(0)];
        let view = if earlier.is_empty() {
            self.view_of(id)?
        } else {
            let mut road = Road::resume(self);
            earlier.iter().for_each(|&phase| road.run_phase(phase, &mut ()));
            road.view_of(id)?
        };
        let reason = (self.scenario.lanes == 2).then(|| self.scenario.rules.with(view));
        let subject = if vehicle.truck { "This truck" } else { "This car" };
        let [here, there] = if vehicle.lane == RIGHT { ["right", "left"] } else { ["left", "right"] };
        let sentence = match reason.as_ref().map(Reason::objections).as_deref() {
            None => format!("{subject} cannot overtake, because the road has only one lane."),
            Some([]) => format!("{subject} moves to the {there} in the next step: every condition is met."),
            Some([only]) => format!("{subject} stays on the {here}, because {only}."),
            Some([first, .., last]) => format!("{subject} stays on the {here}, because {first}, and {last}."),
        };
        let changes_lane = reason.as_ref().is_some_and(Reason::holds);
        Some(Explanation { vehicle, changes_lane, sentence, reason, decides_later: !earlier.is_empty() })
    }
}
