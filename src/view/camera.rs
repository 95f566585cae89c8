//! What the close-up looks at, and how it gets there smoothly.

use serde::{Deserialize, Serialize};

use super::glide::{Glide, Shutter};
use super::hand_on::Hold;
use super::outside::OUTSIDE;
use crate::live::scene::Viewpoint;
use crate::live::{LiveRoad, Snapshot};
use crate::measure::plugs::{Platoon, plug_width};
use crate::model::{RoadState, Vehicle, VehicleId};
use crate::scenario::Course;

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
const JAMMED_SHARE: f64 = 0.08;
/// In widths of the view.
const LONGEST_SWEEP: f64 = 1.5;
/// A truck with nothing behind it is left only for a platoon of more interest than this.
const LEAST_INTEREST: u32 = 6;
/// Of the vehicles of a huge road, a frame has time for no more.
const MOST_SEARCHED: usize = 20_000;
/// The share of the view that may lie beyond an end of an open road.
const MOST_OUTSIDE: f64 = 0.3;
/// The camera watches its subject leave for so many steps, before it turns to the next.
const FAREWELL_STEPS: f64 = 1.0;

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

#[derive(Clone, Copy, Default)]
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
    /// On the vehicle of `follow`, and on the subject.
    followed: Hold,
    watched: Hold,
    /// The step in which its last subject left.
    farewell: Option<u64>,
}

/// From 0 to 1. On an open road, what is about to leave is hardly worth going to.
fn prospects(course: Course, cell: u32) -> f64 {
    if course.is_open() { (2.0 * (1.0 - f64::from(cell) / course.length())).min(1.0) } else { 1.0 }
}

/// The front one of the two trucks on different lanes that are nearest to each other: where a plug will form first.
fn closest_pair(road: &RoadState) -> Option<VehicleId> {
    let mut trucks: Vec<Vehicle> = road.trucks().take(MOST_SEARCHED).collect();
    trucks.sort_by_key(|truck| truck.cell);
    let pairs = trucks.iter().zip(trucks.iter().cycle().skip(1));
    let rank = |(rear, front): &(&Vehicle, &Vehicle)| {
        let distance = road.distance(rear.cell, front.cell).max(plug_width(&road.scenario));
        (prospects(road.course(), front.cell) < 1.0, rear.lane == front.lane, distance, front.id)
    };
    pairs.min_by_key(rank).map(|(_, front)| front.id)
}

impl Camera {
    pub fn zoom_by(&mut self, factor: f64) {
        self.zoom += factor.log2();
    }

    /// In the same place, for a picture without blur.
    pub fn at_rest(&self) -> Self {
        Self { pace: 0.0, speed: 0.0, shutter: Shutter::default(), ..*self }
    }

    /// It sweeps over to its new subject.
    pub fn turn_to(&mut self, follow: Follow) {
        self.follow = follow;
        self.followed = Hold::default();
        self.farewell = None;
    }

    /// Lets go of vehicles that have left, and follows another in their place.
    pub fn keep_up(&mut self, live: &LiveRoad) {
        let road = &live.now().road;
        if self.watched.has_lost(self.subject, road) {
            self.subject = None;
            self.watched = Hold::default();
            self.farewell = road.scenario.is_open().then_some(road.step);
        }
        if let Follow::Vehicle { id } = self.follow {
            let next = self.followed.hand_on(Some(id), live);
            self.follow = next.map_or(Follow::BiggestPlug, |id| Follow::Vehicle { id });
        }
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
        self.turn_to(follow);
        self.subject = None;
        self.watched = Hold::default();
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
        let promise = |it: &Platoon| (f64::from(it.interest()) * prospects(road.course(), it.truck.cell)) as u32;
        let best = match road.scenario.is_open() {
            true => platoons.iter().max_by_key(|it| promise(it)),
            false => snapshot.plugs.main_platoon(),
        };
        let better = best.filter(|best| promise(best) > worth);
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

    /// The nearest centre from which the view stays on the road, or just outside it.
    fn within(&self, course: Course, centre: f64) -> f64 {
        if !course.is_open() {
            return centre;
        }
        let middle = (course.length() - 1.0) / 2.0;
        let leeway = ((course.length() - self.span) / 2.0 + OUTSIDE.min(MOST_OUTSIDE * self.span)).max(0.0);
        course.usual(centre).clamp(middle - leeway, middle + leeway)
    }

    /// Closes in on a place for one frame. Returns the way that is left.
    fn approach(&mut self, course: Course, place: f64, steps: Option<f64>, tick: Tick) -> f64 {
        let error = if self.held { 0.0 } else { course.offset(self.centre, self.within(course, place)) };
        let pull = steps.map_or(1.0, |steps| (tick.seconds / LAG + steps.abs() / 10.0).min(1.0));
        // Only the last part of a long way is worth watching.
        let remaining = error.clamp(-LONGEST_SWEEP * self.span, LONGEST_SWEEP * self.span) * (1.0 - pull);
        self.centre += error - remaining;
        remaining
    }

    fn lead(&self) -> f64 {
        self.span * if self.span < NARROW_VIEW { NARROW_LEAD } else { LEAD }
    }

    /// Moves for one frame, in a view that has room for `natural_span` cells. Tells whether it is still on its way.
    pub fn update(&mut self, snapshot: &Snapshot, glide: &Glide, natural_span: f64, tick: Tick) -> bool {
        let scenario = &snapshot.road.scenario;
        let course = scenario.course();
        let length = course.length() + if course.is_open() { 2.0 * OUTSIDE } else { 0.0 };
        let narrowest = NARROWEST.min(natural_span);
        let widest = WIDEST.min(length).max(natural_span);
        self.zoom = self.zoom.clamp((natural_span / widest).log2(), (natural_span / narrowest).log2());
        self.span = (natural_span / self.zoom.exp2()).min(course.lap().into());
        self.centre = self.within(course, self.centre);
        self.subject = match self.follow {
            Follow::Nothing => None,
            Follow::BiggestPlug if self.held => self.subject,
            Follow::BiggestPlug => self.choose_subject(snapshot),
            Follow::Vehicle { id } => Some(id),
        };
        self.watched.has_lost(self.subject, &snapshot.road);
        let steps = self.shutter.open(glide.time(), tick);
        let is_leaving = |&step: &u64| (-1.0..FAREWELL_STEPS).contains(&(glide.time() - step as f64));
        self.farewell = self.farewell.filter(|step| tick.is_playing && is_leaving(step));
        let before = self.centre;
        let mut remaining = 0.0;
        let is_free = self.farewell.is_none();
        let awaits_traffic = course.is_open() && (snapshot.road.gets_trucks() || snapshot.road.vehicle_count() == 0);
        if let Some(pose) = self.subject.filter(|_| is_free).and_then(|id| glide.pose_of(id)) {
            let Vehicle { kind, speed, .. } = pose.vehicle;
            // Cruising along, and easing out only the rest, keeps the subject in place without its every jolt.
            let cruise = if kind.is_truck() { scenario.free_speed(kind) } else { f64::from(speed) };
            let lead = if kind.is_truck() { self.lead() } else { 0.0 };
            // At the start it waits until its subject has driven into the picture.
            if self.within(course, pose.cell - lead) <= pose.cell - lead {
                self.centre += cruise.min(f64::from(speed + 1)) * steps.unwrap_or(0.0);
            }
            remaining = self.approach(course, pose.cell - lead, steps, tick);
        } else if self.follow == Follow::BiggestPlug && is_free && awaits_traffic {
            remaining = self.approach(course, -OUTSIDE, steps, tick);
        } else if self.follow == Follow::BiggestPlug && is_free && !self.held {
            self.centre += self.way_to_jam(&snapshot.road) * (steps.unwrap_or(0.0).abs() / JAM_LAG).min(1.0);
        }
        self.centre = self.within(course, self.centre);
        // A jump on a paused road is no motion, and must leave no blur behind.
        let is_gliding = steps.is_some() && (tick.is_playing || tick.seconds < LAG);
        let moved = if is_gliding { course.offset(before, self.centre) } else { 0.0 };
        let smoothing = if tick.is_playing && steps.is_some() { 0.25 } else { 1.0 };
        // At a great speed it goes round more than once in a frame, and may end up where it was.
        let moved = if self.subject.is_some() && self.shutter.exposure() > length / 40.0 { length } else { moved };
        self.pace += smoothing * (moved - self.pace);
        self.speed += smoothing * (moved / tick.seconds.max(0.004) - self.speed);
        self.centre = course.usual(self.centre);
        remaining.abs() > 0.05
    }
}
