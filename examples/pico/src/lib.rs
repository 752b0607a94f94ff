//! What the programs in `src/bin` share: starting the Pico, a port and a picture.

#![no_std]

pub mod gauge;
mod low_byte;

use rp2040_hal::{self as hal, Clock, fugit::HertzU32, gpio, pac};
use {defmt_rtt as _, panic_probe as _};

pub use low_byte::LowByte;

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;

pub struct Board {
    pub pins: gpio::Pins,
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
        Self {
            pins: gpio::Pins::new(pac.IO_BANK0, pac.PADS_BANK0, bank, &mut pac.RESETS),
            timer: hal::Timer::new(pac.TIMER, &mut pac.RESETS, &clocks),
            clock: clocks.system_clock.freq(),
            resets: pac.RESETS,
            i2c: pac.I2C0,
            spi: pac.SPI0,
        }
    }
}

/// The clock for `poll`. It wraps after 49 days, which `poll` allows.
pub fn now_ms(timer: &hal::Timer) -> u32 {
    timer.get_counter().duration_since_epoch().to_millis() as u32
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
