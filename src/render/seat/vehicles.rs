//! Cars and trucks as a driver sees them: from behind through the windscreen, and from the front in the mirror.

use super::easel::{BLACK, Easel, Panel, WHITE, around, floor, wall};
use crate::view::palette::Rgb;
use crate::view::seat::SeenVehicle;
use crate::view::seat::lens::{Facing, Place, place};

/// In metres. Each leaves room to spare in its cell.
const CAR_LENGTH: f64 = 4.3;
const TRUCK_LENGTH: f64 = 5.2;
/// Below this many pixels per metre, details only blur.
const DETAILED: f64 = 7.0;

pub fn length_of(vehicle: &SeenVehicle) -> f64 {
    if vehicle.pose.vehicle.is_truck() { TRUCK_LENGTH } else { CAR_LENGTH }
}

pub struct Body<'a> {
    pub easel: &'a Easel<'a>,
    pub vehicle: &'a SeenVehicle,
    /// The depth of its nearer end.
    pub near: f64,
    pub colour: Rgb,
}

impl Body<'_> {
    pub fn draw(&self) {
        let is_truck = self.vehicle.pose.vehicle.is_truck();
        let width = if is_truck { 2.5 } else { 1.8 };
        let length = length_of(self.vehicle);
        let shadow = floor(around(self.vehicle.across, width + 0.25), 0.0, self.near - 0.25..self.near + length);
        self.easel.fill([shadow], self.easel.pen.palette.road.mix(BLACK, 0.45));
        if is_truck {
            self.truck()
        } else {
            self.car()
        }
        if self.vehicle.pose.vehicle.broken {
            self.warning_triangle(if is_truck { 4.0 } else { 1.5 });
        }
    }

    fn shows_rear(&self) -> bool {
        self.easel.lens.facing == Facing::Ahead
    }

    fn paint(&self, colour: Rgb, shade: f64) -> Rgb {
        self.easel.hazy(colour.mix(BLACK, shade), self.near)
    }

    /// The place of the flank of a part, if the eye is far enough to one side to see it.
    fn flank(&self, width: f64) -> Option<f64> {
        let towards_eye = self.easel.lens.eye.across - self.vehicle.across;
        (towards_eye.abs() > width / 2.0).then(|| self.vehicle.across + (width / 2.0).copysign(towards_eye))
    }

    /// The depth of what is so far from its tail.
    fn depth(&self, from_tail: f64) -> f64 {
        self.near + if self.shows_rear() { from_tail } else { length_of(self.vehicle) - from_tail }
    }

    fn side(&self, flank: f64, up: [f64; 2], [tail, nose]: [f64; 2]) -> [Place; 4] {
        wall(flank, up, self.depth(tail)..self.depth(nose))
    }

    /// Each is an octagon: a band with a trapezium above it and below.
    fn wheels(&self, flank: f64, radius: f64, axles: [f64; 2]) {
        let corner = |axle: f64, along: f64, up: f64| place(flank, up * radius, self.depth(axle + along * radius));
        let wheel = |axle: f64| {
            [(0.42, 0.0, 1.0, 0.58), (1.0, 0.57, 1.0, 1.43), (1.0, 1.42, 0.42, 2.0)].map(|(foot, low, head, high)| {
                [corner(axle, -foot, low), corner(axle, foot, low), corner(axle, head, high), corner(axle, -head, high)]
            })
        };
        self.easel.fill(axles.into_iter().flat_map(wheel), self.easel.pen.palette.tyre);
    }

    fn car(&self) {
        const WAIST: f64 = 0.92;
        // A member of the group comes to a point, as it does from above.
        let (roof, narrowing) = if self.vehicle.pose.vehicle.kind.is_member() { (1.85, 0.83) } else { (1.44, 0.19) };
        let easel = self.easel;
        let palette = self.easel.pen.palette;
        let middle = self.vehicle.across;
        let end = easel.panel(middle, self.near);
        let body = self.paint(self.colour, 0.0);
        let glass = self.paint(palette.glass, 0.0);
        if let Some(end) = end.as_ref().filter(|end| end.scale < DETAILED) {
            let top = 0.85 - narrowing;
            end.fill_polygon(&[(-0.85, WAIST), (-top, roof), (top, roof), (0.85, WAIST)], body.mix(glass, 0.45));
            end.fill(around(0.0, 1.8), [0.2, WAIST], body);
            return self.lamps(end, 0.62, 0.74);
        }
        end.iter().for_each(|end| end.fill_pair(0.7, 0.3, [0.0, 0.4], 0.06, palette.tyre));
        // The cabin narrows from the waist to the roof. `out` is -1 on the left, and `raised` 1 at the roof.
        let cabin = |out: f64, raised: f64, is_nose: bool| {
            let from_tail = if is_nose { 3.2 - 0.75 * raised } else { 0.12 + 0.5 * raised };
            place(middle + out * (0.85 - narrowing * raised), WAIST + raised * (roof - WAIST), self.depth(from_tail))
        };
        let flank = self.flank(1.74);
        easel
            .fill([floor(around(middle, 1.74), WAIST, self.near + 0.05..self.near + CAR_LENGTH)], body.mix(WHITE, 0.2));
        if let Some(flank) = flank {
            let out = (flank - middle).signum();
            let pane = |low: f64, high: f64| {
                [cabin(out, low, false), cabin(out, high, false), cabin(out, high, true), cabin(out, low, true)]
            };
            easel.fill(
                [self.side(flank, [0.24, WAIST], [0.0, CAR_LENGTH]), pane(0.0, 1.0)],
                self.paint(self.colour, 0.2),
            );
            easel.fill([pane(0.1, 0.86)], glass);
            self.wheels(flank, 0.33, [0.8, 3.45]);
        }
        let is_nose = !self.shows_rear();
        let screen = |out: f64, low: f64, high: f64| {
            [cabin(-out, low, is_nose), cabin(-out, high, is_nose), cabin(out, high, is_nose), cabin(out, low, is_nose)]
        };
        let top = [cabin(-1.0, 1.0, false), cabin(1.0, 1.0, false), cabin(1.0, 1.0, true), cabin(-1.0, 1.0, true)];
        easel.fill([top], body.mix(WHITE, 0.25));
        easel.fill([screen(1.0, 0.0, 1.0)], body);
        easel.fill([screen(0.87 - 0.2 * (narrowing - 0.19), 0.14, 0.86 - 0.3 * (narrowing - 0.19))], glass);
        let Some(end) = end else { return };
        end.fill_rounded(around(0.0, 1.8), [0.24, WAIST + 0.03], 0.16, body);
        end.fill_rounded(around(0.0, 1.72), [0.2, 0.4], 0.08, self.paint(self.colour, 0.55));
        let (plate, up) = if self.shows_rear() { (WHITE, [0.5, 0.61]) } else { (palette.glass, [0.58, 0.76]) };
        end.fill_rounded(around(0.0, 0.52), up, 0.02, self.paint(plate, 0.08));
        self.lamps(&end, 0.62, 0.74);
    }

    fn truck(&self) {
        if let Some(flank) = self.flank(2.4) {
            self.easel.fill([self.side(flank, [0.55, 1.1], [0.0, TRUCK_LENGTH])], self.easel.pen.palette.tyre);
        }
        if self.shows_rear() {
            self.cab();
            self.trailer();
        } else {
            self.trailer();
            self.cab();
        }
    }

    fn trailer(&self) {
        const LENGTH: f64 = 3.7;
        let easel = self.easel;
        let palette = self.easel.pen.palette;
        if let Some(flank) = self.flank(2.5) {
            easel.fill([self.side(flank, [1.05, 3.9], [0.0, LENGTH])], self.paint(palette.truck, 0.22));
            self.wheels(flank, 0.5, [0.8, 1.9]);
        }
        let Some(end) = easel.panel(self.vehicle.across, self.depth(0.0).min(self.depth(LENGTH))) else { return };
        end.fill_rounded(around(0.0, 2.5), [1.05, 3.9], 0.06, self.paint(palette.truck, 0.0));
        if !self.shows_rear() {
            return;
        }
        end.fill_pair(0.88, 0.62, [0.0, 0.9], 0.1, palette.tyre);
        end.fill(around(0.0, 2.44), [0.6, 1.06], self.paint(palette.road, 0.35));
        if end.scale >= DETAILED {
            let seam = self.paint(palette.truck, 0.25);
            end.fill(around(0.0, 0.04), [1.15, 3.8], seam);
            for up in [1.6, 2.45, 3.3] {
                end.fill_pair(1.1, 0.26, [up, up + 0.08], 0.0, seam);
            }
            end.fill_pair(0.36, 0.035, [1.15, 3.8], 0.0, self.paint(palette.cab, 0.0));
            end.fill(around(0.0, 0.52), [0.76, 0.88], self.paint(WHITE, 0.08));
            end.fill(around(0.0, 2.3), [0.4, 0.5], self.paint(palette.rail, 0.1));
        }
        self.lamps(&end, 0.9, 0.84);
    }

    fn cab(&self) {
        const BACK: f64 = 3.85;
        let easel = self.easel;
        let palette = self.easel.pen.palette;
        let glass = self.paint(palette.glass, 0.0);
        if let Some(flank) = self.flank(2.4) {
            easel.fill([self.side(flank, [0.5, 3.2], [BACK, TRUCK_LENGTH])], self.paint(palette.cab, 0.18));
            easel.fill([self.side(flank, [2.0, 2.85], [BACK + 0.45, TRUCK_LENGTH - 0.1])], glass);
            self.wheels(flank, 0.5, [4.45, 4.45]);
        }
        let Some(end) = easel.panel(self.vehicle.across, self.near).filter(|_| !self.shows_rear()) else { return };
        end.fill_pair(0.95, 0.42, [0.0, 0.7], 0.1, palette.tyre);
        end.fill_rounded(around(0.0, 2.4), [0.4, 3.2], 0.22, self.paint(palette.cab, 0.0));
        end.fill_rounded(around(0.0, 2.1), [1.95, 2.9], 0.12, glass);
        end.fill_rounded(around(0.0, 1.2), [0.75, 1.65], 0.08, self.paint(palette.cab, 0.55));
        self.lamps(&end, 0.88, 0.84);
    }

    /// A pair, `out` from the middle and so high `up`, with the indicators outside them.
    fn lamps(&self, end: &Panel, out: f64, up: f64) {
        let palette = self.easel.pen.palette;
        let lamps = self.vehicle.lamps;
        let is_night = self.easel.colours.is_night;
        let unlit = if is_night { 0.25 } else { 0.45 };
        let colour =
            if self.shows_rear() { palette.brake.mix(BLACK, unlit * (1.0 - lamps.brake)) } else { palette.headlamp };
        end.fill_pair(out, 0.4, [up - 0.08, up + 0.08], 0.06, colour);
        let glowing = if self.shows_rear() { lamps.brake } else { 0.5 * f64::from(is_night) };
        for right in [-out, out] {
            self.glow(end, (right, up), colour, glowing);
        }
        for (right, brightness) in [(-out - 0.22, lamps.left), (out + 0.22, lamps.right)] {
            self.glow(end, (right, up), palette.indicator, brightness);
        }
    }

    fn glow(&self, end: &Panel, (right, up): (f64, f64), colour: Rgb, brightness: f64) {
        if brightness == 0.0 {
            return;
        }
        // A lamp is seen from further away than its size would have it.
        let radius = (3.0 / end.scale).clamp(0.36, 0.8);
        let rings: &[(f64, f64)] = match end.scale {
            ..DETAILED => &[(0.7, 0.85)],
            _ => &[(1.0, 0.1), (0.82, 0.14), (0.64, 0.2), (0.46, 0.35), (0.28, 1.0)],
        };
        let context = self.easel.pen.context;
        let opacity = context.global_alpha();
        for (share, strength) in rings {
            context.set_global_alpha(opacity * brightness * strength);
            end.fill_discs(&[(right, up, share * radius)], colour);
        }
        context.set_global_alpha(opacity);
    }

    /// It stands on the roof, where the queue behind can see it.
    fn warning_triangle(&self, up: f64) {
        let Some(panel) = self.easel.panel(self.vehicle.across, self.near + 0.6) else { return };
        for (half, colour) in [(0.38, self.easel.pen.palette.signal), (0.22, WHITE)] {
            let middle = up + 0.17;
            panel.fill_polygon(
                &[(-half, middle - 0.58 * half), (half, middle - 0.58 * half), (0.0, middle + 1.15 * half)],
                colour,
            );
        }
    }
}
