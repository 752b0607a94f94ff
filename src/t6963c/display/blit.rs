//! Copying a [`Bitmap`] straight into the display's RAM.

use embedded_graphics_core::prelude::{OriginDimensions, Point};
use embedded_graphics_core::primitives::Rectangle;

use super::form::{DelayNs, io};
use super::link::Link;
use super::patches::WholeBytes;
use super::{Display, Interface};
use crate::Error;
use crate::t6963c::Bitmap;
use crate::t6963c::graphics::{Area, Blitter, MAX_ROW_BYTES, Path, row_patches};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Copies `bitmap` to the page that is drawn on, with its top left corner at `position`. Its off
    /// pixels are drawn too, unless it is [transparent](Bitmap::transparent), and what falls outside
    /// the glass is cut off.
    ///
    /// It needs no buffer and no reads. A byte that the bitmap shares with its neighbours is written
    /// a pixel at a time, so it is quickest when its left and right edges lie on multiples of the
    /// font's width. A transparent one goes a pixel at a time wherever a byte is not all on.
    ///
    /// # Errors
    /// As [`draw_iter`](Self::draw_iter).
    pub async fn blit(
        &mut self,
        bitmap: &Bitmap<'_>,
        position: Point,
    ) -> Result<(), Error<B::Error>> {
        let layout = self.state.layout;
        let area = Area::new(&Rectangle::new(position, bitmap.size()), self.size());
        let mut link = Link::new(self);
        link.open_to_draw().await?;
        if let Some(area) = area {
            let blitter = Blitter::new(bitmap, position, area, layout.font);
            let (_, before) = layout.split(blitter.area.xs.start);
            let patches = row_patches(&layout, &blitter.area.xs);
            let mut buffer = [0; MAX_ROW_BYTES];
            let row = buffer.get_mut(..patches.len()).unwrap_or_default();
            let mut whole = WholeBytes::NONE;
            for y in blitter.area.ys.clone() {
                blitter.copy(Path::Rightward { y }, before, row);
                let covered = patches.clone().zip(&*row).map(|(patch, &byte)| {
                    let mut patch = patch.showing(byte);
                    if blitter.is_transparent() {
                        patch.mask = patch.bits;
                    }
                    patch
                });
                link.patch_row(&mut whole, y, covered).await?;
            }
            link.put_whole(&mut whole).await?;
        }
        link.close().await
    }
}
