#![no_std]
#![no_main]

use core::hint::black_box;

use dotmatrix_lcd::{t6963c::Config, text::glyphs};

const CONFIG: Config = uno_ram::GRAPHIC.glyphs(&[glyphs::LATIN]);

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_ram::run_graphic(CONFIG, |lcd| lcd.print_at(0, 0, black_box("Łódź 21.5 °C")))
}
