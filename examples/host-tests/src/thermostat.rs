//! A temperature and a bar, on I2C.

use dotmatrix_lcd::st703x::{Config, Display, I2cBus, Screen, modules};
use dotmatrix_lcd::text::{Align, Bar, Number, TextTarget, glyphs};
use embedded_hal::{delay::DelayNs, i2c::I2c};

pub const CONFIG: Config = Config::new(modules::WO1602I, 3000).i2c_clock_hz(100_000);

/// It only draws, so it knows nothing of the bus.
pub fn page(screen: &mut Screen<16, 2>, tenths: i32, heating_percent: u8) {
    let reading = Number::new(tenths).decimals(1).unit(" °C");
    let bar = Bar::new(heating_percent.into(), 100, 16);
    let Ok(()) = screen.print_aligned(0, 0, 16, Align::Left, reading);
    let Ok(()) = screen.print_aligned(0, 1, 16, Align::Left, bar);
}

pub struct Thermostat<I: I2c, D: DelayNs> {
    lcd: Display<I2cBus<I>, D>,
    screen: Screen<16, 2>,
}

impl<I: I2c, D: DelayNs> Thermostat<I, D> {
    pub fn new(i2c: I, delay: D) -> Self {
        Self {
            lcd: Display::new_i2c(i2c, delay, CONFIG),
            screen: Screen::new().glyphs(&[glyphs::BLOCKS]),
        }
    }

    /// Call this in each round of the main loop.
    pub fn update(&mut self, tenths: i32, heating_percent: u8, now_ms: u32) {
        page(&mut self.screen, tenths, heating_percent);
        self.lcd.poll(&mut self.screen, now_ms).ok();
    }
}
