//! Detectors, as the page reads them.

use twolane::live::LiveRoad;
use twolane::model::Road;

use crate::support::*;

fn advanced(mut live: LiveRoad, steps: u32) -> LiveRoad {
    (0..steps).for_each(|_| live.step());
    live
}

#[test]
fn a_minute_has_counts_and_speeds_by_lane_and_kind() {
    let road = road("rules=none&length=30&limit=9:0-5&detector=0", "5.........5", "d");
    let live = advanced(LiveRoad::resume(&road), 130);
    let csv = twolane::csv::of_detectors(&live, csv_part(true));
    assert!(csv.lines().count() == 5 && csv.contains("\nA,0,120,0,0,6,,3,0.216666667,"));
    let reading = live.detectors().remove(0);
    assert_eq!((reading.thing, reading.cell, reading.current.steps), (1, 0, 10));
    assert_eq!(reading.minutes.iter().map(|minute| minute.end_step).collect::<Vec<_>>(), [60, 120]);
    let minute = &reading.minutes[1];
    let lanes: Vec<_> = minute.lanes.iter().map(|lane| (lane.cars, lane.trucks, lane.speed)).collect();
    assert_eq!(lanes, [(0, 6, Some(3.0)), (20, 0, Some(5.0))]);
    assert_near(minute.flow, 26.0 / 120.0, 1e-12);
    assert_near(minute.density.unwrap(), minute.flow / (118.0 / 26.0), 1e-12);
}

#[test]
fn a_detector_changes_nothing() {
    let future = |settings: &str| {
        let mut road = Road::new(scenario(&format!("rules=anticipation&length=300&trucks=0.1&{settings}")));
        (0..200).for_each(|_| road.step());
        vehicles(&road)
    };
    assert_eq!(future("detector=0,150"), future(""));
}

#[test]
fn readings_rewind_and_outlast_changes_that_leave_the_detector_alone() {
    let live = advanced(LiveRoad::start(scenario("length=200&detector=50,150")), 100);
    let earlier = live.detectors();
    let mut live = advanced(live, 100);
    live.seek(100);
    assert_eq!(live.detectors(), earlier);
    live.retune(scenario("length=200&density=0.3&detector=150,60")).unwrap();
    let now = live.detectors();
    assert!(now[0].minutes == earlier[1].minutes && now[1].minutes.is_empty());
    let much_later = advanced(live, 8000).detectors().remove(0).minutes;
    assert_eq!((much_later.len(), much_later[119].end_step), (120, 8100));
}
