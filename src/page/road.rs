//! One running road: stepping it, changing it and reading its numbers.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::{Answer, send, take, take_scenario};
use crate::experiments;
use crate::live::{DetectorReading, LiveRoad, Readout};
use crate::measure::growth::GrowthStretch;
use crate::measure::plugs::PlugEvent;
use crate::model::{HandEdit, RoadState, Vehicle, VehicleId};
use crate::scenario::Scenario;

#[wasm_bindgen]
pub struct EngineRoad {
    pub(super) live: LiveRoad,
}

#[wasm_bindgen]
impl EngineRoad {
    #[wasm_bindgen(constructor)]
    pub fn new(scenario: Ts<Scenario>) -> Answer<Self> {
        Ok(Self { live: LiveRoad::start(take_scenario(&scenario)?) })
    }

    pub(super) fn state(&self) -> &RoadState {
        &self.live.now().road
    }

    /// For files that are made step by step, while this road goes on.
    pub fn double(&self, step: f64) -> Self {
        Self { live: self.live.double(step as u64) }
    }

    pub fn scenario(&self) -> Answer<Ts<Scenario>> {
        send(&self.state().scenario)
    }

    pub fn step(&self) -> f64 {
        self.state().step as f64
    }

    /// Changes whenever the road does.
    pub fn revision(&self) -> u32 {
        self.live.revision()
    }

    pub fn readout(&self) -> Answer<Ts<Readout>> {
        send(&self.live.readout())
    }

    pub fn detectors(&self) -> Answer<Vec<Ts<DetectorReading>>> {
        self.live.detectors().iter().map(send).collect()
    }

    pub fn vehicle(&self, id: u32) -> Answer<Option<Ts<Vehicle>>> {
        self.state().find(VehicleId(id)).as_ref().map(send).transpose()
    }

    pub fn plug_events(&self, most: usize) -> Answer<Vec<Ts<PlugEvent>>> {
        self.live.history().plug_events(most).iter().map(send).collect()
    }

    /// By tenths of an open road, since its last change.
    pub fn platoon_growth(&self) -> Answer<Vec<Ts<GrowthStretch>>> {
        self.live.now().distributions.growth.stretches(self.state().scenario.length).map(|it| send(&it)).collect()
    }

    pub fn restart(&mut self, scenario: Ts<Scenario>) -> Answer<()> {
        self.live.replace(LiveRoad::start(take_scenario(&scenario)?));
        Ok(())
    }

    pub fn continues_as(&self, scenario: Ts<Scenario>) -> Answer<bool> {
        let scenario = take(&scenario)?;
        Ok(self.state().scenario.continues_as(&scenario) || self.state().with_lanes_of(&scenario).is_some())
    }

    pub fn retune(&mut self, scenario: Ts<Scenario>) -> Answer<()> {
        Ok(self.live.retune(take(&scenario)?)?)
    }

    pub fn advance(&mut self, steps: u32) {
        (0..steps).for_each(|_| self.live.step());
    }

    pub fn seek(&mut self, step: f64) {
        self.live.seek(step as u64);
    }

    /// Returns the id of a vehicle that was added.
    pub fn edit(&mut self, edit: Ts<HandEdit>) -> Answer<Option<u32>> {
        let edit = take(&edit)?;
        self.live.edit(edit)?;
        let HandEdit::Add { lane, cell, .. } = edit else { return Ok(None) };
        Ok(self.state().vehicle_at(lane, cell).map(|vehicle| vehicle.id.0))
    }

    pub fn profile_truck(&mut self, id: Option<u32>) {
        self.live.profile_truck(id.map(VehicleId));
    }

    pub fn take_the_wheel(&mut self, id: Option<u32>) {
        self.live.take_the_wheel(id.map(VehicleId));
    }

    pub fn set_brake(&mut self, is_pressed: bool) {
        self.live.controls().into_iter().for_each(|controls| controls.brakes = is_pressed);
    }

    pub fn steer_to(&mut self, lane: usize) {
        self.live.controls().into_iter().for_each(|controls| controls.steers_to = Some(lane));
    }
}

/// Makes the road two trucks `distance` cells apart with `cars` behind them, for finding where a plug opens.
#[wasm_bindgen]
pub fn set_up_truck_pair(road: &mut EngineRoad, distance: u32, cars: u32) {
    road.live.replace(LiveRoad::resume(&experiments::truck_pair(&road.state().scenario, distance, cars)));
}

#[wasm_bindgen]
pub fn cars_past_pair(road: &EngineRoad) -> usize {
    experiments::cars_past_pair(road.state())
}
