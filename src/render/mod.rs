//! Paints on a canvas what `view` has laid out. It writes no words: it tells the page where they go.

mod close_up;
mod pen;
mod ring;
mod space_time;
mod sprites;

pub use close_up::CloseUp;
pub use pen::{Pen, Surface};
pub use ring::draw_ring;
pub use space_time::RowCache;
