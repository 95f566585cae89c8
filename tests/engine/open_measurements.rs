//! Marks and probes on an open road, where nothing reaches round a seam and ids are soon reused.

use proptest::prelude::*;
use twolane::live::LiveRoad;
use twolane::measure::metric::Metric;
use twolane::measure::plugs::Cause;
use twolane::measure::tally::Tally;
use twolane::measure::{Meter, Probe};
use twolane::model::Road;
use twolane::run::Job;
use twolane::scenario::Scenario;
use twolane::study::panel::Panel;
use twolane::study::{Rounds, Study};

use crate::support::*;

const ROAD: &str = "inflow=0.3&trucks=0.1&p=0.25&length=1000";
const PROBES: [Probe; 4] = [Probe::Overtaking, Probe::Plugs, Probe::Waits, Probe::Profile];

fn brief(settings: &str, probes: &[Probe]) -> Measured {
    repeated(&Job { warmup: 1000, steps: 6000, ..job(settings, probes) }, 1)
}

fn assert_marks_are_on_the_road(live: &LiveRoad) {
    let now = live.now();
    for platoon in &now.plugs.platoons {
        assert!(platoon.extent <= platoon.truck.cell, "{platoon:?}");
        assert_eq!(now.road.find(platoon.truck.id), Some(platoon.truck));
    }
    for queue in now.plugs.bottlenecks() {
        assert!(queue.extent <= queue.front, "{queue:?}");
    }
}

proptest! {
    #![proptest_config(cases(60))]

    #[test]
    fn no_mark_reaches_off_the_road_even_as_a_ring_is_opened(open in any_open_or_mixed_scenario()) {
        prop_assume!(open.is_open());
        let mut live = LiveRoad::start(open.as_ring());
        (0..40).for_each(|_| live.step());
        live.retune(open.clone()).unwrap();
        for _ in 0..120 {
            assert_marks_are_on_the_road(&live);
            live.step();
        }
        Job { scenario: open, warmup: 0, steps: 120, probes: PROBES.to_vec() }.run();
    }
}

#[test]
fn platoons_grow_with_the_distance_from_the_start() {
    let measured = brief(ROAD, &[Probe::Plugs]);
    let stretches: Vec<_> = measured.0.distributions().growth.stretches(1000).collect();
    assert_eq!((stretches.len(), stretches[0].to, stretches[9].to), (10, 99, 999));
    let [early, late] = [stretches[0], stretches[7]];
    assert!(late.held_share.unwrap() > 1.5 * early.held_share.unwrap());
    assert!(late.platoon_size.unwrap() > 2.0 * early.platoon_size.unwrap());
    let mean = stretches.iter().filter_map(|stretch| stretch.held_share).sum::<f64>() / 10.0;
    assert_near(mean, measured.get("held_share"), 0.05);
    assert_eq!(brief("trucks=0.1&length=100", &[Probe::Plugs]).0.distributions().growth.stretches(100).count(), 0);
}

/// If every car drove either as without trucks or at the trucks' pace, this share would be held up.
#[test]
fn the_held_share_agrees_with_the_speed_that_cars_lose() {
    for settings in [
        ROAD,
        "inflow=0.1&trucks=0.1&p=0.25&length=1000",
        "inflow=1&trucks=0.3&p=0.25&length=600",
        "inflow=0.2&trucks=0.1&lanes=1&length=600",
        "inflow=0.3&trucks=0.1&p=0.25&length=600&rules=anticipation",
        "inflow=0.3&trucks=0.1&p=0.25&length=600&group=0.5&group_p=0",
        "inflow=0.2&trucks=0.1&p=0.25&length=600&ramp=0.05:300-330&exit=0.3:200",
    ] {
        let measured = brief(settings, &[Probe::Plugs, Probe::Loss]);
        let free = measured.get("speed_without_trucks");
        let expected = ((free - measured.get("car_speed")) / (free - 3.0 + scenario(settings).p)).min(1.0);
        assert_near(measured.get("held_share"), expected, 0.15);
    }
}

#[test]
fn members_as_slow_as_trucks_are_not_held_up_by_them() {
    assert_eq!(brief(&format!("{ROAD}&group=1&group_vmax=3"), &[Probe::Plugs]).get("held_share"), 0.0);
}

#[test]
fn the_jam_at_a_ramp_is_the_ramps_and_plugs_still_form_beyond_it() {
    let mut live = LiveRoad::start(scenario("inflow=0.45&trucks=0.1&p=0.25&length=900&ramp=0.25:400-430"));
    (0..1500).for_each(|_| live.step());
    let [mut named, mut blamed_trucks, mut plugs_beyond] = [0; 3];
    for _ in 0..1000 {
        live.step();
        let marks = &live.now().plugs;
        named += usize::from(marks.bottleneck().is_some_and(|it| it.cause == Cause::Thing { index: 0 }));
        blamed_trucks += marks.platoons.iter().filter(|it| (340..400).contains(&it.truck.cell)).count();
        plugs_beyond += marks.platoons.iter().filter(|it| it.truck.cell > 430 && it.plug.is_some()).count();
    }
    assert!(named > 950 && blamed_trucks < 20 && plugs_beyond > 500, "{named} {blamed_trucks} {plugs_beyond}");
}

#[test]
fn the_queue_at_a_ramp_counts_those_who_stand_beside_it() {
    let mut live = LiveRoad::start(scenario("inflow=0.44&p=0.25&length=400&ramp=0.25:280-310"));
    let mut most_beside = 0;
    for _ in 0..1000 {
        live.step();
        let now = live.now();
        let beside = now.road.vehicles().filter(|it| it.speed == 0 && (280..310).contains(&it.cell)).count() as u32;
        assert!(beside < 3 || now.plugs.bottleneck().is_some_and(|queue| queue.vehicles >= beside));
        most_beside = most_beside.max(beside);
    }
    assert!(most_beside > 10, "{most_beside}");
}

#[test]
fn a_plug_ends_as_its_truck_leaves_and_no_newcomer_inherits_it() {
    let mut live = LiveRoad::start(scenario("inflow=0.5&trucks=0.4&p=0.25&length=300"));
    let mut left = 0;
    for _ in 0..3000 {
        live.step();
        let now = live.now();
        left += now.plugs.events().iter().filter(|event| event.has_left).count();
        for platoon in now.plugs.platoons.iter().filter(|platoon| platoon.plug.is_some()) {
            // It can have taken the lead from a truck that entered a little earlier, but from none at the far end.
            let on_the_road = now.road.step - now.road.trip_start(platoon.truck.id).unwrap();
            assert!(u64::from(platoon.plug.unwrap().age) < on_the_road + 40, "{platoon:?}");
        }
    }
    assert!(left > 10, "{left}");
}

#[test]
fn a_wait_is_cut_short_when_its_truck_leaves() {
    let mut road = Road::resume(&road("inflow=0&lanes=1", "", &format!("{}3...d", ".".repeat(80))));
    let mut meter = Meter::new(&PROBES);
    let mut tally = Tally::default();
    for _ in 0..20 {
        road.step();
        meter.observe(&road, &mut tally);
    }
    let waits = meter.distributions_now().waits;
    assert_eq!((road.vehicle_count(), waits.interrupted.total(), waits.total()), (0, 1, 1));
    assert_eq!(Metric::MeanWait.of(&tally), 5.0);
}

#[test]
fn a_car_that_passes_a_truck_overtakes_once_and_does_not_come_round_again() {
    let mut road = Road::resume(&road("inflow=0&rules=asymmetric", "", "5.........d"));
    let mut meter = Meter::new(&PROBES);
    let mut tally = Tally::default();
    for _ in 0..60 {
        road.step();
        meter.observe(&road, &mut tally);
    }
    assert_eq!(Metric::CarPassesTruck.of(&tally), 0.5);
}

#[test]
fn a_profile_counts_only_the_cells_that_are_road() {
    // Trucks alone, so that all parts of the road are alike.
    let measured = brief("inflow=0.2&trucks=1&p=0.1&length=256", &[Probe::Profile]);
    let profile = measured.0.distributions().profile;
    let far_behind: Vec<f64> = profile.stretches(256).filter(|it| it.to < -40).map(|it| it.density[1]).collect();
    assert_near(far_behind.iter().sum::<f64>() / far_behind.len() as f64, measured.get("real_density"), 0.01);
}

#[test]
fn a_ramp_from_which_nobody_can_merge_strands_its_vehicles() {
    let stranded = |more: &str| brief(&format!("inflow=0.1&length=300&ramp=0.2:100-109{more}"), &[]).0.stranded();
    assert_eq!([stranded("&closure=0:90-120"), stranded("")], [10, 0]);
}

#[test]
fn the_cost_of_a_job_is_that_of_the_road_once_it_has_filled() {
    for settings in
        [ROAD, "inflow=0.05&length=4000", "inflow=1&length=1000", "inflow=0.4&length=1000&closure=0:900-950"]
    {
        let job = Job { warmup: 5000, steps: 1000, ..job(settings, &[]) };
        let density = repeated(&job, 1).get("real_density");
        let ring = Job { scenario: Scenario { density, ..job.scenario.as_ring() }, ..job.clone() };
        assert!((0.5..2.0).contains(&(job.cost() / ring.cost())), "{settings}: {}", job.cost() / ring.cost());
    }
}

#[test]
fn the_diagram_of_an_open_road_is_that_of_its_ring() {
    let open = scenario(&format!("{ROAD}&ramp=0.1:400-430"));
    let jobs = |road: &Scenario| Study::brisk(vec![Panel::diagram(road, Metric::Flow)]).next_round();
    assert_eq!(jobs(&open), jobs(&open.as_ring()));
}
