//! The whole ring unrolled, and under it the space-time diagram on the same x axis, newest step on top.

use serde::Deserialize;
use wasm_bindgen::{Clamped, JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use super::camera::Camera;
use super::overlay::{Overlay, TRUCK_PLACE};
use super::pen::{Pen, Rect, Surface, rect};
use super::raster::{Raster, RowStyle};
use crate::live::{Frame, History};
use crate::model::{LEFT, RIGHT, VehicleId};

/// What to draw: the history up to its cursor, with `lag` of the last move still to make.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub history: &'a History,
    pub lag: f64,
    /// The truck whose frame is taken if the options ask for one.
    pub truck: Option<VehicleId>,
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
pub struct RingOptions {
    /// The one lane that the diagram shows, or both.
    pub lane: Option<usize>,
    pub truck_frame: bool,
    /// Marks the stretch that the close-up shows.
    pub window: bool,
}

/// What the rows in the scratch canvas were painted for.
#[derive(Clone, Copy, PartialEq)]
struct Painted {
    surface: Surface,
    lane: Option<usize>,
    anchor: Option<VehicleId>,
}

/// Keeps painted rows in a scratch canvas, each at its step modulo the height, so that a frame paints only new ones.
pub struct RingView {
    canvas: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
    painted: Option<(Painted, u64)>,
    raster: Raster,
    pixels: Vec<u32>,
    /// As last drawn: the plot's place and the cell at its left edge.
    plot: Option<(Rect, f64)>,
}

/// The cell at the left edge in one frame.
pub(super) fn origin(frame: &Frame, anchor: Option<VehicleId>, lag: f64) -> f64 {
    let length = f64::from(frame.road.scenario.length);
    let truck = anchor.and_then(|id| frame.road.find(id));
    truck.map_or(0.0, |it| (f64::from(it.cell) - lag * f64::from(it.speed) - TRUCK_PLACE * length).rem_euclid(length))
}

impl RingView {
    pub fn new() -> Result<Self, JsValue> {
        let document =
            web_sys::window().and_then(|window| window.document()).ok_or("There is no document to draw in.")?;
        let canvas: HtmlCanvasElement = document.create_element("canvas")?.unchecked_into();
        let context = canvas.get_context("2d")?.ok_or("This browser cannot draw on a canvas.")?.unchecked_into();
        Ok(Self { canvas, context, painted: None, raster: Raster::default(), pixels: Vec::new(), plot: None })
    }

    /// For when the past itself has changed.
    pub fn forget(&mut self) {
        self.painted = None;
    }

    pub fn anchor(&self) -> Option<VehicleId> {
        self.painted.and_then(|(painted, _)| painted.anchor)
    }

    pub fn cell_at(&self, x: f64, length: u32) -> Option<f64> {
        self.plot.map(|(plot, origin)| origin + ((x - plot.x) / plot.width).clamp(0.0, 1.0) * f64::from(length))
    }

    pub fn draw(&mut self, pen: &Pen, moment: Moment, camera: &Camera, options: RingOptions) -> Result<(), JsValue> {
        let Moment { history, lag, truck } = moment;
        let (Surface { width, height, pixel_ratio, .. }, frame) = (pen.surface, history.now());
        let snap = |size: f64| (size * pixel_ratio).round() / pixel_ratio;
        let (left, lanes) = (snap(pen.em(44.0)), frame.road.scenario.lanes as usize);
        let strip = rect(
            left,
            snap(pen.em(24.0)),
            snap((width - left - 10.0).max(20.0)),
            snap(pen.em(if height > 200.0 { 26.0 } else { 16.0 })),
        );
        let top = snap(strip.y + strip.height + 5.0);
        let plot = rect(left, top, strip.width, snap((height - top - pen.em(22.0)).max(8.0)));
        let anchor = truck.filter(|_| options.truck_frame);
        let origin = origin(frame, anchor, lag);
        self.plot = Some((plot, origin));

        // A whole number of device pixels for each step keeps the rows sharp.
        let is_short_ring = f64::from(frame.road.scenario.length) < plot.width;
        let row_height =
            (pixel_ratio * if is_short_ring && plot.height > 140.0 { 2.0 } else { 1.0 }).round().max(1.0) / pixel_ratio;
        let (columns, rows) = ((plot.width * pixel_ratio).round() as usize, (plot.height / row_height).ceil() as usize);
        self.paint_rows(pen, history, Painted { surface: pen.surface, lane: options.lane, anchor }, (columns, rows))?;
        self.pixels.resize(columns * lanes, 0);
        for (row, side) in self.pixels.chunks_mut(columns).rev().zip([&[RIGHT], &[LEFT]]) {
            self.raster.paint(
                row,
                frame,
                pen.palette,
                RowStyle { lanes: side, origin, lag, is_past: false, tracks: false },
            );
        }
        self.upload(columns, rows)?;

        pen.context.set_image_smoothing_enabled(false);
        let copy = |from_row: usize, count: usize, y: f64, height: f64| {
            pen.context.draw_image_with_html_canvas_element_and_sw_and_sh_and_dx_and_dy_and_dw_and_dh(
                &self.canvas,
                0.0,
                from_row as f64,
                columns as f64,
                count as f64,
                plot.x,
                y,
                plot.width,
                height,
            )
        };
        copy(rows, lanes, strip.y, strip.height)?;
        let newest = row_of(frame.road.step, rows);
        copy(newest, rows - newest, plot.y, (rows - newest) as f64 * row_height)?;
        if newest > 0 {
            copy(0, newest, plot.y + (rows - newest) as f64 * row_height, newest as f64 * row_height)?;
        }

        let overlay = Overlay { pen, frame, strip, plot, origin, lag, row_height };
        overlay.draw_axes(anchor.is_some());
        overlay.draw_marks();
        overlay.label_plug_tracks(history, anchor);
        if options.window && camera.span < frame.road.scenario.length.into() {
            overlay.draw_window(camera);
        }
        Ok(())
    }

    fn upload(&self, columns: usize, row: usize) -> Result<(), JsValue> {
        let image = ImageData::new_with_u8_clamped_array(Clamped(bytemuck::cast_slice(&self.pixels)), columns as u32)?;
        self.context.put_image_data(&image, 0.0, row as f64)
    }

    fn paint_rows(
        &mut self,
        pen: &Pen,
        history: &History,
        wanted: Painted,
        (columns, rows): (usize, usize),
    ) -> Result<(), JsValue> {
        let step = history.now().road.step;
        let missing = match self.painted.replace((wanted, step)) {
            // The last painted row is painted again, as an edit may have changed it.
            Some((painted, newest)) if painted == wanted && newest <= step => {
                (step - newest + 1).min(rows as u64) as usize
            }
            _ => rows,
        };
        if (self.canvas.width(), self.canvas.height()) != (columns as u32, rows as u32 + 2) {
            self.canvas.set_width(columns as u32);
            self.canvas.set_height(rows as u32 + 2);
        }
        let lanes: &[usize] = match wanted.lane {
            Some(RIGHT) => &[RIGHT],
            Some(_) => &[LEFT],
            None => &[RIGHT, LEFT],
        };
        let newest = row_of(step, rows);
        let before_seam = missing.min(rows - newest);
        for (first_row, ages) in
            [(newest, 0..before_seam), (0, before_seam..missing)].into_iter().filter(|(_, ages)| !ages.is_empty())
        {
            self.pixels.resize(columns * ages.len(), 0);
            for (row, age) in self.pixels.chunks_mut(columns).zip(ages) {
                match step.checked_sub(age as u64).and_then(|step| history.at(step)) {
                    Some(frame) => {
                        let style = RowStyle {
                            lanes,
                            origin: origin(frame, wanted.anchor, 0.0),
                            lag: 0.0,
                            is_past: true,
                            tracks: wanted.anchor.is_none(),
                        };
                        self.raster.paint(row, frame, pen.palette, style);
                    }
                    None => row.fill(pen.palette.paper.pixel()),
                }
            }
            self.upload(columns, first_row)?;
        }
        Ok(())
    }
}

fn row_of(step: u64, rows: usize) -> usize {
    rows - 1 - (step % rows as u64) as usize
}
