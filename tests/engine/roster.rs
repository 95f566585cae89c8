//! Nothing is inherited through a reused id.

use twolane::measure::tally::{Count, Tally};
use twolane::measure::{Meter, Probe};
use twolane::model::{HandEdit, PerVehicle, Road, RoadState, VehicleId};
use twolane::scenario::DriverKind;

use crate::support::*;

fn replaced(road: &RoadState, id: VehicleId) -> RoadState {
    let old = road.find(id).unwrap();
    let without = road.edited(HandEdit::Remove { id }).unwrap();
    let with = without.edited(HandEdit::Add { lane: old.lane, cell: old.cell, kind: DriverKind::Car }).unwrap();
    assert_eq!(with.find(id).unwrap().cell, old.cell);
    with
}

#[test]
fn a_newcomer_starts_afresh_and_the_others_are_remembered() {
    let road = road("", "", "1..1..1");
    let mut memory = PerVehicle::<u32>::default();
    memory.follow(road.roster());
    memory.values_mut().for_each(|value| *value = 7);
    let [first, second] = [0, 1].map(|id| road.roster().track(VehicleId(id)));
    let later = replaced(&road, second.id);
    memory.follow(later.roster());
    assert_eq!(memory.values().copied().collect::<Vec<_>>(), [7, 0, 7]);
    assert!(later.roster().still_has(first) && !later.roster().still_has(second));
    memory[second.id] = 8;
    memory.follow(later.roster());
    assert_eq!(memory[second.id], 8);
}

#[test]
fn a_newcomer_does_not_finish_the_wait_of_the_car_that_it_replaces() {
    let mut road = road("rules=none", "", "3...d");
    let (mut meter, mut tally) = (Meter::new(&[Probe::Waits]), Tally::default());
    for step in 0..10 {
        if step == 5 {
            road = Road::resume(&replaced(&road, VehicleId(0)));
        }
        road.step();
        meter.observe(&road, &mut tally);
    }
    assert_eq!((meter.distributions.waits.interrupted.total(), tally[Count::WaitsEnded]), (1, 1));
}
