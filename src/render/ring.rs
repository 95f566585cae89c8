//! Paints the ring: its lanes, the queues beside them, the vehicles, and a frame around what the close-up shows.

use std::f64::consts::FRAC_PI_2;

use super::empty_ring::{EmptyRing, band};
use super::pen::Pen;
use crate::live::Snapshot;
use crate::model::VehicleId;
use crate::view::Point;
use crate::view::blobs::Blob;
use crate::view::camera::Camera;
use crate::view::glide::Glide;
use crate::view::palette::Rgb;
use crate::view::pointing::Pointed;
use crate::view::ring::Layout;
use crate::view::slips::SLIP_LANE;

/// A blob that spans less than this angle is drawn straight, which is cheaper.
const NEARLY_STRAIGHT: f64 = 0.12;

/// The members among `blobs`, each as `trace` has it, and set off from its neighbours.
pub(super) fn draw_arrowheads(pen: &Pen, blobs: &[Blob], vmax: u32, trace: impl Fn(&Blob)) {
    let members: Vec<&Blob> = blobs.iter().filter(|blob| blob.is_member).collect();
    for speed in (0..=vmax).rev().filter(|&speed| members.iter().any(|blob| blob.speed == Some(speed))) {
        pen.context.begin_path();
        members.iter().filter(|blob| blob.speed == Some(speed)).for_each(|blob| trace(blob));
        pen.stroke(pen.palette.road, 1.0);
        pen.fill_traced(pen.palette.speed(f64::from(speed) / f64::from(vmax)));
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
        self.empty.draw(pen, self.layout);
        self.draw_queues();
        self.draw_vehicles();
        self.draw_members();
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
                // Of a member, only the streak behind its arrowhead is left to draw.
                let head = if blob.is_member { self.member_length() * layout.cells_per_pixel() } else { 0.0 };
                if blob.cells <= head {
                    continue;
                }
                let ends = [blob.front - blob.cells, blob.front - 0.7 * head];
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

    /// In pixels.
    fn member_length(&self) -> f64 {
        (0.6 * self.layout.lane_width).max(6.0)
    }

    fn draw_members(&self) {
        let Self { pen, layout, blobs, .. } = *self;
        let width = layout.vehicle_width(true);
        draw_arrowheads(pen, blobs, self.glide.now.scenario.vmax, |blob| {
            let nose = layout.point_of(blob.front, blob.lane);
            pen.trace_arrowhead(nose, layout.angle(blob.front) + FRAC_PI_2, self.member_length(), width);
        });
    }

    fn draw_frame(&self) {
        let Self { pen, layout, camera, .. } = *self;
        if camera.span >= layout.course.length() {
            return;
        }
        let Point { x, y } = layout.centre;
        let half = (camera.span / 2.0).max(3.0 * layout.cells_per_pixel());
        // On a short open road it would reach across the gap.
        let outside = if layout.course.is_open() { layout.approach() } else { f64::INFINITY };
        let from = layout.angle((camera.centre - half).max(-outside));
        let to = layout.angle((camera.centre + half).min(layout.course.length() + outside));
        let inner =
            if self.glide.now.ramp_lines().is_empty() { layout.inner_radius } else { layout.radius(SLIP_LANE - 0.5) };
        pen.context.begin_path();
        _ = pen.context.arc(x, y, layout.reach(), from, to);
        _ = pen.context.arc_with_anticlockwise(x, y, (inner - 5.0 * layout.edge_unit).max(0.0), to, from, true);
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
