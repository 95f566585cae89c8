//! The inside of the driver's own vehicle: pillars, the mirror's frame, the dashboard and the speedometer.

use std::f64::consts::PI;

use super::SeatPalette;
use crate::render::Pen;
use crate::view::seat::SeenVehicle;
use crate::view::seat::cockpit::Cockpit;
use crate::view::{Point, Rect, rect};

/// The speedometer's scale, in angles as a canvas counts them.
const DIAL_START: f64 = 0.85 * PI;
const DIAL_SWEEP: f64 = 1.3 * PI;

pub struct Cabin<'a> {
    pub pen: &'a Pen<'a>,
    pub colours: &'a SeatPalette,
    pub cockpit: &'a Cockpit,
    pub driver: &'a SeenVehicle,
    /// The end of the speedometer's scale, and the mark on it.
    pub vmax: u32,
    pub wanted_speed: u32,
}

impl Cabin<'_> {
    pub fn draw(&self) {
        self.pillars();
        self.mirror_frame();
        self.dashboard();
        self.speedometer();
        self.indicators();
    }

    fn pillars(&self) {
        let context = self.pen.context;
        let Rect { x, y, width, height } = self.cockpit.area;
        // A truck's windscreen stands upright.
        let lean = if self.driver.pose.vehicle.is_truck() { 0.022 } else { 0.05 };
        for (edge, inwards) in [(x, width), (x + width, -width)] {
            context.begin_path();
            context.move_to(edge, y);
            context.line_to(edge + (lean + 0.04) * inwards, y);
            context.quadratic_curve_to(edge + lean * inwards, y, edge + 0.85 * lean * inwards, y + 0.1 * height);
            context.line_to(edge, y + height);
            self.pen.fill_traced(self.colours.cabin);
        }
    }

    fn mirror_frame(&self) {
        let pen = self.pen;
        let Cockpit { area, mirror, .. } = *self.cockpit;
        let stem = rect(mirror.x + 0.47 * mirror.width, area.y, 0.06 * mirror.width, mirror.y - area.y);
        pen.fill(stem, self.colours.cabin);
        pen.outline(mirror, 0.12 * mirror.height, self.colours.cabin, 0.1 * mirror.height / pen.em(1.0));
    }

    /// A shape that spans the picture and is highest in the middle, at `top`.
    fn trace_bulge(&self, top: f64, sag: f64) {
        let context = self.pen.context;
        let Rect { x, y, width, height } = self.cockpit.dashboard;
        context.begin_path();
        context.move_to(x, y + height + 1.0);
        context.line_to(x, top + sag);
        context.quadratic_curve_to(x + width / 2.0, top - sag, x + width, top + sag);
        context.line_to(x + width, y + height + 1.0);
    }

    fn dashboard(&self) {
        let pen = self.pen;
        let Cockpit { dashboard, dial, dial_radius, .. } = *self.cockpit;
        let rim = if self.driver.pose.vehicle.is_truck() { pen.palette.truck } else { self.colours.trim };
        self.trace_bulge(dashboard.y - 0.06 * dashboard.height, 0.27 * dashboard.height);
        pen.fill_traced(rim);
        self.trace_bulge(dashboard.y, 0.25 * dashboard.height);
        pen.fill_traced(self.colours.cabin);
        pen.disc(dial.x, dial.y, 1.24 * dial_radius, rim);
        pen.disc(dial.x, dial.y, 1.17 * dial_radius, self.colours.cabin);
    }

    /// Its scale is the speed ramp, lit as far as the speed, with a mark where the driver would like it to be.
    fn speedometer(&self) {
        let pen = self.pen;
        let Point { x, y } = self.cockpit.dial;
        let radius = 0.92 * self.cockpit.dial_radius;
        let angle = |share: f64| DIAL_START + share * DIAL_SWEEP;
        let band = |from: f64, to: f64, colour| {
            pen.context.begin_path();
            _ = pen.context.arc(x, y, radius, angle(from), angle(to));
            pen.stroke(colour, 0.16 * radius);
        };
        band(0.0, 1.0, self.colours.trim);
        let reached = self.driver.pose.speed / f64::from(self.vmax);
        for from in (0..15).map(|part| f64::from(part) / 15.0).take_while(|&from| from < reached) {
            band(from, (from + 0.075).min(reached), pen.palette.speed(from + 0.033));
        }
        let (sin, cos) = angle(f64::from(self.wanted_speed) / f64::from(self.vmax)).sin_cos();
        pen.context.begin_path();
        pen.trace_disc(x + radius * cos, y + radius * sin, 0.06 * radius);
        pen.fill_traced(pen.palette.headlamp);
    }

    fn indicators(&self) {
        let pen = self.pen;
        let Cockpit { dial, dial_radius, .. } = *self.cockpit;
        let lamps = self.driver.lamps;
        for (side, brightness) in [(-1.0, lamps.left), (1.0, lamps.right)] {
            pen.context.begin_path();
            let arrow =
                [(0.0, -0.07), (0.16, -0.07), (0.16, -0.18), (0.38, 0.0), (0.16, 0.18), (0.16, 0.07), (0.0, 0.07)];
            for (out, down) in arrow {
                pen.context.line_to(dial.x + side * (1.36 + out) * dial_radius, dial.y + (down - 0.3) * dial_radius);
            }
            pen.fill_traced(self.colours.trim.mix(pen.palette.indicator, brightness));
        }
    }
}
