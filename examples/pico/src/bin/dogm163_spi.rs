//! A DOGM163 on SPI, with a progress bar in a `Screen`.

#![no_std]
#![no_main]

use defmt::{info, unwrap};
use dotmatrix_lcd::st703x::{Config, Display, Screen, modules};
use dotmatrix_lcd::text::{Bar, glyphs};
use embedded_hal::{delay::DelayNs, spi::MODE_3};
use embedded_hal_bus::spi::ExclusiveDevice;
use pico::Board;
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
    unwrap!(lcd.init());
    info!("started");
    loop {
        for percent in (0..=100).step_by(5) {
            screen.clear();
            unwrap!(
                write!(
                    screen,
                    "Grüße 5 µs 3 €\n{percent:3} %\n{}",
                    Bar::new(percent, 100, 16)
                )
                .ok()
            );
            unwrap!(lcd.flush(&mut screen));
            timer.delay_ms(200);
        }
    }
}
