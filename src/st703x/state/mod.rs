//! What the driver remembers about the chip, which most buses cannot read.

mod cursor;
mod health;
mod icon_ram;
mod modes;

pub(super) use cursor::Cursor;
pub(super) use health::Health;
pub(super) use icon_ram::{IconMode, IconRam};
pub(super) use modes::Modes;

use super::Config;
use super::chip::Address;
use super::config::Hardware;
use crate::fingerprint::Fingerprint;

/// All that a display holds besides its bus and its delay.
#[derive(Clone, Debug)]
pub(super) struct State {
    pub(super) hardware: Hardware,
    pub(super) health: Health,
    pub(super) modes: Modes,
    pub(super) icons: IconRam,
    /// The chip's address counter, if it is known and points at text.
    pub(super) counter: Option<Address>,
    /// What the last clear or flush left in the RAM.
    pub(super) picture: Fingerprint,
    /// Whether something else may have changed the RAM since.
    pub(super) disturbed: bool,
}

impl State {
    pub(super) const fn new(config: &Config) -> Self {
        let hardware = Hardware::of(config);
        Self {
            hardware,
            health: Health::NotInitialized,
            modes: Modes::new(&hardware),
            icons: IconRam::EMPTY,
            counter: None,
            picture: Fingerprint::UNKNOWN,
            disturbed: false,
        }
    }

    /// Forgets all that calls have done.
    pub(super) fn start_over(&mut self) {
        self.health = Health::NotInitialized;
        self.modes = Modes::new(&self.hardware);
        self.icons = IconRam::EMPTY;
        self.picture = Fingerprint::UNKNOWN;
    }

    pub(super) fn note_cleared(&mut self) {
        self.picture = Fingerprint::BLANK;
        self.disturbed = false;
    }
}
