//! A voltmeter on a WO1602I: the reading at A0, and a bar.

#![no_std]
#![no_main]

use dotmatrix_lcd::st703x::{Config, Display, Screen, modules};
use dotmatrix_lcd::text::glyphs;
use embedded_hal::delay::DelayNs;
use uno::{Delay, I2c, read_millivolts};

const CONFIG: Config = Config::new(modules::WO1602I, 5000).i2c_clock_hz(I2c::HZ);

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = Display::new_i2c(I2c, Delay, CONFIG);
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::BLOCKS]);
    while lcd.init().is_err() {}
    loop {
        let Ok(()) = ui::voltmeter(&mut screen, read_millivolts(), 5000);
        // After an error, the next flush puts the display right.
        lcd.flush(&mut screen).ok();
        Delay.delay_ms(100);
    }
}
