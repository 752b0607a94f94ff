//! The blocking form of the driver, and what only it has.

use super::Screen;
use super::screen::Portion;
use crate::Error;
use crate::form::blocking as form;

macro_rules! example {
    () => {
        r#"```
use dotmatrix_lcd::st703x::{Config, Display, modules};
# use dotmatrix_lcd::sim;
# let glass = sim::St703x::new(sim::CharacterGlass::WO1602I, 3300);
# let (i2c, delay) = (glass.i2c(100_000), glass.delay());

const CONFIG: Config = Config::new(modules::WO1602I, 3300).i2c_clock_hz(100_000);

let mut lcd = Display::new_i2c(i2c, delay, CONFIG);
lcd.init()?;
write!(lcd, "Küche\n{:.1} °C", 21.5)?;
# assert_eq!(glass.rows(), ["Küche           ", "21.5 °C         "]);
# Ok::<(), Box<dyn std::error::Error>>(())
```"#
    };
}

macro_rules! poll_example {
    () => {
        r#"```
use dotmatrix_lcd::st703x::{Config, Display, Screen, modules};
# use dotmatrix_lcd::sim;
# let glass = sim::St703x::new(sim::CharacterGlass::WO1602I, 3300);
# let (i2c, delay) = (glass.i2c(100_000), glass.delay());
# let now_ms = || (glass.now_ns() / 1_000_000) as u32;

let mut lcd = Display::new_i2c(i2c, delay, Config::new(modules::WO1602I, 3300));
let mut screen = Screen::<16, 2>::new();
loop {
    screen.print_at(0, 0, "Heating");
    lcd.poll(&mut screen, now_ms()).ok();
    // The rest of the firmware.
#   glass.advance_ns(10_000_000);
#   if now_ms() > 1000 { break }
}
# assert_eq!(glass.row(0), "Heating         ");
```"#
    };
}

#[path = "bus/io.rs"]
mod bus_io;
#[path = "display/mod.rs"]
mod display;

pub use bus_io::{Bus, Interface, ReadInterface, WriteBus};
pub use display::Display;

crate::text::blocking_writers!(columns: row_width, clear: clear);

impl<B: Interface<D>, D: form::DelayNs> Display<B, D> {
    /// A step of [`flush`](Self::flush), for a main loop with no executor. Each call sends at most
    /// one glyph or eight cells, and the cursor. You may draw between calls.
    ///
    /// Each step goes on where the last stopped, so a row that keeps changing starves no other.
    ///
    /// | A call, with an exact delay and the default frame rate | At most, ms |
    /// |---|---|
    /// | On I2C at 100 kHz | 3.8 |
    /// | On SPI or a parallel bus | 1.1 |
    /// | After a shift, which it undoes | 1.6 more |
    /// | After a NACK or a timeout, when it starts the display again | 260 |
    /// | Each time, while the chip stays busy | 60 |
    ///
    /// [`poll`](Self::poll) takes 2.5 ms at most in all these cases.
    ///
    /// # Errors
    /// `WouldBlock` until the glass shows `screen`; otherwise as `flush`.
    pub fn flush_nb<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS>,
    ) -> nb::Result<(), Error<B::Error>> {
        crate::error::done(self.flush_some(screen, Portion::Step)?)
    }

    /// Reads the busy flag once. After `clear`, say, a main loop can do other work until it is `Ok`.
    ///
    /// That takes a few µs. After a fault it first puts the chip back in order, which takes as long
    /// as in [`flush_nb`](Self::flush_nb).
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
