//! Why a driver changes lane in the coming step, or does not, from the very criteria that decide.

use serde::Serialize;

use super::criterion::{Criterion, Question, Reading, Reason, Relation, Topic, Working};
use super::kernel::Neighbours;
use super::road::{Phase, Road, RoadState, phases};
use super::rules::{RuleSet, WithRuleSet, leaves_left, leaves_right};
use super::vehicle::{RIGHT, Vehicle, VehicleId};
use super::view::{SharedView, View};

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Explanation {
    pub vehicle: Vehicle,
    pub changes_lane: bool,
    /// In the order of the questions. None on a road with one lane.
    pub answers: Vec<Answer>,
    /// The gap that the outcome turns on, if it turns on one.
    pub deciding_gap: Option<GapTest>,
    /// The whole working.
    pub reasons: Vec<Reason>,
    /// Lane by lane, some drivers decide after others have moved.
    pub decides_later: bool,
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
    /// −1 with a vehicle alongside.
    pub available: i32,
    /// The least gap that counts as room.
    pub needed: i32,
}

impl WithRuleSet for (View, usize) {
    type Output = Reason;

    fn run<Set: RuleSet>(self) -> Reason {
        let (view, side) = self;
        if side == RIGHT { leaves_right::<Set>(&view).reason() } else { leaves_left::<Set>(&view).reason() }
    }
}

fn question_of(reason: &Reason) -> Question {
    match reason {
        Reason::Test(working) => working.topic.question(),
        Reason::Group { parts, .. } => parts.first().map_or(Question::Want, question_of),
    }
}

/// Of several ways that all fail, the last is the most lenient, so its failure says the most.
fn deciding_test(reason: &Reason) -> Option<Working> {
    match reason {
        Reason::Test(working) => Some(*working),
        Reason::Group { holds: false, all: false, parts } => deciding_test(parts.last()?),
        Reason::Group { holds, parts, .. } => deciding_test(parts.iter().find(|part| part.holds() == *holds)?),
    }
}

fn answer(question: Question, reasons: &[Reason]) -> Answer {
    let asked = || reasons.iter().filter(|reason| question_of(reason) == question);
    // A vehicle alongside, which is tested last, is the plainest objection.
    let deciding = asked().rfind(|reason| !reason.holds()).or_else(|| asked().next());
    Answer { question, is_yes: deciding.is_none_or(Reason::holds), because: deciding.and_then(deciding_test) }
}

impl Answer {
    fn gap(&self) -> Option<GapTest> {
        let Working { topic, reading, value, relation, bound, .. } = self.because?;
        let needed = bound as i32 + i32::from(matches!(relation, Relation::Above | Relation::AtMost));
        let test = GapTest { question: self.question, reading, available: value as i32, needed: needed.max(0) };
        match reading {
            Reading::GapAhead | Reading::GapOther | Reading::GapBack => Some(test),
            _ if topic == Topic::AlongsideFree && !self.is_yes => {
                Some(GapTest { reading: Reading::GapOther, available: -1, needed: 0, ..test })
            }
            _ => None,
        }
    }
}

impl Explanation {
    /// The driver wants to change lane, and cannot.
    pub fn is_stuck(&self) -> bool {
        let wants_to = self.answers.first().is_some_and(|want| want.is_yes && want.because.is_some());
        wants_to && !self.changes_lane
    }
}

impl RoadState {
    fn view_of(&self, id: VehicleId) -> Option<(View, usize)> {
        let (side, index) = self.lanes.iter().enumerate().find_map(|(side, lane)| Some((side, lane.find(id)?)))?;
        let (lane, other) = (&self.lanes[side], &self.lanes[1 - side]);
        let shared = SharedView::new(&self.scenario, self.step, other.is_empty());
        Some((shared.view(lane.group(index), Neighbours::of(lane.words()[index], other)), side))
    }

    /// The road on which the drivers of a lane decide in the coming step, if others have moved by then.
    pub fn when_deciding(&self, lane: usize) -> Option<Self> {
        let phases = phases(&self.scenario);
        let decides = |phase: &Phase| matches!(phase, Phase::ChangeFrom(sides) if sides.contains(&lane));
        let earlier = &phases[..phases.iter().position(decides).filter(|&position| position > 0)?];
        let mut road = Road::resume(self);
        earlier.iter().for_each(|&phase| road.run_phase(phase, &mut ()));
        Some(Self::clone(&road))
    }

    pub fn explain(&self, id: VehicleId) -> Option<Explanation> {
        let later = self.when_deciding(self.find(id)?.lane);
        let road = later.as_ref().unwrap_or(self);
        let mut reasons = match (self.scenario.lanes > 1).then_some(self.scenario.rules.with(road.view_of(id)?)) {
            Some(Reason::Group { parts, .. }) => parts,
            alone => alone.into_iter().collect(),
        };
        // Nearly every driver is free to leave, so that is only worth telling of one who is not.
        reasons.retain(|reason| !matches!(reason, Reason::Test(Working { topic: Topic::MayLeave, holds: true, .. })));
        let questions = [Question::Want, Question::Better, Question::Safe, Question::Allowed];
        let answers = questions.into_iter().map(|question| answer(question, &reasons));
        let answers: Vec<Answer> =
            answers.filter(|it| !reasons.is_empty() && (it.question != Question::Allowed || !it.is_yes)).collect();
        let first_no = answers.iter().find(|answer| !answer.is_yes);
        let safety = answers.iter().find(|answer| answer.question == Question::Safe);
        Some(Explanation {
            vehicle: road.find(id)?,
            changes_lane: !answers.is_empty() && first_no.is_none(),
            deciding_gap: first_no.or(safety).and_then(Answer::gap),
            answers,
            reasons,
            decides_later: later.is_some(),
        })
    }
}
