//! The RAM beside the chip.

use alloc::vec::Vec;

use super::GraphicGlass;
use crate::sim::bench::Noise;

/// Where the lower half of dual-scan glass has its RAM.
pub(super) const LOWER_HALF: u16 = 0x8000;

#[derive(Debug)]
pub(super) struct Ram {
    bytes: Vec<u8>,
    /// Which bytes are not junk.
    written: Vec<bool>,
    dual_scan: bool,
}

impl Ram {
    pub(super) fn new(glass: &GraphicGlass) -> Self {
        let size = glass.ram_bytes.min(0x1_0000) as usize;
        Self {
            bytes: alloc::vec![0; size],
            written: alloc::vec![false; size],
            dual_scan: glass.dual_scan,
        }
    }

    pub(super) fn scramble(&mut self, noise: &mut Noise) {
        noise.fill(&mut self.bytes);
        self.written.fill(false);
    }

    /// The byte that an address reaches, since the high address lines go nowhere.
    pub(super) fn index(&self, address: u16) -> usize {
        if !self.dual_scan {
            return usize::from(address) % self.bytes.len();
        }
        let half = self.bytes.len() / 2;
        usize::from(address % LOWER_HALF) % half + usize::from(address / LOWER_HALF) * half
    }

    pub(super) fn get(&self, address: u16) -> u8 {
        self.bytes[self.index(address)]
    }

    pub(super) fn set(&mut self, address: u16, value: u8) {
        let index = self.index(address);
        (self.bytes[index], self.written[index]) = (value, true);
    }

    pub(super) fn is_written(&self, address: u16) -> bool {
        self.written[self.index(address)]
    }
}
