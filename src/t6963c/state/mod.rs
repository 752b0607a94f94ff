//! What the driver remembers about the chip.

mod budget;
mod codes;
mod contents;
mod cursor;
mod health;
mod ledger;
mod modes;
mod place;
mod refresh;
mod registers;

pub(crate) use budget::Budget;
pub(crate) use codes::CodeSet;
pub(crate) use contents::{Contents, Extent};
pub(crate) use cursor::Cursor;
pub(crate) use health::{Health, Stage, Start};
pub(crate) use ledger::{Ledger, RAM_CODES};
pub(crate) use modes::Modes;
pub(crate) use place::Place;
use refresh::{Period, Refresh};

use super::config::Text;
use super::{Config, Layout, Mode};
use crate::fingerprint::Fingerprint;
use crate::stopwatch::Stopwatch;

/// All that a display holds besides its bus and its delay.
#[derive(Clone, Debug)]
pub(crate) struct State {
    pub(crate) layout: Layout,
    pub(crate) text: Text,
    /// The rows of RAM are as long as the chip's scan, as screen peek and copy need.
    pub(crate) can_peek: bool,
    /// The time that a write-only bus allows for one clock of the chip's oscillator.
    pub(crate) clock_ns: u16,
    first_mode: Mode,

    pub(crate) health: Health,
    pub(crate) modes: Modes,
    /// The modes that the chip's registers hold, if known.
    pub(crate) applied: Option<Modes>,
    /// The chip's address pointer, if known.
    pub(crate) pointer: Option<u16>,
    pub(crate) contents: Contents,
    pub(crate) ledger: Ledger,
    /// Runs from the last step that `poll` took of a start.
    pub(crate) stopwatch: Stopwatch,
    pub(crate) refresh: Refresh,
}

impl State {
    pub(crate) const fn new(config: &Config) -> Self {
        Self {
            layout: config.layout,
            text: config.text,
            can_peek: config.pin_columns.is_some(),
            clock_ns: config.clock_ns,
            first_mode: config.mode,
            health: Health::NotInitialized,
            modes: Modes::first(config.mode),
            applied: None,
            pointer: None,
            contents: Contents::BLANK,
            ledger: Ledger::EMPTY,
            stopwatch: Stopwatch::Started,
            refresh: Refresh::every(Period::Automatic),
        }
    }

    /// Forgets all that the user has set or written.
    pub(crate) fn start_over(&mut self, contents: Contents) {
        self.health = Health::NotInitialized;
        self.modes = Modes::first(self.first_mode);
        self.applied = None;
        self.contents = contents;
        self.ledger = Ledger::EMPTY;
    }

    /// How long a write-only bus waits for so many clocks of the chip.
    pub(crate) fn busy_ns(&self, clocks: u32) -> u32 {
        clocks * u32::from(self.clock_ns)
    }

    /// The fingerprint of a page.
    pub(crate) fn picture(&mut self, page: u8) -> &mut Fingerprint {
        self.contents.picture(page)
    }

    /// `extent`, widened over the cells that are blank or off the glass, which show no glyph.
    pub(crate) fn reach_of(&self, extent: Extent) -> Extent {
        let widen = |length: u8, text: u8, glass: u8| match length >= text.min(glass) {
            true => u8::MAX,
            false => length,
        };
        let text = self.contents.text;
        Extent {
            columns: widen(extent.columns, text.columns, self.layout.columns()),
            rows: widen(extent.rows, text.rows, self.layout.rows()),
        }
    }

    /// `length` bytes from `address` are about to be written, whatever lies there.
    pub(crate) fn note_bytes(&mut self, address: u16, length: usize) {
        let layout = self.layout;
        let first = u32::from(address - layout.half_of(address));
        let end = first + length as u32;
        let reaches = |start: u16, bytes: u16| {
            first.max(start.into()) < end.min(u32::from(start) + u32::from(bytes))
        };
        if reaches(0, layout.text_bytes()) {
            self.contents.note_text(Cursor::HOME, Extent::ALL);
        }
        if reaches(layout.attributes_address(), layout.text_bytes()) {
            self.contents.note_attributes(Cursor::HOME, Extent::ALL);
        }
        for page in 0..layout.pages() {
            let start = layout.page_address(page);
            if start.is_some_and(|start| reaches(start, layout.page_bytes())) {
                *self.picture(page) = Fingerprint::UNKNOWN;
            }
        }
        if end > layout.glyph_block().into() {
            for code in 0..=u8::MAX {
                let start = layout.glyph_address(code);
                if start.is_some_and(|start| reaches(start, 8)) {
                    self.contents.glyphs.set(code, true);
                    self.ledger.enter(&self.text, code, None);
                }
            }
        }
    }
}
