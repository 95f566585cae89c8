//! Roads from pictures, measured runs, and random scenarios.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use twolane::measure::Probe;
use twolane::measure::metric::Metric;
use twolane::model::{Road, RoadState, Vehicle, VehicleId};
use twolane::run::{Job, Pooled};
use twolane::scenario::written::WrittenMotion;
use twolane::scenario::{DriverKind, Rules, Scenario, Stretch, Thing};
use twolane::study::Rounds;

pub fn scenario(text: &str) -> Scenario {
    Scenario::default().with(text).unwrap()
}

/// Digits are cars with their speed, and a to d are trucks with speeds 0 to 3. Unless `settings`
/// say otherwise, p = 0 on a ring of 100 cells. Ids count along the right lane, then the left one.
pub fn road(settings: &str, left: &str, right: &str) -> Road {
    wide_road(settings, &[left, right])
}

/// As `road`, with any number of lanes from left to right.
pub fn wide_road(settings: &str, lanes: &[&str]) -> Road {
    let places = lanes.iter().rev().enumerate().flat_map(|(lane, picture)| {
        picture.chars().enumerate().filter(|&(_, mark)| mark != '.').map(move |(cell, mark)| (lane, cell as u32, mark))
    });
    let vehicles = places.enumerate().map(|(id, (lane, cell, mark))| Vehicle {
        id: VehicleId(id as u32),
        lane,
        cell,
        speed: mark.to_digit(16).unwrap() % 10,
        kind: DriverKind::truck_if(mark.is_alphabetic()),
        ..Vehicle::default()
    });
    Road::resume(
        &RoadState::arranged(
            scenario(&format!("p=0&length=100&lanes={}&{settings}", lanes.len())),
            0,
            vehicles.collect(),
            &[],
        )
        .unwrap(),
    )
}

/// The left lane and the right one, as `road` takes them.
pub fn picture(road: &RoadState) -> [String; 2] {
    [1, 0].map(|lane| lane_picture(road, lane))
}

pub fn lane_picture(road: &RoadState, lane: usize) -> String {
    let mark = |it: Vehicle| char::from_digit(it.speed + 10 * u32::from(it.is_truck()), 16).unwrap();
    let cells = (0..road.scenario.length).map(|cell| road.vehicle_at(lane, cell).map_or('.', mark));
    cells.collect::<String>().trim_end_matches('.').to_owned()
}

pub fn vehicles(road: &RoadState) -> Vec<Vehicle> {
    road.all_vehicles().collect()
}

/// The lane that vehicle `id` wants and cannot have.
pub fn stuck_for(road: &RoadState, id: u32) -> Option<usize> {
    road.stuck_drivers(road.find(VehicleId(id))).next().map(|driver| driver.to_lane)
}

pub struct Measured(pub Pooled);

impl Measured {
    pub fn get(&self, metric: &str) -> f64 {
        self.0.estimate(Metric::named(metric).unwrap()).unwrap().mean
    }
}

/// With the method of the reference values: 10,000 steps of warm-up and as many measured.
pub fn job(text: &str, probes: &[Probe]) -> Job {
    Job { scenario: scenario(text), warmup: 10_000, steps: 10_000, probes: probes.to_vec() }
}

pub fn repeated(job: &Job, seeds: u64) -> Measured {
    Measured((0..seeds).map(|offset| job.repeat(offset).run()).collect())
}

pub fn run_round(study: &mut impl Rounds) {
    // Backwards, as workers report in any order.
    for (position, job) in study.next_round().iter().enumerate().rev() {
        study.record(position, job.run());
    }
}

pub fn measure(text: &str) -> Measured {
    repeated(&job(text, &[]), 1)
}

pub fn flow(text: &str) -> f64 {
    measure(text).get("flow")
}

#[track_caller]
pub fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!((value - expected).abs() <= tolerance, "{value} is not within {tolerance} of {expected}");
}

pub fn cases(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1999), failure_persistence: None, ..ProptestConfig::default() }
}

/// Both ends, the sparse range where lanes are empty, and all between.
pub fn fraction() -> impl Strategy<Value = f64> {
    prop_oneof![1 => Just(0.0), 1 => Just(1.0), 2 => 0.0..0.04, 4 => 0.0..0.3, 3 => 0.0..1.0]
}

fn any_thing() -> impl Strategy<Value = Thing> {
    let cells = || {
        (0..140u32, prop_oneof![3 => 0..12u32, 1 => 0..140u32])
            .prop_map(|(from, more)| Stretch { from, to: from + more })
    };
    prop_oneof![
        3 => (0..12u32, cells()).prop_map(|(lane, cells)| Thing::Closure { lane, cells }),
        2 => (1..7u32, cells()).prop_map(|(speed, cells)| Thing::Limit { speed, cells }),
        1 => (1..4u32, cells()).prop_map(|(speed, cells)| Thing::Hill { speed, cells }),
        2 => (0..12u32, 1..12u32, 0..140u32).prop_map(|(green, red, cell)| Thing::Light { green, red, cell }),
        2 => (0..140u32).prop_map(|cell| Thing::Detector { cell }),
    ]
}

/// Wraps the things onto the ring and its lanes, and gives up whatever else would not go with them.
pub fn fitted(scenario: Scenario) -> Scenario {
    let Scenario { length, lanes, .. } = scenario;
    let wrapped = |Stretch { from, to }| Stretch { from: from % length, to: to % length };
    let fit = |thing: &Thing| match *thing {
        Thing::Closure { lane, cells } => Thing::Closure { lane: lane % lanes, cells: wrapped(cells) },
        Thing::Limit { speed, cells } => Thing::Limit { speed, cells: wrapped(cells) },
        Thing::Hill { speed, cells } => Thing::Hill { speed, cells: wrapped(cells) },
        Thing::Light { green, red, cell } => Thing::Light { green, red, cell: cell % length },
        Thing::Detector { cell } => Thing::Detector { cell: cell % length },
        Thing::Ramp { rate, cells } => Thing::Ramp { rate, cells: wrapped(cells) },
        Thing::Exit { share, cell } => Thing::Exit { share, cell: cell % length },
    };
    let mut fitted = scenario.with_things(scenario.things.iter().map(fit).collect());
    if fitted.is_open() {
        fitted.single_truck = false;
        fitted.vmax = fitted.vmax.min(length - 1);
    }
    let bare = Scenario { density: 0.0, single_truck: false, rules: Rules::Symmetric, ..fitted.without_group() };
    fitted.things = std::mem::take(&mut fitted.things).into_iter().fold(Vec::new(), |kept, thing| {
        let with_it = [&kept[..], &[thing]].concat();
        if bare.with_things(with_it.clone()).check().is_ok() { with_it } else { kept }
    });
    fitted.density = fitted.density.min(f64::from(fitted.open_count()) / f64::from(fitted.cells()));
    fitted.single_truck &= fitted.open_count_on(0) > 0;
    if lanes > 2 && fitted.rules == Rules::LaneSequential {
        fitted.rules = Rules::Symmetric;
    }
    if fitted.check().is_err() {
        fitted.group_rules = Some(Rules::Custom);
        fitted.group_motion = None;
    }
    fitted.checked().unwrap()
}

/// Any road, opened, given a group, or both.
pub fn any_open_or_mixed_scenario() -> impl Strategy<Value = Scenario> {
    let rate = || prop_oneof![1 => fraction(), 2 => 0.1..0.7];
    let ramp = (rate(), 0..140u32, 0..25u32)
        .prop_map(|(rate, from, more)| Thing::Ramp { rate, cells: Stretch { from, to: from + more } });
    let exit = (rate(), 0..140u32).prop_map(|(share, cell)| Thing::Exit { share, cell });
    let ends = (rate(), prop_oneof![Just(0), 0..9u32], prop::collection::vec(prop_oneof![2 => ramp, 1 => exit], 0..5));
    let rules = prop::option::weighted(0.8, prop::sample::select(Rules::ALL));
    let motion = prop::option::of(prop::sample::select(&WrittenMotion::ALL[..]));
    let group = (rate(), prop::option::of(fraction()), prop::option::of(1..=7u32), rules, motion);
    (any_scenario(), ends, group, 0..5u32).prop_map(|(mut road, ends, group, choice)| {
        if choice < 4 {
            let (inflow, meter, things) = ends;
            road = Scenario { inflow: Some(inflow), meter, ..road.with_things([road.things.clone(), things].concat()) };
        }
        if choice > 1 {
            let (group, group_p, group_vmax, group_rules, group_motion) = group;
            road = Scenario { group, group_p, group_vmax, group_rules, group_motion, ..road };
        }
        fitted(road)
    })
}

/// About a third are plain, and the others have more lanes, the ban or things.
pub fn any_scenario() -> impl Strategy<Value = Scenario> {
    let changes = (prop::option::of(3..=4u32), prop::bool::weighted(0.3), prop::collection::vec(any_thing(), 0..6));
    (any_plain_scenario(), prop::option::weighted(0.7, changes)).prop_map(|(plain, changes)| {
        let Some((lanes, truck_ban, things)) = changes else { return plain };
        let lanes = lanes.filter(|_| plain.rules != Rules::LaneSequential).unwrap_or(plain.lanes);
        fitted(Scenario { lanes, truck_ban, things, ..plain })
    })
}

pub fn any_plain_scenario() -> impl Strategy<Value = Scenario> {
    let choice = |names: &'static [&'static str]| prop::sample::select(names);
    let road = (
        choice(Rules::NAMES),
        prop_oneof![6 => 20..140u32, 1 => 10..20u32],
        prop_oneof![1 => Just(1), 7 => Just(2)],
        choice(&["random", "uniform", "jam"]),
        any::<u64>(),
    );
    let speeds = prop_oneof![Just((5, 3)), (1..=15u32, 1..=15u32)];
    let options = (choice(&["abdc", "abcd", "badc"]), any::<bool>(), prop::bool::weighted(0.2), 0..8u32);
    let fractions = (fraction(), fraction(), fraction(), prop::option::of(fraction()), fraction());
    (road, speeds, options, fractions).prop_map(|(road, (vmax, truck_vmax), options, fractions)| {
        let ((rules, length, lanes, start, seed), (order, forward, single_truck, anticipation_steps)) = (road, options);
        let (density, p, trucks, p0, p_stay) = fractions;
        let named = scenario(&format!("rules={rules}&start={start}&order={order}"));
        let p_change = 1.0 - p_stay;
        Scenario {
            density,
            p,
            trucks,
            length,
            lanes,
            vmax,
            truck_vmax,
            single_truck,
            p0,
            p_change,
            anticipation_steps,
            forward,
            seed,
            ..named
        }
    })
}

pub fn csv_part(with_header: bool) -> twolane::csv::Part<'static> {
    twolane::csv::Part { road_name: "A", with_header, columns: twolane::study::columns::Columns::OfPlainRing }
}
