#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_ram::run_screen(&[], "Küche 21.5 °C")
}
