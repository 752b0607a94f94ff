//! A DOGM163 on SPI, with a progress bar in a `Screen`.

#![no_std]
#![no_main]

use defmt::info;
use dotmatrix_lcd::st703x::{Config, Display, Screen, modules};
use dotmatrix_lcd::text::{Align, Bar, Number, TextTarget, glyphs};
use embedded_hal::{delay::DelayNs, spi::MODE_3};
use embedded_hal_bus::spi::ExclusiveDevice;
use pico::{Board, now_ms};
use rp2040_hal::{
    Spi,
    fugit::RateExtU32,
    gpio::{FunctionSpi, PinState},
};

const SPI_HZ: u32 = 500_000;
const CONFIG: Config = Config::new(modules::DOGM163, 3300).spi_clock_hz(SPI_HZ);

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        mut timer,
        clock,
        mut resets,
        spi,
        ..
    } = Board::take();
    let lines = (
        pins.gpio19.into_function::<FunctionSpi>(),
        pins.gpio18.into_function::<FunctionSpi>(),
    );
    let bus = Spi::<_, _, _, 8>::new(spi, lines).init(&mut resets, clock, SPI_HZ.Hz(), MODE_3);
    let Ok(device) = ExclusiveDevice::new(
        bus,
        pins.gpio17.into_push_pull_output_in_state(PinState::High),
        timer,
    );

    let mut lcd = Display::new_spi(device, pins.gpio20.into_push_pull_output(), timer, CONFIG);
    let mut screen = Screen::<16, 3>::new().glyphs(&[glyphs::LATIN, glyphs::BLOCKS]);
    screen.print("Grüße 5 µs 3 €");
    info!("started");
    loop {
        let now_ms = now_ms(&timer);
        let percent = now_ms / 400 % 21 * 5;
        let reading = Number::new(percent as i32).unit(" %");
        let Ok(()) = screen.print_aligned(0, 1, 5, Align::Right, reading);
        let Ok(()) = screen.print_aligned(0, 2, 16, Align::Left, Bar::new(percent, 100, 16));
        lcd.poll(&mut screen, now_ms).ok();
        timer.delay_ms(10);
    }
}
