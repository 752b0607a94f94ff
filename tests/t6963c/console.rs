//! A T6963C's text layer after it has been in use for a long time.

use crate::common::HEART;
use crate::common::graphic::*;
use dotmatrix_lcd::t6963c::{CursorStyle, Display, Font};
use dotmatrix_lcd::text::{Align, GlyphSet, Overflow, TextTarget, glyphs};

const SETS: &[GlyphSet] = &[glyphs::LATIN, glyphs::CYRILLIC];
const DUAL: Panel = Panel::new(160, 160, Font::W8).ram(16_384).dual();

/// The letters of the sets that the simulator reads back as themselves.
fn letters() -> Vec<String> {
    let all = SETS.iter().flat_map(GlyphSet::glyphs);
    let letters: Vec<_> = all
        .map(|glyph| glyph.character().to_string())
        .filter(|letter| {
            let (mut lcd, glass) = Panel::new(8, 8, Font::W8)
                .start_with(Panel::new(8, 8, Font::W8).config().glyphs(SETS));
            lcd.print(letter).unwrap();
            glass.ram(0) >= 0x80 && glass.row(0) == *letter
        })
        .collect();
    assert!(letters.len() > 128, "{}", letters.len());
    letters
}

#[test]
fn a_console_keeps_its_cursor_on_the_row_that_comes_next() {
    let (mut lcd, glass) = WG240128B.start();
    lcd.set_overflow(Overflow::Scroll).unwrap();
    lcd.set_cursor_style(CursorStyle::Underline).unwrap();
    for count in 1..=50 {
        lcd.print("line\n").unwrap();
        let cell = Some((0, count.min(15)));
        assert_eq!((glass.cursor(), lcd.cursor()), (cell, cell));
    }
    assert_eq!(lines(&glass)[14..], ["line", ""]);
}

#[test]
fn showing_the_cursor_of_a_full_console_gives_it_a_row() {
    let (mut lcd, glass) = WG240128B.start();
    lcd.set_overflow(Overflow::Scroll).unwrap();
    lcd.print(&"line\n".repeat(16)).unwrap();
    assert_eq!((&*lines(&glass)[15], lcd.cursor()), ("line", Some((0, 15))));
    lcd.set_cursor_style(CursorStyle::Underline).unwrap();
    assert_eq!((&*lines(&glass)[15], glass.cursor()), ("", Some((0, 15))));
}

#[test]
fn the_cursor_outlives_a_full_row_and_a_newline_then_adds_no_empty_one() {
    let (mut lcd, glass) = Panel::new(32, 16, Font::W8).start();
    lcd.set_overflow(Overflow::Scroll).unwrap();
    lcd.set_cursor_style(CursorStyle::Underline).unwrap();
    for (text, cursor) in [("abcd", (0, 1)), ("efgh", (3, 1)), ("\n", (0, 1))] {
        lcd.print(text).unwrap();
        assert_eq!(glass.cursor(), Some(cursor), "{text:?}");
    }
    assert_eq!(lines(&glass), ["efgh", ""]);
}

#[test]
fn each_letter_printed_over_the_last_shows() {
    let (mut lcd, glass) = WG240128B.start_with(WG240128B.config().glyphs(SETS));
    lcd.print_at(26, 15, "Żółć").unwrap();
    for letter in letters().iter().cycle().take(500) {
        lcd.print_at(0, 0, letter).unwrap();
        assert_eq!(lines(&glass)[0], *letter);
    }
    assert_eq!(
        (glass.row(15).trim_start(), glass.violations()),
        ("Żółć", vec![])
    );
}

#[test]
fn a_console_takes_back_the_slots_of_letters_that_have_scrolled_away() {
    let letters = letters();
    for panel in [WG240128B, Panel::new(100, 60, Font::W6), DUAL] {
        let (mut lcd, glass) = panel.start_with(panel.config().glyphs(SETS));
        lcd.set_overflow(Overflow::Scroll).unwrap();
        let mut printed = Vec::new();
        for line in letters.chunks(5).cycle().take(100) {
            printed.push(line.concat());
            writeln!(lcd, "{}", line.concat()).unwrap();
            let last = &printed[printed.len().saturating_sub(lcd.rows().into())..];
            assert_eq!(lines(&glass)[..last.len()], *last, "{panel:?}");
        }
    }
}

#[test]
fn the_last_slot_serves_one_cell_and_users_glyphs_are_never_taken() {
    let (mut lcd, glass) = WG240128B.start_with(WG240128B.config().glyphs(SETS));
    lcd.define_glyphs(0x80, &[HEART; 127]).unwrap();
    for (text, shown) in [("ł", "ł"), ("ż", "ż"), ("łż", "łz")] {
        lcd.print_at(0, 0, text).unwrap();
        assert_eq!(lines(&glass)[0], shown);
    }
    assert!((0x80..0xFF).all(|slot| lcd.read_glyph(slot) == Ok(HEART)));
}

#[test]
fn on_a_write_only_bus_clear_text_frees_the_slots() {
    let (glass, letters) = (WG240128B.glass(), letters());
    wired!(
        Display,
        Wiring::WriteOnly,
        glass,
        WG240128B.config().glyphs(SETS),
        |lcd| {
            lcd.init().unwrap();
            for letter in &letters[..=128] {
                lcd.print_at(0, 0, letter).unwrap();
            }
            assert_ne!(lines(&glass)[0], letters[128]);
            lcd.clear_text().unwrap();
            lcd.print(&letters[128]).unwrap();
        }
    );
    assert_eq!(lines(&glass)[0], letters[128]);
}

#[test]
fn a_field_takes_back_slots_too() {
    let (mut lcd, glass) = WG240128B.start_with(WG240128B.config().glyphs(SETS));
    for pair in letters().chunks(2).map(<[String]>::concat) {
        lcd.print_aligned(0, 0, 4, Align::Left, &pair).unwrap();
        assert_eq!(lines(&glass)[0], pair);
    }
}
