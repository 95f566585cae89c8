//! Standing jams: the speed of their fronts, their number, length and lifetimes.

use twolane::measure::metric::Metric;
use twolane::measure::tally::Tally;
use twolane::measure::{Meter, Probe};
use twolane::model::Road;
use twolane::run::{Job, Pooled};

use crate::support::*;

fn measured(settings: &str, warmup: u64, steps: u64) -> Pooled {
    [Job { scenario: scenario(settings), warmup, steps, probes: vec![Probe::Jams] }.run()].into_iter().collect()
}

fn mean(pooled: &Pooled, metric: Metric) -> Option<f64> {
    pooled.estimate(metric).map(|estimate| estimate.mean)
}

#[test]
fn among_slow_starters_the_front_moves_back_at_one_less_p0() {
    // A random start has many short jams, which would show a bias towards those that last.
    for start in ["jam", "random"] {
        for p0 in [0.0, 0.25, 0.5, 0.75] {
            let pooled = measured(&format!("lanes=1&length=400&density=0.4&p=0&p0={p0}&start={start}"), 0, 40_000);
            let speed = pooled.estimate(Metric::JamSpeed).unwrap();
            let error = speed.error.unwrap();
            assert!(error < 0.004 && (speed.mean - (1.0 - p0)).abs() <= 3.0 * error, "{start} {p0}: {speed:?}");
        }
    }
}

#[test]
fn a_jam_that_dissolves_has_its_length_and_its_lifetime() {
    // One car leaves in each step, so 19, 18, … 2 are left standing after the first 18.
    let pooled = measured("lanes=1&length=400&vehicles=20&p=0&start=jam", 0, 36);
    let values = [Metric::JamSpeed, Metric::Jams, Metric::JamLength].map(|metric| mean(&pooled, metric));
    assert_eq!(values, [Some(1.0), Some(0.5), Some(10.5)]);
    let lifetimes = pooled.distributions().jams;
    assert_eq!(lifetimes.partial.bins().map(|bin| (bin.from, bin.count)).collect::<Vec<_>>(), [(16, 1)]);
    assert_eq!(lifetimes.whole.total(), 0);
}

#[test]
fn a_jam_stays_one_as_it_travels_round_the_ring() {
    let pooled = measured("lanes=1&length=100&density=0.5&p=0&start=jam", 0, 1000);
    let lifetimes = pooled.distributions().jams;
    assert_eq!((mean(&pooled, Metric::Jams), lifetimes.whole.total(), lifetimes.partial.total()), (Some(1.0), 0, 1));
}

#[test]
fn a_queue_that_cannot_drive_off_is_a_jam_without_a_speed() {
    for cause in ["density=0.2&light=0/9:50", "density=0.2&closure=0:50-55", "density=1"] {
        let pooled = measured(&format!("lanes=1&length=100&{cause}"), 600, 100);
        assert_eq!((mean(&pooled, Metric::Jams), mean(&pooled, Metric::JamSpeed)), (Some(1.0), None), "{cause}");
    }
    let pooled = measured("lanes=1&length=400&density=0.05&p=0&light=60/60:50", 600, 1200);
    assert_eq!(mean(&pooled, Metric::JamSpeed), Some(1.0));
    assert_eq!(pooled.distributions().jams.whole.total(), 10);
}

#[test]
fn jams_are_the_rows_of_standing_vehicles_on_a_grid() {
    for rules in ["symmetric", "sequential", "anticipation", "lane-sequential&order=abcd"] {
        let mut road = Road::new(scenario(&format!("rules={rules}&length=60&density=0.6&trucks=0.2&closure=1:9-12")));
        let mut meter = Meter::new(&[Probe::Jams]);
        for _ in 0..300 {
            road.step();
            let mut tally = Tally::default();
            meter.observe(&road, &mut tally);
            let stands = |lane: usize, cell: u32| road.vehicle_at(lane, cell % 60).is_some_and(|it| it.speed == 0);
            let cells = || (0..2).flat_map(|lane| (60..120).map(move |cell| (lane, cell)));
            let jammed =
                || cells().filter(|&(lane, at)| stands(lane, at) && (stands(lane, at - 1) || stands(lane, at + 1)));
            let fronts = jammed().filter(|&(lane, at)| !stands(lane, at + 1)).count() as f64;
            assert_eq!(Metric::Jams.of(&tally), fronts);
            assert!(fronts == 0.0 || Metric::JamLength.of(&tally) == jammed().count() as f64 / fronts);
        }
    }
}
