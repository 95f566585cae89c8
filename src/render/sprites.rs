//! A car and a truck from above, facing right, with the middle of their cell at the origin.
//!
//! Every vehicle has one cell. To be seen well it is drawn longer, backwards, where the road behind it is empty.

use super::palette::Rgb;
use super::pen::{Pen, rect};

/// Below this many pixels per cell, details only blur.
const DETAILED: f64 = 9.0;
/// In cells.
pub const CAR_LENGTH: f64 = 1.5;
pub const TRUCK_LENGTH: f64 = 2.9;

pub fn car(pen: &Pen, cell: f64, cells_long: f64, colour: Rgb) {
    let (length, width) = ((cells_long - 0.08) * cell, (0.72 * cell).max(4.0));
    // A part of the body, from its back as a share of the length, and centred across.
    let part = |from: f64, long: f64, wide: f64| {
        rect(0.46 * cell - (1.0 - from) * length, -wide * width / 2.0, long * length, wide * width)
    };
    pen.fill_rounded(part(0.0, 1.0, 1.0), 0.36 * width, colour);
    if cell >= DETAILED {
        pen.fill_rounded(part(0.15, 0.59, 0.74), 0.26 * width, colour.mix(pen.palette.glass, 0.8));
        pen.fill(part(0.25, 0.33, 0.8), colour);
    }
}

pub fn truck(pen: &Pen, cell: f64, cells_long: f64) {
    let (front, length, width) = (0.47 * cell, (cells_long - 0.06) * cell, (0.98 * cell).max(7.0));
    let (cab, back) = (0.2 * cell + 0.17 * length, front - length);
    let trailer = length - cab - 0.08 * cell;
    pen.fill_rounded(rect(front - cab, -0.45 * width, cab, 0.9 * width), 0.2 * width, pen.palette.cab);
    pen.fill_rounded(rect(back, -width / 2.0, trailer, width), 0.08 * width, pen.palette.truck);
    if cell >= DETAILED {
        pen.fill(rect(front - 0.5 * cab, -0.56 * width, 0.12 * cab, 1.12 * width), pen.palette.cab);
        pen.fill_rounded(
            rect(front - 0.4 * cab, -0.35 * width, 0.24 * cab, 0.7 * width),
            0.08 * width,
            pen.palette.glass,
        );
        let rib = pen.palette.truck.mix(pen.palette.cab, 0.35);
        for share in [0.2, 0.4, 0.6, 0.8] {
            pen.fill(rect(back + share * trailer, -0.38 * width, 0.05 * cell, 0.76 * width), rib);
        }
    }
}
