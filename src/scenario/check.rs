//! The checks across keys. They run once all keys are in, so that the order of the keys does not matter.

use super::{InputError, MOST_THINGS, Problem, Rules, Scenario, Thing};

impl Scenario {
    /// Whether these settings make a road.
    pub fn check(&self) -> Result<(), InputError> {
        let Self { length, lanes, .. } = *self;
        if self.rules == Rules::LaneSequential && lanes > 2 {
            return Err(Problem::TwoLanesOnly { rules: self.rules, lanes }.into());
        } else if self.things.len() > MOST_THINGS {
            return Err(Problem::TooManyThings { things: self.things.len(), most: MOST_THINGS }.into());
        }
        for &thing in &self.things {
            thing.check_form()?;
            if thing.cells().from.max(thing.cells().to) >= length {
                return Err(Problem::ThingOffTheRing { thing, length }.into());
            } else if matches!(thing, Thing::Closure { lane, .. } if lane >= lanes) {
                return Err(Problem::NoSuchLane { thing, lanes }.into());
            }
        }
        self.check_ends()?;
        self.check_group()?;
        if self.single_truck && self.open_count_on(0) == 0 {
            return Err(Problem::SingleTruckShutOut.into());
        }
        self.check_room_for(self.vehicle_count())
    }

    pub fn checked(mut self) -> Result<Self, InputError> {
        if self.vehicles.is_some() {
            self.density = self.real_density();
        }
        self.check().map(|()| self)
    }

    pub fn check_room_for(&self, vehicles: usize) -> Result<(), InputError> {
        let open_cells = self.open_count();
        if vehicles > open_cells as usize {
            Err(Problem::TooFewOpenCells { vehicles, open_cells }.into())
        } else {
            Ok(())
        }
    }
}
