//! The thermostat through a `Screen`, with its reading in a field.

#![no_std]
#![no_main]

use dotmatrix_lcd::st703x::{CursorStyle, Display, I2cBus, Screen};
use dotmatrix_lcd::text::{Align, TextTarget};
use footprint::{CHARACTER, FLAME, Failure, Stub, reading, title};

type Driver = (Display<I2cBus<Stub>, Stub>, Screen<16, 2>);

footprint::firmware!(Driver, || -> Result<(), Failure> {
    let mut lcd = Display::new_i2c(Stub, Stub, CHARACTER);
    lcd.init()?;
    lcd.set_contrast(40)?;
    lcd.define_glyph(0, &FLAME)?;
    let mut screen = Screen::<16, 2>::new();
    screen.set_cursor_style(CursorStyle::Blinking);
    loop {
        screen.print_at(0, 0, title());
        screen.print_label(0, 1, 16, Align::Right, reading())?;
        lcd.flush(&mut screen)?;
    }
});
