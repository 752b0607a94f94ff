//! What the display's RAM holds, as far as the driver knows without a copy of it.

use super::CodeSet;
use crate::fingerprint::Fingerprint;
use crate::t6963c::Layout;
use crate::t6963c::config::MAX_PAGES;

/// A block of cells at the top left of the glass. All the others are blank.
///
/// It stays true when text scrolls, since rows only move up.
#[derive(Clone, Copy, Debug)]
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
    pub(super) const ALL: Self = Self {
        columns: u8::MAX,
        rows: u8::MAX,
    };

    /// The column from which `row` is blank.
    pub(crate) fn first_blank_column(self, row: u8) -> u8 {
        if row < self.rows { self.columns } else { 0 }
    }

    pub(super) fn grow_to(&mut self, other: Self) {
        self.columns = self.columns.max(other.columns);
        self.rows = self.rows.max(other.rows);
    }
}

/// Whatever this calls blank is blanked again by `restore`, and all but the glyphs after each fault.
/// So a call notes a write here before it sends it: one that fails half way then leaves this true.
#[derive(Clone, Debug)]
pub(crate) struct Contents {
    /// The cells that may hold a character.
    pub(crate) text: Extent,
    /// The cells that may hold an attribute, in attribute mode.
    pub(crate) attributes: Extent,
    /// The glyphs that may have dots.
    pub(crate) glyphs: CodeSet,
    /// Of the text, its attributes and its glyphs, for a `Screen`.
    pub(crate) text_fingerprint: Fingerprint,
    /// Of each page, for a `FrameBuffer`.
    pictures: [Fingerprint; MAX_PAGES as usize],
}

impl Contents {
    pub(crate) const BLANK: Self = Self {
        text: Extent::NONE,
        attributes: Extent::NONE,
        glyphs: CodeSet::EMPTY,
        text_fingerprint: Fingerprint::BLANK,
        pictures: [Fingerprint::BLANK; MAX_PAGES as usize],
    };

    pub(crate) const UNKNOWN: Self = Self {
        text: Extent::ALL,
        attributes: Extent::ALL,
        glyphs: CodeSet::ALL,
        text_fingerprint: Fingerprint::UNKNOWN,
        pictures: [Fingerprint::UNKNOWN; MAX_PAGES as usize],
    };

    pub(crate) fn picture(&mut self, page: u8) -> &mut Fingerprint {
        &mut self.pictures[usize::from(page % MAX_PAGES)]
    }

    /// Characters are about to be written somewhere in `extent`.
    pub(crate) fn note_text(&mut self, extent: Extent) {
        self.text.grow_to(extent);
        self.text_fingerprint = Fingerprint::UNKNOWN;
    }

    /// Attributes, which lie in page 0, are about to be written somewhere in `extent`.
    pub(crate) fn note_attributes(&mut self, extent: Extent) {
        self.attributes.grow_to(extent);
        self.text_fingerprint = Fingerprint::UNKNOWN;
        *self.picture(0) = Fingerprint::UNKNOWN;
    }

    /// The text and its attributes are about to be blanked.
    pub(crate) fn note_blank_text(&mut self) {
        self.text = Extent::NONE;
        self.attributes = Extent::NONE;
        self.text_fingerprint = Fingerprint::BLANK;
    }

    /// The glyph for `code` is about to be written.
    pub(crate) fn note_glyph(&mut self, code: u8) {
        self.glyphs.insert(code);
        self.doubt_text();
    }

    /// `length` bytes from `address` are about to be written, whatever lies there.
    pub(crate) fn note_bytes(&mut self, layout: &Layout, address: u16, length: usize) {
        let first = u32::from(address - layout.half_of(address));
        let end = first + length as u32;
        let reaches = |start: u16, bytes: u16| {
            first.max(start.into()) < end.min(u32::from(start) + u32::from(bytes))
        };
        if reaches(0, layout.text_bytes()) {
            self.note_text(Extent::ALL);
        }
        if reaches(layout.attributes_address(), layout.text_bytes()) {
            self.note_attributes(Extent::ALL);
        }
        for page in 0..layout.pages() {
            let start = layout.page_address(page);
            if start.is_some_and(|start| reaches(start, layout.page_bytes())) {
                *self.picture(page) = Fingerprint::UNKNOWN;
            }
        }
        if end > layout.glyph_block().into() {
            for code in 0..=u8::MAX {
                if layout
                    .glyph_address(code)
                    .is_some_and(|start| reaches(start, 8))
                {
                    self.note_glyph(code);
                }
            }
        }
    }

    /// No `Screen` may trust its copy of the text, unless that is blank.
    pub(crate) fn doubt_text(&mut self) {
        doubt(&mut self.text_fingerprint);
    }

    /// No buffer may trust its copy of anything but blanks.
    pub(crate) fn doubt_all(&mut self) {
        self.doubt_text();
        self.pictures.iter_mut().for_each(doubt);
    }
}

fn doubt(fingerprint: &mut Fingerprint) {
    if *fingerprint != Fingerprint::BLANK {
        *fingerprint = Fingerprint::UNKNOWN;
    }
}
