//! Runs `examples/pico-ratatui` into its second frame, which also shows that its heap is enough.

use std::path::Path;

use dotmatrix_lcd::sim::{GraphicGlass, T6963c};

use crate::expect;
use crate::wiring::{Ram, Result, Run, Wiring};

const MAX_FLASH_BYTES: i32 = 240 * 1024;
const MAX_RAM_BYTES: i32 = 120 * 1024;

pub fn run(firmware: &Path) -> Result {
    let glass = T6963c::new(GraphicGlass::WG240128B, 6);
    let wiring = Wiring::graphic(&glass)
        .with(11, glass.ce())
        .with(12, glass.reset_pin());
    let measures = wiring.run(Run {
        script: "pico.js",
        firmware,
        milliseconds: 1900,
        i2c_address: 0,
    })?;
    // The readings of minute 76.
    let cells = [
        "╭Cells───────────────╮",
        "│No.  Voltage  Temp. │",
        "│#1   4.123 V  31 °C │",
        "│#2   4.111 V  34 °C │",
        "│#3   4.118 V  29 °C │",
        "╰────────────────────╯",
    ];
    let left_part = |row: &String| row.chars().take(22).collect();
    let shown: Vec<String> = glass.rows()[10..].iter().map(left_part).collect();
    expect("pico-ratatui", &shown, &cells, &glass.violations())?;

    let measured = measures.flash_bytes.zip(measures.ram);
    let (flash, Ram { statics, stack }) = measured.ok_or("pico-ratatui was not measured")?;
    println!(
        "{glass}\n{flash} B of flash, {statics} B of static RAM with the heap, {stack} B of stack"
    );
    if flash > MAX_FLASH_BYTES || statics + stack > MAX_RAM_BYTES {
        return Err(format!("the limits are {MAX_FLASH_BYTES} B and {MAX_RAM_BYTES} B").into());
    }
    Ok(())
}
