//! A C81B on eight single pins that turn round, so that the driver can follow the busy flag.

#![no_std]
#![no_main]

use defmt::info;
use dotmatrix_lcd::port::{PinMode, TwoWay};
use dotmatrix_lcd::st703x::{Config, Display, ParallelBus, Screen, modules};
use dotmatrix_lcd::text::{Align, Number, TextTarget};
use embedded_hal::delay::DelayNs;
use pico::{Board, data_pins, now_ms};
use rp2040_hal::{Sio, gpio::OutputEnableOverride};

const CONFIG: Config = Config::new(modules::C81B, 3300);
const RESISTANCE: Number = Number::new(47).decimals(1).unit(" kΩ");

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        mut timer,
        clock,
        ..
    } = Board::take();
    let data = TwoWay::with_reader(
        data_pins!(pins),
        |pins, mode| {
            for pin in pins {
                pin.set_output_enable_override(match mode {
                    PinMode::Input => OutputEnableOverride::Disable,
                    PinMode::Output => OutputEnableOverride::Enable,
                });
            }
            Ok(())
        },
        |_| Ok(Sio::read_bank0() as u8),
    );
    let (rs, rw, e) = (
        pins.gpio8.into_push_pull_output(),
        pins.gpio9.into_push_pull_output(),
        pins.gpio10.into_push_pull_output(),
    );
    let reset = pins.gpio12.into_push_pull_output();
    let bus = ParallelBus::new(data, rs, rw, e).cpu_hz(clock.to_Hz());

    let mut lcd = Display::new(bus, timer, CONFIG).with_reset(reset);
    let mut screen = Screen::<8, 1>::new();
    let Ok(()) = screen.print_aligned(0, 0, 6, Align::Left, RESISTANCE);
    info!("started");
    loop {
        // Straight after an `Ok`, another call has no start to finish.
        let mut codes = [0; 3];
        if lcd.poll(&mut screen, now_ms(&timer)).is_ok() && lcd.read_raw(0, 0, &mut codes).is_ok() {
            screen.print_at(6, 0, if &codes == b"4.7" { "ok" } else { "??" });
        }
        timer.delay_ms(10);
    }
}
