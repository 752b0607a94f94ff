//! How the layers combine, and how the cursor looks.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::fingerprint::Fingerprint;
use crate::t6963c::state::{Extent, Modes};
use crate::t6963c::{CursorStyle, Generator, GlyphRam, Layers, Mode};
use crate::{Argument, Error, Unsupported};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Shows the picture again after [`display_off`](Self::display_off).
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn display_on(&mut self) -> Result<(), Error<B::Error>> {
        self.change(|modes| modes.display_on = true).await
    }

    /// Hides the picture and keeps it.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn display_off(&mut self) -> Result<(), Error<B::Error>> {
        self.change(|modes| modes.display_on = false).await
    }

    /// Chooses the layers that show. The others keep their content.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn set_layers(&mut self, layers: Layers) -> Result<(), Error<B::Error>> {
        self.change(|modes| modes.layers = layers).await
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
        let had_attributes = link.modes.has_attributes();
        if had_attributes != (mode == Mode::Attributes) {
            let contents = &mut link.lcd.state.contents;
            contents.attributes = Extent::NONE;
            contents.doubt_text();
            // Zeros are both blank pixels and normal attributes, so nothing odd shows on the way.
            if had_attributes {
                link.blank_page(0).await?;
            } else {
                *contents.picture(0) = Fingerprint::UNKNOWN;
                link.blank_unwritten_attributes().await?;
            }
        }
        link.modes.mode = mode;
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
        self.change(|modes| modes.generator = generator).await
    }

    /// Shows or hides the cursor.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        link.place_cursor(style).await?;
        link.modes.cursor_style = style;
        link.close().await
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
        self.change(|modes| modes.cursor_height = lines).await
    }

    /// Sends the registers that `edit` changes.
    pub(super) async fn change(&mut self, edit: impl FnOnce(&mut Modes)) -> Outcome<B, D> {
        let mut link = Link::new(self);
        link.open().await?;
        edit(&mut link.modes);
        link.close().await
    }
}
