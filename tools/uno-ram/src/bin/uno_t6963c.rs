#![no_std]
#![no_main]

use core::hint::black_box;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_ram::run_graphic(uno_ram::GRAPHIC, |lcd| {
        lcd.print_at(0, 0, black_box("Küche 21.5"))
    })
}
