//! The pictures that are timed. The emulator draws them too, a pixel at a time, to check the glass.
//!
//! Each is redrawn from nothing, with `frame` changed from 0 to 1.

use core::hint::black_box;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Polyline, PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Baseline, Text};

const READINGS: [&str; 8] = [
    "Boiler      72.4 C",
    "Return      55.1 C",
    "Outside     -3.5 C",
    "Pressure   1.8 bar",
    "Flow    12.6 l/min",
    "Pump      2450 rpm",
    "Burner    on, 64 %",
    "Uptime  12 d 04:31",
];
const PROSE: &str = "The quick brown fox jumps over the lazy dog, 0123456789 times. PACK MY BOX with five dozen jugs!";
const THIN: PrimitiveStyle<BinaryColor> = PrimitiveStyle::with_stroke(On, 1);
const SOLID: PrimitiveStyle<BinaryColor> = PrimitiveStyle::with_fill(On);
const LETTERS: MonoTextStyle<BinaryColor> = MonoTextStyle::new(&FONT_6X10, On);

/// A triangle wave with noise, from 0 to 38.
static SAMPLES: [u8; 256] = {
    let (mut samples, mut index, mut seed) = ([0; 256], 0, 1_u32);
    while index < samples.len() {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let phase = index as u8 % 64;
        let wave = if phase < 32 { phase } else { 63 - phase };
        samples[index] = wave + (seed >> 29) as u8;
        index += 1;
    }
    samples
};

static NOISE: [u8; 30 * 128] = {
    let mut bytes = [0; 30 * 128];
    let mut index = 0;
    while index < bytes.len() {
        // Never 0, so that every byte differs from a blank panel's.
        bytes[index] = (index * 37 % 255 + 1) as u8;
        index += 1;
    }
    bytes
};

pub trait Target: DrawTarget<Color = BinaryColor> {}
impl<T: DrawTarget<Color = BinaryColor>> Target for T {}

/// A whole panel, highest bit first.
pub fn noise() -> &'static [u8] {
    black_box(&NOISE)
}

/// 480 bitmaps of 6x10, each with its place, as a font of the user's own would fill the panel.
pub fn small_bitmaps() -> impl Iterator<Item = (&'static [u8], Point)> {
    let noise = noise();
    (0..12).flat_map(move |row| {
        (0..40).map(move |column| {
            let position = Point::new(6 * column as i32, 10 * row as i32);
            (&noise[10 * (row + column)..][..10], position)
        })
    })
}

/// Eight readings, a border, two bars, a dial and a chart. One digit changes.
pub fn dashboard<T: Target>(target: &mut T, frame: usize) -> Result<(), T::Error> {
    dashboard_where(target, frame, |_, _| true)
}

/// The same, without the parts whose boxes `is_needed` refuses.
pub fn dashboard_where<T: Target>(
    target: &mut T,
    frame: usize,
    is_needed: impl Fn(&T, &Rectangle) -> bool,
) -> Result<(), T::Error> {
    let rectangle =
        |x, y, width, height| black_box(Rectangle::new(Point::new(x, y), Size::new(width, height)));
    target.clear(Off)?;
    for (row, reading) in (0..).zip(READINGS) {
        let reading = match (row, frame) {
            (0, 1) => "Boiler      72.5 C",
            _ => reading,
        };
        let area = rectangle(4, 3 + 10 * row, 108, 10);
        if is_needed(target, &area) {
            Text::with_baseline(black_box(reading), area.top_left, LETTERS, Baseline::Top)
                .draw(target)?;
        }
    }
    rectangle(0, 0, 240, 128).into_styled(THIN).draw(target)?;
    rectangle(125, 6, 90, 10).into_styled(SOLID).draw(target)?;
    rectangle(125, 20, 60, 10).into_styled(SOLID).draw(target)?;
    let dial = black_box(Circle::with_center(Point::new(180, 57), 41));
    if is_needed(target, &dial.bounding_box()) {
        dial.into_styled(THIN).draw(target)?;
    }
    if is_needed(target, &rectangle(20, 86, 201, 39)) {
        let samples = black_box(&SAMPLES);
        let points: [Point; 101] =
            core::array::from_fn(|x| Point::new(20 + 2 * x as i32, 124 - i32::from(samples[x])));
        Polyline::new(&points).into_styled(THIN).draw(target)?;
    }
    Ok(())
}

/// 12 rows of 40 characters, which all move along by one.
pub fn page<T: Target>(target: &mut T, frame: usize) -> Result<(), T::Error> {
    target.clear(Off)?;
    for row in 0..12 {
        let line = &black_box(PROSE)[4 * row + frame..][..40];
        let corner = Point::new(0, 10 * row as i32);
        Text::with_baseline(line, corner, LETTERS, Baseline::Top).draw(target)?;
    }
    Ok(())
}

/// A strip chart of 239 segments over the whole panel, which moves along by one.
pub fn strip<T: Target>(target: &mut T, frame: usize) -> Result<(), T::Error> {
    target.clear(Off)?;
    let samples = black_box(&SAMPLES);
    let points: [Point; 240] = core::array::from_fn(|x| {
        Point::new(x as i32, 122 - 3 * i32::from(samples[(x + frame) % 256]))
    });
    Polyline::new(&points).into_styled(THIN).draw(target)
}

/// A cell of a page of 30x16 as ratatui draws one: a border round a chart of some 90 Braille
/// patterns, which `step` moves along.
pub fn chart_cell(column: u8, row: u8, step: u8) -> char {
    let place = u32::from(column + step) * 5 + u32::from(row) * 11;
    black_box(match (column, row) {
        (0 | 29, 0 | 15) => '┼',
        (0 | 29, _) => '│',
        (_, 0 | 15) => '─',
        // With no dot at the bottom left, no pattern reads back as a block.
        _ if place % 3 == 0 => {
            let dots = 1 + place / 3 % 45 + u32::from(row % 2) * 0x80;
            char::from_u32(0x2800 + dots).unwrap_or('?')
        }
        _ => ' ',
    })
}

/// A row of hardware text that fills 30 columns, with letters that need glyphs.
pub fn text_row(row: u8) -> &'static str {
    const ROWS: [&str; 4] = [
        "Zażółć gęślą jaźń, 21.5 °C, 5€",
        "Größe der Straße: 12 m, ± 3 µm",
        "The quick brown fox jumps over",
        "the lazy dog, 0123456789 times",
    ];
    black_box(ROWS[usize::from(row % 4)])
}
