//! What the chip understands: its instructions, its status byte and its times.

mod instruction;
mod options;
mod status;
pub(crate) mod timing;

pub(crate) use instruction::{Instruction, Operands};
pub use options::{Attribute, CursorStyle, Generator, Layers, Mode, Step};
pub use status::Ready;
pub(crate) use status::{AUTO_WRITE, Status};
