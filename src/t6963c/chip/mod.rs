//! What the chip understands: its instructions, its status byte and its times.

mod instruction;
mod status;
pub(crate) mod timing;

pub(crate) use instruction::Instruction;
pub use instruction::Step;
pub use status::Ready;
pub(crate) use status::Status;
