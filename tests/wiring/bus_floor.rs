//! The bus traffic of each workload, against the protocol's floor.

#[path = "../../examples/benchmark/workloads.rs"]
#[allow(dead_code, reason = "the peers are the benchmark's")]
mod workloads;

use crate::common::character::{DOGM163, Preset, WO1602I, Wiring, wired};
use crate::common::eh02;
use dotmatrix_lcd::sim::Counts;
use dotmatrix_lcd::st703x::{Display, Screen};
use fastrand::Rng;
use workloads::{Run, Wires, Work};

#[track_caller]
fn sound(run: Option<Run>) -> Counts {
    let run = run.unwrap();
    assert_eq!(run.flaw, None);
    run.counts
}

#[test]
fn i2c_at_100_khz_is_at_the_floor_and_never_waits() {
    for (work, bytes) in [
        (Work::Screen, 40),
        (Work::OneDigit, 5),
        (Work::Unchanged, 0),
        (Work::EightGlyphs, 71),
        (Work::Contrast, 6),
    ] {
        let counts = sound(workloads::ours_on_i2c(work, 100_000));
        assert_eq!((counts.bytes, counts.wait_ns), (bytes, 0), "{work:?}");
    }
}

#[test]
fn printing_the_screen_directly_is_at_the_floor_too() {
    let (mut lcd, glass) = WO1602I.on_i2c();
    lcd.print_at(0, 0, "Temperature 21.5").unwrap();
    lcd.print_at(0, 1, "Humidity    48 %").unwrap();
    let counts = glass.take_counts();
    assert_eq!((counts.bytes, counts.time_ns), (40, 3_640_000));
}

#[test]
fn i2c_at_400_khz_shows_the_screen_within_1_59_ms() {
    assert!(sound(workloads::ours_on_i2c(Work::Screen, 400_000)).time_ns <= 1_590_000);
}

#[test]
fn init_is_within_3_percent_of_the_mandatory_waits() {
    let on_i2c = [100_000, 400_000].map(|hz| workloads::ours_on_i2c(Work::Init, hz));
    let on_wires = [
        Wires::Spi(1_000_000),
        Wires::Timed8,
        Wires::Timed4,
        Wires::Polled4,
    ]
    .map(|wires| workloads::ours_on_wires(Work::Init, wires, 350_000));
    for counts in on_i2c.into_iter().chain(on_wires).map(sound) {
        assert!(
            (240_000_000..=241_170_000 * 103 / 100).contains(&counts.wait_ns),
            "{counts:?}"
        );
    }
}

/// Without `cpu_hz`, each part of a strobe is two waits of 1 µs, and any longer wait is 1 µs more.
#[test]
fn spi_and_parallel_add_only_their_strobes_to_the_execution_time() {
    for (wires, oscillator_hz, extra_us) in [
        // The byte's own time, less the part that is sure even if the HAL rounds the clock up.
        (Wires::Spi(1_000_000), 350_000, 1 + 8 - 5),
        (Wires::Spi(3_100_000), 350_000, 1 + 3 - 1),
        // Setup and pulse; and on four lines a rest and another pulse.
        (Wires::Timed8, 350_000, 1 + 4),
        (Wires::Timed4, 350_000, 1 + 8),
        // The same strobes, after two polls at worst: one that is just too early, and the next.
        (Wires::Polled8, 350_000, 4 + 2 * 6 - 2),
        (Wires::Polled8, 540_000, 4 + 2 * 6 - 2),
        (Wires::Polled4, 350_000, 8 + 2 * 10 - 2),
    ] {
        // Two addresses and 32 cells, at ten clocks each.
        let limit_ns = 34 * 1000 * (10_000_000_u64.div_ceil(oscillator_hz.into()) + extra_us);
        let time_ns = sound(workloads::ours_on_wires(Work::Screen, wires, oscillator_hz)).time_ns;
        assert!(
            time_ns <= limit_ns,
            "{wires:?}: {time_ns} ns for {limit_ns}"
        );
    }
}

#[test]
fn a_t6963c_is_at_the_floor_with_one_status_read_a_cycle_when_ready() {
    assert_eq!(
        workloads::graphic(400_000).map(|run| sound(Some(run)).writes),
        [3845, 112, 0]
    );
    assert_eq!(
        workloads::graphic(u32::MAX).map(|run| sound(Some(run)).status_reads),
        [3845, 112, 0]
    );
}

/// Each run is a first address and a length.
type Runs = [(u8, u8)];

/// The bytes and transfers on I2C. A run either streams, which ends its transfer, or has a control
/// byte for each cell.
fn framed(runs: &Runs, streams: impl Fn(usize) -> bool) -> (u64, u64) {
    let (mut bytes, mut transfers, mut open) = (0, 0, false);
    for (index, &(_, length)) in runs.iter().enumerate() {
        transfers += u64::from(!open);
        open = !streams(index);
        bytes += 2 + if open {
            2 * u64::from(length)
        } else {
            1 + u64::from(length)
        };
    }
    (bytes + transfers, transfers)
}

fn fewest_bytes(runs: &Runs) -> u64 {
    (0..1 << runs.len())
        .map(|mask: u32| framed(runs, |index| mask >> index & 1 != 0).0)
        .min()
        .unwrap()
}

/// With every run of more than one cell streamed.
fn clocks(runs: &Runs) -> u64 {
    let (bytes, transfers) = framed(runs, |index| runs[index].1 > 1);
    9 * bytes + 2 * transfers
}

/// The cheapest of every way to join neighbouring changes, or not.
fn exhaustive(changed: &[u8], cost: fn(&Runs) -> u64) -> u64 {
    let way = |joins: u32| {
        let mut runs: Vec<(u8, u8)> = Vec::new();
        for (index, &address) in changed.iter().enumerate() {
            match runs.last_mut() {
                // Rows of two-row glass are 0x40 apart, and cannot be joined.
                Some((first, length))
                    if joins >> index & 1 != 0 && *first / 0x40 == address / 0x40 =>
                {
                    *length = address - *first + 1
                }
                _ => runs.push((address, 1)),
            }
        }
        cost(&runs)
    };
    (0..1 << changed.len()).step_by(2).map(way).min().unwrap()
}

fn flush_is_optimal<const ROWS: usize>(
    preset: Preset,
    wiring: Wiring,
    measure: fn(Counts) -> u64,
    cost: fn(&Runs) -> u64,
) {
    let (glass, config) = preset.at(3300);
    let mut rng = Rng::with_seed(6);
    wired!(Display, wiring, glass, config, |lcd| {
        let mut screen = Screen::<16, ROWS>::new();
        lcd.init().unwrap();
        for _ in 0..300 {
            let before = glass.ddram();
            let spread = rng.u8(4..=16);
            for _ in 0..rng.u8(..=9) {
                screen.print_at(
                    16 - spread + rng.u8(..spread),
                    rng.u8(..ROWS as u8),
                    &rng.alphanumeric().to_string(),
                );
            }
            glass.take_counts();
            lcd.flush(&mut screen).unwrap();
            let changed: Vec<u8> = (0..128)
                .filter(|&address| {
                    glass.ddram()[usize::from(address)] != before[usize::from(address)]
                })
                .collect();
            assert_eq!(
                measure(glass.take_counts()),
                exhaustive(&changed, cost),
                "{changed:02X?}"
            );
        }
    });
    assert_eq!(glass.violations(), []);
}

#[test]
fn a_screens_flush_costs_what_an_exhaustive_search_finds() {
    let instructions: fn(&Runs) -> u64 =
        |runs| runs.iter().map(|&(_, length)| 1 + u64::from(length)).sum();
    flush_is_optimal::<2>(
        WO1602I,
        Wiring::I2c(100_000),
        |counts| counts.time_ns / 10_000,
        clocks,
    );
    flush_is_optimal::<2>(
        WO1602I,
        Wiring::I2c(400_000),
        |counts| (counts.bytes - counts.transfers) / 2,
        instructions,
    );
    flush_is_optimal::<2>(
        WO1602I,
        Wiring::I2c(100_000),
        |counts| counts.bytes,
        fewest_bytes,
    );
    flush_is_optimal::<3>(DOGM163, Wiring::Spi, |counts| counts.bytes, instructions);
}
