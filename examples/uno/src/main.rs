//! A voltmeter on a WO1602I: the reading at A0, and a bar.

#![no_std]
#![no_main]

use dotmatrix_lcd::st703x::{Config, Display, Screen, modules};
use uno::{Clock, Delay, I2c, read_millivolts};

const CONFIG: Config = Config::new(modules::WO1602I, 5000).i2c_clock_hz(I2c::HZ);

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = Display::new_i2c(I2c, Delay, CONFIG);
    // With no glyph set the bar is made of `#`. Beside `poll`, an Uno has no flash for one.
    let mut screen = Screen::<16, 2>::new();
    let mut clock = Clock::start();
    loop {
        // This starts the display, and puts it right after any error or loss of power. Drawing
        // takes an Uno many times as long, so the next reading waits until the last one shows.
        if lcd.poll(&mut screen, clock.now_ms()).is_ok() {
            let Ok(()) = ui::voltmeter(&mut screen, read_millivolts(), 5000);
        }
    }
}
