//! What a band knows about the page that it last drew, in far less room than a copy.

use crate::fingerprint::Fingerprint;

/// With these, all that a band holds besides its pixels stays within 320 bytes.
const WORDS: usize = 128;

/// A digest of each stripe: a few rows of the glass, all in one band.
#[derive(Clone, Debug)]
pub(crate) struct Digests {
    /// Of the page that the digests describe.
    pub(crate) fingerprint: Fingerprint,
    /// The rows of a stripe. The last in a band may have fewer.
    pub(crate) stripe_rows: u16,
    /// A digest has two words, or one if there are too many bands for that.
    words_each: u8,
    words: [u16; WORDS],
}

impl Digests {
    /// With stripes as thin as there is room for.
    pub(super) const fn new(height: u16, band_rows: u16) -> Self {
        let bands = height.div_ceil(band_rows);
        let (stripe_rows, words_each) = match WORDS as u16 / 2 / bands {
            0 => (band_rows, 1),
            stripes_in_a_band => (band_rows.div_ceil(stripes_in_a_band), 2),
        };
        Self {
            fingerprint: Fingerprint::UNKNOWN,
            stripe_rows,
            words_each,
            words: [0; WORDS],
        }
    }

    /// Notes that a stripe, counted from the top of the glass, now holds `bytes`. It says whether
    /// it held the same before, which it cannot for one that has no room for a digest.
    pub(crate) fn replace(&mut self, stripe: usize, bytes: &[u8]) -> bool {
        let length = usize::from(self.words_each);
        let Some(words) = self.words.get_mut(stripe * length..(stripe + 1) * length) else {
            return false;
        };
        let mut is_same = true;
        for (old, new) in words.iter_mut().zip(digest(bytes)) {
            is_same &= core::mem::replace(old, new) == new;
        }
        is_same
    }
}

/// A CRC and a hash.
///
/// In up to 4,093 bytes the CRC never misses a change of up to three bits, or one that lies within
/// 16 bits. The hash misses other changes than the CRC does, since it is not linear.
fn digest(bytes: &[u8]) -> [u16; 2] {
    let (mut crc, mut hash) = (0_u16, 0_u32);
    for &byte in bytes {
        // CCITT's x^16 + x^12 + x^5 + 1, a byte at a time.
        let high = (crc >> 8) ^ u16::from(byte);
        let quotient = high ^ (high >> 4);
        crc = (crc << 8) ^ (quotient << 12) ^ (quotient << 5) ^ quotient;
        // The multiplier is the fractional part of the golden ratio.
        hash = (hash.rotate_left(15) ^ u32::from(byte)).wrapping_mul(0x9E37_79B9);
    }
    [crc, (hash >> 16) as u16]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_crc_has_xmodems_check_value() {
        assert_eq!(digest(b"123456789")[0], 0x31C3);
    }

    #[test]
    fn the_hash_catches_changes_that_the_crc_misses() {
        let mut rng = fastrand::Rng::with_seed(1);
        let misses = (0..200_000).filter(|_| {
            let before: [u8; 60] = core::array::from_fn(|_| rng.u8(..) & rng.u8(..));
            let mut after = before;
            // The CRC's own polynomial, at any shift.
            let change = (0x1_1021_u32 << rng.u8(..8)).to_be_bytes();
            for (byte, flip) in after[rng.usize(..57)..].iter_mut().zip(change) {
                *byte ^= flip;
            }
            assert_eq!(digest(&before)[0], digest(&after)[0]);
            digest(&before) == digest(&after)
        });
        // One in 65,536 is three.
        assert!(misses.count() <= 10);
    }

    #[test]
    fn every_stripe_has_a_digest_unless_there_are_over_128_bands() {
        for height in 8..=256_u16 {
            for band_rows in 1..=height {
                let digests = Digests::new(height, band_rows);
                let bands = height.div_ceil(band_rows);
                let stripes = bands * band_rows.div_ceil(digests.stripe_rows);
                assert!(bands > 128 || stripes * u16::from(digests.words_each) <= 128);
                assert_eq!(digests.words_each == 2, bands <= 64);
            }
        }
    }
}
