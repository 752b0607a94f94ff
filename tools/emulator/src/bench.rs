//! Times the firmwares of `tools/pico-time`, and checks what each leaves on the glass.

use std::path::Path;

use dotmatrix_lcd::sim::{CharacterGlass, GraphicGlass, St703x, T6963c};

use crate::wiring::{Measures, Result, Run, Wiring};
use crate::{expect, for_each_chosen};

/// A WG240128B at 60 frames a second.
const OSCILLATOR_HZ: u32 = 4_915_200;
/// 3,845 write cycles, after each of which the T6963C is busy for 16 clocks.
const FRAME_FLOOR_MS: f64 = 3845.0 * 16.0 * 1e3 / OSCILLATOR_HZ as f64;
/// 32 characters and two addresses, at ten clocks each of the slowest ST703x's 350 kHz.
const SCREEN_FLOOR_MS: f64 = 34.0 * 10.0 / 350.0;

enum Work {
    /// A whole frame, to a T6963C that is wired so.
    Frame(fn(&T6963c) -> Wiring),
    /// The same picture into the buffer, this many dots from the left.
    Drawing { left: u32 },
    /// A 16x2 screen on four lines.
    Screen,
}

struct Row {
    firmware: &'static str,
    title: &'static str,
    work: Work,
    limit_ms: f64,
}

const fn row(firmware: &'static str, title: &'static str, work: Work, limit_ms: f64) -> Row {
    Row {
        firmware,
        title,
        work,
        limit_ms,
    }
}

const STATUS: Work = Work::Frame(Wiring::graphic_with_rd);
const WRITE_ONLY: Work = Work::Frame(Wiring::graphic);

#[rustfmt::skip]
const ROWS: &[Row] = &[
    row("status", "Frame, status checks", STATUS, 28.0),
    // The chip may turn ready anywhere in a poll, which is worth 1.2 ms and moves with the compiler.
    row("status_cpu_hz", "The same with `cpu_hz`", STATUS, 17.2),
    row("status_slow_tick", "The same on a 32,768 Hz tick", STATUS, 17.2),
    row("write_only", "Frame, write-only", WRITE_ONLY, 45.0),
    // rp2040-hal takes 2.3 µs to set eight pins whose numbers are not in their types.
    row("write_only_cpu_hz", "The same with `cpu_hz` and `oscillator_khz`", WRITE_ONLY, 28.0),
    row("write_only_typed", "The same on a tuple of typed pins", WRITE_ONLY, 21.0),
    row("four_lines", "16x2 screen, four lines", Work::Screen, 1.8),
    row("four_lines_cpu_hz", "The same with `cpu_hz`", Work::Screen, 1.6),
    row("image", "Whole panel into the buffer, `ImageRaw`", Work::Drawing { left: 0 }, 20.0),
    row("blit", "The same with `blit`", Work::Drawing { left: 0 }, 1.0),
    row("blit_unaligned", "The same, off a byte boundary", Work::Drawing { left: 3 }, 1.8),
];

/// The firmwares' picture: byte `n` is `37 n mod 255 + 1`, with its highest bit on the left.
fn dot(x: u32, y: u32) -> bool {
    let byte = (y * 30 + x / 8) * 37 % 255 + 1;
    byte & (0x80 >> (x % 8)) != 0
}

fn run_graphic(
    name: &str,
    run: Run<'_>,
    wire: fn(&T6963c) -> Wiring,
    left: u32,
) -> Result<Measures> {
    let glass = T6963c::new(GraphicGlass::WG240128B, 8);
    glass.set_oscillator_hz(OSCILLATOR_HZ);
    let measures = wire(&glass).run(run)?;
    expect(name, &glass.rows(), &[""; 16], &glass.violations())?;
    let picture = glass.picture();
    let mut dots = (0..128).flat_map(|y| (0..240).map(move |x| (x, y)));
    match dots.find(|&(x, y)| picture.pixel(x, y) != (x >= left && dot(x - left, y))) {
        Some(wrong) => Err(format!("{name}: the dot at {wrong:?} is wrong").into()),
        None => Ok(measures),
    }
}

fn run_character(name: &str, run: Run<'_>) -> Result<Measures> {
    let glass = St703x::new(CharacterGlass::DOGM162, 3300);
    let measures = Wiring::four_lines(&glass).run(run)?;
    let expected = ["Temperature 21.5", "Humidity    48 %"];
    expect(name, &glass.rows(), &expected, &glass.violations())?;
    Ok(measures)
}

fn measure(folder: &Path, row: &Row) -> Result {
    let Row {
        firmware: name,
        title,
        limit_ms,
        ..
    } = *row;
    let run = Run {
        script: "pico.js",
        firmware: &folder.join(name),
        milliseconds: 5000,
        i2c_address: 0,
    };
    let (measures, floor_ms) = match row.work {
        Work::Frame(wire) => (run_graphic(name, run, wire, 0)?, Some(FRAME_FLOOR_MS)),
        Work::Drawing { left } => (run_graphic(name, run, Wiring::graphic_with_rd, left)?, None),
        Work::Screen => (run_character(name, run)?, Some(SCREEN_FLOOR_MS)),
    };
    let ms = measures.timed_ns.ok_or(format!("{name} timed nothing"))? as f64 / 1e6;
    let against_floor = floor_ms.map_or("|".into(), |floor| {
        format!("{floor:.2} | {:.2}", ms / floor)
    });
    println!("| {title} | `{name}` | {ms:.2} | {against_floor} | {limit_ms} |");
    if ms > limit_ms {
        return Err(format!("{name} takes {ms:.2} ms, and its limit is {limit_ms}").into());
    }
    Ok(())
}

pub fn run(folder: &Path, names: &[&str]) -> Result {
    println!("| Workload | Firmware | ms | Floor | Ratio | Limit |\n|---|---|---|---|---|---|");
    for_each_chosen(ROWS, |row| row.firmware, names, |row| measure(folder, row))
}
