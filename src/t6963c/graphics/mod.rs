//! Pixels: the parts of drawing that need no bus.

mod area;
mod bitmap;
mod blitter;
mod frame_buffer;
mod patch;
mod record;
mod regroup;

pub(super) use area::Area;
pub use bitmap::{Bitmap, BitmapError};
pub(super) use blitter::{Blitter, MAX_ROW_BYTES, Path};
pub use frame_buffer::{FrameBuffer, Rotation};
pub(super) use patch::{Patch, row_patches};
