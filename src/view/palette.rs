//! Colours, as the page hands them over. It defines them, once for canvases, charts and style sheets.

use serde::Deserialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[cfg_attr(feature = "page", tsify(type = "string"))]
#[serde(try_from = "String")]
pub struct Rgb(pub u32);

/// From `#rrggbb`.
impl TryFrom<String> for Rgb {
    type Error = std::num::ParseIntError;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        u32::from_str_radix(text.trim_start_matches('#'), 16).map(Self)
    }
}

impl Rgb {
    pub fn css(self) -> String {
        format!("#{:06x}", self.0)
    }

    pub fn mix(self, other: Self, share: f64) -> Self {
        let channel = |shift: u32| {
            let [from, to] = [self, other].map(|colour| f64::from(colour.0 >> shift & 0xff));
            ((from + (to - from) * share + 0.5) as u32) << shift
        };
        Self(channel(16) | channel(8) | channel(0))
    }

    /// As image data holds it.
    pub fn pixel(self) -> u32 {
        (self.0 << 8 | 0xff).swap_bytes()
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Palette {
    pub paper: Rgb,
    pub ink: Rgb,
    /// The asphalt, the gravel beside it, and its markings.
    pub road: Rgb,
    pub kerb: Rgb,
    pub paint: Rgb,
    pub rail: Rgb,
    /// Grass, a paler field, a tree's shaded and lit sides, and the ground of road works.
    pub verge: Rgb,
    pub field: Rgb,
    pub tree: Rgb,
    pub crown: Rgb,
    pub earth: Rgb,
    pub truck: Rgb,
    pub cab: Rgb,
    pub glass: Rgb,
    pub tyre: Rgb,
    pub brake: Rgb,
    pub indicator: Rgb,
    pub headlamp: Rgb,
    /// The marks beside a queue and beside its plug.
    pub queue: Rgb,
    pub plug: Rgb,
    /// On whatever is pointed at.
    pub spotlight: Rgb,
    /// A green light.
    pub go: Rgb,
    /// Red lights, signs and warnings.
    pub signal: Rgb,
    /// The empty road in the space-time diagram.
    pub past: Rgb,
    /// From standing to top speed.
    pub ramp: [Rgb; 4],
}

impl Palette {
    /// A queue that cars are filing out of is paler than one that is stuck.
    pub fn queue_shade(&self, is_stuck: bool) -> Rgb {
        if is_stuck { self.queue } else { self.queue.mix(self.verge, 0.4) }
    }

    /// On a member's track in the space-time diagram: a shade of its speed that stands out from its trail.
    pub fn bead(&self, share: f64) -> Rgb {
        self.speed(share).mix(self.glass, 0.5)
    }

    /// `share` is the speed as a share of the cars' top speed.
    pub fn speed(&self, share: f64) -> Rgb {
        let place = share.clamp(0.0, 1.0) * 3.0;
        let stop = (place as usize).min(2);
        self.ramp[stop].mix(self.ramp[stop + 1], place - stop as f64)
    }
}
