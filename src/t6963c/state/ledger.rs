//! The one account of the glyph slots: what each holds, and where it may be showing.

use core::num::NonZeroU16;
use core::ops::RangeInclusive;

use super::{CodeSet, Cursor, Extent};
use crate::fingerprint::Fingerprint;
use crate::t6963c::config::Text;
use crate::text::{Glyph, GlyphSet};

/// The codes that show glyphs from RAM while the ROM is on, and so can hold automatic glyphs.
pub(crate) const RAM_CODES: RangeInclusive<u8> = 0x80..=0xFF;

/// Some of the [`RAM_CODES`].
type Slots = CodeSet<16>;

/// The slots that cells in one block may be showing.
#[derive(Clone, Copy, Debug)]
struct Zone {
    /// [`Extent::NONE`] while the zone is not in use.
    extent: Extent,
    slots: Slots,
}

impl Zone {
    const UNUSED: Self = Self {
        extent: Extent::NONE,
        slots: Slots::EMPTY,
    };
}

/// A call enters a glyph here before it sends it, and a recovery sends them all again. So the
/// glyphs go stale only with a write by address, or an unannounced loss of power.
#[derive(Clone, Debug)]
pub(crate) struct Ledger {
    /// The glyph at each code: its place, from 1, in the config's sets and then `screen_sets`.
    glyphs: [Option<NonZeroU16>; 128],
    /// Those of the last `Screen`.
    screen_sets: Option<&'static [GlyphSet]>,
    /// Drawn by `define_glyph`.
    users: Slots,
    /// One for `print` and one for each size of `Screen`. Further sizes share the last.
    zones: [Zone; 4],
    /// These may be showing anywhere, until the text has been read.
    unplaced: Slots,
    /// The rows from the top that the reading has yet to reach. It goes up, as a console's rows do.
    unread_rows: u8,
    /// The cells that it has read of the lowest of those.
    read_columns: u8,
    /// Of every change to the glyphs, their owners and their places. While it stands, so does a
    /// screen's plan.
    pub(crate) fingerprint: Fingerprint,
}

impl Ledger {
    pub(crate) const EMPTY: Self = Self {
        glyphs: [None; 128],
        screen_sets: None,
        users: Slots::EMPTY,
        zones: [Zone::UNUSED; 4],
        unplaced: Slots::EMPTY,
        unread_rows: 0,
        read_columns: 0,
        // With nothing but zeros, this constant takes no flash, and on an AVR no RAM.
        fingerprint: Fingerprint::UNKNOWN,
    };

    /// Any slot may be showing anywhere.
    pub(crate) fn inherit(&mut self) {
        self.unplaced = Slots::ALL;
        self.note_change(Change::Inherited, 0);
    }

    /// For text that has been blanked. Only the user's glyphs stay.
    pub(crate) fn clear(&mut self) {
        self.glyphs.fill(None);
        self.note_change(Change::Cleared, 0);
        self.overwrite(Extent::ALL);
    }

    /// Lets the ledger name the glyphs of `sets`. It forgets those of the screen before.
    pub(crate) fn use_screen_sets(&mut self, text: &Text, sets: &'static [GlyphSet]) {
        let old = self.screen_sets.replace(sets).unwrap_or_default();
        if !core::ptr::eq(old, sets) && old != sets {
            self.note_change(Change::OtherSets, 0);
            let in_config: usize = text.sets.iter().map(GlyphSet::len).sum();
            for glyph in &mut self.glyphs {
                *glyph = glyph.filter(|number| usize::from(number.get()) <= in_config);
            }
        }
    }

    fn sets(&self, text: &Text) -> impl Iterator<Item = &'static GlyphSet> + use<> {
        text.sets.iter().chain(self.screen_sets.unwrap_or_default())
    }

    fn number_of(&self, text: &Text, glyph: &Glyph) -> Option<NonZeroU16> {
        let mut first = 1;
        for set in self.sets(text) {
            let place = set.position(glyph.character());
            if let Some(place) = place.filter(|&place| set.get(place) == Some(*glyph)) {
                return NonZeroU16::new((first + place).try_into().ok()?);
            }
            first += set.len();
        }
        None
    }

    /// The automatic glyph at `code`, if the ledger can name it.
    pub(crate) fn glyph(&self, text: &Text, code: u8) -> Option<Glyph> {
        let number = self.glyphs[index(code)].filter(|_| RAM_CODES.contains(&code))?;
        let mut place = usize::from(number.get() - 1);
        for set in self.sets(text) {
            match place.checked_sub(set.len()) {
                Some(later) => place = later,
                None => return set.get(place),
            }
        }
        None
    }

    /// The code that holds `glyph`.
    pub(crate) fn find(&self, text: &Text, glyph: &Glyph) -> Option<u8> {
        let number = self.number_of(text, glyph)?;
        let mut codes = RAM_CODES.rev();
        codes.find(|&code| self.glyphs[index(code)] == Some(number))
    }

    /// The same if it counts as shown anywhere, so that one more cell can show it unannounced.
    pub(crate) fn find_shown(&self, text: &Text, glyph: &Glyph) -> Option<u8> {
        let is_anywhere = |code: &u8| {
            let mut zones = self.zones.iter();
            zones.any(|zone| zone.extent == Extent::ALL && zone.slots.contains(*code))
        };
        self.find(text, glyph).filter(is_anywhere)
    }

    /// A code that no cell shows, from the top and so away from those that users choose first.
    pub(crate) fn free_code(&self) -> Option<u8> {
        let mut codes = RAM_CODES.rev();
        codes.find(|&code| !self.is_users(code) && !self.shows_outside(code, Extent::NONE))
    }

    /// `code` is about to hold `glyph`, or with `None` dots that the ledger cannot name.
    pub(crate) fn enter(&mut self, text: &Text, code: u8, glyph: Option<&Glyph>) {
        if RAM_CODES.contains(&code) && (glyph.is_some() || self.glyphs[index(code)].is_some()) {
            self.glyphs[index(code)] = glyph.and_then(|glyph| self.number_of(text, glyph));
            self.note_change(Change::Loaded, code);
            for &row in glyph.map_or(&[][..], |glyph| glyph.dots()) {
                self.fingerprint.record(row.into());
            }
        }
    }

    pub(crate) fn is_users(&self, code: u8) -> bool {
        self.users.contains(code)
    }

    pub(crate) fn set_users(&mut self, code: u8, is_users: bool) {
        if RAM_CODES.contains(&code) && self.is_users(code) != is_users {
            self.users.set(code, is_users);
            self.note_change([Change::Freed, Change::Taken][usize::from(is_users)], code);
        }
    }

    /// A cell in `extent` is about to show `code`.
    pub(crate) fn show(&mut self, code: u8, extent: Extent) {
        let zone_of = |extent| self.zones.iter().position(|zone| zone.extent == extent);
        let place = zone_of(extent).or_else(|| zone_of(Extent::NONE));
        if let Some(zone) = self.zones.get_mut(place.unwrap_or(3)) {
            if !zone.extent.covers(extent) || !zone.slots.contains(code) {
                zone.extent.grow_to(extent);
                zone.slots.set(code, true);
                self.note_change(Change::Placed, code);
            }
        }
    }

    /// Whether a cell outside `extent` may be showing `code`.
    pub(crate) fn shows_outside(&self, code: u8, extent: Extent) -> bool {
        let has_it = |zone: &Zone| zone.slots.contains(code) && !extent.covers(zone.extent);
        self.zones.iter().any(has_it) || self.is_unplaced(code) && extent != Extent::ALL
    }

    /// No cell in `extent` shows what it did.
    pub(crate) fn overwrite(&mut self, extent: Extent) {
        self.note_change(Change::Placed, 0);
        for zone in &mut self.zones {
            if extent.covers(zone.extent) {
                *zone = Zone::UNUSED;
            }
        }
        if extent == Extent::ALL {
            (self.unplaced, self.unread_rows) = (Slots::EMPTY, 0);
        }
    }

    pub(crate) fn is_unplaced(&self, code: u8) -> bool {
        self.unplaced.contains(code)
    }

    /// Starts a reading of the text, which is to [`show`](Self::show) each code that it finds.
    pub(crate) fn start_reading(&mut self, rows: u8) {
        for code in RAM_CODES {
            let is_shown = self.shows_outside(code, Extent::NONE);
            self.unplaced.set(code, is_shown);
        }
        (self.zones, self.unread_rows) = ([Zone::UNUSED; 4], rows);
        self.read_columns = 0;
        self.note_change(Change::Placed, 0);
    }

    /// Whether slots are unplaced, and no reading is under way.
    pub(crate) fn awaits_a_reading(&self) -> bool {
        self.unread_rows == 0 && RAM_CODES.into_iter().any(|code| self.is_unplaced(code))
    }

    /// The cell at which the reading goes on.
    pub(crate) fn unread_cell(&self) -> Option<Cursor> {
        Some(Cursor {
            column: self.read_columns,
            row: self.unread_rows.checked_sub(1)?,
        })
    }

    /// The reading has come to `column`, in a row of `columns`.
    pub(crate) fn note_read(&mut self, column: u8, columns: u8) {
        self.read_columns = column;
        if column == columns {
            (self.read_columns, self.unread_rows) = (0, self.unread_rows.saturating_sub(1));
        }
        if self.unread_rows == 0 {
            self.unplaced = Slots::EMPTY;
        }
    }

    fn note_change(&mut self, change: Change, code: u8) {
        let word = u16::from_be_bytes([change as u8, code]);
        self.fingerprint.record(word.into());
    }
}

/// What the fingerprint records.
#[derive(Clone, Copy)]
enum Change {
    Loaded = 1,
    Taken,
    Freed,
    Cleared,
    OtherSets,
    Placed,
    Inherited,
}

fn index(code: u8) -> usize {
    usize::from(code % 128)
}
