//! Things on the road, as a scenario holds them.

use serde::{Deserialize, Serialize};

/// Both ends belong to it. It crosses the seam of the ring if `to` is below `from`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Stretch {
    pub from: u32,
    pub to: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Thing {
    Closure { lane: u32, cells: Stretch },
    Limit { speed: u32, cells: Stretch },
    Hill { speed: u32, cells: Stretch },
    Light { green: u32, red: u32, cell: u32 },
    Detector { cell: u32 },
}
