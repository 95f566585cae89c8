//! Keeps lamps and marks from flashing more than three times a second, at any playback speed.

use std::collections::HashMap;
use std::hash::Hash;

use super::camera::Tick;

/// Seconds from one lighting up to the next, at least.
const SHORTEST_CYCLE: f64 = 0.4;
const FADING_SECONDS: f64 = 0.25;

#[derive(Clone, Copy)]
struct Spell {
    began: f64,
    last_on: f64,
}

/// What has lately been lit, by the viewer's clock. On a paused road everything is exactly as it is asked for.
pub struct Afterglow<Key> {
    spells: HashMap<Key, Spell>,
    last_frame: f64,
    now: f64,
    is_playing: bool,
}

impl<Key> Default for Afterglow<Key> {
    fn default() -> Self {
        Self { spells: HashMap::new(), last_frame: 0.0, now: 0.0, is_playing: false }
    }
}

impl<Key: Eq + Hash> Afterglow<Key> {
    pub fn start_frame(&mut self, tick: Tick) {
        self.last_frame = self.now;
        self.now += tick.seconds;
        self.is_playing = tick.is_playing;
        self.spells.retain(|_, spell| tick.is_playing && self.last_frame - spell.last_on < SHORTEST_CYCLE);
    }

    /// From 0 to 1. Nothing lights up unless it is wanted, and what is no longer wanted fades.
    pub fn brightness(&mut self, key: Key, is_wanted: bool) -> f64 {
        if !self.is_playing {
            return f64::from(is_wanted);
        }
        let fresh = Spell { began: self.now, last_on: self.now };
        let spell = if is_wanted { Some(self.spells.entry(key).or_insert(fresh)) } else { self.spells.get_mut(&key) };
        let Some(spell) = spell else { return 0.0 };
        if is_wanted && spell.last_on >= self.last_frame {
            spell.last_on = self.now;
        } else if is_wanted && self.now - spell.began >= SHORTEST_CYCLE {
            *spell = fresh;
        }
        (1.0 - (self.now - spell.last_on) / FADING_SECONDS).max(0.0)
    }
}
