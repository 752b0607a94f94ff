//! Flushes in steps, while the firmware goes on drawing and printing.

use crate::common::HEART;
use crate::common::character::*;
use dotmatrix_lcd::sim::{Fault, St703x};
use dotmatrix_lcd::st703x::{CursorStyle, Display, Screen};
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

/// The longest that one `flush_nb` takes, over pages of scattered cells and of glyphs.
macro_rules! longest_step_us {
    ($lcd:ident, $glass:ident) => {{
        let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
        let (mut rng, mut longest_ns) = (fastrand::Rng::with_seed(1), 0);
        for _ in 0..300 {
            for _ in 0..rng.u8(..12) {
                let letter = rng.choice(["a", "b", "c", "d", "ß", "€"]).unwrap();
                screen.print_at(rng.u8(..16), rng.u8(..2), letter);
            }
            screen.set_cursor_style(
                rng.choice([CursorStyle::Hidden, CursorStyle::Underline])
                    .unwrap(),
            );
            $glass.take_counts();
            $lcd.flush_nb(&mut screen).ok();
            longest_ns = longest_ns.max($glass.take_counts().time_ns);
        }
        longest_ns / 1000
    }};
}

#[test]
fn a_step_of_flush_nb_takes_no_longer_than_its_docs_say() {
    let (mut on_i2c, glass) = wo1602i();
    let stated = longest_step_us!(on_i2c, glass);
    glass.fail_after(0, Fault::BeforeEffect);
    on_i2c.home().unwrap_err();
    let after_a_fault = longest_step_us!(on_i2c, glass);
    let mut on_i2c = Display::new_i2c(glass.i2c(100_000), glass.delay(), WO1602I.at(3300).1);
    on_i2c.init().unwrap();
    let unstated = longest_step_us!(on_i2c, glass);
    let (mut on_pins, glass) = DOGM162.on_pins();
    let parallel = longest_step_us!(on_pins, glass);
    glass.stick_busy();
    let stuck = longest_step_us!(on_pins, glass);

    let measured = [stated, unstated, parallel, after_a_fault, stuck];
    println!("{measured:?} µs");
    for (us, limit) in measured.into_iter().zip([3600, 3600, 800, 250_000, 55_000]) {
        assert!((limit * 8 / 10..=limit).contains(&us), "{measured:?}");
    }
}
