//! I2C framing. An acknowledge does not mean ready, so the framing is what paces the chip.

use arrayvec::ArrayVec;

use super::Byte;

/// A module on I2C, made by `Display::new_i2c`.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct I2cBus<I> {
    pub(in crate::st703x) i2c: I,
    pub(in crate::st703x) pace: I2cPace,
}

impl<I> I2cBus<I> {
    /// Gives back the HAL's bus.
    pub fn release(self) -> I {
        self.i2c
    }
}

/// The address, and how much of the chip's time the bus spends by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(in crate::st703x) struct I2cPace {
    /// 0 if the module has no I2C.
    pub(in crate::st703x) address: u8,
    /// Whether a byte outlasts an instruction. If not, each has a control byte, to take twice as long.
    pub(in crate::st703x) streams: bool,
    /// Nine clocks, rounded down.
    byte_us: u16,
}

impl I2cPace {
    pub(in crate::st703x) const fn new(address: Option<u8>, hz: u32, execution_us: u8) -> Self {
        // Below 1 kHz a byte outlasts even a clear, so the exact time no longer matters.
        let byte_us = (9_000_000 / if hz < 1000 { 1000 } else { hz }) as u16;
        Self {
            address: match address {
                Some(address) => address,
                None => 0,
            },
            streams: byte_us >= execution_us as u16,
            byte_us,
        }
    }

    /// Whether the next byte of the same transfer would come too soon.
    fn outruns(&self, busy_us: u32) -> bool {
        busy_us > u32::from(self.byte_us) << u8::from(!self.streams)
    }

    /// What is left of `busy_us` after the next transfer's address, control byte and first byte.
    pub(in crate::st703x) fn wait_us(&self, busy_us: u32) -> u32 {
        busy_us.saturating_sub(3 * u32::from(self.byte_us))
    }
}

/// Enough for eight glyphs at 300 kHz, or a 16x2 screen at 400 kHz, in one transfer.
const CAPACITY: usize = 68;
/// The Co bit: exactly one byte follows, and then another control byte.
const CONTINUE: u8 = 0x80;

/// One transfer as it is built. It goes out in one `write`, since some HALs put a repeated start
/// between the operations of a `transaction`.
#[derive(Debug, Default)]
#[repr(C)]
pub struct I2cFrame {
    /// How long the last byte keeps the chip busy.
    pub(in crate::st703x) busy_us: u32,
    /// The index of the last control byte, unless the frame is empty.
    control: usize,
    /// Unlike an array, it costs nothing to make.
    pub(in crate::st703x) bytes: ArrayVec<u8, CAPACITY>,
}

impl I2cFrame {
    /// Adds a byte if it can join this transfer, as the first always can. Once two bytes share a
    /// control byte, RS is fixed.
    #[inline(never)]
    pub(in crate::st703x) fn push(&mut self, byte: &Byte, pace: &I2cPace) -> bool {
        let length = self.bytes.len();
        if length > CAPACITY - 2 || pace.outruns(self.busy_us) {
            return false;
        }
        match self.bytes.get_mut(self.control) {
            Some(control) if pace.streams && *control == byte.register as u8 => {}
            Some(_) if length - self.control > 2 => return false,
            last => {
                if let Some(control) = last {
                    *control |= CONTINUE;
                }
                self.control = length;
                self.bytes.try_push(byte.register as u8).ok();
            }
        }
        self.busy_us = byte.busy_us;
        self.bytes.try_push(byte.value).is_ok()
    }
}
