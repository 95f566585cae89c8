//! The close-up of one road: its camera, its selection, and what was last drawn in it.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::road::EngineRoad;
use super::surface::LastSurface;
use super::{Answer, send, take};
use crate::live::scene::Viewpoint;
use crate::model::VehicleId;
use crate::render::{CloseUp, Pen, Stamps, Surface};
use crate::view::afterglow::Afterglow;
use crate::view::camera::{Camera, Follow, Tick};
use crate::view::close_up::{GapMark, Layout, Place, Sprite};
use crate::view::ends::EndMarks;
use crate::view::lamps::LampSwitch;
use crate::view::pointing::{OutOfView, Pointer};
use crate::view::queues::{QueueHead, QueueMark};
use crate::view::scenery::Post;
use crate::view::selection::{self, Inspection, Selection};
use crate::view::slips::Slip;
use crate::view::things::{Spot, ThingMark};
use crate::view::{Point, Rect};

/// Lamps are left out where they could not be read: above this many steps a second, and below this many pixels per cell.
const FASTEST_WITH_LAMPS: f64 = 30.0;
const SMALLEST_WITH_LAMPS: f64 = 10.0;
/// Up to this many steps a second, not even a mark that comes and goes with every step flashes too often.
const FASTEST_UNFILTERED: f64 = 6.5;

/// Where the page's words go.
#[derive(Serialize, Tsify)]
pub struct CloseUpNotes {
    /// The camera is still on its way, and needs another frame.
    is_moving: bool,
    picture: Rect,
    lanes: Rect,
    /// Where the marks beside the road run, from end to end.
    bar: Rect,
    cell_width: f64,
    /// How much is seen of what slides past, from 0 to 1.
    scenery: f64,
    marks: Vec<QueueMark>,
    out_of_view: Option<OutOfView>,
    gap: Option<GapMark>,
    things: Vec<ThingMark<Rect>>,
    ends: Option<EndMarks>,
}

#[wasm_bindgen]
#[derive(Default)]
pub struct CloseUpView {
    pub(super) camera: Camera,
    pub(super) selection: Selection,
    /// In any of the road's pictures.
    pub(super) pointer: Pointer,
    pub is_filming: bool,
    /// The viewer wants little motion.
    pub is_still: bool,
    /// The picture is one of a series of sharp ones, however fast the road runs.
    pub is_snapshot: bool,
    /// For a picture that must show more cells than its size suggests.
    pub fewest_cells: f64,
    layout: Layout,
    sprites: Vec<Sprite>,
    slips: Vec<Slip>,
    marks: Vec<QueueMark>,
    lamps: LampSwitch,
    queues_shown: Afterglow<QueueHead>,
    /// By their positions among the scenario's things.
    things_shown: Afterglow<usize>,
    stamps: Option<Stamps>,
    surface: LastSurface,
}

#[wasm_bindgen]
impl CloseUpView {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn following(&self) -> Answer<Ts<Follow>> {
        send(&self.camera.follow)
    }

    pub fn follow(&mut self, target: Ts<Follow>, at_once: bool) -> Answer<()> {
        self.camera.turn_to(take(&target)?);
        if at_once {
            self.camera.cut_to(self.camera.follow);
        }
        Ok(())
    }

    pub fn viewpoint(&self) -> Answer<Ts<Viewpoint>> {
        send(&self.own_viewpoint())
    }

    pub(super) fn own_viewpoint(&self) -> Viewpoint {
        Viewpoint { select: self.selection.vehicle.map(|id| id.0), ..self.camera.viewpoint() }
    }

    /// Vehicles that the road does not have are passed over.
    pub fn take_viewpoint(&mut self, road: &EngineRoad, viewpoint: Ts<Viewpoint>) -> Answer<()> {
        let viewpoint = take(&viewpoint)?;
        let known = |id: Option<u32>| id.filter(|&id| road.state().find(VehicleId(id)).is_some());
        self.camera.take(Viewpoint { follow: known(viewpoint.follow), ..viewpoint });
        self.select(road, known(viewpoint.select));
        self.keep_up(road);
        Ok(())
    }

    /// Hands the camera and the selection on, if their vehicles have left.
    pub(super) fn keep_up(&mut self, road: &EngineRoad) {
        self.selection.keep_up(&road.live);
        self.camera.keep_up(&road.live);
    }

    pub fn hold(&mut self, held: bool) {
        self.camera.held = held;
    }

    pub fn zoom(&mut self, factor: f64) {
        self.camera.zoom_by(factor);
    }

    pub fn pan(&mut self, pixels: f64) {
        self.camera.look_at(self.camera.centre + pixels / self.layout.cell.max(1.0));
    }

    pub fn look_at(&mut self, cell: f64) {
        self.camera.look_at(cell);
    }

    pub fn select(&mut self, road: &EngineRoad, id: Option<u32>) {
        self.selection = Selection::of(id.map(VehicleId), &road.live);
    }

    pub fn inspect(&mut self, road: &EngineRoad, is_playing: bool) -> Answer<Option<Ts<Inspection>>> {
        self.keep_up(road);
        self.selection.inspect(&road.live, is_playing).as_ref().map(send).transpose()
    }

    pub fn walk(&mut self, road: &EngineRoad, sub_steps: usize) {
        self.selection.walk(&road.live, sub_steps);
    }

    /// The search starts at what the camera follows, or else in the middle of the view.
    pub fn stuck_driver(&self, road: &EngineRoad) -> Option<u32> {
        let subject = self.camera.subject.and_then(|id| road.state().find(id));
        selection::stuck_driver(road.state(), subject.map_or(self.camera.centre, |it| it.cell.into())).map(|id| id.0)
    }

    pub fn neighbour(&self, road: &EngineRoad, places: i32) -> Option<u32> {
        selection::neighbour(road.state(), self.selection.vehicle?, places).map(|id| id.0)
    }

    /// The empty, open place nearest ahead of the middle of the view.
    pub fn free_place(&self, road: &EngineRoad) -> Answer<Option<Ts<Place>>> {
        let (road, scenario) = (road.state(), &road.state().scenario);
        let middle = road.course().cell_at(self.camera.centre.floor());
        let cells = (middle..scenario.length).chain(0..middle);
        let mut places = cells.flat_map(|cell| (0..scenario.lanes as usize).map(move |lane| (lane, cell)));
        let free =
            places.find(|&(lane, cell)| road.vehicle_at(lane, cell).is_none() && !scenario.is_closed(lane, cell));
        free.map(|(lane, cell)| send(&Place { lane, cell, is_on_road: true, is_beside_right_lane: false, grip: None }))
            .transpose()
    }

    pub fn place_at(&self, x: f64, y: f64) -> Answer<Ts<Place>> {
        send(&self.layout.place_at(Point { x, y }, &self.sprites))
    }

    pub fn spot_at(&self, x: f64, y: f64) -> Answer<Ts<Spot>> {
        send(&self.layout.spot_at(Point { x, y }, &self.slips))
    }

    /// The cell in the middle of the view.
    pub fn centre(&self) -> f64 {
        self.camera.centre
    }

    /// The middle of a vehicle, if it is in the picture.
    pub fn point_of(&self, id: u32) -> Answer<Option<Ts<Point>>> {
        self.sprites.iter().find(|sprite| sprite.pose.vehicle.id.0 == id).map(|sprite| send(&sprite.at)).transpose()
    }

    pub fn point_at(&mut self, road: &EngineRoad, x: f64, y: f64) {
        self.pointer = Pointer::new(self.layout.pointed_at(Point { x, y }, &self.sprites, &self.marks), road.state());
    }

    pub fn stop_pointing(&mut self) {
        self.pointer = Pointer::default();
    }

    /// Changes when something else is pointed at.
    pub fn pointed(&self) -> String {
        format!("{:?}", self.pointer)
    }

    pub fn steps_per_second(&self) -> f64 {
        self.camera.shutter.steps_per_second
    }

    /// Those in view, if one stands every `spacing` cells.
    pub fn posts(&self, spacing: f64) -> Answer<Vec<Ts<Post>>> {
        self.layout.posts(spacing, &self.slips).iter().map(send).collect()
    }

    pub fn draw(
        &mut self,
        road: &EngineRoad,
        context: &CanvasRenderingContext2d,
        surface: Ts<Surface>,
        tick: Ts<Tick>,
    ) -> Answer<Ts<CloseUpNotes>> {
        let surface = self.surface.read(&surface)?;
        let tick = take(&tick)?;
        self.keep_up(road);
        let snapshot = road.live.now();
        let pointed = self.pointer.on(&snapshot.road);
        let glide = self.selection.glide(&road.live, tick.progress);
        let scenario = &snapshot.road.scenario;
        let room = Layout::room(surface.area, scenario, surface.boldness);
        let natural_span = Layout::natural_span(room, scenario.lanes, surface.boldness).max(self.fewest_cells);
        let is_moving = self.camera.update(snapshot, &glide, natural_span, tick);
        let camera = &if self.is_snapshot { self.camera.at_rest() } else { self.camera };
        let layout = Layout::new(surface.area, surface.boldness, camera, glide.now);
        self.layout = layout;
        self.slips = layout.slips_in_view(scenario);
        self.sprites = layout.sprites(&glide, camera);
        if self.steps_per_second() <= FASTEST_WITH_LAMPS && layout.cell >= SMALLEST_WITH_LAMPS {
            self.lamps.light(self.sprites.iter_mut().map(|sprite| (sprite.pose, &mut sprite.lamps)), glide.now, tick);
        }
        self.marks = layout.queue_marks(&glide, snapshot);
        let mut things = layout.thing_marks(glide.governing());
        let filtering = Tick { is_playing: self.steps_per_second() > FASTEST_UNFILTERED, ..tick };
        self.queues_shown.start_frame(filtering);
        self.marks.retain(|mark| self.queues_shown.brightness(mark.queue.lasting_head(), true) == 1.0);
        self.things_shown.start_frame(filtering);
        things.retain(|mark| self.things_shown.brightness(mark.index, true) == 1.0);
        let selected = self.selection.vehicle;
        let test = self.selection.gap(&road.live, tick.progress);
        let gap = test.and_then(|test| Some(layout.gap_mark(&glide.pose_of(selected?)?, test)));
        let motion = layout.motion(camera, self.is_filming, self.is_still);
        let pen = &Pen::new(context, &surface);
        let stamps = Stamps::suiting(self.stamps.take(), pen, &layout)?;
        CloseUp {
            pen,
            stamps: self.stamps.insert(stamps),
            layout: &layout,
            motion,
            sprites: &self.sprites,
            outsiders: &layout.outsiders(&glide, camera),
            slips: &self.slips,
            marks: &self.marks,
            things: &things,
            gap,
            selected,
            pointed,
            vmax: scenario.vmax,
        }
        .draw();
        send(&CloseUpNotes {
            is_moving,
            picture: layout.picture,
            lanes: layout.road,
            bar: layout.bar_beside(layout.road),
            cell_width: layout.cell,
            scenery: motion.scenery,
            marks: self.marks.clone(),
            out_of_view: layout.out_of_view(pointed, &glide, snapshot),
            gap,
            things,
            ends: layout.end_marks(&glide),
        })
    }
}
