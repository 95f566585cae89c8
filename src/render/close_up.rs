//! Paints the close-up: the roadway, the marks beside it, the vehicles with their lamps, and what is singled out.

use super::pen::Pen;
use super::roadway::Roadway;
use super::sprites;
use super::stamps::{Stamp, Stamps};
use crate::model::VehicleId;
use crate::view::close_up::{GapMark, Layout, Motion, Sprite};
use crate::view::palette::Rgb;
use crate::view::pointing::Pointed;
use crate::view::queues::{PlugSight, QueueMark};
use crate::view::slips::Slip;
use crate::view::things::ThingMark;
use crate::view::{Rect, rect};

pub struct CloseUp<'a> {
    pub pen: &'a Pen<'a>,
    pub stamps: &'a Stamps,
    pub layout: &'a Layout,
    pub motion: Motion,
    pub sprites: &'a [Sprite],
    pub outsiders: &'a [Sprite],
    pub slips: &'a [Slip],
    pub marks: &'a [QueueMark],
    pub things: &'a [ThingMark<Rect>],
    pub gap: Option<GapMark>,
    pub selected: Option<VehicleId>,
    pub pointed: Pointed,
    pub vmax: u32,
}

impl CloseUp<'_> {
    pub fn draw(&self) {
        let Self { pen, stamps, layout, motion, slips, .. } = *self;
        pen.within(layout.picture, || {
            Roadway { pen, stamps, layout, motion, slips }.draw(self.things);
            self.marks.iter().rev().for_each(|mark| self.draw_queue(mark));
            self.gap.iter().for_each(|gap| self.draw_gap(gap));
            self.frame(self.pointed.vehicle, pen.palette.spotlight, 0.3);
            self.outsiders.iter().for_each(|sprite| self.draw_vehicle(sprite));
            // Where vehicles are too small to be kept apart, the trucks lie on top.
            for trucks in [false, true] {
                let sprites = self.sprites.iter().filter(|sprite| sprite.pose.vehicle.is_truck() == trucks);
                sprites.for_each(|sprite| self.draw_vehicle(sprite));
            }
            self.frame(self.selected, pen.palette.headlamp, 0.0);
        });
    }

    fn draw_queue(&self, mark: &QueueMark) {
        let pen = self.pen;
        let palette = self.pen.palette;
        let bar = self.layout.bar_beside(mark.area);
        if self.pointed.is_at(&mark.queue) {
            pen.with_opacity(0.13, || pen.fill_all([mark.area], palette.spotlight));
            pen.outline(bar, bar.height, palette.spotlight, 5.0);
        }
        pen.fill_rounded(bar, bar.height, palette.queue_shade(mark.queue.is_stuck));
        if let Some(plug) = mark.plug.filter(|plug| plug.sight != PlugSight::JamAlongside) {
            pen.fill_rounded(self.layout.bar_beside(plug.area), bar.height, palette.plug);
        }
    }

    /// The room that is needed as a row of empty cells, and the room there is filled in.
    fn draw_gap(&self, gap: &GapMark) {
        let pen = self.pen;
        let needed = gap.needed;
        pen.with_opacity(0.3, || pen.fill(gap.available, pen.palette.headlamp));
        let cells = 1..(needed.width / self.layout.cell).round() as u32;
        let lines = cells.map(|cell| Rect { x: needed.x + f64::from(cell) * self.layout.cell, width: 1.0, ..needed });
        pen.with_opacity(0.45, || pen.fill_all(lines, pen.palette.headlamp));
        pen.outline(needed, 3.0, pen.palette.headlamp, 1.5);
    }

    fn frame(&self, id: Option<VehicleId>, colour: Rgb, tint: f64) {
        let Some(&Sprite { at, .. }) = self.sprites.iter().find(|sprite| Some(sprite.pose.vehicle.id) == id) else {
            return;
        };
        let pen = self.pen;
        let truck = self.layout.sizes().truck;
        let width = truck.length + 9.0;
        let height = truck.width + 10.0;
        let area = rect(at.x - width / 2.0, at.y - height / 2.0, width, height);
        pen.with_opacity(tint, || pen.fill_rounded(area, 8.0, colour));
        pen.outline(area, 8.0, colour, 2.0);
    }

    fn draw_vehicle(&self, &Sprite { pose, at, smear, streak, lamps }: &Sprite) {
        let pen = self.pen;
        let sizes = self.layout.sizes();
        let pace = pose.speed / f64::from(self.vmax);
        let (stamp, body) = if pose.vehicle.is_truck() {
            (Stamp::Truck, sizes.truck)
        } else {
            (Stamp::car(pace, pose.vehicle.kind), sizes.car)
        };
        if smear > 0.0 {
            let area = rect(at.x - streak, at.y - body.width / 2.0, streak, body.width);
            pen.with_opacity(0.75 * smear, || pen.fill_all([area], pen.palette.speed(pace)));
        }
        // Most vehicles go straight, and are copied without a turn of the canvas.
        let is_placed = pose.heading != 0.0 || pose.vehicle.broken;
        let (x, y) = if is_placed { (0.0, 0.0) } else { (at.x, at.y) };
        if is_placed {
            pen.place(pen.snap(at.x), pen.snap(at.y), pose.heading);
        }
        let put = |stamp: Stamp, along: f64, across: f64, brightness: f64| {
            let put = || self.stamps.put(pen, stamp, x + along * body.length, y + across * body.width);
            match brightness * (1.0 - smear) * pose.opacity {
                0.0 => {}
                1.0 => put(),
                opacity => pen.with_opacity(opacity, put),
            }
        };
        put(stamp, 0.0, 0.0, 1.0);
        put(Stamp::BrakeLights, -0.49, 0.0, lamps.brake);
        put(Stamp::Indicators, 0.0, -0.46, lamps.left);
        put(Stamp::Indicators, 0.0, 0.46, lamps.right);
        if pose.vehicle.broken {
            sprites::warning_triangle(pen, body);
        }
        if is_placed {
            pen.place(0.0, 0.0, 0.0);
        }
    }
}
