#![no_std]
#![no_main]

use dotmatrix_lcd::text::{Glyph, GlyphSet};

const HEART: Glyph = Glyph::new(
    '♥',
    [
        ".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", ".....",
    ],
);
const SET: GlyphSet = GlyphSet::new(&[HEART]);

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_ram::run_screen(&[SET], "Küche 21.5 °C♥")
}
