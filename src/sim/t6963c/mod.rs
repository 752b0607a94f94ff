//! A simulated T6963C module.

mod controller;
mod examine;
mod glass;
mod pins;
mod ram;
mod registers;
mod view;

use controller::Controller;
pub use glass::GraphicGlass;
pub use registers::T6963cRegisters;

use super::bench::{Bench, Line};
use super::board::{Board, Shared};
use super::{Pin, Port};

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

    /// Changes the oscillator from the slowest that scans the panel 50 times a second: 3.07 MHz for
    /// 240x128, where 60 Hz needs 4.9 MHz at 40 columns. `u32::MAX` makes a chip that is always ready.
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
        self.board.borrow().chip.ram.get(address)
    }
}

super::handle::common_methods!(T6963c);
