//! A title and a reading through a `Screen` of hardware text.

#![no_std]
#![no_main]

use dotmatrix_lcd::t6963c::{Display, Screen};
use footprint::{Failure, GRAPHIC, Stub, reading, title};

type Driver = (Display<Stub, Stub>, Screen<30, 16>);

footprint::firmware!(Driver, || -> Result<(), Failure> {
    let mut lcd = Display::new(Stub, Stub, GRAPHIC);
    lcd.init()?;
    let mut screen = Screen::<30, 16>::new();
    loop {
        screen.print_at(0, 0, title());
        screen.print_at(0, 1, reading());
        lcd.flush_text(&mut screen)?;
    }
});
