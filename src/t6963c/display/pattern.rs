//! The test pattern.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::printer::Printer;
use super::{Display, Interface};
use crate::Error;
use crate::fingerprint::Fingerprint;
use crate::t6963c::state::Cursor;

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Draws a pattern for bring-up on the text layer and the page that is drawn on: a line round
    /// the edge of the glass, and rows that run from `[` to `]` with capitals, small letters and
    /// digits in turn. With the wrong [`Font`](crate::t6963c::Font), the right edge is missing or
    /// out of place.
    ///
    /// # Errors
    /// [`Error::Unsupported`] in attribute mode, and the [usual ones](Self#errors).
    pub async fn show_test_pattern(&mut self) -> Result<(), Error<B::Error>> {
        self.state.modes.check_graphics()?;
        let (layout, rom) = (self.state.layout, self.state.text.alphabet().rom);
        let mut link = Link::new(self);
        link.open().await?;
        link.draw_border().await?;
        let mut printer = Printer::new(link);
        for row in 0..layout.rows() {
            printer.link.modes.cursor = Cursor { column: 0, row };
            for column in 0..layout.columns() {
                let code = rom.test_pattern(column, row, layout.columns());
                printer.put(code).await?;
            }
            printer.send().await?;
        }
        printer.link.modes.cursor = Cursor::HOME;
        printer.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Leaves nothing on the page that is drawn on but a line round its edge.
    async fn draw_border(&mut self) -> Outcome<B, D> {
        *self.lcd.state.picture(self.modes.draw_page) = Fingerprint::UNKNOWN;
        let layout = *self.layout();
        let (last_column, pixels_before) = layout.split(layout.width - 1);
        let left_edge = 1 << (layout.font as u8 - 1);
        let right_edge = left_edge >> pixels_before;
        for y in 0..layout.height {
            let start = self.modes.row_address(&layout, y);
            for column in 0..=last_column {
                let mut byte = 0;
                if y == 0 || y == layout.height - 1 {
                    byte |= layout.byte_mask();
                }
                if column == 0 {
                    byte |= left_edge;
                }
                if column == last_column {
                    byte |= right_edge;
                }
                self.put(start + u16::from(column), byte).await?;
            }
        }
        Ok(())
    }
}
