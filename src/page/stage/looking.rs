//! A stage's selection, camera and pictures.

use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::Stage;
use crate::live::LiveRoad;
use crate::model::VehicleId;
use crate::model::walkthrough::SubStep;
use crate::page::{Answer, json};
use crate::render::{CloseUp, Follow, Glide, Layout, Moment, Pen, RingView};

fn glide<'a>(live: &'a LiveRoad, (sub_steps, done): &'a (Vec<SubStep>, usize), progress: f64) -> Glide<'a> {
    let present = &live.now().road;
    let after = |done: usize| done.checked_sub(1).map_or(present, |index| &sub_steps[index].road);
    let previous =
        present.step.checked_sub(1).and_then(|step| live.history().at(step)).map_or(present, |frame| &frame.road);
    Glide { before: done.checked_sub(1).map_or(previous, after), now: after(*done), progress }
}

#[wasm_bindgen]
impl Stage {
    pub fn select(&mut self, id: Option<u32>) {
        (self.selected, self.walk) = (id.map(VehicleId), Default::default());
        if let Some(truck) = self.selected.and_then(|id| self.road().find(id)).filter(|vehicle| vehicle.truck) {
            self.live.profile_truck(truck.id);
        }
        if matches!(self.camera.follow, Follow::Vehicle(_)) {
            self.camera.follow = self.selected.map_or(Follow::BiggestPlug, Follow::Vehicle);
        }
    }

    /// The vehicle that is `places` further along the ring than the selected one. Without a selection it is
    /// the first car behind the truck in view, which has the best story, or else the one mid-view.
    pub fn neighbour(&self, places: i32) -> Option<u32> {
        let mut order: Vec<_> = self.road().vehicles().collect();
        crate::sort_by_rank(&mut order, |vehicle| vehicle.cell.into());
        let position_of = |id: Option<VehicleId>| order.iter().position(|vehicle| Some(vehicle.id) == id);
        let held_car = position_of(self.camera.subject).and_then(|truck| {
            (0..truck).rev().take(8).find(|&index| !order[index].truck && order[index].lane == order[truck].lane)
        });
        let mid_view = order.partition_point(|vehicle| f64::from(vehicle.cell) < self.camera.centre);
        let index = position_of(self.selected)
            .map_or(held_car.unwrap_or(mid_view) as i64, |index| index as i64 + i64::from(places));
        index.checked_rem_euclid(order.len() as i64).map(|index| order[index as usize].id.0)
    }

    /// The empty place nearest ahead of the middle of the view.
    pub fn free_place(&self) -> Answer {
        let (road, scenario) = (self.road(), &self.road().scenario);
        let cells = (0..scenario.length).map(|ahead| (self.camera.centre as u32 + ahead) % scenario.length);
        let mut places = cells.flat_map(|cell| (0..scenario.lanes as usize).map(move |lane| (lane, cell)));
        json(&places.find(|&(lane, cell)| road.vehicle_at(lane, cell).is_none()))
    }

    /// At a point of the close-up: the lane, the cell that is `ahead` cells further, whether the point is on the road,
    /// and the vehicle near it with the cells by which that is ahead.
    pub fn pick(&self, x: f64, y: f64, ahead: f64) -> Answer {
        let (layout, poses) = &self.drawn;
        let (lane, cell, on_road) = layout.place_at(x + ahead * layout.cell, y);
        json(&(lane, cell.round() as u32 % self.road().scenario.length, on_road, layout.vehicle_at(poses, x, y)))
    }

    pub fn follow(&mut self, target: &str) -> Answer<()> {
        self.camera.follow = serde_json::from_str(target)?;
        Ok(())
    }

    pub fn hold_camera(&mut self, held: bool) {
        self.camera.held = held;
    }

    pub fn zoom(&mut self, factor: f64) {
        self.camera.zoom_by(factor);
    }

    pub fn pan(&mut self, pixels: f64) {
        self.camera.look_at(self.camera.centre + pixels / self.drawn.0.cell.max(1.0));
    }

    pub fn look_at_ring(&mut self, x: f64) {
        if let Some(cell) = self.ring.as_ref().and_then(|ring| ring.cell_at(x, self.road().scenario.length)) {
            self.camera.look_at(cell);
        }
    }

    /// Tells whether the camera is still on its way, and so needs another frame.
    pub fn draw_close_up(
        &mut self,
        context: &CanvasRenderingContext2d,
        surface: &str,
        progress: f64,
        seconds: f64,
    ) -> Answer<bool> {
        let pen = Pen::new(context, serde_json::from_str(surface)?);
        let (frame, glide) = (self.live.now(), glide(&self.live, &self.walk, progress));
        self.camera.is_inspecting = self.selected.is_some();
        let is_moving = self.camera.update(frame, &glide, pen.surface.width / pen.surface.boldness, seconds);
        self.drawn =
            (Layout::new(&pen.surface, &self.camera, &glide), glide.poses_around(self.camera.centre, self.camera.span));
        let (layout, poses, platoons) = (self.drawn.0, &self.drawn.1[..], &frame.plugs.platoons[..]);
        // On a moving road the lines would strobe.
        let shows_cells = self.selected.is_some() && progress == 1.0 && self.camera.pace.abs() < 0.3;
        CloseUp {
            shows_cells,
            pen: &pen,
            layout,
            glide: &glide,
            poses,
            platoons,
            selected: self.selected,
            pace: self.camera.pace,
        }
        .draw();
        Ok(is_moving)
    }

    pub fn draw_ring(
        &mut self,
        context: &CanvasRenderingContext2d,
        surface: &str,
        options: &str,
        progress: f64,
    ) -> Result<(), JsValue> {
        let pen = Pen::new(context, serde_json::from_str(surface).map_err(JsError::from)?);
        let road = &self.live.now().road;
        let is_truck = |id: &VehicleId| road.find(*id).is_some_and(|vehicle| vehicle.truck);
        let any_truck = || self.live.now().plugs.largest().map(|platoon| platoon.truck.id);
        let ring = match &mut self.ring {
            Some(ring) => ring,
            none => none.insert(RingView::new()?),
        };
        let candidates = [self.selected, self.camera.subject, ring.anchor()];
        let truck = candidates.into_iter().flatten().find(is_truck).or_else(any_truck);
        let moment =
            Moment { history: self.live.history(), lag: if self.walk.1 > 0 { 0.0 } else { 1.0 - progress }, truck };
        ring.draw(&pen, moment, &self.camera, serde_json::from_str(options).map_err(JsError::from)?)
    }
}
