//! What the close-up shows, for the page's sentence.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::close_up::CloseUpView;
use super::road::EngineRoad;
use super::{Answer, send};
use crate::view::sight::InView;

#[wasm_bindgen]
impl CloseUpView {
    pub fn sight(&self, road: &EngineRoad) -> Answer<Ts<InView>> {
        send(&InView::of(&self.camera, road.live.now()))
    }
}
