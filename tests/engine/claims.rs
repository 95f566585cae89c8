//! The paper's claims. Each test has a control that shows the effect's absence. p = 0.4 unless stated.

use twolane::measure::Probe;

use crate::support::*;

/// The share of the flow that 5 % trucks cost.
fn loss(settings: &str) -> f64 {
    1.0 - flow(&format!("{settings}&trucks=0.05")) / flow(settings)
}

#[test]
fn two_lanes_carry_more_per_lane_than_one() {
    assert!(flow("p=0.5&density=0.1") > flow("p=0.5&density=0.1&lanes=1") + 0.015);
}

#[test]
fn lane_changes_peak_and_dip_only_at_small_p() {
    let changes = |p: f64| {
        [0.03, 0.08, 0.15, 0.2].map(|density| measure(&format!("p={p}&density={density}")).get("lane_changes"))
    };
    let [light, peak, dip, dense] = changes(0.05);
    assert!(peak > 1.5 * light && peak > 4.0 * dip && dense > 4.0 * dip);
    assert!(changes(0.5).is_sorted());
}

#[test]
fn overtakings_are_rarest_near_the_safety_density() {
    let [light, near, dense] = [0.02, 0.08, 0.12]
        .map(|density| repeated(&job(&format!("density={density}"), &[Probe::Overtaking]), 3).get("overtaking"));
    assert!(near < light - 0.05 && near < dense - 0.1);
}

#[test]
fn five_per_cent_trucks_bring_the_flow_near_that_of_all_trucks() {
    let [none, few, all] = [0.0, 0.05, 1.0].map(|trucks| flow(&format!("density=0.12&trucks={trucks}")));
    assert!(few > all && few - all < (none - all) / 3.0);
}

#[test]
fn above_the_maximum_trucks_no_longer_matter() {
    assert_near(loss("density=0.3"), 0.0, 0.005);
    assert!(loss("density=0.12") > 0.15);
}

#[test]
fn one_truck_dominates_above_a_threshold() {
    let with_truck = |density: f64| flow(&format!("p=0.125&single_truck=1&density={density}"));
    assert_near(with_truck(0.06), flow("p=0.125&density=0.06"), 0.001);
    assert_near((with_truck(0.12) - with_truck(0.08)) / 0.04, 3.0 - 0.125, 0.1);
}

#[test]
fn the_threshold_rises_as_p_falls_but_stays_below_the_safety_density() {
    // Where the branch of slope 3 − p, through the flow at density 0.1, meets the free branch of slope 5 − p.
    let threshold = |p: f64| (flow(&format!("p={p}&single_truck=1&density=0.1")) - 0.1 * (3.0 - p)) / 2.0;
    let thresholds = [0.4, 0.125, 0.03].map(threshold);
    assert!(thresholds[0] + 0.005 < thresholds[1] && thresholds[1] + 0.002 < thresholds[2], "{thresholds:?}");
    assert!((0.07..1.0 / 12.0).contains(&thresholds[2]));
}

#[test]
fn waiting_times_jump_at_the_threshold() {
    let wait = |density: f64| {
        repeated(&job(&format!("p=0.125&single_truck=1&density={density}"), &[Probe::Waits]), 2).get("mean_wait")
    };
    let [low, below, above] = [0.04, 0.06, 0.08].map(wait);
    assert!(below < 5.0 * low && above > 15.0 * below, "{low} {below} {above}");
}

#[test]
fn one_truck_jams_both_lanes() {
    let behind_and_ahead = |density: f64| {
        let profile = repeated(&job(&format!("p=0.125&single_truck=1&density={density}"), &[Probe::Profile]), 1)
            .0
            .distributions()
            .profile;
        let mean = |cells: std::ops::Range<i32>, lane: usize| {
            let values: Vec<f64> =
                profile.stretches(4096).filter(|bin| cells.contains(&bin.from)).map(|bin| bin.density[lane]).collect();
            values.iter().sum::<f64>() / values.len() as f64
        };
        [0, 1].map(|lane| mean(-200..-40, lane) / mean(200..1000, lane))
    };
    assert!(behind_and_ahead(0.08).iter().all(|&ratio| ratio > 2.0));
    assert!(behind_and_ahead(0.04)[1] < 1.2, "below the threshold the other lane is even");
}

#[test]
fn the_gap_variance_diverges_on_one_lane_only() {
    let growth = |lanes: u32| {
        let variance = |length: u32| {
            let settings = format!("lanes={lanes}&length={length}&density=0.1&p=0.125&single_truck=1");
            repeated(&job(&settings, &[Probe::Gaps]), 1).get("gap_variance")
        };
        variance(4096) / variance(1024)
    };
    assert!(growth(1) > 3.0 && growth(2) < 1.2);
}

#[test]
fn keeping_right_helps_without_lane_inversion() {
    let keeping_right = measure("rules=asymmetric&density=0.08&trucks=0.05");
    assert!(keeping_right.get("flow") > 1.2 * flow("density=0.08&trucks=0.05"));
    assert!(keeping_right.get("left_share") < 0.4);
    assert!(measure("rules=lane-inversion&density=0.06&p=0.25").get("left_share") > 0.6);
}

#[test]
fn a_second_lane_adds_about_thirty_per_cent_under_sequential_update() {
    let peak = |lanes: u32| {
        [0.14, 0.16, 0.18, 0.2, 0.22]
            .map(|density| flow(&format!("rules=sequential&lanes={lanes}&density={density}")))
            .into_iter()
            .fold(0.0, f64::max)
    };
    assert_near(peak(2) / peak(1), 1.3, 0.05);
}

#[test]
fn sequential_update_and_anticipation_nearly_remove_the_trucks_effect() {
    assert!(loss("rules=sequential&density=0.08") < 0.06);
    assert!(loss("rules=anticipation&density=0.08") < 0.08);
    assert!(loss("rules=symmetric&density=0.08") > 0.28);
}

#[test]
fn lane_sequential_update_changes_little() {
    for order in ["abdc", "abcd", "badc"] {
        assert_near(loss(&format!("rules=lane-sequential&order={order}&density=0.12")), loss("density=0.12"), 0.02);
    }
}

#[test]
fn temporary_anticipation_leaves_larger_platoons_and_tends_to_anticipation() {
    let run = |rules: &str| repeated(&job(&format!("{rules}&density=0.08&trucks=0.05"), &[Probe::Plugs]), 2);
    let [brief, long, full] =
        ["rules=temporary-anticipation", "rules=temporary-anticipation&anticipation_steps=1000", "rules=anticipation"]
            .map(run);
    assert!(brief.get("largest_platoon") > 1.4 * full.get("largest_platoon"));
    assert!(brief.get("flow") < full.get("flow") - 0.01);
    assert_near(long.get("flow"), full.get("flow"), 0.004);
}

#[test]
fn a_few_cars_among_trucks_change_little() {
    assert_near(flow("density=0.08&trucks=0.95"), flow("density=0.08&trucks=1"), 0.001);
    assert!(measure("density=0.005&trucks=0.95").get("car_speed") > 3.5, "in light traffic they are still fast");
}

#[test]
fn slow_to_start_gives_hysteresis() {
    let spread = |p0: &str| {
        let [rolling, jammed] =
            ["uniform", "jam"].map(|start| flow(&format!("lanes=1&p=1/64&p0={p0}&density=0.1&start={start}")));
        rolling - jammed
    };
    assert!(spread("0.75") > 0.2);
    assert_near(spread("1/64"), 0.0, 0.002);
}
