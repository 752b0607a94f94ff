//! `Screen` and its flush.

use crate::common::HEART;
use crate::common::character::*;
use dotmatrix_lcd::Error;
use dotmatrix_lcd::sim::{Event, Picture, St703x};
use dotmatrix_lcd::st703x::{CursorStyle, Direction, DoubleHeight, Screen};
use dotmatrix_lcd::text::{Align, Glyph, GlyphSet, Overflow, TextTarget, glyphs};
use fastrand::Rng;

const ALL: &[GlyphSet] = &[glyphs::LATIN, glyphs::CYRILLIC, glyphs::BLOCKS];

fn screen(text: &str) -> Screen<16, 2> {
    let mut screen = Screen::new().glyphs(ALL);
    screen.print(text);
    screen
}

fn redraw(screen: &mut Screen<16, 2>, text: &str) {
    screen.clear();
    screen.print(text);
}

#[test]
fn a_screen_wraps_and_scrolls_on_request() {
    let (mut lcd, glass) = wo1602i();
    for (overflow, expected) in [
        (Overflow::Clip, ["0123456789abcdef", "two"]),
        (Overflow::Wrap, ["0123456789abcdef", "one"]),
        (Overflow::Scroll, ["two", "three"]),
    ] {
        let mut screen = Screen::<16, 2>::default();
        screen.set_overflow(overflow);
        screen.print("0123456789abcdefone\ntwo\nthree\n");
        lcd.flush(&mut screen).unwrap();
        assert_eq!(lines(&glass), expected);
    }
}

#[test]
fn what_falls_outside_a_screen_is_cut_off() {
    let (mut lcd, glass) = wo1602i();
    let mut screen = screen("");
    screen.print_at(14, 1, "abc");
    screen.print_at(16, 0, "x");
    screen.print_at(255, 255, "x");
    lcd.flush(&mut screen).unwrap();
    assert_eq!(lines(&glass), ["", "              ab"]);
}

#[test]
fn the_screens_cursor_shows() {
    let (mut lcd, glass) = wo1602i();
    let mut screen = screen("Name:");
    screen.set_cursor_style(CursorStyle::Underline);
    screen.set_cursor(7, 1);
    lcd.flush(&mut screen).unwrap();
    assert_eq!(glass.cursor(), Some((7, 1)));
    assert_eq!(glass.log(|| lcd.flush(&mut screen).unwrap()), []);
    screen.set_cursor_style(CursorStyle::Hidden);
    lcd.flush(&mut screen).unwrap();
    assert_eq!(glass.cursor(), None);
}

#[test]
fn a_console_keeps_its_cursor_after_a_new_line_or_a_full_row() {
    let (mut lcd, glass) = wo1602i();
    let mut screen = screen("");
    screen.set_overflow(Overflow::Scroll);
    screen.set_cursor_style(CursorStyle::Underline);
    for (text, expected, column) in [
        ("one\ntwo\n", ["two", ""], 0),
        ("0123456789abcdef", ["two", "0123456789abcdef"], 15),
        ("\n", ["0123456789abcdef", ""], 0),
    ] {
        screen.print(text);
        lcd.flush(&mut screen).unwrap();
        assert_eq!(lines(&glass), expected);
        assert_eq!(glass.cursor(), Some((column, 1)));
    }
}

#[test]
fn a_field_stays_where_it_is_when_a_spelling_grows() {
    let (mut lcd, glass) = AQM0802A.on_i2c();
    let mut screen = Screen::<8, 2>::new().glyphs(ALL);
    screen.print("ąćęłńś\n€€€");
    let Ok(()) = screen.print_aligned(4, 1, 4, Align::Right, "ż€42");
    lcd.flush(&mut screen).unwrap();
    assert_eq!(lines(&glass), ["ąćęłńś", "EUR z?42"]);
}

#[test]
fn an_escape_sequence_that_comes_in_pieces_takes_no_cell() {
    let (mut lcd, glass) = wo1602i();
    let mut screen = screen("");
    let Ok(()) = ufmt::uwrite!(screen, "\x1b[{}mINFO\x1b[", 32);
    screen.set_cursor(5, 0);
    for piece in ["up\x1b", "[0", "m!"] {
        std::fmt::Write::write_str(&mut screen, piece).unwrap();
    }
    lcd.flush(&mut screen).unwrap();
    assert_eq!(lines(&glass)[0], "INFO up!");
}

#[test]
fn a_screen_in_a_log_shows_its_rows() {
    let mut screen = Screen::<4, 2>::new();
    screen.print("Hi\nü");
    screen.write_raw(&[0]);
    assert_eq!(
        format!("{screen:?}"),
        r#"Screen { rows: ["Hi  ", "ü▯  "], cursor: Some((2, 1)), .. }"#
    );
}

#[test]
fn a_screen_that_does_not_fit_is_an_error() {
    let (mut lcd, glass) = wo1602i();
    assert_eq!(
        lcd.flush(&mut Screen::<20, 2>::new()),
        Err(Error::BufferSize)
    );
    assert_eq!(
        lcd.flush(&mut Screen::<16, 3>::new()),
        Err(Error::BufferSize)
    );
    assert_eq!(glass.take_counts().bytes, 0);
    lcd.set_double_height(DoubleHeight::Top).unwrap();
    assert_eq!(
        lcd.flush(&mut Screen::<16, 2>::new()),
        Err(Error::BufferSize)
    );
    assert_eq!(lcd.flush(&mut Screen::<16, 1>::new()), Ok(()));
}

#[test]
fn glyphs_load_for_what_the_rom_lacks() {
    let (mut lcd, glass) = wo1602i();
    lcd.flush(&mut screen("Grüße 5 µs 3 €\nC:\\~ Z\u{307}ółć"))
        .unwrap();
    assert_eq!(lines(&glass), ["Grüße 5 µs 3 €", "C:\\~ Żółć"]);
}

#[test]
fn cyrillic_takes_slots_only_for_letters_with_no_twin_in_the_rom() {
    let (mut lcd, glass) = wo1602i();
    let log = glass.log(|| lcd.flush(&mut screen("МОСКВА ДА")).unwrap());
    assert_eq!(lines(&glass)[0], "MOCKBA ДA");
    assert_eq!(
        log.iter()
            .filter(|event| matches!(event, Event::Data(..0x20)))
            .count(),
        8 + 1
    );
}

#[test]
fn users_draw_their_own_glyphs() {
    const MINE: GlyphSet = GlyphSet::new(&[Glyph::new(
        '♥',
        [
            ".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", ".....",
        ],
    )]);
    let (mut lcd, glass) = wo1602i();
    let mut screen = Screen::<16, 2>::new().glyphs(&[MINE]);
    screen.print("I ♥\u{FE0F} Rust");
    lcd.flush(&mut screen).unwrap();
    assert_eq!(
        (&*lines(&glass)[0], &glass.cgram()[..8]),
        ("I ▯ Rust", &HEART[..])
    );
    glass.name_glyphs(MINE);
    assert_eq!(lines(&glass)[0], "I ♥ Rust");
}

#[test]
fn a_glyph_that_is_loaded_is_not_sent_again() {
    let (mut lcd, glass) = wo1602i();
    let mut screen = screen("ßµ€");
    lcd.flush(&mut screen).unwrap();
    for text in ["€ ß", "ł€", "µßł€"] {
        redraw(&mut screen, text);
        let log = glass.log(|| lcd.flush(&mut screen).unwrap());
        let loads = log
            .iter()
            .filter(|event| matches!(event, Event::Command(0x40..0x80)))
            .count();
        assert_eq!(
            (&*lines(&glass)[0], loads),
            (text, usize::from(text == "ł€"))
        );
    }
}

#[test]
fn when_slots_run_out_the_rest_is_spelled() {
    let (mut lcd, glass) = AQM0802A.on_i2c();
    let mut screen = Screen::<8, 2>::new().glyphs(ALL);
    screen.print("ąćęłńśźż\nß!");
    screen.print_at(6, 1, "Ж.");
    lcd.flush(&mut screen).unwrap();
    assert_eq!(lines(&glass), ["ąćęłńszz", "ss!   Ж."]);
}

#[test]
fn automatic_glyphs_keep_out_of_the_users_slots() {
    let (mut lcd, glass) = wo1602i();
    lcd.define_glyph(0, &HEART).unwrap();
    let before = glass.cgram();
    let mut screen = screen("ąćęłńśźż").reserve_slot(1);
    screen.write_raw(&[0, 8 + 2]);
    lcd.flush(&mut screen).unwrap();
    assert_eq!(
        (&*lines(&glass)[0], &glass.cgram()[..24]),
        ("ąćęłńszz▯▯", &before[..24])
    );

    lcd.free_glyph(0).unwrap();
    redraw(&mut screen, "ąćęłńśźż");
    lcd.flush(&mut screen).unwrap();
    assert_eq!(lines(&glass)[0], "ąćęłńśźz");
}

#[test]
fn a_small_screen_takes_no_slot_that_shows_outside_it() {
    let (mut lcd, glass) = wo1602i();
    lcd.flush(&mut screen("\nStraße")).unwrap();
    // A new screen for each redraw, and more glyphs in all than there are slots.
    for letter in "€µąćęłńśźż".chars() {
        let mut small = Screen::<16, 1>::new().glyphs(ALL);
        small.print(&letter.to_string());
        lcd.flush(&mut small).unwrap();
        assert_eq!(lines(&glass), [&letter.to_string(), "Straße"]);
    }
    lcd.flush(&mut screen("ąćęłńśźż")).unwrap();
    assert_eq!(lines(&glass), ["ąćęłńśźż", ""]);
}

#[test]
fn a_flush_in_steps_sends_little_each_time_and_follows_drawing_in_between() {
    let (mut lcd, glass) = wo1602i();
    let mut screen = screen("Zażółć gęślą jaź\n0123456789abcdef");
    let mut steps = 0;
    loop {
        let mut result = Ok(());
        let log = glass.log(|| result = lcd.flush_nb(&mut screen));
        assert!(
            log.iter()
                .filter(|event| matches!(event, Event::Data(_)))
                .count()
                <= 8
        );
        steps += 1;
        if steps == 9 {
            screen.print_at(0, 0, "€");
        }
        if result != Err(nb::Error::WouldBlock) {
            break assert_eq!(result, Ok(()));
        }
    }
    assert!(steps > 9);
    assert_eq!(lines(&glass), ["€ażółć gęślą jaź", "0123456789abcdef"]);
}

fn cell(picture: &Picture, column: u32, row: u32) -> Vec<bool> {
    (0..40)
        .map(|dot| picture.pixel(column * 6 + dot % 5, row * 9 + dot / 5))
        .collect()
}

/// In every picture on the way, each cell must be the old one, the new one or blank.
fn flush_cleanly(lcd: &mut OnI2c, glass: &St703x, screen: &mut Screen<16, 2>, in_steps: bool) {
    let film = glass.film(|| {
        if in_steps {
            nb::block!(lcd.flush_nb(screen))
        } else {
            lcd.flush(screen)
        }
        .unwrap()
    });
    for (column, row) in (0..16).flat_map(|column| [(column, 0), (column, 1)]) {
        let allowed = [
            cell(&film[0], column, row),
            cell(&glass.picture(), column, row),
            vec![false; 40],
        ];
        for picture in &film {
            assert!(
                allowed.contains(&cell(picture, column, row)),
                "({column}, {row}) in {picture:?}"
            );
        }
    }
}

#[test]
fn after_any_edits_and_flushes_the_glass_equals_the_buffer_and_no_wrong_glyph_showed() {
    let letters: Vec<char> = "ąćęłńśźżßµ€ЖЯ█▁".chars().collect();
    for seed in 0..30 {
        let mut rng = Rng::with_seed(seed);
        let mut displays = [wo1602i(), wo1602i()];
        let mut screens = [(); 2].map(|()| (screen(""), [[' '; 16]; 2]));
        for _ in 0..150 {
            let (screen, cells) = &mut screens[usize::from(rng.u8(..4) == 0)];
            let (lcd, glass) = &mut displays[usize::from(rng.u8(..4) == 0)];
            let (column, row) = (rng.u8(..16), rng.u8(..2));
            match rng.u8(..24) {
                0 => lcd.init().unwrap(),
                1 => lcd.clear().unwrap(),
                2 => lcd.print_at(column, row, "direct").unwrap(),
                3 => lcd.restore().unwrap(),
                4 => lcd.set_text_direction(Direction::Left).unwrap(),
                5 => {
                    screen.clear();
                    *cells = [[' '; 16]; 2];
                }
                6..16 => {
                    // Up to four glyphs in each row, so that all fit in the eight slots.
                    let from = rng.usize(..letters.len() - 4);
                    let mut character = || {
                        if rng.bool() {
                            letters[from + rng.usize(..4)]
                        } else {
                            rng.alphanumeric()
                        }
                    };
                    cells[usize::from(row)] = std::array::from_fn(|_| character());
                    screen.print_at(0, row, &String::from_iter(cells[usize::from(row)]));
                }
                _ => {
                    flush_cleanly(lcd, glass, screen, rng.bool());
                    assert_eq!(
                        (glass.rows(), glass.violations()),
                        (cells.map(String::from_iter).into(), vec![]),
                        "seed {seed}"
                    );
                }
            }
        }
    }
}

#[test]
fn restore_does_not_flicker_on_a_healthy_display_and_mends_a_broken_one() {
    use dotmatrix_lcd::st703x::{Display, icons};
    for &wiring in EVERY_WIRING {
        let (glass, config) = SB1602B.at(3300);
        wired!(Display, wiring, glass, config, |lcd| {
            let mut screen = screen("Grüße 5 µs 3 €\nOK");
            lcd.init().unwrap();
            lcd.set_contrast(45).unwrap();
            lcd.show_icon(icons::LOCK).unwrap();
            lcd.flush(&mut screen).unwrap();
            let healthy = (glass.picture(), glass.icons(), glass.v0_mv());
            let mut refresh = || {
                lcd.restore().unwrap();
                lcd.flush(&mut screen).unwrap();
            };
            assert_eq!(glass.film(&mut refresh).len(), 1, "{wiring:?}");
            for seed in 0..50 {
                if seed == 0 {
                    glass.power_cycle()
                } else {
                    glass.scramble(seed)
                }
                assert_ne!(glass.picture(), healthy.0);
                refresh();
                assert_eq!(
                    (glass.picture(), glass.icons(), glass.v0_mv()),
                    healthy,
                    "{wiring:?} {seed}"
                );
            }
        });
        assert_eq!(glass.violations(), []);
    }
}
