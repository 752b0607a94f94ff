//! Runs the Uno example and the firmwares of `tools/uno-ram`, and measures their RAM.

use std::path::Path;

use dotmatrix_lcd::sim::{CharacterGlass, GraphicGlass, St703x, T6963c};
use dotmatrix_lcd::text::{Glyph, GlyphSet};

use crate::wiring::{Ram, Result, Run, Wiring};
use crate::{expect, for_each_chosen};

const RAM_BYTES: i32 = 2048;

const HEART: Glyph = Glyph::new(
    '♥',
    [
        ".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", ".....",
    ],
);

enum Shows {
    Character([&'static str; 2]),
    /// The first row of a T6963C.
    Graphic(&'static str),
}
use Shows::{Character, Graphic};

struct Row {
    firmware: &'static str,
    title: &'static str,
    shows: Shows,
    /// The bytes that must be left at the deepest stack.
    least_free: i32,
}

const fn row(firmware: &'static str, title: &'static str, shows: Shows, least_free: i32) -> Row {
    Row {
        firmware,
        title,
        shows,
        least_free,
    }
}

#[rustfmt::skip]
const ROWS: &[Row] = &[
    row("uno_write_raw", "`write_raw`", Character(["Room 21.5", ""]), 1536),
    row("uno_print", "`print`", Character(["Küche 21.5 °C", ""]), 1024),
    row("uno_format", "`write!` with an integer", Character(["Küche 21 °C", ""]), 512),
    row("uno_screen", "`Screen<16, 2>`", Character(["Küche 21.5 °C", ""]), 512),
    row("uno_one_glyph", "The same with one glyph of your own", Character(["Küche 21.5 °C♥", ""]), 512),
    row("uno_latin", "The same with `LATIN`", Character(["Łódź 21.5 °C", ""]), 512),
    row("uno_cyrillic", "The same with `CYRILLIC`", Character(["Щи 21.5 °C", ""]), 512),
    row("uno_bar", "The same with `BLOCKS`, a `Bar` and `uwrite!`", Character(["A0 3198 mV", "██████████▏"]), 512),
    // 3.2 V is 655 steps of the converter, and 10 of the bar's 16 cells.
    row("meter", "The example: `poll`, a `Number` and a `Bar` in fields", Character(["Input    3198 mV", "##########"]), 512),
    row("uno_t6963c", "T6963C, `print`", Graphic("Küche 21.5"), 512),
    row("uno_t6963c_latin", "The same with `LATIN`", Graphic("Łódź 21.5 °C"), 512),
];

fn measure(folder: &Path, row: &Row) -> Result {
    let Row {
        firmware: name,
        title,
        least_free,
        ..
    } = *row;
    let firmware = &folder.join(name).with_extension("elf");
    let run = |milliseconds| Run {
        script: "uno.js",
        firmware,
        milliseconds,
        i2c_address: 0x3E,
    };
    let (measures, shown) = match row.shows {
        Character(expected) => {
            let glass = St703x::new(CharacterGlass::WO1602I, 5000);
            glass.name_glyphs(GlyphSet::new(&[HEART]));
            let measures = Wiring::serial(&glass).run(run(1500))?;
            (
                measures,
                expect(name, &glass.rows(), &expected, &glass.violations()),
            )
        }
        Graphic(expected) => {
            let glass = T6963c::new(GraphicGlass::WG240128B, 8);
            let measures = Wiring::graphic(&glass).run(run(3000))?;
            (
                measures,
                expect(name, &glass.rows()[..1], &[expected], &glass.violations()),
            )
        }
    };
    let Ram { statics, stack } = measures.ram.ok_or("no RAM was measured")?;
    let free = RAM_BYTES - statics - stack;
    println!("| {title} | `{name}` | {statics} | {stack} | {free} |");
    if free < least_free {
        return Err(format!("{name} leaves {free} B, and must leave {least_free}").into());
    }
    shown
}

pub fn run(folder: &Path, names: &[&str]) -> Result {
    println!("| What it uses | Firmware | Static, B | Stack, B | Free, B |\n|---|---|---|---|---|");
    for_each_chosen(ROWS, |row| row.firmware, names, |row| measure(folder, row))
}
