//! A WO1602I on I2C, counting seconds.

#![no_std]
#![no_main]

use defmt::{info, unwrap};
use dotmatrix_lcd::st703x::{Config, Display, modules};
use embedded_hal::delay::DelayNs;
use pico::Board;
use rp2040_hal::{I2C, fugit::RateExtU32};

const I2C_HZ: u32 = 100_000;
const CONFIG: Config = Config::new(modules::WO1602I, 3300).i2c_clock_hz(I2C_HZ);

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
    let i2c = I2C::i2c0(i2c, sda, scl, I2C_HZ.Hz(), &mut resets, clock);

    let mut lcd = Display::new_i2c(i2c, timer, CONFIG);
    unwrap!(lcd.init());
    unwrap!(lcd.print("Hello, Küche"));
    let mut seconds = 0_u32;
    loop {
        info!("{} s", seconds);
        unwrap!(lcd.set_cursor(0, 1));
        unwrap!(write!(lcd, "21.5 °C {seconds:6} s"));
        timer.delay_ms(1000);
        seconds += 1;
    }
}
