//! A simulated ST7032 or ST7036 module.

mod controller;
mod examine;
mod glass;
mod instructions;
mod pins;
mod ram;
mod registers;
mod serial;
mod supply;
mod view;

use controller::Controller;
pub use glass::CharacterGlass;
pub use registers::St703xRegisters;
pub use serial::{I2c, Spi};

use super::bench::{Bench, Line};
use super::board::{Board, Shared};
use super::{Pin, Port};

/// A simulated ST7032 or ST7036 module. Clones are handles to the same one.
///
/// Ask it for the parts of one bus. Pins that you do not ask for are tied: R/W low and reset high.
#[derive(Clone, Debug)]
pub struct St703x {
    board: Shared<Controller>,
}

impl St703x {
    /// A module that has just been powered from `supply_mv` millivolts.
    #[must_use]
    pub fn new(glass: CharacterGlass, supply_mv: u16) -> Self {
        let mut bench = Bench::default();
        bench.tie(Line::Reset, true);
        Self {
            board: Board::share(bench, Controller::new(glass, supply_mv)),
        }
    }

    /// Changes the oscillator from the slowest legal one, 350 kHz. The datasheets' tables are for
    /// 380 kHz (26.3 µs an instruction), 540 kHz (typical) and 700 kHz.
    pub fn set_oscillator_hz(&self, hz: u32) {
        self.board.borrow_mut().chip.oscillator_hz = hz.max(1);
    }

    /// An I2C bus at this clock.
    #[must_use]
    pub fn i2c(&self, hz: u32) -> I2c {
        I2c(self.board.clone(), hz)
    }

    /// An SPI device at this clock. It goes with [`rs`](Self::rs).
    #[must_use]
    pub fn spi(&self, hz: u32) -> Spi {
        Spi(self.board.clone(), hz)
    }

    /// The data lines of a parallel bus. `N` is 8 or 4.
    #[must_use]
    pub fn port<const N: usize>(&self) -> Port<N> {
        Port::new(self.wire())
    }

    /// The RS pin.
    #[must_use]
    pub fn rs(&self) -> Pin {
        Pin(self.wire(), Line::Select)
    }

    /// The R/W pin.
    #[must_use]
    pub fn rw(&self) -> Pin {
        Pin(self.wire(), Line::ReadWrite)
    }

    /// The E pin.
    #[must_use]
    pub fn e(&self) -> Pin {
        Pin(self.wire(), Line::Enable)
    }

    /// The registers.
    #[must_use]
    pub fn registers(&self) -> St703xRegisters {
        self.board.borrow().chip.registers
    }

    /// The character codes, by address.
    #[must_use]
    pub fn ddram(&self) -> [u8; 128] {
        self.board.borrow().chip.ddram
    }

    /// The custom glyphs' rows, by address.
    #[must_use]
    pub fn cgram(&self) -> [u8; 64] {
        self.board.borrow().chip.cgram
    }

    /// The icons that show, as five bits for each address of ICON RAM.
    #[must_use]
    pub fn icons(&self) -> [u8; 16] {
        self.board.borrow().chip.icons()
    }

    /// The voltage across the glass. Below 70% of what the glass needs, nothing shows.
    #[must_use]
    pub fn v0_mv(&self) -> u16 {
        self.board.borrow().chip.v0_mv()
    }
}

super::handle::common_methods!(St703x);
