//! The choices that instructions offer. The values are the chip's own bits.

/// How the text layer and the graphic area combine.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Mode {
    /// A pixel is on if it is on in either layer.
    #[default]
    Or = 0,
    /// A pixel is on if it is on in just one layer.
    Xor = 1,
    /// A pixel is on if it is on in both layers.
    And = 3,
    /// The graphic area holds an [`Attribute`] for each character, and no pixels.
    Attributes = 4,
}

/// Which layers show. [`Mode::Attributes`] always uses both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Layers {
    /// Text alone.
    Text = 0x04,
    /// Pixels alone.
    Graphics = 0x08,
    /// Both, combined as the [`Mode`] says.
    #[default]
    Both = 0x0C,
}

/// Where the characters below code 0x80 come from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Generator {
    /// The chip's ROM.
    #[default]
    Rom = 0x00,
    /// Your glyphs. `print` still sends the ROM's codes, and code 0 stands for a blank cell.
    Ram = 0x08,
}

/// How the cursor looks. `Display::set_cursor_height` sets its size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum CursorStyle {
    /// Not shown.
    #[default]
    Hidden = 0,
    /// A steady line under the character.
    Underline = 2,
    /// The line blinks.
    Blinking = 3,
}

/// How one character shows in [`Mode::Attributes`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Attribute {
    /// As usual.
    #[default]
    Normal = 0x00,
    /// Light on dark.
    Reverse = 0x05,
    /// Not at all.
    Hidden = 0x03,
    /// As usual, blinking.
    Blinking = 0x08,
    /// Light on dark, blinking.
    BlinkingReverse = 0x0D,
    /// The chip's blinking form of `Hidden`.
    BlinkingHidden = 0x0B,
}

/// Where the RAM address goes after a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Step {
    /// To the next byte.
    Increment = 0,
    /// To the byte before.
    Decrement = 2,
    /// Nowhere.
    Stay = 4,
}

impl Step {
    pub(crate) fn after(self, address: u16) -> u16 {
        match self {
            Self::Increment => address.wrapping_add(1),
            Self::Decrement => address.wrapping_sub(1),
            Self::Stay => address,
        }
    }
}
