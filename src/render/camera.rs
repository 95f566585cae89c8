//! What the close-up looks at, and how it gets there smoothly.

use serde::{Deserialize, Serialize};

use super::{Glide, wrapped};
use crate::live::Frame;
use crate::measure::plugs::Platoon;
use crate::model::VehicleId;

const NARROWEST: f64 = 16.0;
const WIDEST: f64 = 320.0;
const INSPECTION_ZOOM: f64 = 0.5;
/// A followed truck stands this far ahead of the middle, as a share of the view, to show its queue.
const LEAD: f64 = 0.24;
/// Seconds in which the camera closes about two thirds of the way to its target.
const LAG: f64 = 0.45;
/// The same for a jam, in steps.
const JAM_LAG: f64 = 20.0;
const JAMMED_SHARE: f64 = 0.12;
/// In widths of the view.
const LONGEST_SWEEP: f64 = 1.5;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Follow {
    Nothing,
    BiggestPlug,
    Vehicle(VehicleId),
}

pub struct Camera {
    pub follow: Follow,
    /// The cell in the middle of the view.
    pub centre: f64,
    /// Cells in view.
    pub span: f64,
    /// Cells moved in the last frame.
    pub pace: f64,
    /// The vehicle being followed.
    pub subject: Option<VehicleId>,
    /// Keeps the camera from closing in on its subject while a vehicle is dragged.
    pub held: bool,
    /// Moves in closer, while a vehicle is selected.
    pub is_inspecting: bool,
    /// From 0 to 1, on the way in.
    closeness: f64,
    zoom: f64,
    last_time: Option<f64>,
}

impl Default for Camera {
    fn default() -> Self {
        Self {
            follow: Follow::BiggestPlug,
            centre: 0.0,
            span: 80.0,
            pace: 0.0,
            subject: None,
            held: false,
            is_inspecting: false,
            closeness: 0.0,
            zoom: 1.0,
            last_time: None,
        }
    }
}

/// A plug beats any mere platoon, and two trucks make the plainest plug.
fn interest(platoon: &Platoon) -> u32 {
    let weight = platoon.plug.map_or(1, |plug| if plug.partner.is_some() { 12 } else { 6 });
    (platoon.cars + 1) * weight
}

impl Camera {
    pub fn zoom_by(&mut self, factor: f64) {
        self.zoom *= factor;
    }

    pub fn look_at(&mut self, cell: f64) {
        (self.follow, self.centre) = (Follow::Nothing, cell);
    }

    /// For a new road, where the next picture starts on its subject without a sweep.
    pub fn restart(&mut self) {
        if matches!(self.follow, Follow::Vehicle(_)) {
            self.follow = Follow::BiggestPlug;
        }
        (self.subject, self.last_time) = (None, None);
    }

    fn choose_subject(&self, frame: &Frame) -> Option<VehicleId> {
        let platoons = &frame.plugs.platoons;
        let current = platoons.iter().find(|platoon| Some(platoon.truck.id) == self.subject).map_or(0, interest);
        // Only a much better plug is worth a sweep across the ring.
        let better =
            platoons.iter().max_by_key(|platoon| interest(platoon)).filter(|best| interest(best) > 2 * current);
        let kept = || self.subject.filter(|&id| frame.road.find(id).is_some_and(|vehicle| vehicle.truck));
        let any_truck = || frame.road.vehicles().filter(|vehicle| vehicle.truck).map(|truck| truck.id).min();
        better.map(|platoon| platoon.truck.id).or_else(kept).or_else(any_truck)
    }

    /// Without trucks there is no plug, and a jam is the next best sight: the one in view, or else the nearest.
    fn way_to_jam(&self, frame: &Frame) -> f64 {
        let standing = frame.road.vehicles().filter(|vehicle| vehicle.speed == 0);
        // A rare jam would give a false picture of the road.
        if (standing.clone().count() as f64) < JAMMED_SHARE * frame.road.vehicle_count() as f64 {
            return 0.0;
        }
        let (mut sum, mut in_view, mut nearest) = (0.0, 0.0, f64::INFINITY);
        for way in
            standing.map(|vehicle| wrapped(f64::from(vehicle.cell) - self.centre, frame.road.scenario.length.into()))
        {
            if way.abs() < self.span / 2.0 {
                (sum, in_view) = (sum + way, in_view + 1.0);
            }
            nearest = if way.abs() < nearest.abs() { way } else { nearest };
        }
        if in_view > 0.0 {
            sum / in_view
        } else if nearest.is_finite() {
            nearest
        } else {
            0.0
        }
    }

    /// Moves for one frame. Tells whether it is still on its way.
    pub fn update(&mut self, frame: &Frame, glide: &Glide, width: f64, seconds: f64) -> bool {
        let scenario = &frame.road.scenario;
        let length = f64::from(scenario.length);
        let natural_span = (width / 18.0).max(28.0);
        self.closeness = (self.closeness + if self.is_inspecting { seconds } else { -seconds } / LAG).clamp(0.0, 1.0);
        self.span =
            (natural_span / self.zoom / (1.0 + INSPECTION_ZOOM * self.closeness)).clamp(NARROWEST, WIDEST).min(length);
        self.zoom = self.zoom.clamp(natural_span / WIDEST.min(length.max(natural_span)), natural_span / NARROWEST);
        self.subject = match self.follow {
            Follow::Nothing => None,
            Follow::BiggestPlug => self.choose_subject(frame),
            Follow::Vehicle(id) => Some(id),
        };
        let time = glide.time();
        let steps = self.last_time.replace(time).map(|last| time - last);
        let (before, mut remaining) = (self.centre, 0.0);
        if let Some(pose) = self.subject.and_then(|id| glide.pose_of(id)) {
            let lead = if self.follow == Follow::BiggestPlug { LEAD * self.span } else { 0.0 };
            // Cruising along, and easing out only the rest, keeps the subject in place without its every jolt.
            let cruise = if pose.vehicle.truck {
                f64::from(scenario.top_speed(true)) - scenario.p
            } else {
                f64::from(pose.vehicle.speed)
            };
            self.centre += cruise.min(f64::from(pose.vehicle.speed + 1)) * steps.unwrap_or(0.0);
            let error = if self.held { 0.0 } else { wrapped(pose.cell - lead - self.centre, length) };
            let pull = steps.map_or(1.0, |steps| (seconds / LAG + steps.abs() / 10.0).min(1.0));
            // Only the last part of a long way is worth watching.
            remaining = error.clamp(-LONGEST_SWEEP * self.span, LONGEST_SWEEP * self.span) * (1.0 - pull);
            self.centre += error - remaining;
        } else if self.follow == Follow::BiggestPlug && !self.held {
            self.centre += self.way_to_jam(frame) * (steps.unwrap_or(0.0).abs() / JAM_LAG).min(1.0);
        }
        self.pace = wrapped(self.centre - before, length);
        self.centre = self.centre.rem_euclid(length);
        remaining.abs() > 0.05 || self.closeness != f64::from(u8::from(self.is_inspecting))
    }
}
