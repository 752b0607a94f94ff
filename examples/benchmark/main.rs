//! Prints this driver's bus traffic beside other drivers' and the protocol's floor.
//!
//! `cargo run --example benchmark`. All figures are counted on the simulator, so they repeat exactly.

#[path = "../../tests/common/eh02.rs"]
mod eh02;
mod workloads;

use workloads::{Run, Wires, Work};

fn row(cells: &[String]) {
    println!("| {} |", cells.join(" | "));
}

fn header(title: &str, columns: &[&str]) {
    println!(
        "\n{title}\n\n| {} |\n|{}",
        columns.join(" | "),
        "---|".repeat(columns.len())
    );
}

fn ms(run: &Run) -> f64 {
    run.counts.time_ns as f64 / 1e6
}

fn bytes_and_ms(run: Option<Run>) -> String {
    run.map_or("no such call".into(), |run| {
        let flaw = run.flaw.map_or(String::new(), |flaw| format!(", {flaw}"));
        format!("{} ({:.2}){flaw}", run.counts.bytes, ms(&run))
    })
}

/// Our own runs count only if they are right.
fn sound(run: Option<Run>) -> Run {
    let run = run.expect("this driver has every call");
    assert_eq!(run.flaw, None);
    run
}

fn ratio(ours: f64, floor: f64) -> String {
    format!("{:.2}", if ours == floor { 1.0 } else { ours / floor })
}

fn i2c() {
    header(
        "16x2 on I2C: bytes (ms)",
        &[
            "Workload",
            "st7032i",
            "i2c-character-display",
            "dotmatrix-lcd",
            "Floor",
            "Ratio",
        ],
    );
    for (name, work, hz, bytes, transfers) in [
        ("Screen, 100 kHz", Work::Screen, 100_000, 40, 2),
        ("One digit changed", Work::OneDigit, 100_000, 5, 1),
        ("Nothing changed", Work::Unchanged, 100_000, 0, 0),
        ("Eight glyphs", Work::EightGlyphs, 100_000, 71, 2),
        ("Contrast", Work::Contrast, 100_000, 6, 1),
        ("Screen, 400 kHz", Work::Screen, 400_000, 70, 2),
    ] {
        let (ours, floor_ms) = (
            sound(workloads::ours_on_i2c(work, hz)),
            f64::from(9 * bytes + 2 * transfers) * 1e3 / f64::from(hz),
        );
        let ratio = ratio(ms(&ours), floor_ms);
        let peers = [
            workloads::st7032i(work, hz),
            workloads::i2c_character_display(work, hz),
        ]
        .map(bytes_and_ms);
        row(&[
            &[name.into()],
            &peers[..],
            &[
                bytes_and_ms(Some(ours)),
                format!("{bytes} ({floor_ms:.2})"),
                ratio,
            ],
        ]
        .concat());
    }
}

fn wires() {
    header(
        "16x2 on other buses: ms",
        &["Workload", "dotmatrix-lcd", "Floor", "Ratio"],
    );
    let line = |name: &str, run: Run, floor_ms: f64| {
        row(&[
            name.into(),
            format!("{:.3}", ms(&run)),
            format!("{floor_ms:.3}"),
            ratio(ms(&run), floor_ms),
        ])
    };
    for (name, wires, oscillator_hz) in [
        ("Screen, SPI at 1 MHz", Wires::Spi(1_000_000), 350_000),
        ("Screen, 8 lines, timed", Wires::Timed8, 350_000),
        ("Screen, 4 lines, timed", Wires::Timed4, 350_000),
        ("Screen, 8 lines, busy flag", Wires::Polled8, 350_000),
        ("Screen, 4 lines, busy flag", Wires::Polled4, 350_000),
        (
            "Screen, 8 lines, busy flag, typical chip",
            Wires::Polled8,
            540_000,
        ),
    ] {
        line(
            name,
            sound(workloads::ours_on_wires(Work::Screen, wires, oscillator_hz)),
            34.0 * 10e3 / f64::from(oscillator_hz),
        );
    }
    let init = sound(workloads::ours_on_i2c(Work::Init, 100_000));
    let bus_ms = (init.counts.time_ns - init.counts.wait_ns) as f64 / 1e6;
    line("`init`, I2C at 100 kHz", init, 40.0 + 200.0 + 1.17 + bus_ms);
}

fn graphic() {
    header(
        "T6963C, 240x128: write cycles",
        &[
            "Workload",
            "u8g2 (stated)",
            "LCDproc (stated)",
            "dotmatrix-lcd",
            "Floor",
            "Ratio",
        ],
    );
    let stated = [
        ("Full frame", "4480", "4480", 3845),
        ("Redraw, 16x16 different", "4480", "112", 112),
        ("Redraw, nothing different", "4480", "not measured", 0),
        (
            "Text `Screen`, one digit different",
            "not measured",
            "not measured",
            5,
        ),
        (
            "Text `Screen`, nothing different",
            "not measured",
            "not measured",
            0,
        ),
    ];
    let runs = workloads::graphic(400_000)
        .into_iter()
        .chain(workloads::graphic_text());
    for (run, (name, u8g2, lcdproc, floor)) in runs.zip(stated) {
        let writes = sound(Some(run)).counts.writes;
        row(&[
            name.into(),
            u8g2.into(),
            lcdproc.into(),
            writes.to_string(),
            floor.to_string(),
            ratio(writes as f64, floor.into()),
        ]);
    }
}

fn main() {
    i2c();
    wires();
    graphic();
}
