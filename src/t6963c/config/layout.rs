//! Where text, graphic pages and glyphs lie in the display's RAM.

use super::{ConfigError, Font, GlyphRam, Module};
use crate::{Argument, Error};

/// The lower half of dual-scan glass is this far above the upper.
const LOWER_HALF: u16 = 0x8000;
/// The glyphs of all 256 codes lie in one aligned block of this size.
const GLYPH_BLOCK: u32 = 0x800;
/// One scan has at most 16 rows of 8 lines.
const MAX_SCAN_LINES: u16 = 128;
/// The most that the pins can set.
pub(crate) const MAX_COLUMNS: u16 = 80;
pub(crate) const MAX_PAGES: u8 = 4;

/// The plan of the display's RAM that a [`Config`](super::Config) has made.
///
/// Text starts at address 0, the pages follow it, and glyphs are at the top. On dual-scan glass the
/// plan is that of the upper half, and is repeated from 0x8000.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Layout {
    pub(crate) width: u16,
    pub(crate) height: u16,
    pub(crate) font: Font,
    pub(crate) dual_scan: bool,
    row_bytes: u8,
    pages: u8,
    /// The rows of text RAM in each half: those that show, and more if text can scroll.
    text_lines: u8,
    glyph_ram: GlyphRam,
    /// The last address of each half's RAM.
    pub(crate) last_address: u16,
}

impl Layout {
    /// The pages come first, then glyphs, and then room to scroll text. `glyph_ram` is a demand,
    /// and `None` asks for 128 glyphs if they fit.
    pub(crate) const fn plan(
        module: Module,
        font: Font,
        pin_columns: Option<u8>,
        pages: u8,
        glyph_ram: Option<GlyphRam>,
    ) -> Result<Self, ConfigError> {
        let Module {
            width,
            height,
            ram_bytes,
            dual_scan,
        } = module;
        let halves: u16 = if dual_scan { 2 } else { 1 };
        let columns = width.div_ceil(font as u16);
        if width < font as u16
            || columns > MAX_COLUMNS
            || height < 8
            || height > MAX_SCAN_LINES * halves
            || (dual_scan && height % 16 != 0)
        {
            return Err(ConfigError::InvalidSize);
        }
        if ram_bytes > 0x1_0000 {
            return Err(ConfigError::InvalidRamSize);
        }
        if pages == 0 || pages > MAX_PAGES {
            return Err(ConfigError::InvalidPages);
        }
        let row_bytes = match pin_columns {
            None => columns as u8,
            Some(count @ (32 | 40 | 64 | 80)) if count as u16 >= columns => count,
            Some(_) => return Err(ConfigError::InvalidPinColumns),
        };
        let half_bytes = ram_bytes / halves as u32;
        let mut layout = Self {
            width,
            height,
            font,
            dual_scan,
            row_bytes,
            pages,
            text_lines: (height / halves).div_ceil(8) as u8,
            glyph_ram: match glyph_ram {
                Some(demand) => demand,
                None => GlyphRam::Upper,
            },
            last_address: half_bytes.saturating_sub(1) as u16,
        };
        if glyph_ram.is_none() && layout.bytes_needed() > half_bytes {
            layout.glyph_ram = GlyphRam::None;
        }
        if layout.bytes_needed() > half_bytes {
            return Err(ConfigError::DoesNotFit {
                needed: layout.bytes_needed() * halves as u32,
                available: ram_bytes,
            });
        }
        let scrolling = Self {
            text_lines: layout.text_lines + layout.ring_rows() - 1,
            ..layout
        };
        Ok(if scrolling.bytes_needed() <= half_bytes {
            scrolling
        } else {
            layout
        })
    }

    /// The end of the text and the pages in one half.
    const fn end(&self) -> u32 {
        (self.text_lines as u32 + self.pages as u32 * self.scan_lines() as u32)
            * self.row_bytes as u32
    }

    const fn bytes_needed(&self) -> u32 {
        match self.glyph_ram {
            GlyphRam::None => self.end(),
            GlyphRam::Upper => (self.end() + GLYPH_BLOCK / 2).next_multiple_of(GLYPH_BLOCK),
            GlyphRam::All => (self.end() + GLYPH_BLOCK).next_multiple_of(GLYPH_BLOCK),
        }
    }

    /// The bytes from one row of text or pixels to the next.
    #[must_use]
    pub const fn row_bytes(&self) -> u8 {
        self.row_bytes
    }

    /// The number of graphic pages.
    #[must_use]
    pub const fn pages(&self) -> u8 {
        self.pages
    }

    /// Where a graphic page starts, or `None` if there is no such page.
    #[must_use]
    pub const fn page_address(&self, page: u8) -> Option<u16> {
        if page < self.pages {
            Some(self.line_address(self.first_line_of(page)))
        } else {
            None
        }
    }

    /// The RAM set aside for glyphs.
    #[must_use]
    pub const fn glyph_ram(&self) -> GlyphRam {
        self.glyph_ram
    }

    /// Where the eight rows of the glyph for `code` start, or `None` if it has no RAM.
    #[must_use]
    pub const fn glyph_address(&self, code: u8) -> Option<u16> {
        match (self.glyph_ram, code) {
            (GlyphRam::All, _) | (GlyphRam::Upper, 0x80..) => {
                Some(self.glyph_block() + 8 * code as u16)
            }
            _ => None,
        }
    }

    /// Whether there is room for [`Overflow::Scroll`](crate::text::Overflow::Scroll), which nearly
    /// doubles the text area.
    #[must_use]
    pub const fn can_scroll_text(&self) -> bool {
        self.text_lines == self.scan_rows() + self.ring_rows() - 1
    }

    /// A byte that nothing shows: the one after the pages, unless the RAM is full to the last.
    pub(crate) fn spare_address(&self) -> u16 {
        let first_glyph = self.glyph_address(0).or(self.glyph_address(0x80));
        let last = first_glyph.map_or(self.last_address, |first| first - 1);
        self.end().min(last.into()) as u16
    }

    /// The highest whole block.
    pub(crate) const fn glyph_block(&self) -> u16 {
        ((self.last_address as u32 + 1) / GLYPH_BLOCK * GLYPH_BLOCK).saturating_sub(GLYPH_BLOCK)
            as u16
    }

    /// The bytes of each half's text area.
    pub(crate) const fn text_bytes(&self) -> u16 {
        self.text_lines as u16 * self.row_bytes as u16
    }

    /// The bytes of a page in each half.
    pub(crate) const fn page_bytes(&self) -> u16 {
        self.scan_lines() * self.row_bytes as u16
    }

    /// Attributes lie at the start of page 0, in the same order as their text.
    pub(crate) const fn attributes_address(&self) -> u16 {
        self.line_address(0)
    }

    /// The start of each half's RAM.
    pub(crate) fn halves(&self) -> impl Iterator<Item = u16> + use<> {
        let starts: &[u16] = if self.dual_scan {
            &[0, LOWER_HALF]
        } else {
            &[0]
        };
        starts.iter().copied()
    }

    pub(crate) const fn cell_width(&self) -> u8 {
        self.font as u8
    }

    pub(crate) const fn columns(&self) -> u8 {
        self.split(self.width).0
    }

    pub(crate) const fn rows(&self) -> u8 {
        (self.height / 8) as u8
    }

    /// The rows of text that show, counting one that the glass cuts short.
    pub(crate) const fn ring_rows(&self) -> u8 {
        self.height.div_ceil(8) as u8
    }

    /// The lines of pixels in each half.
    pub(crate) const fn scan_lines(&self) -> u16 {
        if self.dual_scan {
            self.height / 2
        } else {
            self.height
        }
    }

    /// The rows of text in each half, counting one that the glass cuts short.
    pub(crate) const fn scan_rows(&self) -> u8 {
        self.scan_lines().div_ceil(8) as u8
    }

    /// The byte of a row that holds pixel `x`, and how many pixels come before it in that byte.
    pub(crate) const fn split(&self, x: u16) -> (u8, u8) {
        // Small cores cannot divide. 683 / 4096 is a sixth, exactly enough for 480 pixels.
        let byte = match self.font {
            Font::W6 => ((x as u32 * 683) >> 12) as u16,
            Font::W8 => x / 8,
        };
        (byte as u8, (x - byte * self.font as u16) as u8)
    }

    /// The bits of a byte that show.
    pub(crate) const fn byte_mask(&self) -> u8 {
        0xFF >> (8 - self.font as u8)
    }

    /// The line at the top of `page`, counting through all the pages of one half.
    pub(crate) const fn first_line_of(&self, page: u8) -> u16 {
        page as u16 * self.scan_lines()
    }

    /// Where a line starts, counting through all the pages of the upper half.
    pub(crate) const fn line_address(&self, line: u16) -> u16 {
        (self.text_lines as u16 + line) * self.row_bytes as u16
    }

    /// Where row `y` starts in a picture whose top is `first_line`.
    pub(crate) const fn row_address(&self, first_line: u16, y: u16) -> u16 {
        match y.checked_sub(self.scan_lines()) {
            Some(y) => self.line_address(first_line + y) + LOWER_HALF,
            None => self.line_address(first_line + y),
        }
    }

    /// Every place in the text area that holds `row`, when text has scrolled `top` rows.
    ///
    /// Text scrolls by moving the home address, and the chip cannot wrap round. So the rows form a
    /// ring, and one that lies past the ring's end is written at its start too: then the home
    /// address can jump back. On dual-scan glass a row is also written to the half that it will enter.
    pub(crate) fn text_copies(&self, top: u8, row: u8) -> impl Iterator<Item = u16> + use<> {
        let (line, ring_rows) = (top + row, self.ring_rows());
        let lower_line = line
            .checked_sub(self.scan_rows())
            .filter(|_| self.dual_scan);
        let wrapped = |line: u8| line.checked_sub(ring_rows);
        let copies = [
            self.text_address(0, Some(line)),
            self.text_address(LOWER_HALF, lower_line),
            self.text_address(0, wrapped(line)),
            self.text_address(LOWER_HALF, lower_line.and_then(wrapped)),
        ];
        copies.into_iter().flatten()
    }

    /// Where `row` is shown from, when text has scrolled `top` rows.
    pub(crate) fn text_row_address(&self, top: u8, row: u8) -> u16 {
        let (half, row) = match row.checked_sub(self.scan_rows()) {
            Some(lower_row) => (LOWER_HALF, lower_row),
            None => (0, row),
        };
        half + u16::from(top + row) * u16::from(self.row_bytes)
    }

    /// Where a line of one half's text area starts, if the area has it.
    fn text_address(&self, half: u16, line: Option<u8>) -> Option<u16> {
        let line = line.filter(|&line| line < self.text_lines)?;
        Some(half + u16::from(line) * u16::from(self.row_bytes))
    }

    /// Refuses `length` bytes from `address` unless they lie in one half's RAM.
    pub(crate) fn check_range<E>(&self, address: u16, length: usize) -> Result<(), Error<E>> {
        let last = self.half_of(address) + self.last_address;
        Error::check(Argument::Address, address.into(), last)?;
        let bytes_after = last - address;
        if length.saturating_sub(1) > bytes_after.into() {
            return Err(Error::OutOfRange {
                argument: Argument::Length,
                max: bytes_after.saturating_add(1),
            });
        }
        Ok(())
    }

    /// The start of the half that `address` lies in.
    pub(crate) fn half_of(&self, address: u16) -> u16 {
        if self.dual_scan {
            address & LOWER_HALF
        } else {
            0
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn splitting_by_six_is_exact_for_every_width() {
        let layout = Layout::plan(Module::new(480, 8, 8192), Font::W6, None, 1, None).unwrap();
        for x in 0..=480 {
            assert_eq!(layout.split(x), ((x / 6) as u8, (x % 6) as u8));
        }
    }
}
