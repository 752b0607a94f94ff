//! A rectangle drawn in a frame buffer and flushed.

#![no_std]
#![no_main]

use core::hint::black_box;

use dotmatrix_lcd::t6963c::{Display, FrameBuffer};
use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use footprint::{GRAPHIC, Stub};

type Frame = FrameBuffer<{ GRAPHIC.frame_bytes() }>;

footprint::firmware!((Display<Stub, Stub>, Frame), || {
    let mut lcd = Display::new(Stub, Stub, GRAPHIC);
    lcd.init()?;
    let mut frame = Frame::new(GRAPHIC);
    let Ok(()) = frame.fill_solid(
        black_box(&Rectangle::new(Point::new(3, 9), Size::new(50, 20))),
        BinaryColor::On,
    );
    lcd.flush(&mut frame)
});
