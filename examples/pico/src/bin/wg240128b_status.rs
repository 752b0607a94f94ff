//! A WG240128B with status checks, on a whole port, drawn through a frame buffer.
//!
//! **The module drives the data lines to 5 V when it is read, which destroys an RP2040.** Put a
//! level shifter such as a 74LVC245 in between.

#![no_std]
#![no_main]

use defmt::info;
use dotmatrix_lcd::t6963c::{Config, Display, Font, FrameBuffer, ParallelBus, Screen, modules};
use embedded_hal::delay::DelayNs;
use pico::{Board, LowByte, data_pins, gauge, now_ms};
use rp2040_hal::gpio::PinState::High;

const CONFIG: Config = Config::new(modules::WG240128B, Font::W8);

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        mut timer,
        clock,
        ..
    } = Board::take();
    let data = LowByte::new(data_pins!(pins));
    let (wr, rd) = (
        pins.gpio9.into_push_pull_output_in_state(High),
        pins.gpio10.into_push_pull_output_in_state(High),
    );
    let bus = ParallelBus::new(data, pins.gpio8.into_push_pull_output(), wr, rd)
        .with_chip_enable(pins.gpio11.into_push_pull_output_in_state(High))
        .cpu_hz(clock.to_Hz());

    let mut lcd = Display::new(bus, timer, CONFIG).with_reset(pins.gpio12.into_push_pull_output());
    let mut frame = FrameBuffer::<{ CONFIG.frame_bytes() }>::new(CONFIG);
    let mut screen = Screen::<30, 1>::new();
    screen.print_at(8, 0, "Hardware text");
    info!("started");
    let mut drawn = 0;
    loop {
        let now_ms = now_ms(&timer);
        let percent = 25 * (1 + now_ms / 1000 % 4);
        if percent != drawn {
            let Ok(()) = gauge::draw(&mut frame, percent);
            drawn = percent;
        }
        lcd.poll_text(&mut screen, now_ms).ok();
        lcd.poll(&mut frame, now_ms).ok();
        timer.delay_ms(2);
    }
}
