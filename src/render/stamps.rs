//! The close-up's sprites, painted once for a size and a palette, and then only copied.

use wasm_bindgen::JsValue;

use super::pen::{Pen, Surface};
use super::sheet::Sheet;
use super::sprites;
use crate::scenario::DriverKind;
use crate::view::close_up::{Layout, Sizes};
use crate::view::scenery::TREE_SHAPES;
use crate::view::{Point, Rect, rect};

/// Steps along the speed ramp. With the usual top speed, every whole speed has its exact colour.
const SHADES: usize = 20;

#[derive(Clone, Copy)]
pub enum Stamp {
    Truck,
    BrakeLights,
    Indicators,
    Cone,
    Tree { shape: usize },
    Car { shade: usize },
    Member { shade: usize },
}

impl Stamp {
    /// `share` is its speed as a share of the top speed.
    pub fn car(share: f64, kind: DriverKind) -> Self {
        let shade = (share.clamp(0.0, 1.0) * SHADES as f64).round() as usize;
        if kind.is_member() { Self::Member { shade } } else { Self::Car { shade } }
    }

    /// In the order of `position`.
    fn all() -> impl Iterator<Item = Self> {
        let trees = (0..TREE_SHAPES).map(|shape| Self::Tree { shape });
        let cars = (0..=SHADES).flat_map(|shade| [Self::Car { shade }, Self::Member { shade }]);
        [Self::Truck, Self::BrakeLights, Self::Indicators, Self::Cone].into_iter().chain(trees).chain(cars)
    }

    fn position(self) -> usize {
        match self {
            Self::Truck => 0,
            Self::BrakeLights => 1,
            Self::Indicators => 2,
            Self::Cone => 3,
            Self::Tree { shape } => 4 + shape,
            Self::Car { shade } => 4 + TREE_SHAPES + 2 * shade,
            Self::Member { shade } => 5 + TREE_SHAPES + 2 * shade,
        }
    }

    /// How far it reaches from its middle, along the road and across it.
    fn reach(self, Sizes { car, member, truck, cone }: Sizes, tree: f64) -> (f64, f64) {
        let glow = sprites::GLOW * car.width;
        match self {
            Self::Truck => (0.6 * truck.length, 0.7 * truck.width),
            Self::Car { .. } => (0.57 * car.length, 0.7 * car.width),
            Self::Member { .. } => (0.6 * member.length, 0.7 * member.width),
            Self::BrakeLights => (glow, 0.3 * car.width + glow),
            Self::Indicators => (0.4 * car.length + glow, glow),
            Self::Cone => (0.7 * cone, 0.7 * cone),
            Self::Tree { .. } => (1.35 * tree, 1.35 * tree),
        }
    }

    fn paint(self, pen: &Pen, sizes: Sizes, tree: f64) {
        match self {
            Self::Truck => sprites::truck(pen, sizes.truck),
            Self::Car { shade } => sprites::car(pen, sizes.car, pen.palette.speed(shade as f64 / SHADES as f64)),
            Self::Member { shade } => {
                sprites::member(pen, sizes.member, pen.palette.speed(shade as f64 / SHADES as f64))
            }
            Self::BrakeLights => sprites::brake_lights(pen, sizes.car),
            Self::Indicators => sprites::indicators(pen, sizes.car),
            Self::Cone => sprites::cone(pen, sizes.cone),
            Self::Tree { shape } => sprites::tree(pen, tree, shape),
        }
    }
}

pub struct Stamps {
    made_for: (Surface, Sizes, f64),
    sheet: Sheet,
    /// On the sheet, one below the other, in device pixels.
    parts: Vec<Rect>,
}

impl Stamps {
    /// Those that were `kept` from the last frame if they still suit, or else new ones.
    pub fn suiting(kept: Option<Self>, pen: &Pen, layout: &Layout) -> Result<Self, JsValue> {
        let sizes = layout.sizes();
        let tree = layout.tree_radius();
        let ratio = pen.surface.pixel_ratio;
        let made_for = (*pen.surface, sizes, tree);
        if let Some(stamps) = kept.filter(|stamps| stamps.made_for == made_for) {
            return Ok(stamps);
        }
        let mut parts = Vec::new();
        let mut width = 0.0;
        let mut height = 0.0;
        for stamp in Stamp::all() {
            let (along, across) = stamp.reach(sizes, tree);
            let [long, wide] = [along, across].map(|reach| 2.0 * (reach * ratio + 1.0).ceil());
            parts.push(rect(0.0, height, long, wide));
            width = long.max(width);
            height += wide;
        }
        let sheet = Sheet::new(pen, width, height)?;
        let pen = Pen::new(&sheet.context, pen.surface);
        for (stamp, part) in Stamp::all().zip(&parts) {
            pen.place(part.width / 2.0 / ratio, (part.y + part.height / 2.0) / ratio, 0.0);
            stamp.paint(&pen, sizes, tree);
        }
        Ok(Self { made_for, sheet, parts })
    }

    /// With its middle at `x` and `y`.
    pub fn put(&self, pen: &Pen, stamp: Stamp, x: f64, y: f64) {
        let part = self.parts[stamp.position()];
        let ratio = pen.surface.pixel_ratio;
        self.sheet.copy(pen, part, Point { x: x - part.width / 2.0 / ratio, y: y - part.height / 2.0 / ratio });
    }
}
