//! The few drawing operations that the pictures need, on a canvas of any pixel density.

use serde::Deserialize;
use tsify::Tsify;
use web_sys::CanvasRenderingContext2d;

use crate::view::palette::{Palette, Rgb};
use crate::view::{Point, Rect};

/// What a picture is painted on, and with.
#[derive(Clone, Copy, Default, PartialEq, Deserialize, Tsify)]
pub struct Surface {
    /// The part of the canvas that is the picture's. The page has cleared it, and writes around it.
    pub area: Rect,
    pub pixel_ratio: f64,
    /// Enlarges lines, for a projector.
    pub boldness: f64,
    pub palette: Palette,
    /// Changes when the browser may have emptied hidden canvases, so that they are painted anew.
    #[serde(default)]
    pub repaints: u32,
}

pub struct Pen<'a> {
    pub context: &'a CanvasRenderingContext2d,
    pub surface: &'a Surface,
    pub palette: &'a Palette,
}

// Canvas calls fail only for arguments that are not finite, and then there is nothing to draw.
impl<'a> Pen<'a> {
    pub fn new(context: &'a CanvasRenderingContext2d, surface: &'a Surface) -> Self {
        Self { context, surface, palette: &surface.palette }
    }

    /// Moves the origin, and turns about it.
    pub fn place(&self, x: f64, y: f64, angle: f64) {
        let ratio = self.surface.pixel_ratio;
        let (sin, cos) = angle.sin_cos();
        _ = self.context.set_transform(cos * ratio, sin * ratio, -sin * ratio, cos * ratio, x * ratio, y * ratio);
    }

    /// A size that grows with the type.
    pub fn em(&self, size: f64) -> f64 {
        size * self.surface.boldness
    }

    /// The nearest edge between two device pixels.
    pub fn snap(&self, position: f64) -> f64 {
        (position * self.surface.pixel_ratio).round() / self.surface.pixel_ratio
    }

    pub fn within(&self, Rect { x, y, width, height }: Rect, draw: impl FnOnce()) {
        self.context.save();
        self.context.begin_path();
        self.context.rect(x, y, width, height);
        self.context.clip();
        draw();
        self.context.restore();
    }

    pub fn with_opacity(&self, opacity: f64, draw: impl FnOnce()) {
        self.context.set_global_alpha(opacity);
        draw();
        self.context.set_global_alpha(1.0);
    }

    pub fn fill(&self, Rect { x, y, width, height }: Rect, colour: Rgb) {
        self.context.set_fill_style_str(&colour.css());
        self.context.fill_rect(x, y, width, height);
    }

    /// On whole device pixels, and at least one of them, which is sharp and quick.
    pub fn fill_all(&self, areas: impl IntoIterator<Item = Rect>, colour: Rgb) {
        self.context.set_fill_style_str(&colour.css());
        let extent =
            |from: f64, size: f64| (self.snap(from + size) - self.snap(from)).max(1.0 / self.surface.pixel_ratio);
        for Rect { x, y, width, height } in areas {
            self.context.fill_rect(self.snap(x), self.snap(y), extent(x, width), extent(y, height));
        }
    }

    pub fn fill_traced(&self, colour: Rgb) {
        self.context.set_fill_style_str(&colour.css());
        self.context.fill();
    }

    /// Adds a line through these to the path.
    pub fn trace(&self, points: impl IntoIterator<Item = Point>) {
        for (position, Point { x, y }) in points.into_iter().enumerate() {
            if position == 0 { self.context.move_to(x, y) } else { self.context.line_to(x, y) }
        }
    }

    pub fn line(&self, points: impl IntoIterator<Item = Point>, colour: Rgb, thickness: f64) {
        self.context.begin_path();
        self.trace(points);
        self.stroke(colour, thickness);
    }

    /// Adds the shape of a member of the group as it is seen from afar, with its tip at `nose`.
    pub fn trace_arrowhead(&self, nose: Point, heading: f64, length: f64, width: f64) {
        let (sin, cos) = heading.sin_cos();
        let corners = [(0.0, 0.0), (length, width / 2.0), (0.72 * length, 0.0), (length, -width / 2.0)];
        self.trace(
            corners.map(|(back, aside)| Point {
                x: nose.x - back * cos - aside * sin,
                y: nose.y - back * sin + aside * cos,
            }),
        );
        self.context.close_path();
    }

    /// Adds to the path.
    pub fn trace_disc(&self, x: f64, y: f64, radius: f64) {
        self.context.move_to(x + radius, y);
        _ = self.context.arc(x, y, radius, 0.0, std::f64::consts::TAU);
    }

    pub fn disc(&self, x: f64, y: f64, radius: f64, colour: Rgb) {
        self.context.begin_path();
        self.trace_disc(x, y, radius);
        self.fill_traced(colour);
    }

    fn trace_rounded(&self, Rect { x, y, width, height }: Rect, radius: f64) {
        let radius = radius.min(width / 2.0).min(height / 2.0).max(0.0);
        self.context.begin_path();
        _ = self.context.round_rect_with_f64(x, y, width, height, radius);
    }

    pub fn fill_rounded(&self, area: Rect, radius: f64, colour: Rgb) {
        self.trace_rounded(area, radius);
        self.fill_traced(colour);
    }

    /// Along the path that has been traced, with a thickness in pixels.
    pub fn stroke(&self, colour: Rgb, thickness: f64) {
        self.context.set_stroke_style_str(&colour.css());
        self.context.set_line_width(thickness);
        self.context.stroke();
    }

    pub fn outline(&self, area: Rect, radius: f64, colour: Rgb, thickness: f64) {
        self.trace_rounded(area, radius);
        self.stroke(colour, self.em(thickness));
    }
}
