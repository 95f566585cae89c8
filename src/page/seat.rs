//! The driver's seat of the selected vehicle, and the trip of the watched one.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::close_up::CloseUpView;
use super::road::EngineRoad;
use super::{Answer, send, take};
use crate::live::Trip;
use crate::model::{Vehicle, VehicleId};
use crate::render::{Pen, Seat, SeatPalette, Surface};
use crate::scenario::Thing;
use crate::view::Point;
use crate::view::camera::Tick;
use crate::view::lamps::{LampSwitch, Lamps};
use crate::view::race;
use crate::view::seat::Surroundings;
use crate::view::seat::cockpit::Cockpit;
use crate::view::seat::outlook::Outlook;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(extends = js_sys::Function, typescript_type = "(thing: Thing, isRed: boolean, at: Point, size: number) => void")]
    pub type SignPainter;
}

#[derive(Deserialize, Tsify)]
pub struct SeatFrame {
    surface: Surface,
    colours: SeatPalette,
    tick: Tick,
    /// The speed of playback, also while it is paused.
    steps_per_second: f64,
    /// Leaves out all that would stream past.
    is_calm: bool,
    /// By a person, whose wishes the rule set does not know.
    is_driven: bool,
}

/// What the page's words say, and where they go.
#[derive(Serialize, Tsify)]
pub struct SeatNotes {
    cockpit: Cockpit,
    outlook: Outlook,
    /// As the speedometer's scale shows it, between two steps.
    speed: f64,
    /// In the blind spots.
    left: Option<Vehicle>,
    right: Option<Vehicle>,
}

#[wasm_bindgen]
#[derive(Default)]
pub struct SeatView {
    lamps: LampSwitch,
}

#[wasm_bindgen]
impl SeatView {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Paints nothing unless a vehicle is selected.
    pub fn draw(
        &mut self,
        road: &EngineRoad,
        close_up: &mut CloseUpView,
        context: &CanvasRenderingContext2d,
        frame: Ts<SeatFrame>,
        sign_painter: &SignPainter,
    ) -> Answer<Option<Ts<SeatNotes>>> {
        let SeatFrame { surface, colours, tick, steps_per_second, is_calm, is_driven } = take(&frame)?;
        close_up.keep_up(road);
        let glide = close_up.selection.glide(&road.live, tick.progress);
        let seen = |id| Surroundings::of(&glide, id, steps_per_second).zip(Outlook::of(road.live.now(), id));
        let Some((mut around, outlook)) = close_up.selection.vehicle.and_then(seen) else { return Ok(None) };
        around.light_lamps(&mut self.lamps, glide.now, tick);
        if is_driven {
            around.driver.lamps = Lamps::default();
        }
        let paint_sign = &|thing: Thing, is_red: bool, at: Point, size: f64| {
            if let (Ok(thing), Ok(at)) = (send(&thing), send(&at)) {
                _ = sign_painter.call4(&JsValue::NULL, &thing.js_value(), &is_red.into(), &at.js_value(), &size.into());
            }
        };
        let pen = &Pen::new(context, &surface);
        let cockpit = Cockpit::new(surface.area, surface.boldness);
        let vmax = glide.now.scenario.vmax;
        let wanted_speed = outlook.wanted_speed;
        Seat { pen, colours: &colours, cockpit: &cockpit, around: &around, vmax, wanted_speed, is_calm, paint_sign }
            .draw();
        let [left, right] = around.in_blind_spots().map(|seen| Some(seen?.pose.vehicle));
        send(&SeatNotes { cockpit, outlook, speed: around.driver.pose.speed, left, right }).map(Some)
    }
}

#[wasm_bindgen]
impl EngineRoad {
    pub fn outlook(&self, id: u32) -> Answer<Option<Ts<Outlook>>> {
        Outlook::of(self.live.now(), VehicleId(id)).as_ref().map(send).transpose()
    }

    /// Tells the holders of an id apart, on this road and on its doubles.
    pub fn arrival_of(&self, id: u32) -> Option<f64> {
        self.state().find(VehicleId(id)).map(|vehicle| self.state().roster().arrival_of(vehicle.id) as f64)
    }

    /// Counts a vehicle's trip from as far back as is remembered, unless it is being counted already.
    pub fn watch(&mut self, id: u32) {
        if self.live.now().trip.is_none_or(|trip| trip.id.0 != id) {
            self.watch_since(Some(id), 0.0);
        }
    }

    pub fn watch_since(&mut self, id: Option<u32>, step: f64) {
        self.live.watch(id.map(VehicleId), step as u64);
    }

    /// By id: how untypical each car will be of this road, from a remembered step on.
    pub fn strayings(&self, step: f64) -> Vec<f64> {
        race::strayings(&self.live.history().at(step as u64).unwrap_or(self.live.now()).road)
    }

    pub fn trip(&self) -> Answer<Option<Ts<Trip>>> {
        self.live.now().trip.as_ref().map(send).transpose()
    }

    /// For a film of remembered steps, exactly as they were driven.
    pub fn copy_at(&self, step: f64) -> Option<Self> {
        self.live.copy_at(step as u64).map(|live| Self { live })
    }
}
