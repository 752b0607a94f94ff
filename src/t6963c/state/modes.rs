//! The chip's registers as the user wants them.

use crate::t6963c::chip::instruction::Command;
use crate::t6963c::{CursorStyle, Generator, Layers, Layout, Mode};
use crate::text::Overflow;
use crate::{Argument, Error, Unsupported};

/// The cursor's row for the first row of the lower half of dual-scan glass.
const LOWER_HALF_ROW: u8 = 0x10;

/// A call works on a copy, which replaces the display's only once the call has succeeded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Settings {
    pub(crate) display_on: bool,
    pub(crate) layers: Layers,
    pub(crate) mode: Mode,
    pub(crate) generator: Generator,
    pub(crate) cursor_style: CursorStyle,
    pub(crate) cursor_height: u8,
    /// The number of columns once past the end of the row.
    pub(crate) column: u8,
    /// The number of rows once past the last.
    pub(crate) row: u8,
    pub(crate) overflow: Overflow,
    /// How far the text has scrolled round its ring of rows.
    pub(crate) top: u8,
    pub(crate) draw_page: u8,
    /// The line at the top of the glass, counting through all the pages of one half.
    pub(crate) first_line: u16,
    /// Where the user's own reads and writes go.
    pub(crate) address: u16,
}

impl Settings {
    pub(crate) const NEW: Self = Self {
        display_on: true,
        layers: Layers::Both,
        mode: Mode::Or,
        generator: Generator::Rom,
        cursor_style: CursorStyle::Hidden,
        cursor_height: 1,
        column: 0,
        row: 0,
        overflow: Overflow::Clip,
        top: 0,
        draw_page: 0,
        first_line: 0,
        address: 0,
    };

    pub(crate) fn cursor(&self, layout: &Layout) -> Option<(u8, u8)> {
        (self.column < layout.columns() && self.row < layout.rows())
            .then_some((self.column, self.row))
    }

    pub(crate) fn move_to<E>(
        &mut self,
        layout: &Layout,
        column: u8,
        row: u8,
    ) -> Result<(), Error<E>> {
        Error::check(
            Argument::Column,
            column.into(),
            (layout.columns() - 1).into(),
        )?;
        Error::check(Argument::Row, row.into(), (layout.rows() - 1).into())?;
        (self.column, self.row) = (column, row);
        Ok(())
    }

    pub(crate) fn has_attributes(&self) -> bool {
        self.mode == Mode::Attributes
    }

    pub(crate) fn check_graphics<E>(&self) -> Result<(), Error<E>> {
        if self.has_attributes() {
            Err(Error::Unsupported(Unsupported::Graphics))
        } else {
            Ok(())
        }
    }

    /// Where row `y` of the page that is drawn on starts.
    pub(crate) fn row_address(&self, layout: &Layout, y: u16) -> u16 {
        layout.row_address(u16::from(self.draw_page) * layout.scan_lines(), y)
    }

    /// The line that the graphic home address points at. Attributes lie in page 0, and scroll with
    /// their text.
    pub(crate) fn home_line(&self) -> u16 {
        if self.has_attributes() {
            self.top.into()
        } else {
            self.first_line
        }
    }

    /// The commands that set every register. The one that turns the display on is last.
    pub(crate) fn registers(&self, layout: &Layout) -> [Command; 9] {
        // A cursor that nobody sees stays at (0, 0), and so costs nothing to move.
        let ((x, y), style) = match self.cursor(layout) {
            Some(cursor) if self.cursor_style != CursorStyle::Hidden => (cursor, self.cursor_style),
            _ => ((0, 0), CursorStyle::Hidden),
        };
        let y = y
            .checked_sub(layout.scan_rows())
            .map_or(y, |lower| LOWER_HALF_ROW + lower);
        [
            Command::text_home(u16::from(self.top) * u16::from(layout.row_bytes())),
            Command::text_area(layout.row_bytes()),
            Command::graphic_home(layout.line_address(self.home_line())),
            Command::graphic_area(layout.row_bytes()),
            Command::glyph_offset(layout.glyph_block()),
            Command::mode(self.mode, self.generator),
            Command::cursor_height(self.cursor_height),
            Command::cursor(x, y),
            match (self.display_on, self.has_attributes()) {
                (false, _) => Command::DISPLAY_OFF,
                (true, true) => Command::display(Layers::Both, style),
                (true, false) => Command::display(self.layers, style),
            },
        ]
    }
}
