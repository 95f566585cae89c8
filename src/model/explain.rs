//! Why a driver changes lane in the coming step, or does not, from the very criteria that decide.

use super::criterion::{Criterion, Question, Reading, Reason, Relation, Topic, Working};
use super::decision::{goes_left, goes_right, merges};
pub use super::explanation::{Answer, ClosuresInView, Explanation, GapTest, PassedOver, StuckDriver};
use super::kernel::{Group, Neighbours, Quad};
use super::outlook::Outlook;
use super::road::{Phase, Road, phases};
use super::rules::{Motion, RuleSet, WithRuleSet};
use super::state::RoadState;
use super::terrain::Terrain;
use super::vehicle::{LEFT, RAMP, RIGHT, Vehicle, VehicleId};
use super::view::View;
use super::written::RuleInputs;
use crate::scenario::keys::LONGEST_RING;
use crate::scenario::written::{Comparison, Condition, Form};

const PROHIBITIONS: [Topic; 3] = [Topic::MayLeave, Topic::NotBanned, Topic::NotBroken];
/// Nearly every driver passes these tests, so they are told only of one who does not.
const RARELY_FAILING: [Topic; 4] = [Topic::MayLeave, Topic::NotBanned, Topic::NotBroken, Topic::WayRound];

/// A driver's view of the lane on the left, or of the one on the right.
struct SideCheck<'a> {
    state: &'a RoadState,
    vehicle: Vehicle,
    group: Group,
    view: View,
    is_to_left: bool,
}

impl WithRuleSet for SideCheck<'_> {
    type Output = (Reason, Option<Condition>);

    fn run<Set: RuleSet>(self) -> Self::Output {
        let view = &self.view;
        let whole = match self.is_to_left {
            true => goes_left(view, Set::to_left(view)).reason(),
            false => goes_right(view, Set::to_right(view)).reason(),
        };
        (whole, None)
    }

    fn run_written(self) -> Self::Output {
        let mut inputs = RuleInputs::default();
        inputs.turn_to(self.state, self.vehicle.lane);
        let rule = self.state.scenario.written_rule_of(self.vehicle.kind, self.is_to_left);
        let working = inputs.working(rule, &self.group, &self.view);
        let holds = working.outcome.is_some_and(|outcome| outcome.holds);
        let by_rule = Topic::WrittenRule.given(Quad::splat(-i32::from(holds)));
        let whole = match self.is_to_left {
            true => goes_left(&self.view, by_rule).reason(),
            false => goes_right(&self.view, by_rule).reason(),
        };
        let was_asked = whole.parts().iter().any(|reason| reason.is_about(Topic::WrittenRule));
        (whole, was_asked.then_some(working))
    }
}

/// The first requirement of a written rule that fails for want of room on the other lane.
fn lacking_room(working: &Condition, to_lane: usize) -> Option<GapTest> {
    let outcome = working.outcome.filter(|outcome| !outcome.holds)?;
    let Form::Compare { left, comparison: comparison @ (Comparison::AtLeast | Comparison::Above), .. } = &working.form
    else {
        return working.parts.iter().filter(|_| working.form == Form::All).find_map(|part| lacking_room(part, to_lane));
    };
    let (question, reading) = match left.as_str() {
        "gap_back" => (Question::Safe, Reading::GapBack),
        "gap_other" => (Question::Better, Reading::GapOther),
        _ => return None,
    };
    let [available, bound] = outcome.sides?.map(|side| side as i32);
    let needed = bound.saturating_add((*comparison == Comparison::Above).into()).clamp(0, LONGEST_RING as i32);
    Some(GapTest { question, reading, to_lane, available, needed })
}

/// The assessment for a move to one side.
struct Assessment {
    to_lane: usize,
    gap_other: i32,
    /// The gap ahead is less than the driver would like.
    is_held_back: bool,
    closures: ClosuresInView,
    reasons: Vec<Reason>,
    written: Option<Condition>,
}

impl Assessment {
    fn holds(&self) -> bool {
        self.reasons.iter().all(Reason::holds)
    }

    fn answers(&self) -> Vec<Answer> {
        let questions = [Question::Want, Question::Better, Question::Safe, Question::Allowed];
        let answers = questions.into_iter().map(|question| answer(question, &self.reasons));
        answers.filter(|it| it.question != Question::Allowed || !it.is_yes).collect()
    }

    /// A side that the driver wants counts most, then how far the questions get. The left one wins a draw.
    fn nearness(&self) -> impl Ord + use<> {
        let answers = self.answers();
        let is_wanted = answers[0].is_yes && answers[0].because.is_some();
        (self.holds(), is_wanted, answers.iter().take_while(|answer| answer.is_yes).count(), self.to_lane)
    }
}

fn first(quad: Quad) -> i32 {
    quad.to_array()[0]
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
    fn gap(&self, to_lane: usize) -> Option<GapTest> {
        let Working { topic, reading, value, relation, bound, .. } = self.because?;
        let needed = bound as i32 + i32::from(matches!(relation, Relation::Above | Relation::AtMost));
        let test =
            GapTest { question: self.question, reading, to_lane, available: value as i32, needed: needed.max(0) };
        match reading {
            Reading::GapAhead | Reading::GapOther | Reading::GapBack => Some(test),
            _ if matches!(topic, Topic::AlongsideFree | Topic::AlongsideOpen) && !self.is_yes => {
                Some(GapTest { reading: Reading::GapOther, available: -1, needed: 0, ..test })
            }
            _ => None,
        }
    }
}

impl Assessment {
    fn is_forbidden(&self) -> bool {
        self.reasons.iter().any(|reason| PROHIBITIONS.iter().any(|&topic| reason.is_about(topic)))
    }

    fn is_blocked(&self) -> bool {
        let answers = self.answers();
        let is_no = |question: Question| answers.iter().any(|it| it.question == question && !it.is_yes);
        // A written rule does not say which of its conditions are wishes.
        let is_kept_back = match self.written {
            Some(_) => self.is_held_back && !self.holds(),
            None => {
                answers[0].is_yes && answers[0].because.is_some() && (is_no(Question::Better) || is_no(Question::Safe))
            }
        };
        is_kept_back && !self.is_forbidden()
    }
}

impl RoadState {
    fn assess(&self, terrain: &Terrain, vehicle: Vehicle, to_lane: usize) -> Option<Assessment> {
        let lane = self.lane(vehicle.lane);
        let other = &self.lanes[to_lane];
        let group = lane.group(lane.at_or_behind(vehicle.cell)?);
        let outlook = Outlook::new(self, terrain, vehicle.lane, to_lane);
        let neighbours = Neighbours::of(first(group.words), other);
        let open = outlook.without_closures().view::<false>(group, neighbours);
        let view = outlook.view::<false>(group, neighbours);
        let check = SideCheck { state: self, vehicle, group, view, is_to_left: to_lane > vehicle.lane };
        let (whole, written) = match vehicle.is_on_ramp() {
            true => (merges(&view).reason(), None),
            false => self.scenario.rules_of(vehicle.kind).with(check),
        };
        let alongside = self.scenario.is_closed(to_lane, vehicle.cell);
        let is_worth_telling =
            |reason: &&Reason| !reason.holds() || !RARELY_FAILING.iter().any(|&topic| reason.is_about(topic));
        let as_seen = |reason: &Reason| match alongside && reason.is_about(Topic::AlongsideFree) {
            true => Topic::AlongsideOpen.fact(false),
            false => reason.clone(),
        };
        let reasons = whole.parts().iter().filter(is_worth_telling).map(as_seen).collect();
        let closures = ClosuresInView {
            ahead: first(view.gap) < first(open.gap),
            alongside,
            other_ahead: !alongside && first(view.gap_other) < first(open.gap_other),
            other_behind: !alongside && first(view.gap_back) < first(open.gap_back),
        };
        let is_held_back = first(view.gap) < first(view.hope);
        Some(Assessment { to_lane, gap_other: first(view.gap_other), is_held_back, closures, reasons, written })
    }

    /// The side that a driver chooses or comes nearest to, and the other one if that would have done too.
    fn choice_of(&self, terrain: &Terrain, vehicle: Vehicle) -> Option<(Assessment, Option<PassedOver>)> {
        if vehicle.is_on_ramp() {
            return Some((self.assess(terrain, vehicle, RIGHT)?, None));
        }
        let sides = [vehicle.lane.checked_sub(1), Some(vehicle.lane + 1).filter(|&left| left < self.lanes.len())];
        match sides.map(|side| self.assess(terrain, vehicle, side?)) {
            [Some(right), Some(left)] if left.is_forbidden() => Some((right, None)),
            [Some(right), Some(left)] if right.holds() && left.holds() => {
                let goes_left = self.prefers_left(vehicle.id, [right.gap_other, left.gap_other]);
                let (chosen, other) = if goes_left { (left, right) } else { (right, left) };
                let passed_over =
                    PassedOver { lane: other.to_lane, gap: other.gap_other, chosen_gap: chosen.gap_other };
                Some((chosen, Some(passed_over)))
            }
            assessments => Some((assessments.into_iter().flatten().max_by_key(Assessment::nearness)?, None)),
        }
    }

    fn rival_for(&self, terrain: &Terrain, vehicle: Vehicle, to_lane: usize) -> Option<VehicleId> {
        let far_side = match (vehicle.lane, to_lane) {
            // Lane by lane, these two do not choose at the same time.
            (RAMP | LEFT, RIGHT) if self.scenario.motion_in_force() == Motion::LaneByLane => return None,
            (RAMP, _) => LEFT,
            (LEFT, RIGHT) => RAMP,
            _ => Some(2 * to_lane - vehicle.lane).filter(|&lane| lane < self.lanes.len())?,
        };
        let opposite = self.vehicle_at(far_side, vehicle.cell)?;
        let (assessment, _) = self.choice_of(terrain, opposite)?;
        (assessment.holds() && assessment.to_lane == to_lane).then_some(opposite.id)
    }

    /// The road on which the drivers of a lane decide in the coming step, if others have moved by then.
    pub fn when_deciding(&self, lane: usize) -> Option<Self> {
        let phases = phases(&self.scenario);
        let lane = if lane == RAMP { RIGHT } else { lane };
        let decides = |phase: &Phase| matches!(phase, Phase::ChangeFrom(sides) if sides.contains(&lane));
        let earlier = &phases[..phases.iter().position(decides).filter(|&position| position > 0)?];
        let mut road = Road::resume(self);
        earlier.iter().for_each(|&phase| road.run_phase(phase, &mut ()));
        Some(Self::clone(&road))
    }

    /// Those of `vehicles` that are stuck, by the rule's own answers on this state. Each is asked when it is reached.
    pub fn stuck_drivers(&self, vehicles: impl IntoIterator<Item = Vehicle>) -> impl Iterator<Item = StuckDriver> {
        let terrain = Terrain::of(&self.scenario);
        vehicles.into_iter().filter_map(move |vehicle| {
            let (assessment, _) = self.choice_of(&terrain, vehicle)?;
            assessment.is_blocked().then_some(StuckDriver { id: vehicle.id, to_lane: assessment.to_lane })
        })
    }

    pub fn explain(&self, id: VehicleId) -> Option<Explanation> {
        let later = self.when_deciding(self.find(id)?.lane);
        let road = later.as_ref().unwrap_or(self);
        let vehicle = road.find(id)?;
        let terrain = Terrain::of(&self.scenario);
        let mut said = Explanation { vehicle, decides_later: later.is_some(), ..Explanation::default() };
        let Some((mut assessment, passed_over)) = road.choice_of(&terrain, vehicle) else { return Some(said) };
        said.rival = assessment.holds().then(|| road.rival_for(&terrain, vehicle, assessment.to_lane)).flatten();
        assessment.reasons.extend(said.rival.map(|_| Topic::Uncontested.fact(false)));
        let answers = assessment.answers();
        let first_no = answers.iter().find(|answer| !answer.is_yes);
        let safety = answers.iter().find(|answer| answer.question == Question::Safe);
        Some(Explanation {
            changes_lane: first_no.is_none(),
            to_lane: Some(assessment.to_lane),
            deciding_gap: first_no
                .or(safety)
                .and_then(|answer| answer.gap(assessment.to_lane))
                .or_else(|| lacking_room(assessment.written.as_ref()?, assessment.to_lane)),
            written: assessment.written,
            answers,
            reasons: assessment.reasons,
            closures: assessment.closures,
            passed_over,
            ..said
        })
    }
}
