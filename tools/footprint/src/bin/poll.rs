//! The thermostat through a `Screen` and `poll`.

#![no_std]
#![no_main]

use dotmatrix_lcd::st703x::{CursorStyle, Display, I2cBus, Screen};
use footprint::{CHARACTER, FLAME, Failure, Stub, get, reading, title};

type Driver = (Display<I2cBus<Stub>, Stub>, Screen<16, 2>);

footprint::firmware!(Driver, || -> Result<(), Failure> {
    let mut lcd = Display::new_i2c(Stub, Stub, CHARACTER);
    let mut screen = Screen::<16, 2>::new();
    screen.set_cursor_style(CursorStyle::Blinking);
    let mut is_set_up = false;
    loop {
        screen.print_at(0, 0, title());
        screen.print_at(0, 1, reading());
        let now_ms = core::hint::black_box(get().map_or(0, u32::from));
        if lcd.poll(&mut screen, now_ms).is_ok() && !is_set_up {
            lcd.set_contrast(40)?;
            lcd.define_glyph(0, &FLAME)?;
            is_set_up = true;
        }
    }
});
