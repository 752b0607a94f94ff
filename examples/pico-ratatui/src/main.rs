//! The battery charger of `cargo run --example instrument`, on a WG240128B with RD tied high.
//!
//! **The module runs at 5 V.** With RD tied high it never drives the data lines, so it cannot harm
//! the Pico.

#![no_std]
#![no_main]

extern crate alloc;

#[path = "../../instrument/charger.rs"]
mod charger;

use core::num::NonZeroUsize;

use dotmatrix_lcd::t6963c::{Config, Display, Font, Mode, Screen, WriteOnlyParallelBus, modules};
use embedded_alloc::LlffHeap;
use pico::{Board, LowByte, data_pins, now_ms};
use ratatui_core::{layout::Layout, terminal::Terminal};
use rp2040_hal::gpio::PinState::High;

const CONFIG: Config = Config::new(modules::WG240128B, Font::W6).mode(Mode::Attributes);
/// For ratatui's two frames of 640 cells, and the solver behind its layouts. 80 KiB is too little.
const HEAP_BYTES: usize = 96 * 1024;
/// The panel has fewer layouts than this. ratatui would make room for 500.
const LAYOUTS: NonZeroUsize = NonZeroUsize::new(12).unwrap();

#[global_allocator]
static HEAP: LlffHeap = LlffHeap::empty();

#[rp2040_hal::entry]
fn main() -> ! {
    // SAFETY: this runs once, before anything is allocated.
    unsafe {
        embedded_alloc::init!(HEAP, HEAP_BYTES);
    }
    Layout::init_cache(LAYOUTS);
    let Board {
        pins, timer, clock, ..
    } = Board::take();
    let (cd, wr) = (
        pins.gpio8.into_push_pull_output(),
        pins.gpio9.into_push_pull_output_in_state(High),
    );
    let bus = WriteOnlyParallelBus::new(LowByte::new(data_pins!(pins)), cd, wr)
        .with_chip_enable(pins.gpio11.into_push_pull_output_in_state(High))
        .cpu_hz(clock.to_Hz());
    let mut panel =
        Display::new(bus, timer, CONFIG).with_reset(pins.gpio12.into_push_pull_output());
    let Ok(mut terminal) = Terminal::new(Screen::<40, 16>::new().glyphs(charger::SETS));

    let mut drawn = None;
    loop {
        let now_ms = now_ms(&timer);
        // The last quarter of an hour of a charge, at a minute a second.
        let minute = charger::MINUTES - 15 + (now_ms / 1000 % 16) as u16;
        if drawn.replace(minute) != Some(minute) {
            let Ok(_) = terminal.draw(|frame| charger::draw(frame, minute));
        }
        panel.poll_text(terminal.backend_mut(), now_ms).ok();
    }
}
