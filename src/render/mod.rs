//! Paints on a canvas what `view` has laid out. It writes no words: it tells the page where they go.

mod close_up;
mod empty_ring;
mod ends;
mod pen;
mod ring;
mod roadway;
mod seat;
mod sheet;
mod slip_road;
mod space_time;
mod sprites;
mod stamps;
mod strip;

pub use close_up::CloseUp;
pub use empty_ring::EmptyRing;
pub use pen::{Pen, Surface};
pub use ring::Ring;
pub use seat::{Seat, SeatPalette};
pub use space_time::{RowCache, light_up_past};
pub use stamps::Stamps;
pub use strip::Strip;
