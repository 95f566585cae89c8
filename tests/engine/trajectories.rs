//! The tuned engine against the naive model, vehicle by vehicle and step by step.

use proptest::prelude::*;
use twolane::model::{HandEdit, Passage, Road, VehicleId, Way};
use twolane::scenario::Rules;
use twolane::scenario::Scenario;

use crate::naive::Naive;
use crate::support::*;

fn assert_same_future(mut road: Road, mut naive: Naive, steps: u32) {
    for step in 0..steps {
        assert_eq!(vehicles(&road), naive.vehicles(), "at step {step} of {}", road.scenario);
        road.step();
        naive.step();
        let facts = |&Passage { detector, vehicle }: &Passage| (detector, vehicle.id.0, vehicle.lane, vehicle.speed);
        let mut passages: Vec<_> = road.passages().iter().map(facts).collect();
        passages.sort_unstable();
        naive.passages.sort_unstable();
        assert_eq!(passages, naive.passages, "at step {step} of {}", road.scenario);
        let mut left: Vec<_> =
            road.turnover().departures.iter().map(|it| (it.vehicle.id.0, it.way != Way::End, it.trip)).collect();
        let mut expected = naive.departures();
        left.sort_unstable();
        expected.sort_unstable();
        let waiting: Vec<u64> = road.lines().iter().map(|line| line.waiting).collect();
        assert_eq!((left, waiting), (expected, naive.waiting()), "at step {step} of {}", road.scenario);
    }
}

fn assert_same_trajectory(scenario: Scenario, steps: u32) {
    assert_same_future(Road::new(scenario.clone()), Naive::new(scenario), steps);
}

proptest! {
    #![proptest_config(cases(4000))]

    #[test]
    fn small_random_scenarios(scenario in any_scenario()) {
        assert_same_trajectory(scenario, 60);
    }
}

proptest! {
    #![proptest_config(cases(1500))]

    #[test]
    fn open_roads_and_groups(scenario in any_open_or_mixed_scenario()) {
        assert_same_trajectory(scenario, 60);
    }
}

proptest! {
    #![proptest_config(cases(600))]

    #[test]
    fn with_breakdowns(scenario in prop_oneof![any_scenario(), any_open_or_mixed_scenario()], breakdowns in prop::collection::vec((0..8u32, 0..20u32), 1..4)) {
        let mut road = Road::new(scenario);
        for (steps, id) in breakdowns {
            (0..steps).for_each(|_| road.step());
            road = road.edited(HandEdit::BreakDown { id: VehicleId(id) }).map_or(road, |edited| Road::resume(&edited));
        }
        let naive = Naive::continuing(&road);
        assert_same_future(road, naive, 40);
    }
}

#[test]
fn long_runs_of_every_rule_set_among_things() {
    let things = "closure=1:1500-30,0:700-720&limit=2:200-300&hill=1:280-400&light=20/15:900&detector=0,900";
    for (&rules, lanes) in Rules::NAMES.iter().zip([3, 4].into_iter().cycle()) {
        let lanes = if rules == "lane-sequential" { 2 } else { lanes };
        let settings = format!("rules={rules}&lanes={lanes}&density=0.12&trucks=0.1&length=1531&forward=1&{things}");
        assert_same_trajectory(scenario(&settings), 400);
    }
}

#[test]
fn long_runs_of_every_rule_set_on_an_open_road_that_outgrows_its_room() {
    let road = "inflow=0.5&trucks=0.1&length=700&forward=1&ramp=0.2:300-340,0.1:660-699&exit=0.2:200&closure=1:500-520";
    for rules in Rules::NAMES {
        assert_same_trajectory(scenario(&format!("rules={rules}&{road}&group=0.3&group_p=0.1&group_vmax=4")), 500);
    }
}

#[test]
fn long_runs_of_every_rule_set() {
    for rules in Rules::NAMES {
        for density in [0.06, 0.3] {
            assert_same_trajectory(
                scenario(&format!("rules={rules}&density={density}&trucks=0.1&length=1531&p_change=0.7")),
                700,
            );
        }
    }
}

#[test]
fn gaps_have_no_horizon_on_the_longest_ring() {
    for (rules, vehicles) in [
        ("anticipation", 1),
        ("anticipation", 3),
        ("anticipation", 9),
        ("sequential", 2),
        ("asymmetric", 5),
        ("anticipation&closure=0:999990-5&limit=9:7-999000&light=1/1:0", 3),
    ] {
        let sparse = Scenario {
            density: f64::from(vehicles) / 2e6,
            ..scenario(&format!("rules={rules}&length=1000000&vmax=15"))
        };
        assert_same_trajectory(sparse, 4);
    }
}

#[test]
fn the_answer_that_the_page_checks_at_start_up_is_the_right_one() {
    assert_eq!(twolane::self_check::answer(), twolane::self_check::KNOWN_ANSWER);
}
