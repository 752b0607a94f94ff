//! No spelling reads as something else.

use crate::common::character::{self, WO1602I, start_i2c, wo1602i};
use crate::common::graphic::{self, Panel};
use crate::targets::{SMALL_PANEL, dotted, drawn};
use dotmatrix_lcd::st703x::Screen;
use dotmatrix_lcd::t6963c::{self, Font};
use dotmatrix_lcd::text::{Align, Charset, Glyph, GlyphSet, Number, Overflow, TextTarget, glyphs};

const SETS: &[GlyphSet] = &[glyphs::LATIN, glyphs::SYMBOLS, FRACTIONS];
const FRACTIONS: GlyphSet = GlyphSet::new(&[Glyph::new('¾', ["#.#.#"; 8])]);

/// Text, and its spelling on both ROMs.
const NUMBERS: &[(&str, &str)] = &[
    ("1¾ in", "1 3/4 in"),
    ("¾ in, 1 ¾", "3/4 in, 1 3/4"),
    ("¾5 2⅝", "3/4 5 2 5/8"),
    ("10³ 10⁻³", "10^3 10^-3"),
    ("6e23 10²³", "6e23 10^23"),
    ("m³ s⁻¹ CO₂", "m3 s-1 CO2"),
    ("(a+b)² m²5", "(a+b)^2 m2 5"),
    ("101₂ x₁²", "101_2 x1^2"),
    ("C₆H₁₂ SO₄²⁻", "C6H12 SO4^2-"),
    ("─5 V", "- 5 V"),
    ("±5 3€ 5µs", "+/-5 3EUR 5us"),
];

/// The first row of a T6963C that has glyph sets and no slot for them: printed, and through a
/// `Screen`, with its substitutions.
macro_rules! with_no_slot {
    (|$ui:ident| $draw:expr) => {{
        let config = graphic::WG240128B.config();
        let (mut lcd, glass) = graphic::WG240128B.start_with(config.glyphs(SETS));
        lcd.define_glyphs(0x80, &[[0; 8]; 128]).unwrap();
        let $ui = &mut lcd;
        $draw.unwrap();
        let direct = graphic::lines(&glass).remove(0);
        // Two pages leave no RAM for glyphs.
        let (mut lcd, glass) = graphic::WG240128B.start_with(config.pages(2));
        let mut screen = t6963c::Screen::<30, 2>::new().glyphs(SETS);
        let $ui = &mut screen;
        $draw.unwrap();
        lcd.flush_text(&mut screen).unwrap();
        assert_eq!(graphic::lines(&glass)[0], direct);
        (direct, screen.substitutions())
    }};
}

#[test]
fn fractions_and_powers_keep_their_value_when_they_are_spelled() {
    for &(text, expected) in NUMBERS {
        let rows = drawn!(|ui| TextTarget::print_at(ui, 0, 0, text));
        assert_eq!(rows[0], format!("{expected:.<16}"));
        let rows = drawn!(|ui| ui.print_label(0, 0, 16, Align::Right, text));
        assert_eq!(rows[0], format!("{expected:>16}"));
    }
}

#[test]
fn fractions_and_powers_keep_their_value_when_their_glyphs_have_no_slot() {
    for &(text, expected) in NUMBERS {
        let printed = with_no_slot!(|ui| TextTarget::print_at(ui, 0, 0, text));
        assert_eq!(printed.0, expected);
        let left = with_no_slot!(|ui| ui.print_label(0, 0, 30, Align::Left, text));
        assert_eq!(left.0, expected);
        let right = with_no_slot!(|ui| ui.print_label(0, 0, 30, Align::Right, text));
        assert_eq!(right.0, format!("{expected:>30}"));
    }
}

#[test]
fn what_only_a_t6963c_spells_keeps_its_value_too() {
    let (mut lcd, glass) = graphic::WG240128B.start();
    lcd.print("1½ ½ 2·3 N·m 5·10³ ←5\n").unwrap();
    lcd.print_label(0, 1, 8, Align::Left, "2·3").unwrap();
    let expected = ["1 1/2 1/2 2*3 N.m 5*10^3 <- 5", "2*3"];
    assert_eq!(graphic::lines(&glass)[..2], expected);
}

#[test]
fn a_full_field_with_no_slot_shows_no_other_number() {
    for (text, expected) in [("1¾", "1?"), ("10³", "10?"), ("5m³", "5m3"), ("2•3", "2*3")] {
        let width = text.chars().count() as u8;
        let shown = with_no_slot!(|ui| ui.print_label(0, 0, width, Align::Left, text));
        assert_eq!(shown, (expected.to_owned(), 1));
    }
}

#[test]
fn a_power_is_raised_as_a_whole_or_not_at_all() {
    let (mut lcd, glass) = wo1602i();
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
    screen.print("10⁻¹²");
    lcd.flush(&mut screen).unwrap();
    assert_eq!(character::lines(&glass)[0], "10⁻¹²");
    screen.print_at(0, 0, "ąćęńśź 10⁻¹²");
    lcd.flush(&mut screen).unwrap();
    assert_eq!(character::lines(&glass)[0], "ąćęńśź 10^-12");
}

#[test]
fn a_unit_with_no_slot_stays_in_its_field_and_is_counted() {
    let reading = Number::new(215).decimals(1).unit(" °C");
    for (width, align, expected) in [
        (10, Align::Right, "a 21.5 degCz"),
        (10, Align::Left, "a21.5 degC z"),
        (9, Align::Center, "a21.5 degCz"),
        (8, Align::Right, "a 21.5 *Cz"),
        (7, Align::Right, "a21.5 *Cz"),
    ] {
        let shown = with_no_slot!(|ui| TextTarget::print_at(ui, 0, 0, "a")
            .and_then(|()| ui.print_label(width + 1, 0, 1, Align::Left, "z"))
            .and_then(|()| ui.print_aligned(1, 0, width, align, reading)));
        assert_eq!(shown, (expected.to_owned(), 1));
    }
}

#[test]
fn a_field_that_overlaps_an_older_one_keeps_to_its_own_cells() {
    let shown = with_no_slot!(|ui| ui
        .print_label(2, 0, 8, Align::Left, "abcd")
        .and_then(|()| ui.print_label(0, 0, 4, Align::Left, "21°C")));
    assert_eq!(shown.0, "21*Ccd");
}

#[test]
fn a_stand_in_narrows_before_it_pushes_a_digit_off_the_row() {
    let (mut lcd, glass) = wo1602i();
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
    screen.print("ąćęńśźżł\nStraße 123456789");
    lcd.flush(&mut screen).unwrap();
    assert_eq!(glass.row(1), "Strase 123456789");
}

#[test]
fn a_symbol_of_several_cells_is_cut_off_whole() {
    for (text, expected) in [
        ("1234 €", "1234  "),
        ("1234¾", "1234  "),
        ("Straße", "Strass"),
    ] {
        let rows = drawn!(|ui| ui.print_label(0, 0, 6, Align::Left, text));
        assert_eq!(rows[0], format!("{expected:.<16}"));
        let rows = drawn!(|ui| ui.print_label(10, 0, 20, Align::Left, text));
        assert_eq!(rows[0], format!("{expected:.>16}"));
    }
    let (mut lcd, glass) = wo1602i();
    dotted(&mut lcd).print_at(11, 0, "12 €x").unwrap();
    assert_eq!(glass.row(0), "...........12   ");
}

#[test]
fn a_kana_and_its_mark_move_or_go_together() {
    let config = Panel::new(64, 16, Font::W8).config();
    for ga in ["ガ", "ｶﾞ", "カ\u{3099}", "か゛"] {
        let text = format!("アイウエオカキ{ga}ラス");
        let wrapped = ["ｱｲｳｴｵｶｷ ", "ｶﾞﾗｽ    "];
        let (mut lcd, glass) = character::AQM0802A.on_i2c();
        lcd.set_overflow(Overflow::Wrap).unwrap();
        lcd.print(&text).unwrap();
        assert_eq!(glass.rows(), wrapped);
        lcd.print_label(0, 1, 8, Align::Left, &text).unwrap();
        assert_eq!(glass.row(1), wrapped[0]);

        let (mut lcd, glass) = Panel::new(64, 16, Font::W8).start_with(config);
        let mut screen = t6963c::Screen::<8, 2>::new().glyphs(&[glyphs::KATAKANA]);
        screen.set_overflow(Overflow::Wrap);
        screen.print(&text);
        lcd.flush_text(&mut screen).unwrap();
        assert_eq!(glass.rows(), wrapped);
    }
}

#[test]
fn a_kana_that_a_stand_in_pushes_to_the_edge_goes_with_its_mark() {
    let (mut lcd, glass) = wo1602i();
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
    screen.print("ąćęńśźżł\n€ アイウエオカキクケコガ");
    lcd.flush(&mut screen).unwrap();
    assert_eq!(glass.row(1), "EUR ｱｲｳｴｵｶｷｸｹｺｶﾞ");
    screen.print_at(0, 1, "€ アイウエオカキクケコサガ");
    lcd.flush(&mut screen).unwrap();
    assert_eq!(glass.row(1), "EUR ｱｲｳｴｵｶｷｸｹｺｻ ");
}

#[test]
fn a_t6963c_shows_every_kana_as_an_st703x_does() {
    let (mut lcd, glass) = wo1602i();
    let config = SMALL_PANEL.config().glyphs(&[glyphs::KATAKANA]);
    let (mut graphic, panel) = SMALL_PANEL.start_with(config);
    for kana in ('ぁ'..='ゖ').chain('ァ'..='ー').chain('｡'..='ﾝ') {
        let text = format!("{kana}  ");
        lcd.print_at(0, 0, &text).unwrap();
        graphic.print_at(0, 0, &text).unwrap();
        assert_eq!(panel.rows(), glass.rows());
        assert!(config.shows_exactly(&text) && !panel.row(0).contains('?'));
    }
}

#[test]
fn a_cyrillic_rom_lists_only_the_letters_that_differ() {
    const ROM: Charset = Charset::new(&[
        (0x20, " "),
        (0x3F, "?@ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
        (0x61, "abcdefghijklmnopqrstuvwxyz"),
        (0xBC, "мнпт"),
    ]);
    let (glass, config) = WO1602I.at(3300);
    let config = config.charset(&ROM);
    start_i2c(&glass, config).print("Температура").unwrap();
    assert_eq!(glass.ddram()[..11], *b"Te\xBC\xBEepa\xBFypa");
    assert!(config.shows_exactly("Температура"));
}

#[test]
fn look_alikes_need_no_set() {
    let (mut lcd, glass) = wo1602i();
    lcd.print("АВЕКМНОРСТХ ГПФ\nаеорсух ІіЈјЅѕ").unwrap();
    assert_eq!(glass.rows(), ["ABEKMHOPCTX ΓΠΦ ", "aeopcyx IiJjSs  "]);
}
