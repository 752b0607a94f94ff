//! Ready glyph sets. Each costs flash only in firmware that names it.

mod blocks;
mod cyrillic;
mod latin;

pub use blocks::BLOCKS;
pub use cyrillic::CYRILLIC;
pub use latin::LATIN;
