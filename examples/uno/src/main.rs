//! A voltmeter on a WO1602I: the reading at A0, and a bar.

#![no_std]
#![no_main]

use dotmatrix_lcd::st703x::{Config, Display, Screen, modules};
use dotmatrix_lcd::text::{Bar, glyphs};
use embedded_hal::delay::DelayNs;
use ufmt::uwrite;
use uno::{Delay, I2c, read_millivolts};

const CONFIG: Config = Config::new(modules::WO1602I, 5000).i2c_clock_hz(I2c::HZ);

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = Display::new_i2c(I2c, Delay, CONFIG);
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::BLOCKS]);
    while lcd.init().is_err() {}
    loop {
        let millivolts = read_millivolts();
        let bar = Bar::new(millivolts.into(), 5000, 16);
        screen.clear();
        let Ok(()) = uwrite!(screen, "A0 {} mV\n{}", millivolts, bar);
        // After an error, the next flush puts the display right.
        lcd.flush(&mut screen).ok();
        Delay.delay_ms(100);
    }
}
