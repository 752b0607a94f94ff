//! A sweeping plot that never holds up the main loop for more than one row of pixels.

use dotmatrix_lcd::Error;
use dotmatrix_lcd::t6963c::{Config, Display, Font, FrameBuffer, Interface, modules};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal::delay::DelayNs;

const CONFIG: Config = Config::new(modules::WG240128B, Font::W6);

pub struct Plotter<B: Interface<D>, D> {
    lcd: Display<B, D>,
    frame: FrameBuffer<{ CONFIG.frame_bytes() }>,
    x: i32,
}

impl<B: Interface<D>, D: DelayNs> Plotter<B, D> {
    pub fn start(bus: B, delay: D) -> Result<Self, Error<B::Error>> {
        let mut lcd = Display::new(bus, delay, CONFIG);
        lcd.init()?;
        Ok(Self {
            lcd,
            frame: FrameBuffer::new(CONFIG),
            x: 0,
        })
    }

    pub fn add(&mut self, percent: u8) -> Result<(), Error<B::Error>> {
        let ahead = Rectangle::new(Point::new(self.x, 0), Size::new(4, 128));
        self.frame.fill_solid(&ahead, BinaryColor::Off)?;
        Pixel(
            Point::new(self.x, 127 - i32::from(percent)),
            BinaryColor::On,
        )
        .draw(&mut self.frame)?;
        self.x = (self.x + 1) % 240;
        self.lcd.home()?;
        write!(self.lcd, "Load {percent:3} %")
    }

    /// Call this in each round of the main loop.
    pub fn poll(&mut self) -> nb::Result<(), Error<B::Error>> {
        self.lcd.flush_nb(&mut self.frame)
    }
}
