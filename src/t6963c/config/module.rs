//! The facts about one display module.

/// A panel and its RAM. [`Config::try_new`](super::Config::try_new) checks the description.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Module {
    pub(crate) width: u16,
    pub(crate) height: u16,
    pub(crate) ram_bytes: u32,
    pub(crate) dual_scan: bool,
}

impl Module {
    /// A single-scan panel of `width` by `height` pixels.
    #[must_use]
    pub const fn new(width: u16, height: u16, ram_bytes: u32) -> Self {
        Self {
            width,
            height,
            ram_bytes,
            dual_scan: false,
        }
    }

    /// The chip scans the upper and the lower half at once, as it must above 128 lines. Half of the
    /// RAM is at address 0, and the other half, for the lower lines, at 0x8000.
    #[must_use]
    pub const fn dual_scan(mut self) -> Self {
        self.dual_scan = true;
        self
    }
}

/// The width of a character, which the module's FS pin sets. It is also the pixels in a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Font {
    /// 6x8: FS high.
    W6 = 6,
    /// 8x8: FS low.
    W8 = 8,
}

/// How much RAM is set aside for custom glyphs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum GlyphRam {
    /// None.
    None,
    /// 1 KiB, for the 128 codes from 0x80.
    Upper,
    /// 2 KiB, for all 256 codes. Those below 0x80 show with [`Generator::Ram`](crate::t6963c::Generator::Ram).
    All,
}
