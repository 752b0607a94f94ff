//! Icons and the driver's copy of ICON RAM.

use super::usage;
use crate::{Argument, Error};

pub(super) const ADDRESSES: u8 = 16;
const BITS: u8 = 0x1F;

/// One or more segments at one address of ICON RAM. [`icons`](super::icons) names the SB1602B's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Icon {
    pub(super) address: u8,
    pub(super) mask: u8,
}

impl Icon {
    /// `address` is 0 to 15 and `mask` has five bits. The call that uses the icon checks both.
    #[must_use]
    pub const fn new(address: u8, mask: u8) -> Self {
        Self { address, mask }
    }

    pub(super) fn check<E>(self) -> Result<(), Error<E>> {
        Error::check(
            Argument::IconAddress,
            self.address.into(),
            (ADDRESSES - 1).into(),
        )?;
        Error::check(Argument::IconMask, self.mask.into(), BITS.into())
    }
}

/// ICON RAM's 80 bits. A write-only bus cannot read an icon's neighbours, so the driver keeps them.
///
/// Each word holds one bit of every address, bit 4 first, which takes 10 bytes and not 16.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct IconRam([u16; 5]);

impl IconRam {
    pub(super) const EMPTY: Self = Self([0; 5]);

    pub(super) fn get(&self, address: u8) -> u8 {
        let bits = self.0.iter().fold(0, |byte, plane| {
            byte << 1 | (u32::from(*plane) >> address) as u8 & 1
        });
        usage::mode(bits, 0)
    }

    pub(super) fn with(mut self, icon: Icon, shown: bool) -> Self {
        usage::note_modes();
        for (bit, plane) in self.0.iter_mut().rev().enumerate() {
            if icon.mask >> bit & 1 != 0 {
                *plane = *plane & !(1 << icon.address) | u16::from(shown) << icon.address;
            }
        }
        self
    }
}
