//! Pixels: the parts of drawing that need no bus.

mod area;
mod frame_buffer;
mod patch;
mod record;

pub(super) use area::Area;
pub use frame_buffer::{FrameBuffer, Rotation};
pub(super) use patch::{Patch, row_patches};
pub(super) use record::longest_gap;
