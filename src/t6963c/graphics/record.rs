//! What a frame buffer knows about the pages that it was last flushed to.

use core::ops::Range;

use crate::fingerprint::Fingerprint;
use crate::t6963c::state::Place;

/// One page of one display.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Page {
    pub(crate) fingerprint: Fingerprint,
    /// A bit for each row where the page may differ from `sent`.
    stale: [u8; 32],
}

impl Page {
    /// All zeros: `stale` means nothing while the fingerprint is unknown.
    const UNKNOWN: Self = Self {
        fingerprint: Fingerprint::UNKNOWN,
        stale: [0; 32],
    };

    pub(crate) fn is_stale(&self, y: u16) -> bool {
        self.stale[usize::from(y / 8 % 32)] >> (y % 8) & 1 != 0
    }

    pub(crate) fn set_stale(&mut self, y: u16, stale: bool) {
        let byte = &mut self.stale[usize::from(y / 8 % 32)];
        *byte = *byte & !(1 << (y % 8)) | u8::from(stale) << (y % 8);
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Record<const N: usize> {
    pub(crate) page: Page,
    /// The page before that, so that flipping between two sends only the rows that changed.
    pub(crate) other: Page,
    /// The row where a flush in steps goes on, so that a busy top row cannot starve the rest.
    pub(crate) next_row: u16,
    /// The same for `poll`, which may stop within a row. If that is stale, the bytes before have
    /// been sent.
    pub(crate) next_to_poll: Place,
    /// The page may differ from the pixels. Only `poll` clears this, once it has sent them all.
    pub(crate) is_drawn: bool,
    pub(crate) sent: [u8; N],
}

impl<const N: usize> Record<N> {
    /// As a constant, its zeros would take `N` bytes of flash.
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self {
            page: Page::UNKNOWN,
            other: Page::UNKNOWN,
            next_row: 0,
            next_to_poll: Place::FIRST,
            is_drawn: true,
            sent: [0; N],
        }
    }

    /// What is known of the page whose fingerprint is `glass`.
    pub(crate) fn page_of(&self, glass: Fingerprint) -> Option<&Page> {
        let mut pages = [&self.page, &self.other].into_iter();
        pages.find(|page| page.fingerprint.matches(glass))
    }

    /// Copies the bytes at `indexes`, which are being sent.
    pub(crate) fn note_sent(&mut self, pixels: &[u8; N], indexes: Range<usize>) {
        if let (Some(old), Some(new)) = (self.sent.get_mut(indexes.clone()), pixels.get(indexes)) {
            // `copy_from_slice` links a panic at `opt-level = "z"`.
            for (old, &new) in old.iter_mut().zip(new) {
                *old = new;
            }
        }
    }

    /// Makes `page` describe the one whose fingerprint is `glass`.
    pub(crate) fn adopt(&mut self, glass: Fingerprint, row_bytes: usize) {
        if self.page.fingerprint.matches(glass) {
            return;
        }
        (self.is_drawn, self.next_to_poll.column) = (true, 0);
        core::mem::swap(&mut self.page, &mut self.other);
        if self.page.fingerprint.matches(glass) {
            return;
        }
        if glass != Fingerprint::BLANK {
            self.page = Page {
                fingerprint: Fingerprint::START,
                stale: [0xFF; 32],
            };
            return;
        }
        self.page = Page {
            fingerprint: glass,
            ..Page::UNKNOWN
        };
        for (y, row) in (0..).zip(self.sent.chunks_mut(row_bytes.max(1))) {
            if row.iter().any(|&byte| byte != 0) {
                self.other.set_stale(y, true);
                row.fill(0);
            }
        }
    }
}
