//! A WO1602I on I2C, counting seconds. Cut its power, and the picture comes back by itself.

#![no_std]
#![no_main]

use defmt::info;
use dotmatrix_lcd::st703x::{Config, Display, Screen, modules};
use dotmatrix_lcd::text::{Align, Number, TextTarget};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use pico::{Board, now_ms};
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
    let mut screen = Screen::<16, 2>::new();
    screen.print("Hello, Küche\n21.5 °C");
    let mut led = pins.gpio25.into_push_pull_output();
    info!("started");
    loop {
        let now_ms = now_ms(&timer);
        let seconds = Number::new((now_ms / 1000) as i32).unit(" s");
        let Ok(()) = screen.print_aligned(8, 1, 8, Align::Right, seconds);

        // The LED is lit for as long as the display holds up the loop.
        let Ok(()) = led.set_high();
        lcd.poll(&mut screen, now_ms).ok();
        let Ok(()) = led.set_low();
        timer.delay_ms(10);
    }
}
