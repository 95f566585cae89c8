//! Paints the space-time diagram from a cache of its rows.

use wasm_bindgen::{Clamped, JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use super::pen::{Pen, Surface};
use crate::live::History;
use crate::view::pointing::Pointer;
use crate::view::raster::Raster;
use crate::view::space_time::SpaceTimeLayout;

/// Keeps painted rows in a scratch canvas, each at its step modulo the height, so that a frame paints only new ones.
pub struct RowCache {
    canvas: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
    /// What the rows were painted for, and the newest of them.
    painted: Option<(Surface, SpaceTimeLayout, u64)>,
    raster: Raster,
    pixels: Vec<u32>,
}

impl RowCache {
    pub fn new(canvas: HtmlCanvasElement) -> Result<Self, JsValue> {
        let context = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
        Ok(Self { canvas, context, painted: None, raster: Raster::default(), pixels: Vec::new() })
    }

    /// For when the past itself has changed.
    pub fn forget(&mut self) {
        self.painted = None;
    }

    pub fn draw(&mut self, pen: &Pen, history: &History, layout: &SpaceTimeLayout) -> Result<(), JsValue> {
        let area = layout.area;
        let rows = layout.rows as u64;
        let newest = history.now().road.step;
        let columns = ((area.width * pen.surface.pixel_ratio).round() as usize).max(1);
        let timeless = SpaceTimeLayout { first_step: 0, ..*layout };
        let oldest_missing = match self.painted.replace((*pen.surface, timeless, newest)) {
            // The last painted row is painted again, as an edit may have changed it.
            Some((surface, painted, last)) if (surface, painted) == (*pen.surface, timeless) && last <= newest => last,
            _ => 0,
        };
        if (self.canvas.width(), self.canvas.height()) != (columns as u32, rows as u32) {
            self.canvas.set_width(columns as u32);
            self.canvas.set_height(rows as u32);
        }
        // The steps from `first` to the newest, in the one or two runs that the scratch canvas holds them in.
        let runs = |first: u64| {
            let seam = (first / rows + 1) * rows;
            [first..seam.min(newest + 1), seam..newest + 1].into_iter().filter(|run| !run.is_empty())
        };
        for run in runs(oldest_missing.max(layout.first_step)) {
            self.pixels.resize(columns * (run.end - run.start) as usize, 0);
            for (row, snapshot) in self.pixels.chunks_mut(columns).zip(run.clone().filter_map(|step| history.at(step)))
            {
                self.raster.paint(row, snapshot, layout, pen.palette);
            }
            let image =
                ImageData::new_with_u8_clamped_array(Clamped(bytemuck::cast_slice(&self.pixels)), columns as u32)?;
            self.context.put_image_data(&image, 0.0, (run.start % rows) as f64)?;
        }
        pen.context.set_image_smoothing_enabled(false);
        for run in runs(layout.first_step) {
            let count = (run.end - run.start) as f64;
            let top = (run.start - layout.first_step) as f64;
            pen.context.draw_image_with_html_canvas_element_and_sw_and_sh_and_dx_and_dy_and_dw_and_dh(
                &self.canvas,
                0.0,
                (run.start % rows) as f64,
                columns as f64,
                count,
                area.x,
                area.y + top * layout.row_height,
                area.width,
                count * layout.row_height,
            )?;
        }
        Ok(())
    }
}

/// The queue that is pointed at in every row, and the track of the vehicle.
pub fn light_up_past(pen: &Pen, history: &History, layout: &SpaceTimeLayout, pointer: Pointer) {
    if pointer.is_at_nothing() {
        return;
    }
    pen.with_opacity(0.3, || pen.fill_all(layout.rows_of_queue(history, pointer), pen.palette.spotlight));
    pen.context.begin_path();
    for piece in layout.track_of(history, pointer) {
        pen.trace(piece);
    }
    pen.stroke(pen.palette.tyre, pen.em(4.5));
    pen.stroke(pen.palette.spotlight, pen.em(2.0));
}
