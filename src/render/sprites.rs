//! Vehicles, their lamps, cones and trees from above, with their middle at the origin. Vehicles face right, and the
//! sun stands at the top left.

use super::pen::Pen;
use crate::view::close_up::Body;
use crate::view::palette::Rgb;
use crate::view::{Point, Rect, rect};

/// On a vehicle shorter than this many pixels, details only blur.
const DETAILED: f64 = 12.0;
/// The radius of a lamp's glow, in widths of a car.
pub const GLOW: f64 = 0.38;
const BLACK: Rgb = Rgb(0);
const WHITE: Rgb = Rgb(0xffffff);

/// A part of a body, from its back as a share of the length, and centred across.
fn part(Body { length, width }: Body, from: f64, long: f64, wide: f64) -> Rect {
    rect((from - 0.5) * length, -wide * width / 2.0, long * length, wide * width)
}

/// A part on either side, `out` of the way from the middle to the flank.
fn pair(body: Body, from: f64, long: f64, wide: f64, out: f64) -> [Rect; 2] {
    let part = part(body, from, long, wide);
    [-1.0, 1.0].map(|side| Rect { y: part.y + side * out * body.width / 2.0, ..part })
}

fn shadow(pen: &Pen, area: Rect, radius: f64, drop: f64) {
    pen.with_opacity(0.3, || {
        pen.fill_rounded(Rect { x: area.x + drop, y: area.y + 1.3 * drop, ..area }, radius, BLACK)
    });
}

/// A pane that curves from its `narrow` edge at the roof to its `wide` one, both as shares of the length.
fn window(pen: &Pen, Body { length, width }: Body, narrow: f64, wide: f64) {
    let context = pen.context;
    let [roof, sill] = [narrow, wide].map(|share| (share - 0.5) * length);
    context.begin_path();
    context.move_to(roof, -0.3 * width);
    context.line_to(sill, -0.39 * width);
    context.quadratic_curve_to(sill + 0.6 * (sill - roof), 0.0, sill, 0.39 * width);
    context.line_to(roof, 0.3 * width);
    context.quadratic_curve_to(roof + 0.25 * (sill - roof), 0.0, roof, -0.3 * width);
    pen.fill_traced(pen.palette.glass);
}

pub fn car(pen: &Pen, body: Body, colour: Rgb) {
    let palette = pen.palette;
    let width = body.width;
    if body.length < DETAILED {
        return pen.fill_rounded(part(body, 0.0, 1.0, 1.0), 0.3 * width, colour);
    }
    let both = |parts: [Rect; 2], colour: Rgb| parts.into_iter().for_each(|it| pen.fill_rounded(it, width, colour));
    shadow(pen, part(body, 0.0, 1.0, 1.0), 0.36 * width, 0.1 * width);
    both(pair(body, 0.61, 0.05, 0.2, 1.02), colour.mix(BLACK, 0.15));
    pen.fill_rounded(part(body, 0.0, 0.6, 1.0), 0.28 * width, colour.mix(BLACK, 0.14));
    pen.fill_rounded(part(body, 0.3, 0.7, 1.0), 0.42 * width, colour.mix(BLACK, 0.14));
    pen.fill_rounded(part(body, 0.015, 0.97, 0.88), 0.34 * width, colour);
    window(pen, body, 0.57, 0.69);
    window(pen, body, 0.23, 0.155);
    both(pair(body, 0.25, 0.31, 0.07, 0.78), colour.mix(palette.glass, 0.8));
    both(pair(body, 0.925, 0.055, 0.2, 0.52), palette.headlamp);
    both(pair(body, 0.005, 0.04, 0.22, 0.56), palette.brake.mix(BLACK, 0.45));
}

/// A member of the group: an arrowhead, with a canopy for a roof.
pub fn member(pen: &Pen, body: Body, colour: Rgb) {
    let Body { length, width } = body;
    let context = pen.context;
    if length < 1.4 * DETAILED {
        context.begin_path();
        pen.trace_arrowhead(Point { x: length / 2.0, y: 0.0 }, 0.0, length, width);
        return pen.fill_traced(colour);
    }
    let hull = |scale: f64, drop: f64, colour: Rgb| {
        let x = |share: f64| share * scale * length + drop;
        let y = |share: f64| share * scale * width + 1.3 * drop;
        context.begin_path();
        context.move_to(x(0.5), y(0.0));
        context.quadratic_curve_to(x(0.16), y(0.4), x(-0.5), y(0.5));
        context.line_to(x(-0.34), y(0.0));
        context.line_to(x(-0.5), y(-0.5));
        context.quadratic_curve_to(x(0.16), y(-0.4), x(0.5), y(0.0));
        pen.fill_traced(colour);
    };
    pen.with_opacity(0.3, || hull(1.0, 0.08 * width, BLACK));
    hull(1.02, 0.0, colour.mix(BLACK, 0.14));
    hull(0.92, 0.0, colour);
    pen.fill_rounded(part(body, 0.32, 0.37, 0.34), width, pen.palette.glass);
    pen.fill_rounded(part(body, 0.37, 0.16, 0.26), 0.08 * width, colour);
    pair(body, 0.8, 0.06, 0.09, 0.19).into_iter().for_each(|lamp| pen.fill_rounded(lamp, width, pen.palette.headlamp));
}

pub fn truck(pen: &Pen, body: Body) {
    let palette = pen.palette;
    let width = body.width;
    let trailer = part(body, 0.0, 0.7, 1.0);
    let cab = part(body, 0.735, 0.265, 0.9);
    if body.length < DETAILED {
        pen.fill_rounded(part(body, 0.6, 0.4, 0.9), 0.15 * width, palette.cab);
        return pen.fill(trailer, palette.truck);
    }
    shadow(pen, part(body, 0.0, 0.98, 1.0), 0.1 * width, 0.12 * width);
    pen.fill(part(body, 0.65, 0.15, 0.4), palette.tyre);
    pen.fill_rounded(part(body, 0.865, 0.04, 1.16), width, palette.cab.mix(BLACK, 0.2));
    pen.fill_rounded(cab, 0.17 * width, palette.cab);
    pen.fill_rounded(part(body, 0.88, 0.07, 0.74), 0.06 * width, palette.glass);
    pair(body, 0.968, 0.032, 0.15, 0.56).into_iter().for_each(|lamp| pen.fill_rounded(lamp, width, palette.headlamp));
    pen.fill_rounded(trailer, 0.05 * width, palette.truck);
    let [lit, shaded] = pair(body, 0.01, 0.68, 0.08, 0.92);
    pen.fill(lit, palette.truck.mix(WHITE, 0.35));
    pen.fill(shaded, palette.truck.mix(BLACK, 0.2));
    for from in [0.16, 0.335, 0.51] {
        pen.fill(part(body, from, 0.022, 0.7), palette.truck.mix(BLACK, 0.14));
    }
}

fn lamp(pen: &Pen, x: f64, y: f64, car: Body, colour: Rgb) {
    const RINGS: u32 = 8;
    let radius = GLOW * car.width;
    for ring in 0..RINGS {
        let share = f64::from(ring) / f64::from(RINGS);
        pen.with_opacity(0.05 + 0.2 * share, || pen.disc(x, y, radius * (1.0 - 0.75 * share), colour));
    }
    pen.disc(x, y, 0.3 * radius, colour);
    pen.disc(x, y, 0.14 * radius, colour.mix(WHITE, 0.55));
}

/// The origin is the middle of the rear bumper.
pub fn brake_lights(pen: &Pen, car: Body) {
    [-0.3, 0.3].into_iter().for_each(|side| lamp(pen, 0.0, side * car.width, car, pen.palette.brake));
}

/// The origin is the middle of the flank.
pub fn indicators(pen: &Pen, car: Body) {
    [-0.4, 0.4].into_iter().for_each(|end| lamp(pen, end * car.length, 0.0, car, pen.palette.indicator));
}

pub fn cone(pen: &Pen, size: f64) {
    let foot = rect(-size / 2.0, -size / 2.0, size, size);
    let palette = pen.palette;
    shadow(pen, foot, 0.2 * size, 0.12 * size);
    pen.fill_rounded(foot, 0.2 * size, palette.signal.mix(BLACK, 0.25));
    for (radius, colour) in [(0.43, palette.signal), (0.3, WHITE), (0.15, palette.signal)] {
        pen.disc(0.0, 0.0, radius * size, colour);
    }
}

/// A crown of a few lobes. Later shapes are smaller.
pub fn tree(pen: &Pen, largest: f64, shape: usize) {
    let radius = largest * (1.0 - 0.15 * shape as f64);
    let lobes = 7 - shape / 2;
    let palette = pen.palette;
    let crown = |shift: f64, scale: f64, colour: Rgb| {
        let middle = shift * radius;
        let radius = scale * radius;
        pen.context.begin_path();
        pen.trace_disc(middle, middle, 0.6 * radius);
        for lobe in 0..lobes {
            let (sin, cos) = (shape as f64 + std::f64::consts::TAU * lobe as f64 / lobes as f64).sin_cos();
            let size = if lobe % 2 == 0 { 0.47 } else { 0.4 };
            pen.trace_disc(middle + 0.53 * radius * cos, middle + 0.53 * radius * sin, size * radius);
        }
        pen.fill_traced(colour);
    };
    let leaves = palette.tree.mix(palette.crown, 0.35 * (shape % 2) as f64);
    pen.with_opacity(0.13, || crown(0.26, 1.0, BLACK));
    crown(0.0, 1.0, leaves);
    crown(-0.16, 0.62, leaves.mix(palette.crown, 0.7));
}

/// It stands beside a vehicle that has broken down.
pub fn warning_triangle(pen: &Pen, body: Body) {
    let half = (0.22 * body.length).max(4.0);
    let foot = -0.6 * body.width;
    pen.context.begin_path();
    for (x, y) in [(-half, foot), (half, foot), (0.0, foot - 1.7 * half)] {
        pen.context.line_to(x, y);
    }
    pen.context.close_path();
    pen.fill_traced(WHITE);
    pen.stroke(pen.palette.signal, (0.08 * body.length).max(1.5));
}
