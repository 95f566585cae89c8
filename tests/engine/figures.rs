//! What each figure's caption claims, read from that figure's own curves.
//!
//! To be quick, the curves have only the densities that a claim is about, each from its first run of full length.

use std::ops::RangeInclusive;

use twolane::csv;
use twolane::english::curve_label;
use twolane::study::catalogue::{FIGURES, Figure, Plan};
use twolane::study::chart::{Chart, Sample};
use twolane::study::{Rounds, Study};

struct Curves(Vec<Chart>);

fn figure(name: &str, densities: &[f64]) -> Curves {
    let figure = Figure::named(name).unwrap();
    let Plan::Refined(panels) = figure.plan(&figure.scenario()).unwrap() else { panic!("not against density") };
    let mut study = Study::new(panels).only_at(densities);
    for (position, job) in study.next_round().iter().enumerate() {
        study.record(position, job.run());
    }
    assert!(csv::of_charts(&study.charts()).is_ascii());
    Curves(study.charts())
}

/// Only at some places on its x axis, where it is run as the page runs it, up to two full repeats.
fn varied_figure(name: &str, places: &[f64]) -> Curves {
    let figure = Figure::named(name).unwrap();
    let Plan::Varied(plan) = figure.plan(&figure.scenario()).unwrap() else { panic!("against density") };
    let mut study = plan.only_at(places);
    for _draft_and_full in 0..2 {
        for (position, job) in study.next_round().iter().enumerate() {
            study.record(position, job.run());
        }
    }
    assert!(csv::of_charts(&study.charts()).is_ascii());
    Curves(study.charts())
}

impl Curves {
    fn of(&self, panel: usize, label: &str) -> &[Sample] {
        &self.0[panel].curves.iter().find(|curve| curve_label(curve) == label).expect(label).samples
    }

    fn at(&self, panel: usize, label: &str, x: f64) -> f64 {
        self.of(panel, label).iter().find(|sample| (sample.x - x).abs() < 0.0005).unwrap().y
    }

    fn within(&self, panel: usize, label: &str, range: RangeInclusive<f64>) -> impl Iterator<Item = &Sample> {
        self.of(panel, label).iter().filter(move |sample| range.contains(&sample.x))
    }

    fn peak(&self, panel: usize, label: &str) -> Sample {
        *self.of(panel, label).iter().max_by(|a, b| a.y.total_cmp(&b.y)).unwrap()
    }

    fn mean(&self, panel: usize, label: &str, range: RangeInclusive<f64>) -> f64 {
        let values: Vec<f64> = self.within(panel, label, range).map(|sample| sample.y).collect();
        values.iter().sum::<f64>() / values.len() as f64
    }

    /// The share of the first curve's flow that the second lacks.
    fn loss(&self, panel: usize, label: &str, density: f64) -> f64 {
        1.0 - self.at(panel, label, density) / self.at(panel, "all cars", density)
    }

    fn longest_wait(&self, label: &str) -> f64 {
        self.of(0, label).last().unwrap().x
    }
}

#[test]
fn there_are_the_papers_fourteen_and_nine_more() {
    assert!(FIGURES.iter().filter_map(|figure| figure.number).eq(1..=14) && FIGURES.len() == 23);
    assert!(FIGURES.iter().enumerate().all(|(position, figure)| figure.id as usize == position));
}

#[test]
fn two_lanes() {
    let it = figure("two-lanes", &[0.03, 0.08, 0.1, 0.12, 0.14, 0.16, 0.18]);
    assert!((1.02..1.15).contains(&(it.peak(0, "two lanes").y / it.peak(0, "one lane").y)));
    let light = || it.within(1, "p = 0.05", 0.03..=0.19);
    let peak = light().filter(|sample| sample.x < 0.15).max_by(|a, b| a.y.total_cmp(&b.y)).unwrap();
    let dip = light().filter(|sample| sample.x > peak.x).min_by(|a, b| a.y.total_cmp(&b.y)).unwrap();
    assert!((peak.x - 0.09).abs() < 0.015 && (dip.x - 0.15).abs() < 0.015, "{peak:?} {dip:?}");
    assert!(dip.y < peak.y / 3.0, "{peak:?} {dip:?}");
}

#[test]
fn plug() {
    let it = figure("plug", &[]);
    assert_eq!(it.of(0, "5 behind + 1 alongside + 5 ahead = 11 empty cells").len(), 2);
    let [rear, front] = it.of(1, "trucks") else { panic!("two trucks") };
    assert_eq!((front.x - rear.x, it.of(1, "still a plug 9 cells apart; at 10 it opens").len()), (9.0, 2));
}

#[test]
fn overtaking() {
    let it = figure("overtaking", &[0.02, 0.04, 0.07, 0.1, 0.3]);
    let rarest = it.within(0, "p = 0.4", 0.02..=0.5).min_by(|a, b| a.y.total_cmp(&b.y)).unwrap();
    assert!((0.06..0.1).contains(&rarest.x) && it.at(0, "p = 0.4", 0.3) > 0.5, "{rarest:?}");
}

#[test]
fn trucks() {
    let it = figure("trucks", &[0.07, 0.1, 0.3]);
    let [cars, mixed, trucks] = ["all cars", "5 % trucks", "all trucks"].map(|label| it.at(0, label, 0.1));
    assert!(mixed - trucks < (cars - trucks) / 3.0 && it.loss(0, "5 % trucks", 0.07) > 0.1);
    assert!(it.loss(0, "5 % trucks", 0.3).abs() < 0.01);
}

#[test]
fn profiles() {
    let it = figure("profiles", &[0.08, 0.1]);
    for (panel, behind) in [(0, -600.0..=-40.0), (1, -200.0..=-40.0)] {
        let [own, other] = ["the truck's lane", "the other lane"].map(|lane| it.mean(panel, lane, behind.clone()));
        let ahead = it.mean(panel, "the other lane", 200.0..=1000.0);
        assert!((own / other - 1.0).abs() < 0.2 && other > 1.3 * ahead, "{own} {other} {ahead}");
    }
}

#[test]
fn lane_changes() {
    let it = figure("lane-changes", &[0.01, 0.02, 0.3]);
    assert!(it.at(0, "5 % trucks", 0.02) > 2.0 * it.at(0, "all cars", 0.02));
    let past_a_truck = |density: f64| it.at(1, "5 % trucks, a car past a truck", density);
    assert!(past_a_truck(0.01) > 0.5 && past_a_truck(0.3) < 0.1 && it.at(1, "5 % trucks", 0.3) > 0.5);
}

#[test]
fn single_truck() {
    let it = figure("single-truck", &[0.05, 0.08, 0.12]);
    let slope = (it.at(0, "one truck", 0.12) - it.at(0, "one truck", 0.08)) / 0.04;
    assert!(it.loss(0, "one truck", 0.05) < 0.005 && (slope - 2.875).abs() < 0.15, "{slope}");
}

#[test]
fn waiting_times() {
    let it = figure("waiting-times", &[0.04, 0.08]);
    assert!(it.longest_wait("density 0.08") > 5.0 * it.longest_wait("density 0.04"));
    assert!(it.at(1, "one truck", 0.04) < 10.0 && it.at(1, "one truck", 0.08) > 100.0);
}

#[test]
fn asymmetric() {
    let it = figure("asymmetric", &[0.03, 0.09, 0.3]);
    let [light, peak, dense] = [0.03, 0.09, 0.3].map(|density| it.loss(0, "5 % trucks", density));
    assert!(peak > 2.0 * light && peak > 10.0 * dense.abs(), "{light} {peak} {dense}");
    assert!(it.peak(1, "vehicles on the left").y < 0.5);
}

#[test]
fn sequential() {
    let it = figure("sequential", &[0.14, 0.16, 0.18, 0.2, 0.3]);
    assert!(
        it.peak(0, "two lanes").y > 0.75
            && (1.25..1.4).contains(&(it.peak(0, "two lanes").y / it.peak(0, "one lane").y))
    );
    assert!(
        it.peak(1, "all changes").y > 0.05 && it.peak(1, "ping-pong changes").y > 0.1 * it.peak(1, "all changes").y
    );
}

#[test]
fn sequential_single_truck() {
    let it = figure("sequential-single-truck", &[0.06, 0.1, 0.18, 0.4]);
    assert!([0.06, 0.1, 0.4].iter().all(|&density| it.loss(0, "one truck", density) < 0.01));
    assert!((0.01..0.1).contains(&it.loss(0, "one truck", 0.18)));
}

#[test]
fn sequential_waiting_times() {
    let it = figure("sequential-waiting-times", &[0.12, 0.2]);
    let symmetric = it.longest_wait("symmetric, density 0.12");
    assert!(["density 0.12", "density 0.2"].iter().all(|label| 3.0 * it.longest_wait(label) < symmetric));
}

#[test]
fn sequential_trucks() {
    let it = figure("sequential-trucks", &[0.08]);
    assert!(it.loss(0, "5 % trucks", 0.08) < 0.06 && it.loss(0, "one lane, 5 % trucks", 0.08) > 0.4);
    assert!(it.at(1, "5 % trucks", 0.08) > 2.0 * it.at(1, "all cars", 0.08));
}

#[test]
fn anticipation() {
    let it = figure("anticipation", &[0.05, 0.08, 0.1, 0.12, 0.6]);
    assert!(it.peak(0, "anticipation").y > 1.05 * it.peak(0, "basic model").y);
    assert!(
        [0.05, 0.6]
            .iter()
            .all(|&density| (it.at(0, "anticipation", density) - it.at(0, "basic model", density)).abs() < 0.01)
    );
    assert!(it.loss(1, "5 % trucks", 0.08) < 0.08 && it.loss(1, "all trucks", 0.08) > 0.4);
}

#[test]
fn lane_inversion() {
    let it = figure("lane-inversion", &[0.06, 0.1, 0.3]);
    assert!(it.at(0, "lane inversion", 0.06) > 0.6 && it.peak(0, "keep right").y < 0.5);
}

#[test]
fn hysteresis() {
    let it = figure("hysteresis", &[0.1, 0.25]);
    assert!(it.at(0, "even start", 0.1) > 2.0 * it.at(0, "start as a jam", 0.1));
    assert!(
        (it.at(0, "even start", 0.25) - it.at(0, "start as a jam", 0.25)).abs() < 0.02,
        "the upper branch has ended"
    );
}

#[test]
fn truck_ban() {
    let it = figure("truck-ban", &[0.1, 0.2, 0.4]);
    let gain = |panel: usize, density: f64| it.at(panel, "truck ban", density) / it.at(panel, "no ban", density) - 1.0;
    let [flow, cars, trucks] = [0, 1, 2];
    assert!(gain(flow, 0.1) > 0.25 && gain(cars, 0.1) > 0.25 && gain(trucks, 0.1) > 0.0, "in light traffic all gain");
    assert!(gain(cars, 0.2) < 0.05 && gain(trucks, 0.2) < -0.05, "in dense traffic the trucks pay");
    assert!(gain(flow, 0.4).abs() < 0.01);
}

#[test]
fn third_lane() {
    let it = figure("third-lane", &[0.06, 0.12]);
    let loss = |lanes: &str, density: f64| it.at(1, lanes, density);
    assert!(loss("three lanes", 0.06) < loss("two lanes", 0.06) / 2.0, "it helps light traffic");
    assert!(loss("three lanes", 0.12) > 0.25 && loss("four lanes", 0.12) > 0.2, "but plugs come back");
    assert!(it.at(0, "three lanes", 0.12) < 1.1 * it.at(0, "two lanes", 0.12));
}

#[test]
fn bottleneck() {
    let it = figure("bottleneck", &[0.03, 0.14, 0.2, 0.3]);
    let spread = |label: &str| {
        let flows = [0.14, 0.2, 0.3].map(|density| it.at(0, label, density));
        it.peak(0, label).y / flows.into_iter().fold(f64::INFINITY, f64::min) - 1.0
    };
    assert!(spread("closure") < 0.03 && spread("limit") < 0.03 && spread("open road") > 0.15);
    assert!(it.peak(0, "closure").y < 0.55 * it.peak(0, "open road").y);
    assert!(it.at(0, "closure", 0.03) > 0.99 * it.at(0, "open road", 0.03));
}

#[test]
fn open_road() {
    let it = varied_figure("open-road", &[0.1, 0.35, 200.0, 1000.0]);
    let trip = |label: &str, inflow: f64| it.at(1, label, inflow);
    assert!(it.at(0, "15 % trucks", 0.35) > 1.0 && it.at(0, "15 % trucks", 0.35) > 3.0 * it.at(0, "15 % trucks", 0.1));
    assert!(trip("15 % trucks", 0.35) > 1.3 * trip("15 % trucks", 0.1));
    assert!(trip("all cars", 0.35) < 1.02 * trip("all cars", 0.1));
    assert!(["inflow 0.35", "inflow 0.15"].iter().all(|label| it.at(2, label, 1000.0) > 1.8 * it.at(2, label, 200.0)));
}

#[test]
fn ramp() {
    let it = varied_figure("ramp", &[0.3, 0.425, 0.45, 0.0, 10.0]);
    let kept = |label: &str, inflow: f64| it.at(0, label, inflow) / it.at(0, "no ramp", inflow);
    assert!(kept("no meter", 0.3) > 0.95 && kept("no meter", 0.45) < 0.6 && kept("meter 10", 0.45) > 0.85);
    assert!(it.at(2, "no meter", 0.45) < 1.02 * it.at(2, "no meter", 0.425), "no more gets out");
    let [trip, wait] =
        ["trip_with_wait", "ramp_line_time"].map(|label| [0.0, 10.0].map(|meter| it.at(1, label, meter)));
    assert!(trip[1] < trip[0] / 2.0 && wait[0] < 1.0 && wait[1] > 5.0 * trip[0], "{trip:?} {wait:?}");
}

#[test]
fn self_driving() {
    let it = varied_figure("self-driving", &[0.0, 0.8, 1.0]);
    let stops_left = |label: &str, share: f64| it.at(0, label, share) / it.at(0, label, 0.0);
    assert!(stops_left("all cars", 0.8) < 0.02 && it.at(1, "all cars", 1.0) == 5.0);
    assert!(stops_left("10 % trucks", 0.8) > 0.35 && stops_left("10 % trucks", 1.0) < 0.2);
    assert!(it.at(1, "10 % trucks", 1.0) < 3.3, "the trucks do 2.7");
}

#[test]
fn weaving() {
    let it = varied_figure("weaving", &[0.0, 0.1, 0.3, 0.6, 1.0]);
    let [crowded, among_trucks] = [0, 1];
    let gain =
        |panel: usize, label: &str, share: f64| it.at(panel, label, share) / it.at(panel, "car_speed", 0.0) - 1.0;
    for (panel, share) in [crowded, among_trucks].into_iter().flat_map(|panel| [0.1, 0.3, 0.6].map(|it| (panel, it))) {
        assert!(gain(panel, "group_speed", share) > gain(panel, "others_speed", share) + 0.03, "{panel} {share}");
    }
    assert!(it.of(crowded, "car_speed").windows(2).all(|pair| pair[1].y < pair[0].y));
    assert!(gain(crowded, "group_speed", 0.3) > 0.01 && gain(crowded, "group_speed", 0.6) < -0.01);
    assert!(gain(crowded, "car_speed", 1.0) < -0.05);
    assert!(gain(among_trucks, "car_speed", 1.0) > 0.2 && gain(among_trucks, "others_speed", 0.6) > 0.05);
}

#[test]
fn a_point_of_a_varied_figure_keeps_its_own_road() {
    let it = varied_figure("ramp", &[7.0]);
    let curve = &it.0[1].curves[0];
    assert_eq!((curve.samples[0].x, curve.points[0].scenario.meter), (7.0, 7));
}
