//! T6963C displays on the simulator.

use dotmatrix_lcd::sim::{self, GraphicGlass, T6963c};
use dotmatrix_lcd::t6963c::{Config, Display, Font, Module, ParallelBus};

pub type OnPins = Display<ParallelBus<sim::Port, sim::Pin, sim::Pin, sim::Pin>, sim::Delay>;

/// A panel as both the driver and the simulator can be told of it.
#[derive(Clone, Copy, Debug)]
pub struct Panel {
    pub width: u16,
    pub height: u16,
    pub ram_bytes: u32,
    pub font: Font,
    pub dual_scan: bool,
}

pub const WG240128B: Panel = Panel::new(240, 128, Font::W8);

impl Panel {
    pub const fn new(width: u16, height: u16, font: Font) -> Self {
        Self {
            width,
            height,
            ram_bytes: 8192,
            font,
            dual_scan: false,
        }
    }

    pub const fn ram(self, ram_bytes: u32) -> Self {
        Self { ram_bytes, ..self }
    }

    pub const fn dual(self) -> Self {
        Self {
            dual_scan: true,
            ..self
        }
    }

    pub const fn config(&self) -> Config {
        let module = Module::new(self.width, self.height, self.ram_bytes);
        Config::new(
            if self.dual_scan {
                module.dual_scan()
            } else {
                module
            },
            self.font,
        )
    }

    /// With the slowest oscillator that its size allows.
    pub fn glass(&self) -> T6963c {
        let glass = GraphicGlass::new(self.width, self.height, self.ram_bytes);
        T6963c::new(
            if self.dual_scan {
                glass.dual_scan()
            } else {
                glass
            },
            self.font as u8,
        )
    }

    pub fn start(&self) -> (OnPins, T6963c) {
        self.start_with(self.config())
    }

    /// Started, on a chip that is always ready.
    pub fn start_with(&self, config: Config) -> (OnPins, T6963c) {
        let glass = self.glass();
        glass.set_oscillator_hz(u32::MAX);
        let mut lcd = on_pins(&glass, config);
        lcd.init().unwrap();
        glass.take_counts();
        (lcd, glass)
    }
}

pub fn on_pins(glass: &T6963c, config: Config) -> OnPins {
    Display::new(
        ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd()),
        glass.delay(),
        config,
    )
}

/// The rows without their trailing spaces.
pub fn lines(glass: &T6963c) -> Vec<String> {
    glass
        .rows()
        .iter()
        .map(|row| row.trim_end().to_owned())
        .collect()
}

/// The pixels that are on.
pub fn lit(glass: &T6963c) -> Vec<(u32, u32)> {
    let picture = glass.picture();
    let all = (0..picture.height()).flat_map(|y| (0..picture.width()).map(move |x| (x, y)));
    all.filter(|&(x, y)| picture.pixel(x, y)).collect()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wiring {
    Port,
    /// Single pins that turn round, with CE and reset pins.
    Flex,
    WriteOnly,
}

pub const EVERY_WIRING: [Wiring; 3] = [Wiring::Port, Wiring::Flex, Wiring::WriteOnly];

/// Evaluates `$body` with `$lcd` bound to a `$display`, not yet started, on `$wiring`. On a wiring
/// that can read it evaluates `$reading` instead, if there is one. The delay is exact unless one is given.
macro_rules! wired {
    ($display:ident, $wiring:expr, $glass:expr, $config:expr, |$lcd:ident| $body:expr) => {
        $crate::common::graphic::wired!($display, $wiring, $glass, $config, |$lcd| $body, $body)
    };
    ($display:ident, $wiring:expr, $glass:expr, $config:expr, |$lcd:ident| $body:expr, $reading:expr) => {
        $crate::common::graphic::wired!(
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
        $crate::common::graphic::wired!(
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
        use dotmatrix_lcd::t6963c::{ParallelBus, WriteOnlyParallelBus};
        use $crate::common::graphic::Wiring;
        let (glass, config) = (&$glass, $config);
        let (port, cd, wr, delay) = (glass.port(), glass.cd(), glass.wr(), $delay);
        match $wiring {
            Wiring::Port => {
                let mut $lcd =
                    $display::new(ParallelBus::new(port, cd, wr, glass.rd()), delay, config);
                $reading
            }
            Wiring::Flex => {
                let bus = ParallelBus::new($crate::common::flex(port), cd, wr, glass.rd());
                let bus = bus.with_chip_enable(glass.ce());
                let mut $lcd = $display::new(bus, delay, config).with_reset(glass.reset_pin());
                $reading
            }
            Wiring::WriteOnly => {
                let bus = WriteOnlyParallelBus::new(port, cd, wr).with_chip_enable(glass.ce());
                let mut $lcd = $display::new(bus, delay, config);
                $body
            }
        }
    }};
}
pub(crate) use wired;
