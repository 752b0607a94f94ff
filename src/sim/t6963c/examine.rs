//! The mistakes that show in a T6963C's state.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::Controller;
use super::registers::{Combine, GRAPHICS, TEXT};
use crate::sim::diagnosis::{Cause, Diagnosis};

impl Controller {
    pub(super) fn find_mistakes(&self, diagnosis: &mut Diagnosis) {
        if let Some(words) = self.start.complaint() {
            return diagnosis.add(Cause::NotStarted, words);
        }
        if !self.registers.shows(TEXT) && !self.registers.shows(GRAPHICS) {
            let words = "the display is off, with neither text nor graphics: call `display_on`";
            return diagnosis.add(Cause::DisplayOff, words);
        }
        // With rows of the wrong length, every other finding would only be a symptom.
        if let Some((cause, words)) = self.wrong_row_length() {
            return diagnosis.add(cause, words);
        }
        let unwritten = self.unwritten_ram();
        let glyph = self.undefined_glyph().filter(|_| unwritten.is_none());
        diagnosis.add_found([
            (Cause::ColumnPins, self.too_few_columns()),
            (Cause::Size, self.overlap()),
            (Cause::Mode, self.wrong_mode()),
            (Cause::UnwrittenRam, unwritten),
            (Cause::Glyph, glyph),
        ]);
    }

    fn wrong_row_length(&self) -> Option<(Cause, String)> {
        let (registers, width, font) = (&self.registers, self.glass.width, self.font_width);
        let area = u16::from(if registers.shows(TEXT) {
            registers.text_area
        } else {
            registers.graphic_area
        });
        let suits =
            |font: u8| area == width / u16::from(font) || area == width.div_ceil(font.into());
        if suits(font) || area == self.pin_columns().into() {
            return None;
        }
        let needed = width.div_ceil(font.into());
        if let Some(meant) = [8, 6].into_iter().find(|&font| suits(font)) {
            let words = format!(
                "rows of {area} bytes suit a font {meant} dots wide, and the font pin sets {font}, which needs {needed}: change the pin or the config's `Font`"
            );
            return Some((Cause::FontPin, words));
        }
        // Longer rows are a way to pan over a wider picture.
        let words = format!(
            "rows have {area} bytes, and {width} dots need {needed}: check the module's width"
        );
        (area < needed).then_some((Cause::Size, words))
    }

    fn too_few_columns(&self) -> Option<String> {
        let columns = self.pin_columns();
        let scanned = u16::from(columns) * u16::from(self.font_width);
        let blank = self.glass.width.saturating_sub(scanned);
        (blank > 0).then(|| {
            format!("the chip's pins set {columns} columns, so the right {blank} dots stay blank: check MD2 and MD3")
        })
    }

    /// Each column of each row of dots that shows.
    fn places(&self) -> impl Iterator<Item = (u16, u16)> {
        let columns = self.columns_shown();
        (0..self.glass.height).flat_map(move |y| (0..columns).map(move |column| (column, y)))
    }

    /// The addresses that a layer shows, if it is on.
    fn addresses(&self, layer: u8) -> Vec<u16> {
        let places = self.places().filter(|_| self.registers.shows(layer));
        places
            .map(|(column, y)| match layer {
                TEXT => self.text_address(column, y),
                _ => self.graphic_address(column, y),
            })
            .collect()
    }

    fn overlap(&self) -> Option<String> {
        let mut text: Vec<_> = self
            .addresses(TEXT)
            .into_iter()
            .map(|address| self.ram.index(address))
            .collect();
        text.sort_unstable();
        let mut graphics = self.addresses(GRAPHICS).into_iter();
        let shared =
            graphics.find(|&address| text.binary_search(&self.ram.index(address)).is_ok())?;
        Some(format!(
            "the graphics at {shared:#06X} are in the same RAM as the text: check the module's height, and that it has {} bytes",
            self.glass.ram_bytes
        ))
    }

    fn wrong_mode(&self) -> Option<String> {
        let registers = &self.registers;
        let has_both = registers.shows(TEXT | GRAPHICS);
        let is_zero = |layer| {
            self.addresses(layer)
                .iter()
                .all(|&address| self.ram.get(address) == 0)
        };
        let words = match registers.combine() {
            Combine::Attributes if !has_both => "attributes need both text and graphics on",
            Combine::And if has_both && is_zero(TEXT) != is_zero(GRAPHICS) => {
                "AND mode shows only the dots that both layers have, and one layer is empty"
            }
            _ => return None,
        };
        Some(words.into())
    }

    fn unwritten_ram(&self) -> Option<String> {
        [(TEXT, "text"), (GRAPHICS, "graphics")].into_iter().find_map(|(layer, name)| {
            let mut addresses = self.addresses(layer).into_iter();
            let address = addresses.find(|&address| !self.ram.is_written(address))?;
            Some(format!(
                "the {name} at {address:#06X} shows junk that has not been written since the power came: clear it, and check the module's height and scan"
            ))
        })
    }

    fn undefined_glyph(&self) -> Option<String> {
        let mut places = self.places().filter(|_| self.registers.shows(TEXT));
        places.find_map(|(column, y)| {
            let first = self.glyph_address(column, y)?;
            (!self.ram.is_written(first + y % 8)).then(|| {
                let (code, row) = (self.ram.get(self.text_address(column, y)), y / 8);
                format!("column {column} of row {row} shows glyph {code:#04X}, which has not been defined since the power came")
            })
        })
    }
}
