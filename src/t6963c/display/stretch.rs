//! Gathering a buffer's changes, so that the bus gets each run in one piece.

use super::Interface;
use super::bridge::longest_bridge;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::fingerprint::Fingerprint;

/// Bytes that lie side by side, both in a buffer and in the display's RAM.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    /// Of the first byte, in the buffer.
    pub(super) index: usize,
    /// Of the first byte, in the RAM.
    pub(super) address: u16,
    pub(super) length: usize,
}

impl Stretch {
    pub(super) const EMPTY: Self = Self {
        index: 0,
        address: 0,
        length: 0,
    };

    /// Grows through `next` if that is cheaper than two runs. Otherwise it becomes `next`, and
    /// gives what it was, which is ready to be sent.
    pub(super) fn join(&mut self, next: Self) -> Option<Self> {
        let distance = next.index.wrapping_sub(self.index);
        let is_near = distance.wrapping_sub(self.length) <= longest_bridge(self.length > 1);
        // The halves of dual-scan glass touch in the buffer, and not in the RAM.
        let is_in_step = next.address == self.address.wrapping_add(distance as u16);
        if self.length > 0 && is_near && is_in_step {
            self.length = distance + next.length;
            return None;
        }
        Some(core::mem::replace(self, next))
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Sends a stretch of `buffer`, and adds it to the page's `fingerprint`.
    pub(super) async fn put_stretch(
        &mut self,
        buffer: &[u8],
        stretch: Stretch,
        fingerprint: &mut Fingerprint,
    ) -> Outcome<B, D> {
        let Some(values @ [_, ..]) = buffer.get(stretch.index..stretch.index + stretch.length)
        else {
            return Ok(());
        };
        self.put_all(stretch.address, values).await?;
        // The chip is busy with the last byte meanwhile.
        fingerprint.record_run(stretch.address, values);
        Ok(())
    }
}
