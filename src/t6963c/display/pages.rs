//! Which page is drawn on, and which shows.

use super::form::{DelayNs, io};
use super::link::Outcome;
use super::{Display, Interface};
use crate::{Argument, Error, Unsupported};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Chooses the page that drawing, flushing and reading use. It sends nothing.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if the config has no such page.
    pub fn set_draw_page(&mut self, page: u8) -> Result<(), Error<B::Error>> {
        self.check_initialized()?;
        self.check_page(page)?;
        self.state.modes.draw_page = page;
        Ok(())
    }

    /// Shows `page`, all at once.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if the config has no such page, and the [usual ones](Self#errors).
    pub async fn show_page(&mut self, page: u8) -> Result<(), Error<B::Error>> {
        self.check_page(page)?;
        let first_line = self.state.layout.first_line_of(page);
        self.change(|modes| modes.first_line = first_line).await
    }

    /// Shows the page that was drawn on, and draws on the next from now on. So no half-drawn
    /// picture ever shows, once you have begun with `set_draw_page(1)`.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if the config has only one page, and the [usual ones](Self#errors).
    pub async fn flip(&mut self) -> Result<(), Error<B::Error>> {
        self.check_page(1)?;
        let (layout, drawn) = (&self.state.layout, self.state.modes.draw_page);
        let first_line = layout.first_line_of(drawn);
        let draw_page = if drawn + 1 < layout.pages() {
            drawn + 1
        } else {
            0
        };
        self.change(|modes| {
            modes.first_line = first_line;
            modes.draw_page = draw_page;
        })
        .await
    }

    /// Scrolls the pixels by moving the home address. The pages lie one under the other, and row `y`
    /// of that tall picture comes to the top of the glass.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] past the top of the last page, [`Error::Unsupported`] on dual-scan
    /// glass, and the [usual ones](Self#errors).
    pub async fn scroll_to(&mut self, y: u16) -> Result<(), Error<B::Error>> {
        let layout = &self.state.layout;
        if layout.dual_scan {
            return Err(Error::Unsupported(Unsupported::DualScan));
        }
        Error::check(
            Argument::Y,
            y.into(),
            u16::from(layout.pages() - 1) * layout.height,
        )?;
        self.change(|modes| modes.first_line = y).await
    }

    fn check_page(&self, page: u8) -> Outcome<B, D> {
        Error::check(
            Argument::Page,
            page.into(),
            (self.state.layout.pages() - 1).into(),
        )
    }
}
