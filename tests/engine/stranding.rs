//! Vehicles that stand for good while others get through, and those that only wait.

use twolane::Simulation;
use twolane::live::LiveRoad;
use twolane::run::Job;
use twolane::scenario::Rules;
use twolane::study::Rounds;
use twolane::study::ranking::ranking;

use crate::support::scenario;

const TRUCKS_NEVER_PASS: &str = "length=400&trucks=0.1&p=0.25&closure=0:200-220&rules=custom\
                                 &to_left=not truck and gap_other > gap&to_right=gap_other > gap";

fn stranded(settings: &str, steps: u32) -> u32 {
    Simulation::new(settings).unwrap().measure(2000, steps, 1).unwrap().stranded
}

#[test]
fn the_stranded_are_those_that_never_move_again() {
    for settings in [
        "rules=none&length=400&closure=0:200-220",
        "rules=none&length=400&lanes=3&closure=2:390-10&light=30/30:100",
        "rules=none&length=400&closure=0:200-220&light=30/30:200",
        "rules=custom&to_left=false&motion=sequential&length=100&density=0.5&closure=1:50",
    ] {
        let mut road = Simulation::new(settings).unwrap();
        road.step(2000);
        let mut standing = road.vehicles();
        for _ in 0..2000 {
            road.step(1);
            let now = road.vehicles();
            standing.retain(|vehicle| now.contains(vehicle));
        }
        assert!(!standing.is_empty());
        assert_eq!(stranded(settings, 2000) as usize, standing.len(), "{settings}");
    }
    assert!(stranded(TRUCKS_NEVER_PASS, 2000) >= 8);
}

#[test]
fn a_long_red_a_dense_jam_a_slow_merge_and_a_standstill_strand_nobody() {
    for settings in [
        "length=400&light=20/3000:100",
        "length=400&light=200/2000:100&closure=0:80-90",
        "length=4000&density=0.01&light=0/30:100&vmax=1",
        "length=20&vehicles=1&p=0&light=5/92:10",
        "length=1000&density=0.9",
        "length=1000&density=0.998",
        "length=3000&density=0.3&start=jam&p0=0.9",
        "length=400&density=0.15&p=0.25&closure=0:200-220",
        "length=100&density=1",
        "length=100&p=1",
        "length=100&lanes=1&closure=0:50-60",
    ] {
        assert_eq!(stranded(settings, 10_000), 0, "{settings}");
    }
}

#[test]
fn a_watched_road_tells_of_them_after_ten_minutes_and_not_before() {
    let mut live = LiveRoad::start(scenario(TRUCKS_NEVER_PASS));
    let mut stranded_after = |steps: u32| {
        (0..steps).for_each(|_| live.step());
        live.readout().now.stranded
    };
    assert_eq!(stranded_after(600), 0);
    assert!(stranded_after(1000) >= 8);
}

#[test]
fn a_ranking_tells_which_rule_sets_strand() {
    let mut study = ranking(&scenario("length=100&closure=0:50-55"), &[Rules::Symmetric, Rules::NoChanges]);
    study.complete(|jobs, _| jobs.iter().map(Job::run).collect());
    let strands: Vec<bool> = study.charts()[0].curves.iter().map(|curve| curve.samples[0].stranded > 0).collect();
    assert_eq!(strands, [false, true]);
}
