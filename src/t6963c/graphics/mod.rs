//! Pixels: the parts of drawing that need no bus.

mod area;
mod band;
mod bitmap;
mod blitter;
mod canvas;
mod digests;
mod frame_buffer;
mod patch;
mod record;
mod regroup;

pub(super) use area::Area;
pub use band::Band;
pub use bitmap::{Bitmap, BitmapError};
pub(super) use blitter::{Blitter, MAX_ROW_BYTES, Path};
pub use canvas::Rotation;
pub use frame_buffer::FrameBuffer;
pub(super) use patch::{Patch, row_patches};
