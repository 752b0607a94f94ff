//! Where an icon is in ICON RAM.

use super::DOTS;
use crate::{Argument, Error};

/// One or more segments at one address of ICON RAM. [`icons`](crate::st703x::icons) names the
/// SB1602B's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Icon {
    pub(crate) address: u8,
    pub(crate) mask: u8,
}

impl Icon {
    /// The size of ICON RAM.
    pub(crate) const ADDRESSES: u8 = 16;

    /// `address` is 0 to 15 and `mask` has five bits. The call that uses the icon checks both.
    #[must_use]
    pub const fn new(address: u8, mask: u8) -> Self {
        Self { address, mask }
    }

    pub(crate) fn check<E>(self) -> Result<(), Error<E>> {
        let last_address = Self::ADDRESSES - 1;
        Error::check(
            Argument::IconAddress,
            self.address.into(),
            last_address.into(),
        )?;
        Error::check(Argument::IconMask, self.mask.into(), DOTS.into())
    }
}
