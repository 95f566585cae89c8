//! Colours. The speed ramp runs through lightness, so it reads without colour vision; orange is for trucks alone.

#[derive(Clone, Copy, PartialEq)]
pub struct Rgb(pub u32);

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

#[derive(PartialEq)]
pub struct Palette {
    pub paper: Rgb,
    pub ink: Rgb,
    pub faint: Rgb,
    pub road: Rgb,
    pub edge: Rgb,
    pub paint: Rgb,
    pub glass: Rgb,
    pub truck: Rgb,
    pub cab: Rgb,
    pub platoon: Rgb,
    pub plug: Rgb,
    /// From standing to top speed. Slow vehicles stand out most.
    ramp: [Rgb; 4],
}

impl Palette {
    pub const LIGHT: Self = Self {
        paper: Rgb(0xffffff),
        ink: Rgb(0x1d232b),
        faint: Rgb(0x5b6470),
        road: Rgb(0xdfe2e7),
        edge: Rgb(0xaab1ba),
        paint: Rgb(0xffffff),
        glass: Rgb(0xeaf4fa),
        truck: Rgb(0xec6a08),
        cab: Rgb(0xa84300),
        platoon: Rgb(0xf9e4b9),
        plug: Rgb(0xf7c27c),
        ramp: [Rgb(0x1b1246), Rgb(0x37398f), Rgb(0x2a74ad), Rgb(0x3fb0b4)],
    };

    pub const DARK: Self = Self {
        paper: Rgb(0x1a1f26),
        ink: Rgb(0xe9ecf0),
        faint: Rgb(0xa3adb9),
        road: Rgb(0x2b323c),
        edge: Rgb(0x5b6673),
        paint: Rgb(0x77828f),
        glass: Rgb(0x161b22),
        truck: Rgb(0xff8f2e),
        cab: Rgb(0xffc48a),
        platoon: Rgb(0x43392a),
        plug: Rgb(0x7a5426),
        ramp: [Rgb(0xfbf3ff), Rgb(0xbdb8f7), Rgb(0x68a5e0), Rgb(0x2a9296)],
    };

    /// `share` is the speed as a share of the cars' top speed.
    pub fn speed(&self, share: f64) -> Rgb {
        let place = share.clamp(0.0, 1.0) * 3.0;
        let stop = (place as usize).min(2);
        self.ramp[stop].mix(self.ramp[stop + 1], place - stop as f64)
    }
}
