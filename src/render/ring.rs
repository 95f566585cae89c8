//! Paints the ring: its lanes, the platoons, the vehicles, and a frame around what the close-up shows.

use std::f64::consts::TAU;

use super::pen::Pen;
use crate::measure::plugs::Platoon;
use crate::view::camera::Camera;
use crate::view::glide::Glide;
use crate::view::palette::Rgb;
use crate::view::ring::{Blob, Layout};

/// A blob that spans less than this angle is drawn straight, which is cheaper.
const NEARLY_STRAIGHT: f64 = 0.12;

pub fn draw_ring(pen: &Pen, layout: &Layout, glide: &Glide, platoons: &[Platoon], blobs: &[Blob], camera: &Camera) {
    let (context, palette, centre) = (pen.context, pen.palette, layout.centre);
    let (middle, width) = (layout.radius((layout.lanes - 1.0) / 2.0), layout.lanes * layout.lane_width);
    let arc = |radius: f64, from: f64, to: f64| _ = context.arc(centre.x, centre.y, radius, from, to);
    let band = |radius: f64, (from, to): (f64, f64), colour: Rgb, thickness: f64| {
        context.begin_path();
        arc(radius, from, to);
        pen.stroke(colour, thickness);
    };
    band(middle, (0.0, TAU), palette.road, width);
    for platoon in platoons.iter().filter(|platoon| f64::from(platoon.extent) > layout.cells_per_pixel()) {
        let front = f64::from(platoon.truck.cell) + 0.5 - (1.0 - glide.progress) * f64::from(platoon.truck.speed);
        let behind = |cells: u32| (layout.angle(front - f64::from(cells + 1)), layout.angle(front));
        band(middle, behind(platoon.extent), palette.platoon_shade(platoon.is_sealed || platoon.plug.is_some()), width);
        platoon.plug.iter().for_each(|plug| band(middle, behind(plug.width), palette.plug, width));
    }
    for line in 1..layout.lanes as u32 {
        band(layout.radius(f64::from(line) - 0.5), (0.0, TAU), palette.paint, 1.0);
    }

    // One stroke for each colour, with the trucks last.
    let vmax = glide.now.scenario.vmax;
    for speed in (0..=vmax).rev().map(Some).chain([None]).filter(|&speed| blobs.iter().any(|blob| blob.speed == speed))
    {
        context.begin_path();
        for blob in blobs.iter().filter(|blob| blob.speed == speed) {
            let (radius, from, to) =
                (layout.radius(blob.lane), layout.angle(blob.front - blob.cells), layout.angle(blob.front));
            let point = |angle: f64| (centre.x + radius * angle.cos(), centre.y + radius * angle.sin());
            let [(x, y), (far_x, far_y)] = [from, to].map(point);
            context.move_to(x, y);
            if to - from < NEARLY_STRAIGHT { context.line_to(far_x, far_y) } else { arc(radius, from, to) }
        }
        let colour = speed.map_or(palette.truck, |speed| palette.speed(f64::from(speed) / f64::from(vmax)));
        pen.stroke(colour, layout.lane_width * if speed.is_some() { 0.5 } else { 0.92 });
    }

    if camera.span < layout.course.length() {
        let half = (camera.span / 2.0).max(3.0 * layout.cells_per_pixel());
        let (from, to, margin) =
            (layout.angle(camera.centre - half), layout.angle(camera.centre + half), width / 2.0 + pen.em(3.0));
        context.begin_path();
        arc(middle + margin, from, to);
        _ = context.arc_with_anticlockwise(centre.x, centre.y, (middle - margin).max(0.0), to, from, true);
        context.close_path();
        pen.stroke(palette.ink, pen.em(1.5));
    }
}
