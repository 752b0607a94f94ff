//! Simulated displays, to test screens without a board.
//!
//! Make an [`St703x`] or a [`T6963c`], hand its parts to any embedded-hal driver, and look at the
//! glass. The parts are both blocking and async. Time is virtual, so tests run at once and repeat
//! exactly. It needs `alloc`. On a host, and on any other CPU with atomic read-modify-write, the
//! displays and their parts are `Send` and `Sync`.
//!
//! ```
//! use dotmatrix_lcd::sim;
//! use dotmatrix_lcd::st703x::{Config, Display, modules};
//!
//! let glass = sim::St703x::new(sim::CharacterGlass::WO1602I, 3300);
//! let config = Config::new(modules::WO1602I, 3300);
//! let mut lcd = Display::new_i2c(glass.i2c(400_000), glass.delay(), config);
//! lcd.init()?;
//! lcd.print("21.5 °C")?;
//!
//! assert_eq!(glass.row(0), "21.5 °C         ");
//! assert_eq!(glass.violations(), []);
//! println!("{}", glass.picture());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The chips are written from the datasheets, and share no opcode, address or timing with the
//! drivers. They are the slowest legal ones, start with arbitrary RAM where real ones do, and lose
//! what is sent while they are busy. Their fonts are drawn here, and only resemble the makers'.
//!
//! [Testing your firmware](crate::guide::testing) lists what you can see and change.
//!
//! # What it assumes
//!
//! On four lines, it does not judge the instruction that forms when a recovery completes half a byte,
//! or that unwired lines make during start-up. No driver can avoid those. Where the datasheets are
//! silent:
//!
//! - ST703x: a chip that has long had power takes a byte 1 ms after a reset pulse. That is still a
//!   violation.
//! - ST7036: double height on three rows shows the first two lines of RAM.
//! - T6963C: the lower half of dual-scan glass takes its glyphs from its own RAM, and STA0 and STA1
//!   read as 1 in auto mode.

mod bench;
mod board;
mod delay;
mod diagnosis;
mod font;
mod frame;
mod handle;
mod ledger;
mod lock;
mod names;
mod parts;
mod picture;
mod report;
mod st703x;
mod t6963c;

pub use delay::{Delay, DelayModel};
pub use diagnosis::{Cause, Diagnosis};
pub use frame::Frame;
pub use parts::{DataPin, Error, Fault, Pin, Port};
pub use picture::Picture;
pub use report::{Counts, Event, Violation, ViolationKind};
pub use st703x::{CharacterGlass, I2c, Spi, St703x, St703xRegisters};
pub use t6963c::{GraphicGlass, T6963c, T6963cRegisters};
