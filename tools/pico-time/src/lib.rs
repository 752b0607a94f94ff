//! What the timed firmwares share. Each is wired as `examples/pico` says, with CE tied low.

#![no_std]

mod buses;
pub mod marks;
pub mod scenes;

use core::hint::black_box;

use dotmatrix_lcd::{st703x, t6963c};
use embedded_graphics::prelude::Point;
use embedded_hal::delay::DelayNs;
use rp2040_hal::Timer;

use buses::StatusBus;
pub use buses::{four_line_bus, status_bus, typed_write_only_bus, write_only_bus};
use marks::{drawn, finish, timed};

pub const CHARACTER: st703x::Config = st703x::Config::new(st703x::modules::DOGM162, 3300);
pub const GRAPHIC: t6963c::Config =
    t6963c::Config::new(t6963c::modules::WG240128B, t6963c::Font::W8);

pub type Frame = t6963c::FrameBuffer<{ GRAPHIC.frame_bytes() }>;

pub type Panel = t6963c::Display<StatusBus, Timer>;

/// A started T6963C, with status checks and `cpu_hz`.
pub fn panel() -> Panel {
    let (bus, timer) = status_bus();
    let mut lcd = t6963c::Display::new(bus.cpu_hz(125_000_000), timer, GRAPHIC);
    assert!(lcd.init().is_ok());
    lcd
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
    frame.blit(&t6963c::Bitmap::new(scenes::noise(), 240), Point::zero());
    assert!(timed(|| lcd.flush(&mut frame)).is_ok());
    finish()
}

/// Times `draw` and the flush after it.
pub fn time_drawing(lcd: &mut Panel, frame: &mut Frame, draw: impl FnOnce(&mut Frame)) {
    let flushed = timed(|| {
        draw(frame);
        drawn();
        lcd.flush(frame)
    });
    assert!(flushed.is_ok());
}

/// Has `show` put a scene's frame 0 on the glass, and then times its frame 1.
pub fn time_change<E>(mut show: impl FnMut(usize) -> Result<(), E>) {
    for frame in 0..black_box(2) {
        if frame == 1 {
            marks::start();
        }
        assert!(show(frame).is_ok());
    }
    marks::stop();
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
