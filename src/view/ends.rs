//! Where the page names the ends of an open road, and counts the lines that wait outside it.

use serde::Serialize;

use super::glide::Glide;
use super::outside::{Entrance, entrances};
use super::{Point, close_up, ring};
use crate::model::RoadState;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct RampLine {
    /// Among the scenario's things.
    pub index: usize,
    pub waiting: u64,
    /// On the outer edge of the slip road, where its line begins.
    pub at: Point,
    pub is_held: bool,
}

/// The points may lie outside the picture.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct EndMarks {
    pub start: Point,
    pub end: Point,
    /// At the start, on all lanes together.
    pub waiting: u64,
    pub ramps: Vec<RampLine>,
}

/// `point` takes a position and a lane. The meters are those of the `governing` road.
fn end_marks(
    road: &RoadState,
    governing: &RoadState,
    lane: f64,
    point: impl Fn(f64, f64) -> Point,
) -> Option<EndMarks> {
    let ramp_line = |entrance: Entrance| {
        let ramp = entrance.ramp?;
        let is_held = governing.lines().get(entrance.position).is_some_and(|&line| governing.meter_holds(line));
        Some(RampLine { index: ramp.index, waiting: entrance.line.waiting, at: point(ramp.curve_joint, -1.5), is_held })
    };
    road.scenario.is_open().then(|| EndMarks {
        start: point(-0.5, lane),
        end: point(road.course().length() - 0.5, lane),
        waiting: road.start_lines().iter().map(|line| line.waiting).sum(),
        ramps: entrances(road).filter_map(ramp_line).collect(),
    })
}

impl close_up::Layout {
    /// The ends are on the road's upper edge.
    pub fn end_marks(&self, glide: &Glide) -> Option<EndMarks> {
        let point = |position: f64, lane: f64| Point { x: self.x(position), y: self.y(lane) };
        end_marks(glide.now, glide.governing(), self.lanes - 0.5, point)
    }
}

impl ring::Layout {
    /// The ends are on the road's outer edge.
    pub fn end_marks(&self, glide: &Glide) -> Option<EndMarks> {
        end_marks(glide.now, glide.governing(), self.lanes - 0.5, |position, lane| self.point_of(position, lane))
    }
}
