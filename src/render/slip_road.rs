//! Paints a ramp or an exit in the close-up. Its asphalt lies under the road's, and its markings over both.

use std::ops::Range;

use super::pen::Pen;
use crate::view::close_up::{Layout, Motion};
use crate::view::palette::Rgb;
use crate::view::slips::{Slip, overlap, stations};
use crate::view::{Point, rect, smear};

/// In pixels: the straight pieces of a curve, and the least spacing of hatches and of the blocks along its mouth.
const PIECE: f64 = 12.0;
const HATCH_SPACING: f64 = 13.0;
const BLOCK_SPACING: f64 = 30.0;
/// The share of the curve beside which the ground is paved and hatched.
const GORE: f64 = 0.5;

pub struct SlipRoad<'a> {
    pub pen: &'a Pen<'a>,
    pub layout: &'a Layout,
    pub motion: Motion,
    pub slip: Slip,
}

impl SlipRoad<'_> {
    /// The edge on one `side`, 1 for the one nearer to the road, moved outwards by `pixels`.
    fn edge(&self, position: f64, side: f64, pixels: f64) -> Point {
        Point { x: self.layout.x(position), y: self.layout.y(self.slip.lane_at(position) + side / 2.0) - side * pixels }
    }

    fn on_road_edge(&self, position: f64) -> Point {
        Point { x: self.layout.x(position), y: self.layout.y(-0.5) }
    }

    fn stations(&self, stretch: Range<f64>) -> Vec<f64> {
        stations(overlap(stretch, &self.layout.in_view()), PIECE / self.layout.cell)
    }

    fn fill_between(&self, stretch: Range<f64>, one: impl Fn(f64) -> Point, other: impl Fn(f64) -> Point, colour: Rgb) {
        let stations = self.stations(stretch);
        self.pen.context.begin_path();
        self.pen.trace(stations.iter().copied().map(one).chain(stations.iter().rev().copied().map(other)));
        self.pen.fill_traced(colour);
    }

    /// The slip road, and so many pixels on either side. Nothing of it lies beyond the right lane.
    fn band(&self, pixels: f64, colour: Rgb) {
        let inner = |position: f64| {
            let Point { x, y } = self.edge(position, 1.0, pixels);
            Point { x, y: y.max(self.layout.y(-0.5)) }
        };
        self.fill_between(self.slip.far_extent(), inner, |position| self.edge(position, -1.0, pixels), colour);
    }

    fn gore(&self) -> Range<f64> {
        let nose = self.slip.on_curve(GORE);
        nose.min(self.slip.curve_joint)..nose.max(self.slip.curve_joint)
    }

    /// The gravel and the guard rail.
    pub fn draw_edges(&self) {
        let unit = self.layout.edge_unit();
        let palette = self.pen.palette;
        self.band(6.0 * unit, palette.kerb);
        let rail =
            self.stations(self.slip.far_extent()).into_iter().map(|position| self.edge(position, -1.0, 8.0 * unit));
        self.pen.line(rail, palette.rail, 1.2 * unit);
    }

    pub fn draw_asphalt(&self) {
        let road = self.pen.palette.road;
        self.band(3.5 * self.layout.edge_unit(), road);
        self.fill_between(self.gore(), |it| self.on_road_edge(it), |it| self.edge(it, 1.0, -1.0), road);
    }

    pub fn draw_markings(&self) {
        let Self { pen, layout, slip, motion } = *self;
        let unit = layout.edge_unit();
        let paint = pen.palette.road.mix(pen.palette.paint, 0.85);
        for (stretch, side) in [(slip.far_extent(), -1.0), (slip.far_curve(), 1.0)] {
            pen.line(self.stations(stretch).into_iter().map(|it| self.edge(it, side, 0.0)), paint, 1.5 * unit);
        }
        self.hatch(self.gore(), 1.0);
        let crossable = match slip.is_ramp {
            true => slip.curve_joint..slip.taper_joint,
            false => slip.mouth(),
        };
        let crossable = overlap(crossable, &layout.in_view());
        let along = |from: f64, to: f64, thickness: f64| {
            rect(layout.x(from), layout.y(-0.5) - thickness / 2.0, (to - from) * layout.cell, thickness)
        };
        if !crossable.is_empty() {
            let spacing = (BLOCK_SPACING / layout.cell).ceil();
            let blur = smear(motion.pace, spacing);
            pen.fill_all([along(crossable.start, crossable.end, 3.0 * unit)], pen.palette.road.mix(paint, 0.3 * blur));
            let places = stations(crossable.clone(), spacing)
                .into_iter()
                .filter(|&it| it > crossable.start && it < crossable.end);
            let blocks = places.map(|it| along(it - 0.25 * spacing, it + 0.25 * spacing, 3.0 * unit));
            pen.with_opacity(1.0 - blur, || pen.fill_all(blocks, paint));
        }
        if slip.is_ramp {
            self.hatch(slip.taper(), -1.0);
            let across = |position: f64| [-1.0, 1.0].map(|side| self.edge(position, side, 0.0));
            pen.line(across(slip.taper_joint), paint, 1.5 * unit);
        }
    }

    /// Between the road and the edge on one `side`, where nobody drives.
    fn hatch(&self, stretch: Range<f64>, side: f64) {
        let Self { pen, layout, .. } = *self;
        pen.context.begin_path();
        for position in stations(overlap(stretch.clone(), &layout.in_view()), HATCH_SPACING / layout.cell) {
            let outer = self.edge(position, side, 0.0);
            let lean = 0.5 * (outer.y - layout.y(-0.5)) / layout.cell;
            if stretch.contains(&(position + lean)) {
                pen.trace([outer, self.on_road_edge(position + lean)]);
            }
        }
        pen.stroke(pen.palette.road.mix(pen.palette.paint, 0.45), 2.0 * layout.edge_unit());
    }
}
