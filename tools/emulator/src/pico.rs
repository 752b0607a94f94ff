//! Runs each Pico example against the slowest legal chip.

use std::path::Path;

use dotmatrix_lcd::sim::{CharacterGlass, GraphicGlass, St703x, T6963c};

use crate::expect;
use crate::wiring::{Result, Run, Wiring};

type Wire<Glass> = fn(&Glass) -> Wiring;

pub fn run(folder: &Path) -> Result {
    crate::power_cut::run(folder)?;
    let characters: [(_, _, Wire<St703x>, _, _, &[&str]); 5] = [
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
            1100,
            &["Grüße 5 µs 3 €", " 10 %", "█▋"],
        ),
        (
            "c81b_parallel",
            CharacterGlass::C81B,
            Wiring::parallel,
            0,
            500,
            &["4.7 kΩok"],
        ),
        (
            "flex_pins",
            CharacterGlass::C81B,
            Wiring::parallel,
            0,
            300,
            &["4.7 kΩok"],
        ),
        (
            "shared_i2c",
            CharacterGlass::WO1602I,
            Wiring::serial,
            0x3E,
            400,
            &["Temperature", "21.5 °C"],
        ),
    ];
    for (name, glass, wire, i2c_address, milliseconds, expected) in characters {
        let glass = St703x::new(glass, 3300);
        wire(&glass).run(Run {
            script: "pico.js",
            firmware: &folder.join(name),
            milliseconds,
            i2c_address,
        })?;
        expect(name, &glass.rows(), expected, &glass.violations())?;
        println!("{name}: {expected:?}, no violations");
    }

    let mut pictures = Vec::new();
    let graphics: [(_, Wire<T6963c>); 2] = [
        ("wg240128b", Wiring::graphic),
        ("wg240128b_status", Wiring::graphic_with_rd),
    ];
    for (name, wire) in graphics {
        let glass = T6963c::new(GraphicGlass::WG240128B, 8);
        let wiring = wire(&glass)
            .with(11, glass.ce())
            .with(12, glass.reset_pin());
        wiring.run(Run {
            script: "pico.js",
            firmware: &folder.join(name),
            milliseconds: 700,
            i2c_address: 0,
        })?;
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
    println!("wg240128b and wg240128b_status: the gauge, no violations");
    run_pio(folder)
}

fn run_pio(folder: &Path) -> Result {
    let (name, glass) = ("pio_dma", T6963c::new(GraphicGlass::WG240128B, 8));
    let wiring = Wiring::graphic_with_rd(&glass).with(12, glass.reset_pin());
    wiring.run(Run {
        script: "pico.js",
        firmware: &folder.join(name),
        milliseconds: 700,
        i2c_address: 0,
    })?;
    expect(
        name,
        &glass.rows()[..1],
        &["PIO and DMA               20 %"],
        &glass.violations(),
    )?;
    // The corners of the bar at 20%.
    let picture = glass.picture();
    let dots = [(0, 15), (0, 16), (47, 127), (48, 127)].map(|(x, y)| picture.pixel(x, y));
    if dots != [false, true, true, false] {
        return Err(format!("{name}: the picture is wrong:\n{picture}").into());
    }
    println!("{name}: the bar, no violations");
    Ok(())
}
