#![no_std]
#![no_main]

use dotmatrix_lcd::text::glyphs;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_ram::run_screen(&[glyphs::LATIN], "Łódź 21.5 °C")
}
