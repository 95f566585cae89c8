//! Which queues the close-up shows, so that the page can speak of those first.

use serde::Serialize;

use super::camera::{Camera, Follow};
use crate::live::Snapshot;
use crate::measure::plugs::{Bottleneck, Platoon};

/// In cells. Before its first picture a camera has no span.
const LEAST_SPAN: f64 = 24.0;

#[derive(Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct InView {
    /// The platoon of most interest among those with their truck in view.
    pub platoon: Option<Platoon>,
    /// The longest queue at a thing or a vehicle, of those that reach into view.
    pub bottleneck: Option<Bottleneck>,
}

impl InView {
    pub fn of(camera: &Camera, Snapshot { road, plugs, .. }: &Snapshot) -> Self {
        // A camera that follows is on its way to its subject, if it is not there yet.
        let subject = match camera.follow {
            Follow::Nothing => None,
            Follow::BiggestPlug => camera.subject.or(plugs.main_platoon().map(|platoon| platoon.truck.id)),
            Follow::Vehicle { id } => Some(id),
        };
        let span = camera.span.max(LEAST_SPAN);
        let reaches = |centre: f64, front: u32, extent: u32| {
            let half = f64::from(extent) / 2.0;
            road.course().offset(centre, f64::from(front) - half).abs() <= half + span / 2.0
        };
        let followed = subject.and_then(|id| road.find(id)).map(|vehicle| f64::from(vehicle.cell));
        let is_there = |cell: &f64| camera.span > 0.0 && road.course().offset(camera.centre, *cell).abs() <= span / 2.0;
        let centre = followed.filter(|cell| !is_there(cell)).unwrap_or(camera.centre);
        let platoons = plugs.platoons.iter().filter(|platoon| reaches(centre, platoon.truck.cell, 0));
        let bottlenecks = plugs.bottlenecks().iter().filter(|queue| reaches(centre, queue.front, queue.extent));
        Self {
            platoon: platoons.max_by_key(|platoon| platoon.interest()).copied(),
            bottleneck: bottlenecks.max_by_key(|queue| queue.vehicles).copied(),
        }
    }
}
