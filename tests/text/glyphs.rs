//! The ready glyph sets, and the charts that are made of them.

use crate::common::character::{self, wo1602i};
use crate::common::graphic::{self, Panel};
use dotmatrix_lcd::sim::Picture;
use dotmatrix_lcd::st703x::Screen;
use dotmatrix_lcd::t6963c::Font;
use dotmatrix_lcd::text::{Bar, GlyphSet, TextTarget, glyphs};
use unicode_normalization::UnicodeNormalization;

const ALL: &[GlyphSet] = &[
    glyphs::LATIN,
    glyphs::CYRILLIC,
    glyphs::GREEK,
    glyphs::SYMBOLS,
    glyphs::BLOCKS,
    glyphs::BIG_DIGITS,
    glyphs::KATAKANA,
];

/// The first row that a WO1602I shows through a `Screen`, and the glyph slots that it uses.
fn with_sets(sets: &'static [GlyphSet], text: &str) -> (String, usize) {
    let (mut lcd, glass) = wo1602i();
    let mut screen = Screen::<16, 2>::new().glyphs(sets);
    screen.print(text);
    lcd.flush(&mut screen).unwrap();
    let slots = (0..8).filter(|slot| glass.ddram()[..16].contains(slot));
    (character::lines(&glass).remove(0), slots.count())
}

/// The lit dots in one line of a picture, which must all touch, from the left edge.
fn solid_length(picture: &Picture, y: u32) -> u32 {
    let lit: Vec<u32> = (0..picture.width())
        .filter(|&x| picture.pixel(x, y))
        .collect();
    assert!(lit.iter().copied().eq(0..lit.len() as u32), "{lit:?}");
    lit.len() as u32
}

#[test]
fn greek_capitals_need_no_slot_and_no_set() {
    let expected = ("ΘEPMOKPAΣIA".to_owned(), 0);
    assert_eq!(with_sets(&[glyphs::GREEK], "ΘΕΡΜΟΚΡΑΣΙΑ"), expected);
    assert_eq!(with_sets(&[], "ΘΕΡΜΟΚΡΑΣΙΑ"), expected);
    assert_eq!(with_sets(&[], "ΒΓΔΖΗΛΝΞΠΤΥΦΧΨΩ").0, "BΓΔZHΛNΞΠTΥΦXΨΩ");
}

#[test]
fn the_greek_set_has_every_letter_of_modern_greek_on_both_families() {
    let screen = Screen::<16, 2>::new().glyphs(&[glyphs::GREEK]);
    let config = graphic::WG240128B.config().glyphs(&[glyphs::GREEK]);
    for letter in ('Ά'..='ώ').filter(|c| c.is_alphabetic()) {
        for text in [letter.to_string(), letter.to_string().nfd().collect()] {
            assert!(
                screen.shows_exactly(&text) && config.shows_exactly(&text),
                "{text:?}"
            );
        }
    }
    assert_eq!(
        with_sets(&[glyphs::GREEK], "Καλημε\u{301}ρα"),
        ("Kαληµέρα".to_owned(), 5)
    );
}

#[test]
fn symbols_have_their_shapes_with_the_set_and_a_plain_spelling_without() {
    for (text, plain) in [
        ("CO₂ 10⁻³", "CO2 10^-3"),
        ("⁰¹²³⁴⁵⁶⁷", "01234567"),
        ("₀₁₂₃₄₅₆₇", "01234567"),
        ("⁸⁹⁺₈₉₊₋", "89+89+-"),
        ("▶ ◀ ▲ ▼ ↑ ↓ ✓ ✗", "> < ^ v ^ v v x"),
        ("┌─┬─┐│└┼┘", "+-+-+|+++"),
        ("╔═╦═╗║╚╬╝", "+=+=+|+++"),
        ("●○■🔔🔋", "*o#??"),
    ] {
        assert_eq!(with_sets(&[glyphs::SYMBOLS], text).0, text);
        assert_eq!(with_sets(&[], text), (plain.to_owned(), 0));
    }
    assert_eq!(with_sets(&[glyphs::SYMBOLS], "▶️ ► ✔️ ╭━╮").0, "▶ ▶ ✓ ╭━╮");
}

#[test]
fn every_ready_glyph_reaches_a_t6963c_and_looks_like_no_other() {
    for font in [Font::W6, Font::W8] {
        let panel = Panel::new(240, 64, font);
        let (mut lcd, glass) = panel.start_with(panel.config().glyphs(ALL));
        let mut confused = String::new();
        for glyph in ALL.iter().flat_map(GlyphSet::glyphs) {
            lcd.clear_text().unwrap();
            write!(lcd, "{}", glyph.character()).unwrap();
            if !glass.row(0).starts_with(glyph.character()) {
                confused.push(glyph.character());
            }
        }
        // Three letters look like Latin ones, and six dots cannot tell all the eighths of a cell apart.
        assert_eq!(
            confused,
            if font == Font::W6 {
                "ЁЇό▎▉"
            } else {
                "ЁЇό"
            }
        );
    }
}

#[test]
fn a_bar_with_no_glyphs_is_made_of_number_signs() {
    assert_eq!(
        with_sets(&[], &format!("[{}]", Bar::new(1, 2, 8))).0,
        "[####    ]"
    );
    let (mut lcd, glass) = wo1602i();
    let cells = |pixels| {
        lcd.print_at(0, 0, &Bar::new(pixels, 10, 2).to_string())
            .unwrap();
        character::lines(&glass).remove(0)
    };
    assert_eq!(
        [0, 1, 2, 3, 4, 5, 7, 8, 10].map(cells),
        ["", "", "", "#", "#", "#", "#", "##", "##"]
    );
}

#[test]
fn a_bar_on_a_t6963c_is_solid_with_a_step_for_each_dot() {
    for (font, dots) in [(Font::W6, 6), (Font::W8, 8)] {
        let panel = Panel::new(240, 64, font);
        let (mut lcd, glass) = panel.start_with(panel.config().glyphs(&[glyphs::BLOCKS]));
        let mut length = |bar: Bar| {
            lcd.print_at(0, 0, &bar.to_string()).unwrap();
            solid_length(&glass.picture(), 3)
        };
        let full = 4 * dots;
        for value in 0..=full {
            assert_eq!(length(Bar::new(value, full, 4)), value);
        }
    }
}

#[test]
fn lines_and_big_digits_have_no_gaps_on_a_t6963c() {
    for (font, dots) in [(Font::W6, 6), (Font::W8, 8)] {
        let panel = Panel::new(240, 64, font);
        let (mut lcd, glass) = panel.start_with(panel.config().glyphs(ALL));
        lcd.print("─┬─┼─").unwrap();
        lcd.print_big(0, 1, 7).unwrap();
        let picture = glass.picture();
        lcd.restore().unwrap();
        assert_eq!(glass.picture(), picture);
        assert_eq!(
            (solid_length(&picture, 3), solid_length(&picture, 8)),
            (5 * dots, 3 * dots)
        );
    }
}

#[test]
fn a_ready_set_can_be_taken_apart_and_put_together_in_a_const() {
    const HEIGHTS: GlyphSet = GlyphSet::new(glyphs::BLOCKS.glyphs().split_at(8).0);
    assert_eq!(with_sets(&[HEIGHTS], "▁█▋"), ("▁█#".to_owned(), 2));
    assert_eq!(
        GlyphSet::new(glyphs::BIG_DIGITS.glyphs()),
        glyphs::BIG_DIGITS
    );
    assert_ne!(glyphs::LATIN.look_alikes(""), glyphs::LATIN);
}
