//! How the chip composes text, graphics, attributes and the cursor.

use alloc::string::String;

use super::Controller;
use super::ram::LOWER_HALF;
use super::registers::{CURSOR, CURSOR_BLINKS, Combine, GRAPHICS, TEXT};
use crate::sim::Picture;
use crate::sim::board::View;

/// ROM 0101 from code 0x60. Below that it is ASCII less 0x20, and 0x5F is blank.
const ACCENTED: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ";

#[derive(Default)]
struct Attribute {
    hidden: bool,
    reverse: bool,
    blinks: bool,
}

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
            .map_or((0, y), |line| (LOWER_HALF, line))
    }

    /// The address of a byte in an area whose rows are each `lines` rows of pixels high.
    fn address(&self, home: u16, area: u8, lines: u16, column: u16, y: u16) -> u16 {
        let (half, line) = self.scan_of(y);
        let row_start = home.wrapping_add((line / lines).wrapping_mul(area.into()));
        row_start.wrapping_add(column) | half
    }

    pub(super) fn text_address(&self, column: u16, y: u16) -> u16 {
        self.address(
            self.registers.text_home,
            self.registers.text_area,
            8,
            column,
            y,
        )
    }

    /// The address of a byte of pixels, or of a cell's attribute.
    pub(super) fn graphic_address(&self, column: u16, y: u16) -> u16 {
        let registers = &self.registers;
        let lines = if registers.combine() == Combine::Attributes {
            8
        } else {
            1
        };
        self.address(
            registers.graphic_home,
            registers.graphic_area,
            lines,
            column,
            y,
        )
    }

    /// The address of the first row of a cell's glyph, unless it is from the ROM.
    pub(super) fn glyph_address(&self, column: u16, y: u16) -> Option<u16> {
        let (code, (half, _)) = (self.ram.get(self.text_address(column, y)), self.scan_of(y));
        (code >= 0x80 || self.registers.rom_is_off())
            .then(|| u16::from(self.registers.glyph_offset) << 11 | u16::from(code) << 3 | half)
    }

    /// The character at a pixel row if it is from the ROM, and its dots.
    fn shape(&self, column: u16, y: u16) -> (Option<char>, [u8; 8]) {
        if let Some(first) = self.glyph_address(column, y) {
            let row = |line| self.ram.get(first + line as u16) & self.cell_mask();
            return (None, core::array::from_fn(row));
        }
        let code = self.ram.get(self.text_address(column, y));
        let character = match code {
            0x00..=0x5E => char::from(code + 0x20),
            0x5F => ' ',
            _ => ACCENTED
                .chars()
                .nth(usize::from(code - 0x60))
                .unwrap_or(' '),
        };
        (Some(character), self.font.dots(character))
    }

    fn cell_mask(&self) -> u8 {
        0xFF >> (8 - self.font_width)
    }

    /// A cell's attribute, which is normal unless attributes are on.
    fn attribute(&self, column: u16, y: u16) -> Attribute {
        let registers = &self.registers;
        if registers.combine() != Combine::Attributes || !registers.shows(TEXT | GRAPHICS) {
            return Attribute::default();
        }
        let bits = self.ram.get(self.graphic_address(column, y));
        Attribute {
            hidden: bits & 7 == 3,
            reverse: bits & 7 == 5,
            blinks: bits & 8 != 0,
        }
    }

    /// The byte of pixels that shows at a text column and a pixel row.
    pub(super) fn compose(&self, column: u16, y: u16, now: u64) -> u8 {
        let ((_, line), registers) = (self.scan_of(y), &self.registers);
        let attribute = self.attribute(column, y);
        let is_hidden = attribute.hidden || (attribute.blinks && !blink_is_on(now));
        let mut text = if registers.shows(TEXT) && !is_hidden {
            self.shape(column, y).1[usize::from(line % 8)]
        } else {
            0
        };
        if attribute.reverse {
            text = !text;
        }
        let in_cursor = self.cursor() == Some((column as u8, (y / 8) as u8))
            && (line % 8) as u8 + registers.cursor_height >= 8;
        if in_cursor && (blink_is_on(now) || !registers.shows(CURSOR_BLINKS)) {
            text = 0xFF;
        }
        let graphics = self.ram.get(self.graphic_address(column, y));
        let dots = match registers.combine() {
            Combine::Attributes => text,
            _ if !registers.shows(GRAPHICS) => text,
            _ if !registers.shows(TEXT) => graphics,
            Combine::Or => text | graphics,
            Combine::Xor => text ^ graphics,
            Combine::And => text & graphics,
        };
        dots & self.cell_mask()
    }
}

impl View for Controller {
    fn revision(&self) -> Option<u64> {
        (self.registers.shows(TEXT) || self.registers.shows(GRAPHICS)).then_some(self.revision)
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
            if !is_scanned || !self.registers.shows(TEXT) || self.attribute(column, y).hidden {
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
        Some((
            x,
            row.filter(|_| on_glass && self.registers.shows(TEXT | CURSOR))?,
        ))
    }
}
