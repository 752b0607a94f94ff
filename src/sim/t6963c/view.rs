//! How the chip composes text, graphics, attributes and the cursor.

use alloc::string::String;

use super::Controller;
use crate::sim::board::View;
use crate::sim::{Picture, font};

/// ROM 0101 from code 0x60. Below that it is ASCII less 0x20, and 0x5F is blank.
const ACCENTED: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ";

const GRAPHICS: u8 = 8;
const TEXT: u8 = 4;
const CURSOR: u8 = 2;
const CURSOR_BLINKS: u8 = 1;

pub(super) fn blink_is_on(now: u64) -> bool {
    now / 500_000_000 % 2 == 0
}

impl Controller {
    /// The columns that are both on the glass and scanned. The last may be cut short.
    pub(super) fn columns_shown(&self) -> u16 {
        let on_glass = self.glass.width.div_ceil(self.font_width.into());
        on_glass.min(self.pin_columns().into())
    }

    /// The RAM that a row of pixels comes from, and its line in that scan.
    fn scan_of(&self, y: u16) -> (u16, u16) {
        y.checked_sub(self.glass.scan_lines())
            .map_or((0, y), |line| (0x8000, line))
    }

    fn shows(&self, layers: u8) -> bool {
        self.registers.display & layers == layers
    }

    fn fetch(&self, bank: u16, home: u16, area: u8, column: u16, line: u16) -> u8 {
        self.peek(
            home.wrapping_add(line.wrapping_mul(area.into()))
                .wrapping_add(column)
                | bank,
        )
    }

    /// The character at a pixel row if it is from the ROM, and its dots.
    fn shape(&self, column: u16, y: u16) -> (Option<char>, [u8; 8]) {
        let ((bank, line), registers) = (self.scan_of(y), &self.registers);
        let code = self.fetch(
            bank,
            registers.text_home,
            registers.text_area,
            column,
            line / 8,
        );
        if code >= 0x80 || registers.mode & 8 != 0 {
            let first = u16::from(registers.glyph_offset) << 11 | u16::from(code) << 3 | bank;
            return (
                None,
                core::array::from_fn(|line| self.peek(first + line as u16) & self.cell_mask()),
            );
        }
        let character = match code {
            0x00..=0x5E => char::from(code + 0x20),
            0x5F => ' ',
            _ => ACCENTED
                .chars()
                .nth(usize::from(code - 0x60))
                .unwrap_or(' '),
        };
        (Some(character), font::dots(character))
    }

    fn cell_mask(&self) -> u8 {
        0xFF >> (8 - self.font_width)
    }

    fn attribute(&self, column: u16, y: u16) -> u8 {
        let ((bank, line), registers) = (self.scan_of(y), &self.registers);
        if registers.mode & 7 != 4 || !self.shows(TEXT | GRAPHICS) {
            return 0;
        }
        self.fetch(
            bank,
            registers.graphic_home,
            registers.graphic_area,
            column,
            line / 8,
        ) & 0x0F
    }

    /// The byte of pixels that shows at a text column and a pixel row.
    pub(super) fn compose(&self, column: u16, y: u16, now: u64) -> u8 {
        let ((bank, line), registers) = (self.scan_of(y), &self.registers);
        let mut text = if self.shows(TEXT) {
            self.shape(column, y).1[usize::from(line % 8)]
        } else {
            0
        };
        let attribute = self.attribute(column, y);
        if attribute & 7 == 3 || (attribute & 8 != 0 && !blink_is_on(now)) {
            text = 0;
        }
        if attribute & 7 == 5 {
            text = !text;
        }
        let in_cursor = self.cursor() == Some((column as u8, (y / 8) as u8))
            && (line % 8) as u8 + registers.cursor_height >= 8;
        if in_cursor && (blink_is_on(now) || !self.shows(CURSOR_BLINKS)) {
            text = 0xFF;
        }
        let graphics = self.fetch(
            bank,
            registers.graphic_home,
            registers.graphic_area,
            column,
            line,
        );
        self.cell_mask()
            & match (registers.mode & 7, self.shows(TEXT), self.shows(GRAPHICS)) {
                (4, ..) | (_, _, false) => text,
                (_, false, true) => graphics,
                (1, ..) => text ^ graphics,
                (3, ..) => text & graphics,
                _ => text | graphics,
            }
    }
}

impl View for Controller {
    fn revision(&self) -> u64 {
        // Nothing shows while both layers are off, so filming a long `init` stays quick.
        if self.registers.display & 0x0C == 0 {
            0
        } else {
            self.revision
        }
    }

    fn draw(&self, now: u64) -> Picture {
        let (glass, font_width) = (&self.glass, u16::from(self.font_width));
        let mut picture = Picture::blank(glass.width.into(), glass.height.into());
        for y in 0..glass.height {
            for column in 0..self.columns_shown() {
                picture.set_bits(
                    (column * font_width).into(),
                    y.into(),
                    font_width.into(),
                    self.compose(column, y, now),
                );
            }
        }
        picture
    }

    fn row_count(&self) -> u8 {
        (self.glass.height / 8) as u8
    }

    fn row(&self, row: u8) -> String {
        let y = u16::from(row) * 8;
        let character = |column| {
            let is_scanned = row < self.row_count() && column < self.columns_shown();
            if !is_scanned || !self.shows(TEXT) || self.attribute(column, y) & 7 == 3 {
                return ' ';
            }
            let (character, dots) = self.shape(column, y);
            character.unwrap_or_else(|| self.names.of(dots, self.font_width))
        };
        (0..self.glass.width / u16::from(self.font_width))
            .map(character)
            .collect()
    }

    fn cursor(&self) -> Option<(u8, u8)> {
        let ((x, y), half_rows) = (
            self.registers.cursor,
            self.glass.scan_lines().div_ceil(8) as u8,
        );
        let row = match y.checked_sub(0x10) {
            None => Some(y).filter(|&y| y < half_rows),
            Some(lower) => (self.glass.dual_scan && lower < half_rows).then_some(half_rows + lower),
        };
        let on_glass = u16::from(x) < self.columns_shown();
        Some((x, row.filter(|_| on_glass && self.shows(TEXT | CURSOR))?))
    }
}
