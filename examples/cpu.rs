//! One piece of `FrameBuffer` work, for `.ci/cpu` to count under callgrind.
//!
//! `cpu WORK small|large` runs it on a 128x32 panel, or on a 320x128 one with ten times the pixels.

use std::convert::Infallible;
use std::hint::black_box;

use dotmatrix_lcd::t6963c::{Bus, Config, Display, Font, FrameBuffer, Module};
use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::{
    pixelcolor::BinaryColor::{self, On},
    prelude::*,
    primitives::Rectangle,
};
use embedded_hal_mock::eh1::delay::NoopDelay;

const SMALL: Config = Config::new(Module::new(128, 32, 8192), Font::W8);
const LARGE: Config = Config::new(Module::new(320, 128, 8192), Font::W8);

/// A chip that is always ready.
struct Sink;

impl Bus for Sink {
    type Error = Infallible;

    fn write_command(&mut self, value: u8) -> Result<(), Infallible> {
        self.write_data(value)
    }

    fn write_data(&mut self, value: u8) -> Result<(), Infallible> {
        black_box(value);
        Ok(())
    }

    fn read_status(&mut self) -> Result<u8, Infallible> {
        Ok(black_box(0x0F))
    }

    fn read_data(&mut self) -> Result<u8, Infallible> {
        Ok(0)
    }
}

/// callgrind counts only what happens in here.
#[inline(never)]
fn measured(work: &mut dyn FnMut() -> Option<()>) -> Option<()> {
    black_box(black_box(work)())
}

fn run<const N: usize>(work: &str, config: Config) -> Option<()> {
    let (mut lcd, mut frame) = (
        Display::new(Sink, NoopDelay, config),
        FrameBuffer::<N>::new(config),
    );
    lcd.init().and_then(|()| lcd.flush(&mut frame)).ok()?;
    let glass = black_box(frame.bounding_box());
    let image: Vec<u8> = (0..N).map(|index| (index * 37) as u8).collect();
    let image = ImageRaw::<BinaryColor>::new(&image, glass.size.width);
    let changed = match work {
        "fill" => {
            return measured(&mut || black_box(&mut frame).fill_solid(&glass.offset(-1), On).ok());
        }
        "image" => {
            return measured(&mut || {
                Image::new(&image, Point::new(3, 0))
                    .draw(black_box(&mut frame))
                    .ok()
            });
        }
        "flush-nothing" => Rectangle::zero(),
        "flush-little" => Rectangle::new(Point::new(16, 8), Size::new(16, 16)),
        "flush-everything" => glass,
        _ => return None,
    };
    let Ok(()) = frame.fill_solid(&changed, On);
    measured(&mut || lcd.flush(black_box(&mut frame)).ok())
}

fn main() -> Result<(), &'static str> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match &arguments[..] {
        [work, size] if size == "small" => run::<{ SMALL.frame_bytes() }>(work, SMALL),
        [work, size] if size == "large" => run::<{ LARGE.frame_bytes() }>(work, LARGE),
        _ => None,
    }
    .ok_or("usage: cpu fill|image|flush-nothing|flush-little|flush-everything small|large")
}
