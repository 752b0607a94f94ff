//! How a buffer knows that the glass still shows what it last sent.

/// A 64-bit digest of the writes that made the picture on the glass.
///
/// A display has no room for a copy of its picture, so each buffer keeps the copy. Display and
/// buffer both hold the digest of the writes that the copy records, and the copy is trusted only
/// while the two agree. Any other write sets the display's to [`UNKNOWN`](Self::UNKNOWN). This
/// needs no identities or global counter, so any number of buffers can share any number of displays.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Fingerprint(u32, u32);

impl Fingerprint {
    /// The glass has changed in a way that no buffer has recorded. It matches nothing.
    pub(crate) const UNKNOWN: Self = Self(0, 0);
    /// The start of a record: no claim about the glass yet.
    pub(crate) const START: Self = Self(1, 0);
    /// The start of a record on glass that has just been cleared.
    pub(crate) const BLANK: Self = Self(2, 0);
    /// The glass shows what the run before a `resume` left, which is probably what comes next.
    pub(crate) const INHERITED: Self = Self(3, 0);

    /// Whether a copy with this fingerprint describes glass with the other.
    pub(crate) fn matches(self, glass: Self) -> bool {
        self == glass && self != Self::UNKNOWN
    }

    /// What a record starts from on glass with this fingerprint.
    pub(crate) fn first_of_record(self) -> Self {
        match self {
            Self::BLANK => self,
            _ => Self::START,
        }
    }

    /// Adds that the RAM from `address` on now holds `bytes`.
    #[cfg(feature = "graphics")]
    pub(crate) fn record_run(&mut self, address: u16, mut bytes: &[u8]) {
        let mut fingerprint = *self;
        fingerprint.record((u32::from(address) << 16) | bytes.len() as u32);
        while let [a, b, c, d, rest @ ..] = bytes {
            fingerprint.record(u32::from_le_bytes([*a, *b, *c, *d]));
            bytes = rest;
        }
        for &byte in bytes {
            fingerprint.record(byte.into());
        }
        *self = fingerprint;
    }

    /// Adds one write, given as a word that holds its address and its value.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(crate) fn record(&mut self, write: u32) {
        // Each step can be undone, so two records that differ stay different under the same
        // writes. The multipliers are odd: the fractional parts of the golden ratio and of √3.
        let low = (self.0 ^ write).wrapping_mul(0x9E37_79B9).rotate_left(15);
        let high = (self.1 ^ low).wrapping_add(1).wrapping_mul(0xBB67_AE85);
        *self = Self(low.wrapping_add(high), high.rotate_left(13));
    }
}
