//! Flushes in steps, while the firmware goes on drawing and printing.

use crate::common::HEART;
use crate::common::character::*;
use dotmatrix_lcd::sim::St703x;
use dotmatrix_lcd::st703x::{CursorStyle, Direction, Display, Screen};
use dotmatrix_lcd::text::glyphs;

/// A step of `flush_nb`, or else a poll. Says whether it gave `Ok`.
fn step<const COLS: usize, const ROWS: usize>(
    (lcd, glass): &mut (OnI2c, St703x),
    screen: &mut Screen<COLS, ROWS>,
    polls: bool,
) -> bool {
    glass.advance_ns(10_000_000);
    let result = match polls {
        true => lcd.poll(screen, (glass.now_ns() / 1_000_000) as u32),
        false => lcd.flush_nb(screen),
    };
    assert!(!matches!(result, Err(nb::Error::Other(_))));
    result.is_ok()
}

/// Moves `text` along row 0 before each step, and counts the steps until row 1 shows an alarm.
fn steps_to_alarm(text: &str, polls: bool) -> Option<usize> {
    let mut display = wo1602i();
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
    screen.print_at(0, 1, "ALARM 5 €");
    (1..100).find(|&moved| {
        let row: String = text.chars().cycle().skip(moved).take(16).collect();
        screen.print_at(0, 0, &row);
        step(&mut display, &mut screen, polls);
        lines(&display.1)[1] == "ALARM 5 €"
    })
}

#[test]
fn an_alarm_appears_under_a_marquee_that_moves_before_each_step() {
    for polls in [false, true] {
        let steps = steps_to_alarm("The quick brown fox jumps. ", polls);
        assert!(steps.is_some_and(|steps| steps <= 6), "{steps:?}");
    }
}

#[test]
fn an_alarm_appears_beside_a_cell_that_wants_a_new_glyph_before_each_step() {
    for polls in [false, true] {
        let mut display = wo1602i();
        let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
        screen.print_at(0, 1, "ALARM");
        let appears = "ąćęłńśźżßµ€".chars().cycle().take(12).any(|letter| {
            screen.print_at(0, 0, &letter.to_string());
            step(&mut display, &mut screen, polls);
            lines(&display.1)[1] == "ALARM"
        });
        assert!(appears);
    }
}

#[test]
fn every_cell_arrives_though_a_direct_call_comes_before_each_step() {
    let outside: fn(&mut OnI2c) = |lcd| lcd.print_at(0, 1, "12:00").unwrap();
    let glyph: fn(&mut OnI2c) = |lcd| lcd.define_glyph(7, &HEART).unwrap();
    for polls in [false, true] {
        for direct in [outside, glyph] {
            let mut display = wo1602i();
            let mut screen = Screen::<16, 1>::new().glyphs(&[glyphs::LATIN]);
            screen.print("Straße 5 µs, 3 €");
            let ends = (0..8).any(|_| {
                direct(&mut display.0);
                step(&mut display, &mut screen, polls)
            });
            assert!(ends);
            assert_eq!(lines(&display.1)[0], "Straße 5 µs, 3 €");
        }
    }
}

#[test]
fn a_direct_print_into_the_screen_is_undone_and_starves_no_other_cell() {
    for polls in [false, true] {
        let mut display = wo1602i();
        let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
        screen.print("Straße 5 µs, 3 €\n0123456789abcdef");
        for _ in 0..10 {
            display.0.print_at(0, 0, "X").unwrap();
            assert!(!step(&mut display, &mut screen, polls));
        }
        assert_eq!(lines(&display.1)[1], "0123456789abcdef");
        assert!((0..6).any(|_| step(&mut display, &mut screen, polls)));
        assert_eq!(lines(&display.1)[0], "Straße 5 µs, 3 €");
    }
}

/// The µs of the longest steps of `flush_nb`: as a rule, after a shift, after a fault, and on a chip
/// that stays busy. Eight cells apart, leftward text and a new cursor make the most bytes.
fn longest_steps_us(wiring: Wiring) -> [u64; 4] {
    let (glass, config) = SB1602B.at(3300);
    wired!(Display, wiring, glass, config, |lcd| {
        let mut screen = Screen::<16, 2>::new();
        lcd.init().unwrap();
        lcd.set_text_direction(Direction::Left).unwrap();
        screen.set_cursor_style(CursorStyle::Underline);
        [0, 1, 2, 3].map(|case| {
            for cell in 0..8 {
                screen.print_at(cell % 4 * 5, cell / 4, &case.to_string());
            }
            screen.set_cursor(2, 0);
            lcd.set_cursor_style(CursorStyle::Hidden).unwrap();
            match case {
                0 => {}
                1 => lcd.shift_display(Direction::Left).unwrap(),
                2 => {
                    glass.unplug();
                    lcd.home().ok();
                    glass.repair();
                }
                _ => {
                    glass.stick_busy();
                    lcd.home().ok();
                }
            }
            glass.take_counts();
            lcd.flush_nb(&mut screen).ok();
            glass.take_counts().time_ns / 1000
        })
    })
}

#[test]
fn a_step_of_flush_nb_takes_no_longer_than_its_docs_say() {
    for &wiring in EVERY_WIRING.iter().chain(&[Wiring::UnstatedI2c]) {
        let (usual_us, stuck_us) = match wiring {
            Wiring::I2c(_) | Wiring::UnstatedI2c => (3800, 4000),
            _ => (1100, 60_000),
        };
        let limits = [usual_us, usual_us + 1600, 260_000, stuck_us];
        let measured = longest_steps_us(wiring);
        println!("{wiring:?}: {measured:?} µs");
        assert!(
            measured.iter().zip(limits).all(|(&us, limit)| us <= limit),
            "{wiring:?}: {measured:?}"
        );
    }
}
