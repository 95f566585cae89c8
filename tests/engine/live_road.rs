//! Rewinding, and the running averages of a watched road.

use twolane::live::LiveRoad;
use twolane::model::{HandEdit, Road, VehicleId};
use twolane::scenario::Scenario;

use crate::support::*;

fn run(live: &mut LiveRoad, steps: u32) {
    (0..steps).for_each(|_| live.step());
}

fn mean(live: &LiveRoad, metric: &str) -> f64 {
    live.readout().means.iter().find(|(name, _)| *name == metric).unwrap().1
}

#[test]
fn playing_on_after_a_rewind_repeats_the_future() {
    let (mut live, mut straight) = (LiveRoad::start(Scenario::opening()), Road::new(Scenario::opening()));
    run(&mut live, 2500);
    let at_2500 = live.readout();
    live.seek(1200);
    assert_eq!(live.now().road.step, 1200, "more than 1,000 steps are remembered");
    run(&mut live, 1300);
    assert_eq!(live.readout(), at_2500);
    run(&mut live, 100);
    (0..2600).for_each(|_| straight.step());
    assert_eq!(vehicles(&live.now().road), vehicles(&straight));
}

#[test]
fn an_edit_in_the_past_replaces_the_future() {
    let mut live = LiveRoad::start(Scenario::opening());
    run(&mut live, 100);
    let first_future = vehicles(&live.now().road);
    live.seek(50);
    live.edit(HandEdit::Brake(VehicleId(3))).unwrap();
    assert_eq!((live.readout().remembered, live.readout().edited), ((0, 50), true));
    run(&mut live, 50);
    assert_ne!(vehicles(&live.now().road), first_future);
    live.seek(49);
    assert!(!live.readout().edited);
}

#[test]
fn history_is_bounded_in_bytes() {
    let mut live = LiveRoad::start(scenario("length=100000&density=0.3&trucks=0.05"));
    run(&mut live, 60);
    assert!(live.history().bytes() <= 33 << 20);
    assert!((2..60).contains(&live.history().steps().count()));
}

#[test]
fn averages_drop_the_transient_and_restart_on_a_change() {
    let start = scenario("lanes=1&p=0&density=0.1&length=200&start=jam");
    let mut live = LiveRoad::start(start);
    run(&mut live, 20);
    assert!(!live.readout().settled);
    run(&mut live, 300);
    assert_eq!((mean(&live, "flow"), live.readout().settled), (0.5, true));
    live.retune(Scenario { vmax: 2, ..start });
    assert_eq!((live.readout().step, live.readout().averaged, live.readout().settled), (320, 0, false));
    run(&mut live, 3);
    assert_eq!(mean(&live, "flow"), 0.2);
    live.retune(Scenario { length: 300, ..start });
    assert_eq!(live.readout().step, 0);
}
