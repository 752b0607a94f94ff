//! Keeping a [`FrameBuffer`] on the glass, from a main loop that cannot wait.

use super::flush::next_changes;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::poll::progress;
use super::{Display, Interface};
use crate::Error;
use crate::fingerprint::Fingerprint;
use crate::t6963c::FrameBuffer;
use crate::t6963c::state::Place;

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Keeps `frame` on the page that is drawn on. It is [`poll_text`](Self::poll_text) for pixels,
    /// with the same promises, and a loop may call both.
    ///
    /// A whole new frame takes about 70 calls on a 240x128 panel. To hide that, draw on a page that
    /// does not show, and [`flip`](Self::flip) once this gives `Ok`.
    ///
    /// # Errors
    /// `WouldBlock` until the page holds `frame`, as far as the driver can know. [`Error::Bus`] and
    /// [`Error::Timeout`] tell of an attempt that failed, and need no handling.
    /// [`Error::BufferSize`] if `frame` was made for another panel or font, and
    /// [`Error::Unsupported`] in attribute mode.
    pub async fn poll<const N: usize>(
        &mut self,
        frame: &mut FrameBuffer<N>,
        now_ms: u32,
    ) -> nb::Result<(), Error<B::Error>> {
        if !frame.fits(&self.state.layout) {
            return Err(Error::BufferSize.into());
        }
        self.state.modes.check_graphics()?;
        let mut link = Link::open_to_poll(self, now_ms).await?;
        progress(link.poll_frame(frame, now_ms).await)
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    async fn poll_frame<const N: usize>(
        &mut self,
        frame: &mut FrameBuffer<N>,
        now_ms: u32,
    ) -> Outcome<B, D, bool> {
        let (page, row_bytes) = (self.modes.draw_page, self.layout().row_bytes());
        frame
            .record
            .adopt(*self.lcd.state.picture(page), row_bytes.into());
        *self.lcd.state.picture(page) = frame.record.page.fingerprint;

        self.lcd.state.refresh.frame.is_polled = true;
        self.begin_refresh(now_ms, frame.record.is_drawn).await?;
        self.refresh_pixels(frame).await?;
        self.end_refresh().await?;

        let mut fingerprint = frame.record.page.fingerprint;
        if frame.record.is_drawn {
            // Both fingerprints are unknown while the record runs ahead of the glass.
            frame.record.page.fingerprint = Fingerprint::UNKNOWN;
            *self.lcd.state.picture(page) = Fingerprint::UNKNOWN;
            self.send_changes(frame, &mut fingerprint).await?;
        }
        self.close().await?;
        frame.record.page.fingerprint = fingerprint;
        *self.lcd.state.picture(page) = fingerprint;
        frame.record.is_drawn = self.budget.is_exceeded();
        Ok(!self.budget.is_exceeded())
    }

    /// Goes once round the frame from where the last call stopped, so that no row starves.
    async fn send_changes<const N: usize>(
        &mut self,
        frame: &mut FrameBuffer<N>,
        fingerprint: &mut Fingerprint,
    ) -> Outcome<B, D> {
        let (layout, record) = (*self.layout(), &mut frame.record);
        let (row_bytes, first) = (usize::from(layout.row_bytes()), record.next_to_poll);
        let mut first_column = usize::from(first.column);
        for row in (first.row..layout.height).chain(0..first.row + 1) {
            self.turn.spend().await;
            let start = usize::from(row) * row_bytes;
            let (Some(pixels), Some(sent)) = (
                frame.pixels.get(start..start + row_bytes),
                record.sent.get_mut(start..start + row_bytes),
            ) else {
                break;
            };
            let (stale, mut column) = (
                record.page.is_stale(row),
                core::mem::take(&mut first_column),
            );
            if pixels != sent {
                record.other.set_stale(row, true);
            } else if !stale {
                continue;
            }
            let address = self.modes.row_address(&layout, row);
            while let Some(run) = next_changes(pixels, sent, stale, column) {
                if !self.budget.take_step() {
                    let column = column as u8;
                    record.next_to_poll = Place {
                        row,
                        column,
                        ..first
                    };
                    return Ok(());
                }
                if !self.should_bridge(run.start - column, address + run.start as u16) {
                    column = run.start;
                }
                let end = run.end.min(column + usize::from(self.budget.step_bytes()));
                for (&new, old) in pixels.iter().zip(sent.iter_mut()).take(end).skip(column) {
                    self.put(address + column as u16, new).await?;
                    fingerprint.record(((start + column) as u32) << 8 | u32::from(new));
                    (*old, column) = (new, column + 1);
                }
            }
            record.page.set_stale(row, false);
        }
        Ok(())
    }

    /// Sends again the pages that the frame has a record of. The stages blank those that are blank,
    /// and any other is put in doubt, so that its own buffer's next flush sends it all.
    async fn refresh_pixels<const N: usize>(&mut self, frame: &FrameBuffer<N>) -> Outcome<B, D> {
        let (layout, record) = (*self.layout(), &frame.record);
        while let Some(place) = self.lcd.state.refresh.frame.next {
            let glass = self.lcd.state.picture(place.layer);
            self.lcd.state.refresh.frame.next = match record.page_of(*glass) {
                _ if place.layer >= layout.pages() => None,
                _ if *glass == Fingerprint::BLANK => Some(place.next_layer()),
                None => {
                    *glass = Fingerprint::UNKNOWN;
                    Some(place.next_layer())
                }
                Some(_) if !self.budget.take_step() => break,
                Some(page) => {
                    let (columns, column) = (layout.row_bytes(), place.column);
                    let end = columns.min(column + self.budget.step_bytes());
                    let start = usize::from(place.row) * usize::from(columns);
                    let bytes = record
                        .sent
                        .get(start + usize::from(column)..start + usize::from(end));
                    if let (Some(bytes), false) = (bytes, page.is_stale(place.row)) {
                        let row = layout.row_address(layout.first_line_of(place.layer), place.row);
                        self.put_all(row + u16::from(column), bytes).await?;
                    }
                    Some(place.after(end, (columns, layout.height)))
                }
            };
        }
        Ok(())
    }
}
