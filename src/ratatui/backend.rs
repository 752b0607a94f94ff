//! The calls that a `Terminal` makes.

use core::convert::Infallible;
#[cfg(feature = "ratatui-scrolling-regions")]
use core::ops::Range;

use ratatui_core::backend::{Backend, ClearType, WindowSize};
use ratatui_core::buffer::Cell;
use ratatui_core::layout::{Position, Size};

use super::cells;
use super::style::Styles;
use crate::screen::Screen;
use crate::text::Overflow;

/// A screen of either family is a terminal in RAM. See [the guide](crate::guide::ratatui).
impl<F: Styles, const COLS: usize, const ROWS: usize> Backend for Screen<F, COLS, ROWS> {
    type Error = Infallible;

    fn draw<'a, I>(&mut self, content: I) -> Result<(), Infallible>
    where
        I: Iterator<Item = (u16, u16, &'a Cell)>,
    {
        keeping_cursor(self, |screen| {
            // ratatui may send the blank cell that a wide character covers, after that character.
            let (mut last_row, mut covered) = (0, 0..0);
            for (x, y, cell) in content {
                let (x, y) = (usize::from(x), usize::from(y));
                if y != last_row || !covered.contains(&x) {
                    let width = cells::put(screen, (x, y), cell);
                    (last_row, covered) = (y, x + 1..x + width);
                }
            }
        })
    }

    fn append_lines(&mut self, count: u16) -> Result<(), Infallible> {
        let Position { x, y } = self.get_cursor_position()?;
        let (row, last_row) = (y.saturating_add(count), ROWS as u16 - 1);
        cells::scroll_up(self, 0..ROWS, row.saturating_sub(last_row).into());
        self.set_cursor_position((x, row.min(last_row)))
    }

    fn hide_cursor(&mut self) -> Result<(), Infallible> {
        self.set_cursor_style(F::NO_CURSOR);
        Ok(())
    }

    fn show_cursor(&mut self) -> Result<(), Infallible> {
        if self.cursor_state().2 == F::NO_CURSOR {
            self.set_cursor_style(F::CURSOR);
        }
        Ok(())
    }

    fn get_cursor_position(&mut self) -> Result<Position, Infallible> {
        let (column, row, _) = self.cursor_state();
        Ok(Position::new(column.into(), row.into()))
    }

    fn set_cursor_position<P: Into<Position>>(&mut self, position: P) -> Result<(), Infallible> {
        let Position { x, y } = position.into();
        // A cursor past an edge must not scroll the picture behind the terminal's back.
        self.set_overflow(Overflow::Clip);
        self.set_cursor(x.min(COLS as u16) as u8, y.min(ROWS as u16) as u8);
        Ok(())
    }

    fn clear(&mut self) -> Result<(), Infallible> {
        self.clear_region(ClearType::All)
    }

    fn clear_region(&mut self, region: ClearType) -> Result<(), Infallible> {
        let Position { x, y } = self.get_cursor_position()?;
        let (x, y) = (usize::from(x), usize::from(y));
        let (whole_rows, in_cursor_row) = match region {
            ClearType::All => (0..ROWS, 0..0),
            ClearType::AfterCursor => (y + 1..ROWS, x..COLS),
            ClearType::BeforeCursor => (0..y, 0..x + 1),
            ClearType::CurrentLine => (0..0, 0..COLS),
            ClearType::UntilNewLine => (0..0, x..COLS),
        };
        keeping_cursor(self, |screen| {
            whole_rows.for_each(|y| cells::blank(screen, y, 0..COLS));
            cells::blank(screen, y, in_cursor_row);
        })
    }

    fn size(&self) -> Result<Size, Infallible> {
        Ok(Size::new(COLS as u16, ROWS as u16))
    }

    /// A screen does not know the font of its glass, so the pixels are 0, which stands for unknown.
    fn window_size(&mut self) -> Result<WindowSize, Infallible> {
        Ok(WindowSize {
            columns_rows: self.size()?,
            pixels: Size::ZERO,
        })
    }

    /// Does nothing: a screen has no bus. The display's `poll` or flush sends it.
    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    #[cfg(feature = "ratatui-scrolling-regions")]
    fn scroll_region_up(&mut self, rows: Range<u16>, count: u16) -> Result<(), Infallible> {
        let rows = rows.start.into()..rows.end.into();
        keeping_cursor(self, |screen| cells::scroll_up(screen, rows, count.into()))
    }

    #[cfg(feature = "ratatui-scrolling-regions")]
    fn scroll_region_down(&mut self, rows: Range<u16>, count: u16) -> Result<(), Infallible> {
        let rows = rows.start.into()..rows.end.into();
        keeping_cursor(self, |screen| {
            cells::scroll_down(screen, rows, count.into())
        })
    }
}

/// A screen's drawing calls move its cursor, and a terminal's do not.
fn keeping_cursor<F: Styles, const COLS: usize, const ROWS: usize>(
    screen: &mut Screen<F, COLS, ROWS>,
    draw: impl FnOnce(&mut Screen<F, COLS, ROWS>),
) -> Result<(), Infallible> {
    let position = screen.get_cursor_position()?;
    draw(screen);
    screen.set_cursor_position(position)
}
