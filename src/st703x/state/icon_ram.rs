//! The driver's copy of ICON RAM. A write-only bus cannot read an icon's neighbours.

use crate::st703x::Icon;

/// Whether the icons show, and whether the chip holds the driver's copy of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum IconMode {
    /// ICON RAM may hold anything.
    Off,
    On,
    /// On, with whatever the run before a `resume` left there.
    Inherited,
}

/// Five segments at each of 16 addresses.
///
/// Word `n` holds segment `n` of every address, which takes 10 bytes and not 16.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct IconRam([u16; 5]);

impl IconRam {
    pub(crate) const EMPTY: Self = Self([0; 5]);

    /// The byte that the chip holds at `address`.
    pub(crate) fn get(&self, address: u8) -> u8 {
        let mut byte = 0;
        for (segment, word) in self.0.iter().enumerate() {
            byte |= u8::from(word >> address & 1 != 0) << segment;
        }
        byte
    }

    pub(crate) fn with(mut self, icon: Icon, shown: bool) -> Self {
        for (segment, word) in self.0.iter_mut().enumerate() {
            if icon.mask >> segment & 1 != 0 {
                *word &= !(1 << icon.address);
                *word |= u16::from(shown) << icon.address;
            }
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_icon_changes_only_its_own_segments() {
        for address in 0..Icon::ADDRESSES {
            let ram = IconRam::EMPTY
                .with(Icon::new(address, 0b1_0111), true)
                .with(Icon::new(address, 0b0_1010), false);
            for other in 0..Icon::ADDRESSES {
                assert_eq!(ram.get(other), if other == address { 0b1_0101 } else { 0 });
            }
        }
    }
}
