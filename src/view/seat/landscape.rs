//! The rows that stream past the driver: dashes, posts, cones, fields and trees. They belong to places on the road.

use std::ops::Range;

use crate::units::CELL_METRES;
use crate::view::scenery::{is_planted, lot};

/// No row passes more often in a second, so that none flashes or seems to run backwards.
const MOST_PER_SECOND: f64 = 3.0;
/// How far the land is drawn, in metres.
pub const LAND_IN_SIGHT: f64 = 600.0;
/// Metres from the road's edge, for each line of trees.
const TREE_LINES: [Range<f64>; 4] = [7.0..13.0, 16.0..34.0, 40.0..80.0, 90.0..190.0];

#[derive(Clone, Copy, Debug)]
pub struct Landscape {
    /// The cell of the eye, and the cells after which places repeat.
    pub eye: f64,
    pub length: f64,
    /// The most cells that can pass in a second.
    pub pace: f64,
}

/// In metres.
#[derive(Clone, Copy, Debug)]
pub struct Tree {
    pub ahead: f64,
    /// From the road's right edge, or if negative from its left one.
    pub aside: f64,
    pub height: f64,
    /// From 0 to 1.
    pub shape: f64,
}

impl Landscape {
    /// The number of each place of a row within `stretch`, and how far ahead it is. The places are about `cells`
    /// apart, or more if they would pass too often.
    pub fn row(&self, cells: f64, stretch: Range<f64>) -> impl DoubleEndedIterator<Item = (u32, f64)> + use<> {
        let wanted = cells.max(self.pace / MOST_PER_SECOND).log2().ceil().exp2();
        // The spacing leaves no odd piece at the seam.
        let eye = self.eye;
        let count = (self.length / wanted).floor();
        let spacing = self.length / count;
        let [first, end] = [stretch.start, stretch.end].map(|ahead| ((eye + ahead / CELL_METRES) / spacing).ceil());
        (first as i64..end as i64)
            .map(move |place| (place.rem_euclid(count as i64) as u32, (place as f64 * spacing - eye) * CELL_METRES))
    }

    pub fn trees(&self, stretch: Range<f64>) -> Vec<Tree> {
        let mut trees = Vec::new();
        // A tree stands up to this far beyond its place.
        let scatter = 3.0 * CELL_METRES;
        for (place, ahead) in self.row(4.0, stretch.start - scatter..stretch.end) {
            for (side, sign) in [(0, -1.0), (1, 1.0)] {
                for (line, away) in (0..).zip(TREE_LINES) {
                    let place = place + line * 0x10_0001;
                    let ahead = ahead + scatter * lot(place, 10 + side);
                    if (is_planted(place, side) || lot(place, 2 + side) < 0.25) && stretch.contains(&ahead) {
                        let aside = sign * (away.start + lot(place, 8 + side) * (away.end - away.start));
                        let height = 8.0 + 6.0 * lot(place, 14 + side);
                        trees.push(Tree { ahead, aside, height, shape: lot(place, 12 + side) });
                    }
                }
            }
        }
        trees
    }

    /// The paler fields on one side of the road, 0 for the left.
    pub fn fields(&self, side: u32) -> impl Iterator<Item = Range<f64>> + use<> {
        let places = self.row(16.0, -2.0 * LAND_IN_SIGHT..2.0 * LAND_IN_SIGHT);
        let sown = places.filter(move |&(place, _)| lot(place, side) < 0.55);
        sown.map(move |(place, ahead)| ahead..ahead + 70.0 + 40.0 * lot(place, 2 + side))
    }
}
