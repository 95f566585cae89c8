//! Two-lane traffic as a cellular automaton, with cars and slow trucks.
//!
//! ```
//! let mut simulation = twolane::Simulation::new("lanes=1&density=0.05&p=0&length=1000")?;
//! simulation.step(1000);
//! simulation.step(100);
//! assert_eq!(simulation.flow(), 0.25);
//! # Ok::<(), twolane::InputError>(())
//! ```
//!
//! [`Simulation`] and the types that it returns are the stable API. The hidden modules serve the page, the
//! command line and the tests, and may change in any release.
#![deny(unsafe_code)]

#[cfg(any(not(target_arch = "wasm32"), feature = "page"))]
#[doc(hidden)]
pub mod csv;
#[doc(hidden)]
pub mod english;
#[doc(hidden)]
pub mod experiments;
#[cfg(any(not(target_arch = "wasm32"), feature = "page"))]
#[doc(hidden)]
pub mod live;
#[doc(hidden)]
pub mod measure;
#[doc(hidden)]
pub mod model;
#[doc(hidden)]
pub mod run;
#[doc(hidden)]
pub mod scenario;
#[doc(hidden)]
pub mod self_check;
#[doc(hidden)]
pub mod study;
#[doc(hidden)]
pub mod units;
#[cfg(any(not(target_arch = "wasm32"), feature = "page"))]
#[doc(hidden)]
pub mod view;

#[cfg(all(target_arch = "wasm32", not(feature = "page")))]
mod package;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
mod page;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
mod render;
mod simulation;

pub use scenario::InputError;
pub use simulation::{Estimate, Measurement, Simulation, Vehicle};
