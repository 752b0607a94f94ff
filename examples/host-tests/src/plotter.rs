//! A sweeping plot under a line of text, which never holds up the main loop.

use dotmatrix_lcd::t6963c::{Config, Display, Font, FrameBuffer, Interface, Screen, modules};
use dotmatrix_lcd::text::Number;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal::delay::DelayNs;

const CONFIG: Config = Config::new(modules::WG240128B, Font::W6);

pub struct Plotter<B: Interface<D>, D> {
    lcd: Display<B, D>,
    frame: FrameBuffer<{ CONFIG.frame_bytes() }>,
    title: Screen<40, 1>,
    x: i32,
}

impl<B: Interface<D>, D: DelayNs> Plotter<B, D> {
    pub fn new(bus: B, delay: D) -> Self {
        Self {
            lcd: Display::new(bus, delay, CONFIG),
            frame: FrameBuffer::new(CONFIG),
            title: Screen::new(),
            x: 0,
        }
    }

    pub fn add(&mut self, percent: u8) {
        let ahead = Rectangle::new(Point::new(self.x, 0), Size::new(4, 128));
        let dot = Point::new(self.x, 127 - i32::from(percent));
        let Ok(()) = self.frame.fill_solid(&ahead, BinaryColor::Off);
        let Ok(()) = Pixel(dot, BinaryColor::On).draw(&mut self.frame);
        self.x = (self.x + 1) % 240;

        self.title.clear();
        self.title.print("Load ");
        self.title
            .print_number(Number::new(percent.into()).unit(" %"));
    }

    /// Call this in each round of the main loop. It says whether the glass shows everything.
    pub fn poll(&mut self, now_ms: u32) -> bool {
        let has_text = self.lcd.poll_text(&mut self.title, now_ms).is_ok();
        let has_plot = self.lcd.poll(&mut self.frame, now_ms).is_ok();
        has_text && has_plot
    }
}
