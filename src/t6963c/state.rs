//! What the driver remembers about the chip.

use super::layout::MAX_PAGES;
use super::settings::Settings;
use super::slots::{Slots, Text};
use super::{Config, Layout};
use crate::fingerprint::Fingerprint;

/// How far the chip can be trusted to hold the [`Settings`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Health {
    NotInitialized,
    Ready,
    /// A call is under way, or ended early.
    InDoubt,
}

/// All that a display holds besides its bus and its delay.
#[derive(Clone, Debug)]
#[repr(C)] // The small fields come first, where Thumb code reaches them in one instruction.
pub(super) struct State {
    pub(super) layout: Layout,
    pub(super) health: Health,
    /// Whether the text area may hold anything but blanks.
    pub(super) has_text: bool,
    pub(super) can_peek: bool,
    pub(super) clock_ns: u16,
    /// The chip's address pointer, if known.
    pub(super) pointer: Option<u16>,
    pub(super) settings: Settings,
    pub(super) text: Text,
    pub(super) pictures: [Fingerprint; MAX_PAGES as usize],
    pub(super) slots: Slots,
}

impl State {
    pub(super) const fn new(config: &Config) -> Self {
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

    pub(super) fn picture(&mut self, page: u8) -> &mut Fingerprint {
        &mut self.pictures[usize::from(page % MAX_PAGES)]
    }

    pub(super) fn forget_pictures(&mut self) {
        self.pictures.fill(Fingerprint::UNKNOWN);
    }
}
