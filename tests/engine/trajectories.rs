//! The tuned engine against the naive model, vehicle by vehicle and step by step.

use proptest::prelude::*;
use twolane::model::Road;
use twolane::scenario::Rules;
use twolane::scenario::Scenario;

use crate::naive::Naive;
use crate::support::*;

fn assert_same_trajectory(scenario: Scenario, steps: u32) {
    let (mut road, mut naive) = (Road::new(scenario.clone()), Naive::new(scenario.clone()));
    for step in 0..steps {
        assert_eq!(vehicles(&road), naive.vehicles(), "at step {step} of {scenario}");
        road.step();
        naive.step();
    }
}

proptest! {
    #![proptest_config(cases(4000))]

    #[test]
    fn small_random_scenarios(scenario in any_scenario()) {
        assert_same_trajectory(scenario, 60);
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
    for (rules, vehicles) in
        [("anticipation", 1), ("anticipation", 3), ("anticipation", 9), ("sequential", 2), ("asymmetric", 5)]
    {
        let sparse = Scenario {
            density: f64::from(vehicles) / 2e6,
            ..scenario(&format!("rules={rules}&length=1000000&vmax=15"))
        };
        assert_same_trajectory(sparse, 4);
    }
}
