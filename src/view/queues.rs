//! Queues as the pictures mark them: all alike, whether they are behind a truck, at a thing or at a breakdown.

use serde::Serialize;

use super::close_up::Layout;
use super::glide::Glide;
use super::{Rect, rect};
use crate::live::Snapshot;
use crate::measure::plugs::{Bottleneck, Cause, Platoon, Plug, PlugKind, plug_width};
use crate::model::{Lane, RoadState, Vehicle, VehicleId};
use crate::scenario::{DriverKind, Scenario};

/// What a queue is behind, by which it is known from step to step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum QueueHead {
    Truck { id: VehicleId },
    Thing { index: usize },
    Breakdown { id: VehicleId },
    Braking { id: VehicleId },
}

impl QueueHead {
    pub fn id(self) -> Option<VehicleId> {
        match self {
            Self::Truck { id } | Self::Breakdown { id } | Self::Braking { id } => Some(id),
            Self::Thing { .. } => None,
        }
    }
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Queue {
    pub head: QueueHead,
    /// Cars behind a truck, and vehicles of any kind elsewhere.
    pub count: u32,
    /// Otherwise its cars are filing past their truck.
    pub is_stuck: bool,
    /// Its first cell, which moves at `speed`, and the cells from there back to its tail.
    #[serde(skip)]
    pub front: u32,
    #[serde(skip)]
    pub speed: u32,
    #[serde(skip)]
    pub extent: u32,
    #[serde(skip)]
    pub plug: Option<Plug>,
}

impl Queue {
    fn behind_truck(platoon: &Platoon, scenario: &Scenario) -> Self {
        let Platoon { truck, extent, cars, plug, is_sealed, .. } = *platoon;
        let is_stuck = is_sealed || plug.is_some() || scenario.lanes == 1;
        let head = QueueHead::Truck { id: truck.id };
        Self { head, count: cars, is_stuck, front: truck.cell, speed: truck.speed, extent, plug }
    }

    fn at_bottleneck(&Bottleneck { cause, vehicles, front, extent, .. }: &Bottleneck) -> Self {
        let head = match cause {
            Cause::Thing { index } => QueueHead::Thing { index },
            Cause::Breakdown { id } => QueueHead::Breakdown { id },
            Cause::Braking { id } => QueueHead::Braking { id },
        };
        Self { head, count: vehicles, is_stuck: true, front, speed: 0, extent, plug: None }
    }

    fn partner(&self) -> Option<VehicleId> {
        self.plug?.partner
    }

    /// The trucks of a plug take turns at its front.
    pub fn is_behind(&self, head: QueueHead) -> bool {
        self.head == head || self.partner().is_some_and(|id| head == QueueHead::Truck { id })
    }

    /// The same whichever of a plug's two trucks is in front.
    pub fn lasting_head(&self) -> QueueHead {
        match (self.head, self.partner()) {
            (QueueHead::Truck { id }, Some(partner)) => QueueHead::Truck { id: id.min(partner) },
            (head, _) => head,
        }
    }

    /// Where its front is, that far into the step that led here.
    pub fn front_at(&self, progress: f64) -> f64 {
        f64::from(self.front) - (1.0 - progress) * f64::from(self.speed)
    }
}

impl Snapshot {
    pub fn queues(&self) -> impl Iterator<Item = Queue> {
        let behind_trucks = self.plugs.platoons.iter().map(|it| Queue::behind_truck(it, &self.road.scenario));
        self.plugs.bottlenecks().iter().map(Queue::at_bottleneck).chain(behind_trucks)
    }

    pub fn queue_at(&self, cell: u32) -> Option<Queue> {
        self.queues().find(|queue| self.road.distance(cell, queue.front) <= queue.extent)
    }
}

/// What there is to see at the head of a plugged queue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum PlugSight {
    /// Trucks close together on every lane, and nobody gets past.
    Shut,
    /// Such trucks, but a car has lately got through or now could.
    Leaking,
    /// One truck, with slow cars on the other lanes.
    JamAlongside,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct PlugMark {
    pub area: Rect,
    pub sight: PlugSight,
}

/// A queue in the close-up, as far as it is in view.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct QueueMark {
    pub area: Rect,
    pub queue: Queue,
    pub plug: Option<PlugMark>,
    /// Its cars have a way past their truck, and use it.
    pub is_filing: bool,
}

/// Whether every lane has a truck near `cell`. They look like a plug some steps before the tracker is sure of one.
fn has_trucks_abreast(road: &RoadState, cell: u32) -> bool {
    let width = plug_width(&road.scenario);
    let is_near = |vehicle: &Vehicle| road.course().separation(vehicle.cell, cell) <= width;
    road.lanes().iter().all(|lane| {
        let behind = lane.at_or_behind(cell);
        let ahead = lane.around(behind.map(|index| lane.ahead_of(index)), Lane::ahead_of).take_while(is_near);
        lane.around(behind, Lane::behind).take_while(is_near).chain(ahead).any(|vehicle| vehicle.is_truck())
    })
}

impl Layout {
    /// On the verge above a stretch of the road.
    pub fn bar_beside(&self, Rect { x, width, .. }: Rect) -> Rect {
        let unit = self.edge_unit();
        rect(x, self.road.y - 15.5 * unit, width, 5.0 * unit)
    }

    /// Those that matter most first, so that their labels get a place.
    pub fn queue_marks(&self, glide: &Glide, snapshot: &Snapshot) -> Vec<QueueMark> {
        let is_near = |queue: &Queue| {
            let reach = f64::from(queue.extent + 32) + self.road.width / self.cell / 2.0;
            self.course.offset(self.centre, queue.front.into()).abs() < reach
        };
        let mut near: Vec<Queue> = snapshot.queues().filter(is_near).collect();
        near.sort_by_key(|queue| std::cmp::Reverse((queue.plug.is_some(), queue.count)));
        let mut marks = Vec::new();
        for queue in near {
            let front = match queue.head {
                QueueHead::Truck { id } => glide.pose_of(id).map(|pose| pose.cell),
                _ => Some(queue.front.into()),
            };
            let Some(front) = front else { continue };
            let plug = self.plug_mark(glide, snapshot, &queue, front);
            let is_filing = !queue.is_stuck && !has_trucks_abreast(&snapshot.road, queue.front);
            // A thing's own first cell is not part of the queue for it.
            let own = f64::from(matches!(queue.head, QueueHead::Thing { .. }));
            for area in self.areas(front - own, f64::from(queue.extent) - own) {
                let plug = plug.filter(|it| it.area.x < area.x + area.width && area.x < it.area.x + it.area.width);
                marks.push(QueueMark { area, queue, plug, is_filing });
            }
        }
        marks
    }

    fn plug_mark(&self, glide: &Glide, snapshot: &Snapshot, queue: &Queue, front: f64) -> Option<PlugMark> {
        let plug = queue.plug?;
        let scenario = &snapshot.road.scenario;
        let rear = queue.partner().and_then(|id| glide.pose_of(id));
        let is_sealed = snapshot.plugs.platoons.iter().any(|it| it.truck.cell == queue.front && it.is_sealed);
        let sight = match plug.kind {
            // A truck that is stuck in a jam itself is not what slows the others.
            PlugKind::JamAlongside if queue.speed + 1 < scenario.top_speed_at(queue.front, DriverKind::Truck) => {
                return None;
            }
            PlugKind::JamAlongside => PlugSight::JamAlongside,
            // The tracker keeps its mark for a while after the second truck has gone.
            PlugKind::TwoTrucks if rear.is_none() => return None,
            PlugKind::TwoTrucks if is_sealed && plug.width <= (scenario.lanes - 1) * plug_width(scenario) => {
                PlugSight::Shut
            }
            PlugKind::TwoTrucks => PlugSight::Leaking,
        };
        let width = rear.map_or(0.0, |rear| self.course.offset(rear.cell, front).max(0.0));
        Some(PlugMark { area: self.areas(front, width).next()?, sight })
    }
}
