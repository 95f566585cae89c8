//! Perspective, for an eye that looks straight along the road. Whatever faces it is therefore only scaled.

use std::ops::Range;

use super::relief::Relief;
use crate::view::{Point, Rect};

/// Nothing nearer is drawn, and the road ends at the farthest. In metres.
pub const NEAREST: f64 = 1.2;
pub const FARTHEST: f64 = 5000.0;

/// A point in metres: right of the right lane's middle, above the road, and away from the eye.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    pub across: f64,
    pub up: f64,
    pub depth: f64,
}

pub fn place(across: f64, up: f64, depth: f64) -> Place {
    Place { across, up, depth }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Facing {
    Ahead,
    /// In a mirror, so what is on the left stays on the left.
    Back,
}

impl Facing {
    /// Turns metres ahead into depth, and depth into metres ahead.
    pub fn turned(self, metres: f64) -> f64 {
        if self == Self::Ahead { metres } else { -metres }
    }
}

#[derive(Clone, Copy)]
pub struct Lens<'a> {
    pub area: Rect,
    /// Where a level road meets the horizon.
    pub vanishing: Point,
    /// The pixels of a metre that is a metre away.
    pub focal_length: f64,
    pub eye: Place,
    pub facing: Facing,
    pub relief: &'a Relief,
}

impl Lens<'_> {
    /// Pixels per metre.
    pub fn scale(&self, depth: f64) -> f64 {
        self.focal_length / depth
    }

    pub fn project(&self, Place { across, up, depth }: Place) -> Point {
        let above_eye = up + self.relief.rise(self.facing.turned(depth)) - self.eye.up;
        Point {
            x: self.vanishing.x + (across - self.eye.across) * self.scale(depth),
            y: self.vanishing.y - above_eye * self.scale(depth),
        }
    }

    /// The outline of the part of a flat shape that is in front of the eye.
    pub fn outline<'s>(&'s self, corners: &'s [Place]) -> impl Iterator<Item = Point> + 's {
        let edges = corners.iter().zip(corners.iter().cycle().skip(1));
        let kept = edges.flat_map(|(&from, &to)| {
            let crossing = ((from.depth < NEAREST) != (to.depth < NEAREST)).then(|| {
                let share = (NEAREST - from.depth) / (to.depth - from.depth);
                place(from.across + share * (to.across - from.across), from.up + share * (to.up - from.up), NEAREST)
            });
            [(from.depth >= NEAREST).then_some(from), crossing]
        });
        kept.flatten().map(|corner| self.project(corner))
    }

    /// Whether anything within `reach` metres of this place across the road can be in the picture.
    pub fn takes_in(&self, across: f64, depth: f64, reach: f64) -> bool {
        let aside = (across - self.eye.across).abs() - reach;
        depth + reach > NEAREST && aside * self.scale(depth + reach) < self.area.width / 2.0
    }

    /// The depths of the road's even slopes, from far to near. Painted in this order, a crest hides what is beyond it.
    pub fn slopes(&self) -> Vec<Range<f64>> {
        let bends = self.relief.bends().map(|ahead| self.facing.turned(ahead)).filter(|&depth| depth > NEAREST);
        let mut depths: Vec<f64> = bends.chain([NEAREST, FARTHEST]).collect();
        depths.sort_by(|one, other| other.total_cmp(one));
        depths.windows(2).map(|pair| pair[1]..pair[0]).collect()
    }

    /// The band of the picture that the ground of a slope covers, unless it is turned away from the eye.
    pub fn ground(&self, slope: &Range<f64>) -> Option<Rect> {
        let [far, near] = [slope.end, slope.start].map(|depth| self.project(place(0.0, 0.0, depth)).y);
        let bottom = self.area.y + self.area.height;
        (far < near && far < bottom).then_some(Rect { y: far, height: bottom - far, ..self.area })
    }
}
