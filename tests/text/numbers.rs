//! A reading shows its value, or that it has no room.

use crate::common::character::{self, WO1602I, wo1602i};
use crate::targets::{SMALL_PANEL, dotted, drawn};
use dotmatrix_lcd::st703x::{Screen, asynch};
use dotmatrix_lcd::t6963c;
use dotmatrix_lcd::text::{Align, Label, Number, Overflow, TextTarget, from_fn, glyphs};
use embassy_futures::block_on;
use fastrand::Rng;

#[test]
fn minus_five_tenths_is_minus_a_half() {
    let number = Number::new(-5).decimals(1).unit(" C");
    let rows = drawn!(|ui| ui.print_aligned(1, 0, 8, Align::Right, number));
    assert_eq!(rows, [".  -0.5 C.......", "................"]);
}

#[test]
fn an_integer_reads_as_format_writes_it() {
    let mut rng = Rng::with_seed(19);
    let powers = (0..10).flat_map(|exponent| [-1, 0, 1].map(|near| 10_i32.pow(exponent) + near));
    let mut values: Vec<i32> = powers.flat_map(|value| [value, -value]).collect();
    values.extend([i32::MIN, i32::MAX]);
    values = values.repeat(50);
    values.extend((0..30_000).map(|_| rng.i32(..) >> rng.u8(..32)));
    for value in values {
        let (decimals, digits) = (rng.u8(..14), rng.u8(..14));
        let mut number = Number::new(value).decimals(decimals).digits(digits);
        let (size, one) = (u64::from(value.unsigned_abs()), 10_u64.pow(decimals.into()));
        let sign = if value < 0 { "-" } else { "" };
        let mut expected = format!("{sign}{:01$}", size / one, digits.into());
        if decimals > 0 {
            expected += &format!(".{:01$}", size % one, decimals.into());
        }
        if rng.bool() {
            (number, expected) = (number.decimal_comma(), expected.replace('.', ","));
        }
        if rng.bool() {
            number = number.plus_sign();
            expected.insert_str(0, if value < 0 { "" } else { "+" });
        }
        assert_eq!(*number.unit(" µA").text(), expected + " µA");
    }
}

#[test]
fn a_float_is_rounded_as_format_rounds_it_and_zero_has_no_minus() {
    let mut rng = Rng::with_seed(32);
    let mut shown = 0;
    for round in 0..60_000 {
        let (value, decimals) = match round % 3 {
            0 => (f32::from_bits(rng.u32(..)), rng.u8(..=17)),
            // Many of these are exact halves.
            1 => (f32::from(rng.i16(..)) / 64.0, rng.u8(..7)),
            _ => (
                (rng.f32() - 0.5) * 10_f32.powi(rng.i32(-4..11)),
                rng.u8(..5),
            ),
        };
        let written = format!("{value:.0$}", decimals.into());
        let expected = match written.replace(['-', '.'], "").parse::<u32>() {
            _ if value.is_nan() => "---",
            Err(_) => "###",
            Ok(0) => written.trim_start_matches('-'),
            Ok(_) => &written,
        };
        assert_eq!(&*Number::from_f32(value, decimals).text(), expected);
        shown += usize::from(expected == written);
    }
    assert!(shown > 40_000);
}

#[test]
fn what_is_no_number_shows_no_digit() {
    let field = |number: Number| {
        drawn!(|ui| ui.print_aligned(0, 0, 7, Align::Right, number.unit(" V"))).remove(0)
    };
    assert_eq!(field(Number::from_f32(-f32::NAN, 1)), "  --- V.........");
    for number in [
        Number::from_f32(f32::NEG_INFINITY, 1),
        Number::from_f32(f32::MAX, 0),
        Number::from_f32(1.0, 255),
        Number::new(1).digits(255).decimals(255),
    ] {
        assert_eq!(field(number), "#######.........");
    }
}

#[test]
fn a_rounded_number_keeps_its_point() {
    assert_eq!(&*Number::from_f32(21.46, 1).decimals(2).text(), "21.5");
}

#[test]
fn a_number_fills_a_field_that_is_too_narrow_with_number_signs() {
    for (column, width, number, expected) in [
        (2, 5, Number::new(12345), "..12345........."),
        (2, 4, Number::new(12345), "..####.........."),
        (2, 4, Number::new(-1234), "..####.........."),
        (2, 5, Number::new(12).unit(" €"), "..#####........."),
        (12, 8, Number::new(12345), "............####"),
        (12, 8, Number::new(123), "............ 123"),
    ] {
        let rows = drawn!(|ui| ui.print_aligned(column, 0, width, Align::Right, number));
        assert_eq!(rows[0], expected);
    }
    let marquee = drawn!(|ui| ui.print_scrolled(2, 0, 4, Number::new(12345), 1));
    assert_eq!(marquee[0], "..####..........");
}

#[test]
fn a_number_among_words_is_not_cut_either_but_may_scroll() {
    let value = || {
        from_fn(|w| {
            w.print("n=\x1b[")?;
            w.print_number(Number::new(1500))
        })
    };
    let row = |width| drawn!(|ui| ui.print_aligned(0, 0, width, Align::Left, value())).remove(0);
    assert_eq!([row(6), row(5)], ["n=1500..........", "#####..........."]);
    let marquee = drawn!(|ui| ui.print_scrolled(0, 0, 5, value(), 1));
    assert_eq!(marquee[0], "=1500...........");
}

#[test]
fn big_digits_show_a_number_whole_with_a_small_unit_or_not_at_all() {
    let big = |number: Number| {
        let (mut lcd, glass) = wo1602i();
        let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::BIG_DIGITS]);
        let Ok(()) = dotted(&mut screen).print_big(0, 0, number);
        lcd.flush(&mut screen).unwrap();
        glass.rows()
    };
    assert_eq!(
        big(Number::new(-5).decimals(1).unit(" m3")),
        [" ▂▂ █⎺█ █⚌⚌   ..", "    █▂█▖▂▂█ m3.."]
    );
    assert_eq!(big(Number::new(-1205).decimals(2)), ["################"; 2]);
}

#[test]
fn at_the_cursor_a_number_is_whole_or_crossed_out_or_on_the_next_row() {
    fn draw<T: TextTarget<Error: std::fmt::Debug>>(ui: &mut T, column: u8) {
        ui.clear().unwrap();
        ui.set_cursor(column, 0).unwrap();
        TextTarget::print_number(ui, Number::new(12).unit(" €")).unwrap();
    }
    let (mut lcd, glass) = wo1602i();
    let (mut graphic, panel) = SMALL_PANEL.start();
    for (overflow, column, expected) in [
        (Overflow::Clip, 10, ["          12 EUR", "                "]),
        (Overflow::Clip, 11, ["           #####", "                "]),
        (Overflow::Wrap, 11, ["                ", "12 EUR          "]),
    ] {
        let mut screen = t6963c::Screen::<16, 2>::new();
        lcd.set_overflow(overflow).unwrap();
        graphic.set_overflow(overflow).unwrap();
        screen.set_overflow(overflow);
        draw(&mut lcd, column);
        draw(&mut graphic, column);
        assert_eq!([glass.rows(), panel.rows()], [expected; 2]);
        draw(&mut screen, column);
        graphic.flush_text(&mut screen).unwrap();
        assert_eq!(panel.rows(), expected);
    }
}

#[test]
fn async_code_and_uwrite_print_numbers_too() {
    let (glass, config) = WO1602I.at(3300);
    let mut lcd = asynch::Display::new_i2c(glass.i2c(100_000), glass.delay(), config);
    block_on(lcd.init()).unwrap();
    block_on(lcd.print_number(Number::new(7).digits(2))).unwrap();
    assert_eq!(character::lines(&glass)[0], "07");

    let (mut lcd, glass) = wo1602i();
    ufmt::uwrite!(lcd, "T={}", Number::new(-5).decimals(1)).unwrap();
    assert_eq!(character::lines(&glass)[0], "T=-0.5");
}

#[test]
fn a_label_is_drawn_as_a_string_is() {
    let rows = drawn!(|ui| ui.print_label(1, 0, 9, Align::Right, "Straße"));
    assert_eq!(rows[0], ".  Strasse......");
    let rows = drawn!(|ui| ui.print_scrolled(1, 0, 4, Label("Straße"), 3));
    assert_eq!(rows[0], ".asse...........");
}
