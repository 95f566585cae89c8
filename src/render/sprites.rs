//! A car and a truck from above, facing right, with the middle of their cell at the origin.

use super::palette::Rgb;
use super::pen::{Pen, rect};

/// Below this many pixels per cell, details only blur.
const DETAILED: f64 = 9.0;
/// In cells. A truck has one cell like any vehicle, but is drawn longer where the road behind it is empty.
pub const TRUCK_LENGTH: f64 = 2.1;

pub fn car(pen: &Pen, cell: f64, colour: Rgb) {
    let (length, width) = (0.92 * cell, (0.54 * cell).max(4.0));
    pen.fill_rounded(rect(-length / 2.0, -width / 2.0, length, width), 0.34 * width, colour);
    if cell >= DETAILED {
        pen.fill_rounded(
            rect(-0.32 * length, -0.36 * width, 0.57 * length, 0.72 * width),
            0.24 * width,
            pen.palette.glass,
        );
        pen.fill_rounded(rect(-0.23 * length, -0.4 * width, 0.32 * length, 0.8 * width), 0.06 * width, colour);
    }
}

pub fn truck(pen: &Pen, cell: f64, cells_long: f64) {
    let (front, length, width) = (0.47 * cell, (cells_long - 0.06) * cell, (0.74 * cell).max(7.0));
    let (cab, back) = (0.22 * cell + 0.12 * length, front - length);
    let trailer = length - cab - 0.06 * cell;
    pen.fill_rounded(rect(front - cab, -0.44 * width, cab, 0.88 * width), 0.2 * width, pen.palette.cab);
    pen.fill_rounded(rect(back, -width / 2.0, trailer, width), 0.08 * width, pen.palette.truck);
    if cell >= DETAILED {
        pen.fill(rect(front - 0.42 * cab, -0.32 * width, 0.22 * cab, 0.64 * width), pen.palette.glass);
        let rib = pen.palette.truck.mix(pen.palette.cab, 0.4);
        for share in [0.25, 0.5, 0.75] {
            pen.fill(rect(back + share * trailer, -0.36 * width, 0.04 * cell, 0.72 * width), rib);
        }
    }
}
