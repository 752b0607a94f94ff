//! The chip's registers, as the [`Modes`] ask for them.

use super::{Cursor, Modes};
use crate::t6963c::chip::Instruction;
use crate::t6963c::{CursorStyle, Layers, Layout};

/// The cursor pointer's Y for the first row of the lower half of dual-scan glass.
const LOWER_HALF_Y: u8 = 0x10;

impl Modes {
    /// The instructions that set every register. The one that turns the display on is last.
    pub(crate) fn registers(&self, layout: &Layout) -> [Instruction; 9] {
        let columns = layout.row_bytes();
        let cursor = self.shown_cursor(layout);
        // A cursor that nobody sees stays at (0, 0), and so costs nothing to move.
        let Cursor { column: x, row } = cursor.unwrap_or(Cursor::HOME);
        let y = match row.checked_sub(layout.scan_rows()) {
            Some(lower_row) => LOWER_HALF_Y + lower_row,
            None => row,
        };
        [
            Instruction::TextHome {
                address: u16::from(self.text_top) * u16::from(columns),
            },
            Instruction::TextArea { columns },
            Instruction::GraphicHome {
                address: layout.line_address(self.home_line()),
            },
            Instruction::GraphicArea { columns },
            Instruction::OffsetRegister {
                address: layout.glyph_block(),
            },
            Instruction::ModeSet {
                generator: self.generator,
                mode: self.mode,
            },
            Instruction::CursorPattern {
                lines: self.cursor_height,
            },
            Instruction::CursorPointer { x, y },
            self.display_mode(cursor.is_some()),
        ]
    }

    fn shown_cursor(&self, layout: &Layout) -> Option<Cursor> {
        if self.cursor_style == CursorStyle::Hidden {
            return None;
        }
        let (position, size) = (
            (self.cursor.column, self.cursor.row),
            (layout.columns(), layout.rows()),
        );
        let (column, row) = self.cursor_overflow.cursor_cell(position, size)?;
        Some(Cursor { column, row })
    }

    fn display_mode(&self, cursor: bool) -> Instruction {
        if !self.display_on {
            return Instruction::DISPLAY_OFF;
        }
        // Attributes work only with both layers on.
        Instruction::DisplayMode {
            graphics: self.has_attributes() || self.layers != Layers::Text,
            text: self.has_attributes() || self.layers != Layers::Graphics,
            cursor,
            blink: cursor && self.cursor_style == CursorStyle::Blinking,
        }
    }
}
