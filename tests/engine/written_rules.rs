//! Written rules on the road: against the naive model, against the built-in rule sets, and their cut-ins.

use proptest::prelude::*;
use twolane::measure::tally::{Count, Tally};
use twolane::measure::{Meter, Probe};
use twolane::model::criterion::Reading;
use twolane::model::{HandEdit, Road, RoadState, VehicleId};
use twolane::run::Job;
use twolane::scenario::written::{Condition, Form};
use twolane::scenario::{Rules, Scenario};

use crate::naive::Naive;
use crate::naive::written::{Term, any_rule};
use crate::support::stuck_for;
use crate::support::*;

fn any_written_road() -> impl Strategy<Value = (Scenario, [Term; 2])> {
    let motion = prop::sample::select(&["parallel", "anticipating", "sequential"][..]);
    (any_scenario(), any_rule(), any_rule(), motion).prop_map(|(road, left, right, motion)| {
        let texts = [left.text(), right.text()];
        let settings = [("rules", "custom"), ("to_left", &texts[0]), ("to_right", &texts[1]), ("motion", motion)];
        (road.overridden(settings.into_iter()).unwrap(), [left, right])
    })
}

fn adds_up(condition: &Condition) -> bool {
    let holds = |condition: &Condition| condition.outcome.unwrap().holds;
    let mut parts = condition.parts.iter().map(holds);
    let expected = match condition.form {
        Form::All => parts.all(|holds| holds),
        Form::Any => parts.any(|holds| holds),
        Form::Not => parts.all(|holds| !holds),
        _ => holds(condition),
    };
    expected == holds(condition) && condition.parts.iter().all(adds_up)
}

proptest! {
    #![proptest_config(cases(1200))]

    #[test]
    fn random_rules_run_and_cut_in_as_in_the_naive_model((scenario, rules) in any_written_road(), broken in 0..80u32) {
        let mut road = Road::new(scenario);
        road = road.edited(HandEdit::BreakDown { id: VehicleId(broken) }).map_or(road, |edited| Road::resume(&edited));
        road.watch_brakes();
        let mut naive = Naive::continuing(&road);
        naive.written = Some(rules);
        let (mut meter, mut tally) = (Meter::new(&[Probe::CutIns]), Tally::default());
        for _ in 0..25 {
            road.step();
            naive.step();
            meter.observe(&road, &mut tally);
            prop_assert_eq!(vehicles(&road), naive.vehicles());
            prop_assert_eq!(tally[Count::CutIns], naive.cut_ins);
        }
    }

    #[test]
    fn a_built_in_rule_set_as_text_gives_the_same_trajectory(scenario in any_scenario()) {
        let Some(written) = scenario.written_out() else { return Ok(()) };
        let (mut built_in, mut as_text) = (Road::new(scenario), Road::new(written));
        for _ in 0..60 {
            built_in.step();
            as_text.step();
            prop_assert_eq!(vehicles(&built_in), vehicles(&as_text));
        }
    }
}

proptest! {
    #![proptest_config(cases(300))]

    #[test]
    fn a_driver_explains_a_written_rule_truly((scenario, _) in any_written_road(), steps in 0..20) {
        let mut road = Road::new(scenario);
        (0..steps).for_each(|_| road.step());
        let explanations: Vec<_> = road.vehicles().take(40).map(|vehicle| road.explain(vehicle.id).unwrap()).collect();
        road.step();
        for said in explanations {
            prop_assert_eq!(said.changes_lane, road.changes().iter().any(|change| change.vehicle == said.vehicle.id));
            prop_assert!(said.written.iter().all(|rule| adds_up(rule) && (rule.outcome.unwrap().holds || !said.changes_lane)));
        }
    }
}

#[test]
fn only_the_rule_sets_with_a_motion_of_their_own_have_no_text() {
    let lacks_text = |rules: &&Rules| Scenario { rules: **rules, ..Scenario::default() }.written_out().is_none();
    let lacking: Vec<&str> = Rules::ALL.iter().filter(lacks_text).map(|rules| rules.name()).collect();
    assert_eq!(lacking, ["lane-sequential", "temporary-anticipation", "custom"]);
}

#[test]
fn a_driver_tells_each_condition_and_the_gap_that_is_lacking() {
    let traffic = road("rules=custom", "......5", "..........3...d");
    let said = traffic.explain(VehicleId(0)).unwrap();
    let told =
        |part: &Condition| format!("{} {:?}", part.text, part.outcome.map(|it| (it.holds, it.sides.unwrap())).unwrap());
    assert_eq!(
        said.written.as_ref().unwrap().parts.iter().map(told).collect::<Vec<_>>(),
        [
            "gap < hope (true, [3.0, 4.0])",
            "gap_other > gap (true, [95.0, 3.0])",
            "gap_back >= vmax (false, [3.0, 5.0])"
        ]
    );
    let gap = said.deciding_gap.unwrap();
    assert_eq!((gap.reading, gap.available, gap.needed, stuck_for(&traffic, 0)), (Reading::GapBack, 3, 5, Some(1)));
}

#[test]
fn arithmetic_never_wraps() {
    for (rule, holds) in [
        ("2147483647 + v > 0", true),
        ("gap * 65536 * 65536 > 0", true),
        ("9223372036854775807 * 9223372036854775807 + 1 > 0", true),
        ("-9223372036854775807 - 9223372036854775807 - gap > 0", false),
        ("step * 4 > 17000000000", true),
    ] {
        let start = road(&format!("rules=custom&to_left={rule}"), "", "3");
        let mut late =
            Road::resume(&RoadState::arranged(start.scenario.clone(), 1 << 32, vehicles(&start), &[]).unwrap());
        late.step();
        assert_eq!(late.changes().len(), usize::from(holds), "{rule}");
    }
}

#[test]
fn each_chance_has_a_draw_of_its_own() {
    let changes = |rule: &str| {
        let job = Job {
            warmup: 0,
            steps: 20_000,
            ..job(&format!("rules=custom&length=100&density=0.005&to_left={rule}"), &[])
        };
        repeated(&job, 1).get("lane_changes")
    };
    assert_near(changes("chance(0.5)"), 0.5, 0.015);
    assert_near(changes("chance(0.5) and chance(0.5)"), 0.25, 0.015);
}

#[test]
fn a_cut_in_is_braking_by_two() {
    let cut_ins = |left: &str| {
        let mut road = road("rules=custom&to_left=gap < 2&to_right=false", left, "..........3.0");
        road.watch_brakes();
        road.step();
        road.hard_brakers().len()
    };
    assert_eq!([cut_ins(".....5"), cut_ins("......5"), cut_ins(".........1"), cut_ins(".........2")], [0, 1, 0, 1]);
}
