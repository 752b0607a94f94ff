//! The thermostat, with its reading as a `Number`.

#![no_std]
#![no_main]

use core::hint::black_box;

use dotmatrix_lcd::st703x::{CursorStyle, Display, I2cBus};
use dotmatrix_lcd::text::Number;
use footprint::{CHARACTER, FLAME, Failure, Stub, title};

footprint::firmware!(Display<I2cBus<Stub>, Stub>, || -> Result<(), Failure> {
    let mut lcd = Display::new_i2c(Stub, Stub, CHARACTER);
    lcd.init()?;
    lcd.set_contrast(40)?;
    lcd.define_glyph(0, &FLAME)?;
    lcd.set_cursor_style(CursorStyle::Blinking)?;
    loop {
        lcd.set_cursor(0, 0)?;
        lcd.print(title())?;
        lcd.set_cursor(0, 1)?;
        lcd.print_number(Number::new(black_box(215)).decimals(1).unit(" °C"))?;
    }
});
