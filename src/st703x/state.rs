//! What the driver remembers about the chip.

use super::Config;
use super::facts::Facts;
use super::icon::IconRam;
use super::instruction::Instruction;
use super::settings::Settings;
use crate::fingerprint::Fingerprint;
use crate::text::{Charset, Rom};

/// How far the chip can be trusted to hold the [`Settings`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Health {
    NotInitialized,
    Ready,
    /// A call is under way, or ended early.
    InDoubt,
    /// As `InDoubt`, and the power may have been off, so the chip needs time to start and settle.
    Cold,
}

/// All that a display holds besides its bus and its delay.
#[derive(Clone, Debug)]
#[repr(C)] // Keeps the byte fields where Thumb code reaches them in one instruction.
pub(super) struct State {
    pub(super) icons: IconRam,
    pub(super) health: Health,
    /// The instruction that would set the address counter to what it is, or `NONE` if unknown.
    pub(super) counter: Instruction,
    /// Something other than a flush may have changed the RAM since `picture`.
    pub(super) disturbed: bool,
    pub(super) facts: Facts,
    pub(super) settings: Settings,
    pub(super) picture: Fingerprint,
    charset: Option<&'static Charset>,
}

impl State {
    pub(super) const fn new(config: &Config) -> Self {
        Self {
            health: Health::NotInitialized,
            counter: Instruction::NONE,
            disturbed: false,
            // A plain copy of these seven unaligned bytes would link `memcpy`.
            facts: Facts {
                columns: config.module.columns,
                ..config.facts
            },
            icons: IconRam::EMPTY,
            settings: Settings::new(&config.facts),
            picture: Fingerprint::UNKNOWN,
            charset: config.charset,
        }
    }

    pub(super) fn rom(&self) -> Rom {
        self.facts.rom(self.charset)
    }

    pub(super) fn note_cleared(&mut self) {
        (self.picture, self.disturbed) = (Fingerprint::BLANK, false);
    }
}
