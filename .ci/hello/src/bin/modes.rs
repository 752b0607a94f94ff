//! Hello with a visible cursor, which links the code for all the display modes.

#![no_std]
#![no_main]

use dotmatrix_lcd::st703x::{CursorStyle, Display, I2cBus};
use hello::{CHARACTER, Stub, hello, rust};

hello::firmware!(Display<I2cBus<Stub>, Stub>, || {
    let mut lcd = Display::new_i2c(Stub, Stub, CHARACTER);
    lcd.init()?;
    lcd.set_cursor_style(CursorStyle::Underline)?;
    lcd.write_raw(hello().as_bytes())?;
    lcd.set_cursor(0, 1)?;
    lcd.write_raw(rust().as_bytes())
});
