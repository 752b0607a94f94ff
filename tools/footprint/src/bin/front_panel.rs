//! The front panel of examples/ui: a menu that scrolls, and numbers that are edited in place.

#![no_std]
#![no_main]

use core::hint::black_box;

use dotmatrix_lcd::st703x::{CursorStyle, Display, I2cBus, Screen};
use footprint::{CHARACTER, Failure, Stub, get};
use ui::panel::{Key, Panel};

type Driver = (Display<I2cBus<Stub>, Stub>, Screen<16, 2>, Panel);

footprint::firmware!(Driver, || -> Result<(), Failure> {
    let mut lcd = Display::new_i2c(Stub, Stub, CHARACTER);
    let (mut panel, mut screen) = (Panel::default(), Screen::<16, 2>::new());
    loop {
        match get() {
            Ok(1) => panel.press(Key::Up),
            Ok(2) => panel.press(Key::Down),
            Ok(3) => panel.press(Key::Enter),
            _ => {}
        }
        panel.draw(&mut screen, CursorStyle::Underline);
        let now_ms = black_box(0);
        lcd.poll(&mut screen, now_ms).ok();
    }
});
