//! What the close-up looks at, and how it gets there smoothly.

use serde::{Deserialize, Serialize};

use super::glide::{Glide, Shutter};
use crate::live::Snapshot;
use crate::live::scene::Viewpoint;
use crate::measure::plugs::{Platoon, plug_width};
use crate::model::{RoadState, Vehicle, VehicleId};

const NARROWEST: f64 = 12.0;
const WIDEST: f64 = 320.0;
/// A followed truck stands this far ahead of the middle, as a share of the view, to show its queue.
const LEAD: f64 = 0.27;
/// In a view of fewer cells than this it stands further ahead, as its queue needs the room.
const NARROW_VIEW: f64 = 20.0;
const NARROW_LEAD: f64 = 0.35;
/// Seconds in which the camera closes about two thirds of the way to its target.
const LAG: f64 = 0.45;
/// The same for a jam, in steps.
const JAM_LAG: f64 = 20.0;
const JAMMED_SHARE: f64 = 0.12;
/// In widths of the view.
const LONGEST_SWEEP: f64 = 1.5;
/// A truck with nothing behind it is left only for a platoon of more interest than this.
const LEAST_INTEREST: u32 = 6;
/// Of the vehicles of a huge road, a frame has time for no more.
const MOST_SEARCHED: usize = 20_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "target", rename_all = "snake_case")]
pub enum Follow {
    Nothing,
    #[default]
    BiggestPlug,
    Vehicle {
        id: VehicleId,
    },
}

/// One frame's time.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Tick {
    /// How far the picture is from the last step to the present one.
    pub progress: f64,
    /// Since the last frame.
    pub seconds: f64,
    pub is_playing: bool,
}

#[derive(Default)]
pub struct Camera {
    pub follow: Follow,
    /// The cell in the middle of the view.
    pub centre: f64,
    /// Cells in view.
    pub span: f64,
    /// Cells that it has lately moved in a frame, and in a second.
    pub pace: f64,
    pub speed: f64,
    pub shutter: Shutter,
    /// The vehicle being followed.
    pub subject: Option<VehicleId>,
    /// Keeps the camera from closing in on its subject while a vehicle is dragged.
    pub held: bool,
    /// In doublings.
    zoom: f64,
}

/// The front one of the two trucks on different lanes that are nearest to each other: where a plug will form first.
fn closest_pair(road: &RoadState) -> Option<VehicleId> {
    let mut trucks: Vec<Vehicle> = road.trucks().take(MOST_SEARCHED).collect();
    trucks.sort_by_key(|truck| truck.cell);
    let pairs = trucks.iter().zip(trucks.iter().cycle().skip(1));
    let rank = |(rear, front): &(&Vehicle, &Vehicle)| {
        (rear.lane == front.lane, road.distance(rear.cell, front.cell).max(plug_width(&road.scenario)), front.id)
    };
    pairs.min_by_key(rank).map(|(_, front)| front.id)
}

impl Camera {
    pub fn zoom_by(&mut self, factor: f64) {
        self.zoom += factor.log2();
    }

    pub fn look_at(&mut self, cell: f64) {
        self.follow = Follow::Nothing;
        self.centre = cell;
    }

    /// Without the selection.
    pub fn viewpoint(&self) -> Viewpoint {
        let zoom = Some((100.0 * self.zoom.exp2()).round() as u32).filter(|&zoom| zoom != 100);
        let zoomed = Viewpoint { zoom, ..Viewpoint::default() };
        match (self.follow, self.subject) {
            (Follow::Vehicle { id }, _) => Viewpoint { follow: Some(id.0), ..zoomed },
            (Follow::BiggestPlug, Some(truck)) => Viewpoint { plug: Some(truck.0), ..zoomed },
            _ => Viewpoint { look: Some(self.centre.round() as u32), ..zoomed },
        }
    }

    pub fn take(&mut self, Viewpoint { look, follow, plug, zoom, .. }: Viewpoint) {
        self.zoom = (f64::from(zoom.unwrap_or(100).max(1)) / 100.0).log2();
        match (follow, look) {
            (Some(id), _) => self.cut_to(Follow::Vehicle { id: VehicleId(id) }),
            (_, Some(cell)) => self.look_at(cell.into()),
            _ if plug.is_some() => {
                self.cut_to(Follow::BiggestPlug);
                self.subject = plug.map(VehicleId);
            }
            _ => self.shutter = Shutter::default(),
        }
    }

    /// The next picture starts on its subject, without a sweep.
    pub fn cut_to(&mut self, follow: Follow) {
        self.follow = follow;
        self.subject = None;
        self.shutter = Shutter::default();
    }

    fn choose_subject(&self, snapshot: &Snapshot) -> Option<VehicleId> {
        let road = &snapshot.road;
        let platoons = &snapshot.plugs.platoons;
        let kept = self.subject.filter(|&id| road.find(id).is_some_and(|vehicle| vehicle.is_truck()));
        let is_in_view = |platoon: &&Platoon| {
            Some(platoon.truck.id) == kept
                || platoon.plug.is_some_and(|plug| plug.partner.is_some() && plug.partner == kept)
        };
        let current = platoons.iter().find(is_in_view);
        // Only a much better plug is worth a sweep across the ring.
        let worth = if kept.is_some() { current.map_or(0, |it| 3 * it.interest() / 2).max(LEAST_INTEREST) } else { 0 };
        let better = snapshot.plugs.main_platoon().filter(|best| best.interest() > worth);
        better.or(current).map(|platoon| platoon.truck.id).or(kept).or_else(|| closest_pair(road))
    }

    /// Without trucks there is no plug, and a jam is the next best sight: the one in view, or else the nearest.
    fn way_to_jam(&self, road: &RoadState) -> f64 {
        let near = super::glide::nearest(road, self.centre, MOST_SEARCHED);
        let standing = near.clone().filter(|vehicle| vehicle.speed == 0);
        // A rare jam would give a false picture of the road.
        if (standing.clone().count() as f64) < JAMMED_SHARE * near.count() as f64 {
            return 0.0;
        }
        let ways = standing.map(|vehicle| road.course().offset(self.centre, vehicle.cell.into()));
        let in_view = ways.clone().filter(|way| way.abs() < self.span / 2.0);
        match in_view.clone().count() {
            0 => ways.min_by(|a, b| a.abs().total_cmp(&b.abs())).unwrap_or(0.0),
            count => in_view.sum::<f64>() / count as f64,
        }
    }

    fn lead(&self) -> f64 {
        self.span * if self.span < NARROW_VIEW { NARROW_LEAD } else { LEAD }
    }

    /// Moves for one frame, in a view that has room for `natural_span` cells. Tells whether it is still on its way.
    pub fn update(&mut self, snapshot: &Snapshot, glide: &Glide, natural_span: f64, tick: Tick) -> bool {
        let scenario = &snapshot.road.scenario;
        let course = scenario.course();
        let length = course.length();
        let narrowest = NARROWEST.min(natural_span);
        let widest = WIDEST.min(length).max(natural_span);
        self.zoom = self.zoom.clamp((natural_span / widest).log2(), (natural_span / narrowest).log2());
        self.span = (natural_span / self.zoom.exp2()).min(length);
        self.subject = match self.follow {
            Follow::Nothing => None,
            Follow::BiggestPlug if self.held => self.subject,
            Follow::BiggestPlug => self.choose_subject(snapshot),
            Follow::Vehicle { id } => Some(id),
        };
        let steps = self.shutter.open(glide.time(), tick);
        let before = self.centre;
        let mut remaining = 0.0;
        if let Some(pose) = self.subject.and_then(|id| glide.pose_of(id)) {
            let Vehicle { kind, speed, .. } = pose.vehicle;
            // Cruising along, and easing out only the rest, keeps the subject in place without its every jolt.
            let cruise = if kind.is_truck() { scenario.free_speed(kind) } else { f64::from(speed) };
            self.centre += cruise.min(f64::from(speed + 1)) * steps.unwrap_or(0.0);
            let lead = if kind.is_truck() { self.lead() } else { 0.0 };
            let error = if self.held { 0.0 } else { course.offset(self.centre, pose.cell - lead) };
            let pull = steps.map_or(1.0, |steps| (tick.seconds / LAG + steps.abs() / 10.0).min(1.0));
            // Only the last part of a long way is worth watching.
            remaining = error.clamp(-LONGEST_SWEEP * self.span, LONGEST_SWEEP * self.span) * (1.0 - pull);
            self.centre += error - remaining;
        } else if self.follow == Follow::BiggestPlug && !self.held {
            self.centre += self.way_to_jam(&snapshot.road) * (steps.unwrap_or(0.0).abs() / JAM_LAG).min(1.0);
        }
        let moved = if steps.is_some() { course.offset(before, self.centre) } else { 0.0 };
        let smoothing = if tick.is_playing && steps.is_some() { 0.25 } else { 1.0 };
        // At a great speed it goes round more than once in a frame, and may end up where it was.
        let moved = if self.subject.is_some() && self.shutter.exposure() > length / 40.0 { length } else { moved };
        self.pace += smoothing * (moved - self.pace);
        self.speed += smoothing * (moved / tick.seconds.max(0.004) - self.speed);
        self.centre = course.wrap(self.centre);
        remaining.abs() > 0.05
    }
}
