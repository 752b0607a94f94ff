//! A whole port, which is faster than single pins.

use core::convert::Infallible;

use dotmatrix_lcd::port::{OutputPort, Port};
use rp2040_hal::gpio::{DynPinId, FunctionSioOutput, Pin, PullDown};
use rp2040_hal::{Sio, pac};

/// GP0 to GP7, changed all at once. It holds the pins so that nothing else can use them.
pub struct LowByte {
    _pins: [Pin<DynPinId, FunctionSioOutput, PullDown>; 8],
}

impl LowByte {
    /// Takes GP0 to GP7.
    pub fn new(pins: [Pin<DynPinId, FunctionSioOutput, PullDown>; 8]) -> Self {
        Self { _pins: pins }
    }
}

fn sio() -> &'static pac::sio::RegisterBlock {
    // SAFETY: only the set and clear registers are written, and only the bits of our own pins.
    unsafe { &*pac::SIO::ptr() }
}

impl OutputPort for LowByte {
    type Error = Infallible;

    fn write(&mut self, value: u8) -> Result<(), Infallible> {
        // SAFETY: as in `sio`.
        unsafe {
            sio().gpio_out_clr().write(|w| w.bits((!value).into()));
            sio().gpio_out_set().write(|w| w.bits(value.into()));
            sio().gpio_oe_set().write(|w| w.bits(0xFF));
        }
        Ok(())
    }
}

impl Port for LowByte {
    fn set_as_input(&mut self) -> Result<(), Infallible> {
        // SAFETY: as in `sio`.
        sio().gpio_oe_clr().write(|w| unsafe { w.bits(0xFF) });
        Ok(())
    }

    fn read(&mut self) -> Result<u8, Infallible> {
        Ok(Sio::read_bank0() as u8)
    }
}
