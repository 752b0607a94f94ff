//! A temperature and a bar, on I2C.

use dotmatrix_lcd::Error;
use dotmatrix_lcd::st703x::{Config, Display, I2cBus, Screen, modules};
use dotmatrix_lcd::text::{Bar, glyphs};
use embedded_hal::{delay::DelayNs, i2c::I2c};

const CONFIG: Config = Config::new(modules::WO1602I, 3000).i2c_clock_hz(100_000);

pub struct Panel<I: I2c, D: DelayNs> {
    lcd: Display<I2cBus<I>, D>,
    screen: Screen<16, 2>,
}

impl<I: I2c, D: DelayNs> Panel<I, D> {
    pub fn start(i2c: I, delay: D) -> Result<Self, Error<I::Error>> {
        let mut lcd = Display::new_i2c(i2c, delay, CONFIG);
        lcd.init()?;
        Ok(Self {
            lcd,
            screen: Screen::new().glyphs(&[glyphs::BLOCKS]),
        })
    }

    pub fn show(&mut self, celsius: i16, heating_percent: u8) -> Result<(), Error<I::Error>> {
        self.screen.clear();
        write!(
            self.screen,
            "{celsius} °C\n{}",
            Bar::new(heating_percent.into(), 100, 16)
        )?;
        self.lcd.flush(&mut self.screen)
    }
}
