//! Compare's race along open roads.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::road::EngineRoad;
use super::{Answer, send};
use crate::live::Journey;

#[wasm_bindgen]
impl EngineRoad {
    /// Among the next `count` who arrive for a lane after a remembered step, the places of the trucks.
    pub fn trucks_to_come(&self, step: f64, lane: usize, count: usize) -> Vec<u32> {
        let road = &self.live.history().at(step as u64).unwrap_or(self.live.now()).road;
        let kinds = road.kinds_to_come(lane).take(count);
        (0..).zip(kinds).filter(|(_, kind)| kind.is_truck()).map(|(place, _)| place).collect()
    }

    pub fn follow_arrival(&mut self, step: f64, lane: usize, skipped: u32) {
        self.live.follow_arrival(step as u64, lane, skipped.into());
    }

    pub fn journey(&self) -> Answer<Option<Ts<Journey>>> {
        self.live.now().journey.as_ref().map(send).transpose()
    }
}
