//! What the driver remembers about the chip.

mod budget;
mod codes;
mod contents;
mod cursor;
mod health;
mod modes;
mod registers;
mod slots;

pub(crate) use budget::Budget;
pub(crate) use codes::CodeSet;
pub(crate) use contents::{Contents, Extent};
pub(crate) use cursor::Cursor;
pub(crate) use health::Health;
pub(crate) use modes::Modes;
pub(crate) use slots::{Owner, RAM_CODES, Slots};

use super::config::Text;
use super::{Config, Layout};
use crate::fingerprint::Fingerprint;

/// All that a display holds besides its bus and its delay.
#[derive(Clone, Debug)]
pub(crate) struct State {
    pub(crate) layout: Layout,
    pub(crate) text: Text,
    /// The rows of RAM are as long as the chip's scan, as screen peek and copy need.
    pub(crate) can_peek: bool,
    /// The time that a write-only bus allows for one clock of the chip's oscillator.
    pub(crate) clock_ns: u16,

    pub(crate) health: Health,
    pub(crate) modes: Modes,
    /// The modes that the chip's registers hold, if known.
    pub(crate) applied: Option<Modes>,
    /// The chip's address pointer, if known.
    pub(crate) pointer: Option<u16>,
    pub(crate) contents: Contents,
    pub(crate) slots: Slots,
}

impl State {
    pub(crate) const fn new(config: &Config) -> Self {
        Self {
            layout: config.layout,
            text: config.text,
            can_peek: config.pin_columns.is_some(),
            clock_ns: config.clock_ns,
            health: Health::NotInitialized,
            modes: Modes::DEFAULT,
            applied: None,
            pointer: None,
            contents: Contents::UNKNOWN,
            slots: Slots::FREE,
        }
    }

    /// How long a write-only bus waits for so many clocks of the chip.
    pub(crate) fn busy_ns(&self, clocks: u32) -> u32 {
        clocks * u32::from(self.clock_ns)
    }

    /// The fingerprint of a page.
    pub(crate) fn picture(&mut self, page: u8) -> &mut Fingerprint {
        self.contents.picture(page)
    }
}
