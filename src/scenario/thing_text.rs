//! Things as the values of their keys: `WHAT:WHERE`, with commas between several.

use std::fmt;

use super::keys::HIGHEST_SPEED;
use super::{Expected, InputError, Stretch, Thing, ThingKind, lists, number};

/// In steps, for green and for red.
pub const LONGEST_PHASE: u32 = 1_000_000;

impl ThingKind {
    pub const fn key(self) -> &'static str {
        match self {
            Self::Closure => "closure",
            Self::Limit => "limit",
            Self::Hill => "hill",
            Self::Light => "light",
            Self::Detector => "detector",
            Self::Ramp => "ramp",
            Self::Exit => "exit",
        }
    }

    fn refusal(self, text: &str) -> InputError {
        let expected = Expected::Things { kind: self, highest_speed: HIGHEST_SPEED, longest_phase: LONGEST_PHASE };
        InputError::bad_value(self.key(), text, expected)
    }

    fn read_one(self, text: &str) -> Option<Thing> {
        if self == Self::Detector {
            return Some(Thing::Detector { cell: whole(text)? });
        }
        let (what, place) = text.split_once(':')?;
        Some(match self {
            Self::Closure => Thing::Closure { lane: whole(what)?, cells: stretch(place)? },
            Self::Limit => Thing::Limit { speed: whole(what)?, cells: stretch(place)? },
            Self::Hill => Thing::Hill { speed: whole(what)?, cells: stretch(place)? },
            Self::Ramp => Thing::Ramp { rate: number::fraction("", what).ok()?, cells: stretch(place)? },
            Self::Exit => Thing::Exit { share: number::fraction("", what).ok()?, cell: whole(place)? },
            _ => {
                let (green, red) = what.split_once('/')?;
                Thing::Light { green: whole(green)?, red: whole(red)?, cell: whole(place)? }
            }
        })
    }

    pub fn read_list(self, text: &str) -> Result<Vec<Thing>, InputError> {
        let clean = number::trimmed(text);
        let clean =
            if matches!(self, Self::Ramp | Self::Exit) { with_decimal_points(&clean) } else { clean.to_string() };
        let items = clean.split([',', ';']).map(str::trim).filter(|item| !item.is_empty());
        items.map(|item| self.read_one(item).filter(Thing::is_well_formed).ok_or_else(|| self.refusal(text))).collect()
    }
}

/// In a list of things that begin with a fraction, a comma before an item's colon can only be a decimal one.
fn with_decimal_points(list: &str) -> String {
    let mut item = String::new();
    let mut converted = String::new();
    for sign in list.chars() {
        match sign {
            ',' if !item.trim().is_empty() && !item.contains(':') => item.push('.'),
            ',' | ';' => converted.extend(item.drain(..).chain([sign])),
            _ => item.push(sign),
        }
    }
    converted + &item
}

fn whole(text: &str) -> Option<u32> {
    number::whole("", text, 0..=u32::MAX.into()).ok().filter(|_| !lists::is_cut(text)).map(|value| value as u32)
}

/// `400-440`, or one cell alone.
fn stretch(text: &str) -> Option<Stretch> {
    let (from, to) = text.split_once(number::is_dash).unwrap_or((text, text));
    Some(Stretch { from: whole(from)?, to: whole(to)? })
}

impl Thing {
    fn is_well_formed(&self) -> bool {
        match *self {
            Self::Limit { speed, .. } | Self::Hill { speed, .. } => (1..=HIGHEST_SPEED).contains(&speed),
            Self::Light { green, red, .. } => (1..=LONGEST_PHASE).contains(&green.max(red)),
            Self::Ramp { rate: share, .. } | Self::Exit { share, .. } => (0.0..=1.0).contains(&share),
            Self::Closure { .. } | Self::Detector { .. } => true,
        }
    }

    /// For a thing that did not come from text.
    pub(super) fn check_form(&self) -> Result<(), InputError> {
        if self.is_well_formed() { Ok(()) } else { Err(self.kind().refusal(&self.to_string())) }
    }
}

impl fmt::Display for Thing {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Closure { lane: what, cells }
            | Self::Limit { speed: what, cells }
            | Self::Hill { speed: what, cells } => {
                write!(out, "{what}:{}-{}", cells.from, cells.to)
            }
            Self::Light { green, red, cell } => write!(out, "{green}/{red}:{cell}"),
            Self::Detector { cell } => write!(out, "{cell}"),
            Self::Ramp { rate, cells } => write!(out, "{rate}:{}-{}", cells.from, cells.to),
            Self::Exit { share, cell } => write!(out, "{share}:{cell}"),
        }
    }
}
