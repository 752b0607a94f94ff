//! Bitmaps, a page of text and a strip chart through a `FrameBuffer`.

#![no_std]
#![no_main]

use core::hint::black_box;

use dotmatrix_lcd::t6963c::Bitmap;
use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use pico_time::{Frame, GRAPHIC, marks, panel, scenes, time_change, time_drawing};

#[rp2040_hal::entry]
fn main() -> ! {
    let mut lcd = panel();
    let mut buffer = Frame::new(GRAPHIC);
    let bitmaps: [fn(&mut Frame); 4] = [
        |buffer| {
            buffer.blit(
                &Bitmap::new(scenes::noise(), 240),
                black_box(Point::new(0, 0)),
            )
        },
        |buffer| {
            buffer.blit(
                &Bitmap::new(scenes::noise(), 240),
                black_box(Point::new(3, 0)),
            )
        },
        |buffer| {
            let image = ImageRaw::<BinaryColor>::new(scenes::noise(), 240);
            let Ok(()) = Image::new(&image, black_box(Point::zero())).draw(buffer);
        },
        |buffer| {
            for (data, position) in scenes::small_bitmaps() {
                buffer.blit(&black_box(Bitmap::new(data, 6)), position);
            }
        },
    ];
    for draw in bitmaps {
        let Ok(()) = buffer.clear(BinaryColor::Off);
        assert!(
            lcd.clear_graphics()
                .and_then(|()| lcd.flush(&mut buffer))
                .is_ok()
        );
        time_drawing(&mut lcd, &mut buffer, draw);
    }
    for scene in [scenes::page, scenes::strip] {
        time_change(|frame| {
            scene(&mut buffer, frame)?;
            marks::drawn();
            lcd.flush(&mut buffer)
        });
    }
    marks::finish()
}
