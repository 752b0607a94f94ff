//! Runs each Pico example, from the folder given as the argument, against the slowest legal chip.

mod wiring;

use dotmatrix_lcd::sim::{CharacterGlass, GraphicGlass, St703x, T6963c, Violation};
use wiring::{Result, Wiring};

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
    println!("{name}: {expected:?}, no violations");
    Ok(())
}

fn main() -> Result {
    let folder = std::env::args().nth(1).ok_or("usage: emulator FOLDER")?;

    type Wire = fn(&St703x) -> Wiring;
    let characters: [(_, _, Wire, _, _, &[&str]); 5] = [
        (
            "hello_i2c",
            CharacterGlass::WO1602I,
            Wiring::serial,
            0x3E,
            1400,
            &["Hello, Küche", "21.5 °C      1 s"],
        ),
        (
            "bring_up",
            CharacterGlass::MCCOG22005.i2c_address(0x3D),
            Wiring::serial,
            0x3D,
            900,
            &["[33 DEFGHIJKLMNOPQR]", "[abcdefghijklmnopqr]"],
        ),
        (
            "dogm163_spi",
            CharacterGlass::DOGM163,
            Wiring::serial,
            0,
            750,
            &["Grüße 5 µs 3 €", " 10 %", "█▋"],
        ),
        (
            "c81b_parallel",
            CharacterGlass::C81B,
            Wiring::parallel,
            0,
            300,
            &["4.7 kΩok"],
        ),
        (
            "pico-embassy",
            CharacterGlass::WO1602I,
            Wiring::serial,
            0x3E,
            400,
            &["Temperature", "21.5 °C"],
        ),
    ];
    for (name, glass, wire, i2c_address, milliseconds, expected) in characters {
        let glass = St703x::new(glass, 3300);
        wire(&glass).run(&format!("{folder}/{name}"), milliseconds, i2c_address)?;
        expect(name, &glass.rows(), expected, &glass.violations())?;
    }

    let mut pictures = Vec::new();
    for (name, can_read) in [("wg240128b", false), ("wg240128b_status", true)] {
        let glass = T6963c::new(GraphicGlass::WG240128B, 8);
        Wiring::graphic(&glass, can_read.then(|| glass.rd())).run(
            &format!("{folder}/{name}"),
            1100,
            0,
        )?;
        expect(
            name,
            &glass.rows()[..2],
            &["        Hardware text", ""],
            &glass.violations(),
        )?;
        pictures.push(glass.picture());
    }
    // The ring and its middle, and the two sides of the end of the bar at 25%.
    let dots = [(120, 27), (120, 56), (69, 108), (70, 108)].map(|(x, y)| pictures[0].pixel(x, y));
    if dots != [true, false, true, false] || pictures[0] != pictures[1] {
        return Err(format!("the pictures are wrong:\n{}\n{}", pictures[0], pictures[1]).into());
    }
    Ok(())
}
