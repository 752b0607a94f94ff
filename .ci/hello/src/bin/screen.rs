#![no_std]
#![no_main]

use dotmatrix_lcd::st703x::{Display, I2cBus, Screen};
use hello::{CHARACTER, Stub, hello, rust};

hello::firmware!((Display<I2cBus<Stub>, Stub>, Screen<16, 2>), || {
    let mut lcd = Display::new_i2c(Stub, Stub, CHARACTER);
    lcd.init()?;
    let mut screen = Screen::<16, 2>::new();
    screen.print(hello());
    screen.print_at(0, 1, rust());
    lcd.flush(&mut screen)
});
