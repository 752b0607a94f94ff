//! Every way to print gives the same cells, however the text is split.

use std::fmt::{self, Debug};

use crate::common::character::{self, WO1602I, start_i2c, wo1602i};
use crate::common::graphic::Panel;
use dotmatrix_lcd::st703x::{AutoShift, Direction, Screen};
use dotmatrix_lcd::t6963c::{self, Font};
use dotmatrix_lcd::text::{Align, Charset, GlyphSet, Overflow, TextTarget, from_fn, glyphs};
use fastrand::Rng;
use ufmt::uWrite;

const SETS: &[GlyphSet] = &[glyphs::LATIN, glyphs::CYRILLIC, glyphs::BIG_DIGITS];

/// Things that a cut can fall into.
#[rustfmt::skip]
const PARTS: &[&str] = &[
    "a", "e", "10", "-2.5", " ", "ü", "ß", "€", "℃", "ł", "Щ", "が", "ｶﾞ", "か\u{3099}", "中",
    "¾", "³", "⁻", "₂", "·", "u\u{308}", "z\u{307}", "e\u{323}\u{302}", "и\u{306}", "=\u{338}",
    "e\u{200B}\u{301}", "o\x1b[1m\u{308}", "👍🏽", "👨\u{200D}👩\u{200D}👧", "🇩🇪", "\u{FEFF}", "\0",
    "\x1b[31m", "\x1b[0m", "\x1b]0;Küche\x07", "\x1b(B", "\x1b[3", "\x1b",
];
const MOVES: &[&str] = &["\n", "\r", "\t"];

/// Random text in random pieces, which is sometimes longer than the 128 bytes of a `write!`.
fn pieces(rng: &mut Rng, parts: &[&str]) -> Vec<String> {
    let mut text = "\u{AD}".repeat(if rng.bool() { rng.usize(40..70) } else { 0 });
    text.extend((0..rng.usize(..14)).map(|_| parts[rng.usize(..parts.len())]));
    let mut pieces = vec![String::new()];
    for c in text.chars() {
        if rng.u8(..3) == 0 {
            pieces.push(String::new());
        }
        pieces.last_mut().unwrap().push(c);
    }
    pieces
}

struct Pieces<'a>(&'a [String]);

impl fmt::Display for Pieces<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|piece| f.write_str(piece))
    }
}

fn by_ufmt<W: uWrite>(writer: &mut W, pieces: &[String]) -> Result<(), W::Error> {
    pieces.iter().try_for_each(|piece| writer.write_str(piece))
}

/// Clears `ui`, and prints in one of seven ways. The last three are fields.
fn draw<T: TextTarget<Error: Debug> + uWrite + fmt::Write>(ui: &mut T, way: u8, pieces: &[String]) {
    ui.clear().unwrap();
    match way {
        0 => ui.print(&pieces.concat()).unwrap(),
        1 => TextTarget::write_fmt(ui, format_args!("{}", Pieces(pieces))).unwrap(),
        2 => assert!(by_ufmt(ui, pieces).is_ok()),
        3 => pieces
            .iter()
            .for_each(|piece| fmt::Write::write_str(ui, piece).unwrap()),
        4 => ui
            .print_aligned(0, 0, 16, Align::Left, pieces.concat())
            .unwrap(),
        5 => ui
            .print_aligned(0, 0, 16, Align::Left, Pieces(pieces))
            .unwrap(),
        _ => ui
            .print_aligned(0, 0, 16, Align::Left, from_fn(|w| by_ufmt(w, pieces)))
            .unwrap(),
    }
}

#[test]
fn every_way_to_print_shows_the_same_however_the_text_is_split() {
    let mut rng = Rng::with_seed(17);
    let (mut lcd, glass) = wo1602i();
    let small = Panel::new(128, 16, Font::W8);
    let (mut graphic, panel) = small.start_with(small.config().glyphs(SETS));
    let mut screen = Screen::<16, 2>::new();
    let mut large = t6963c::Screen::<16, 2>::new().glyphs(SETS);
    for round in 0..450 {
        // A field is one row, which is cut off.
        let (overflow, ways, parts) = match round % 3 {
            0 => (Overflow::Clip, 7, PARTS.to_vec()),
            1 => (Overflow::Clip, 4, [PARTS, MOVES].concat()),
            _ => (Overflow::Wrap, 4, [PARTS, MOVES].concat()),
        };
        lcd.set_overflow(overflow).unwrap();
        graphic.set_overflow(overflow).unwrap();
        screen.set_overflow(overflow);
        large.set_overflow(overflow);
        let pieces = pieces(&mut rng, &parts);
        let (mut rows, mut panel_rows) = (Vec::new(), Vec::new());
        for way in 0..ways {
            draw(&mut lcd, way, &pieces);
            rows.push(glass.rows());
            draw(&mut screen, way, &pieces);
            lcd.flush(&mut screen).unwrap();
            rows.push(glass.rows());
            draw(&mut graphic, way, &pieces);
            panel_rows.push(panel.rows());
            draw(&mut large, way, &pieces);
            graphic.flush_text(&mut large).unwrap();
            panel_rows.push(panel.rows());
        }
        for all in [rows, panel_rows] {
            assert!(
                all.iter().all(|rows| *rows == all[0]),
                "{pieces:?} {all:#?}"
            );
        }
    }
}

#[test]
fn measure_and_big_digits_read_text_as_print_does() {
    let mut rng = Rng::with_seed(2);
    let mut screen = t6963c::Screen::<80, 2>::new().glyphs(SETS);
    for _ in 0..500 {
        let pieces = pieces(&mut rng, PARTS);
        let (whole, split) = (pieces.concat(), from_fn(|w| by_ufmt(w, &pieces)));
        screen.print_at(0, 0, &whole);
        let printed = usize::from(screen.cursor().unwrap().0);
        let measured = [
            screen.cells(&whole),
            screen.measure(&whole),
            screen.measure(&split),
        ];
        assert_eq!(measured, [printed; 3], "{pieces:?}");

        let mut other = screen.clone();
        let Ok(()) = screen.print_big(0, 0, &whole);
        let Ok(()) = other.print_big(0, 0, split);
        assert_eq!(format!("{screen:?}"), format!("{other:?}"));
    }
}

#[test]
fn an_accent_in_a_later_piece_finds_its_letter_in_every_entry_mode() {
    for direction in [Direction::Left, Direction::Right] {
        let rows = [&["Küche"][..], &["Ku", "\u{308}che"]].map(|pieces| {
            let (mut lcd, glass) = wo1602i();
            lcd.set_text_direction(direction).unwrap();
            lcd.set_auto_shift(AutoShift::On).unwrap();
            lcd.set_cursor(8, 0).unwrap();
            pieces
                .iter()
                .for_each(|piece| lcd.write_str(piece).unwrap());
            glass.rows()
        });
        assert!(rows[0][0].contains('ü'));
        assert_eq!(rows[0], rows[1]);
    }
}

#[test]
fn an_escape_sequence_in_a_marquee_hides_nothing_after_it_at_any_length() {
    let (mut lcd, glass) = wo1602i();
    for length in 110..140 {
        let text = "x".repeat(length) + "\x1b[31m-21.5 C low";
        assert_eq!(lcd.measure(&text), length + 11);
        lcd.print_scrolled(0, 0, 11, &text, length as u32).unwrap();
        assert_eq!(character::lines(&glass)[0], "-21.5 C low");
    }
}

#[test]
fn print_ends_the_escape_sequence_that_uwrite_left_open() {
    fn log<T: TextTarget<Error: Debug> + uWrite>(ui: &mut T) {
        assert!(ufmt::uwrite!(ui, "{}", "log \x1b[3").is_ok());
        ui.print("\n").unwrap();
        assert!(ufmt::uwrite!(ui, "{} C", 21).is_ok());
    }
    let (mut lcd, glass) = wo1602i();
    log(&mut lcd);
    assert_eq!(character::lines(&glass), ["log", "21 C"]);
    let mut screen = Screen::<16, 2>::new();
    log(&mut screen);
    lcd.flush(&mut screen).unwrap();
    assert_eq!(character::lines(&glass), ["log", "21 C"]);
}

#[test]
fn a_row_that_is_shorter_on_this_rom_ends_in_spaces() {
    const NO_KANA: Charset = Charset::new(&[(0x20, " "), (0x30, "012"), (0x3F, "?")]);
    let (glass, config) = WO1602I.at(3300);
    let mut lcd = start_i2c(&glass, config.charset(&NO_KANA));
    let mut screen = Screen::<16, 2>::new();
    screen.print("1が2");
    lcd.flush(&mut screen).unwrap();
    assert_eq!(glass.ddram()[..16], *b"1?2             ");
}
