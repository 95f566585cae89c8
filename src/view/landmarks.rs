//! The truck and the jam that the space-time diagram points out, and what is true of each at that very point.

use serde::Serialize;

use super::Point;
use super::queues::QueueHead;
use super::space_time::SpaceTimeLayout;
use crate::live::{History, Snapshot};
use crate::model::{RoadState, Vehicle, VehicleId};
use crate::scenario::Thing;

/// A jam worth pointing at has this many cars that stand or crawl, within `JAM_CELLS`.
const JAM_CARS: usize = 3;
const JAM_CELLS: u32 = 6;
/// A jam creeps back if, this many steps later, its place is free and cars stand a little behind it.
const CREEPING_STEPS: u32 = 5;
/// It must do that so many times over. A jam that is gone sooner is only a speck in the picture.
const CREEPING_STAGES: u32 = 3;
/// In pixels across for each pixel down.
const VISIBLE_LEAN: f64 = 0.25;
const CLEAR_CELLS: u32 = 25;
/// Among more trucks than this, no track stands out.
const MOST_TRUCKS: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Sight {
    MovingTruck,
    StandingTruck,
    /// It moves too slowly for its streak to lean.
    Jam,
    CreepingJam,
    QueueAtThing {
        thing: Thing,
    },
    QueueAtBreakdown,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Landmark {
    pub at: Point,
    pub sight: Sight,
}

/// A vehicle as it was in one step.
#[derive(Clone, Copy)]
struct Event {
    step: u64,
    vehicle: Vehicle,
    sight: Sight,
}

/// Where most crawl, and no tenth of the road is free of them, no streak stands out. `slow` is sorted by cell.
fn crawls_all_along(road: &RoadState, slow: &[Vehicle]) -> bool {
    let mut neighbours = slow.iter().zip(slow.iter().cycle().skip(1));
    3 * slow.len() >= 2 * road.vehicle_count()
        && neighbours.all(|(rear, front)| 10 * road.distance(rear.cell, front.cell) < road.scenario.length)
}

impl SpaceTimeLayout {
    fn shown_in(&self, road: &RoadState) -> impl Iterator<Item = Vehicle> {
        self.vehicles(road).map(|(vehicle, _)| vehicle)
    }

    /// A place on the track of `truck`, or else of any truck.
    fn truck_in(&self, road: &RoadState, truck: Option<VehicleId>) -> Option<Event> {
        let trucks = self.shown_in(road).filter(|it| it.is_truck() && self.point_of(road, it.cell).is_some());
        let vehicle = trucks.max_by_key(|it| Some(it.id) == truck)?;
        let sight = if vehicle.speed == 0 { Sight::StandingTruck } else { Sight::MovingTruck };
        Some(Event { step: road.step, vehicle, sight })
    }

    /// The standing car with the most crawling ones just behind it, if they make a jam.
    fn jammed_car(&self, road: &RoadState) -> Option<Vehicle> {
        let mut slow: Vec<Vehicle> = self.shown_in(road).filter(|it| !it.is_truck() && it.speed <= 1).collect();
        slow.sort_by_key(|vehicle| vehicle.cell);
        let size =
            |index: usize| slow[..=index].iter().rev().take_while(|it| slow[index].cell - it.cell <= JAM_CELLS).count();
        // Beside a truck's track, the pointer could mean either.
        let trucks: Vec<Vehicle> = self.shown_in(road).filter(|it| it.is_truck() && it.speed > 1).collect();
        let is_clear = |cell: u32| trucks.iter().take(MOST_TRUCKS).all(|it| road.distance(cell, it.cell) > CLEAR_CELLS);
        let standing = (0..slow.len()).filter(|&index| slow[index].speed == 0 && is_clear(slow[index].cell));
        let best = standing.max_by_key(|&index| size(index))?;
        (size(best) >= JAM_CARS && road.step > 10 && !crawls_all_along(road, &slow)).then(|| slow[best])
    }

    fn jam_in(&self, history: &History, snapshot: &Snapshot) -> Option<Event> {
        let road = &snapshot.road;
        let vehicle = self.jammed_car(road)?;
        let crept_on = |front: u32, stage: u32| {
            let later =
                history.past().rev().find(|it| it.road.step == road.step + u64::from(stage * CREEPING_STEPS))?;
            let standing = self.shown_in(&later.road).filter(|it| it.speed == 0 && it.lane == vehicle.lane);
            let nearest = standing.min_by_key(|it| road.distance(it.cell, front))?.cell;
            (1..=2 * CREEPING_STEPS).contains(&road.distance(nearest, front)).then_some(nearest)
        };
        let sight = match snapshot.queue_at(vehicle.cell).map(|queue| queue.head) {
            Some(QueueHead::Thing { index }) => Sight::QueueAtThing { thing: *road.scenario.things.get(index)? },
            Some(QueueHead::Breakdown { .. }) => Sight::QueueAtBreakdown,
            // Merging keeps a jam in its place.
            _ if road.scenario.is_on_a_ramp(vehicle.cell)
                || road.scenario.is_on_a_ramp(vehicle.cell.saturating_sub(JAM_CELLS)) =>
            {
                return None;
            }
            _ => {
                let retreat = road.distance((1..=CREEPING_STAGES).try_fold(vehicle.cell, crept_on)?, vehicle.cell);
                let across = f64::from(retreat) * self.area.width / f64::from(road.scenario.length);
                let down = f64::from(CREEPING_STAGES * CREEPING_STEPS) * self.row_height;
                if across >= VISIBLE_LEAN * down { Sight::CreepingJam } else { Sight::Jam }
            }
        };
        Some(Event { step: road.step, vehicle, sight })
    }
}

/// Each stays pointed at until it has scrolled away, or is no longer in the picture.
#[derive(Default)]
pub struct Landmarks {
    truck: Option<Event>,
    jam: Option<Event>,
}

impl Landmarks {
    /// Returns the truck and the jam, where they are now.
    pub fn update(
        &mut self,
        history: &History,
        layout: &SpaceTimeLayout,
        truck: Option<VehicleId>,
    ) -> [Option<Landmark>; 2] {
        let now = history.now().road.step;
        let margin = (layout.rows as u64 / 8).max((CREEPING_STAGES * CREEPING_STEPS).into());
        // After a rewind, the past may have gone another way.
        let is_shown = |&Event { step, vehicle, .. }: &Event| {
            (layout.first_step + margin.min(layout.first_step)..=now).contains(&step)
                && layout.lane.is_none_or(|lane| lane == vehicle.lane)
                && history
                    .at(step)
                    .is_some_and(|then| then.road.vehicle_at(vehicle.lane, vehicle.cell) == Some(vehicle))
        };
        // Some rows above the newest, where a label has room.
        let recent = now.checked_sub(margin).filter(|&step| step >= margin.max(layout.first_step));
        let recent = recent.and_then(|step| history.at(step));
        self.truck = self.truck.filter(is_shown).or_else(|| layout.truck_in(&recent?.road, truck));
        self.jam = self.jam.filter(is_shown).or_else(|| layout.jam_in(history, recent?));
        [self.truck, self.jam].map(|event| {
            let Event { step, vehicle, sight } = event?;
            Some(Landmark { at: layout.point_of(&history.at(step)?.road, vehicle.cell)?, sight })
        })
    }
}
