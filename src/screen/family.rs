//! What a screen takes from the family of chips that it is for.

use super::SlotCodes;
use crate::text::Charset;

/// The chips that a [`Screen`](super::Screen) is for: [`St703x`] or [`T6963c`]. It is sealed.
#[allow(private_bounds, reason = "the private supertrait seals it")]
pub trait Family: Chip<Self::CursorStyle> {
    /// The family's own `CursorStyle`.
    type CursorStyle: Copy + PartialEq;
}

/// The [`Family`] of [`st703x::Screen`](crate::st703x::Screen).
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum St703x {}

/// The [`Family`] of [`t6963c::Screen`](crate::t6963c::Screen).
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum T6963c {}

/// The facts behind a [`Family`].
pub(crate) trait Chip<CursorStyle> {
    const MAX_COLUMNS: usize;
    const MAX_ROWS: usize;
    /// The compiler's message for any other size.
    const SIZE_RULE: &'static str;
    /// The usual ROM.
    const CHARSET: &'static Charset;
    /// The codes from this one are ROM on every module.
    const FIRST_ROM_CODE: u8;
    const NO_CURSOR: CursorStyle;

    type SlotCodes: SlotCodes;

    /// What a cell has besides its character.
    type Attribute: Copy;
    const PLAIN: Self::Attribute;

    /// What a screen keeps for its flush: the reserved slots, and the record of the glass.
    type Memory<const COLS: usize, const ROWS: usize>: Memory;
}

/// See [`Chip::Memory`].
pub(crate) trait Memory: Clone {
    const NEW: Self;
}
