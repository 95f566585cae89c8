//! One road on the page. This file runs and changes it.

mod looking;
mod reading;

use wasm_bindgen::prelude::*;

use super::{Answer, Scene};
use crate::live::LiveRoad;
use crate::model::walkthrough::SubStep;
use crate::model::{HandEdit, RoadState, VehicleId};
use crate::render::{Camera, Follow, Layout, Pose, RingView};
use crate::study::sketch;

#[wasm_bindgen]
pub struct Stage {
    live: LiveRoad,
    camera: Camera,
    selected: Option<VehicleId>,
    /// The sub-steps of the coming step, and how many of them are done on screen.
    walk: (Vec<SubStep>, usize),
    /// As last drawn, for finding what was pointed at.
    drawn: (Layout, Vec<Pose>),
    ring: Option<RingView>,
}

#[wasm_bindgen]
impl Stage {
    #[wasm_bindgen(constructor)]
    pub fn new(scenario: &str) -> Answer<Self> {
        let live = LiveRoad::start(scenario.parse()?);
        Ok(Self {
            live,
            camera: Camera::default(),
            selected: None,
            walk: Default::default(),
            drawn: Default::default(),
            ring: None,
        })
    }

    fn road(&self) -> &RoadState {
        &self.live.now().road
    }

    fn replace(&mut self, live: LiveRoad) {
        (self.live, self.selected) = (live, None);
        self.camera.restart();
        self.ring.iter_mut().for_each(RingView::forget);
        self.changed();
    }

    fn changed(&mut self) {
        self.walk = Default::default();
        if self.selected.is_some_and(|id| self.road().find(id).is_none()) {
            self.select(None);
        }
    }

    pub fn restart(&mut self, scenario: &str) -> Answer<()> {
        self.replace(LiveRoad::start(scenario.parse()?));
        Ok(())
    }

    pub fn continues_as(&self, scenario: &str) -> Answer<bool> {
        Ok(self.road().scenario.continues_as(&scenario.parse()?))
    }

    pub fn retune(&mut self, scenario: &str) -> Answer<()> {
        self.live.retune(scenario.parse()?);
        self.changed();
        Ok(())
    }

    pub fn advance(&mut self, steps: u32) {
        (0..steps).for_each(|_| self.live.step());
        self.changed();
    }

    pub fn seek(&mut self, step: f64) {
        self.live.seek(step as u64);
        self.ring.iter_mut().for_each(RingView::forget);
        self.changed();
    }

    pub fn edit(&mut self, edit: &str) -> Answer<()> {
        let edit = serde_json::from_str(edit)?;
        self.live.edit(edit)?;
        if let HandEdit::Add { lane, cell, .. } = edit {
            self.selected = self.road().vehicle_at(lane, cell).map(|vehicle| vehicle.id);
        }
        self.changed();
        Ok(())
    }

    pub fn save_into(&self, scene: &mut Scene) {
        scene.0.roads.push(self.road().clone());
    }

    pub fn load(&mut self, scene: &Scene, road: usize) {
        self.replace(LiveRoad::new(&scene.0.roads[road], true));
    }

    /// Two trucks `distance` cells apart with a short queue, for finding where a plug opens.
    pub fn set_up_truck_pair(&mut self, distance: u32) {
        let road = sketch::truck_pair(self.road().scenario, distance, 5);
        self.replace(LiveRoad::new(&road, true));
        self.camera.follow = Follow::Vehicle(VehicleId(1));
    }

    pub fn cars_past_pair(&self) -> usize {
        sketch::cars_past_pair(self.road())
    }
}
