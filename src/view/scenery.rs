//! The land beside the close-up's road. It belongs to places on the road, so it slides past as the camera rides along.

use serde::Serialize;

use super::close_up::{Layout, Motion};
use super::slips::Slip;
use super::{Point, Rect, rect, smear};

pub const TREE_SHAPES: usize = 4;
/// Pixels from one place for a tree to the next, and from one field to the next, to within a factor of √2.
const TREE_SPACING: f64 = 34.0;
const FIELD_SPACING: f64 = 200.0;
/// So many places in a row are all grove, or all open land.
const GROVE: u32 = 4;
/// In cells, from the usual dashes of a lane's line to the longest.
const DASH_SPACINGS: [f64; 3] = [3.0, 6.0, 12.0];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dashes {
    /// In cells.
    pub spacing: f64,
    pub opacity: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tree {
    pub at: Point,
    pub shape: usize,
}

/// A post that tells the distance from the start of the road.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Post {
    pub x: f64,
    pub cells: f64,
}

/// From 0 to 1: the same for the same place and purpose, and without a pattern that an eye would find.
pub fn lot(place: u32, purpose: u32) -> f64 {
    let stir = |bits: u32| (bits ^ bits >> 15).wrapping_mul(0x2c1b_3c6d);
    f64::from(stir(stir(stir(place.wrapping_mul(16) + purpose + 1))) >> 8) / f64::from(1 << 24)
}

/// Whether a tree stands at a place. Side 0 is on the drivers' left.
pub fn is_planted(place: u32, side: u32) -> bool {
    lot(place, 4 + side) < if lot(place / GROVE, 6 + side) < 0.4 { 0.7 } else { 0.08 }
}

impl Layout {
    /// The land above the road and that below it.
    pub fn verges(&self) -> [Rect; 2] {
        let Rect { x, y, width, height } = self.picture;
        let foot = self.road.y + self.road.height;
        [rect(x, y, width, self.road.y - y), rect(x, foot, width, y + height - foot)]
    }

    /// The spacing nearest to `cells` that leaves no odd piece at the seam.
    pub fn even_spacing(&self, cells: f64) -> f64 {
        let lap = f64::from(self.course.lap());
        lap / (lap / cells).round().max(1.0)
    }

    /// The places every `spacing` cells that are in view or next to it: each one's number, and how far across it is.
    pub fn places(&self, spacing: f64) -> impl Iterator<Item = (u32, f64)> + use<> {
        let Self { road, cell, course, .. } = *self;
        let lap_cells = f64::from(course.lap());
        let count = (lap_cells / spacing - 1e-6).ceil();
        let left = self.centre - road.width / cell / 2.0;
        (-1..=1).flat_map(move |lap| {
            let start = left - f64::from(lap) * lap_cells;
            let first = ((start / spacing).floor() - 1.0).max(0.0);
            let end = (((start + road.width / cell) / spacing).ceil() + 1.0).min(count);
            (first as u32..end as u32).map(move |place| (place, road.x + (f64::from(place) * spacing - start) * cell))
        })
    }

    /// It changes only when the zoom doubles, so that the land stays put in between.
    fn spacing_near(&self, pixels: f64) -> f64 {
        self.even_spacing((pixels / self.cell).log2().round().exp2())
    }

    /// Dashes that would seem to run backwards give way to longer ones. What the opacities lack of 1 is a blur.
    pub fn dashes(&self, motion: Motion) -> [Dashes; 3] {
        let mut left = if motion.is_still { motion.scenery } else { 1.0 };
        DASH_SPACINGS.map(|cells| {
            let spacing = self.even_spacing(cells);
            let opacity = left * (1.0 - smear(motion.pace, spacing));
            left -= opacity;
            Dashes { spacing, opacity }
        })
    }

    /// Whether one of the `slips` passes within `reach` pixels along the road.
    fn is_paved(&self, x: f64, reach: f64, slips: &[Slip]) -> bool {
        slips.iter().any(|slip| (self.x(slip.extent().start) - reach..self.x(slip.extent().end) + reach).contains(&x))
    }

    pub fn posts(&self, spacing: f64, slips: &[Slip]) -> Vec<Post> {
        // On a ring, the last post gives way to the first if they would stand too close.
        let last = self.course.length() - if self.course.is_open() { 0.0 } else { spacing / 2.0 };
        let posts = self.places(spacing).map(|(place, x)| Post { x, cells: f64::from(place) * spacing });
        posts.filter(|post| post.cells <= last && !self.is_paved(post.x, 0.0, slips)).collect()
    }

    pub fn fields(&self) -> Vec<Rect> {
        let spacing = self.spacing_near(FIELD_SPACING);
        let mut fields = Vec::new();
        for (side, verge) in (0..).zip(self.verges()) {
            for (place, x) in self.places(spacing).filter(|&(place, _)| lot(place, side) < 0.55) {
                let width = spacing * self.cell * (0.55 + 0.4 * lot(place, 2 + side));
                fields.push(Rect { x, width, ..verge });
            }
        }
        fields
    }

    /// The radius of the largest tree, which keeps clear of the road.
    pub fn tree_radius(&self) -> f64 {
        (0.4 * self.verges()[0].height).min(22.0)
    }

    pub fn trees(&self, slips: &[Slip]) -> Vec<Tree> {
        let spacing = self.spacing_near(TREE_SPACING);
        let radius = self.tree_radius();
        let mut trees = Vec::new();
        for (side, verge) in (0..).zip(self.verges()) {
            let nearest = radius + 0.36 * self.verges()[0].height.min(50.0);
            for (place, x) in self.places(spacing).filter(|&(place, _)| is_planted(place, side)) {
                let away = nearest + lot(place, 8 + side) * (verge.height - nearest).max(0.4 * radius);
                let y = if side == 0 { verge.y + verge.height - away } else { verge.y + away };
                let at = Point { x: x + 0.7 * spacing * self.cell * lot(place, 10 + side), y };
                // A mere sliver of a tree is not worth its painting.
                let is_in_view =
                    (self.picture.x - 2.0 * radius..self.picture.x + self.picture.width + radius).contains(&at.x);
                if is_in_view
                    && away < verge.height + 0.3 * radius
                    && (side == 0 || !self.is_paved(at.x, radius, slips))
                {
                    trees.push(Tree { at, shape: (lot(place, 12 + side) * TREE_SHAPES as f64) as usize });
                }
            }
        }
        trees
    }
}
