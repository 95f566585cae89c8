//! Paints the strip: its lanes, the queues beside them, the vehicles, and a frame around what the close-up shows.

use super::ends::chequers;
use super::pen::Pen;
use super::ring::draw_arrowheads;
use crate::live::Snapshot;
use crate::scenario::Thing;
use crate::view::camera::Camera;
use crate::view::glide::Glide;
use crate::view::slips::{SLIP_LANE, stations};
use crate::view::strip::{Layout, MEMBER_LENGTH};
use crate::view::things::ThingMark;
use crate::view::{Point, Rect, rect};

pub struct Strip<'a> {
    pub pen: &'a Pen<'a>,
    pub layout: &'a Layout,
    pub glide: &'a Glide<'a>,
    pub snapshot: &'a Snapshot,
    pub camera: &'a Camera,
    pub things: &'a [ThingMark<Rect>],
}

impl Strip<'_> {
    pub fn draw(&self) {
        let Self { pen, layout, .. } = *self;
        let palette = pen.palette;
        pen.fill_all([layout.picture], palette.verge);
        self.draw_slip_roads();
        pen.fill_all([layout.road], palette.road);
        if layout.course.is_open() {
            self.draw_ends();
        }
        let lines = (1..layout.lanes as u32).map(|line| layout.along(f64::from(line) - 0.5, 0.0));
        pen.fill_all(lines, palette.road.mix(palette.paint, 0.2));
        self.draw_things();
        for queue in self.snapshot.queues().filter(|queue| queue.count > 1) {
            let pieces =
                layout.pieces(queue.front_at(self.glide.progress) + 0.5, f64::from(queue.extent + 1), layout.beside());
            pen.fill_all(pieces, palette.queue_shade(queue.is_stuck));
        }
        self.draw_vehicles();
        self.draw_frame();
        self.circle_the_watched();
    }

    fn draw_ends(&self) {
        let Self { pen, layout, .. } = *self;
        let Rect { x, width, .. } = layout.road;
        let approach = Rect { x: layout.picture.x, width: x - layout.picture.x, ..layout.road };
        pen.fill_all([approach], pen.palette.road.mix(pen.palette.verge, 0.25));
        pen.fill_all([Rect { x: x - 1.0, width: 1.5, ..layout.road }], pen.palette.paint);
        chequers(pen, x + width, layout.road, 4.0);
    }

    fn draw_slip_roads(&self) {
        let Self { pen, layout, .. } = *self;
        for slip in layout.slips(&self.glide.now.scenario) {
            let outer = |position: f64| layout.point_of(position, slip.lane_at(position).max(SLIP_LANE) - 0.5);
            let inner = |position: f64| layout.point_of(position, (slip.lane_at(position) + 0.5).max(SLIP_LANE - 0.5));
            let stations = stations(slip.extent(), 2.0 * slip.scale);
            pen.context.begin_path();
            pen.trace(stations.iter().copied().map(outer).chain(stations.iter().rev().copied().map(inner)));
            pen.fill_traced(pen.palette.road.mix(pen.palette.verge, 0.15));
        }
    }

    fn draw_things(&self) {
        let palette = self.pen.palette;
        for &ThingMark { thing, place, .. } in self.things {
            let colour = match thing {
                Thing::Closure { .. } => palette.earth,
                Thing::Limit { .. } | Thing::Hill { .. } => palette.road.mix(palette.signal, 0.25),
                Thing::Light { .. } | Thing::Detector { .. } => palette.rail,
                Thing::Ramp { .. } | Thing::Exit { .. } => continue,
            };
            self.pen.fill_all([Rect { width: place.width.max(2.0), ..place }], colour);
        }
    }

    /// With the trucks last.
    fn draw_vehicles(&self) {
        let Self { pen, layout, glide, .. } = *self;
        let vmax = glide.now.scenario.vmax;
        let blobs = layout.blobs(glide, self.camera.shutter.exposure());
        for speed in (0..=vmax).rev().map(Some).chain([None]) {
            let colour = speed.map_or(pen.palette.truck, |speed| pen.palette.speed(f64::from(speed) / f64::from(vmax)));
            let share = if speed.is_some() { 0.5 } else { 0.86 };
            let alike = blobs.iter().filter(|blob| blob.speed == speed && (!blob.is_member || layout.is_streak(blob)));
            pen.fill_all(alike.flat_map(|it| layout.pieces(it.front, it.cells, layout.along(it.lane, share))), colour);
        }
        draw_arrowheads(pen, &blobs, vmax, |blob| {
            pen.trace_arrowhead(layout.point_of(blob.front, blob.lane), 0.0, MEMBER_LENGTH, layout.lane_height());
        });
    }

    fn draw_frame(&self) {
        let Self { pen, layout, camera, .. } = *self;
        if camera.span < layout.course.length() {
            for piece in layout.pieces(camera.centre + camera.span / 2.0, camera.span, layout.road) {
                pen.outline(piece, 2.0, pen.palette.paint, 1.0);
            }
        }
    }

    fn circle_the_watched(&self) {
        let Some(pose) = self.snapshot.trip.and_then(|trip| self.glide.pose_of(trip.id)) else { return };
        let pen = self.pen;
        let Point { x, y } = self.layout.point_of(pose.cell, pose.lane);
        pen.context.begin_path();
        pen.trace_disc(x - 1.0, y, pen.em(5.0));
        pen.fill_traced(pen.palette.road);
        pen.stroke(pen.palette.spotlight, pen.em(2.0));
        // It is painted again, as a truck just ahead would cover it.
        let speed = pose.speed / f64::from(self.glide.now.scenario.vmax);
        pen.fill_all([rect(x - 3.0, y - 2.0, 4.0, 4.0)], pen.palette.speed(speed));
    }
}
