//! Paints shapes that are measured in metres, through a lens and the haze of distance.

use std::ops::Range;

use super::SeatPalette;
use crate::render::Pen;
use crate::view::palette::Rgb;
use crate::view::seat::lens::{Lens, NEAREST, Place, place};
use crate::view::{Point, Rect, rect};

/// Up to so many metres colours are true, so that speeds can be read. So many beyond, half of a colour is haze.
const CLEAR_AIR: f64 = 80.0;
const HAZE_DISTANCE: f64 = 900.0;
pub const BLACK: Rgb = Rgb(0);
pub const WHITE: Rgb = Rgb(0xffffff);

pub struct Easel<'a> {
    pub pen: &'a Pen<'a>,
    pub lens: Lens<'a>,
    pub colours: &'a SeatPalette,
}

/// An upright sheet that faces the eye. Its places are metres right of its foot, and above it.
pub struct Panel<'a> {
    pen: &'a Pen<'a>,
    foot: Point,
    /// Pixels per metre.
    pub scale: f64,
}

impl Easel<'_> {
    pub fn hazy(&self, colour: Rgb, depth: f64) -> Rgb {
        let beyond = (depth - CLEAR_AIR).max(0.0);
        colour.mix(self.colours.haze, beyond / (beyond + HAZE_DISTANCE))
    }

    /// Lets what is at the end of the `sight` come into it gradually.
    pub fn fading_in(&self, depth: f64, sight: f64, opacity: f64, draw: impl FnOnce()) {
        match opacity * (5.0 * (1.0 - depth / sight)).min(1.0) {
            1.0 => draw(),
            opacity if opacity > 0.0 => self.pen.with_opacity(opacity, draw),
            _ => {}
        }
    }

    /// Flat shapes, all in one stroke of the brush.
    pub fn fill(&self, shapes: impl IntoIterator<Item = [Place; 4]>, colour: Rgb) {
        self.pen.context.begin_path();
        for corners in shapes {
            self.pen.trace(self.lens.outline(&corners));
        }
        self.pen.fill_traced(colour);
    }

    /// There is none behind the eye.
    pub fn panel(&self, across: f64, depth: f64) -> Option<Panel<'_>> {
        let foot = self.lens.project(place(across, 0.0, depth));
        (depth >= NEAREST).then(|| Panel { pen: self.pen, foot, scale: self.lens.scale(depth) })
    }

    /// The depths of a `stretch` of metres ahead, as far as they lie `within` others.
    pub fn depths(&self, stretch: &Range<f64>, within: &Range<f64>) -> Option<Range<f64>> {
        let [one, other] = [stretch.start, stretch.end].map(|ahead| self.lens.facing.turned(ahead));
        Some(one.min(other).max(within.start)..one.max(other).min(within.end)).filter(|depths| !depths.is_empty())
    }

    /// The other way round.
    pub fn stretch(&self, depths: &Range<f64>) -> Range<f64> {
        let [one, other] = [depths.start, depths.end].map(|depth| self.lens.facing.turned(depth));
        one.min(other)..one.max(other)
    }
}

/// A level rectangle.
pub fn floor([left, right]: [f64; 2], up: f64, Range { start, end }: Range<f64>) -> [Place; 4] {
    [place(left, up, start), place(right, up, start), place(right, up, end), place(left, up, end)]
}

/// An upright rectangle along the road.
pub fn wall(across: f64, [low, high]: [f64; 2], Range { start, end }: Range<f64>) -> [Place; 4] {
    [place(across, low, start), place(across, high, start), place(across, high, end), place(across, low, end)]
}

/// The two sides of something `width` wide.
pub fn around(middle: f64, width: f64) -> [f64; 2] {
    [middle - width / 2.0, middle + width / 2.0]
}

impl Panel<'_> {
    pub fn point(&self, right: f64, up: f64) -> Point {
        Point { x: self.foot.x + right * self.scale, y: self.foot.y - up * self.scale }
    }

    fn area(&self, [left, right]: [f64; 2], [low, high]: [f64; 2]) -> Rect {
        let Point { x, y } = self.point(left, high);
        rect(x, y, (right - left) * self.scale, (high - low) * self.scale)
    }

    pub fn fill(&self, across: [f64; 2], up: [f64; 2], colour: Rgb) {
        self.pen.fill(self.area(across, up), colour);
    }

    pub fn fill_rounded(&self, across: [f64; 2], up: [f64; 2], radius: f64, colour: Rgb) {
        match radius * self.scale {
            ..1.0 => self.fill(across, up, colour),
            radius => self.pen.fill_rounded(self.area(across, up), radius, colour),
        }
    }

    /// One on either side, with its middle `out` from the foot.
    pub fn fill_pair(&self, out: f64, width: f64, up: [f64; 2], radius: f64, colour: Rgb) {
        [-out, out].into_iter().for_each(|middle| self.fill_rounded(around(middle, width), up, radius, colour));
    }

    pub fn fill_polygon(&self, corners: &[(f64, f64)], colour: Rgb) {
        self.pen.context.begin_path();
        for Point { x, y } in corners.iter().map(|&(right, up)| self.point(right, up)) {
            self.pen.context.line_to(x, y);
        }
        self.pen.fill_traced(colour);
    }

    /// Each is a middle and a radius.
    pub fn fill_discs(&self, discs: &[(f64, f64, f64)], colour: Rgb) {
        self.pen.context.begin_path();
        for &(right, up, radius) in discs {
            let Point { x, y } = self.point(right, up);
            self.pen.trace_disc(x, y, radius * self.scale);
        }
        self.pen.fill_traced(colour);
    }
}
