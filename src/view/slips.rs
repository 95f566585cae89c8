//! The shape of slip roads, in cells along the road and lanes across it. Every picture draws the same one.
//!
//! A ramp curves in, runs beside the right lane and tapers into it. An exit is the same the other way round.

use std::ops::Range;

use super::eased;
use crate::scenario::{Scenario, Thing};

/// Where a slip road runs beside the road, counted as lanes are.
pub const SLIP_LANE: f64 = -1.0;
/// In cells: the curve as far as it is drawn, the taper, and half of an exit's straight part.
pub const CURVE: f64 = 13.0;
const TAPER: f64 = 3.5;
const EXIT_REACH: f64 = 1.5;
/// The lanes by which the curve's far end lies further out.
const SWING: f64 = 1.9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slip {
    /// Among the scenario's things.
    pub index: usize,
    pub is_ramp: bool,
    /// The positions where its straight part meets the curve, and the taper.
    pub curve_joint: f64,
    pub taper_joint: f64,
    /// A small picture draws the curve and the taper so many times as long.
    pub scale: f64,
}

pub fn slips(scenario: &Scenario) -> impl Iterator<Item = Slip> + Clone + '_ {
    scenario.things.iter().enumerate().filter_map(|(index, &thing)| {
        let [from, to] = [thing.cells().from, thing.cells().to].map(f64::from);
        let slip = |is_ramp, curve_joint, taper_joint| Slip { index, is_ramp, curve_joint, taper_joint, scale: 1.0 };
        match thing {
            Thing::Ramp { .. } => Some(slip(true, from - 0.5, to + 0.5)),
            Thing::Exit { .. } => Some(slip(false, from + EXIT_REACH, from - EXIT_REACH)),
            _ => None,
        }
    })
}

fn between(one: f64, other: f64) -> Range<f64> {
    one.min(other)..one.max(other)
}

impl Slip {
    /// The cells along the road for each one that leads out along the curve.
    fn outwards(&self) -> f64 {
        if self.is_ramp { -self.scale } else { self.scale }
    }

    /// The position so far out along the curve, from 0 to 1.
    pub fn on_curve(&self, share: f64) -> f64 {
        self.curve_joint + share * CURVE * self.outwards()
    }

    /// The other way round.
    pub fn share_of_curve(&self, position: f64) -> f64 {
        ((position - self.curve_joint) / (CURVE * self.outwards())).max(0.0)
    }

    fn tip(&self) -> f64 {
        self.taper_joint - TAPER * self.outwards()
    }

    pub fn extent(&self) -> Range<f64> {
        between(self.on_curve(1.0), self.tip())
    }

    /// With so much more of the curve that it leads out of any close-up.
    pub fn far_extent(&self) -> Range<f64> {
        between(self.on_curve(1.6), self.tip())
    }

    pub fn far_curve(&self) -> Range<f64> {
        between(self.on_curve(1.6), self.curve_joint)
    }

    pub fn taper(&self) -> Range<f64> {
        between(self.taper_joint, self.tip())
    }

    /// Where it touches the right lane.
    pub fn mouth(&self) -> Range<f64> {
        between(self.curve_joint, self.tip())
    }

    /// Where it is too near to the right lane for a guard rail between them.
    pub fn opening(&self) -> Range<f64> {
        between(self.on_curve(0.62), self.tip())
    }

    /// Of its middle. In the taper, it slides under the right lane.
    pub fn lane_at(&self, position: f64) -> f64 {
        let tapered = eased((position - self.taper_joint) / (self.tip() - self.taper_joint));
        SLIP_LANE + tapered - SWING * self.share_of_curve(position).powi(2)
    }

    /// In lanes for each cell.
    pub fn slope_at(&self, position: f64) -> f64 {
        self.lane_at(position + 0.5) - self.lane_at(position - 0.5)
    }
}

/// The ends of a `stretch`, and between them the multiples of `spacing`, for drawing a curve in straight pieces.
pub fn stations(Range { start, end }: Range<f64>, spacing: f64) -> Vec<f64> {
    let inner =
        ((start / spacing).floor() as i64 + 1..(end / spacing).ceil() as i64).map(|place| place as f64 * spacing);
    [start].into_iter().chain(inner).chain([end]).filter(|_| start < end).collect()
}

pub fn overlap(one: Range<f64>, other: &Range<f64>) -> Range<f64> {
    one.start.max(other.start)..one.end.min(other.end)
}
