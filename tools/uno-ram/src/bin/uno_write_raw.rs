#![no_std]
#![no_main]

use core::hint::black_box;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_ram::run_character(|lcd| {
        lcd.set_cursor(0, 0)?;
        lcd.write_raw(black_box(b"Room 21.5"))
    })
}
