//! A picture of the glyph sets.

use std::path::Path;

use dotmatrix_lcd::sim::{GraphicGlass, Picture, T6963c};
use dotmatrix_lcd::t6963c::{Config, Display, Font, Module, WriteOnlyParallelBus};
use dotmatrix_lcd::text::Glyph;

use crate::{Result, SETS, png};

const COLUMNS: u8 = 32;

/// Shows `glyphs`, at most 128, through a T6963C's glyph RAM.
fn chart(glyphs: &[Glyph]) -> Result<Picture> {
    let (width, height) = (
        8 * u16::from(COLUMNS),
        16 * glyphs.len().div_ceil(COLUMNS.into()) as u16,
    );
    let glass = T6963c::new(GraphicGlass::new(width, height, 8192), 8);
    let bus = WriteOnlyParallelBus::new(glass.port(), glass.cd(), glass.wr());
    let mut lcd = Display::new(
        bus,
        glass.delay(),
        Config::try_new(Module::new(width, height, 8192), Font::W8)?,
    );
    lcd.init()?;
    for (index, glyph) in (0..).zip(glyphs) {
        lcd.define_glyph(0x80 + index, glyph.dots())?;
        lcd.set_cursor(index % COLUMNS, index / COLUMNS * 2)?;
        lcd.write_raw(&[0x80 + index])?;
    }
    Ok(glass.picture())
}

pub fn save(folder: &Path) -> Result {
    let parts = SETS.iter().flat_map(|set| set.glyphs().chunks(128));
    png::save(
        &folder.join("glyphs.png"),
        &parts.map(chart).collect::<Result<Vec<_>>>()?,
    )
}
