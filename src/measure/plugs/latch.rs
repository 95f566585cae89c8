//! A yes or no that changes its mind slowly, so that marks do not flicker.

/// A mark outlasts its condition by this many steps.
pub const GRACE: u8 = 12;

#[derive(Clone, Copy, Default)]
pub struct Latch {
    pub on: bool,
    /// Evidence for the other state.
    doubt: u8,
}

impl Latch {
    /// Switches on after `patience` steps of `condition`, and off after `GRACE` steps without.
    /// A step that speaks for the present state outweighs two against it.
    pub fn update(&mut self, condition: bool, patience: u8) {
        self.doubt = if condition == self.on { self.doubt.saturating_sub(2) } else { self.doubt + 1 };
        if self.doubt >= if self.on { GRACE } else { patience } {
            *self = Self { on: !self.on, doubt: 0 };
        }
    }

    /// Orders latches from firmly off to firmly on.
    pub fn strength(&self) -> u8 {
        if self.on { u8::MAX - self.doubt } else { self.doubt }
    }
}
