//! The two pictures of a whole road: the ring, and the space-time diagram.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::close_up::CloseUpView;
use super::road::EngineRoad;
use super::surface::LastSurface;
use super::{Answer, send, take};
use crate::model::VehicleId;
use crate::render::{EmptyRing, Pen, Ring, RowCache, Surface, light_up_past};
use crate::view::camera::Tick;
use crate::view::ends::EndMarks;
use crate::view::landmarks::{Landmark, Landmarks};
use crate::view::pointing::Pointer;
use crate::view::raster::Raster;
use crate::view::space_time::{Sighting, SpaceTimeLayout, SpaceTimeOptions};
use crate::view::things::{Sector, Spot, ThingMark};
use crate::view::{Point, ring};

#[derive(Serialize, Tsify)]
pub struct RingNotes {
    centre: Point,
    inner_radius: f64,
    things: Vec<ThingMark<Sector>>,
    ends: Option<EndMarks>,
}

#[wasm_bindgen]
#[derive(Default)]
pub struct RingView {
    layout: ring::Layout,
    empty: Option<EmptyRing>,
    surface: LastSurface,
}

#[wasm_bindgen]
impl RingView {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn spot_at(&self, x: f64, y: f64) -> Answer<Ts<Spot>> {
        send(&self.layout.spot_at(Point { x, y }))
    }

    pub fn point_at(&self, road: &EngineRoad, close_up: &mut CloseUpView, x: f64, y: f64) {
        close_up.pointer = Pointer::new(self.layout.pointed_at(Point { x, y }, road.live.now()), road.state());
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
    ) -> Answer<Ts<RingNotes>> {
        let surface = self.surface.read(&surface)?;
        let tick = take(&tick)?;
        let scenario = &road.state().scenario;
        let glide = close_up.selection.glide(&road.live, tick.progress);
        self.layout = ring::Layout::new(surface.area, scenario.lanes, scenario.course());
        let pen = &Pen::new(context, &surface);
        let layout = &self.layout;
        let camera = &close_up.camera;
        let empty = EmptyRing::suiting(self.empty.take(), pen, layout, scenario)?;
        Ring {
            pen,
            empty: self.empty.insert(empty),
            layout,
            glide: &glide,
            snapshot: road.live.now(),
            blobs: &layout.blobs(&glide, camera.shutter.exposure()),
            camera,
            selected: close_up.selection.vehicle,
            pointed: close_up.pointer.on(road.state()),
        }
        .draw();
        send(&RingNotes {
            centre: self.layout.centre,
            inner_radius: self.layout.inner_radius,
            things: self.layout.thing_marks(glide.governing()),
            ends: self.layout.end_marks(&glide),
        })
    }
}

/// Where the page's axes and labels go.
#[derive(Serialize, Tsify)]
pub struct SpaceTimeNotes {
    layout: SpaceTimeLayout,
    /// On a real truck's track, and in a real jam.
    truck: Option<Landmark>,
    jam: Option<Landmark>,
    things: Vec<ThingMark<f64>>,
}

#[wasm_bindgen]
pub struct SpaceTimeView {
    rows: RowCache,
    layout: SpaceTimeLayout,
    landmarks: Landmarks,
    surface: LastSurface,
}

#[wasm_bindgen]
impl SpaceTimeView {
    /// It keeps its rows on the `scratch` canvas.
    #[wasm_bindgen(constructor)]
    pub fn new(scratch: HtmlCanvasElement) -> Answer<Self> {
        Ok(Self {
            rows: RowCache::new(scratch)?,
            layout: SpaceTimeLayout::default(),
            landmarks: Landmarks::default(),
            surface: LastSurface::default(),
        })
    }

    /// For when the road's past has been replaced.
    pub fn forget(&mut self) {
        self.rows.forget();
        self.landmarks = Landmarks::default();
    }

    pub fn point_at(&self, road: &EngineRoad, close_up: &mut CloseUpView, x: f64, y: f64) {
        close_up.pointer = self.layout.pointed_at(road.live.history(), Point { x, y });
    }

    pub fn sighting(&self, road: &EngineRoad, x: f64, y: f64) -> Answer<Option<Ts<Sighting>>> {
        self.layout.sighting(road.live.history(), Point { x, y }).as_ref().map(send).transpose()
    }

    pub fn draw(
        &mut self,
        road: &EngineRoad,
        close_up: &CloseUpView,
        context: &CanvasRenderingContext2d,
        surface: Ts<Surface>,
        options: Ts<SpaceTimeOptions>,
    ) -> Answer<Ts<SpaceTimeNotes>> {
        let surface = self.surface.read(&surface)?;
        let options = take(&options)?;
        let history = road.live.history();
        let is_truck = |id: &VehicleId| road.state().find(*id).is_some_and(|vehicle| vehicle.is_truck());
        let ridden = self.layout.anchor.map(|anchor| anchor.truck).filter(|&truck| road.state().roster().knows(truck));
        let candidates = [close_up.selection.vehicle, close_up.camera.subject, ridden.map(|truck| truck.id)];
        let leader = || history.now().plugs.largest().map(|platoon| platoon.truck.id);
        let truck = candidates.into_iter().flatten().find(is_truck).or_else(leader);
        let anchor = truck.filter(|_| options.from_truck);
        self.layout = SpaceTimeLayout::new(surface.area, surface.pixel_ratio, history, options.lane, anchor);
        let pen = &Pen::new(context, &surface);
        self.rows.draw(pen, history, &self.layout)?;
        light_up_past(pen, history, &self.layout, close_up.pointer);
        let [truck, jam] = self.landmarks.update(history, &self.layout, truck);
        send(&SpaceTimeNotes { layout: self.layout, truck, jam, things: self.layout.thing_marks(road.state()) })
    }
}

/// The present step as one row of a space-time diagram, in the bytes of an `ImageData` as wide as the surface.
#[wasm_bindgen]
pub fn space_time_row(road: &EngineRoad, surface: Ts<Surface>, is_dotted: bool) -> Answer<Vec<u8>> {
    let Surface { area, pixel_ratio, palette, .. } = take(&surface)?;
    let mut row = vec![0; (area.width * pixel_ratio).round() as usize];
    let layout = SpaceTimeLayout { is_dotted, ..Default::default() };
    Raster::default().paint(&mut row, road.live.now(), &layout, &palette);
    Ok(bytemuck::cast_slice(&row).to_vec())
}
