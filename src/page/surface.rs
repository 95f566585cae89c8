//! Reading a surface with its palette takes longer than painting a small picture, so each is read once.

use tsify::Ts;
use wasm_bindgen::JsValue;

use super::{Answer, take};
use crate::render::Surface;

/// The page's last object, and what was read from it.
#[derive(Default)]
pub struct LastSurface(Option<(JsValue, Surface)>);

impl LastSurface {
    pub fn read(&mut self, surface: &Ts<Surface>) -> Answer<Surface> {
        let object = surface.js_value();
        let read = match self.0 {
            Some((ref last, read)) if *last == object => read,
            _ => take(surface)?,
        };
        self.0 = Some((object, read));
        Ok(read)
    }
}
