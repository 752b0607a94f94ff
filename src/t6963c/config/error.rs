//! Why a configuration cannot work.

use core::fmt;

/// Why a [`Config`](super::Config) or a frame buffer was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ConfigError {
    /// The chip cannot drive a panel of this size.
    InvalidSize,
    /// The RAM is larger than the 64 KiB that the chip can address.
    InvalidRamSize,
    /// The text, the pages and the glyphs need more RAM than the module has.
    #[non_exhaustive]
    DoesNotFit {
        /// The bytes that they need.
        needed: u32,
        /// The bytes that the module has.
        available: u32,
    },
    /// The number of pages is not 1 to 4.
    InvalidPages,
    /// The pin-set column count is not 32, 40, 64 or 80, or is narrower than the panel.
    InvalidPinColumns,
    /// The oscillator is outside 400 to 5500 kHz.
    InvalidOscillator,
    /// The glyph sets hold more than 65,535 glyphs in all.
    TooManyGlyphs,
    /// A frame buffer's size is not the config's `frame_bytes()`.
    #[non_exhaustive]
    FrameSize {
        /// The bytes that the config needs.
        needed: u32,
        /// The bytes that the buffer has.
        available: u32,
    },
    /// A band's size is not that of a whole number of the panel's rows.
    #[non_exhaustive]
    BandSize {
        /// The bytes of a row.
        row_bytes: u8,
        /// The rows of the panel.
        rows: u16,
        /// The band's bytes.
        available: u32,
    },
}

/// A message built without `core::fmt`, which a panic in a `const` cannot use.
struct Message {
    bytes: [u8; 160],
    length: usize,
}

impl Message {
    const fn text(mut self, text: &str) -> Self {
        let mut rest = text.as_bytes();
        while let [byte, tail @ ..] = rest {
            (self, rest) = (self.byte(*byte), tail);
        }
        self
    }

    const fn byte(mut self, byte: u8) -> Self {
        if self.length < self.bytes.len() {
            self.bytes[self.length] = byte;
            self.length += 1;
        }
        self
    }

    const fn number(self, number: u32) -> Self {
        let before = if number >= 10 {
            self.number(number / 10)
        } else {
            self
        };
        before.byte(b'0' + (number % 10) as u8)
    }

    const fn as_str(&self) -> &str {
        match self.bytes.split_at_checked(self.length) {
            Some((bytes, _)) => match core::str::from_utf8(bytes) {
                Ok(text) => text,
                Err(_) => "",
            },
            None => "",
        }
    }
}

impl ConfigError {
    const fn message(self) -> Message {
        let message = Message {
            bytes: [0; 160],
            length: 0,
        };
        match self {
            Self::InvalidSize => message.text(
                "a panel is 1 to 80 characters wide and 8 to 128 lines high; with dual_scan(), up \
                 to 256 lines in steps of 16",
            ),
            Self::InvalidRamSize => message.text("the chip addresses at most 65536 bytes of RAM"),
            Self::DoesNotFit { needed, available } => message
                .text("the text, pages and glyphs need ")
                .number(needed)
                .text(" bytes of display RAM, and the module has ")
                .number(available),
            Self::InvalidPages => message.text("there can be 1 to 4 pages"),
            Self::InvalidPinColumns => message.text(
                "the pins set 32, 40, 64 or 80 columns, and at least as many as the panel has",
            ),
            Self::InvalidOscillator => message.text("the oscillator runs at 400 to 5500 kHz"),
            Self::TooManyGlyphs => message.text("the glyph sets may hold 65535 glyphs in all"),
            Self::FrameSize { needed, available } => message
                .text("this config needs a FrameBuffer of ")
                .number(needed)
                .text(" bytes, not ")
                .number(available)
                .text(": write FrameBuffer::<{ CONFIG.frame_bytes() }>"),
            Self::BandSize {
                row_bytes,
                rows,
                available,
            } => message
                .text("this config needs a Band of 1 to ")
                .number(rows as u32)
                .text(" rows of ")
                .number(row_bytes as u32)
                .text(" bytes each, not ")
                .number(available)
                .text(" bytes"),
        }
    }

    /// Stops the build, in a `const`.
    #[track_caller]
    pub(crate) const fn panic(self) -> ! {
        panic!("{}", self.message().as_str())
    }
}

impl fmt::Display for ConfigError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message().as_str())
    }
}

impl core::error::Error for ConfigError {}
