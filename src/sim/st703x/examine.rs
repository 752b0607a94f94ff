//! The mistakes that show in an ST703x's state.

use alloc::format;
use alloc::string::String;

use super::Controller;
use crate::sim::board::View;
use crate::sim::diagnosis::{Cause, Diagnosis};

impl Controller {
    pub(super) fn find_mistakes(&self, diagnosis: &mut Diagnosis) {
        if let Some(words) = self.start.complaint() {
            return match self.wrong_address() {
                Some(words) => diagnosis.add(Cause::WrongAddress, words),
                None => diagnosis.add(Cause::NotStarted, words),
            };
        }
        if !self.registers.display_on {
            let call = if self.glass.has_follower && !self.registers.follower {
                "so is the follower: call `wake`"
            } else {
                "keeps its text: call `display_on`"
            };
            return diagnosis.add(Cause::DisplayOff, format!("the display is off, and {call}"));
        }
        diagnosis.add_found([
            (Cause::Voltage, self.wrong_voltage()),
            (Cause::Size, self.wrong_lines()),
            (Cause::Glyph, self.wrong_glyph()),
            (Cause::OffGlass, self.text_off_glass()),
        ]);
    }

    fn wrong_address(&self) -> Option<String> {
        let tried = self.missed_address.filter(|_| !self.was_addressed)?;
        Some(match self.glass.i2c_address {
            Some(own) => format!(
                "the driver calls I2C address {tried:#04X}, and the module is at {own:#04X}"
            ),
            None => format!("the driver calls I2C address {tried:#04X}, and the module has no I2C"),
        })
    }

    fn wrong_voltage(&self) -> Option<String> {
        if self.glass.has_follower && !self.registers.follower {
            return Some("the follower is off, so the glass has no voltage: this module has no follower outside the chip".into());
        }
        let (v0, needed) = (u32::from(self.v0_mv()), u32::from(self.glass.v0_mv));
        // The same glass needs less at 1/4 bias: EA gives its DOGM081 80%.
        let faint_percent = if self.registers.quarter_bias { 75 } else { 85 };
        let look = if !self.is_lit() {
            "blank"
        } else if v0 * 100 < needed * faint_percent {
            "faint"
        } else if v0 * 100 > needed * 120 {
            "dark all over"
        } else {
            return None;
        };
        let (supply, vout) = (self.supply_mv, self.vout_mv());
        let why = if vout >= needed {
            format!("check the contrast, and that the config is for this module at {supply} mV")
        } else if self.glass.vout_mv.is_some() || self.registers.booster {
            format!("VOUT is only {vout} mV")
        } else {
            format!(
                "the booster is off, and the supply is only {supply} mV: is the config for a higher one?"
            )
        };
        Some(format!(
            "the glass is {look}: it gets a V0 of {v0} mV and needs {needed}; {why}"
        ))
    }

    fn wrong_lines(&self) -> Option<String> {
        let (registers, rows) = (&self.registers, self.glass.rows);
        if rows > 1 && !registers.multi_line && !registers.double_height {
            Some(format!(
                "the chip is set to one line, and the glass has {rows}: check the module"
            ))
        } else if rows == 1 && registers.multi_line {
            Some("the chip is set to two lines, and the glass has one: check the module".into())
        } else {
            None
        }
    }

    fn wrong_glyph(&self) -> Option<String> {
        self.cells().find_map(|(column, row)| {
            let code = self.code(column, row);
            let is_defined = self.defined_glyphs[usize::from(code % 8)];
            let why = if code < self.glass.glyph_codes && !is_defined {
                "which has not been defined since the power came"
            } else if (self.glass.glyph_codes..8).contains(&code) && is_defined {
                "for which this module has a ROM character and no slot"
            } else {
                return None;
            };
            Some(format!(
                "column {column} of row {row} shows glyph {code}, {why}"
            ))
        })
    }

    fn text_off_glass(&self) -> Option<String> {
        let is_blank = self.is_lit() && self.draw(0).is_blank();
        let address = (0..128).find(|&address| {
            let is_shown = |(column, row)| self.address(column, row) == Some(address);
            is_blank && self.ddram[usize::from(address)] != b' ' && !self.cells().any(is_shown)
        })?;
        Some(format!(
            "the only text is at address {address:#04X}, outside the {}x{} glass, with the display shifted by {}",
            self.glass.columns, self.glass.rows, self.registers.shift
        ))
    }
}
