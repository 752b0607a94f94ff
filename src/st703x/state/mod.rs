//! What the driver remembers about the chip, which most buses cannot read.

mod cover;
mod cursor;
mod health;
mod icon_ram;
mod modes;
mod schedule;
mod sequence;

pub(super) use cover::{Cover, Disturbed, Size};
pub(super) use cursor::Cursor;
pub(super) use health::Health;
pub(super) use icon_ram::{IconMode, IconRam};
pub(super) use modes::Modes;
pub(super) use schedule::{Part, Schedule, Task};
pub(super) use sequence::{Start, Step};

use super::Config;
use super::chip::Address;
use super::config::Hardware;
use crate::fingerprint::Fingerprint;

/// All that a display knows of its module.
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
    /// What else may have changed the RAM since.
    pub(super) disturbed: Disturbed,
    pub(super) cover: Cover,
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
            disturbed: Disturbed::No,
            cover: Cover::NONE,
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
        self.disturbed = Disturbed::No;
        self.cover = Cover::NONE;
    }

    pub(super) fn disturb(&mut self, how: Disturbed) {
        self.disturbed = self.disturbed.max(how);
    }

    /// For a cell that is written directly, and not by a flush.
    pub(super) fn disturb_cell(&mut self, column: u8, row: u8) {
        self.disturb(match self.cover.size().contains(column, row) {
            true => Disturbed::Cells,
            false => Disturbed::Beside,
        });
    }
}
