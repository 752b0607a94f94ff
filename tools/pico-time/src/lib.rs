//! What the timed firmwares share. Each is wired as `examples/pico` says, with CE tied low.

#![no_std]

mod buses;

use core::hint::black_box;

use dotmatrix_lcd::{st703x, t6963c};
use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::delay::DelayNs;
use rp2040_hal::Timer;

pub use buses::{four_line_bus, status_bus, typed_write_only_bus, write_only_bus};

pub const CHARACTER: st703x::Config = st703x::Config::new(st703x::modules::DOGM162, 3300);
pub const GRAPHIC: t6963c::Config =
    t6963c::Config::new(t6963c::modules::WG240128B, t6963c::Font::W8);

pub type Frame = t6963c::FrameBuffer<{ GRAPHIC.frame_bytes() }>;

/// A whole panel, highest bit first. The emulator's `dot` describes the same picture.
static PICTURE: [u8; 30 * 128] = {
    let mut bytes = [0; 30 * 128];
    let mut index = 0;
    while index < bytes.len() {
        // Never 0, so that every byte differs from a blank panel's.
        bytes[index] = (index * 37 % 255 + 1) as u8;
        index += 1;
    }
    bytes
};

/// The picture, hidden from the optimiser.
pub fn picture() -> &'static [u8] {
    black_box(&PICTURE)
}

/// Draws the picture with embedded-graphics.
pub fn draw_image(frame: &mut Frame) {
    let image = ImageRaw::<BinaryColor>::new(picture(), 240);
    let Ok(()) = Image::new(&image, black_box(Point::zero())).draw(frame);
}

/// Runs `work` between two breakpoints, which start and stop the emulator's stopwatch.
pub fn timed<T>(work: impl FnOnce() -> T) -> T {
    cortex_m::asm::bkpt();
    let result = black_box(black_box(work)());
    cortex_m::asm::bkpt();
    result
}

/// Ends the emulator's run, with a third breakpoint.
pub fn finish() -> ! {
    loop {
        cortex_m::asm::bkpt();
    }
}

/// Times the flush of a whole frame.
pub fn time_frame<B: t6963c::Interface<D>, D: DelayNs>(
    bus: B,
    delay: D,
    config: t6963c::Config,
) -> ! {
    let mut lcd = t6963c::Display::new(bus, delay, config);
    let mut frame = Frame::new(config);
    assert!(lcd.init().and_then(|()| lcd.flush(&mut frame)).is_ok());
    draw_image(&mut frame);
    assert!(timed(|| lcd.flush(&mut frame)).is_ok());
    finish()
}

/// Times `draw`, and then shows its result so that the picture can be checked.
pub fn time_drawing(draw: impl FnOnce(&mut Frame)) -> ! {
    let (bus, timer) = status_bus();
    let mut lcd = t6963c::Display::new(bus, timer, GRAPHIC);
    let mut frame = Frame::new(GRAPHIC);
    timed(|| draw(&mut frame));
    assert!(lcd.init().and_then(|()| lcd.flush(&mut frame)).is_ok());
    finish()
}

/// Times the flush of a 16x2 screen in which every cell has changed.
pub fn time_screen<B: st703x::Interface<D>, D: DelayNs>(bus: B, delay: D) -> ! {
    let mut lcd = st703x::Display::new(bus, delay, CHARACTER);
    let mut screen = st703x::Screen::<16, 2>::new();
    screen.print("################\n################");
    assert!(lcd.init().and_then(|()| lcd.flush(&mut screen)).is_ok());
    screen.print_at(0, 0, black_box("Temperature 21.5\nHumidity    48 %"));
    assert!(timed(|| lcd.flush(&mut screen)).is_ok());
    finish()
}

/// A delay that counts ticks of 32,768 Hz from between two of them, as embassy-time's does.
pub struct SlowTick(pub Timer);

impl SlowTick {
    fn now(&self) -> u64 {
        // 4,295 / 2^17 is 0.032768 ticks a microsecond.
        (u64::from(self.0.get_counter_low()) * 4295) >> 17
    }
}

impl DelayNs for SlowTick {
    fn delay_ns(&mut self, ns: u32) {
        let end = self.now() + u64::from(ns.div_ceil(30_517));
        while self.now() < end {}
    }
}
