//! Drawing straight into the display's RAM.

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::patches::WholeBytes;
use super::{Display, Interface, ReadInterface};
use crate::t6963c::graphics::{Area, Patch, row_patches};
use crate::{Argument, Error};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// The size of the glass in pixels.
    pub fn size(&self) -> Size {
        Size::new(
            self.state.layout.width.into(),
            self.state.layout.height.into(),
        )
    }

    /// Draws single pixels, as `DrawTarget::draw_iter` does. Those off the glass are left out.
    ///
    /// # Errors
    /// [`Error::Unsupported`] in attribute mode, and the [usual ones](Self#errors).
    pub async fn draw_iter(
        &mut self,
        pixels: impl IntoIterator<Item = Pixel<BinaryColor>>,
    ) -> Result<(), Error<B::Error>> {
        let size = self.size();
        let mut link = Link::new(self);
        link.open_to_draw().await?;
        // Neighbours in one byte go out together, and whole bytes by auto write.
        let mut held: Option<(u16, Patch)> = None;
        for Pixel(point, color) in pixels {
            link.turn.spend().await;
            let Some((x, y)) = Area::point(point, size) else {
                continue;
            };
            let mut patch = Patch::pixel(link.layout(), x, color);
            match held {
                Some((held_y, old)) if (held_y, old.column) == (y, patch.column) => {
                    (patch.bits, patch.mask) = (patch.applied_to(old.bits), patch.mask | old.mask);
                }
                Some((held_y, old)) => link.patch(held_y, old).await?,
                None => {}
            }
            held = Some((y, patch));
        }
        if let Some((y, patch)) = held {
            link.patch(y, patch).await?;
        }
        link.close().await
    }

    /// Fills `area` row by row with `colors`, as `DrawTarget::fill_contiguous` does.
    ///
    /// # Errors
    /// As [`draw_iter`](Self::draw_iter).
    pub async fn fill_contiguous(
        &mut self,
        area: &Rectangle,
        colors: impl IntoIterator<Item = BinaryColor>,
    ) -> Result<(), Error<B::Error>> {
        let (area, mut colors) = (Area::new(area, self.size()), colors.into_iter().fuse());
        let mut link = Link::new(self);
        link.open_to_draw().await?;
        let mut whole = WholeBytes::NONE;
        if let Some(mut area) = area {
            for y in area.ys.clone() {
                if area.next_row(&mut colors).is_none() {
                    break;
                }
                let patches = row_patches(link.layout(), &area.xs);
                let painted = patches.map(|patch| patch.painted(&mut colors));
                link.patch_row(&mut whole, y, painted).await?;
            }
        }
        link.put_whole(&mut whole).await?;
        link.close().await
    }

    /// Fills `area` with one colour, as `DrawTarget::fill_solid` does.
    ///
    /// # Errors
    /// As [`draw_iter`](Self::draw_iter).
    pub async fn fill_solid(
        &mut self,
        area: &Rectangle,
        color: BinaryColor,
    ) -> Result<(), Error<B::Error>> {
        let area = Area::new(area, self.size());
        let mut link = Link::new(self);
        link.open_to_draw().await?;
        let mut whole = WholeBytes::NONE;
        if let Some(area) = area {
            for y in area.ys {
                let filled = row_patches(link.layout(), &area.xs).map(|patch| patch.filled(color));
                link.patch_row(&mut whole, y, filled).await?;
            }
        }
        link.put_whole(&mut whole).await?;
        link.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Reads one pixel of the page that is drawn on.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] off the glass, and as [`draw_iter`](Self::draw_iter).
    pub async fn read_pixel(&mut self, point: Point) -> Result<BinaryColor, Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        let (layout, modes) = (self.state.layout, self.state.modes);
        modes.check_graphics()?;
        let unsigned = |value| usize::try_from(value).unwrap_or(usize::MAX);
        Error::check(Argument::X, unsigned(point.x), layout.width - 1)?;
        Error::check(Argument::Y, unsigned(point.y), layout.height - 1)?;
        let (patch, mut byte) = (Patch::pixel(&layout, point.x as u16, BinaryColor::On), [0]);
        self.read_from(
            modes.row_address(&layout, point.y as u16) + u16::from(patch.column),
            &mut byte,
        )
        .await?;
        Ok(BinaryColor::from(byte[0] & patch.mask != 0))
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    pub(super) async fn open_to_draw(&mut self) -> Outcome<B, D> {
        self.modes.check_graphics()?;
        self.open().await
    }
}
