#![no_std]
#![no_main]

use dotmatrix_lcd::text::glyphs;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_ram::run_screen(&[glyphs::CYRILLIC], "Щи 21.5 °C")
}
