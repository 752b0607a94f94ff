#![no_std]
#![no_main]

use dotmatrix_lcd::st703x::{Display, I2cBus};
use hello::{CHARACTER, Stub, hello, rust};

hello::firmware!(Display<I2cBus<Stub>, Stub>, || {
    let mut lcd = Display::new_i2c(Stub, Stub, CHARACTER);
    lcd.init()?;
    lcd.print(hello())?;
    lcd.set_cursor(0, 1)?;
    lcd.print(rust())
});
