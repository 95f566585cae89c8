//! A hidden canvas for what is painted once and copied in every frame.

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::pen::Pen;
use crate::view::{Point, Rect, rect};

pub struct Sheet {
    canvas: HtmlCanvasElement,
    pub context: CanvasRenderingContext2d,
}

impl Sheet {
    /// A blank one, with a size in device pixels.
    pub fn new(pen: &Pen, width: f64, height: f64) -> Result<Self, JsValue> {
        let canvas: HtmlCanvasElement = pen.context.canvas().ok_or(JsValue::NULL)?.clone_node()?.unchecked_into();
        canvas.set_width(width.max(1.0) as u32);
        canvas.set_height(height.max(1.0) as u32);
        let context = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
        Ok(Self { canvas, context })
    }

    pub fn whole(&self) -> Rect {
        rect(0.0, 0.0, self.canvas.width().into(), self.canvas.height().into())
    }

    /// Copies a `part`, in device pixels, pixel for pixel. That is much quicker than scaling it, and stays sharp.
    pub fn copy(&self, pen: &Pen, part: Rect, corner: Point) {
        let ratio = pen.surface.pixel_ratio;
        _ = pen.context.draw_image_with_html_canvas_element_and_sw_and_sh_and_dx_and_dy_and_dw_and_dh(
            &self.canvas,
            part.x,
            part.y,
            part.width,
            part.height,
            pen.snap(corner.x),
            pen.snap(corner.y),
            part.width / ratio,
            part.height / ratio,
        );
    }
}

/// Safari frees a canvas late, and refuses new ones while the old are too many.
impl Drop for Sheet {
    fn drop(&mut self) {
        self.canvas.set_height(0);
    }
}
