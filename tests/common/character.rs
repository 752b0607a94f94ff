//! ST703x displays on the simulator.

use dotmatrix_lcd::sim::{self, CharacterGlass, St703x};
use dotmatrix_lcd::st703x::{Config, Display, I2cBus, Module, ParallelBus, modules};

pub type OnI2c = Display<I2cBus<sim::I2c>, sim::Delay>;
pub type OnPins<const N: usize> =
    Display<ParallelBus<sim::Port<N>, sim::Pin, sim::Pin, sim::Pin>, sim::Delay>;

/// A module as the driver and as the simulator know it, with its columns, rows and buses.
#[derive(Clone, Copy, Debug)]
pub struct Preset {
    pub module: Module,
    pub glass: CharacterGlass,
    pub columns: u8,
    pub rows: u8,
    pub wirings: &'static [Wiring],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wiring {
    /// With its clock stated, unless that is 400 kHz.
    I2c(u32),
    /// At 100 kHz, with no clock stated.
    UnstatedI2c,
    Spi,
    Timed8,
    Timed4,
    Polled8,
    Polled4,
    /// Single pins that turn round, and a reset pin.
    Flex4,
}

use Wiring::{Flex4, I2c, Polled4, Polled8, Spi, Timed4, Timed8};

const I2C: &[Wiring] = &[I2c(100_000), I2c(300_000), I2c(400_000)];
const SLOW_I2C: &[Wiring] = &[I2c(100_000), I2c(300_000)];
const WIRED: &[Wiring] = &[Spi, Timed8, Timed4, Polled8, Polled4, Flex4];
pub const EVERY_WIRING: &[Wiring] = &[
    I2c(100_000),
    I2c(400_000),
    Spi,
    Timed8,
    Timed4,
    Polled8,
    Polled4,
    Flex4,
];

macro_rules! presets {
    ($($name:ident $columns:literal x $rows:literal on $wirings:ident,)*) => {
        $(pub const $name: Preset = Preset {
            module: modules::$name,
            glass: CharacterGlass::$name,
            columns: $columns,
            rows: $rows,
            wirings: $wirings,
        };)*
        pub const PRESETS: &[Preset] = &[$($name),*];
    };
}

presets! {
    WO1602I 16 x 2 on I2C,
    MCCOG22005 20 x 2 on SLOW_I2C,
    C81B 8 x 1 on WIRED,
    MCCOG21605 16 x 2 on I2C,
    NHD_C0216CIZ 16 x 2 on I2C,
    NHD_C0220BIZ 20 x 2 on SLOW_I2C,
    AQM0802A 8 x 2 on I2C,
    AQM1602 16 x 2 on I2C,
    SB1602B 16 x 2 on I2C,
    DOGM081 8 x 1 on WIRED,
    DOGM162 16 x 2 on WIRED,
    DOGM163 16 x 3 on WIRED,
    DISPLAY_O_TRON 16 x 3 on WIRED,
}

impl Preset {
    pub fn at(&self, supply_mv: u16) -> (St703x, Config) {
        (
            St703x::new(self.glass, supply_mv),
            Config::new(self.module, supply_mv),
        )
    }

    /// Started, at 3.3 V on I2C at 100 kHz.
    pub fn on_i2c(&self) -> (OnI2c, St703x) {
        let (glass, config) = self.at(3300);
        (start_i2c(&glass, config), glass)
    }

    /// Started, at 3.3 V on eight lines with R/W.
    pub fn on_pins(&self) -> (OnPins<8>, St703x) {
        let (glass, config) = self.at(3300);
        let bus = ParallelBus::new(glass.port(), glass.rs(), glass.rw(), glass.e());
        let mut lcd = Display::new(bus, glass.delay(), config);
        lcd.init().unwrap();
        glass.take_counts();
        (lcd, glass)
    }
}

pub fn start_i2c(glass: &St703x, config: Config) -> OnI2c {
    let mut lcd = Display::new_i2c(
        glass.i2c(100_000),
        glass.delay(),
        config.i2c_clock_hz(100_000),
    );
    lcd.init().unwrap();
    glass.take_counts();
    lcd
}

pub fn wo1602i() -> (OnI2c, St703x) {
    WO1602I.on_i2c()
}

/// The rows without their trailing spaces.
pub fn lines(glass: &St703x) -> Vec<String> {
    glass
        .rows()
        .iter()
        .map(|row| row.trim_end().to_owned())
        .collect()
}

/// Evaluates `$body` with `$lcd` bound to a `$display`, not yet started, on `$wiring`. On a wiring
/// that can read it evaluates `$reading` instead, if there is one. The delay is exact unless one is given.
macro_rules! wired {
    ($display:ident, $wiring:expr, $glass:expr, $config:expr, |$lcd:ident| $body:expr) => {
        $crate::common::character::wired!($display, $wiring, $glass, $config, |$lcd| $body, $body)
    };
    ($display:ident, $wiring:expr, $glass:expr, $config:expr, |$lcd:ident| $body:expr, $reading:expr) => {
        $crate::common::character::wired!(
            $display,
            $wiring,
            $glass,
            $config,
            $glass.delay(),
            |$lcd| $body,
            $reading
        )
    };
    ($display:ident, $wiring:expr, $glass:expr, $config:expr, $delay:expr, |$lcd:ident| $body:expr) => {
        $crate::common::character::wired!(
            $display,
            $wiring,
            $glass,
            $config,
            $delay,
            |$lcd| $body,
            $body
        )
    };
    ($display:ident, $wiring:expr, $glass:expr, $config:expr, $delay:expr, |$lcd:ident| $body:expr, $reading:expr) => {{
        use dotmatrix_lcd::st703x::{ParallelBus, WriteOnlyParallelBus};
        use $crate::common::character::Wiring;
        let (glass, config) = (&$glass, $config);
        let (rs, rw, e, delay) = (glass.rs(), glass.rw(), glass.e(), $delay);
        match $wiring {
            wiring @ (Wiring::I2c(_) | Wiring::UnstatedI2c) => {
                let (hz, config) = match wiring {
                    Wiring::I2c(400_000) => (400_000, config),
                    Wiring::I2c(hz) => (hz, config.i2c_clock_hz(hz)),
                    _ => (100_000, config),
                };
                let mut $lcd = $display::new_i2c(glass.i2c(hz), delay, config);
                $body
            }
            Wiring::Spi => {
                let mut $lcd = $display::new_spi(glass.spi(3_100_000), rs, delay, config);
                $body
            }
            Wiring::Timed8 => {
                let bus = WriteOnlyParallelBus::new(glass.port::<8>(), rs, e);
                let mut $lcd = $display::new(bus, delay, config);
                $body
            }
            Wiring::Timed4 => {
                let bus = WriteOnlyParallelBus::new(glass.port::<4>().into_pins(), rs, e);
                let mut $lcd = $display::new(bus, delay, config);
                $body
            }
            Wiring::Polled8 => {
                let bus = ParallelBus::new(glass.port::<8>(), rs, rw, e);
                let mut $lcd = $display::new(bus, delay, config);
                $reading
            }
            Wiring::Polled4 => {
                let bus = ParallelBus::new(glass.port::<4>(), rs, rw, e);
                let mut $lcd = $display::new(bus, delay, config);
                $reading
            }
            Wiring::Flex4 => {
                let bus = ParallelBus::new($crate::common::flex(glass.port::<4>()), rs, rw, e);
                let mut $lcd = $display::new(bus, delay, config).with_reset(glass.reset_pin());
                $reading
            }
        }
    }};
}
pub(crate) use wired;
