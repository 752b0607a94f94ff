//! The simulator reads custom glyphs back as their characters.

use crate::common::character::{WO1602I, start_i2c};
use crate::common::graphic::Panel;
use dotmatrix_lcd::t6963c::Font;
use dotmatrix_lcd::text::{Glyph, GlyphSet, glyphs};

const SETS: &[GlyphSet] = &[
    glyphs::LATIN,
    glyphs::CYRILLIC,
    glyphs::BLOCKS,
    glyphs::GREEK,
    glyphs::SYMBOLS,
    glyphs::BIG_DIGITS,
];

fn every_glyph() -> impl Iterator<Item = &'static Glyph> {
    SETS.iter().flat_map(GlyphSet::glyphs)
}

/// Each character that `read` does not give back, followed by what it gives.
fn misread(mut read: impl FnMut(&Glyph) -> String) -> String {
    let pairs = every_glyph().map(|glyph| (glyph.character(), read(glyph).remove(0)));
    let wrong = pairs.filter(|(meant, read)| meant != read);
    wrong
        .map(|(meant, read)| format!("{meant}{read} "))
        .collect()
}

#[test]
fn an_st703x_reads_each_ready_glyph_as_its_character_or_one_with_the_same_dots() {
    let (glass, config) = WO1602I.at(3300);
    let mut lcd = start_i2c(&glass, config);
    lcd.write_raw(&[0]).unwrap();
    let wrong = misread(|glyph| {
        lcd.define_glyph(0, glyph.dots()).unwrap();
        glass.row(0)
    });
    // Five dots cannot tell eight eighths apart.
    assert_eq!(wrong, "ЁË ЇÏ ▎▏ ▌▋ ▉▊ όó ");
}

#[test]
fn a_t6963c_reads_each_ready_glyph_as_its_character_or_one_with_the_same_dots() {
    for (font, twins) in [(Font::W6, "ЁË ЇÏ ▎▍ ▉▊ όó "), (Font::W8, "ЁË ЇÏ όó ")]
    {
        let panel = Panel::new(48, 16, font);
        let (mut lcd, glass) = panel.start_with(panel.config().glyphs(SETS));
        let wrong = misread(|glyph| {
            lcd.clear_text().unwrap();
            lcd.print(&glyph.character().to_string()).unwrap();
            glass.row(0)
        });
        assert_eq!(wrong, twins, "{font:?}");
    }
}
