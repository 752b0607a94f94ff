//! What the driver remembers about the chip.

mod cursor;
mod health;
mod modes;
mod registers;
mod slots;

pub(crate) use cursor::Cursor;
pub(crate) use health::Health;
pub(crate) use modes::Modes;
pub(crate) use slots::{FIRST_RAM_CODE, MAX_GLYPHS, Slots};

use super::config::{MAX_PAGES, Text};
use super::{Config, Layout};
use crate::fingerprint::Fingerprint;

/// All that a display holds besides its bus and its delay.
#[derive(Clone, Debug)]
pub(crate) struct State {
    pub(crate) layout: Layout,
    pub(crate) health: Health,
    /// Whether the text area may hold anything but blanks.
    pub(crate) has_text: bool,
    pub(crate) can_peek: bool,
    pub(crate) clock_ns: u16,
    /// The chip's address pointer, if known.
    pub(crate) pointer: Option<u16>,
    pub(crate) modes: Modes,
    pub(crate) text: Text,
    pub(crate) pictures: [Fingerprint; MAX_PAGES as usize],
    pub(crate) slots: Slots,
}

impl State {
    pub(crate) const fn new(config: &Config) -> Self {
        Self {
            layout: config.layout,
            health: Health::NotInitialized,
            has_text: false,
            can_peek: config.pin_columns.is_some(),
            clock_ns: config.clock_ns,
            pointer: None,
            modes: Modes::DEFAULT,
            text: config.text,
            pictures: [Fingerprint::UNKNOWN; MAX_PAGES as usize],
            slots: Slots::EMPTY,
        }
    }

    pub(crate) fn picture(&mut self, page: u8) -> &mut Fingerprint {
        &mut self.pictures[usize::from(page % MAX_PAGES)]
    }

    pub(crate) fn forget_pictures(&mut self) {
        self.pictures.fill(Fingerprint::UNKNOWN);
    }
}
