//! The few drawing operations that the pictures need, on a canvas of any pixel density.

use serde::Deserialize;
use web_sys::CanvasRenderingContext2d;

use super::palette::{Palette, Rgb};

const FONTS: &str = "Inter, -apple-system, Segoe UI, Roboto, Arial, sans-serif";
const TEXT_SIZE: f64 = 12.0;
const DIGIT_WIDTH: f64 = 0.6 * TEXT_SIZE;

#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
pub struct Surface {
    pub width: f64,
    pub height: f64,
    pub pixel_ratio: f64,
    pub dark: bool,
    /// Enlarges type and lines, for a projector.
    pub boldness: f64,
}

#[derive(Clone, Copy)]
pub enum Align {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

pub fn rect(x: f64, y: f64, width: f64, height: f64) -> Rect {
    Rect { x, y, width, height }
}

pub struct Pen<'a> {
    pub context: &'a CanvasRenderingContext2d,
    pub surface: Surface,
    pub palette: &'static Palette,
}

// Canvas calls fail only for arguments that are not finite, and then there is nothing to draw.
impl<'a> Pen<'a> {
    /// Starts a new picture.
    pub fn new(context: &'a CanvasRenderingContext2d, surface: Surface) -> Self {
        let pen = Self { context, surface, palette: if surface.dark { &Palette::DARK } else { &Palette::LIGHT } };
        pen.place(0.0, 0.0, 0.0);
        context.set_font(&format!("500 {}px {FONTS}", TEXT_SIZE * surface.boldness));
        context.set_text_baseline("middle");
        pen.fill(rect(0.0, 0.0, surface.width + 1.0, surface.height + 1.0), pen.palette.paper);
        pen
    }

    /// Moves the origin, and turns about it.
    pub fn place(&self, x: f64, y: f64, angle: f64) {
        let ratio = self.surface.pixel_ratio;
        let (sin, cos) = (angle * ratio, (1.0 - angle * angle / 2.0) * ratio);
        _ = self.context.set_transform(cos, sin, -sin, cos, x * ratio, y * ratio);
    }

    /// A size that grows with the type.
    pub fn em(&self, size: f64) -> f64 {
        size * self.surface.boldness
    }

    pub fn fill(&self, Rect { x, y, width, height }: Rect, colour: Rgb) {
        self.context.set_fill_style_str(&colour.css());
        self.context.fill_rect(x, y, width, height);
    }

    fn trace_rounded(&self, Rect { x, y, width, height }: Rect, radius: f64) {
        let radius = radius.min(width / 2.0).min(height / 2.0).max(0.0);
        self.context.begin_path();
        _ = self.context.round_rect_with_f64(x, y, width, height, radius);
    }

    pub fn fill_rounded(&self, area: Rect, radius: f64, colour: Rgb) {
        self.trace_rounded(area, radius);
        self.context.set_fill_style_str(&colour.css());
        self.context.fill();
    }

    fn stroke(&self, colour: Rgb, thickness: f64) {
        self.context.set_stroke_style_str(&colour.css());
        self.context.set_line_width(self.em(thickness));
        self.context.stroke();
    }

    pub fn outline(&self, area: Rect, radius: f64, colour: Rgb, thickness: f64) {
        self.trace_rounded(area, radius);
        self.stroke(colour, thickness);
    }

    pub fn line(&self, points: &[(f64, f64)], colour: Rgb, thickness: f64) {
        self.context.begin_path();
        points.iter().for_each(|&(x, y)| self.context.line_to(x, y));
        self.stroke(colour, thickness);
    }

    /// A line from `from` to `to` whose ends are bent by `hook`.
    pub fn bracket(&self, (from, to): (f64, f64), y: f64, hook: f64, colour: Rgb) {
        self.line(&[(from, y + hook), (from, y), (to, y), (to, y + hook)], colour, 1.5);
    }

    /// With every digit as wide as a zero, so that a counting label does not tremble.
    pub fn text_width(&self, text: &str) -> f64 {
        // Axes are full of numbers, and measuring costs as much as drawing.
        if text.bytes().all(|byte| byte.is_ascii_digit()) {
            return text.len() as f64 * self.em(DIGIT_WIDTH);
        }
        let steady: String = text.chars().map(|c| if c.is_ascii_digit() { '0' } else { c }).collect();
        self.context.measure_text(&steady).map_or(0.0, |metrics| metrics.width())
    }

    /// Returns its width.
    pub fn text(&self, text: &str, (x, y): (f64, f64), align: Align, colour: Rgb) -> f64 {
        let width = self.text_width(text);
        let shift = match align {
            Align::Start => 0.0,
            Align::Middle => width / 2.0,
            Align::End => width,
        };
        self.context.set_fill_style_str(&colour.css());
        _ = self.context.fill_text(text, (x - shift).round(), y);
        width
    }

    /// Centred text on a plate, for busy ground.
    pub fn tag(&self, text: &str, (x, y): (f64, f64), colour: Rgb, plate: Rgb) {
        let (width, height) = (self.text_width(text) + self.em(10.0), self.em(17.0));
        self.fill_rounded(rect(x - width / 2.0, y - height / 2.0, width, height), self.em(5.0), plate);
        self.text(text, (x, y + 0.5), Align::Middle, colour);
    }

    pub fn clipped(&self, Rect { x, y, width, height }: Rect, draw: impl FnOnce()) {
        self.context.save();
        self.context.begin_path();
        self.context.rect(x, y, width, height);
        self.context.clip();
        draw();
        self.context.restore();
    }
}

/// Keeps the labels of one row apart and on the canvas. Those placed first win.
pub struct LabelRow {
    bounds: (f64, f64),
    taken: Vec<(f64, f64)>,
}

impl LabelRow {
    pub fn between(from: f64, to: f64) -> Self {
        Self { bounds: (from, to), taken: Vec::new() }
    }

    /// The centre for a label of this width near `x`, if there is room.
    pub fn claim(&mut self, x: f64, width: f64) -> Option<f64> {
        let half = width / 2.0 + 4.0;
        let centre = x.min(self.bounds.1 - half).max(self.bounds.0 + half);
        let is_free = self.taken.iter().all(|&(from, to)| centre + half <= from || centre - half >= to);
        is_free.then(|| self.taken.push((centre - half, centre + half))).map(|()| centre)
    }
}
