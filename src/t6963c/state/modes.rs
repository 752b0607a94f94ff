//! What the user has chosen.

use super::Cursor;
use crate::t6963c::{CursorStyle, Generator, Layers, Layout, Mode};
use crate::text::Overflow;
use crate::{Error, Unsupported};

/// A call works on a copy, which replaces the display's only once the call has succeeded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Modes {
    pub(crate) display_on: bool,
    pub(crate) layers: Layers,
    pub(crate) mode: Mode,
    pub(crate) generator: Generator,
    pub(crate) cursor: Cursor,
    pub(crate) cursor_style: CursorStyle,
    pub(crate) cursor_height: u8,
    pub(crate) overflow: Overflow,
    /// The overflow that places a cursor at the edge. It follows `overflow` with the next text,
    /// since `set_overflow` sends nothing and so must not move the cursor.
    pub(crate) cursor_overflow: Overflow,
    /// The row of the text area that is at the top of the glass.
    pub(crate) text_top: u8,
    /// The line of pixels at the top of the glass, counting through all the pages of one half.
    pub(crate) first_line: u16,
    pub(crate) draw_page: u8,
    /// Where the user's own reads and writes go.
    pub(crate) address: u16,
}

impl Modes {
    /// The defaults.
    pub(crate) const fn first(mode: Mode) -> Self {
        Self {
            display_on: true,
            layers: Layers::Both,
            mode,
            generator: Generator::Rom,
            cursor: Cursor::HOME,
            cursor_style: CursorStyle::Hidden,
            cursor_height: 1,
            overflow: Overflow::Clip,
            cursor_overflow: Overflow::Clip,
            text_top: 0,
            first_line: 0,
            draw_page: 0,
            address: 0,
        }
    }

    pub(crate) fn has_attributes(&self) -> bool {
        self.mode == Mode::Attributes
    }

    /// Refuses pixels while the graphic area holds attributes.
    pub(crate) fn check_graphics<E>(&self) -> Result<(), Error<E>> {
        if self.has_attributes() {
            Err(Error::Unsupported(Unsupported::Graphics))
        } else {
            Ok(())
        }
    }

    /// Where row `y` of the page that is drawn on starts.
    pub(crate) fn row_address(&self, layout: &Layout, y: u16) -> u16 {
        layout.row_address(layout.first_line_of(self.draw_page), y)
    }

    /// The line that the graphic home address points at. Attributes lie in page 0, and scroll with
    /// their text.
    pub(crate) fn home_line(&self) -> u16 {
        if self.has_attributes() {
            self.text_top.into()
        } else {
            self.first_line
        }
    }
}
