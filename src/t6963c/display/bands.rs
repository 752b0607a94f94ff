//! Drawing a picture band by band.

use core::convert::Infallible;
use core::ops::Range;

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::stretch::Stretch;
use super::{Display, Interface};
use crate::Error;
use crate::fingerprint::Fingerprint;
use crate::t6963c::Band;

/// What is known of a page before a band goes down it.
#[derive(Clone, Copy)]
enum Known {
    Blank,
    /// The band's digests describe it.
    Digests,
    Nothing,
}

/// How far a band has come.
struct Pass {
    known: Known,
    /// Of the page, with the rows that have been sent.
    fingerprint: Fingerprint,
    /// The next row of the glass.
    y: u16,
    /// The next stripe.
    stripe: usize,
}

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Makes the page that is drawn on hold what `draw` draws, with no more RAM than a [`Band`].
    ///
    /// `draw` is called once for each band from the top of the glass, and finds it blank. It must
    /// draw the same picture each time, so take your readings first. Only the stripes that changed
    /// are sent; after direct drawing, another buffer, another page or a fault, all are sent once.
    ///
    /// In async code, other tasks run between the bands.
    ///
    /// # Errors
    /// [`Error::BufferSize`] if `band` was made for another panel or font,
    /// [`Error::Unsupported`] in attribute mode, and the [usual ones](Self#errors).
    pub async fn draw_bands<const N: usize>(
        &mut self,
        band: &mut Band<N>,
        mut draw: impl FnMut(&mut Band<N>) -> Result<(), Infallible>,
    ) -> Result<(), Error<B::Error>> {
        let (layout, page) = (self.state.layout, self.state.modes.draw_page);
        if !band.fits(&layout) {
            return Err(Error::BufferSize);
        }
        let mut link = Link::new(self);
        link.open_to_draw().await?;

        // Both fingerprints are unknown while the digests run ahead of the glass.
        let glass = core::mem::replace(link.lcd.state.picture(page), Fingerprint::UNKNOWN);
        let own = core::mem::replace(&mut band.digests.fingerprint, Fingerprint::UNKNOWN);
        let (known, fingerprint) = match glass {
            Fingerprint::BLANK => (Known::Blank, glass),
            _ if own.matches(glass) => (Known::Digests, glass),
            _ => (Known::Nothing, Fingerprint::START),
        };
        let mut pass = Pass {
            known,
            fingerprint,
            y: 0,
            stripe: 0,
        };
        while pass.y < layout.height {
            let rows = band.draw_at(pass.y, &mut draw);
            link.turn.end().await;
            link.send_band(band, rows, &mut pass).await?;
        }
        link.close().await?;
        band.digests.fingerprint = pass.fingerprint;
        *self.state.picture(page) = pass.fingerprint;
        Ok(())
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Sends the stripes that differ from the glass, among the first `rows` of `band`.
    async fn send_band<const N: usize>(
        &mut self,
        band: &mut Band<N>,
        rows: u16,
        pass: &mut Pass,
    ) -> Outcome<B, D> {
        let layout = *self.layout();
        let length = usize::from(layout.row_bytes());
        let (top, bottom) = (pass.y, pass.y + rows);
        let index = |y: u16| usize::from(y - top) * length;
        let bytes =
            |ys: Range<u16>| (band.pixels.get(index(ys.start)..index(ys.end))).unwrap_or_default();

        let mut waiting = Stretch::EMPTY;
        while pass.y < bottom {
            let ys = pass.y..bottom.min(pass.y + band.digests.stripe_rows);
            let has_same_digest = band.digests.replace(pass.stripe, bytes(ys.clone()));
            (pass.y, pass.stripe) = (ys.end, pass.stripe + 1);
            let is_on_glass = match pass.known {
                Known::Blank => bytes(ys.clone()).iter().all(|&byte| byte == 0),
                Known::Digests => has_same_digest,
                Known::Nothing => false,
            };
            if is_on_glass {
                continue;
            }
            for y in ys {
                let row = Stretch {
                    index: index(y),
                    address: self.modes.row_address(&layout, y),
                    length,
                };
                if let Some(whole) = waiting.join(row) {
                    self.put_stretch(&band.pixels, whole, &mut pass.fingerprint)
                        .await?;
                }
            }
        }
        self.put_stretch(&band.pixels, waiting, &mut pass.fingerprint)
            .await
    }
}
