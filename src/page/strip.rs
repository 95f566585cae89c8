//! A whole road laid straight.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::close_up::CloseUpView;
use super::road::EngineRoad;
use super::surface::LastSurface;
use super::{Answer, send, take};
use crate::render::{Pen, Strip, Surface};
use crate::view::camera::Tick;
use crate::view::things::ThingMark;
use crate::view::{Rect, strip};

/// Where the page's signs go.
#[derive(Serialize, Tsify)]
pub struct StripNotes {
    things: Vec<ThingMark<Rect>>,
}

#[wasm_bindgen]
#[derive(Default)]
pub struct StripView {
    layout: strip::Layout,
    surface: LastSurface,
}

#[wasm_bindgen]
impl StripView {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn cell_at(&self, x: f64) -> f64 {
        self.layout.cell_at(x)
    }

    /// Within a step, the picture stays as it is for as long as this does.
    pub fn pose(&self, road: &EngineRoad, close_up: &CloseUpView, progress: f64) -> Vec<i32> {
        self.layout.pose(road.state().scenario.vmax, progress, &close_up.camera).into()
    }

    pub fn draw(
        &mut self,
        road: &EngineRoad,
        close_up: &CloseUpView,
        context: &CanvasRenderingContext2d,
        surface: Ts<Surface>,
        tick: Ts<Tick>,
    ) -> Answer<Ts<StripNotes>> {
        let surface = self.surface.read(&surface)?;
        let snapshot = road.live.now();
        let glide = &close_up.selection.glide(&road.live, take(&tick)?.progress);
        self.layout = strip::Layout::new(surface.area, &snapshot.road.scenario);
        let pen = &Pen::new(context, &surface);
        let layout = &self.layout;
        let things = self.layout.thing_marks(glide.governing());
        Strip { pen, layout, glide, snapshot, camera: &close_up.camera, things: &things }.draw();
        send(&StripNotes { things })
    }
}
