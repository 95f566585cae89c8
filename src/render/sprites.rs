//! A car and a truck from above, facing right, with the middle of their cell at the origin. Each keeps within it.

use super::pen::Pen;
use crate::view::palette::Rgb;
use crate::view::rect;

/// Below this many pixels per cell, details only blur.
const DETAILED: f64 = 12.0;

pub fn car_width(cell: f64) -> f64 {
    (0.42 * cell).max(5.0)
}

pub fn car(pen: &Pen, cell: f64, colour: Rgb) {
    let (length, width) = (0.8 * cell, car_width(cell));
    // A part of the body, from its back as a share of the length, and centred across.
    let part =
        |from: f64, long: f64, wide: f64| rect((from - 0.5) * length, -wide * width / 2.0, long * length, wide * width);
    pen.fill_rounded(part(0.0, 1.0, 1.0), 0.38 * width, colour);
    if cell >= DETAILED {
        pen.fill_rounded(part(0.15, 0.59, 0.74), 0.26 * width, colour.mix(pen.palette.glass, 0.8));
        pen.fill(part(0.25, 0.33, 0.8), colour);
    }
}

pub fn truck(pen: &Pen, cell: f64) {
    let (length, width) = (0.98 * cell, (0.6 * cell).max(9.0));
    let part =
        |from: f64, long: f64, wide: f64| rect((from - 0.5) * length, -wide * width / 2.0, long * length, wide * width);
    pen.fill_rounded(part(0.73, 0.27, 0.86), 0.2 * width, pen.palette.cab);
    pen.fill(part(0.0, 0.7, 1.0), pen.palette.truck);
    if cell >= DETAILED {
        pen.fill(part(0.85, 0.035, 1.14), pen.palette.cab);
        pen.fill(part(0.88, 0.065, 0.62), pen.palette.glass);
        for from in [0.16, 0.335, 0.51] {
            pen.fill(part(from, 0.03, 0.74), pen.palette.truck.mix(pen.palette.cab, 0.4));
        }
    }
}

/// It stands above a vehicle that has broken down.
pub fn warning_triangle(pen: &Pen, cell: f64) {
    let (half, foot) = ((0.22 * cell).max(4.0), -0.36 * cell);
    pen.context.begin_path();
    for (x, y) in [(-half, foot), (half, foot), (0.0, foot - 1.7 * half)] {
        pen.context.line_to(x, y);
    }
    pen.context.close_path();
    pen.stroke(pen.palette.signal, (0.08 * cell).max(1.5));
}
