//! Who leaves a ramp for lane 0. It is decided with the lane changes, and is none itself.

use super::criterion::Criterion;
use super::decision::merges;
use super::kernel::{Crossing, Exchange, Neighbours};
use super::outlook::Outlook;
use super::state::RoadState;
use super::terrain::Terrain;
use super::vehicle::{LEFT, RAMP, RIGHT, Vehicle, VehicleId};

impl RoadState {
    /// Adds those who merge to `merging`. Where one of them and a driver of `from_left` choose one cell, both stay.
    #[inline(never)]
    pub(super) fn list_merges(
        &self,
        terrain: &Terrain,
        held: Option<VehicleId>,
        mut from_left: Option<&mut Vec<Crossing>>,
        merging: &mut Vec<Vehicle>,
    ) {
        let Some(ramps) = self.ramps.as_ref().filter(|ramps| !ramps.is_empty()) else { return };
        let outlook = Outlook::new(self, terrain, RAMP, RIGHT);
        for (index, &packed) in ramps.words().iter().enumerate() {
            let view = outlook.view::<false>(ramps.group(index), Neighbours::of(packed, &self.lanes[RIGHT]));
            let vehicle = ramps.vehicle(index);
            if merges(&view).holds().to_array()[0] == 0 || held == Some(vehicle.id) {
                continue;
            }
            let cell_of = |crossing: &Crossing| self.lanes[LEFT].vehicle(crossing.index as usize).cell;
            match from_left
                .as_mut()
                .and_then(|list| Some((list.binary_search_by_key(&vehicle.cell, cell_of).ok()?, list)))
            {
                Some((rival, list)) => _ = list.remove(rival),
                None => merging.push(vehicle),
            }
        }
    }

    #[inline(never)]
    pub(super) fn carry_out_merges(&mut self, merging: &[Vehicle], exchange: &mut Exchange) {
        let Some(ramps) = &mut self.ramps else { return };
        for vehicle in merging {
            let Some(index) = ramps.at_or_behind(vehicle.cell) else { continue };
            exchange.note_insertion(self.lanes[RIGHT].insert(*vehicle, ramps.top_speed(index)));
            ramps.remove(index);
        }
    }
}
