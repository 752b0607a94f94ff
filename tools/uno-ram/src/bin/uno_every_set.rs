#![no_std]
#![no_main]

use dotmatrix_lcd::text::GlyphSet;
use dotmatrix_lcd::text::glyphs::{BIG_DIGITS, BLOCKS, CYRILLIC, GREEK, LATIN, SYMBOLS};

const SETS: &[GlyphSet] = &[LATIN, CYRILLIC, GREEK, SYMBOLS, BLOCKS, BIG_DIGITS];

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_ram::run_screen(SETS, "Łódź Щи λ ✓")
}
