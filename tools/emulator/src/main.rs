//! Runs firmware on an emulated MCU, with a simulated display on its pins.

mod bench;
mod pico;
mod power_cut;
mod ratatui;
mod uno;
mod wiring;

use std::path::Path;
use std::process::ExitCode;

use dotmatrix_lcd::sim::Violation;
use wiring::Result;

/// Fails unless the timing was right and the glass shows `expected`, apart from trailing spaces.
fn expect(name: &str, rows: &[String], expected: &[&str], violations: &[Violation]) -> Result {
    if let Some(violation) = violations.first() {
        return Err(format!("{name}: {violation}").into());
    }
    if !rows
        .iter()
        .map(|row| row.trim_end())
        .eq(expected.iter().copied())
    {
        return Err(format!("{name} shows {rows:?}, not {expected:?}").into());
    }
    Ok(())
}

/// Runs `measure` on the rows that `names` asks for, or on all if it is empty. A row that fails
/// does not stop the others.
fn for_each_chosen<T>(
    rows: &[T],
    name: fn(&T) -> &str,
    names: &[&str],
    measure: impl Fn(&T) -> Result,
) -> Result {
    if let Some(unknown) = names
        .iter()
        .find(|&&asked| rows.iter().all(|row| name(row) != asked))
    {
        return Err(format!("there is no row for {unknown}").into());
    }
    let failures: Vec<_> = rows
        .iter()
        .filter(|row| names.is_empty() || names.contains(&name(row)))
        .filter_map(|row| measure(row).err())
        .map(|error| error.to_string())
        .collect();
    if failures.is_empty() {
        Ok(())
    } else {
        Err(failures.join("\n").into())
    }
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let arguments: Vec<_> = arguments.iter().map(String::as_str).collect();
    let result = match arguments[..] {
        ["pico", folder] => pico::run(Path::new(folder)),
        ["ratatui", firmware] => ratatui::run(Path::new(firmware)),
        ["bench", folder, ref names @ ..] => bench::run(Path::new(folder), names),
        ["uno", folder, ref names @ ..] => uno::run(Path::new(folder), names),
        _ => Err("usage: emulator pico|bench|uno FOLDER [FIRMWARE...], or ratatui FILE".into()),
    };
    if let Err(error) = result {
        eprintln!("FAILED: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
