//! Ramps and exits as a driver sees them, and the lines across the road at its two ends.

use std::ops::Range;

use super::easel::{BLACK, Easel, floor};
use super::land::{GRAVEL, RAIL, RAIL_BANDS, SHOULDER};
use crate::view::seat::lens::{Place, place};
use crate::view::seat::{LANE_WIDTH, Surroundings, across};
use crate::view::slips::{Slip, overlap, stations};

/// In metres. Further away, a slip road is thinner than a pixel.
const IN_SIGHT: f64 = 700.0;

pub struct SlipRoads<'a> {
    pub easel: &'a Easel<'a>,
    pub around: &'a Surroundings,
    /// The depths of one even slope.
    pub slope: &'a Range<f64>,
}

impl SlipRoads<'_> {
    /// The straight pieces of a `part` of every slip road. `corners` has two for a middle's place across, and a depth.
    fn pieces(&self, part: fn(&Slip) -> Range<f64>, corners: impl Fn(f64, f64) -> [Place; 2]) -> Vec<[Place; 4]> {
        let Self { easel, around, slope } = *self;
        let metres = easel.stretch(&(slope.start.min(IN_SIGHT)..slope.end.min(IN_SIGHT)));
        let in_view = around.position(metres.start)..around.position(metres.end);
        let mut pieces = Vec::new();
        for slip in &around.slips {
            let at = |position: f64| {
                corners(across(slip.lane_at(position)), easel.lens.facing.turned(around.ahead(position)))
            };
            for pair in stations(overlap(part(slip), &in_view), 1.0).windows(2) {
                let [near, far] = [pair[0], pair[1]].map(at);
                pieces.push([near[0], near[1], far[1], far[0]]);
            }
        }
        pieces
    }

    /// Between two places that are counted from the middle.
    fn strip(&self, part: fn(&Slip) -> Range<f64>, sides: [f64; 2]) -> Vec<[Place; 4]> {
        self.pieces(part, |middle, depth| sides.map(|side| place(middle + side, 0.0, depth)))
    }

    pub fn gravel(&self) {
        let half = LANE_WIDTH / 2.0 + GRAVEL;
        self.easel.fill(self.strip(Slip::far_extent, [-half, half]), self.easel.pen.palette.kerb);
    }

    pub fn asphalt(&self) {
        let half = LANE_WIDTH / 2.0 + SHOULDER;
        self.easel.fill(self.strip(Slip::far_extent, [-half, half]), self.easel.pen.palette.road);
    }

    /// Where the road's own edge line may be crossed, it is broken into blocks.
    pub fn markings(&self, is_calm: bool) {
        let Self { easel, around, slope } = *self;
        let palette = easel.pen.palette;
        let half = LANE_WIDTH / 2.0;
        easel.fill(self.strip(Slip::far_extent, [half - 0.1, half + 0.1]), palette.paint);
        easel.fill(self.strip(Slip::far_curve, [-half - 0.1, -half + 0.1]), palette.paint);
        let edge = [half - 0.17, half + 0.17];
        for slip in &around.slips {
            let mouth = around.ahead(slip.mouth().start)..around.ahead(slip.mouth().end);
            let faint = palette.road.mix(palette.paint, if is_calm { 0.4 } else { 0.0 });
            easel.fill(easel.depths(&mouth, slope).map(|depths| floor(edge, 0.0, depths)), faint);
            let places = around.landscape.row(1.0, overlap(mouth.clone(), &(-IN_SIGHT..IN_SIGHT))).filter(|_| !is_calm);
            let blocks = places.filter_map(|(_, ahead)| easel.depths(&overlap(ahead..ahead + 4.0, &mouth), slope));
            easel.fill(blocks.map(|depths| floor(edge, 0.0, depths)), palette.paint);
        }
    }

    pub fn rails(&self) {
        for (heights, shade) in RAIL_BANDS {
            let rail = |middle: f64, depth: f64| heights.map(|up| place(middle + LANE_WIDTH / 2.0 + RAIL, up, depth));
            self.easel.fill(self.pieces(Slip::far_extent, rail), self.easel.pen.palette.rail.mix(BLACK, shade));
        }
    }

    /// A line at the start, and chequers at the end.
    pub fn ends(&self) {
        let Self { easel, around, slope } = *self;
        let Some([start, end]) = around.ends else { return };
        let [left, right] = around.edges();
        let lay = |sides: [f64; 2], from: f64, metres: f64| {
            Some(floor(sides, 0.0, easel.depths(&(from..from + metres), slope)?))
        };
        let side = LANE_WIDTH / 4.0;
        let square = |column: u32| {
            let from = left + f64::from(column) * side;
            lay([from, from + side], end + f64::from(column % 2) * 2.0, 2.0)
        };
        let squares = (0..4 * around.lanes).filter_map(square);
        easel.fill(squares.chain(lay([left, right], start - 1.0, 1.0)), easel.pen.palette.paint);
    }
}
