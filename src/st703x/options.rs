//! The choices that a running display offers.

/// Left or right, as the viewer sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Toward column 0.
    Left,
    /// Away from column 0.
    Right,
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
