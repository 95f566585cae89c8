//! Paints the close-up: the lanes, the marks, the vehicles and the selected one.

use super::pen::Pen;
use super::sprites;
use crate::model::VehicleId;
use crate::view::close_up::{GapMark, Layout, PlatoonMark, Sprite};
use crate::view::{Rect, rect, smear};

pub struct CloseUp<'a> {
    pub pen: &'a Pen<'a>,
    pub layout: &'a Layout,
    pub sprites: &'a [Sprite],
    pub marks: &'a [PlatoonMark],
    pub gap: Option<GapMark>,
    pub selected: Option<VehicleId>,
    pub vmax: u32,
    /// Cells that the camera moved in this frame.
    pub pace: f64,
}

impl CloseUp<'_> {
    pub fn draw(&self) {
        let pen = self.pen;
        pen.fill(self.layout.road, pen.palette.road);
        for mark in self.marks {
            pen.fill(mark.area, pen.palette.platoon_shade(mark.is_sealed || mark.plug.is_some()));
            mark.plug.iter().for_each(|plug| pen.fill(plug.area, pen.palette.plug));
        }
        self.draw_lane_lines();
        self.gap.iter().for_each(|gap| self.draw_gap(gap));
        self.sprites.iter().for_each(|sprite| self.draw_vehicle(sprite));
        pen.place(0.0, 0.0, 0.0);
        if let Some(sprite) = self.sprites.iter().find(|sprite| Some(sprite.pose.vehicle.id) == self.selected) {
            let (width, height) = (self.layout.sprite_size() + 6.0, 0.7 * self.layout.sprite_size() + 8.0);
            pen.outline(
                rect(sprite.at.x - width / 2.0, sprite.at.y - height / 2.0, width, height),
                7.0,
                pen.palette.ink,
                2.0,
            );
        }
    }

    fn draw_lane_lines(&self) {
        let (pen, layout, road) = (self.pen, self.layout, self.layout.road);
        for y in [road.y - 1.0, road.y + road.height] {
            pen.fill(rect(road.x, y.round(), road.width, pen.em(1.5)), pen.palette.kerb);
        }
        let spacing = layout.course.length() / (layout.course.length() / 2.5).round();
        let dash = spacing * (0.4 + 0.6 * smear(self.pace, spacing));
        let first = -(layout.centre - road.width / layout.cell / 2.0).rem_euclid(spacing);
        for place in 0..=(road.width / layout.cell / spacing) as u32 + 1 {
            let x = road.x + (first + f64::from(place) * spacing) * layout.cell;
            for line in 1..layout.lanes as u32 {
                let y = layout.y(f64::from(line) - 0.5).round();
                pen.fill(rect(x, y - pen.em(1.0), dash * layout.cell, pen.em(2.0)), pen.palette.paint);
            }
            // Posts beside a single lane show that the camera moves.
            if layout.lanes == 1.0 && dash < 0.99 * spacing {
                pen.fill(rect(x, road.y + road.height, pen.em(1.5), pen.em(5.0)), pen.palette.kerb);
            }
        }
    }

    /// The room that is needed as a row of empty cells, and the room there is filled in.
    fn draw_gap(&self, gap: &GapMark) {
        let (pen, needed) = (self.pen, gap.needed);
        pen.with_opacity(0.85, || pen.fill(gap.available, pen.palette.paper));
        for cell in 1..(needed.width / self.layout.cell).round() as u32 {
            let x = needed.x + f64::from(cell) * self.layout.cell;
            pen.fill(Rect { x: x - 0.5, width: 1.0, ..needed }, pen.palette.kerb);
        }
        pen.outline(needed, 3.0, pen.palette.ink, 1.5);
    }

    fn draw_vehicle(&self, &Sprite { pose, at, smear, streak }: &Sprite) {
        let (pen, size) = (self.pen, self.layout.sprite_size());
        let colour = pen.palette.speed(pose.speed / f64::from(self.vmax));
        if smear > 0.0 {
            let (width, ratio) = (sprites::car_width(size), pen.surface.pixel_ratio);
            // Whole pixels, or the seams between streaks would make a row of their own.
            let [from, to] = [at.x - streak, at.x].map(|x| (x * ratio).round() / ratio);
            pen.place(0.0, 0.0, 0.0);
            pen.with_opacity(0.55 * smear, || pen.fill(rect(from, at.y - width / 2.0, to - from, width), colour));
        }
        pen.place(at.x, at.y, pose.heading);
        if pose.vehicle.broken {
            sprites::warning_triangle(pen, size);
        }
        match (pose.vehicle.is_truck(), smear) {
            (true, _) => sprites::truck(pen, size),
            (false, 0.0) => sprites::car(pen, size, colour),
            (false, 1.0) => {}
            (false, _) => pen.with_opacity(1.0 - smear, || sprites::car(pen, size, colour)),
        }
    }
}
