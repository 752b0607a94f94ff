//! Glyph slots that `print` and several Screens share.

use dotmatrix_lcd::sim::{self, T6963c};
use dotmatrix_lcd::t6963c::{Config, CursorStyle, Display, Screen, WriteOnlyParallelBus};
use dotmatrix_lcd::text::{Overflow, glyphs};

use crate::common::graphic::*;

const CONFIG: Config = WG240128B
    .config()
    .glyphs(&[glyphs::LATIN, glyphs::CYRILLIC]);

fn screen<const ROWS: usize>(text: &str) -> Screen<30, ROWS> {
    let mut screen = Screen::new().glyphs(&[glyphs::LATIN]);
    screen.print(text);
    screen
}

fn write_only() -> (WriteOnly, T6963c) {
    let glass = WG240128B.glass();
    let bus = WriteOnlyParallelBus::new(glass.port(), glass.cd(), glass.wr());
    let mut lcd = Display::new(bus.with_chip_enable(glass.ce()), glass.delay(), CONFIG);
    lcd.init().unwrap();
    (lcd, glass)
}

type WriteOnly = Display<WriteOnlyParallelBus<sim::Port, sim::Pin, sim::Pin, sim::Pin>, sim::Delay>;

#[test]
fn a_small_screen_after_resume_changes_nothing() {
    let (mut lcd, glass) = WG240128B.start_with(CONFIG);
    lcd.print_at(0, 10, "Straße").unwrap();
    lcd.flush_text(&mut screen::<2>("21.5 °C")).unwrap();
    let mut lcd = on_pins(&glass, CONFIG);
    let film = glass.film(|| {
        lcd.resume().unwrap();
        lcd.flush_text(&mut screen::<2>("21.5 °C")).unwrap();
    });
    assert_eq!((film.len(), &*lines(&glass)[10]), (1, "Straße"));
}

#[test]
fn after_resume_a_small_screen_that_cannot_read_spells_and_steals_no_slot() {
    let (mut lcd, glass) = write_only();
    lcd.print_at(0, 10, "Straße").unwrap();
    lcd.resume().unwrap();
    lcd.flush_text(&mut screen::<2>("5 €")).unwrap();
    assert_eq!(
        [&*lines(&glass)[0], &lines(&glass)[10]],
        ["5 EUR", "Straße"]
    );
}

#[test]
fn new_screens_neither_steal_a_slot_nor_leak_one() {
    let (mut lcd, glass) = write_only();
    lcd.flush_text(&mut screen::<16>(&format!("{}Straße", "\n".repeat(10))))
        .unwrap();
    // More letters than there are slots, and other sets each time.
    let letters = [glyphs::LATIN, glyphs::CYRILLIC].map(|set| set.glyphs());
    for redraw in 0..300 {
        let (sets, glyphs): (&[_], _) = match redraw % 2 {
            0 => (&[glyphs::LATIN], letters[0]),
            _ => (&[glyphs::CYRILLIC, glyphs::LATIN], letters[1]),
        };
        let letter = glyphs[redraw / 2 % glyphs.len()].character();
        let mut screen = screen::<2>("").glyphs(sets);
        write!(screen, "21.5 °C\n{letter}").unwrap();
        lcd.flush_text(&mut screen).unwrap();
    }
    lcd.print_at(0, 5, "5 €").unwrap();
    let lines = lines(&glass);
    assert_eq!(
        [&*lines[0], &lines[5], &lines[10]],
        ["21.5 °C", "5 €", "Straße"]
    );
}

#[test]
fn a_bus_that_reads_takes_back_for_a_small_screen_what_print_no_longer_shows() {
    for in_steps in [false, true] {
        let (mut lcd, glass) = WG240128B.start_with(CONFIG);
        lcd.define_glyphs(0x80, &[[0; 8]; 124]).unwrap();
        // One slot shows below the screen, one under it, and two nowhere.
        lcd.print_at(0, 10, "ßЖЯ").unwrap();
        lcd.print_at(1, 10, "  ").unwrap();
        lcd.print_at(0, 0, "Ю").unwrap();
        let mut screen = screen::<2>("łńś");
        match in_steps {
            true => nb::block!(lcd.flush_text_nb(&mut screen)).unwrap(),
            false => lcd.flush_text(&mut screen).unwrap(),
        }
        assert_eq!([&*lines(&glass)[0], &lines(&glass)[10]], ["łńś", "ß"]);
    }
}

#[test]
fn a_print_beside_a_screen_before_each_step_does_not_hold_it_up() {
    let (mut lcd, glass) = write_only();
    let mut screen = screen::<2>("21.5 °C\nALARM");
    let steps = (1..9).find(|step| {
        lcd.print_at(0, 10, &format!("{step} µs")).unwrap();
        lcd.flush_text_nb(&mut screen).is_ok()
    });
    // A glyph and two rows.
    assert_eq!(steps, Some(3));
    assert_eq!(lines(&glass)[..2], ["21.5 °C", "ALARM"]);
}

#[test]
fn print_goes_on_where_a_console_screen_left_off() {
    let full_row = "-".repeat(30);
    for style in [CursorStyle::Hidden, CursorStyle::Underline] {
        for (last_row, end) in [("last", "\n"), (&full_row, "")] {
            let (mut lcd, glass) = WG240128B.start();
            lcd.set_overflow(Overflow::Scroll).unwrap();
            let mut screen = screen::<16>("");
            screen.set_overflow(Overflow::Scroll);
            screen.set_cursor_style(style);
            screen.print_at(0, 15, &format!("{last_row}{end}"));
            lcd.flush_text(&mut screen).unwrap();
            lcd.print("X").unwrap();
            assert_eq!(lines(&glass)[14..], [last_row, "X"], "{style:?}");
        }
    }
}
