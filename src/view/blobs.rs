//! Vehicles as the pictures of a whole road show them: one by one, as streaks, or pooled.

use super::glide::{Glide, Pose, across, lanes_and_ramps, room_behind};
use super::outside::Entrance;
use super::{sampling, smear};
use crate::model::{Lane, RoadState};

/// Where vehicles would be closer than this many pixels, they are pooled in bins of this length.
const FINEST: f64 = 2.0;
/// A member's shape covers several bins, so only one in so many shows whether its first vehicle is one.
const BINS_PER_MEMBER: usize = 5;

/// A vehicle, a streak or a bin on one lane, in cells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blob {
    pub lane: f64,
    pub front: f64,
    pub cells: f64,
    /// Of cars. Trucks have none.
    pub speed: Option<u32>,
    pub is_member: bool,
}

pub fn blobs(glide: &Glide, cells_per_pixel: f64, steps_per_frame: f64) -> Vec<Blob> {
    let finest = FINEST * cells_per_pixel;
    let length = glide.now.course().length();
    let mut blobs = Vec::new();
    for lane in lanes_and_ramps(glide.now) {
        if lane.len() as f64 > length / finest {
            blobs.extend(pooled(lane, length, finest));
            continue;
        }
        for (index, vehicle) in lane.vehicles().enumerate() {
            // Looking up the last step is only worth it where a lane change can be seen.
            let pose = if finest < 3.0 {
                glide.pose(vehicle)
            } else {
                let cell = f64::from(vehicle.cell) - (1.0 - glide.progress) * f64::from(vehicle.speed);
                Pose { cell, ..Pose::still(vehicle) }
            };
            let spacing = f64::from(room_behind(glide.now, lane, index) + 1);
            let blur = smear(f64::from(vehicle.speed) * steps_per_frame, spacing) * spacing;
            let cells = if vehicle.is_truck() {
                (3.5 * finest).max(1.0)
            } else {
                (1.5 * finest).min(spacing).max(finest).max(0.8).max(blur)
            };
            blobs.push(Blob {
                lane: pose.lane,
                front: pose.cell + 0.5,
                cells,
                speed: (!vehicle.is_truck()).then_some(vehicle.speed),
                is_member: vehicle.kind.is_member(),
            });
        }
    }
    blobs
}

/// Where trucks would be in most bins, they must not hide the jams.
fn pooled(lane: &Lane, length: f64, cells: f64) -> impl Iterator<Item = Blob> {
    #[derive(Clone, Copy, Default)]
    struct Bin {
        vehicles: u32,
        trucks: u32,
        speeds: u32,
        begins_with_member: bool,
    }
    let mut bins = vec![Bin::default(); (length / cells).ceil() as usize];
    let trucks_stand_out = 4 * (lane.speed_totals().trucks as usize) < bins.len();
    for vehicle in (0..lane.len()).step_by(sampling(lane.len())).map(|index| lane.vehicle(index)) {
        let bin = &mut bins[(f64::from(vehicle.cell) / cells) as usize];
        *bin = Bin {
            vehicles: bin.vehicles + 1,
            trucks: bin.trucks + u32::from(vehicle.is_truck()),
            speeds: bin.speeds + vehicle.speed,
            begins_with_member: if bin.vehicles == 0 { vehicle.kind.is_member() } else { bin.begins_with_member },
        };
    }
    let side = across(lane.vehicle(0).lane);
    bins.into_iter().enumerate().filter(|(_, bin)| bin.vehicles > 0).map(move |(place, bin)| {
        let shows_truck = bin.trucks > 0 && (trucks_stand_out || 2 * bin.trucks > bin.vehicles);
        let speed = (!shows_truck).then(|| (2 * bin.speeds + bin.vehicles) / (2 * bin.vehicles));
        let is_member = bin.begins_with_member && !shows_truck && place.is_multiple_of(BINS_PER_MEMBER);
        Blob { lane: side, front: (place + 1) as f64 * cells, cells, speed, is_member }
    })
}

/// As many of a line as have `room` before its entrance, one in every `spacing`. Both are in cells.
pub fn waiting(road: &RoadState, entrance: Entrance, room: f64, spacing: f64) -> impl Iterator<Item = Blob> {
    let kinds = road.kinds_in_line(entrance.position).take((room / spacing) as usize);
    (0u32..).zip(kinds).map(move |(place, kind)| {
        let front = entrance.cell() - 0.5 - (f64::from(place) + 0.4) * spacing;
        let speed = (!kind.is_truck()).then_some(0);
        Blob { lane: entrance.lane_at(front), front, cells: 0.68 * spacing, speed, is_member: kind.is_member() }
    })
}
