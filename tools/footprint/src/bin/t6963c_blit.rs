//! A bitmap drawn with no buffer, and through one.

#![no_std]
#![no_main]

use core::hint::black_box;

use dotmatrix_lcd::t6963c::{Bitmap, Display, FrameBuffer};
use embedded_graphics_core::prelude::Point;
use footprint::{FLAME, GRAPHIC, Stub};

type Frame = FrameBuffer<{ GRAPHIC.frame_bytes() }>;

const BITMAP: Bitmap<'_> = Bitmap::new(&FLAME, 8);

footprint::firmware!((Display<Stub, Stub>, Frame), || {
    let (bitmap, place) = black_box((BITMAP, Point::new(3, 9)));
    let mut lcd = Display::new(Stub, Stub, GRAPHIC);
    lcd.init()?;
    lcd.blit(&bitmap, place)?;
    let mut frame = Frame::new(GRAPHIC);
    frame.blit(&bitmap, place);
    lcd.flush(&mut frame)
});
