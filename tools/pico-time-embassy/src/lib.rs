//! What the timed async firmwares share. Each is wired as `examples/pico` says, with CE tied low.

#![no_std]

#[path = "../../pico-time/src/marks.rs"]
pub mod marks;
#[path = "../../pico-time/src/scenes.rs"]
pub mod scenes;

use core::{future::poll_fn, pin::pin};

use dotmatrix_lcd::t6963c::asynch::{Display, Interface};
use dotmatrix_lcd::t6963c::{Bitmap, Config, Font, FrameBuffer, Screen, modules};
use dotmatrix_lcd::text::glyphs::LATIN;
use embassy_time::Delay;
use embedded_graphics::prelude::Point;
use {defmt_rtt as _, panic_probe as _};

pub const CONFIG: Config = Config::new(modules::WG240128B, Font::W8);

pub type Frame = FrameBuffer<{ CONFIG.frame_bytes() }>;

/// Awaits `work` as a span, of which each poll is a step. It must succeed.
pub async fn timed<E>(work: impl Future<Output = Result<(), E>>) {
    let mut work = pin!(work);
    marks::start();
    let result = poll_fn(|context| marks::step(|| work.as_mut().poll(context))).await;
    marks::stop();
    assert!(result.is_ok());
}

/// Starts the display, and times the flush of a whole frame.
pub async fn time_frame<B: Interface<Delay>>(lcd: &mut Display<B, Delay>, frame: &mut Frame) {
    assert!(lcd.init().await.is_ok());
    frame.blit(&Bitmap::new(scenes::noise(), 240), Point::zero());
    timed(lcd.flush(frame)).await;
}

/// Blanks the pixels, and times the first flush of a full `Screen`.
pub async fn time_text<B: Interface<Delay>>(lcd: &mut Display<B, Delay>) {
    let mut screen = Screen::<30, 16>::new().glyphs(&[LATIN]);
    for row in 0..16 {
        screen.print_at(0, row, scenes::text_row(row));
    }
    assert!(lcd.clear_graphics().await.is_ok());
    timed(lcd.flush_text(&mut screen)).await;
}

/// GP0 to GP7, each made by `$new`.
#[macro_export]
macro_rules! data_pins {
    ($pico:ident, |$pin:ident| $new:expr) => {
        $crate::data_pins!($pico, |$pin| $new, PIN_0 PIN_1 PIN_2 PIN_3 PIN_4 PIN_5 PIN_6 PIN_7)
    };
    ($pico:ident, |$pin:ident| $new:expr, $($name:ident)*) => {
        [$({ let $pin = $pico.$name; $new }),*]
    };
}
