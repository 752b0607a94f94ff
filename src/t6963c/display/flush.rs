//! Sending a [`FrameBuffer`], and reading one back.

use core::ops::Range;

use super::bridge::longest_bridge;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::stretch::Stretch;
use super::{Display, Interface, ReadInterface};
use crate::Error;
use crate::fingerprint::Fingerprint;
use crate::t6963c::FrameBuffer;
use crate::t6963c::state::Budget;

/// The first run in which `pixels` differs from what was sent, from index `from` on, with the gaps
/// that are cheaper to send than to skip. `pixels` ends with a row, and all of a `stale` one differs.
pub(super) fn next_changes(
    pixels: &[u8],
    sent: &[u8],
    stale: bool,
    from: usize,
) -> Option<Range<usize>> {
    match from..pixels.len() {
        rest if rest.is_empty() => None,
        rest if stale => Some(rest),
        _ => first_difference(pixels, sent, from),
    }
}

#[inline(never)] // Among a flush's other variables, its loops take twice as long on a Cortex-M0.
fn first_difference(pixels: &[u8], sent: &[u8], from: usize) -> Option<Range<usize>> {
    let sent = sent.get(..pixels.len())?;
    let differs = |&index: &usize| pixels.get(index) != sent.get(index);
    let start = (from..pixels.len()).find(differs)?;
    let (mut last, mut gap) = (start, longest_bridge(false));
    // Where much has changed, looking from the far end compares only one byte in five.
    while let Some(next) = (last + 1..pixels.len().min(last + gap + 2)).rfind(differs) {
        (last, gap) = (next, longest_bridge(true));
    }
    Some(start..last + 1)
}

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Makes the page that is drawn on hold `frame`, sending only the bytes that differ.
    ///
    /// After direct drawing, another frame buffer or a fault, the whole frame is sent once. A frame
    /// that takes turns between two pages sends the rows that changed since that page's last turn.
    ///
    /// # Errors
    /// [`Error::BufferSize`] if `frame` was made for another panel or font,
    /// [`Error::Unsupported`] in attribute mode, and the [usual ones](Self#errors).
    pub async fn flush<const N: usize>(
        &mut self,
        frame: &mut FrameBuffer<N>,
    ) -> Result<(), Error<B::Error>> {
        self.flush_some(frame, Budget::UNLIMITED).await.map(drop)
    }

    /// Sends the rows that `budget` allows, and says whether that was all.
    pub(crate) async fn flush_some<const N: usize>(
        &mut self,
        frame: &mut FrameBuffer<N>,
        mut budget: Budget,
    ) -> Outcome<B, D, bool> {
        let (layout, page) = (self.state.layout, self.state.modes.draw_page);
        if !frame.fits(&layout) {
            return Err(Error::BufferSize);
        }
        let mut link = Link::new(self);
        link.open_to_draw().await?;
        link.lcd.state.pointer = None;

        // Both fingerprints are unknown while the record runs ahead of the glass.
        let row_bytes = usize::from(layout.row_bytes());
        frame.record.adopt(
            core::mem::replace(link.lcd.state.picture(page), Fingerprint::UNKNOWN),
            row_bytes,
        );
        let mut fingerprint =
            core::mem::replace(&mut frame.record.page.fingerprint, Fingerprint::UNKNOWN);

        let first = match budget.is_unlimited() {
            true => 0,
            false => frame.record.next_row,
        };
        let mut waiting = Stretch::EMPTY;
        for y in (first..layout.height).chain(0..first) {
            link.turn.spend().await;
            let start = usize::from(y) * row_bytes;
            let (stale, row) = (frame.record.page.is_stale(y), start..start + row_bytes);
            if frame.pixels.get(row.clone()) != frame.record.sent.get(row.clone()) {
                frame.record.other.set_stale(y, true);
            } else if !stale {
                continue;
            }
            if !budget.take_step() {
                frame.record.next_row = y;
                break;
            }

            let row_address = link.modes.row_address(&layout, y);
            let (pixels, mut index) = (frame.pixels.get(..row.end).unwrap_or_default(), start);
            while let Some(run) = next_changes(pixels, &frame.record.sent, stale, index) {
                index = run.end;
                let changed = Stretch {
                    index: run.start,
                    address: row_address + (run.start - start) as u16,
                    length: run.len(),
                };
                if let Some(whole) = waiting.join(changed) {
                    link.put_stretch(&frame.pixels, whole, &mut fingerprint)
                        .await?;
                    // The next run lies elsewhere, and the search for its end can go on while the
                    // chip is busy with this.
                    link.end_run().await?;
                }
            }
            frame.record.page.set_stale(y, false);
            if !budget.is_unlimited() {
                frame.record.note_sent(&frame.pixels, row);
            }
        }
        link.put_stretch(&frame.pixels, waiting, &mut fingerprint)
            .await?;
        if budget.is_unlimited() {
            // One copy of it all is quicker than one for each row.
            frame.record.sent = frame.pixels;
        }
        link.close().await?;
        frame.record.page.fingerprint = fingerprint;
        *self.state.picture(page) = fingerprint;
        Ok(!budget.is_exceeded())
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Reads the whole page that is drawn on into `frame`.
    ///
    /// # Errors
    /// As [`flush`](Self::flush).
    pub async fn read_frame<const N: usize>(
        &mut self,
        frame: &mut FrameBuffer<N>,
    ) -> Result<(), Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        let layout = self.state.layout;
        if !frame.fits(&layout) {
            return Err(Error::BufferSize);
        }
        let mut link = Link::new(self);
        link.open_to_draw().await?;
        frame.record.is_drawn = true;
        let start = link.modes.row_address(&layout, 0);
        let half_bytes = (N >> u8::from(layout.dual_scan)).max(1);
        for (half, bytes) in layout.halves().zip(frame.pixels.chunks_mut(half_bytes)) {
            link.read(half + start, bytes).await?;
        }
        link.close().await
    }
}
