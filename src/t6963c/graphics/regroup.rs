//! From a bitmap's bytes of eight pixels, at any shift, to the chip's bytes of eight or six.
//!
//! The leftmost pixel is in the highest bit, and `shift` is below 8.

/// Fills `row` with eight pixels a byte, from `shift` pixels into `bytes`, which is longer.
pub(super) fn eights(bytes: &[u8], shift: usize, row: &mut [u8]) {
    let [first, rest @ ..] = bytes else {
        return;
    };
    let mut register = usize::from(*first);
    for (byte, &next) in row.iter_mut().zip(rest) {
        register = register << 8 | usize::from(next);
        *byte = (register >> (8 - shift)) as u8;
    }
}

/// Fills `row` with six pixels a byte, from `shift` pixels into `bytes`. Three bytes make four.
pub(super) fn sixes(mut bytes: &[u8], shift: usize, mut row: &mut [u8]) {
    while let [a, b, c, d, ..] = *bytes {
        let pixels = u32::from_be_bytes([a, b, c, d]) << shift;
        let six = |from: u32| (pixels << from >> 26) as u8;
        match row {
            [a, b, c, d, rest @ ..] => {
                [*a, *b, *c, *d] = [six(0), six(6), six(12), six(18)];
                row = rest;
            }
            last => {
                for (index, byte) in (0..).zip(last) {
                    *byte = six(6 * index);
                }
                return;
            }
        }
        bytes = &bytes[3..];
    }
}

/// Copies bytes with their bits in the other order, each XORed with `flip`.
pub(super) fn copy_mirrored(mut from: &[u8], flip: u8, mut to: &mut [u8]) {
    // A Cortex-M0 reverses a word in about the time that it takes for a byte.
    while let ([a, b, c, d, rest @ ..], 4..) = (from, to.len()) {
        let word = u32::from_be_bytes([*a, *b, *c, *d]) ^ u32::from_be_bytes([flip; 4]);
        let (bytes, after) = to.split_at_mut(4);
        [bytes[0], bytes[1], bytes[2], bytes[3]] = word.reverse_bits().to_le_bytes();
        (from, to) = (rest, after);
    }
    for (to, from) in to.iter_mut().zip(from) {
        *to = (from ^ flip).reverse_bits();
    }
}

/// As `bytes.reverse()`, which links a panic at `opt-level = "z"`.
pub(super) fn reverse(mut bytes: &mut [u8]) {
    while let [first, between @ .., last] = bytes {
        core::mem::swap(first, last);
        bytes = between;
    }
}
