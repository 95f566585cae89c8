//! What is drawn over the ring's pixels: axes, the marks' brackets and labels, and the close-up's window.

use super::camera::Camera;
use super::marks::{by_importance, platoon_label, plug_label};
use super::pen::{Align, LabelRow, Pen, Rect, rect};
use super::ring::origin;
use crate::live::{Frame, History};
use crate::model::VehicleId;

/// In a truck's frame it stands at this share of the width, with its platoon to the left.
pub const TRUCK_PLACE: f64 = 0.75;
const MOST_MARKS: usize = 24;
const MOST_TRACK_LABELS: usize = 3;

pub struct Overlay<'a> {
    pub pen: &'a Pen<'a>,
    pub frame: &'a Frame,
    pub strip: Rect,
    pub plot: Rect,
    /// The cell at the left edge.
    pub origin: f64,
    pub lag: f64,
    pub row_height: f64,
}

/// A round distance between ticks that gives at most `most` of them.
fn tick_spacing(range: f64, most: f64) -> f64 {
    let mut spacings = (0..8).flat_map(|power| [1, 2, 5].map(|digit| f64::from(digit * 10u32.pow(power))));
    spacings.find(|spacing| range / spacing <= most).unwrap_or(range)
}

impl Overlay<'_> {
    fn length(&self) -> f64 {
        self.frame.road.scenario.length.into()
    }

    fn pixels(&self, cells: f64) -> f64 {
        cells * self.plot.width / self.length()
    }

    fn x(&self, cell: f64) -> f64 {
        self.plot.x + self.pixels((cell - self.origin).rem_euclid(self.length()))
    }

    pub fn draw_axes(&self, from_truck: bool) {
        let (pen, plot, strip, faint) = (self.pen, self.plot, self.strip, self.pen.palette.faint);
        let (bottom, right) = (plot.y + plot.height, plot.x + plot.width);
        pen.outline(rect(plot.x - 0.5, plot.y - 0.5, plot.width + 1.0, plot.height + 1.0), 0.0, pen.palette.road, 1.0);
        pen.text("ring", (plot.x - 6.0, strip.y + strip.height / 2.0), Align::End, faint);
        if self.frame.road.scenario.lanes == 2 {
            pen.fill(rect(strip.x, strip.y + strip.height / 2.0 - 0.5, strip.width, 1.0), pen.palette.paper);
        }

        let (label_y, mut row) = (bottom + pen.em(13.0), LabelRow::between(0.0, pen.surface.width + 4.0));
        let title = if from_truck { "cells from the truck" } else { "position (cells)" };
        let title_x = row.claim(right, pen.text_width(title) + 8.0).unwrap_or(right);
        pen.text(title, (title_x, label_y), Align::Middle, faint);
        let zero = if from_truck { TRUCK_PLACE * self.length() } else { 0.0 };
        let spacing = tick_spacing(self.length(), plot.width / pen.em(70.0));
        for tick in -((zero / spacing) as i32)..=((self.length() - zero) / spacing) as i32 {
            let (x, text) =
                (plot.x + self.pixels(zero + f64::from(tick) * spacing), (tick * spacing as i32).to_string());
            pen.fill(rect(x - 0.5, bottom, 1.0, 4.0), pen.palette.edge);
            if row.claim(x, pen.text_width(&text)).is_some() {
                pen.text(&text, (x, label_y), Align::Middle, faint);
            }
        }

        if self.frame.road.step == 0 {
            pen.text(
                "Each step will add a row here.",
                (plot.x + plot.width / 2.0, plot.y + plot.height / 2.0),
                Align::Middle,
                faint,
            );
        }
        pen.text("now", (plot.x - 6.0, plot.y + pen.em(6.0)), Align::End, faint);
        let steps = plot.height / self.row_height;
        let spacing = tick_spacing(steps, plot.height / pen.em(36.0));
        let title_y = bottom - pen.em(9.0);
        for ago in (1..=(steps / spacing) as u32).map(|tick| tick * spacing as u32) {
            let y = plot.y + f64::from(ago) * self.row_height;
            pen.fill(rect(plot.x - 4.0, y, 4.0, 1.0), pen.palette.edge);
            if y < title_y - pen.em(12.0) {
                pen.text(&ago.to_string(), (plot.x - 6.0, y), Align::End, faint);
            }
        }
        pen.text("steps", (plot.x - 6.0, title_y), Align::End, faint);
        pen.text("ago", (plot.x - 6.0, title_y + pen.em(12.0)), Align::End, faint);
    }

    /// Plugs get a bracket and their age above the strip. Platoons get their size at the diagram's newest edge.
    pub fn draw_marks(&self) {
        let (pen, strip) = (self.pen, self.strip);
        let [mut above, mut below] = [0, 1].map(|_| LabelRow::between(strip.x, strip.x + strip.width));
        for platoon in by_importance(self.frame.plugs.platoons.iter()).into_iter().take(MOST_MARKS) {
            let front = f64::from(platoon.truck.cell + 1) - self.lag * f64::from(platoon.truck.speed);
            if let Some(plug) = &platoon.plug {
                let (middle, half) =
                    (self.x(front - f64::from(plug.width) / 2.0), self.pixels(plug.width.into()) / 2.0 + 3.0);
                pen.bracket((middle - half, middle + half), strip.y - pen.em(5.0), pen.em(5.0), pen.palette.ink);
                let text = plug_label(plug, false);
                if let Some(x) = above.claim(middle, pen.text_width(&text)) {
                    pen.text(&text, (x, strip.y - pen.em(14.0)), Align::Middle, pen.palette.ink);
                }
            }
            let text = platoon_label(platoon, false);
            let middle = self.x(front - f64::from(platoon.extent) / 2.0);
            if let Some(x) = below.claim(middle, pen.text_width(&text) + pen.em(10.0)).filter(|_| platoon.cars > 0) {
                pen.tag(&text, (x, self.plot.y + pen.em(11.0)), pen.palette.ink, pen.palette.paper);
            }
        }
    }

    /// Brackets the band that each of the main plugs has left in the diagram, some way down it.
    pub fn label_plug_tracks(&self, history: &History, anchor: Option<VehicleId>) {
        let (pen, plot) = (self.pen, self.plot);
        let ago = (pen.em(64.0) / self.row_height) as u64;
        let then = self.frame.road.step.checked_sub(ago).and_then(|step| history.at(step));
        let Some(then) = then.filter(|_| plot.height > pen.em(140.0)) else { return };
        let (y, mut row) = (plot.y + ago as f64 * self.row_height, LabelRow::between(plot.x, plot.x + plot.width));
        for platoon in by_importance(self.frame.plugs.platoons.iter()).into_iter().take(MOST_TRACK_LABELS) {
            let old_plug = platoon.plug.filter(|plug| u64::from(plug.age) > ago);
            let Some((plug, truck)) = old_plug.zip(then.road.find(platoon.truck.id)) else { continue };
            let front = self.x(f64::from(truck.cell + 1) + self.origin - origin(then, anchor, 0.0));
            let text = plug_label(&plug, false);
            let width = pen.text_width(&text) + pen.em(10.0);
            pen.bracket(
                (front - self.pixels(plug.width.into()) - 3.0, front + 3.0),
                y + pen.em(4.0),
                -pen.em(5.0),
                pen.palette.ink,
            );
            if let Some(x) = row.claim(front + width / 2.0 + pen.em(6.0), width) {
                pen.tag(&text, (x, y + pen.em(14.0)), pen.palette.ink, pen.palette.paper);
            }
        }
    }

    pub fn draw_window(&self, camera: &Camera) {
        let (pen, strip) = (self.pen, self.strip);
        let (left, width) = (self.x(camera.centre - camera.span / 2.0), self.pixels(camera.span).max(4.0));
        pen.clipped(rect(strip.x - 1.0, 0.0, strip.width + 2.0, self.plot.y), || {
            for x in [left, left - strip.width] {
                pen.outline(rect(x, strip.y - 0.5, width, strip.height + 1.0), 3.0, pen.palette.ink, 1.5);
            }
        });
    }
}
