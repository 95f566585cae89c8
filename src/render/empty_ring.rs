//! The ring or the horseshoe without traffic, which is painted once.

use std::f64::consts::TAU;

use wasm_bindgen::JsValue;

use super::pen::{Pen, Surface};
use super::sheet::Sheet;
use crate::scenario::{Course, Scenario};
use crate::view::Point;
use crate::view::palette::Rgb;
use crate::view::ring::Layout;
use crate::view::slips::{Slip, stations};

/// In pixels: from one dash of a lane line to the next, and the pieces in which a road fades.
const DASH_SPACING: f64 = 14.0;
const PIECE: f64 = 1.5;

pub(super) fn band(pen: &Pen, layout: &Layout, radius: f64, (from, to): (f64, f64), colour: Rgb, thickness: f64) {
    pen.context.begin_path();
    _ = pen.context.arc(layout.centre.x, layout.centre.y, radius.max(0.0), from, to);
    pen.stroke(colour, thickness);
}

pub struct EmptyRing {
    made_for: (Surface, f64, Course, Vec<Slip>),
    sheet: Sheet,
}

impl EmptyRing {
    /// The one that was `kept` from the last frame if it still suits, or else a new one.
    pub fn suiting(kept: Option<Self>, pen: &Pen, layout: &Layout, scenario: &Scenario) -> Result<Self, JsValue> {
        let made_for = (*pen.surface, layout.lanes, layout.course, layout.slips(scenario));
        if let Some(ring) = kept.filter(|ring| ring.made_for == made_for) {
            return Ok(ring);
        }
        let side = (2.0 * layout.reach() * pen.surface.pixel_ratio).ceil() + 2.0;
        let sheet = Sheet::new(pen, side, side)?;
        let corner = Self::corner(pen, layout);
        let pen = &Pen::new(&sheet.context, pen.surface);
        pen.place(-corner.x, -corner.y, 0.0);
        Painter { pen, layout, slips: &made_for.3 }.draw();
        Ok(Self { made_for, sheet })
    }

    pub(super) fn draw(&self, pen: &Pen, layout: &Layout) {
        self.sheet.copy(pen, self.sheet.whole(), Self::corner(pen, layout));
    }

    fn corner(pen: &Pen, layout: &Layout) -> Point {
        Point {
            x: pen.snap(layout.centre.x - layout.reach() - 0.5),
            y: pen.snap(layout.centre.y - layout.reach() - 0.5),
        }
    }
}

struct Painter<'a> {
    pen: &'a Pen<'a>,
    layout: &'a Layout,
    slips: &'a [Slip],
}

impl Painter<'_> {
    fn draw(&self) {
        let Self { pen, layout, .. } = *self;
        let palette = pen.palette;
        let unit = layout.edge_unit;
        let outer = layout.radius(layout.lanes - 0.5);
        self.between(layout.inner_radius - 5.0 * unit, layout.reach(), palette.verge);
        self.slip_roads(8.0 * unit, palette.verge);
        self.slip_roads(2.0 * unit, palette.road);
        self.between(layout.inner_radius - 2.0 * unit, outer + 2.0 * unit, palette.road);
        for edge in [layout.inner_radius, outer] {
            band(pen, layout, edge, self.angles(), palette.road.mix(palette.paint, 0.6), 0.8 * unit);
        }
        for slip in self.slips {
            let mouth = (layout.angle(slip.mouth().start), layout.angle(slip.mouth().end));
            band(pen, layout, layout.inner_radius, mouth, palette.road, 2.0 * unit);
            self.dashes(layout.inner_radius, mouth, DASH_SPACING / 3.0, 0.6);
        }
        for line in 1..layout.lanes as u32 {
            self.dashes(layout.radius(f64::from(line) - 0.5), self.angles(), DASH_SPACING, 0.4);
        }
        if layout.course.is_open() {
            self.ends();
        }
    }

    /// Of the road's start and its end.
    fn angles(&self) -> (f64, f64) {
        let layout = self.layout;
        if layout.course.is_open() {
            (layout.angle(-0.5), layout.angle(layout.course.length() - 0.5))
        } else {
            (0.0, TAU)
        }
    }

    /// From one radius to another. Beyond the ends of an open road it fades into the paper.
    fn between(&self, inner: f64, outer: f64, colour: Rgb) {
        let Self { pen, layout, .. } = *self;
        let arc =
            |angles: (f64, f64), colour: Rgb| band(pen, layout, (inner + outer) / 2.0, angles, colour, outer - inner);
        let (start, end) = self.angles();
        if layout.course.is_open() {
            let reach = layout.angle(layout.approach()) - layout.angle(0.0);
            for way in stations(0.0..reach, PIECE / outer).into_iter().rev() {
                let faded = colour.mix(pen.palette.paper, 0.25 + 0.75 * (way / reach).powi(2));
                arc((start - way, start + 0.01), faded);
                arc((end - 0.01, end + way), faded);
            }
        }
        arc((start, end), colour);
    }

    /// So many pixels wider than they are.
    fn slip_roads(&self, wider: f64, colour: Rgb) {
        let Self { pen, layout, .. } = *self;
        for slip in self.slips {
            let stations = stations(slip.extent(), PIECE * layout.cells_per_pixel());
            for piece in stations.windows(3) {
                let faded = colour.mix(pen.palette.paper, slip.share_of_curve(piece[1]).powi(3));
                let points = piece.iter().map(|&position| layout.point_of(position, slip.lane_at(position)));
                pen.line(points, faded, layout.slip_width() + wider);
            }
        }
    }

    fn dashes(&self, radius: f64, (from, to): (f64, f64), spacing: f64, brightness: f64) {
        let Self { pen, layout, .. } = *self;
        let dashes = ((to - from) * radius / spacing).round();
        for dash in (0..dashes as u32).map(f64::from) {
            let [start, end] = [dash, dash + 0.4].map(|place| from + (to - from) * place / dashes);
            band(
                pen,
                layout,
                radius,
                (start, end),
                pen.palette.road.mix(pen.palette.paint, brightness),
                0.8 * layout.edge_unit,
            );
        }
    }

    fn ends(&self) {
        let Self { pen, layout, .. } = *self;
        let width = layout.lanes * layout.lane_width;
        let across = [-0.5, layout.lanes - 0.5].map(|lane| layout.point_of(-0.5, lane));
        pen.line(across, pen.palette.paint, 2.0 * layout.edge_unit);
        let end = self.angles().1;
        let rows = (width / (4.0 * layout.edge_unit)).round().max(2.0);
        let side = width / rows;
        let turn = side / (layout.inner_radius + width / 2.0);
        band(pen, layout, layout.inner_radius + width / 2.0, (end, end + 2.0 * turn), pen.palette.tyre, width);
        for row in 0..rows as u32 {
            let from = end + f64::from(row % 2) * turn;
            let radius = layout.inner_radius + (f64::from(row) + 0.5) * side;
            band(pen, layout, radius, (from, from + turn), pen.palette.paint, side);
        }
    }
}
