//! What each family makes of ratatui's styles.

use ratatui_core::buffer::Cell;
use ratatui_core::style::{Color, Modifier};
use ratatui_core::symbols::block;

use crate::screen::{Family, St703x, T6963c};
use crate::st703x;
use crate::t6963c::{self, Attribute};

/// A family, as ratatui draws on it.
pub(super) trait Styles: Family {
    /// The cursor of a frame that has one, unless the user has chosen another.
    const CURSOR: Self::CursorStyle;

    /// The attribute that is nearest to the style of `cell`.
    fn attribute(cell: &Cell) -> Self::Attribute;
}

impl Styles for St703x {
    const CURSOR: st703x::CursorStyle = st703x::CursorStyle::Underline;

    fn attribute(_: &Cell) {}
}

impl Styles for T6963c {
    const CURSOR: t6963c::CursorStyle = t6963c::CursorStyle::Underline;

    fn attribute(cell: &Cell) -> Attribute {
        let has = |modifiers| cell.modifier.intersects(modifiers);
        // A reversed cell must still stand out among cells that their background has reversed.
        let is_reversed = has(Modifier::REVERSED) != has_background(cell);
        let blinks = has(Modifier::SLOW_BLINK | Modifier::RAPID_BLINK);
        match (has(Modifier::HIDDEN), is_reversed, blinks) {
            (true, _, _) => Attribute::Hidden,
            (false, false, false) => Attribute::Normal,
            (false, false, true) => Attribute::Blinking,
            (false, true, false) => Attribute::Reverse,
            (false, true, true) => Attribute::BlinkingReverse,
        }
    }
}

/// Whether its background would set `cell` apart on a dark terminal, as ratatui's styles assume.
fn has_background(cell: &Cell) -> bool {
    // A canvas of half blocks gives a full one its colour twice. Reversed, it would be a hole.
    let is_solid = cell.symbol() == block::FULL && cell.fg == cell.bg;
    !is_solid && !is_nearly_black(cell.bg)
}

/// Dark themes fill the whole screen with such a colour. No part of it is above a quarter.
fn is_nearly_black(color: Color) -> bool {
    match color {
        // Of xterm's 256 colours, 0 and 16 are black, and the greys from 232 are 8, 18, 28 and so on.
        Color::Reset | Color::Black | Color::Indexed(0 | 16 | 232..=237) => true,
        Color::Rgb(red, green, blue) => red.max(green).max(blue) < 64,
        _ => false,
    }
}
