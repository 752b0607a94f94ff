//! A simulated T6963C module.

mod controller;
mod pins;
mod view;

use controller::Controller;
pub use controller::T6963cRegisters;

use super::bench::{Bench, Line};
use super::board::{Board, Shared};
use super::{Pin, Port};

/// A graphic module as hardware.
///
/// It is kept apart from the driver's `Module`, so that a test shows when the two disagree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct GraphicGlass {
    width: u16,
    height: u16,
    ram_bytes: u32,
    dual_scan: bool,
    pin_columns: Option<u8>,
    reset_ms: u16,
}

impl GraphicGlass {
    /// Winstar WG240128B.
    pub const WG240128B: Self = Self::new(240, 128, 8192);

    /// A single-scan panel. Addresses beyond its RAM wrap round.
    #[must_use]
    pub const fn new(width: u16, height: u16, ram_bytes: u32) -> Self {
        Self {
            width,
            height,
            ram_bytes,
            dual_scan: false,
            pin_columns: None,
            reset_ms: 0,
        }
    }

    /// The lower half of the glass shows the RAM from 0x8000, which is half of all the RAM.
    #[must_use]
    pub const fn dual_scan(mut self) -> Self {
        self.dual_scan = true;
        self
    }

    /// Its own reset circuit holds the chip until `ms` after power-on, whatever the reset pin does.
    #[must_use]
    pub const fn reset_ms(mut self, ms: u16) -> Self {
        self.reset_ms = ms;
        self
    }

    /// The column count that the chip's pins set. Left unstated, it is the least of 32, 40, 64 and
    /// 80 that covers the panel.
    #[must_use]
    pub const fn pin_columns(mut self, columns: u8) -> Self {
        self.pin_columns = Some(columns);
        self
    }
}

/// A simulated T6963C module. Clones are handles to the same one.
///
/// Pins that you do not ask for are tied: CE low, and RD and reset high. Once you have asked for RD,
/// each byte needs a status check.
#[derive(Clone, Debug)]
pub struct T6963c {
    board: Shared<Controller>,
}

impl T6963c {
    /// A module that has just been powered and reset, with its font pins set to `font_width`.
    ///
    /// # Panics
    /// If `font_width` is not 5 to 8, or the glass has no RAM.
    #[must_use]
    pub fn new(glass: GraphicGlass, font_width: u8) -> Self {
        assert!(
            (5..=8).contains(&font_width),
            "the font is 5 to 8 dots wide"
        );
        assert!(glass.ram_bytes >= 2, "the glass needs RAM");
        let mut bench = Bench::default();
        for line in [Line::Write, Line::Read, Line::Reset] {
            bench.tie(line, true);
        }
        Self {
            board: Board::share(bench, Controller::new(glass, font_width)),
        }
    }

    /// Changes the oscillator from the slowest legal one, 400 kHz. A 240x128 panel at 60 Hz has about
    /// 4.9 MHz, and `u32::MAX` makes a chip that is always ready.
    pub fn set_oscillator_hz(&self, hz: u32) {
        self.board.borrow_mut().chip.oscillator_hz = hz.max(1);
    }

    /// The data lines.
    #[must_use]
    pub fn port(&self) -> Port {
        Port::new(self.wire())
    }

    /// The C/D pin.
    #[must_use]
    pub fn cd(&self) -> Pin {
        Pin(self.wire(), Line::Select)
    }

    /// The WR pin, which starts high.
    #[must_use]
    pub fn wr(&self) -> Pin {
        Pin(self.wire(), Line::Write)
    }

    /// The RD pin, which starts high.
    #[must_use]
    pub fn rd(&self) -> Pin {
        self.board.borrow_mut().chip.pins.can_read = true;
        Pin(self.wire(), Line::Read)
    }

    /// The CE pin, which starts high.
    #[must_use]
    pub fn ce(&self) -> Pin {
        self.board.borrow_mut().bench.tie(Line::ChipEnable, true);
        Pin(self.wire(), Line::ChipEnable)
    }

    /// The registers.
    #[must_use]
    pub fn registers(&self) -> T6963cRegisters {
        self.board.borrow().chip.registers
    }

    /// The byte of RAM at `address`.
    #[must_use]
    pub fn ram(&self, address: u16) -> u8 {
        self.board.borrow().chip.peek(address)
    }
}

super::handle::common_methods!(T6963c);
