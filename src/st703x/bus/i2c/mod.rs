//! I2C. An acknowledge does not mean ready, so the framing is what paces the chip.

use core::num::NonZeroU8;

use arrayvec::ArrayVec;

use super::{Byte, Register};
use crate::st703x::Config;

/// A module on I2C, made by `Display::new_i2c`.
///
/// The chip cannot be read on I2C, so a call that reads does not compile:
///
/// ```compile_fail,E0277
/// # use dotmatrix_lcd::st703x::{Display, I2cBus};
/// # use embedded_hal::{delay::DelayNs, i2c::I2c};
/// fn read(lcd: &mut Display<I2cBus<impl I2c>, impl DelayNs>) {
///     lcd.read_address();
/// }
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct I2cBus<I> {
    pub(crate) i2c: I,
    /// `None` if the module has no I2C.
    pub(crate) address: Option<NonZeroU8>,
    pub(crate) pace: Pace,
    /// Set during a transfer, so it stays set after a NACK or a dropped future.
    pub(crate) is_cut_off: bool,
}

impl<I> I2cBus<I> {
    pub(crate) const fn new(i2c: I, config: &Config) -> Self {
        Self {
            i2c,
            address: match config.address() {
                Some(address) => NonZeroU8::new(address),
                None => None,
            },
            is_cut_off: false,
            pace: Pace {
                byte_us: config.i2c_byte_us,
                streams: config.i2c_byte_us >= config.execution_us,
            },
        }
    }

    /// Gives back the HAL's bus.
    pub fn release(self) -> I {
        self.i2c
    }
}

/// How much of the chip's time the bus spends by itself.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Pace {
    /// The least that nine clocks take.
    byte_us: u8,
    /// Whether a byte outlasts an instruction, so that many can follow one control byte. If not,
    /// each has a control byte of its own, to take twice as long.
    pub(crate) streams: bool,
}

impl Pace {
    /// The least time between two of the chip's bytes in one transfer.
    fn interval_us(self) -> u32 {
        let bytes = if self.streams { 1 } else { 2 };
        bytes * u32::from(self.byte_us)
    }

    /// What is left of `busy_us` after the next transfer's address, control byte and first byte.
    pub(crate) fn wait_us(self, busy_us: u32) -> u32 {
        busy_us.saturating_sub(3 * u32::from(self.byte_us))
    }
}

/// Enough for eight glyphs at 100 kHz, or a 16x2 screen at 400 kHz, in one transfer.
const CAPACITY: usize = 68;

/// A control byte is `Co RS 0 0 0 0 0 0`. With Co set, exactly one byte follows and then another
/// control byte. With Co clear, the rest of the transfer is for the same register.
const CO: u8 = 0b1000_0000;
const RS: u8 = 0b0100_0000;

/// A transfer with nothing to carry out. Many HALs refuse an empty one, so it is a lone control byte.
///
/// On embassy-rp it joins the transfer that a dropped future left open, and ends it. The chip then
/// takes it for one `@`, or for an address in CGRAM.
pub(crate) const KNOCK: [u8; 1] = [RS];

/// One transfer as it is built. It goes out in one `write`, since some HALs put a repeated start
/// between the operations of a `transaction`.
#[derive(Debug, Default)]
pub struct Frame {
    bytes: ArrayVec<u8, CAPACITY>,
    /// Where the last control byte is. Its Co is clear.
    control: usize,
    /// How long the last byte keeps the chip busy.
    busy_us: u32,
}

impl Frame {
    /// Adds a byte, unless it needs a new transfer. An empty frame takes any byte.
    pub(crate) fn try_push(&mut self, byte: Byte, pace: Pace) -> bool {
        if self.bytes.remaining_capacity() < 2 || self.busy_us > pace.interval_us() {
            return false;
        }
        let control = match byte.register {
            Register::Instruction => 0,
            Register::Data => RS,
        };
        match self.bytes.get_mut(self.control..) {
            Some([last, ..]) if pace.streams && *last == control => {}
            Some([last, _only_byte]) => {
                *last |= CO;
                self.start_run(control);
            }
            // Two bytes share the last control byte, so no other can follow in this transfer.
            Some([_, ..]) => return false,
            Some([]) | None => self.start_run(control),
        }
        self.busy_us = byte.busy_us;
        self.bytes.try_push(byte.value).is_ok()
    }

    /// There is room for `control`.
    fn start_run(&mut self, control: u8) {
        self.control = self.bytes.len();
        self.bytes.try_push(control).ok();
    }

    pub(crate) fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Empties a frame that has been sent, and says how long its last byte keeps the chip busy.
    pub(crate) fn clear(&mut self) -> u32 {
        self.bytes.clear();
        self.control = 0;
        core::mem::take(&mut self.busy_us)
    }
}
