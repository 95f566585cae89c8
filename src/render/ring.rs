//! Paints the ring: its lanes, the queues beside them, the vehicles, and a frame around what the close-up shows.

use std::f64::consts::TAU;

use wasm_bindgen::JsValue;

use super::pen::{Pen, Surface};
use super::sheet::Sheet;
use crate::live::Snapshot;
use crate::model::VehicleId;
use crate::view::Point;
use crate::view::camera::Camera;
use crate::view::glide::Glide;
use crate::view::palette::Rgb;
use crate::view::pointing::Pointed;
use crate::view::ring::{Blob, Layout};

/// A blob that spans less than this angle is drawn straight, which is cheaper.
const NEARLY_STRAIGHT: f64 = 0.12;
/// Pixels from one dash of a lane line to the next.
const DASH_SPACING: f64 = 14.0;

fn band(pen: &Pen, layout: &Layout, radius: f64, (from, to): (f64, f64), colour: Rgb, thickness: f64) {
    pen.context.begin_path();
    _ = pen.context.arc(layout.centre.x, layout.centre.y, radius.max(0.0), from, to);
    pen.stroke(colour, thickness);
}

/// The ring without traffic, which is painted once.
pub struct EmptyRing {
    made_for: (Surface, f64),
    sheet: Sheet,
}

impl EmptyRing {
    /// The one that was `kept` from the last frame if it still suits, or else a new one.
    pub fn suiting(kept: Option<Self>, pen: &Pen, layout: &Layout) -> Result<Self, JsValue> {
        let surface = pen.surface;
        let palette = pen.palette;
        let made_for = (*surface, layout.lanes);
        if let Some(ring) = kept.filter(|ring| ring.made_for == made_for) {
            return Ok(ring);
        }
        let outer = layout.radius(layout.lanes - 0.5);
        let unit = layout.edge_unit;
        let side = (2.0 * layout.reach() * surface.pixel_ratio).ceil() + 2.0;
        let sheet = Sheet::new(pen, side, side)?;
        let corner = Self::corner(pen, layout);
        let pen = &Pen::new(&sheet.context, surface);
        pen.place(-corner.x, -corner.y, 0.0);
        let between =
            |from: f64, to: f64, colour: Rgb| band(pen, layout, (from + to) / 2.0, (0.0, TAU), colour, to - from);
        between(layout.inner_radius - 5.0 * unit, layout.reach(), palette.verge);
        between(layout.inner_radius - 2.0 * unit, outer + 2.0 * unit, palette.road);
        for edge in [layout.inner_radius, outer] {
            band(pen, layout, edge, (0.0, TAU), palette.road.mix(palette.paint, 0.6), 0.8 * unit);
        }
        for radius in (1..layout.lanes as u32).map(|line| layout.radius(f64::from(line) - 0.5)) {
            let dashes = (TAU * radius / DASH_SPACING).round();
            for dash in (0..dashes as u32).map(f64::from) {
                let angles = (TAU * dash / dashes, TAU * (dash + 0.4) / dashes);
                band(pen, layout, radius, angles, palette.road.mix(palette.paint, 0.4), 0.8 * unit);
            }
        }
        Ok(Self { made_for, sheet })
    }

    fn corner(pen: &Pen, layout: &Layout) -> Point {
        Point {
            x: pen.snap(layout.centre.x - layout.reach() - 0.5),
            y: pen.snap(layout.centre.y - layout.reach() - 0.5),
        }
    }
}

pub struct Ring<'a> {
    pub pen: &'a Pen<'a>,
    pub empty: &'a EmptyRing,
    pub layout: &'a Layout,
    pub glide: &'a Glide<'a>,
    pub snapshot: &'a Snapshot,
    pub blobs: &'a [Blob],
    pub camera: &'a Camera,
    pub selected: Option<VehicleId>,
    pub pointed: Pointed,
}

impl Ring<'_> {
    pub fn draw(&self) {
        let pen = self.pen;
        let sheet = &self.empty.sheet;
        sheet.copy(pen, sheet.whole(), EmptyRing::corner(pen, self.layout));
        self.draw_queues();
        self.draw_vehicles();
        self.draw_frame();
        self.circle(self.selected, pen.palette.headlamp);
        self.circle(self.pointed.vehicle, pen.palette.spotlight);
    }

    fn draw_queues(&self) {
        let Self { pen, layout, .. } = *self;
        let palette = self.pen.palette;
        let radius = layout.queue_radius();
        let thickness = 4.0 * layout.edge_unit;
        for queue in self.snapshot.queues().filter(|queue| f64::from(queue.extent) > layout.cells_per_pixel()) {
            let front = queue.front_at(self.glide.progress) + 0.5;
            let behind = |cells: u32| (layout.angle(front - f64::from(cells + 1)), layout.angle(front));
            if self.pointed.is_at(&queue) {
                let middle = layout.radius((layout.lanes - 1.0) / 2.0);
                let width = layout.lanes * layout.lane_width;
                pen.with_opacity(0.25, || band(pen, layout, middle, behind(queue.extent), palette.spotlight, width));
                band(pen, layout, radius, behind(queue.extent), palette.spotlight, 2.2 * thickness);
            }
            band(pen, layout, radius, behind(queue.extent), palette.queue_shade(queue.is_stuck), thickness);
            if let Some(plug) = queue.plug.filter(|plug| plug.partner.is_some()) {
                band(pen, layout, radius, behind(plug.width), palette.plug, thickness);
            }
        }
    }

    /// One stroke for each colour, with the trucks last.
    fn draw_vehicles(&self) {
        let Self { pen, layout, blobs, .. } = *self;
        let vmax = self.glide.now.scenario.vmax;
        let speeds = (0..=vmax).rev().map(Some).chain([None]);
        for speed in speeds.filter(|&speed| blobs.iter().any(|blob| blob.speed == speed)) {
            pen.context.begin_path();
            for blob in blobs.iter().filter(|blob| blob.speed == speed) {
                let ends = [blob.front - blob.cells, blob.front];
                let [from, to] = ends.map(|end| layout.angle(end));
                let [tail, nose] = ends.map(|end| layout.point_of(end, blob.lane));
                pen.context.move_to(tail.x, tail.y);
                if to - from < NEARLY_STRAIGHT {
                    pen.context.line_to(nose.x, nose.y);
                } else {
                    _ = pen.context.arc(layout.centre.x, layout.centre.y, layout.radius(blob.lane), from, to);
                }
            }
            let colour = speed.map_or(pen.palette.truck, |speed| pen.palette.speed(f64::from(speed) / f64::from(vmax)));
            pen.stroke(colour, layout.vehicle_width(speed.is_none()));
        }
    }

    fn draw_frame(&self) {
        let Self { pen, layout, camera, .. } = *self;
        if camera.span >= layout.course.length() {
            return;
        }
        let Point { x, y } = layout.centre;
        let half = (camera.span / 2.0).max(3.0 * layout.cells_per_pixel());
        let from = layout.angle(camera.centre - half);
        let to = layout.angle(camera.centre + half);
        pen.context.begin_path();
        _ = pen.context.arc(x, y, layout.reach(), from, to);
        _ = pen.context.arc_with_anticlockwise(
            x,
            y,
            (layout.inner_radius - 5.0 * layout.edge_unit).max(0.0),
            to,
            from,
            true,
        );
        pen.context.close_path();
        // It crosses both paper and asphalt.
        pen.stroke(pen.palette.paper, pen.em(3.5));
        pen.stroke(pen.palette.ink, pen.em(1.5));
    }

    fn circle(&self, id: Option<VehicleId>, colour: Rgb) {
        let Some(pose) = id.and_then(|id| self.glide.pose_of(id)) else { return };
        let pen = self.pen;
        let Point { x, y } = self.layout.point_of(pose.cell, pose.lane);
        pen.context.begin_path();
        pen.trace_disc(x, y, pen.em(8.0));
        pen.stroke(pen.palette.tyre, pen.em(4.5));
        pen.stroke(colour, pen.em(2.5));
    }
}
