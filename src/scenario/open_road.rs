//! The open road as a scenario holds it: its ramps and exits, and what cannot go with its two ends.

use super::{InputError, Problem, Scenario, Stretch, Thing, ThingKind};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ramp {
    /// Arrivals per step.
    pub rate: f64,
    pub cells: Stretch,
}

impl ThingKind {
    pub fn needs_open_road(self) -> bool {
        matches!(self, Self::Ramp | Self::Exit)
    }
}

impl Scenario {
    #[inline]
    pub fn is_open(&self) -> bool {
        self.inflow.is_some()
    }

    pub fn ramps(&self) -> impl Iterator<Item = Ramp> + Clone + '_ {
        self.things.iter().filter_map(|thing| match *thing {
            Thing::Ramp { rate, cells } => Some(Ramp { rate, cells }),
            _ => None,
        })
    }

    pub fn has_ramps(&self) -> bool {
        self.ramps().next().is_some()
    }

    pub fn is_on_a_ramp(&self, cell: u32) -> bool {
        self.ramps().any(|ramp| ramp.cells.contains(cell))
    }

    /// The share that leaves at each exit, and its cell.
    pub fn exits(&self) -> impl Iterator<Item = (f64, u32)> + Clone + '_ {
        self.things.iter().filter_map(|thing| match *thing {
            Thing::Exit { share, cell } => Some((share, cell)),
            _ => None,
        })
    }

    /// The same road closed into a ring, without what a ring cannot have.
    pub fn as_ring(&self) -> Self {
        let things = self.things.iter().copied().filter(|thing| !thing.kind().needs_open_road()).collect();
        Self { inflow: None, meter: 0, things, ..self.clone() }
    }

    /// All ids are below this. Those of vehicles that have just left are not given out in the same step.
    pub fn id_limit(&self) -> usize {
        let on_ramps: u32 = self.ramps().map(|ramp| self.course().cells_in(ramp.cells) + 1).sum();
        (self.cells() + on_ramps + if self.is_open() { self.lanes } else { 0 }) as usize
    }

    /// For a text that has just opened the road, with its keys.
    pub(super) fn start_empty_unless_told<'a>(&mut self, mut keys: impl Iterator<Item = &'a str>) {
        if self.is_open() && !keys.any(|key| matches!(key, "density" | "vehicles")) {
            self.density = 0.0;
            self.vehicles = None;
        }
    }

    /// The things must be on the road.
    pub(super) fn check_ends(&self) -> Result<(), InputError> {
        let find = |is_wrong: &dyn Fn(Thing) -> bool| self.things.iter().copied().find(|&thing| is_wrong(thing));
        let problem = if !self.is_open() {
            find(&|thing| thing.kind().needs_open_road()).map(|thing| Problem::NeedsOpenRoad { thing })
        } else if self.single_truck {
            Some(Problem::SingleTruckOnOpenRoad)
        } else if let Some(thing) = find(&|thing| thing.cells().to < thing.cells().from) {
            Some(Problem::ThingBackwards { thing })
        } else {
            let closure = find(&|thing| thing.kind() == ThingKind::Closure && thing.cells().from <= self.vmax);
            let is_shut = closure.is_some() || self.length <= self.vmax;
            is_shut.then_some(Problem::NoRoomToEnter { closure, cells: self.vmax + 1 }).or_else(|| self.overlap())
        };
        problem.map_or(Ok(()), |problem| Err(problem.into()))
    }

    fn overlap(&self) -> Option<Problem> {
        let ramps = self.things_of(ThingKind::Ramp);
        let touch = |one: Stretch, other: Stretch| one.from <= other.to + 1 && other.from <= one.to + 1;
        ramps.clone().enumerate().find_map(|(position, other)| {
            let one = ramps.clone().take(position).find(|one| touch(one.cells(), other.cells()))?;
            Some(Problem::RampsOverlap { one, other })
        })
    }
}
