//! Why a driver changes lane in the coming step, or does not, from the very criteria that decide.

use serde::Serialize;

use super::criterion::{Criterion, Question, Reading, Reason, Relation, Topic, Working};
use super::kernel::{Group, Neighbours, Quad};
use super::road::{Phase, Road, phases};
use super::rules::{RuleSet, WithRuleSet, alongside_is_free, banned_goes_right, goes_left, goes_right, may_leave};
use super::state::RoadState;
use super::terrain::Terrain;
use super::vehicle::{Vehicle, VehicleId};
use super::view::{SharedView, View};
use super::written::RuleInputs;
use crate::scenario::keys::LONGEST_RING;
use crate::scenario::written::{Comparison, Condition, Form};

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

/// A driver's view of the lane on the left, or of the one on the right.
struct SideCheck<'a> {
    state: &'a RoadState,
    lane: usize,
    group: Group,
    view: View,
    is_to_left: bool,
}

impl WithRuleSet for SideCheck<'_> {
    type Output = (Reason, Option<Condition>);

    fn run<Set: RuleSet>(self) -> Self::Output {
        let view = &self.view;
        (if self.is_to_left { goes_left::<Set>(view).reason() } else { goes_right::<Set>(view).reason() }, None)
    }

    fn run_written(self) -> Self::Output {
        let mut inputs = RuleInputs::default();
        inputs.turn_to(self.state, self.lane);
        let working = inputs.working(self.state.scenario.written_rule(self.is_to_left), &self.group, &self.view);
        let by_rule = Topic::WrittenRule.fact(working.outcome.is_some_and(|outcome| outcome.holds));
        let shared = may_leave(&self.view).and(alongside_is_free(&self.view)).reason();
        (Reason::group(true, by_rule.holds() && shared.holds(), [by_rule, shared]), Some(working))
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

/// A driver who wants to change lane, is allowed to, and finds no way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StuckDriver {
    pub id: VehicleId,
    pub to_lane: usize,
}

impl Assessment {
    fn is_blocked(&self) -> bool {
        let answers = self.answers();
        let is_no = |question: Question| answers.iter().any(|it| it.question == question && !it.is_yes);
        let is_forbidden = self.reasons.iter().any(|reason| {
            matches!(reason, Reason::Test(Working { topic: Topic::MayLeave | Topic::NotBanned | Topic::NotBroken, .. }))
        });
        // A written rule does not say which of its conditions are wishes.
        let is_kept_back = match self.written {
            Some(_) => self.is_held_back && !self.holds(),
            None => {
                answers[0].is_yes && answers[0].because.is_some() && (is_no(Question::Better) || is_no(Question::Safe))
            }
        };
        is_kept_back && !is_forbidden
    }
}

impl RoadState {
    fn assess(&self, terrain: &Terrain, vehicle: Vehicle, to_lane: usize) -> Option<Assessment> {
        let (lane, other) = (&self.lanes[vehicle.lane], &self.lanes[to_lane]);
        let group = lane.group(lane.at_or_behind(vehicle.cell)?);
        let open = SharedView::new(&self.scenario, self.step, other.is_empty())
            .view(group, Neighbours::of(first(group.words), other));
        let view = open.among_closures(group.words, terrain.closures([vehicle.lane, to_lane]));
        let (is_to_left, is_banned) = (to_lane > vehicle.lane, self.scenario.is_banned(vehicle.kind));
        let is_sent_right = is_banned && !is_to_left;
        let (whole, written) = match is_sent_right {
            true => (banned_goes_right(&view).reason(), None),
            false => self.scenario.rules.with(SideCheck { state: self, lane: vehicle.lane, group, view, is_to_left }),
        };
        let mut reasons = match whole {
            Reason::Group { parts, .. } => parts,
            alone => vec![alone],
        };
        // Nearly every driver is free to leave, so that is only worth telling of one who is not.
        reasons.retain(|reason| !matches!(reason, Reason::Test(Working { topic: Topic::MayLeave, holds: true, .. })));
        if is_sent_right {
            reasons.insert(0, Topic::BanSendsRight.fact(true));
        }
        let alongside = self.scenario.is_closed(to_lane, vehicle.cell);
        if alongside {
            reasons.retain(|reason| !matches!(reason, Reason::Test(Working { topic: Topic::AlongsideFree, .. })));
        }
        let obstacles = [
            (Topic::AlongsideOpen, alongside),
            (Topic::NotBanned, is_banned && is_to_left),
            (Topic::NotBroken, vehicle.broken),
        ];
        reasons.extend(obstacles.into_iter().filter(|&(_, applies)| applies).map(|(topic, _)| topic.fact(false)));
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
        let only_right = self.scenario.is_banned(vehicle.kind) && vehicle.lane > 0;
        let sides = [
            vehicle.lane.checked_sub(1),
            Some(vehicle.lane + 1).filter(|&left| left < self.lanes.len() && !only_right),
        ];
        match sides.map(|side| self.assess(terrain, vehicle, side?)) {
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
        let opposite = self.vehicle_at((2 * to_lane).checked_sub(vehicle.lane)?, vehicle.cell)?;
        let (assessment, _) = self.choice_of(terrain, opposite)?;
        (assessment.holds() && assessment.to_lane == to_lane).then_some(opposite.id)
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
        let (vehicle, terrain) = (road.find(id)?, Terrain::of(&self.scenario));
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
