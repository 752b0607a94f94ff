//! What the driver remembers about the chip.

pub(crate) mod modes;
pub(crate) mod options;
pub(crate) mod slots;

use modes::Settings;
use slots::{Slots, Text};

use super::config::MAX_PAGES;
use super::{Config, Layout};
use crate::fingerprint::Fingerprint;

/// How far the chip can be trusted to hold the [`Settings`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Health {
    NotInitialized,
    Ready,
    /// A call is under way, or ended early.
    InDoubt,
}

/// All that a display holds besides its bus and its delay.
#[derive(Clone, Debug)]
#[repr(C)] // The small fields come first, where Thumb code reaches them in one instruction.
pub(crate) struct State {
    pub(crate) layout: Layout,
    pub(crate) health: Health,
    /// Whether the text area may hold anything but blanks.
    pub(crate) has_text: bool,
    pub(crate) can_peek: bool,
    pub(crate) clock_ns: u16,
    /// The chip's address pointer, if known.
    pub(crate) pointer: Option<u16>,
    pub(crate) settings: Settings,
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
            settings: Settings::NEW,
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
