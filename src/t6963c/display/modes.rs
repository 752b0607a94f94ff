//! How the layers combine, and which page shows.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::fingerprint::Fingerprint;
use crate::t6963c::state::modes::Settings;
use crate::t6963c::{CursorStyle, Generator, GlyphRam, Layers, Mode};
use crate::{Argument, Error, Unsupported};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Shows the picture again after [`display_off`](Self::display_off).
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn display_on(&mut self) -> Result<(), Error<B::Error>> {
        self.change(Settings {
            display_on: true,
            ..self.state.settings
        })
        .await
    }

    /// Hides the picture and keeps it.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn display_off(&mut self) -> Result<(), Error<B::Error>> {
        self.change(Settings {
            display_on: false,
            ..self.state.settings
        })
        .await
    }

    /// Chooses the layers that show. The others keep their content.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn set_layers(&mut self, layers: Layers) -> Result<(), Error<B::Error>> {
        self.change(Settings {
            layers,
            ..self.state.settings
        })
        .await
    }

    /// Chooses how the layers combine.
    ///
    /// Attributes lie in page 0, so entering [`Mode::Attributes`] makes every character normal, and
    /// leaving it blanks that page.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn set_mode(&mut self, mode: Mode) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        // Zeros are both blank pixels and normal attributes, so nothing odd shows on the way.
        match (link.settings.has_attributes(), mode == Mode::Attributes) {
            (false, true) => {
                *link.lcd.state.picture(0) = Fingerprint::UNKNOWN;
                link.blank_rows(link.layout().line_address(0), 0).await?;
            }
            (true, false) => link.blank_page(0).await?,
            _ => {}
        }
        link.settings.mode = mode;
        link.close().await
    }

    /// Turns the ROM off or on.
    ///
    /// # Errors
    /// [`Error::Unsupported`] for [`Generator::Ram`] without [`GlyphRam::All`], and the
    /// [usual ones](Self#errors).
    pub async fn set_generator(&mut self, generator: Generator) -> Result<(), Error<B::Error>> {
        if generator == Generator::Ram && self.state.layout.glyph_ram() != GlyphRam::All {
            return Err(Error::Unsupported(Unsupported::RomCodes));
        }
        self.change(Settings {
            generator,
            ..self.state.settings
        })
        .await
    }

    /// Shows or hides the cursor.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), Error<B::Error>> {
        self.change(Settings {
            cursor_style: style,
            ..self.state.settings
        })
        .await
    }

    /// Makes the cursor 1 to 8 lines high, from the bottom of its cell.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] for any other number, and the [usual ones](Self#errors).
    pub async fn set_cursor_height(&mut self, lines: u8) -> Result<(), Error<B::Error>> {
        if !(1..=8).contains(&lines) {
            return Err(Error::OutOfRange {
                argument: Argument::CursorHeight,
                max: 8,
            });
        }
        self.change(Settings {
            cursor_height: lines,
            ..self.state.settings
        })
        .await
    }

    /// Chooses the page that drawing, flushing and reading use. It sends nothing.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if the config has no such page.
    pub fn set_draw_page(&mut self, page: u8) -> Result<(), Error<B::Error>> {
        self.check_initialized()?;
        self.check_page(page)?;
        self.state.settings.draw_page = page;
        Ok(())
    }

    /// Shows `page`, all at once.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if the config has no such page, and the [usual ones](Self#errors).
    pub async fn show_page(&mut self, page: u8) -> Result<(), Error<B::Error>> {
        self.check_page(page)?;
        let first_line = u16::from(page) * self.state.layout.scan_lines();
        self.change(Settings {
            first_line,
            ..self.state.settings
        })
        .await
    }

    /// Shows the page that was drawn on, and draws on the next from now on. So no half-drawn
    /// picture ever shows, once you have begun with `set_draw_page(1)`.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if the config has only one page, and the [usual ones](Self#errors).
    pub async fn flip(&mut self) -> Result<(), Error<B::Error>> {
        self.check_page(1)?;
        let (layout, drawn) = (&self.state.layout, self.state.settings.draw_page);
        let first_line = u16::from(drawn) * layout.scan_lines();
        let draw_page = if drawn + 1 < layout.pages() {
            drawn + 1
        } else {
            0
        };
        self.change(Settings {
            first_line,
            draw_page,
            ..self.state.settings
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
        self.change(Settings {
            first_line: y,
            ..self.state.settings
        })
        .await
    }

    fn check_page(&self, page: u8) -> Outcome<B, D> {
        Error::check(
            Argument::Page,
            page.into(),
            (self.state.layout.pages() - 1).into(),
        )
    }

    pub(super) async fn change(&mut self, settings: Settings) -> Outcome<B, D> {
        let mut link = Link::new(self);
        link.open().await?;
        link.settings = settings;
        link.close().await
    }
}
