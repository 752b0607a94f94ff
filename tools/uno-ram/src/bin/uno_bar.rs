#![no_std]
#![no_main]

use dotmatrix_lcd::st703x::Screen;
use dotmatrix_lcd::text::{Bar, glyphs};
use ufmt::uwrite;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::BLOCKS]);
    uno_ram::run_character(|lcd| {
        let millivolts = uno::read_millivolts();
        let bar = Bar::new(millivolts.into(), 5000, 16);
        screen.clear();
        let Ok(()) = uwrite!(screen, "A0 {} mV\n{}", millivolts, bar);
        lcd.flush(&mut screen)
    })
}
