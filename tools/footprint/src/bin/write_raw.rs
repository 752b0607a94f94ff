//! The thermostat in character codes.

#![no_std]
#![no_main]

use dotmatrix_lcd::st703x::{CursorStyle, Display, I2cBus};
use footprint::{CHARACTER, FLAME, Failure, Stub, reading, title};

footprint::firmware!(Display<I2cBus<Stub>, Stub>, || -> Result<(), Failure> {
    let mut lcd = Display::new_i2c(Stub, Stub, CHARACTER);
    lcd.init()?;
    lcd.set_contrast(40)?;
    lcd.define_glyph(0, &FLAME)?;
    lcd.set_cursor_style(CursorStyle::Blinking)?;
    loop {
        lcd.set_cursor(0, 0)?;
        lcd.write_raw(title().as_bytes())?;
        lcd.set_cursor(0, 1)?;
        lcd.write_raw(reading().as_bytes())?;
    }
});
