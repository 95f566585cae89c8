//! Measurements on roads where the answer can be counted, and their error estimates.

use twolane::measure::histogram::Histogram;
use twolane::measure::metric::Metric;
use twolane::measure::settling::Settling;
use twolane::measure::tally::{Count, Tally};
use twolane::measure::{Distributions, Meter, Probe};
use twolane::model::{Road, Vehicle};
use twolane::run::{Job, Run};

use crate::support::*;

fn observe(mut road: Road, steps: u32) -> (Tally, Distributions) {
    let (mut meter, mut tally) =
        (Meter::new(&[Probe::Overtaking, Probe::Gaps, Probe::Waits, Probe::Profile]), Tally::default());
    for _ in 0..steps {
        road.step();
        meter.observe(&road, &mut tally);
    }
    (tally, meter.distributions_now())
}

fn bins(histogram: &Histogram) -> Vec<(u64, u64, u64)> {
    histogram.bins().map(|bin| (bin.from, bin.to, bin.count)).collect()
}

#[test]
fn flows_speeds_and_shares() {
    let (tally, _) = observe(road("rules=none", "5.........5.........5", "d"), 3);
    let expected = [
        ("flow", 0.09),
        ("flow_left", 0.15),
        ("flow_right", 0.03),
        ("car_speed", 5.0),
        ("truck_speed", 3.0),
        ("speed", 4.5),
        ("left_share", 0.75),
        ("truck_left_share", 0.0),
        ("gap_mean", 49.0),
        ("gap_variance", (9.0 * 9.0 * 2.0 + 79.0 * 79.0 + 99.0 * 99.0) / 4.0 - 49.0 * 49.0),
    ];
    for (name, value) in expected {
        assert_near(Metric::named(name).unwrap().of(&tally), value, 1e-9);
    }
}

#[test]
fn a_car_that_passes_a_truck_overtakes_once() {
    let (tally, counted) = observe(road("rules=asymmetric", "", "5.........d"), 20);
    let counts =
        [Count::LaneChanges, Count::Overtakings, Count::CarsPastTrucks, Count::PingPongs].map(|count| tally[count]);
    assert_eq!(counts, [2, 1, 1, 0]);
    assert_eq!(bins(&counted.waits.finished), [(1, 1, 1)]);
}

#[test]
fn two_cars_that_change_together_play_ping_pong() {
    // Both have more room on the empty lane, and stay so for ever.
    let (tally, _) = observe(road("rules=anticipation", "", "5.........5"), 10);
    assert_eq!([Count::LaneChanges, Count::PingPongs, Count::Overtakings].map(|count| tally[count]), [20, 18, 0]);
}

#[test]
fn an_unfinished_wait_is_reported() {
    let (tally, counted) = observe(road("lanes=1", "", "3...d"), 11);
    assert_eq!((bins(&counted.waits.unfinished), counted.waits.finished.total()), (vec![(10, 10, 1)], 0));
    assert_eq!(tally[Count::StepsWaited], 10);
}

#[test]
fn the_profile_is_relative_to_the_truck() {
    let (_, counted) = observe(road("rules=none&vmax=3", "3...........3", "...3......d"), 50);
    let taken = |lane: usize| {
        counted
            .profile
            .stretches(100)
            .filter(|bin| bin.density[lane] > 0.0)
            .map(|bin| (bin.from, bin.density[lane]))
            .collect::<Vec<_>>()
    };
    assert_eq!([taken(0), taken(1)], [vec![(-7, 1.0)], vec![(-10, 1.0), (2, 1.0)]]);
}

#[test]
fn histogram_bins_hold_their_values() {
    for value in (0..600).chain([999_999, u32::MAX]) {
        let mut histogram = Histogram::default();
        histogram.record(value);
        let [(from, to, 1)] = bins(&histogram)[..] else { panic!("{value} is not counted once") };
        assert!((from..=to).contains(&value.into()) && (value >= 16 || from == to));
    }
}

#[test]
fn errors_from_one_run_match_the_spread_between_seeds() {
    let job = job("density=0.15&length=400", &[]);
    let runs: Vec<_> =
        (0..40).map(|offset| repeated(&job.repeat(offset), 1).0.estimate(Metric::Flow).unwrap()).collect();
    let mean = runs.iter().map(|run| run.mean).sum::<f64>() / 40.0;
    let spread = (runs.iter().map(|run| (run.mean - mean).powi(2)).sum::<f64>() / 39.0).sqrt();
    let claimed = runs.iter().map(|run| run.error.unwrap()).sum::<f64>() / 40.0;
    assert_near(claimed / spread, 1.0, 0.35);
}

#[test]
fn a_transient_is_told_from_a_settled_run() {
    let settled = job("density=0.05&start=jam", &[]);
    let settling = |job: &Job| repeated(job, 1).0.settling(&job.scenario);
    assert_eq!(settling(&Job { warmup: 0, steps: 200, ..settled.clone() }), Settling::Drifting);
    assert_eq!(settling(&settled), Settling::Settled);
}

#[test]
fn neither_probes_nor_slices_change_a_run() {
    let plain = Job { warmup: 100, steps: 333, ..job("trucks=0.1&length=300", &[]) };
    let probed = Job {
        probes: vec![Probe::Overtaking, Probe::Plugs, Probe::Gaps, Probe::Waits, Probe::Profile],
        ..plain.clone()
    };
    assert_eq!(repeated(&plain, 1).get("flow"), repeated(&probed, 1).get("flow"));
    let mut sliced = Run::new(probed.clone());
    while !sliced.advance(700) {}
    assert_eq!(sliced.report(), probed.run());
}

/// Of 20 single runs: how many call themselves settled, and how many of those lie over 3 errors from the mean of all.
fn settled_and_wrong(settings: &str) -> (usize, usize) {
    let job = job(settings, &[]);
    let runs: Vec<_> = (0..20).map(|offset| repeated(&job.repeat(offset), 1).0).collect();
    let mean = runs.iter().map(|run| run.estimate(Metric::Flow).unwrap().mean).sum::<f64>() / 20.0;
    let settled = runs.iter().filter(|run| run.settling(&job.scenario) == Settling::Settled);
    let flows: Vec<_> = settled.map(|run| run.estimate(Metric::Flow).unwrap()).collect();
    (flows.len(), flows.iter().filter(|flow| (flow.mean - mean).abs() > 3.0 * flow.error.unwrap() + 1e-9).count())
}

#[test]
fn a_run_that_can_be_stuck_in_one_state_does_not_call_itself_settled() {
    for settings in [
        "density=0.06&trucks=0.1&p=0.15&length=500",
        "rules=sequential&density=0.1&trucks=0.02&length=500",
        "rules=none&density=0.06&trucks=0.05&length=300",
        "single_truck=1&density=0.14&p=0&length=300",
        "rules=anticipation&density=0.2&p=0&length=100",
        "density=0.1&p=0.02&p0=0.6&length=500",
        "length=1000&density=0.05&trucks=0.05&p=0.25&hill=2:400-600",
        "rules=asymmetric&length=500&density=0.03&p=0.15&trucks=0.1&limit=2:200-320",
        "rules=none&length=300&density=0.12&p=0.15&trucks=0.05&limit=2:7-68&light=30/10:110",
        "lanes=1&length=300&density=0.1&p=0.02&trucks=0.1&light=20/60:46&hill=1:22-54",
        "rules=none&length=300&lanes=3&density=0.08&p=0.25&trucks=0.05&closure=0:134-154",
    ] {
        assert!(settled_and_wrong(settings).1 <= 2, "{settings}");
    }
}

#[test]
fn one_run_is_settled_with_one_kind_of_vehicle_or_once_its_start_is_forgotten() {
    for settings in [
        "density=0.06&length=500",
        "density=0.3&trucks=0.1&length=200",
        "density=0.12&trucks=0.3&length=300&limit=2:70-170",
        "density=0.6&trucks=0.02&length=100",
        "single_truck=1&density=0.1&p=0.125&length=500",
        "lanes=1&density=0.3&p=0&length=200",
    ] {
        let (settled, wrong) = settled_and_wrong(settings);
        assert!(settled >= 18 && wrong <= 2, "{settings}: {settled} settled, {wrong} wrong");
    }
}

#[test]
fn sums_outlast_the_longest_run_on_the_longest_ring() {
    let variance = |left: &str, right: &str| {
        let (step, _) = observe(road("rules=none&length=1000000", left, right), 1);
        // Doubled until it stands for more steps than all repeats of the longest run.
        let total = (0..44).fold(step, |total, _| Tally::total([&total, &total]));
        Metric::named("gap_variance").unwrap().of(&total)
    };
    assert_eq!(variance("5", "5"), 0.0);
    assert_eq!(variance("", "5.........5"), 499_990.0f64.powi(2));
}

#[test]
fn flow_is_the_cells_really_moved_whatever_the_order_of_the_sub_steps() {
    for options in
        ["order=abdc", "order=abcd", "order=badc", "order=abcd&forward=1", "order=badc&forward=1&limit=2:9-99"]
    {
        let settings = format!("rules=lane-sequential&trucks=0.05&density=0.2&length=1000&{options}");
        let mut road = Road::new(scenario(&settings));
        let mut meter = Meter::new(&[]);
        for _ in 0..300 {
            let before = road.by_id();
            road.step();
            let moved = |now: Vehicle| u128::from(road.distance(before[now.id].unwrap().cell, now.cell));
            let mut tally = Tally::default();
            meter.observe(&road, &mut tally);
            assert_eq!(tally[Count::Speed], road.vehicles().map(moved).sum(), "{options}");
            assert_eq!(tally[Count::TruckSpeed], road.trucks().map(moved).sum(), "{options}");
            assert_eq!(tally[Count::Speed], road.cells_moved().into());
        }
        let measured = repeated(&job(&format!("{settings}&detector=0"), &[Probe::Detector]), 1);
        assert_near(measured.get("flow"), measured.get("detector_flow"), 0.001);
    }
}
