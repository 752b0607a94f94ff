//! The blocking form of the driver, and what only it has.

use super::Screen;
use super::state::Budget;
use crate::Error;
use crate::form::blocking as form;

macro_rules! example {
    () => {
        r#"```
use dotmatrix_lcd::t6963c::{Config, Display, Font, ParallelBus, modules};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
# use dotmatrix_lcd::sim;
# let glass = sim::T6963c::new(sim::GraphicGlass::WG240128B, 8);
# let (data, cd, wr, rd, delay) = (glass.port(), glass.cd(), glass.wr(), glass.rd(), glass.delay());

const CONFIG: Config = Config::new(modules::WG240128B, Font::W8);

let mut lcd = Display::new(ParallelBus::new(data, cd, wr, rd), delay, CONFIG);
lcd.init()?;
lcd.print_at(0, 0, "Hardware text")?;
Circle::new(Point::new(100, 40), 60)
    .into_styled(PrimitiveStyle::with_fill(BinaryColor::On))
    .draw(&mut lcd)?;
# assert!(glass.row(0).starts_with("Hardware text") && glass.picture().pixel(130, 70));
# Ok::<(), Box<dyn std::error::Error>>(())
```

With the `graphics` feature it is a `DrawTarget` that needs no buffer. Its own [`clear`](Self::clear)
hides the trait's, which is `DrawTarget::clear(&mut lcd, color)`."#
    };
}

#[path = "bus/io.rs"]
mod bus_io;
#[path = "display/mod.rs"]
mod display;

pub use bus_io::{Bus, Interface, ReadInterface, WriteBus};
pub use display::Display;

crate::text::blocking_writers!(columns: columns, clear: clear_text);

impl<B: Interface<D>, D: form::DelayNs> Display<B, D> {
    /// A step of [`flush_text`](Self::flush_text), for a main loop with no executor. Each call sends
    /// at most one glyph, or one row of characters or attributes, and the cursor. You may draw
    /// between calls.
    ///
    /// On a 240x128 panel with an exact delay, a step takes up to 1 ms. But the first call after a
    /// fault also puts the chip back in order, which takes up to 75 ms, and a chip that stays busy
    /// costs each call 137 ms, or twice that with a reset pin. [`poll_text`](Self::poll_text) has no
    /// such calls.
    ///
    /// # Errors
    /// `WouldBlock` until the glass shows `screen`; otherwise as `flush_text`.
    pub fn flush_text_nb<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS>,
    ) -> nb::Result<(), Error<B::Error>> {
        crate::error::done(self.flush_some_text(screen, Budget::ONE_STEP)?)
    }

    /// Reads the status once, so that a main loop can do other work until it is `Ok`.
    ///
    /// # Errors
    /// `WouldBlock` while the chip is busy; otherwise the [usual ones](Self#errors).
    pub fn poll_ready(&mut self) -> nb::Result<(), Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        crate::error::done(!self.is_busy()?)
    }
}

#[cfg(feature = "graphics")]
mod graphics {
    use embedded_graphics_core::pixelcolor::BinaryColor;
    use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Size};
    use embedded_graphics_core::primitives::Rectangle;

    use super::{Budget, Display, Error, Interface, form::DelayNs};
    use crate::t6963c::FrameBuffer;

    impl<B: Interface<D>, D: DelayNs> Display<B, D> {
        /// A step of [`flush`](Self::flush), for a main loop with no executor. Each call sends at
        /// most one row of pixels. You may draw between calls.
        ///
        /// It takes as long as [`flush_text_nb`](Self::flush_text_nb), also after a fault.
        /// [`poll`](Self::poll) has no long calls.
        ///
        /// # Errors
        /// `WouldBlock` until the page holds `frame`; otherwise as `flush`.
        pub fn flush_nb<const N: usize>(
            &mut self,
            frame: &mut FrameBuffer<N>,
        ) -> nb::Result<(), Error<B::Error>> {
            crate::error::done(self.flush_some(frame, Budget::ONE_STEP)?)
        }
    }

    impl<B: Interface<D>, D: DelayNs> OriginDimensions for Display<B, D> {
        fn size(&self) -> Size {
            Self::size(self)
        }
    }

    impl<B: Interface<D>, D: DelayNs> DrawTarget for Display<B, D> {
        type Color = BinaryColor;
        type Error = Error<B::Error>;

        fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
            &mut self,
            pixels: I,
        ) -> Result<(), Self::Error> {
            Self::draw_iter(self, pixels)
        }

        fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
            &mut self,
            area: &Rectangle,
            colors: I,
        ) -> Result<(), Self::Error> {
            Self::fill_contiguous(self, area, colors)
        }

        fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Self::Error> {
            Self::fill_solid(self, area, color)
        }
    }
}
