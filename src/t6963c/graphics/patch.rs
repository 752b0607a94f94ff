//! Pixels gathered into the bytes that hold them.

use core::ops::Range;

use embedded_graphics_core::pixelcolor::BinaryColor;

use crate::t6963c::Layout;

/// New values for some of the bits of one byte in a row.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Patch {
    pub(crate) column: u8,
    pub(crate) mask: u8,
    pub(crate) bits: u8,
}

impl Patch {
    pub(crate) fn pixel(layout: &Layout, x: u16, color: BinaryColor) -> Self {
        let (column, before) = layout.split(x);
        Self {
            column,
            mask: 1 << (layout.font as u8 - 1) >> before,
            bits: 0,
        }
        .filled(color)
    }

    pub(crate) fn filled(self, color: BinaryColor) -> Self {
        Self {
            bits: if color.is_on() { self.mask } else { 0 },
            ..self
        }
    }

    /// Takes its bits from the same places in `byte`.
    pub(crate) fn showing(self, byte: u8) -> Self {
        Self {
            bits: byte & self.mask,
            ..self
        }
    }

    /// Takes a colour for each bit, from the left. If they run out, the patch covers fewer bits.
    #[inline] // A call here makes an `Image` take 12% longer on a Cortex-M0.
    pub(crate) fn painted(self, colors: &mut impl Iterator<Item = BinaryColor>) -> Self {
        let (mut bit, mut bits, mut mask) = (self.mask & !(self.mask >> 1), 0, self.mask);
        while bit & mask != 0 {
            match colors.next() {
                Some(BinaryColor::On) => bits |= bit,
                Some(BinaryColor::Off) => {}
                None => mask &= !(bit | (bit - 1)),
            }
            bit >>= 1;
        }
        Self { mask, bits, ..self }
    }

    pub(crate) fn applied_to(self, byte: u8) -> u8 {
        byte & !self.mask | self.bits
    }

    /// Whether it covers every bit of its byte that is on the glass.
    pub(crate) fn is_whole(self, layout: &Layout) -> bool {
        let (last, before) = layout.split(layout.width);
        let hidden = if self.column == last {
            layout.byte_mask() >> before
        } else {
            0
        };
        self.mask | hidden == layout.byte_mask()
    }
}

/// A patch for each byte that holds any of `xs`, which is not empty. Their bits are all off.
pub(crate) fn row_patches(
    layout: &Layout,
    xs: &Range<u16>,
) -> impl DoubleEndedIterator<Item = Patch> + ExactSizeIterator + Clone + use<> {
    let (all, (first, before), (last, through)) = (
        layout.byte_mask(),
        layout.split(xs.start),
        layout.split(xs.end - 1),
    );
    (first..last + 1).map(move |column| {
        let from = if column == first { all >> before } else { all };
        let after = if column == last {
            all >> through >> 1
        } else {
            0
        };
        Patch {
            column,
            mask: from & !after,
            bits: 0,
        }
    })
}

/// The bytes that hold a range of a row's pixels: a patch at each end, and whole bytes between.
pub(super) struct Span {
    /// The pixels of the first byte that are left of the range.
    pub(super) before: u8,
    pub(super) first: Patch,
    /// The same as `first`, if the range ends in that byte.
    pub(super) last: Patch,
}

impl Span {
    pub(super) fn new(layout: &Layout, xs: &Range<u16>) -> Option<Self> {
        let patches = row_patches(layout, xs);
        Some(Self {
            before: layout.split(xs.start).1,
            first: patches.clone().next()?,
            last: patches.clone().next_back()?,
        })
    }
}
