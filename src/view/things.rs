//! Where the things on the road lie in the three pictures. The page paints them there.

use serde::Serialize;

use super::outside::entrances;
use super::slips::{SLIP_LANE, Slip};
use super::space_time::SpaceTimeLayout;
use super::{Point, Rect, close_up, ring};
use crate::model::RoadState;
use crate::scenario::Thing;

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct ThingMark<Place> {
    /// Among the scenario's things.
    pub index: usize,
    pub thing: Thing,
    /// Of a light, or of a ramp's meter.
    pub is_red: bool,
    pub place: Place,
}

/// A piece of the ring, with angles as a canvas counts them.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Sector {
    pub from: f64,
    pub to: f64,
    pub inner: f64,
    pub outer: f64,
}

/// A point of a picture, as a place for a thing.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Spot {
    /// The nearest lane and cell.
    pub lane: usize,
    pub cell: u32,
    /// Signs stand beside the road.
    pub is_on_road: bool,
    /// The ramp or exit whose slip road it is on, among the scenario's things.
    pub slip: Option<usize>,
    pub cells_per_pixel: f64,
}

fn slip_at(slips: &[Slip], position: f64, lane: f64) -> Option<usize> {
    let is_under = |slip: &&Slip| slip.extent().contains(&position) && (slip.lane_at(position) - lane).abs() < 0.5;
    slips.iter().filter(|_| lane < -0.5).find(is_under).map(|slip| slip.index)
}

/// Whether the thing at `index` shows red to the coming move.
pub(super) fn is_red(road: &RoadState, index: usize) -> bool {
    match road.scenario.things[index] {
        Thing::Ramp { .. } => {
            entrances(road).any(|it| it.ramp.is_some_and(|ramp| ramp.index == index) && road.meter_holds(it.line))
        }
        thing => thing.is_red_at(road.step),
    }
}

pub(super) fn marks<Place, Places: IntoIterator<Item = Place>>(
    road: &RoadState,
    places_of: impl Fn(Thing) -> Places,
) -> Vec<ThingMark<Place>> {
    let things = road.scenario.things.iter().copied().enumerate();
    let of_thing = |(index, thing): (usize, Thing)| {
        let is_red = is_red(road, index);
        places_of(thing).into_iter().map(move |place| ThingMark { index, thing, is_red, place })
    };
    things.flat_map(of_thing).collect()
}

/// The first of the lanes that a thing covers, and how many.
fn lanes_of(thing: Thing, all: f64) -> (f64, f64) {
    match thing {
        Thing::Closure { lane, .. } => (lane.into(), 1.0),
        Thing::Ramp { .. } | Thing::Exit { .. } => (SLIP_LANE, 1.0),
        _ => (0.0, all),
    }
}

impl close_up::Layout {
    /// A long thing can show at both ends of the view.
    pub fn thing_marks(&self, road: &RoadState) -> Vec<ThingMark<Rect>> {
        marks(road, |thing| {
            let cells = thing.cells();
            let (first, lanes) = lanes_of(thing, self.lanes);
            let y = self.y(first + lanes - 0.5);
            let height = lanes * self.lane_height();
            let behind = f64::from(road.course().cells_in(cells) - 1);
            self.areas(cells.to.into(), behind).map(move |area| Rect { y, height, ..area })
        })
    }

    pub fn spot_at(&self, point: Point, slips: &[Slip]) -> Spot {
        let close_up::Place { lane, cell, .. } = self.place_at(point, &[]);
        let slip = slip_at(slips, self.position_at(point.x), self.lane_at(point.y));
        let is_on_road = slip.is_some() || (0.0..self.road.height).contains(&(point.y - self.road.y));
        Spot { lane, cell, is_on_road, slip, cells_per_pixel: 1.0 / self.cell }
    }
}

impl ring::Layout {
    pub fn thing_marks(&self, road: &RoadState) -> Vec<ThingMark<Sector>> {
        marks(road, |thing| {
            let cells = thing.cells();
            let (first, lanes) = lanes_of(thing, self.lanes);
            let start = f64::from(cells.from) - 0.5;
            let end = start + f64::from(road.course().cells_in(cells));
            let [inner, outer] = [first, first + lanes].map(|lane| self.radius(lane - 0.5));
            [Sector { from: self.angle(start), to: self.angle(end), inner, outer }]
        })
    }

    pub fn spot_at(&self, point: Point) -> Spot {
        let lane = ((point.x - self.centre.x).hypot(point.y - self.centre.y) - self.inner_radius) / self.lane_width;
        Spot {
            lane: lane.min(self.lanes - 1.0) as usize,
            cell: self.course.cell_at(self.cell_at(point)),
            is_on_road: (0.0..self.lanes).contains(&lane),
            slip: None,
            cells_per_pixel: self.cells_per_pixel(),
        }
    }
}

impl SpaceTimeLayout {
    /// How far across each thing begins in the newest row.
    pub fn thing_marks(&self, road: &RoadState) -> Vec<ThingMark<f64>> {
        marks(road, |thing| self.share_of(road, thing.cells().from.into()).map(|it| self.area.x + it * self.area.width))
    }
}
