//! Pictures of a live road on a canvas. Sizes are in CSS pixels unless they say otherwise.

mod camera;
mod close_up;
mod glide;
mod marks;
mod overlay;
mod palette;
mod pen;
mod raster;
mod ring;
mod sprites;

pub use camera::{Camera, Follow};
pub use close_up::{CloseUp, Layout};
pub use glide::{Glide, Pose};
pub use pen::Pen;
pub use ring::{Moment, RingView};

/// A distance along the ring, taken the short way round.
fn wrapped(cells: f64, length: f64) -> f64 {
    cells - length * (cells / length).round()
}
