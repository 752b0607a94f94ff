//! What the programs in `src/bin` share: starting the Pico, and a picture.

#![no_std]

pub mod gauge;
mod low_byte;

use embedded_hal::delay::DelayNs;
use rp2040_hal::{self as hal, Clock, fugit::HertzU32, gpio, pac};
use {defmt_rtt as _, panic_probe as _};

pub use low_byte::LowByte;

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;

/// The HAL's timer counts whole microseconds from a moment between two ticks, so it can return up
/// to 1 µs early. The display's waits are minimums, so this adds that tick.
#[derive(Clone, Copy)]
pub struct Delay(hal::Timer);

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_us(ns.div_ceil(1000) + 1);
    }
}

pub struct Board {
    pub pins: gpio::Pins,
    pub delay: Delay,
    pub timer: hal::Timer,
    pub clock: HertzU32,
    pub resets: pac::RESETS,
    pub i2c: pac::I2C0,
    pub spi: pac::SPI0,
}

impl Board {
    /// Starts the clocks at 125 MHz.
    pub fn take() -> Self {
        let mut pac = pac::Peripherals::take().unwrap();
        let mut watchdog = hal::Watchdog::new(pac.WATCHDOG);
        let clocks = hal::clocks::init_clocks_and_plls(
            CRYSTAL_HZ,
            pac.XOSC,
            pac.CLOCKS,
            pac.PLL_SYS,
            pac.PLL_USB,
            &mut pac.RESETS,
            &mut watchdog,
        )
        .unwrap();
        let bank = hal::Sio::new(pac.SIO).gpio_bank0;
        let timer = hal::Timer::new(pac.TIMER, &mut pac.RESETS, &clocks);
        Self {
            pins: gpio::Pins::new(pac.IO_BANK0, pac.PADS_BANK0, bank, &mut pac.RESETS),
            delay: Delay(timer),
            timer,
            clock: clocks.system_clock.freq(),
            resets: pac.RESETS,
            i2c: pac.I2C0,
            spi: pac.SPI0,
        }
    }
}

/// GP0 to GP7 as an array of outputs.
#[macro_export]
macro_rules! data_pins {
    ($pins:expr) => {
        $crate::data_pins!($pins, gpio0 gpio1 gpio2 gpio3 gpio4 gpio5 gpio6 gpio7)
    };
    ($pins:expr, $($name:ident)*) => {
        [$($pins.$name.into_push_pull_output().into_dyn_pin()),*]
    };
}
