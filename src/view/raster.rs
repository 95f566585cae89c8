//! Turns one step into one row of the space-time diagram.

use super::palette::Palette;
use super::space_time::SpaceTimeLayout;
use crate::live::Snapshot;
use crate::scenario::Thing;

/// A member leaves a bead in each row. Where they would be closer than this many pixels and hide the speeds, only the
/// tracks of some are beaded.
const BEAD_PIXELS: usize = 6;

/// What falls on one pixel.
#[derive(Clone, Copy, Default)]
struct Cover {
    /// The share of the pixel that cars colour, summed over the lanes.
    coloured: f32,
    /// Vehicles, with each spread over its trail, and their speeds.
    cars: f32,
    speeds: f32,
    trucks: f32,
    /// Within a closure, a limit or a hill.
    is_marked: bool,
}

#[derive(Default)]
pub struct Raster {
    covers: Vec<Cover>,
}

impl Raster {
    pub fn paint(&mut self, row: &mut [u32], snapshot: &Snapshot, layout: &SpaceTimeLayout, palette: &Palette) {
        let road = &snapshot.road;
        let width = row.len();
        let course = road.course();
        let Some(origin) = layout.origin(road) else { return row.fill(palette.paper.pixel()) };
        let scale = width as f64 / course.length();
        // The pixels of `cells` cells that end with the cell `front`, each with the share of it that they cover.
        let pixels = |front: u32, cells: u32| {
            let from = course.usual(f64::from(front + 1) - f64::from(cells) - origin) * scale;
            let to = (from + f64::from(cells) * scale).min(if course.is_open() { width as f64 } else { f64::MAX });
            (from as usize..to.ceil() as usize)
                .map(move |at| (at % width, (to.min(at as f64 + 1.0) - from.max(at as f64)) as f32))
        };
        self.covers.clear();
        self.covers.resize(width, Cover::default());
        let mut trucks = 0;
        let mut beads = Vec::new();
        let members = (road.scenario.group * road.vehicle_count() as f64) as usize;
        let thinning = (members * BEAD_PIXELS).div_ceil(width).next_power_of_two();
        for (vehicle, trail) in layout.vehicles(road) {
            // In its own frame a truck stands still, and its track is as thin as it is.
            let trail = if layout.is_dotted || (vehicle.is_truck() && layout.anchor.is_some()) { 1 } else { trail };
            let stands_for = super::sampling(road.lanes()[vehicle.lane].len());
            trucks += stands_for * usize::from(vehicle.is_truck());
            if vehicle.kind.is_member() && vehicle.id.index().is_multiple_of(thinning) {
                let colour = palette.bead(f64::from(vehicle.speed) / f64::from(road.scenario.vmax));
                beads.extend(
                    pixels(vehicle.cell, 1)
                        .filter(|&(_, share)| share >= 0.5 * scale.min(1.0) as f32)
                        .map(|(at, _)| (at, colour)),
                );
            }
            for (pixel, share) in pixels(vehicle.cell, trail) {
                let cover = &mut self.covers[pixel];
                let weight = share / (f64::from(trail) * scale) as f32;
                if vehicle.is_truck() {
                    cover.trucks += weight;
                } else {
                    cover.coloured += share * stands_for as f32;
                    cover.cars += weight;
                    cover.speeds += weight * vehicle.speed as f32;
                }
            }
        }
        let mut lines = Vec::new();
        for queue in snapshot.queues() {
            let cells = layout.cells_of(road, &queue);
            let covered = || pixels(queue.front, cells).map(|(pixel, _)| pixel);
            // Its tail is marked, as far as it moves in a step, so that the marks join up.
            let tail = (f64::from(queue.speed) * scale).ceil().max(width as f64 / 300.0) as usize;
            if queue.is_stuck && !layout.is_dotted && covered().len() > 3 * tail {
                lines.extend(covered().take(tail.max(1)).map(|pixel| (pixel, palette.queue)));
            }
        }
        for thing in road.scenario.things.iter().filter(|thing| layout.shows(**thing)) {
            let cells = thing.cells();
            let covered = || pixels(cells.to, course.cells_in(cells)).map(|(pixel, _)| pixel);
            match thing {
                Thing::Light { .. } if thing.is_red_at(road.step) => {
                    lines.extend(covered().take(1).flat_map(|at| [at, (at + 1) % width]).map(|at| (at, palette.signal)))
                }
                Thing::Detector { .. } if road.step % 4 < 2 => {
                    lines.extend(covered().take(1).map(|at| (at, palette.ink)))
                }
                Thing::Light { .. } | Thing::Detector { .. } => {}
                Thing::Ramp { .. } | Thing::Exit { .. } => {
                    lines.extend(covered().take(1).chain(covered().next_back()).map(|at| (at, palette.go)));
                }
                _ => {
                    covered().for_each(|pixel| self.covers[pixel].is_marked = true);
                    lines.extend(covered().take(1).chain(covered().next_back()).map(|at| (at, palette.signal)));
                }
            }
        }
        // On a ring so long that every pixel has a truck, they must not hide the jams.
        let trucks_stand_out = scale >= 0.5 || trucks * 4 < width;
        for (pixel, cover) in row.iter_mut().zip(&self.covers) {
            let ground = if cover.is_marked { palette.past.mix(palette.signal, 0.12) } else { palette.past };
            let colour = if cover.trucks > 0.02 && (trucks_stand_out || cover.trucks > cover.cars) {
                palette.truck
            } else if cover.cars > 0.0 {
                let pace = f64::from(cover.speeds / cover.cars) / f64::from(road.scenario.vmax);
                // One lane is enough for the full colour, or the ground would falsify the speed.
                let fullness = f64::from(cover.coloured).min(1.0).sqrt();
                ground.mix(palette.speed(pace), fullness)
            } else {
                ground
            };
            *pixel = colour.pixel();
        }
        let beads = beads.into_iter().filter(|&(at, _)| self.covers[at].trucks == 0.0);
        beads.chain(lines).for_each(|(at, colour)| row[at] = colour.pixel());
        if course.is_open() {
            let [start, end] =
                [0.0, course.length()].map(|end| ((end - origin) * scale).round().clamp(0.0, width as f64));
            row[..start as usize].fill(palette.paper.pixel());
            row[end as usize..].fill(palette.paper.pixel());
        }
    }
}
