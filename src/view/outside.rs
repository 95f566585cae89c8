//! Who is seen just outside an open road: those who wait to enter it, and those who have left and drive away.

use super::eased;
use super::glide::{Glide, Pose, seen_earlier};
use super::slips::{CURVE, Slip, slips};
use crate::model::{Departure, Line, RAMP, RoadState, Vehicle, Way};
use crate::scenario::Course;

/// The cells beyond either end in which the road and its vehicles fade away.
pub const OUTSIDE: f64 = 10.0;
/// Those who have left are drawn for so many steps, at this speed or more if the road allows it.
const LEAVING_STEPS: u64 = 4;
const LEAVING_SPEED: u32 = 3;

/// A line outside the road.
#[derive(Clone, Copy, Debug)]
pub struct Entrance {
    /// Among the road's lines.
    pub position: usize,
    pub line: Line,
    pub ramp: Option<Slip>,
}

impl Entrance {
    /// Of the cell that the line waits for.
    pub fn cell(&self) -> f64 {
        self.ramp.map_or(0.0, |ramp| ramp.curve_joint + 0.5)
    }

    pub fn lane_at(&self, position: f64) -> f64 {
        self.ramp.map_or(self.position as f64, |ramp| ramp.lane_at(position))
    }
}

pub fn entrances(road: &RoadState) -> impl Iterator<Item = Entrance> + '_ {
    let ramps = slips(&road.scenario).filter(|slip| slip.is_ramp).map(Some);
    let ways = road.start_lines().iter().map(|_| None).chain(ramps);
    road.lines().iter().zip(ways).enumerate().map(|(position, (&line, ramp))| Entrance { position, line, ramp })
}

/// How much is seen of the road at a position, from 0 to 1.
pub fn presence(course: Course, position: f64) -> f64 {
    let beyond = (-0.5 - position).max(position + 0.5 - course.length());
    1.0 - (beyond / OUTSIDE).clamp(0.0, 1.0).powi(2)
}

impl Pose {
    /// It fades as it gets further out along the curve.
    fn on_slip(self, slip: Slip) -> Self {
        let opacity = self.opacity * (1.0 - slip.share_of_curve(self.cell).powi(4)).max(0.0);
        Self { lane: slip.lane_at(self.cell), heading: -slip.slope_at(self.cell).atan(), opacity, ..self }
    }
}

impl Glide<'_> {
    fn line_before(&self, entrance: &Entrance) -> Line {
        self.before.lines().get(entrance.position).copied().unwrap_or(entrance.line)
    }

    fn in_approach(&self, entrance: &Entrance, pose: Pose) -> Pose {
        match entrance.ramp {
            Some(ramp) => pose.on_slip(ramp),
            None => Pose { opacity: pose.opacity * presence(self.now.course(), pose.cell), ..pose },
        }
    }

    /// Of a vehicle that has entered in this step: from the head of its line, or else at speed and out of the haze.
    pub(super) fn entering(&self, vehicle: Vehicle) -> Option<Pose> {
        let is_its = |entrance: &Entrance| match entrance.ramp {
            Some(_) => vehicle.is_on_ramp() && entrance.cell() == f64::from(vehicle.cell),
            None => vehicle.lane == entrance.position && vehicle.cell < self.now.scenario.vmax,
        };
        let entrance = entrances(self.now).find(is_its)?;
        let has_waited = self.line_before(&entrance).waiting > 0;
        let still = Pose::still(vehicle);
        let from = if has_waited { entrance.cell() - 1.0 } else { still.cell - still.speed.max(1.0) };
        let pose = Pose {
            cell: from + self.progress * (still.cell - from),
            speed: if has_waited { self.progress * still.speed } else { still.speed },
            opacity: if has_waited { 1.0 } else { (3.0 * self.progress).min(1.0) },
            ..still
        };
        Some(self.in_approach(&entrance, pose))
    }

    /// The first few of a line, who move up as one enters.
    fn waiting_at(&self, entrance: Entrance) -> impl Iterator<Item = Pose> {
        let before = self.line_before(&entrance);
        let moves_up = u64::from(entrance.line.entered > before.entered);
        let lane = if entrance.ramp.is_some() { RAMP } else { entrance.position };
        let kinds = self.now.kinds_in_line(entrance.position).take(CURVE as usize);
        (0u64..).zip(kinds).map(move |(place, kind)| {
            let pose = Pose {
                cell: entrance.cell() - 1.0 - place as f64 - (1.0 - self.progress) * moves_up as f64,
                opacity: if place + moves_up < before.waiting { 1.0 } else { self.progress },
                ..Pose::still(Vehicle { lane, kind, ..Vehicle::default() })
            };
            self.in_approach(&entrance, pose)
        })
    }

    /// Of one who left in the move from `before` to `step`.
    fn leaving(&self, Departure { vehicle, way, .. }: Departure, step: u64, before: &RoadState) -> Option<Pose> {
        let since = self.time() - step as f64;
        let mut pose = match seen_earlier(before, vehicle) {
            _ if since >= 0.0 => {
                let speed = vehicle.speed.max(LEAVING_SPEED.min(self.now.scenario.vmax));
                Pose { cell: f64::from(vehicle.cell) + since * f64::from(speed), ..Pose::still(vehicle) }
            }
            Some(earlier) => self.between(earlier, vehicle),
            None => self.entering(vehicle)?,
        };
        pose.opacity *= (LEAVING_STEPS as f64 - 1.0 - since).clamp(0.0, 1.0);
        let Way::Exit(exit) = way else {
            return Some(Pose { opacity: pose.opacity * presence(self.now.course(), pose.cell), ..pose });
        };
        let turned_off = pose.on_slip(slips(&self.now.scenario).filter(|slip| !slip.is_ramp).nth(exit)?);
        // It may have stood beside the slip road's mouth, from where it has to cross over first.
        let share = eased(1.0 + since);
        let lane = pose.lane + share * (turned_off.lane - pose.lane);
        Some(Pose { lane, heading: pose.heading + share * (turned_off.heading - pose.heading), ..turned_off })
    }

    /// They have no ids, and cannot be asked or dragged.
    pub fn outsiders_around(&self, centre: f64, span: f64) -> Vec<Pose> {
        if !self.now.scenario.is_open() {
            return Vec::new();
        }
        let mut poses: Vec<Pose> = entrances(self.now).flat_map(|entrance| self.waiting_at(entrance)).collect();
        for step in (self.now.step + 1).saturating_sub(LEAVING_STEPS).max(1)..=self.now.step {
            let Some((after, before)) = self.history.at(step).zip(self.history.at(step - 1)) else { continue };
            poses.extend(after.departures.iter().filter_map(|&departure| self.leaving(departure, step, &before.road)));
        }
        poses.retain(|pose| pose.opacity > 0.0 && (pose.cell - centre).abs() <= span / 2.0 + 1.0);
        poses
    }
}
