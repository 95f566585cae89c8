//! Rewinding, and the running averages of a watched road.

use twolane::live::Session;
use twolane::model::{HandEdit, Road, VehicleId};
use twolane::scenario::Scenario;

use crate::support::*;

fn run(session: &mut Session, steps: u32) {
    (0..steps).for_each(|_| session.step());
}

fn mean(session: &Session, metric: &str) -> f64 {
    session.readout().means.iter().find(|(name, _)| *name == metric).unwrap().1
}

#[test]
fn playing_on_after_a_rewind_repeats_the_future() {
    let (mut session, mut straight) = (Session::start(Scenario::opening()), Road::new(Scenario::opening()));
    run(&mut session, 2500);
    let at_2500 = session.readout();
    session.seek(1200);
    assert_eq!(session.now().road.step, 1200, "more than 1,000 steps are remembered");
    run(&mut session, 1300);
    assert_eq!(session.readout(), at_2500);
    run(&mut session, 100);
    (0..2600).for_each(|_| straight.step());
    assert_eq!(vehicles(&session.now().road), vehicles(&straight));
}

#[test]
fn an_edit_in_the_past_replaces_the_future() {
    let mut session = Session::start(Scenario::opening());
    run(&mut session, 100);
    let first_future = vehicles(&session.now().road);
    session.seek(50);
    session.edit(HandEdit::Brake(VehicleId(3))).unwrap();
    assert_eq!((session.readout().remembered, session.readout().edited), ((0, 50), true));
    run(&mut session, 50);
    assert_ne!(vehicles(&session.now().road), first_future);
    session.seek(49);
    assert!(!session.readout().edited);
}

#[test]
fn history_is_bounded_in_bytes() {
    let mut session = Session::start(scenario("length=100000&density=0.3&trucks=0.05"));
    run(&mut session, 60);
    assert!(session.history().bytes() <= 33 << 20);
    assert!((2..60).contains(&session.history().steps().count()));
}

#[test]
fn averages_drop_the_transient_and_restart_on_a_change() {
    let start = scenario("lanes=1&p=0&density=0.1&length=200&start=jam");
    let mut session = Session::start(start);
    run(&mut session, 20);
    assert!(!session.readout().settled);
    run(&mut session, 300);
    assert_eq!((mean(&session, "flow"), session.readout().settled), (0.5, true));
    session.retune(Scenario { vmax: 2, ..start });
    assert_eq!((session.readout().step, session.readout().averaged, session.readout().settled), (320, 0, false));
    run(&mut session, 3);
    assert_eq!(mean(&session, "flow"), 0.2);
    session.retune(Scenario { length: 300, ..start });
    assert_eq!(session.readout().step, 0);
}
