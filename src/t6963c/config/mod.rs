//! A module and a font, checked and turned into a plan of the RAM.

mod error;
mod layout;
mod module;
pub mod modules;
mod text;

pub use error::ConfigError;
pub use layout::Layout;
pub(crate) use layout::{MAX_COLUMNS, MAX_PAGES};
pub use module::{Font, GlyphRam, Module};
use text::MAX_GLYPHS;
pub(crate) use text::Text;

use super::chip::Mode;
use super::chip::timing::{FASTEST_OSCILLATOR_KHZ, SLOWEST_OSCILLATOR_KHZ, slowest_oscillator_khz};
use crate::text::{Charset, GlyphSet, cells, shows_exactly};

/// Everything that the driver needs to know before it starts.
///
/// In a `const`, a plan that cannot work stops the build. For values known only at run time, each
/// method that can refuse has a `try_` twin.
///
/// ```
/// use dotmatrix_lcd::t6963c::{Config, Font, Module, modules};
///
/// const CONFIG: Config = Config::new(modules::WG240128B, Font::W8);
/// const OTHER: Config = Config::new(Module::new(160, 80, 8192), Font::W6).pages(2);
///
/// let refused = Config::new(modules::WG240128B, Font::W6).try_pages(2).unwrap_err();
/// assert_eq!(
///     refused.to_string(),
///     "the text, pages and glyphs need 10880 bytes of display RAM, and the module has 8192"
/// );
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Config {
    module: Module,
    pub(crate) pin_columns: Option<u8>,
    glyph_ram: Option<GlyphRam>,
    oscillator_khz: u16,
    extra_percent: u8,
    pub(crate) text: Text,
    pub(crate) mode: Mode,
    // Derived from the above, so that `Display::new` only copies.
    pub(crate) layout: Layout,
    pub(crate) clock_ns: u16,
}

#[track_caller]
const fn or_panic(result: Result<Config, ConfigError>) -> Config {
    match result {
        Ok(config) => config,
        Err(error) => error.panic(),
    }
}

impl Config {
    /// Plans the text area and one graphic page. If the RAM has room, it adds 128 custom glyphs,
    /// and then space to scroll text. `font` must be what the module's FS pin selects.
    ///
    /// # Panics
    /// Where [`try_new`](Self::try_new) fails.
    #[must_use]
    #[track_caller]
    pub const fn new(module: Module, font: Font) -> Self {
        or_panic(Self::try_new(module, font))
    }

    /// As [`new`](Self::new).
    ///
    /// # Errors
    /// If the chip cannot drive such a panel, or its RAM is too small.
    pub const fn try_new(module: Module, font: Font) -> Result<Self, ConfigError> {
        match Layout::plan(module, font, None, 1, None) {
            Err(error) => Err(error),
            Ok(layout) => Ok(Self {
                module,
                pin_columns: None,
                glyph_ram: None,
                oscillator_khz: slowest_oscillator_khz(layout.width, layout.scan_lines()),
                extra_percent: 0,
                text: Text {
                    charset: None,
                    sets: &[],
                },
                mode: Mode::Or,
                layout,
                clock_ns: 0,
            }
            .lengthen_waits(0)),
        }
    }

    /// Plans 1 to 4 graphic pages, to flip between or scroll through.
    ///
    /// # Panics
    /// Where [`try_pages`](Self::try_pages) fails.
    #[must_use]
    #[track_caller]
    pub const fn pages(self, pages: u8) -> Self {
        or_panic(self.try_pages(pages))
    }

    /// As [`pages`](Self::pages).
    ///
    /// # Errors
    /// If the number is out of range, or they do not fit.
    pub const fn try_pages(mut self, pages: u8) -> Result<Self, ConfigError> {
        match Layout::plan(
            self.module,
            self.layout.font,
            self.pin_columns,
            pages,
            self.glyph_ram,
        ) {
            Ok(layout) => self.layout = layout,
            Err(error) => return Err(error),
        }
        Ok(self)
    }

    /// Demands exactly this RAM for custom glyphs.
    ///
    /// # Panics
    /// Where [`try_glyph_ram`](Self::try_glyph_ram) fails.
    #[must_use]
    #[track_caller]
    pub const fn glyph_ram(self, glyph_ram: GlyphRam) -> Self {
        or_panic(self.try_glyph_ram(glyph_ram))
    }

    /// As [`glyph_ram`](Self::glyph_ram).
    ///
    /// # Errors
    /// If it does not fit.
    pub const fn try_glyph_ram(mut self, glyph_ram: GlyphRam) -> Result<Self, ConfigError> {
        self.glyph_ram = Some(glyph_ram);
        self.try_pages(self.layout.pages())
    }

    /// Lets `print` load these glyphs for what the ROM lacks, and demands RAM for them. Earlier sets
    /// win. Up to 128 can show at once; after that, characters get their plain spelling.
    ///
    /// When the slots run out, a bus that reads takes back those that no cell shows. A write-only
    /// bus cannot know which those are, so there only `clear_text` frees them. For text that keeps
    /// changing on such a bus, draw on a `Screen`.
    ///
    /// # Panics
    /// Where [`try_glyphs`](Self::try_glyphs) fails.
    #[must_use]
    #[track_caller]
    pub const fn glyphs(self, sets: &'static [GlyphSet]) -> Self {
        or_panic(self.try_glyphs(sets))
    }

    /// As [`glyphs`](Self::glyphs).
    ///
    /// # Errors
    /// If the sets hold more than 65,535 glyphs, or the glyph RAM does not fit.
    pub const fn try_glyphs(mut self, sets: &'static [GlyphSet]) -> Result<Self, ConfigError> {
        let (mut count, mut rest) = (0, sets);
        while let [set, later @ ..] = rest {
            (count, rest) = (count + set.len(), later);
        }
        #[allow(clippy::absurd_extreme_comparisons, reason = "AVR's usize has 16 bits")]
        if count > MAX_GLYPHS {
            return Err(ConfigError::TooManyGlyphs);
        }
        self.text.sets = sets;
        match self.glyph_ram {
            Some(GlyphRam::All) => Ok(self),
            _ => self.try_glyph_ram(GlyphRam::Upper),
        }
    }

    /// States the column count that the chip's pins set, and makes each row of RAM that long, as
    /// screen peek and copy need. On the WG240128B it is 32 with MD2 high and 40 with MD2 low.
    ///
    /// # Panics
    /// Where [`try_pin_columns`](Self::try_pin_columns) fails.
    #[must_use]
    #[track_caller]
    pub const fn pin_columns(self, columns: u8) -> Self {
        or_panic(self.try_pin_columns(columns))
    }

    /// As [`pin_columns`](Self::pin_columns).
    ///
    /// # Errors
    /// If it is not 32, 40, 64 or 80, is narrower than the panel, or the longer rows do not fit.
    pub const fn try_pin_columns(mut self, columns: u8) -> Result<Self, ConfigError> {
        self.pin_columns = Some(columns);
        self.try_pages(self.layout.pages())
    }

    /// States the module's oscillator, so that a write-only bus waits no longer than it must.
    /// Left unstated, it waits for the slowest that can scan the panel at 50 Hz: 3,072 kHz for
    /// 240x128, which is 5.2 µs a byte.
    ///
    /// # Panics
    /// Where [`try_oscillator_khz`](Self::try_oscillator_khz) fails.
    #[must_use]
    #[track_caller]
    pub const fn oscillator_khz(self, khz: u16) -> Self {
        or_panic(self.try_oscillator_khz(khz))
    }

    /// As [`oscillator_khz`](Self::oscillator_khz).
    ///
    /// # Errors
    /// If it is outside 400 to 5500.
    pub const fn try_oscillator_khz(mut self, khz: u16) -> Result<Self, ConfigError> {
        if !matches!(khz, SLOWEST_OSCILLATOR_KHZ..=FASTEST_OSCILLATOR_KHZ) {
            return Err(ConfigError::InvalidOscillator);
        }
        self.oscillator_khz = khz;
        Ok(self.lengthen_waits(self.extra_percent))
    }

    /// Gives each byte on a write-only bus `percent` more time than the oscillator needs.
    #[must_use]
    pub const fn lengthen_waits(mut self, percent: u8) -> Self {
        self.extra_percent = percent;
        let ns_at_1_khz = 1_000_000 / 100 * (100 + percent as u32);
        self.clock_ns = ns_at_1_khz.div_ceil(self.oscillator_khz as u32) as u16;
        self
    }

    /// Uses another ROM table or replacement character than [`Charset::T6963C`]'s.
    #[must_use]
    pub const fn charset(mut self, charset: &'static Charset) -> Self {
        self.text.charset = Some(charset);
        self
    }

    /// The [mode](super::Display::set_mode) that the display starts in, in place of [`Mode::Or`]. With
    /// [`Mode::Attributes`], a `Screen` that has attributes needs no call but `poll_text`.
    #[must_use]
    pub const fn mode(mut self, mode: Mode) -> Self {
        self.mode = mode;
        self
    }

    /// The whole columns of text.
    #[must_use]
    pub const fn columns(&self) -> u8 {
        self.layout.columns()
    }

    /// The whole rows of text.
    #[must_use]
    pub const fn rows(&self) -> u8 {
        self.layout.rows()
    }

    /// The bytes in a page of pixels: the size of a `FrameBuffer`.
    #[must_use]
    pub const fn frame_bytes(&self) -> usize {
        self.layout.row_bytes() as usize * self.layout.height as usize
    }

    /// The plan of the display's RAM.
    #[must_use]
    pub const fn layout(&self) -> Layout {
        self.layout
    }

    /// The cells that `print` needs for the longest line of `text`, while glyph slots last.
    #[must_use]
    pub fn cells(&self, text: &str) -> usize {
        cells(text, self.text.alphabet())
    }

    /// Whether the ROM and the glyph sets have all of `text`, with no plain spelling, no
    /// replacement cell and no control to drop.
    #[must_use]
    pub fn shows_exactly(&self, text: &str) -> bool {
        shows_exactly(text, self.text.alphabet())
    }
}
