//! Times the firmwares of `tools/pico-time` and `tools/pico-time-embassy`, and checks what each
//! leaves on the glass.

#[path = "../../../pico-time/src/scenes.rs"]
mod scenes;
mod shows;
mod table;

use std::cell::RefCell;
use std::path::Path;

use dotmatrix_lcd::sim::{CharacterGlass, GraphicGlass, St703x, T6963c};

use crate::wiring::{Measures, Result, Run, Span, Wiring};
use crate::{expect, for_each_chosen};
use table::{BOARD, Display, FIRMWARES, Firmware, Limit, Row};

/// A WG240128B at 60 frames a second.
const OSCILLATOR_HZ: u32 = 4_915_200;

/// Runs a firmware to its end. It gives the text of a character display too.
fn emulate(
    folder: &Path,
    Firmware(name, display, _): &Firmware,
) -> Result<(Measures, Vec<String>)> {
    let run = Run {
        script: "pico.js",
        firmware: &folder.join(name),
        milliseconds: 5000,
        i2c_address: 0,
    };
    let graphic = T6963c::new(GraphicGlass::WG240128B, 8);
    graphic.set_oscillator_hz(OSCILLATOR_HZ);
    let character = St703x::new(CharacterGlass::DOGM162, 3300);
    let wiring = match display {
        Display::Status => Wiring::graphic_with_rd(&graphic),
        Display::WriteOnly => Wiring::graphic(&graphic),
        Display::FourLines => Wiring::four_lines(&character),
    };
    let measures = wiring.run(run)?;
    expect(
        name,
        &[],
        &[],
        &[graphic.violations(), character.violations()].concat(),
    )?;
    Ok((measures, character.rows()))
}

/// Prints a span's row, and returns the limits that it is over.
fn report(name: &str, Row(title, _, limits): &Row, span: &Span) -> Vec<String> {
    let awake_percent = 100.0 * span.awake_ms / span.ms;
    let time = match span.drawing_ms {
        0.0 => format!("{:.2}", span.ms),
        drawing => format!("{drawing:.2} + {:.2} = {:.2}", span.ms - drawing, span.ms),
    };
    let step = match span.longest_step_ms {
        0.0 => String::new(),
        ms => format!("{ms:.2}"),
    };
    println!("| {title} | `{name}` | {time} | {step} | {awake_percent:.1}% | {limits:?} |");
    let over = limits.iter().filter_map(|limit| {
        let (figure, most) = match *limit {
            Limit::Ms(most) => (span.ms, most),
            Limit::DrawingMs(most) => (span.drawing_ms, most),
            Limit::StepMs(most) => (span.longest_step_ms, most),
            Limit::AwakePercent(most) => (awake_percent, most),
        };
        // A figure of 0 was not measured.
        (figure == 0.0 || figure > most)
            .then(|| format!("{name}: {title}: {figure:.2} does not meet {limit:?}"))
    });
    over.collect()
}

fn judge(Firmware(name, _, rows): &Firmware, measures: &Measures, text: &[String]) -> Result {
    if measures.spans.len() != rows.len() {
        let (spans, rows) = (measures.spans.len(), rows.len());
        return Err(format!("{name} timed {spans} spans, and has {rows} rows").into());
    }
    let mut failures = Vec::new();
    for (row @ Row(title, shows, _), span) in rows.iter().zip(&measures.spans) {
        failures.extend(report(name, row, span));
        let (text, picture) = match &span.glass {
            Some((text, picture)) => (text.as_slice(), Some(picture)),
            None => (text, None),
        };
        shows.check(&format!("{name}: {title}"), text, picture)?;
    }
    match failures.is_empty() {
        true => Ok(()),
        false => Err(failures.join("\n").into()),
    }
}

/// Flash, and RAM with the deepest stack.
fn sizes(measures: &Measures) -> Result<(i32, i32)> {
    let (flash, ram) = measures.flash_bytes.zip(measures.ram).ok_or("no sizes")?;
    Ok((flash, ram.statics + ram.stack))
}

pub fn run(folder: &Path, names: &[&str]) -> Result {
    println!("| Workload | Firmware | ms | Longest step, ms | CPU awake | Limits |");
    println!("|---|---|---|---|---|---|");
    let dashboards = RefCell::new(Vec::new());
    let verdict = for_each_chosen(
        FIRMWARES,
        |firmware| firmware.0,
        names,
        |firmware| {
            let (measures, text) = emulate(folder, firmware)?;
            if firmware.0.starts_with("dashboard") {
                dashboards
                    .borrow_mut()
                    .push((firmware.0, sizes(&measures)?));
            }
            judge(firmware, &measures, &text)
        },
    );

    let dashboards = dashboards.into_inner();
    if !dashboards.is_empty() {
        let board = sizes(&emulate(folder, &BOARD)?.0)?;
        println!("\n| Firmware | Flash, B | RAM with stack, B |\n|---|---|---|");
        for (name, (flash, ram)) in dashboards {
            println!("| `{name}` | {} | {} |", flash - board.0, ram - board.1);
        }
    }
    verdict
}
