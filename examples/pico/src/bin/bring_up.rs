//! For a new I2C module: finds its address, shows the test pattern and sweeps the contrast.
//!
//! It makes direct calls and stops at the first error, where a product would `poll`.

#![no_std]
#![no_main]

use defmt::{info, unwrap, warn};
use dotmatrix_lcd::st703x::{Config, Display, modules};
use dotmatrix_lcd::text::{Align, Number, TextTarget};
use embedded_hal::{delay::DelayNs, i2c::I2c};
use pico::Board;
use rp2040_hal::{I2C, fugit::RateExtU32, pac};

/// Put your module here. An ST7036 module such as this one can have any of the four addresses.
const CONFIG: Config = Config::new(modules::MCCOG22005, 3300);

/// The chips never acknowledge a read, so this writes a control byte with nothing after it.
fn answers(i2c: &mut impl I2c, address: u8) -> bool {
    let written = i2c.write(address, &[0x00]).is_ok();
    // rp2040-hal 0.12 reports no NACK from a blocking write, so ask the controller.
    // SAFETY: `i2c` is this controller, and is idle.
    let controller = unsafe { &*pac::I2C0::ptr() };
    let aborted = controller.ic_tx_abrt_source().read().bits() != 0;
    controller.ic_clr_tx_abrt().read();
    written && !aborted
}

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        mut timer,
        clock,
        mut resets,
        i2c,
        ..
    } = Board::take();
    let (sda, scl) = (pins.gpio4.reconfigure(), pins.gpio5.reconfigure());
    let mut i2c = I2C::i2c0(i2c, sda, scl, 100.kHz(), &mut resets, clock);

    let address = loop {
        timer.delay_ms(50);
        if let Some(address) = (0x3C..=0x3F).find(|&address| answers(&mut i2c, address)) {
            break address;
        }
        warn!("nothing at 0x3C to 0x3F: check the supply, the reset pin and the 10 kΩ pull-ups");
        timer.delay_ms(1000);
    };
    info!("found a display at {=u8:#x}", address);

    let mut lcd = Display::new_i2c(i2c, timer, unwrap!(CONFIG.try_i2c_address(address)));
    unwrap!(lcd.init());
    unwrap!(lcd.show_test_pattern());
    let first = lcd.contrast();
    loop {
        for contrast in (first..64).chain(0..first) {
            unwrap!(lcd.set_contrast(contrast));
            let number = Number::new(contrast.into()).digits(2);
            unwrap!(lcd.print_aligned(1, 0, 3, Align::Left, number));
            info!("contrast {}", contrast);
            timer.delay_ms(400);
        }
    }
}
