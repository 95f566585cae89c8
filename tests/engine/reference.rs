//! Values from outside this project. See `docs/validation.md` for their sources.

use twolane::measure::Probe;
use twolane::run::Job;

use crate::support::*;

/// Settings, then flow and lane changes, each with its standard deviation between seeds.
const INDEPENDENT: [(&str, [f64; 4]); 12] = [
    ("rules=none&density=0.12", [0.38310, 0.00106, 0.0, 0.0]),
    ("rules=symmetric&density=0.08", [0.36512, 0.00008, 0.00272, 0.00002]),
    ("rules=symmetric&density=0.12&trucks=0.05", [0.32882, 0.00160, 0.01234, 0.00028]),
    ("rules=symmetric&density=0.1&p=0.125&single_truck=1", [0.42724, 0.00037, 0.00209, 0.00001]),
    ("rules=asymmetric&density=0.02", [0.09200, 0.0, 0.01178, 0.00028]),
    ("rules=asymmetric&density=0.08&trucks=0.05", [0.32146, 0.00312, 0.03944, 0.00082]),
    ("rules=sequential&density=0.3&trucks=0.05", [0.70708, 0.00156, 0.10307, 0.00014]),
    ("rules=anticipation&density=0.08&trucks=0.05", [0.34338, 0.00149, 0.04666, 0.00040]),
    ("rules=anticipation&density=0.3", [0.36808, 0.00023, 0.02924, 0.00103]),
    ("rules=lane-sequential&density=0.12&trucks=0.05", [0.33042, 0.00169, 0.01273, 0.00022]),
    ("rules=temporary-anticipation&density=0.12", [0.43982, 0.00181, 0.02521, 0.00021]),
    ("rules=lane-inversion&density=0.06&p=0.25", [0.28400, 0.0, 0.07626, 0.00072]),
];

#[test]
fn an_independent_implementation() {
    for (settings, [flow, flow_sd, changes, changes_sd]) in INDEPENDENT {
        let measured = measure(settings);
        assert_near(measured.get("flow"), flow, (4.0 * flow_sd).max(0.003));
        assert_near(measured.get("lane_changes"), changes, (4.0 * changes_sd).max(0.1 * changes));
    }
}

#[test]
fn the_plots_of_rickert_et_al() {
    let published = |settings: &str| {
        repeated(&Job { warmup: 1000, steps: 5000, ..job(&format!("{settings}&p=0.5&length=133333"), &[]) }, 1)
    };
    assert_near(published("rules=rickert&density=0.1").get("flow"), 0.3382, 0.003);
    assert_near(published("rules=rickert-asymmetric&density=0.05").get("flow_left"), 0.1369, 0.003);
}

#[test]
fn the_two_readings_of_keeping_right() {
    assert_near(measure("rules=asymmetric&density=0.02").get("left_share"), 0.16, 0.02);
    assert_near(measure("rules=asymmetric-literal&density=0.02").get("left_share"), 0.37, 0.02);
}

#[test]
fn overtaking_fractions() {
    for (density, expected) in [(0.08, 0.43), (0.12, 0.63), (0.3, 0.74)] {
        assert_near(
            repeated(&job(&format!("density={density}"), &[Probe::Overtaking]), 1).get("overtaking"),
            expected,
            0.02,
        );
    }
}
