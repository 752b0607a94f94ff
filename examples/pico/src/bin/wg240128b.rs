//! A WG240128B with RD tied high. It cannot answer, so only the refresh of `poll` mends a fault.
//!
//! **The module runs at 5 V.** With RD tied high it never drives the data lines, so it cannot harm
//! the Pico. That wiring is outside Toshiba's rule: `wg240128b_status` keeps it.

#![no_std]
#![no_main]

use defmt::info;
use dotmatrix_lcd::t6963c::{
    Config, Display, Font, FrameBuffer, Screen, WriteOnlyParallelBus, modules,
};
use embedded_hal::delay::DelayNs;
use pico::{Board, gauge, now_ms};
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
    // In a tuple each pin's number is in its type, which makes it quicker to set than in an array.
    let data = (
        pins.gpio0.into_push_pull_output(),
        pins.gpio1.into_push_pull_output(),
        pins.gpio2.into_push_pull_output(),
        pins.gpio3.into_push_pull_output(),
        pins.gpio4.into_push_pull_output(),
        pins.gpio5.into_push_pull_output(),
        pins.gpio6.into_push_pull_output(),
        pins.gpio7.into_push_pull_output(),
    );
    let (wr, ce) = (
        pins.gpio9.into_push_pull_output_in_state(High),
        pins.gpio11.into_push_pull_output_in_state(High),
    );
    let bus = WriteOnlyParallelBus::new(data, pins.gpio8.into_push_pull_output(), wr)
        .with_chip_enable(ce)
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
