//! The close-up: a stretch of both lanes with its vehicles, marks and the selected driver's gaps.

use super::camera::Camera;
use super::glide::{Glide, Pose};
use super::marks::{by_importance, legend, platoon_label, plug_label};
use super::pen::{Align, LabelRow, Pen, Rect, Surface, rect};
use super::{sprites, wrapped};
use crate::measure::plugs::Platoon;
use crate::model::VehicleId;

/// Where cells and lanes lie on the canvas.
#[derive(Clone, Copy, Default)]
pub struct Layout {
    width: f64,
    top: f64,
    lane_height: f64,
    lanes: f64,
    length: f64,
    centre: f64,
    /// Every vehicle keeps within its cell, so that a selected driver's gaps can be counted.
    to_scale: bool,
    /// Pixels per cell.
    pub cell: f64,
}

impl Layout {
    pub fn new(surface: &Surface, camera: &Camera, glide: &Glide) -> Self {
        let scenario = &glide.now.scenario;
        let (above, below) = (30.0 * surface.boldness, 32.0 * surface.boldness);
        let (room, lanes) = ((surface.height - above - below).max(16.0), f64::from(scenario.lanes));
        let lane_height = (room / lanes).min(0.7 * room);
        let top = above + (room - lanes * lane_height) / 2.0;
        let (width, length) = (surface.width, f64::from(scenario.length));
        Self {
            width,
            top,
            lane_height,
            lanes,
            length,
            centre: camera.centre,
            to_scale: camera.is_inspecting,
            cell: width / camera.span,
        }
    }

    fn x(&self, cell: f64) -> f64 {
        self.width / 2.0 + wrapped(cell - self.centre, self.length) * self.cell
    }

    /// The right lane is at the bottom, as it is for a driver heading right.
    fn y(&self, lane: f64) -> f64 {
        self.top + (self.lanes - 0.5 - lane) * self.lane_height
    }

    fn band(&self, from: f64, to: f64) -> Rect {
        rect(from, self.top, to - from, self.lanes * self.lane_height)
    }

    /// The size at which vehicles are drawn: that of a cell, unless the lane is too narrow.
    fn sprite(&self) -> f64 {
        self.cell.min(0.8 * self.lane_height)
    }

    /// In cells, where there is room.
    fn drawn_length(&self, truck: bool) -> f64 {
        match (self.to_scale, truck) {
            (true, _) => 1.0,
            (false, true) => sprites::TRUCK_LENGTH,
            (false, false) => sprites::CAR_LENGTH,
        }
    }

    /// The nearest lane, the cell with its fraction, and whether the point is on the road at all.
    pub fn place_at(&self, x: f64, y: f64) -> (usize, f64, bool) {
        let lane = self.lanes - (y - self.top) / self.lane_height;
        let cell = (self.centre + (x - self.width / 2.0) / self.cell).rem_euclid(self.length);
        (lane.min(self.lanes - 1.0) as usize, cell, (-0.2..self.lanes + 0.2).contains(&lane))
    }

    /// The vehicle nearest to a point, within a fingertip of it, and the cells from the point to its place.
    pub fn vehicle_at(&self, poses: &[Pose], x: f64, y: f64) -> Option<(VehicleId, f64)> {
        let distance = |pose: &Pose| {
            let behind = (self.drawn_length(pose.vehicle.truck) - 1.0) / 2.0 * self.sprite();
            (self.x(pose.cell) - behind - x).abs().max((self.y(pose.lane) - y).abs())
        };
        let near = poses.iter().filter(|pose| distance(pose) <= self.cell.max(22.0));
        near.min_by(|a, b| distance(a).total_cmp(&distance(b)))
            .map(|pose| (pose.vehicle.id, (self.x(pose.cell) - x) / self.cell))
    }

    /// The stretches of the canvas that `cells` behind `front` cover. A long one can show at both ends of the view.
    fn stretches(&self, front: f64, cells: f64) -> impl Iterator<Item = (f64, f64)> {
        let ends = [0.0, self.length * self.cell].map(|lap| self.x(front) + lap + 0.5 * self.cell);
        ends.into_iter()
            .map(move |to| (to - (cells + 1.0) * self.cell, to))
            .filter(|&(from, to)| to > 0.0 && from < self.width)
    }
}

pub struct CloseUp<'a> {
    pub pen: &'a Pen<'a>,
    pub layout: Layout,
    pub glide: &'a Glide<'a>,
    pub poses: &'a [Pose],
    pub platoons: &'a [Platoon],
    pub selected: Option<VehicleId>,
    /// Rules the road into cells, so that gaps can be counted.
    pub shows_cells: bool,
    /// Cells that the camera moved in this frame.
    pub pace: f64,
}

impl CloseUp<'_> {
    pub fn draw(&self) {
        self.draw_road();
        self.draw_marks();
        self.draw_lane_lines();
        if self.shows_cells {
            self.draw_cells();
        }
        self.draw_vehicles();
        self.draw_selection();
        legend(self.pen, self.pen.surface.height - self.pen.em(15.0), self.glide.now.scenario.vmax);
    }

    fn draw_road(&self) {
        self.pen.fill(self.layout.band(0.0, self.layout.width), self.pen.palette.road);
    }

    fn draw_lane_lines(&self) {
        let (pen, layout) = (self.pen, &self.layout);
        for y in [layout.top - 1.0, layout.top + layout.lanes * layout.lane_height] {
            pen.fill(rect(0.0, y, layout.width, pen.em(1.5)), pen.palette.edge);
        }
        // Dashes that jump half their spacing in a frame would seem to run the wrong way, so they blur into a line.
        let spacing = layout.length / (layout.length / 3.0).round();
        let dash = spacing * (0.45 + 2.0 * (self.pace.abs() / spacing - 0.15).max(0.0)).min(1.0);
        let first = layout.centre - layout.width / layout.cell / 2.0;
        let mut x = -first.rem_euclid(spacing) * layout.cell;
        while x < layout.width {
            if layout.lanes > 1.0 {
                pen.fill(rect(x, layout.y(0.5) - pen.em(1.0), dash * layout.cell, pen.em(2.0)), pen.palette.paint);
            } else if dash < spacing {
                // Posts beside a single lane show that the camera moves.
                pen.fill(rect(x, layout.top + layout.lane_height, pen.em(1.5), pen.em(5.0)), pen.palette.edge);
            }
            x += spacing * layout.cell;
        }
    }

    fn draw_cells(&self) {
        let (pen, layout) = (self.pen, &self.layout);
        let first = (layout.width / 2.0 - (layout.centre + 0.5) * layout.cell).rem_euclid(layout.cell);
        for x in (0..=(layout.width / layout.cell) as u32).map(|cell| first + f64::from(cell) * layout.cell) {
            pen.fill(layout.band(x - 0.4, x + 0.4), pen.palette.paint.mix(pen.palette.road, 0.4));
        }
    }

    fn draw_marks(&self) {
        let (pen, layout) = (self.pen, &self.layout);
        let (roomy, label_y) = (layout.width > pen.em(640.0), layout.top - pen.em(19.0));
        let mut row = LabelRow::between(0.0, layout.width);
        let mut label = |text: String, (from, to): (f64, f64), ink: bool| {
            if let Some(x) = row.claim((from.max(0.0) + to.min(layout.width)) / 2.0, pen.text_width(&text)) {
                pen.text(&text, (x, label_y), Align::Middle, if ink { pen.palette.ink } else { pen.palette.faint });
            }
        };
        let is_near = |platoon: &&Platoon| {
            let reach = f64::from(platoon.extent + 32) + layout.width / layout.cell / 2.0;
            wrapped(f64::from(platoon.truck.cell) - layout.centre, layout.length).abs() < reach
        };
        for platoon in by_importance(self.platoons.iter().filter(is_near)) {
            let cell_of = |id: VehicleId| self.glide.pose_of(id).map(|pose| pose.cell);
            let Some(front) = cell_of(platoon.truck.id) else { continue };
            let plug_cells = platoon.plug.map_or(0.0, |plug| {
                let to_partner = plug
                    .partner
                    .and_then(cell_of)
                    .map(|rear| wrapped(front - rear, layout.length).max(0.0) + layout.drawn_length(true) - 1.0);
                to_partner.unwrap_or(plug.width.into())
            });
            for (from, to) in layout.stretches(front, f64::from(platoon.extent).max(plug_cells)) {
                pen.fill(layout.band(from, to), pen.palette.platoon);
            }
            for stretch in platoon.plug.iter().flat_map(|_| layout.stretches(front, plug_cells)) {
                pen.fill(layout.band(stretch.0, stretch.1), pen.palette.platoon.mix(pen.palette.plug, 0.55));
                pen.bracket(stretch, layout.top - pen.em(9.0), pen.em(6.0), pen.palette.ink);
                platoon.plug.iter().for_each(|plug| label(plug_label(plug, roomy), stretch, true));
            }
            for (from, to) in layout.stretches(front, platoon.extent.into()) {
                let clear_of_plug =
                    to - (plug_cells * layout.cell).max(if platoon.plug.is_some() { pen.em(200.0) } else { 0.0 });
                label(platoon_label(platoon, roomy), (from.min(clear_of_plug), clear_of_plug), false);
            }
        }
    }

    fn draw_vehicles(&self) {
        let (pen, layout) = (self.pen, &self.layout);
        let vmax = f64::from(self.glide.now.scenario.vmax);
        for pose in self.poses {
            let in_its_lane = self.poses.iter().filter(|other| (other.lane - pose.lane).abs() < 0.5);
            let behind =
                in_its_lane.map(|other| wrapped(pose.cell - other.cell, layout.length)).filter(|&cells| cells > 0.0);
            let room = behind.fold(layout.drawn_length(pose.vehicle.truck), f64::min).max(1.0);
            // To scale, a vehicle shrinks as a whole and keeps its shape.
            let shrink = if layout.to_scale { sprites::CAR_LENGTH } else { 1.0 };
            let (size, cells_long) = (layout.sprite() / shrink, room * shrink);
            pen.place(layout.x(pose.cell) + (layout.sprite() - size) / 2.0, layout.y(pose.lane), pose.heading);
            if pose.vehicle.truck {
                sprites::truck(pen, size, cells_long);
            } else {
                sprites::car(pen, size, cells_long, pen.palette.speed(pose.speed / vmax));
            }
        }
        pen.place(0.0, 0.0, 0.0);
    }

    fn draw_selection(&self) {
        let (pen, layout, road) = (self.pen, &self.layout, self.glide.now);
        let Some((pose, gaps)) = self.selected.and_then(|id| self.glide.pose_of(id).zip(road.gaps(id))) else { return };
        let (x, y, ink) = (layout.x(pose.cell), layout.y(pose.lane), pen.palette.ink);
        let half = 0.5 * layout.sprite() + 3.0;
        pen.outline(rect(x - half, y - half, 2.0 * half, 2.0 * half), 6.0, ink, 2.0);
        let measure = |name: &str, cells: i32, direction: f64, y: f64| {
            let from = x + direction * 0.5 * layout.cell;
            let to = (from + direction * f64::from(cells) * layout.cell).clamp(-9.0, layout.width + 9.0);
            let y = y + 0.34 * layout.lane_height * (y - layout.y(0.5)).signum();
            pen.line(&[(from, y), (to, y)], ink, 1.25);
            [from, to]
                .into_iter()
                .for_each(|end| pen.line(&[(end, y - pen.em(4.0)), (end, y + pen.em(4.0))], ink, 1.25));
            let text = if layout.width > pen.em(640.0) { format!("{name} {cells}") } else { cells.to_string() };
            let (room, half_text) = ((to - from).abs(), pen.text_width(&text) / 2.0 + pen.em(8.0));
            let offset = if room > 2.0 * half_text { (room / 2.0).min(pen.em(120.0)) } else { room + half_text };
            pen.tag(&text, (from + direction * offset, y), pen.palette.paper, ink);
        };
        measure("ahead", gaps.ahead, 1.0, layout.y(pose.vehicle.lane as f64));
        if road.scenario.lanes == 2 {
            let other_y = layout.y(1.0 - pose.vehicle.lane as f64);
            measure("behind", gaps.back, -1.0, other_y);
            if gaps.other >= 0 {
                measure("ahead there", gaps.other, 1.0, other_y);
            }
        }
    }
}
