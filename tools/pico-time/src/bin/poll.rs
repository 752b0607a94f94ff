//! `poll` and `poll_text`. The calls follow each other at once, on a clock that says 2 ms each.

#![no_std]
#![no_main]

use dotmatrix_lcd::t6963c::{Bitmap, Display, Screen};
use dotmatrix_lcd::text::glyphs::LATIN;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use pico_time::{Frame, GRAPHIC, marks, scenes, status_bus};

#[rp2040_hal::entry]
fn main() -> ! {
    let (bus, timer) = status_bus();
    let mut lcd = Display::new(bus.cpu_hz(125_000_000), timer, GRAPHIC);
    let (mut frame, mut screen) = (
        Frame::new(GRAPHIC),
        Screen::<30, 16>::new().glyphs(&[LATIN]),
    );
    let mut clock = (0..).step_by(2);
    let mut now_ms = || clock.next().unwrap_or_default();

    frame.blit(&Bitmap::new(scenes::noise(), 240), Point::zero());
    marks::timed(|| while marks::step(|| lcd.poll(&mut frame, now_ms())).is_err() {});

    let Ok(()) = frame.clear(BinaryColor::Off);
    assert!(lcd.flush(&mut frame).is_ok());
    for row in 0..16 {
        screen.print_at(0, row, scenes::text_row(row));
    }
    marks::timed(|| while marks::step(|| lcd.poll_text(&mut screen, now_ms())).is_err() {});

    // Two seconds of the clock, which hold one refresh.
    marks::timed(|| {
        for _ in 0..1000 {
            let now_ms = now_ms();
            assert!(marks::step(|| lcd.poll_text(&mut screen, now_ms)).is_ok());
            assert!(marks::step(|| lcd.poll(&mut frame, now_ms)).is_ok());
        }
    });

    marks::timed(|| {
        marks::stick_chip();
        screen.print_at(0, 0, "x");
        for _ in 0..100 {
            assert!(marks::step(|| lcd.poll_text(&mut screen, now_ms())).is_err());
        }
        marks::repair_chip();
        screen.print_at(0, 0, scenes::text_row(0));
        while marks::step(|| lcd.poll_text(&mut screen, now_ms())).is_err() {}
    });
    marks::finish()
}
