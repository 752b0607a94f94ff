//! The timed firmwares, and what each is held to.

use super::shows::Shows::{self, *};
use Display::*;
use Limit::*;

/// What is on a firmware's pins.
#[derive(Clone, Copy)]
pub enum Display {
    /// A T6963C with RD.
    Status,
    /// A T6963C with RD tied high.
    WriteOnly,
    /// An ST7036 on four lines.
    FourLines,
}

#[derive(Clone, Copy, Debug)]
pub enum Limit {
    Ms(f64),
    DrawingMs(f64),
    /// For one poll of a future, or one call of those that a span makes.
    StepMs(f64),
    /// The share of the span in which the CPU does not sleep.
    AwakePercent(f64),
}

/// A span: its title, what the glass shows at its end, and its limits.
pub struct Row(pub &'static str, pub Shows, pub &'static [Limit]);

/// A firmware: its name, its display, and a row for each span in their order.
pub struct Firmware(pub &'static str, pub Display, pub &'static [Row]);

/// The one that the sizes of the dashboards are counted from.
pub const BOARD: Firmware = Firmware("board", Status, &[]);

#[rustfmt::skip]
pub const FIRMWARES: &[Firmware] = &[
    Firmware("status", Status, &[Row("Frame, status checks", Noise(0), &[Ms(28.0)])]),
    // The chip may turn ready anywhere in a poll, which is worth 1.5 ms and moves with the compiler.
    Firmware("status_cpu_hz", Status, &[Row("The same with `cpu_hz`", Noise(0), &[Ms(17.2)])]),
    Firmware("status_slow_tick", Status, &[Row("The same on a 32,768 Hz tick", Noise(0), &[Ms(17.2)])]),
    Firmware("write_only", WriteOnly, &[Row("Frame, write-only", Noise(0), &[Ms(45.0)])]),
    // rp2040-hal takes 2.3 µs to set eight pins whose numbers are not in their types.
    Firmware("write_only_cpu_hz", WriteOnly, &[Row("The same with `cpu_hz` and `oscillator_khz`", Noise(0), &[Ms(28.0)])]),
    Firmware("write_only_typed", WriteOnly, &[Row("The same on a tuple of typed pins", Noise(0), &[Ms(21.0)])]),
    Firmware("four_lines", FourLines, &[Row("16x2 screen, four lines", Readings, &[Ms(1.8)])]),
    Firmware("four_lines_cpu_hz", FourLines, &[Row("The same with `cpu_hz`", Readings, &[Ms(1.6)])]),
    Firmware("drawing", Status, &[
        Row("A whole-panel bitmap, `blit`", Noise(0), &[DrawingMs(1.0), Ms(17.8)]),
        Row("The same, off a byte boundary", Noise(3), &[DrawingMs(1.8)]),
        Row("The same, `ImageRaw`", Noise(0), &[DrawingMs(20.0)]),
        Row("480 bitmaps of 6x10", SmallBitmaps, &[DrawingMs(6.0)]),
        Row("Page of text", Page, &[Ms(38.3)]),
        Row("Strip chart", Strip, &[Ms(17.2)]),
    ]),
    Firmware("dashboard_frame", Status, &[Row("Dashboard, `FrameBuffer`", Dashboard, &[Ms(10.5)])]),
    Firmware("dashboard_band", Status, &[Row("The same, `Band<960>`", Dashboard, &[Ms(42.2)])]),
    Firmware("dashboard_thin_band", Status, &[Row("The same, `Band<240>` with `intersects`", Dashboard, &[Ms(42.2)])]),
    Firmware("dashboard_direct", Status, &[Row("The same, direct", Dashboard, &[Ms(62.0)])]),
    Firmware("text", Status, &[
        Row("30x16 `flush_text`, all new", Text, &[]),
        Row("The same, nothing drawn since", Text, &[Ms(0.6)]),
    ]),
    Firmware("poll", Status, &[
        Row("`poll` from power-on to a whole frame", Noise(0), &[StepMs(2.5)]),
        Row("`poll_text` of 30x16, all new", Text, &[StepMs(2.5)]),
        // 3% of 2 s.
        Row("Both at rest for 2 s, with a refresh", Text, &[StepMs(2.5), Ms(60.0)]),
        Row("`poll_text` through a stuck chip", Text, &[StepMs(2.5)]),
    ]),
    Firmware("poll_chart", Status, &[
        Row("`poll_text` of a Braille chart in a border", Chart(0), &[StepMs(2.5)]),
        Row("The same, moved by a cell", Chart(1), &[StepMs(2.5)]),
        Row("The same, drawn again as it was", Chart(1), &[Ms(0.6)]),
    ]),
    Firmware("async_write_only", WriteOnly, &[
        Row("Async frame, write-only", Noise(0), &[Ms(45.0)]),
        Row("The same with `cpu_hz`", Noise(0), &[StepMs(1.0)]),
        Row("30x16 `flush_text` on that bus", Text, &[StepMs(1.0)]),
    ]),
    Firmware("async_status", Status, &[
        Row("Async frame, `FlexPins` and `cpu_hz`", Noise(0), &[StepMs(1.0)]),
        Row("30x16 `flush_text` on that bus", Text, &[StepMs(1.0)]),
    ]),
    Firmware("async_pio", Status, &[
        Row("Async frame, PIO and DMA", Noise(0), &[Ms(16.0), AwakePercent(12.0)]),
        Row("The same after dropped futures", Noise(0), &[]),
        Row("The same after a timeout", Noise(0), &[]),
    ]),
];
