//! Compare's table, the ranking, the map of the loss and the race, on open roads and with a group.

use twolane::csv;
use twolane::live::{Leg, LiveRoad};
use twolane::measure::metric::Metric;
use twolane::model::Road;
use twolane::run::Job;
use twolane::scenario::link::Link;
use twolane::scenario::{DriverKind, Rules, Scenario};
use twolane::study::chart::{Chart, Quantity, Sample};
use twolane::study::comparison::{self, Verdict};
use twolane::study::loss_map::{INFLOWS, loss_map};
use twolane::study::ranking::{ranking, standings_of_all};
use twolane::study::{Rounds, Study};

use crate::support::*;

fn completed(mut study: impl Rounds) -> Vec<Chart> {
    study.complete(|jobs, _| jobs.iter().map(Job::run).collect());
    study.charts()
}

fn position_of(charts: &[Chart], metric: Metric) -> usize {
    charts.iter().position(|chart| chart.y.quantity == Quantity::Metric(metric)).unwrap()
}

fn column(charts: &[Chart], metric: Metric) -> Vec<Sample> {
    charts[position_of(charts, metric)].curves.iter().map(|curve| curve.samples[0]).collect()
}

#[test]
fn open_roads_tie_in_flow_and_differ_in_the_trip() {
    let roads = ["symmetric", "anticipation"].map(|rules| format!("rules={rules}&inflow=0.25&trucks=0.1&length=200"));
    let charts = completed(Study::brisk(comparison::panels(&roads.map(|text| scenario(&text)))));
    let Verdict { flow, trip, outflow, .. } = Verdict::of(&charts).unwrap();
    let trip = trip.unwrap();
    assert_eq!([flow.is_clear, outflow.unwrap().is_clear, trip.is_clear], [false, false, true]);
    assert_eq!((trip.lowest, trip.tied_with), (1, None));
    let parts = [Metric::TripTime, Metric::LineTime].map(|metric| column(&charts, metric)[1].y);
    assert_near(trip.low, parts[0] + parts[1], 1e-9);
}

#[test]
fn the_wait_at_a_ramp_counts_against_the_quicker_trip_that_it_buys() {
    let [free, metered] =
        [0, 6].map(|meter| measure(&format!("inflow=0.4&ramp=0.16:30-40&p=0.1&length=60&meter={meter}")));
    assert!(metered.get("trip_with_wait") < free.get("trip_with_wait"));
    assert!(metered.get("trip_with_all_waits") > free.get("trip_with_all_waits") + 5.0);
}

#[test]
fn a_rule_whose_line_grows_comes_last_however_short_its_trips_still_are() {
    let road = scenario(
        "inflow=0.4&ramp=0.3:30-32&p=0&length=50&to_left=false&to_right=gap_other >= v and gap_back >= v_back",
    );
    let mut study = ranking(&road, &[Rules::Custom, Rules::Symmetric]);
    run_round(&mut study);
    let mut charts = study.charts();
    let trips = position_of(&charts, Metric::TripWithAllWaits);
    let crowding = &mut charts[trips].curves[0].samples[0];
    assert!(crowding.overload.at_ramps);
    *crowding = Sample { y: 1.0, error: Some(0.0), ..*crowding };
    let groups = &standings_of_all(&charts)[trips].groups;
    assert_eq!(groups.iter().map(|group| group.members.clone()).collect::<Vec<_>>(), [[1], [0]]);
}

#[test]
fn where_all_lines_grow_the_slowest_growth_wins() {
    let charts = completed(ranking(&scenario("inflow=0.9&length=40"), &[Rules::Symmetric, Rules::Sequential]));
    let growth = column(&charts, Metric::LineGrowth);
    assert!(growth.iter().all(|it| it.overload.at_start) && growth[1].y < growth[0].y);
    let groups = &standings_of_all(&charts)[position_of(&charts, Metric::TripWithWait)].groups;
    assert_eq!(groups.iter().map(|group| group.members.clone()).collect::<Vec<_>>(), [[1], [0]]);
}

#[test]
fn how_an_open_road_starts_plays_no_part_in_its_studies() {
    let first_jobs = |density: f64| {
        let road = scenario("inflow=0.3&trucks=0.1&length=100").with_density(density);
        let mut table = Study::brisk(comparison::panels(std::slice::from_ref(&road)));
        [table.next_round(), ranking(&road, Rules::ALL).next_round(), loss_map(&road).next_round()]
    };
    assert_eq!(first_jobs(0.0), first_jobs(0.7));
}

#[test]
fn the_ranking_keeps_the_group_as_it_is_and_leaves_out_what_cannot_mix_with_it() {
    let road = scenario("length=50&group=0.3&group_rules=custom&group_motion=anticipating&to_left=gap < 2");
    let curves = ranking(&road, Rules::ALL).charts().remove(0).curves;
    let is_ranked = |rules: &Rules| curves.iter().any(|curve| curve.scenario.rules == *rules);
    let left_out: Vec<Rules> = Rules::ALL.iter().copied().filter(|rules| !is_ranked(rules)).collect();
    assert_eq!(left_out, [Rules::Sequential, Rules::LaneSequential, Rules::TemporaryAnticipation]);
    assert!(curves.iter().all(|it| it.scenario.written_rule_of(DriverKind::Member, true).text() == "gap < 2"));
}

#[test]
fn the_map_of_an_open_road_goes_over_its_arrivals() {
    let mut study = loss_map(&scenario("inflow=0.3&length=60"));
    run_round(&mut study);
    let charts = study.charts();
    let samples = &charts[0].curves[4].samples;
    let expected = [0, 4, 8, 12].map(|position| (INFLOWS[position], position == 12));
    assert_eq!(samples.iter().map(|it| (it.x, it.overload.at_start)).collect::<Vec<_>>(), expected);
    let table = csv::of_charts(&charts);
    let rows: Vec<Vec<&str>> = table.lines().map(|line| line.split(',').collect()).collect();
    let cell = |name: &str| rows[2][rows[0].iter().position(|it| *it == name).unwrap()];
    assert_eq!(["x_name", "y_name", "inflow", "density"].map(cell), ["inflow", "trip_loss", "0.2083", "0"]);
}

#[test]
fn compare_opens_on_rule_sets_that_can_share_the_road_with_its_group() {
    let link = Link::parse("view=compare&rules=sequential&group=0.2&group_rules=sequential", Scenario::default());
    assert!(link.unwrap().roads().unwrap().iter().all(|road| road.rules == Rules::Sequential));
}

fn after(settings: &str, steps: u64) -> LiveRoad {
    let mut live = LiveRoad::start(scenario(settings));
    (0..steps).for_each(|_| live.step());
    live
}

#[test]
fn a_journey_lasts_from_a_cars_arrival_until_it_leaves() {
    for rules in ["symmetric", "anticipation", "sequential", "lane-sequential"] {
        let settings = format!("rules={rules}&inflow=0.95&trucks=0.2&length=80");
        // The same car, found by the model's own events.
        let mut road = Road::new(scenario(&settings));
        let arrived = |road: &Road| road.start_lines()[1].entered + road.start_lines()[1].waiting;
        (0..100).for_each(|_| road.step());
        let place = arrived(&road) + 2;
        let kind = road.kinds_to_come(1).nth(2).unwrap();
        let mut run_until = |is_over: &dyn Fn(&Road) -> bool| {
            while !is_over(&road) {
                road.step();
            }
            road.clone()
        };
        let arrival = run_until(&|road| arrived(road) > place).step;
        let entry = run_until(&|road| road.start_lines()[1].entered > place);
        let car = *entry.turnover().entries.iter().find(|it| it.lane == 1).unwrap();
        let end = run_until(&|road| road.turnover().departures.iter().any(|it| it.vehicle.id == car.id)).step;
        assert!(car.kind == kind && entry.step > arrival, "{rules}");

        let mut live = after(&settings, 110);
        live.follow_arrival(100, 1, 2);
        (0..400).for_each(|_| live.step());
        let journey = live.now().journey.unwrap();
        assert_eq!((journey.leg, journey.steps, journey.leg_since), (Leg::AtTheEnd, end - arrival, end), "{rules}");
        live.seek(entry.step - 1);
        assert_eq!(live.now().journey.map(|it| (it.leg, it.ahead)), Some((Leg::InLine, 0)));
        live.step();
        assert_eq!(live.now().trip.map(|trip| trip.id), Some(car.id));
    }
}

#[test]
fn a_journey_can_end_at_an_exit_and_is_one_lap_of_a_ring() {
    let ending = |settings: &str| {
        let mut live = after(settings, 100);
        live.follow_arrival(0, 0, 0);
        live.now().journey.map(|it| (it.leg, it.steps)).unwrap()
    };
    assert_eq!(ending("inflow=1&lanes=1&p=0&length=100&exit=1:50"), (Leg::TookAnExit, 10));
    assert_eq!(ending("inflow=1&lanes=1&p=0&length=100&exit=1:2"), (Leg::TookAnExit, 0));
    assert_eq!(ending("density=0.05&start=uniform&p=0&length=100"), (Leg::AtTheEnd, 20));
}
