//! The things on the road as the kernel meets them. The lanes hold vehicles only, so nothing can count a closed cell.

use super::kernel::{Lane, Quad, four};
use super::vehicle::{RAMP, VehicleId, word};
use super::view::{is_broken, is_member, is_truck};
use crate::scenario::{DriverKind, MOST_THINGS, Scenario, Stretch, Thing};

/// A stretch, for four vehicles at once.
#[derive(Clone, Copy)]
pub(super) struct Span {
    from: Quad,
    cells: Quad,
    lap: Quad,
}

impl Span {
    fn new(stretch: Stretch, scenario: &Scenario) -> Self {
        let course = scenario.course();
        let [from, cells, lap] =
            [stretch.from, course.cells_in(stretch), course.lap()].map(|it| Quad::splat(it as i32));
        Self { from, cells, lap }
    }

    /// Cells from its start forward to each of `cells`, around the ring.
    #[inline(always)]
    fn offsets(&self, cells: Quad) -> Quad {
        let offsets = cells - self.from;
        offsets + (self.lap & (offsets >> 31u32))
    }

    #[inline(always)]
    pub fn contains(&self, cells: Quad) -> Quad {
        self.offsets(cells).simd_lt(self.cells)
    }

    /// Between each of `cells` and its start.
    #[inline(always)]
    pub fn gap_from(&self, cells: Quad) -> Quad {
        self.lap - Quad::ONE - self.offsets(cells)
    }

    /// Between its end and each of `cells`, and 0 within it.
    #[inline(always)]
    pub fn gap_to(&self, cells: Quad) -> Quad {
        (self.offsets(cells) - self.cells).max(Quad::ZERO)
    }
}

/// A limit or a hill, with the top speed of each kind there as they stand in a word.
#[derive(Clone, Copy)]
struct Zone {
    span: Span,
    tops: Tops,
}

type Tops = [Quad; DriverKind::ALL.len()];

fn tops(top_speed: impl Fn(DriverKind) -> u32) -> Tops {
    DriverKind::ALL.map(|kind| Quad::splat((top_speed(kind) << word::TOP_SHIFT) as i32))
}

#[derive(Clone, Default)]
pub(super) struct Terrain {
    /// By lane.
    pub closures: Vec<Vec<Span>>,
    pub ramp_ends: Vec<Span>,
    zones: Vec<Zone>,
    open_tops: Tops,
}

impl Terrain {
    pub fn of(scenario: &Scenario) -> Self {
        let span = |cells: Stretch| Span::new(cells, scenario);
        let zone = |thing: &Thing| Zone {
            span: span(thing.cells()),
            tops: tops(|kind| thing.speed_for(kind).unwrap_or(scenario.vmax)),
        };
        Self {
            closures: (0..scenario.lanes as usize).map(|lane| scenario.closures_on(lane).map(span).collect()).collect(),
            ramp_ends: closed_cells(scenario, RAMP).map(span).collect(),
            zones: scenario
                .things
                .iter()
                .filter(|thing| thing.speed_for(DriverKind::Truck).is_some())
                .map(zone)
                .collect(),
            open_tops: tops(|kind| scenario.top_speed(kind)),
        }
    }

    /// After a move: gives each vehicle that `has_moved` the top speed of the cell it is now in.
    #[inline(always)]
    pub fn post_limits(&self, lane: &mut Lane, has_moved: impl Fn(VehicleId) -> bool) {
        if self.zones.is_empty() {
            return;
        }
        lane.move_all(|group| {
            let words = group.words;
            let top_bits = Quad::splat(word::TOP);
            let own =
                |[car, truck, member]: Tops| is_truck(words).bitselect(truck, is_member(words).bitselect(member, car));
            let top = self.zones.iter().fold(own(self.open_tops), |top, Zone { span, tops }| {
                span.contains(words >> word::CELL_SHIFT).bitselect(top.min(own(*tops)), top)
            });
            let have_moved =
                Quad::from_array(four!(|k| -i32::from(has_moved(VehicleId(group.ids.to_array()[k] as u32)))));
            (!is_broken(words) & have_moved & top_bits).bitselect(top, words)
        });
    }
}

#[inline(always)]
fn closed_by(thing: &Thing, side: usize) -> Option<Stretch> {
    match *thing {
        Thing::Closure { lane, cells } if lane as usize == side => Some(cells),
        Thing::Ramp { cells, .. } if side == RAMP => Some(Stretch { from: cells.to + 1, to: cells.to + 1 }),
        _ => None,
    }
}

/// A lane's closures, or the ends of the ramps.
#[inline(always)]
pub(super) fn closed_cells(scenario: &Scenario, side: usize) -> impl Iterator<Item = Stretch> + '_ {
    scenario.things.iter().filter_map(move |thing| closed_by(thing, side))
}

/// Runs `motion` on a lane whose closures and red lights nobody can enter.
///
/// Nobody passes within a lane, so it is enough to hold back the first vehicle before each. Its top speed is lowered
/// to the room it has, where a follower who anticipates reads it too.
#[inline(always)]
pub(super) fn behind_stop_lines(
    scenario: &Scenario,
    step: u64,
    side: usize,
    lane: &mut Lane,
    motion: impl FnOnce(&mut Lane),
) {
    let course = scenario.course();
    let stop = |thing: &Thing| if thing.is_red_at(step) { Some(thing.cells()) } else { closed_by(thing, side) };
    let mut held = [(0, 0); MOST_THINGS];
    let mut count = 0;
    for cells in scenario.things.iter().filter_map(stop) {
        let last_cell = course.back(cells.from, 1);
        let Some(first) = lane.at_or_behind(last_cell) else { break };
        let room = course.distance(lane.vehicle(first).cell, last_cell);
        let top_speed = lane.top_speed(first);
        if room < top_speed {
            lane.set_top_speed(first, room);
            held[count] = (last_cell, top_speed);
            count += 1;
        }
    }
    motion(lane);
    // Backwards, as one vehicle may have been held by several.
    for &(last_cell, top_speed) in held[..count].iter().rev() {
        lane.at_or_behind(last_cell).into_iter().for_each(|first| lane.set_top_speed(first, top_speed));
    }
}

/// The empty cells ahead of a vehicle, up to the next one or to a closed cell.
#[inline(always)]
pub(super) fn open_gap(scenario: &Scenario, lane: &Lane, index: usize) -> u32 {
    if scenario.things.is_empty() { lane.gap(index) } else { gap_among_things(scenario, lane, index) }
}

fn gap_among_things(scenario: &Scenario, lane: &Lane, index: usize) -> u32 {
    let vehicle = lane.vehicle(index);
    cut_by_closures(scenario, vehicle.lane, vehicle.cell, lane.gap(index))
}

/// What is left of a `gap` ahead of an open cell.
#[inline]
pub(super) fn cut_by_closures(scenario: &Scenario, lane: usize, cell: u32, gap: u32) -> u32 {
    let course = scenario.course();
    closed_cells(scenario, lane).map(|cells| course.gap(cell, cells.from)).fold(gap, u32::min)
}
