//! Drawing code that is written once: fields, marquees and big digits on every target.

use std::convert::Infallible;
use std::fmt;

use crate::common::character::{self, AQM0802A, WO1602I, wo1602i};
use crate::common::graphic::{self, Panel};
use crate::common::out_of_range;
use crate::targets::{SMALL_PANEL, dotted, drawn};
use dotmatrix_lcd::sim::Event;
use dotmatrix_lcd::st703x::{AutoShift, Direction, Screen};
use dotmatrix_lcd::t6963c::{self, Font};
use dotmatrix_lcd::text::{self, Align, GlyphSet, Overflow, TextTarget, glyphs};
use dotmatrix_lcd::{Argument, Error};
use ufmt::uwrite;

/// A user's target, with the required methods only.
struct Grid {
    cells: [[char; 16]; 2],
    cursor: (usize, usize),
}

impl TextTarget for Grid {
    type Error = Infallible;

    fn columns(&self) -> u8 {
        16
    }

    fn rows(&self) -> u8 {
        2
    }

    fn clear(&mut self) -> Result<(), Infallible> {
        self.cells = [[' '; 16]; 2];
        self.set_cursor(0, 0)
    }

    fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Infallible> {
        self.cursor = (column.into(), row.into());
        Ok(())
    }

    fn print(&mut self, text: &str) -> Result<(), Infallible> {
        for c in text.chars() {
            self.cells[self.cursor.1][self.cursor.0] = c;
            self.cursor.0 += 1;
        }
        Ok(())
    }
}

fn page<T: TextTarget>(ui: &mut T, tenths: i32, step: u32) -> Result<(), T::Error> {
    ui.print_aligned(0, 0, 16, Align::Center, "Küche")?;
    ui.print_scrolled(0, 1, 6, "Window open", step)?;
    ui.print_aligned(
        6,
        1,
        10,
        Align::Right,
        format_args!("{}.{} °C", tenths / 10, tenths % 10),
    )
}

#[test]
fn one_page_is_drawn_on_every_target() {
    let expected = ["     Küche      ", "dow op   21.5 °C"];
    let (mut lcd, glass) = wo1602i();
    page(&mut lcd, 215, 3).unwrap();
    assert_eq!(glass.rows(), expected);

    let mut screen = Screen::<16, 2>::new();
    let Ok(()) = page(&mut screen, 215, 3);
    lcd.clear().unwrap();
    lcd.flush(&mut screen).unwrap();
    assert_eq!(glass.rows(), expected);

    let (mut lcd, panel) = SMALL_PANEL.start();
    page(&mut lcd, 215, 3).unwrap();
    assert_eq!(panel.rows(), [expected[0], "dow op 21.5 degC"]);
    let (mut lcd, panel) = SMALL_PANEL.start_with(SMALL_PANEL.config().glyphs(&[glyphs::LATIN]));
    page(&mut lcd, 215, 3).unwrap();
    assert_eq!(panel.rows(), expected);

    let mut grid = Grid {
        cells: [['.'; 16]; 2],
        cursor: (0, 0),
    };
    let Ok(()) = page(&mut grid, 215, 3);
    assert_eq!(grid.cells.map(String::from_iter), expected);
}

#[test]
fn a_field_is_measured_after_spelling() {
    let rows = drawn!(|ui| ui.print_aligned(0, 0, 16, Align::Right, "Straße 12"));
    assert_eq!(rows, ["      Strasse 12", "................"]);
}

#[test]
fn a_field_writes_its_whole_width_and_nothing_else() {
    for (column, width, align, text, expected) in [
        (2, 6, Align::Left, "abc", "..abc   ........"),
        (2, 6, Align::Center, "abc", ".. abc  ........"),
        (2, 6, Align::Right, "abc", "..   abc........"),
        (2, 6, Align::Right, "", "..      ........"),
        (2, 0, Align::Left, "abc", "................"),
        (2, 4, Align::Right, "123456", "..1234.........."),
        (2, 4, Align::Center, "Maße", "..Mass.........."),
        (2, 4, Align::Left, "12 €", "..12  .........."),
        (2, 8, Align::Right, "a\r\nb\tc\0\x01", "..   a b c......"),
        (
            2,
            6,
            Align::Right,
            "\x1b[1mKu\u{308}\u{200B}\x1b[0m😀",
            "..   Kü?........",
        ),
        (2, 6, Align::Left, "a\rb\nc", "..a b c ........"),
        (12, 255, Align::Left, "abcdefgh", "............abcd"),
        (12, 6, Align::Right, "abc", "............   a"),
    ] {
        let dots = ".".repeat(16);
        let rows = drawn!(|ui| ui.print_aligned(column, 0, width, align, text));
        assert_eq!(rows, [expected, &dots], "{text:?}");
        let rows = drawn!(|ui| ui.print_aligned(column, 1, width, align, text));
        assert_eq!(rows, [&dots, expected], "{text:?}");
    }
}

#[test]
fn a_field_reads_from_left_to_right_in_every_entry_mode() {
    for direction in [Direction::Left, Direction::Right] {
        for auto_shift in [AutoShift::On, AutoShift::Off] {
            let (mut lcd, glass) = wo1602i();
            dotted(&mut lcd).set_text_direction(direction).unwrap();
            lcd.set_auto_shift(auto_shift).unwrap();
            lcd.print_aligned(2, 0, 5, Align::Right, "abc").unwrap();
            assert_eq!(glass.rows(), ["..  abc.........", "................"]);
            assert_eq!(lcd.cursor(), Some((7, 0)));

            lcd.set_auto_shift(AutoShift::Off).unwrap();
            lcd.print_at(8, 1, "xy").unwrap();
            let expected = if direction == Direction::Left {
                ".yx."
            } else {
                "..xy"
            };
            assert_eq!(&glass.row(1)[6..10], expected);
        }
    }
}

#[test]
fn a_wide_field_is_whole_on_a_wide_row() {
    let (mut lcd, panel) = Panel::new(240, 64, Font::W6).start();
    let text = "Grüße aus der Küche, 12 € die Maß";
    lcd.print_aligned(0, 1, 40, Align::Right, text).unwrap();
    assert_eq!(panel.row(1), "   Grüsse aus der Küche, 12 EUR die Mass");
}

#[test]
fn a_glyph_with_no_slot_keeps_to_its_cell() {
    let (mut lcd, panel) =
        graphic::WG240128B.start_with(graphic::WG240128B.config().glyphs(&[glyphs::LATIN]));
    lcd.define_glyphs(0x80, &[[0; 8]; 128]).unwrap();
    dotted(&mut lcd)
        .print_aligned(0, 0, 4, Align::Right, "ł5€")
        .unwrap();
    assert_eq!(graphic::lines(&panel)[0], " l5?............");

    let mut screen = t6963c::Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
    let Ok(()) = dotted(&mut screen).print_aligned(0, 0, 4, Align::Left, "ł5€");
    lcd.flush_text(&mut screen).unwrap();
    assert_eq!(graphic::lines(&panel)[0], "l5? ............");

    let (mut lcd, glass) = wo1602i();
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
    let Ok(()) = dotted(&mut screen).print_aligned(0, 0, 14, Align::Left, "ąćęńśźżčł5€©");
    lcd.flush(&mut screen).unwrap();
    assert_eq!(glass.rows(), ["ąćęńśźżčl5?(c)..", "................"]);
}

#[test]
fn a_field_costs_one_address_and_its_cells() {
    let (mut lcd, glass) = wo1602i();
    let events = glass.log(|| lcd.print_aligned(6, 1, 4, Align::Right, 42).unwrap());
    let cells = b"  42".map(Event::Data);
    assert_eq!(events, [&[Event::Command(0xC6)], &cells[..]].concat());
}

#[test]
fn a_display_refuses_a_field_that_it_has_no_cell_for() {
    let (mut lcd, glass) = wo1602i();
    let events = glass.log(|| {
        assert_eq!(
            out_of_range(lcd.print_aligned(16, 0, 4, Align::Left, "x")),
            (Argument::Column, 15)
        );
        assert_eq!(
            out_of_range(lcd.print_scrolled(0, 2, 4, "x", 0)),
            (Argument::Row, 1)
        );
        assert_eq!(out_of_range(lcd.print_big(0, 1, 8)), (Argument::Row, 1));
    });
    assert_eq!(events, []);

    let mut screen = Screen::<16, 2>::new();
    screen.set_overflow(Overflow::Scroll);
    let Ok(()) = dotted(&mut screen).print_aligned(16, 0, 4, Align::Left, "x");
    let Ok(()) = screen.print_aligned(0, 255, 4, Align::Left, "x");
    lcd.flush(&mut screen).unwrap();
    assert_eq!(glass.rows(), [".".repeat(16), ".".repeat(16)]);
}

#[test]
fn the_caller_can_tell_whether_a_value_fits() {
    let (lcd, _) = wo1602i();
    assert_eq!((lcd.measure("Straße"), lcd.measure(&-1234)), (7, 5));
    assert_eq!(
        Screen::<16, 2>::new()
            .glyphs(&[glyphs::LATIN])
            .measure("Straße"),
        6
    );
    assert_eq!(SMALL_PANEL.start().0.measure(&format_args!("{} °C", 21)), 7);
}

#[test]
fn a_marquee_moves_one_cell_a_step_and_comes_round_after_a_gap() {
    let tape = "Strasse 12   Strasse 12";
    for step in (0..30).chain([u32::MAX]) {
        let rows = drawn!(|ui| ui.print_scrolled(3, 1, 6, "Straße 12", step));
        let shown = &tape[step as usize % 13..][..6];
        assert_eq!(rows, [".".repeat(16), format!("...{shown}.......")]);
    }
}

#[test]
fn a_marquee_has_any_length_and_stands_still_if_it_fits() {
    let long: String = (0..1000).map(|number| format!("{number:03} ")).collect();
    assert_eq!(
        drawn!(|ui| ui.print_scrolled(0, 0, 16, &long, 3000))[0],
        "750 751 752 753 "
    );
    assert_eq!(
        drawn!(|ui| ui.print_scrolled(0, 0, 4, "Maß", 7))[0],
        "Mass............"
    );
    assert_eq!(
        drawn!(|ui| ui.print_scrolled(0, 0, 4, "", 7))[0],
        "    ............"
    );
    assert_eq!(
        drawn!(|ui| ui.print_scrolled(13, 0, 9, "abcde", 2))[0],
        ".............cde"
    );
}

#[test]
fn uwrite_fills_a_field() {
    let value = || text::from_fn(|w| uwrite!(w, "\x1b[{}m{} €", 32, -7));
    assert_eq!(
        drawn!(|ui| ui.print_aligned(0, 0, 8, Align::Right, value()))[0],
        "  -7 EUR........"
    );
}

#[test]
fn a_value_that_fails_to_format_itself_does_not_pass_unseen() {
    struct Broken;
    impl fmt::Display for Broken {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            Err(fmt::Error)
        }
    }
    fn write<T: TextTarget>(ui: &mut T) -> Result<(), T::Error> {
        write!(ui, "{Broken}")
    }
    assert_eq!(
        drawn!(|ui| ui.print_aligned(0, 0, 3, Align::Right, Broken))[0],
        "  ?............."
    );
    assert!(matches!(write(&mut wo1602i().0), Err(Error::Format)));
}

const BIG: &[GlyphSet] = &[glyphs::BIG_DIGITS];

/// What a `Screen` shows of `value` in big digits, which a T6963C must show too.
fn big(value: &str) -> Vec<String> {
    let (mut lcd, glass) = WO1602I.on_i2c();
    let mut screen = Screen::<16, 2>::new().glyphs(BIG);
    let Ok(()) = dotted(&mut screen).print_big(0, 0, value);
    lcd.flush(&mut screen).unwrap();
    let (mut lcd, panel) = SMALL_PANEL.start_with(SMALL_PANEL.config().glyphs(BIG));
    dotted(&mut lcd).print_big(0, 0, value).unwrap();
    assert_eq!(glass.rows(), panel.rows());

    let picture = panel.picture();
    let (mut lcd, panel) = SMALL_PANEL.start();
    let mut screen = t6963c::Screen::<16, 2>::new().glyphs(BIG);
    let Ok(()) = dotted(&mut screen).print_big(0, 0, value);
    lcd.flush_text(&mut screen).unwrap();
    assert_eq!(panel.picture(), picture);
    glass.rows()
}

#[test]
fn a_clock_two_rows_high_is_one_call() {
    assert_eq!(big("12:34"), ["⎺█  ⚌⚌█▪⎺⚌█ █▂█.", "▂█▂ █▂▂▪▂▂█   █."]);
}

#[test]
fn big_digits_have_a_minus_a_point_and_small_units() {
    assert_eq!(big("-5.6V"), [" ▂▂ █⚌⚌ █⚌⚌ ....", "    ▂▂█▖█▂█V...."]);
    assert_eq!(big("78901"), ["⎺⎺█ █⚌█ █⚌█ █⎺█ ", "  █ █▂█ ▂▂█ █▂█ "]);
}

#[test]
fn big_digits_stay_in_place_when_a_colon_blinks_or_a_number_is_padded() {
    assert_eq!(big(" 9:05"), ["    █⚌█▪█⎺█ █⚌⚌.", "    ▂▂█▪█▂█ ▂▂█."]);
    assert_eq!(big(" 9 05"), ["    █⚌█ █⎺█ █⚌⚌.", "    ▂▂█ █▂█ ▂▂█."]);
    assert_eq!(big("9  "), ["█⚌█        .....", "▂▂█        ....."]);
    assert_eq!(big("9 "), ["█⚌█    .........", "▂▂█    ........."]);
}

#[test]
fn every_piece_of_the_big_digits_fits_in_six_slots() {
    let (mut lcd, glass) = AQM0802A.on_i2c();
    let mut screen = Screen::<8, 2>::new().glyphs(BIG);
    let Ok(()) = screen.print_big(0, 0, "3.0:");
    lcd.flush(&mut screen).unwrap();
    assert_eq!(glass.rows(), ["⎺⚌█ █⎺█▪", "▂▂█▖█▂█▪"]);
}

#[test]
fn without_their_set_big_digits_have_the_usual_size() {
    assert_eq!(
        drawn!(|ui| ui.print_big(1, 0, "12:34")),
        [".     ..........", ".12:34.........."]
    );
    let (mut lcd, glass) = wo1602i();
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::BLOCKS]);
    let Ok(()) = screen.print_big(0, 0, -1.5);
    lcd.flush(&mut screen).unwrap();
    assert_eq!(character::lines(&glass), ["", "-1.5"]);
}
