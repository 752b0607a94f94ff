//! Screens for any display and any board. They link no `core::fmt`, and need no heap.
//!
//! `examples/host-tests` tests them on both families of display.

#![no_std]

pub mod panel;

use dotmatrix_lcd::text::{Align, Bar, Number, TextTarget, from_fn};
use ufmt::uwrite;

/// A reading over a bar, as wide as the display. The bar is smooth with `glyphs::BLOCKS`.
pub fn voltmeter<T: TextTarget>(
    ui: &mut T,
    millivolts: u16,
    full_scale: u16,
) -> Result<(), T::Error> {
    let width = ui.columns();
    let bar = Bar::new(millivolts.into(), full_scale.into(), width);
    let reading = Number::new(millivolts.into()).unit(" mV");
    ui.print_at(0, 0, "Input")?;
    ui.print_aligned(5, 0, width.saturating_sub(5), Align::Right, reading)?;
    ui.print_aligned(0, 1, width, Align::Left, from_fn(|w| uwrite!(w, "{}", bar)))
}

/// A temperature in tenths of a degree, two rows high with `glyphs::BIG_DIGITS`.
pub fn thermometer<T: TextTarget>(ui: &mut T, tenths: Option<i16>) -> Result<(), T::Error> {
    ui.clear()?;
    match tenths {
        Some(tenths) => ui.print_big(0, 0, Number::new(tenths.into()).decimals(1).unit("°C")),
        None => ui.print("No sensor"),
    }
}
