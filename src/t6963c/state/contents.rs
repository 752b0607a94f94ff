//! What the display's RAM holds, as far as the driver knows without a copy of it.

use super::{CodeSet, Cursor};
use crate::fingerprint::Fingerprint;
use crate::t6963c::config::MAX_PAGES;

/// A block of cells at the top left of the glass. All the others are blank.
///
/// It stays true when text scrolls, since rows only move up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Extent {
    pub(crate) columns: u8,
    pub(crate) rows: u8,
}

impl Extent {
    pub(crate) const NONE: Self = Self {
        columns: 0,
        rows: 0,
    };

    /// Larger than any glass, so it also covers the cells that an edge cuts short.
    pub(crate) const ALL: Self = Self {
        columns: u8::MAX,
        rows: u8::MAX,
    };

    /// The least that holds `cells` from `first` rightward.
    pub(crate) fn of_run(first: Cursor, cells: u8) -> Self {
        Self {
            columns: first.column + cells,
            rows: first.row + 1,
        }
    }

    /// The column from which `row` is blank.
    pub(crate) fn first_blank_column(self, row: u8) -> u8 {
        if row < self.rows { self.columns } else { 0 }
    }

    pub(super) fn covers(self, other: Self) -> bool {
        self.columns >= other.columns && self.rows >= other.rows
    }

    pub(crate) fn grow_to(&mut self, other: Self) {
        self.columns = self.columns.max(other.columns);
        self.rows = self.rows.max(other.rows);
    }
}

/// Whatever this calls blank is blanked again by `restore`, and after each fault.
/// So a call notes a write here before it sends it: one that fails half way then leaves this true.
#[derive(Clone, Debug)]
pub(crate) struct Contents {
    /// The cells that may hold a character.
    pub(crate) text: Extent,
    /// The cells that may hold an attribute, in attribute mode.
    pub(crate) attributes: Extent,
    /// The glyphs that may have dots.
    pub(crate) glyphs: CodeSet,
    /// Of the characters and attributes that the last `Screen` left.
    pub(crate) text_fingerprint: Fingerprint,
    /// The cells of that `Screen`.
    pub(crate) screen: Extent,
    /// Of each page, for a `FrameBuffer`.
    pictures: [Fingerprint; MAX_PAGES as usize],
}

impl Contents {
    pub(crate) const BLANK: Self = Self {
        text: Extent::NONE,
        attributes: Extent::NONE,
        glyphs: CodeSet::EMPTY,
        text_fingerprint: Fingerprint::UNKNOWN,
        screen: Extent::ALL,
        pictures: [Fingerprint::BLANK; MAX_PAGES as usize],
    };

    pub(crate) const UNKNOWN: Self = Self {
        text: Extent::ALL,
        attributes: Extent::ALL,
        glyphs: CodeSet::ALL,
        text_fingerprint: Fingerprint::UNKNOWN,
        screen: Extent::ALL,
        pictures: [Fingerprint::UNKNOWN; MAX_PAGES as usize],
    };

    pub(crate) fn picture(&mut self, page: u8) -> &mut Fingerprint {
        &mut self.pictures[usize::from(page % MAX_PAGES)]
    }

    /// Characters are about to be written from `first` to the far corner of `extent`.
    pub(crate) fn note_text(&mut self, first: Cursor, extent: Extent) {
        self.text.grow_to(extent);
        self.doubt_text_from(first);
    }

    /// The same for attributes, which lie in page 0.
    pub(crate) fn note_attributes(&mut self, first: Cursor, extent: Extent) {
        self.attributes.grow_to(extent);
        self.doubt_text_from(first);
        *self.picture(0) = Fingerprint::UNKNOWN;
    }

    /// The text and its attributes are about to be blanked.
    pub(crate) fn note_blank_text(&mut self) {
        (self.text, self.attributes) = (Extent::NONE, Extent::NONE);
        self.doubt_text();
    }

    pub(crate) fn is_text_blank(&self) -> bool {
        (self.text, self.attributes) == (Extent::NONE, Extent::NONE)
    }

    fn doubt_text_from(&mut self, first: Cursor) {
        if first.column < self.screen.first_blank_column(first.row) {
            self.doubt_text();
        }
    }

    /// No `Screen` may trust its copy of the text.
    pub(crate) fn doubt_text(&mut self) {
        self.text_fingerprint = Fingerprint::UNKNOWN;
    }

    /// No buffer may trust its copy of a page, unless that is blank.
    pub(crate) fn doubt_pictures(&mut self) {
        for picture in &mut self.pictures {
            if *picture != Fingerprint::BLANK {
                *picture = Fingerprint::UNKNOWN;
            }
        }
    }
}
