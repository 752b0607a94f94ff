//! The part of a `Config` that a running display keeps.

use super::module::Source;
use super::{Config, GlyphCodes};
use crate::st703x::chip::{DEFAULT_FRAME_RATE, Lines, timing};
use crate::st703x::{Bias, Booster};
use crate::text::{Charset, Rom};
use crate::{Argument, Error, Unsupported};

/// What is fixed about the module and its supply.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hardware {
    pub(crate) columns: u8,
    pub(crate) lines: Lines,
    pub(crate) glyph_codes: GlyphCodes,
    /// How long an ordinary instruction takes.
    pub(crate) execution_us: u8,
    pub(crate) bias: Bias,
    pub(crate) frame_bits: u8,
    pub(crate) booster: Booster,
    pub(crate) gain: u8,
    pub(crate) first_contrast: u8,
    pub(crate) icons_on_at_first: bool,
    source: Source,
    charset: Option<&'static Charset>,
}

impl Hardware {
    pub(crate) const fn of(config: &Config) -> Self {
        Self {
            columns: config.module.columns,
            lines: config.lines,
            glyph_codes: config.module.glyph_codes,
            execution_us: config.execution_us,
            bias: config.power.bias(),
            frame_bits: config.frame_bits,
            booster: config.power.booster(),
            gain: config.power.gain(),
            first_contrast: config.power.contrast,
            icons_on_at_first: config.power.icons_on || config.module.shows_icons(),
            source: config.module.source,
            charset: config.charset,
        }
    }

    pub(crate) fn rom(&self) -> Rom {
        Rom {
            charset: self.charset.unwrap_or(&Charset::ST703X),
            first_code: self.glyph_codes.first_rom_code(),
        }
    }

    /// How long an ordinary instruction takes at the lowest frame rate.
    pub(crate) fn longest_execution_us(&self) -> u32 {
        match self.frame_bits {
            ..DEFAULT_FRAME_RATE => self.execution_us.into(),
            _ => timing::at_any_frame_rate(self.execution_us.into()),
        }
    }

    /// Whether the chip makes the glass's voltage, and so sets the contrast.
    pub(crate) fn has_follower(&self) -> bool {
        self.source == Source::Follower
    }

    /// Whether the chip has instruction tables 1 and 2, which it lacks in normal mode.
    pub(crate) fn is_extended(&self) -> bool {
        self.source != Source::NormalMode
    }

    /// Refuses `count` slots from `first` unless the module has them all.
    pub(crate) fn check_slots<E>(&self, first: u8, count: usize) -> Result<(), Error<E>> {
        let Some(max) = self.glyph_codes.slots().checked_sub(1) else {
            return Err(Error::Unsupported(Unsupported::Glyphs));
        };
        let last = count.saturating_sub(1).saturating_add(first.into());
        Error::check(Argument::GlyphSlot, last, max.into())
    }

    pub(crate) fn check_icons<E>(&self) -> Result<(), Error<E>> {
        if !self.is_extended() {
            return Err(Error::Unsupported(Unsupported::Icons));
        }
        Ok(())
    }
}
