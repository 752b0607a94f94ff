//! Writing pixels with no copy of the page: whole bytes by auto write, and the rest bit by bit.

use arrayvec::ArrayVec;

use super::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::fingerprint::Fingerprint;
use crate::t6963c::chip::Instruction;
use crate::t6963c::graphics::{MAX_ROW_BYTES, Patch};

/// Bytes for consecutive addresses, which wait so that the bus gets them in one piece.
pub(super) struct WholeBytes {
    address: u16,
    values: ArrayVec<u8, MAX_ROW_BYTES>,
}

impl WholeBytes {
    pub(super) const NONE: Self = Self {
        address: 0,
        values: ArrayVec::new_const(),
    };

    /// Takes `value` if it comes next and there is room.
    fn try_add(&mut self, address: u16, value: u8) -> bool {
        if self.values.is_empty() {
            self.address = address;
        }
        address.wrapping_sub(self.address) == self.values.len() as u16
            && self.values.try_push(value).is_ok()
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Part of a byte goes by bit set and reset, which spares its neighbours and needs no read.
    pub(super) async fn patch(&mut self, y: u16, patch: Patch) -> Outcome<B, D> {
        let address = self.row_to_change(y) + u16::from(patch.column);
        if patch.is_whole(self.layout()) {
            return self.put(address, patch.bits).await;
        }
        for bit in (0..8).filter(|bit| patch.mask >> bit & 1 != 0) {
            self.seek(address).await?;
            self.execute(Instruction::Bit {
                set: patch.bits >> bit & 1 != 0,
                bit,
            })
            .await?;
        }
        Ok(())
    }

    /// [`patch`](Self::patch) for each of `patches`, but whole bytes may wait in `whole` for
    /// [`put_whole`](Self::put_whole).
    pub(super) async fn patch_row(
        &mut self,
        whole: &mut WholeBytes,
        y: u16,
        patches: impl Iterator<Item = Patch>,
    ) -> Outcome<B, D> {
        let row = self.row_to_change(y);
        for patch in patches {
            if !patch.is_whole(self.layout()) {
                self.put_whole(whole).await?;
                self.patch(y, patch).await?;
                continue;
            }
            while !whole.try_add(row + u16::from(patch.column), patch.bits) {
                self.put_whole(whole).await?;
            }
        }
        Ok(())
    }

    /// Sends the bytes that wait.
    pub(super) async fn put_whole(&mut self, whole: &mut WholeBytes) -> Outcome<B, D> {
        self.put_all(whole.address, &whole.values).await?;
        whole.values.clear();
        Ok(())
    }

    /// The address of a row of the page that is about to change.
    fn row_to_change(&mut self, y: u16) -> u16 {
        *self.lcd.state.picture(self.modes.draw_page) = Fingerprint::UNKNOWN;
        self.modes.row_address(self.layout(), y)
    }
}
