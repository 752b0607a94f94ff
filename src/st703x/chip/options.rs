//! The choices that instructions carry.

/// Left or right, as the viewer sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Toward column 0.
    Left,
    /// Away from column 0.
    Right,
}

impl Direction {
    /// What one cell this way adds to a column.
    pub(crate) const fn step(self) -> i8 {
        match self {
            Self::Left => -1,
            Self::Right => 1,
        }
    }

    pub(crate) const fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }
}

/// How the cursor looks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum CursorStyle {
    /// Not shown.
    #[default]
    Hidden = 0,
    /// The whole cell blinks.
    Blinking = 1,
    /// A steady line under the character.
    Underline = 2,
    /// The line is steady and the cell blinks.
    UnderlineAndBlinking = 3,
}

/// Whether the picture moves as text is printed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum AutoShift {
    /// The cursor moves and the picture stays.
    #[default]
    Off,
    /// The picture moves and the cursor seems to stay, as on a calculator.
    On,
}

/// Which row, if any, is twice as high. It takes the place of two, so the last row goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum DoubleHeight {
    /// All rows are 8 dots high.
    #[default]
    Off,
    /// Row 0 is 16 dots high. For modules of two or three rows.
    Top,
    /// Row 1 is 16 dots high. For modules of three rows.
    Bottom,
}

/// The ratio of the glass's drive levels, from its datasheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Bias {
    /// 1/4 bias.
    Quarter,
    /// 1/5 bias.
    Fifth,
}

/// The chip's voltage doubler. It needs its two capacitors and at most 3.5 V at VIN.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Booster {
    /// The follower runs from the supply, or from a VOUT that the board gives.
    Off,
    /// The follower runs from twice VIN.
    On,
}
