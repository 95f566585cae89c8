//! A scene on its way to or from a file.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::close_up::CloseUpView;
use super::links::{LinkParts, LinkState, state_of};
use super::road::EngineRoad;
use super::{Answer, send, take};
use crate::live::{LiveRoad, scene};

#[wasm_bindgen]
pub struct Scene(scene::Scene);

#[wasm_bindgen]
impl Scene {
    #[wasm_bindgen(constructor)]
    pub fn new(link: Ts<LinkParts>) -> Answer<Self> {
        Ok(Self(scene::Scene { link: take(&link)?.into(), ..scene::Scene::default() }))
    }

    /// Lets the page refuse a file before reading it.
    pub fn check_size(bytes: f64) -> Answer<()> {
        Ok(scene::check_size(bytes)?)
    }

    pub fn read(bytes: &[u8]) -> Answer<Self> {
        Ok(Self(scene::Scene::read(bytes)?))
    }

    pub fn link(&self) -> Answer<Ts<LinkState>> {
        state_of(self.0.link.clone())
    }

    pub fn add(&mut self, road: &EngineRoad, close_up: &CloseUpView) {
        self.0.roads.push(road.state().clone());
        self.0.looks.push((road.live.past(), close_up.own_viewpoint()));
    }

    /// Returns how the road was looked at.
    pub fn load_into(&self, road: &mut EngineRoad, position: usize) -> Answer<Ts<scene::Viewpoint>> {
        let (past, viewpoint) = &self.0.looks[position];
        road.live.replace(LiveRoad::restored(&self.0.roads[position], past));
        send(viewpoint)
    }

    pub fn to_json(&self) -> Answer<String> {
        Ok(self.0.to_json()?)
    }
}
