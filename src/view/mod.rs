//! Where things are in the pictures of a live road. It is all arithmetic, with no canvas and no words.
//! Sizes are in CSS pixels unless they say otherwise.

pub mod afterglow;
pub mod blobs;
pub mod camera;
pub mod close_up;
pub mod ends;
pub mod glide;
pub mod hand_on;
pub mod lamps;
pub mod landmarks;
pub mod outside;
pub mod palette;
pub mod pointing;
pub mod queues;
pub mod race;
pub mod raster;
pub mod ring;
pub mod scenery;
pub mod seat;
pub mod selection;
pub mod sight;
pub mod slips;
pub mod space_time;
pub mod strip;
pub mod things;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

pub fn rect(x: f64, y: f64, width: f64, height: f64) -> Rect {
    Rect { x, y, width, height }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

/// Of so many vehicles on a lane, a picture of the whole ring takes every so many. That leaves dozens for each pixel.
pub fn sampling(vehicles: usize) -> usize {
    1 + vehicles / 40_000
}

/// From 0 to 1 as `share` goes there, without a kink at either end.
pub fn eased(share: f64) -> f64 {
    let share = share.clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

/// How far a row of like things must be blurred, from 0 to 1, if it shifts by `shift` in each frame.
/// At half their `spacing` the eye would match each with the one behind, and see the row run backwards.
pub fn smear(shift: f64, spacing: f64) -> f64 {
    ((shift.abs() / spacing - 0.35) / 0.15).clamp(0.0, 1.0)
}
