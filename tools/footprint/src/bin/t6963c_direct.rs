//! Hardware text, and a rectangle drawn with no buffer.

#![no_std]
#![no_main]

use core::hint::black_box;

use dotmatrix_lcd::t6963c::Display;
use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use footprint::{GRAPHIC, Stub, title};

footprint::firmware!(Display<Stub, Stub>, || {
    let mut lcd = Display::new(Stub, Stub, GRAPHIC);
    lcd.init()?;
    lcd.print(title())?;
    lcd.fill_solid(black_box(&Rectangle::new(Point::new(3, 9), Size::new(50, 20))), BinaryColor::On)
});
