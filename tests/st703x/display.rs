//! What each call does to the glass.

use crate::common::character::*;
use crate::common::{HEART, out_of_range};
use dotmatrix_lcd::sim::{CharacterGlass, St703x};
use dotmatrix_lcd::st703x::{
    AutoShift, Chip, Config, CursorStyle, Direction, Display, DoubleHeight, GlyphCodes, Icon,
    Module, icons,
};
use dotmatrix_lcd::text::Overflow;
use dotmatrix_lcd::{Argument, Error, Unsupported};

#[test]
fn every_preset_shows_every_cell_on_every_bus_that_it_has() {
    for preset in PRESETS {
        let expected: Vec<String> = (0..preset.rows)
            .map(|row| {
                (0..preset.columns)
                    .map(|column| char::from(b'A' + row + column))
                    .collect()
            })
            .collect();
        for &wiring in preset.wirings {
            let (glass, config) = preset.at(3300);
            wired!(Display, wiring, glass, config, |lcd| {
                lcd.init().unwrap();
                assert!(glass.picture().is_blank() && glass.icons() == [0; 16]);
                lcd.print("junk").unwrap();
                lcd.clear().unwrap();
                lcd.print(&expected.join("\n")).unwrap();
                assert_eq!((lcd.columns(), lcd.rows()), (preset.columns, preset.rows));
            });
            assert_eq!(
                (glass.rows(), glass.violations()),
                (expected.clone(), vec![]),
                "{preset:?} {wiring:?}"
            );
        }
    }
}

#[test]
fn no_letter_drops_at_any_clock_told_or_not() {
    for hz in [1_000, 10_000, 100_000, 300_000, 310_000, 320_000, 400_000] {
        for told in [true, false] {
            let (glass, config) = WO1602I.at(3300);
            let mut lcd = Display::new_i2c(
                glass.i2c(hz),
                glass.delay(),
                if told {
                    config.i2c_clock_hz(hz)
                } else {
                    config
                },
            );
            lcd.init().unwrap();
            lcd.clear().unwrap();
            lcd.print("0123456789abcdef").unwrap();
            assert_eq!(
                (&*glass.row(0), glass.violations()),
                ("0123456789abcdef", vec![]),
                "{hz}"
            );
        }
    }
    for hz in [100_000, 1_000_000, 3_100_000] {
        for told in [true, false] {
            let (glass, config) = DOGM162.at(3300);
            let mut lcd = Display::new_spi(
                glass.spi(hz),
                glass.rs(),
                glass.delay(),
                if told {
                    config.spi_clock_hz(hz)
                } else {
                    config
                },
            );
            lcd.init().unwrap();
            lcd.clear().unwrap();
            lcd.print("0123456789abcdef").unwrap();
            assert_eq!(
                (&*glass.row(0), glass.violations()),
                ("0123456789abcdef", vec![]),
                "{hz}"
            );
        }
    }
}

#[test]
fn a_glyph_after_a_change_of_contrast_changes_its_cgram_and_nothing_else() {
    let (mut lcd, glass) = wo1602i();
    lcd.set_contrast(40).unwrap();
    let (mut cgram, registers, ddram) = (glass.cgram(), glass.registers(), glass.ddram());
    lcd.define_glyph(2, &HEART).unwrap();
    cgram[16..24].copy_from_slice(&HEART);
    assert_eq!(
        (glass.cgram(), glass.registers(), glass.ddram()),
        (cgram, registers, ddram)
    );
}

#[test]
fn defining_a_glyph_keeps_the_cursor() {
    let (mut lcd, glass) = wo1602i();
    lcd.print("A").unwrap();
    lcd.define_glyph(0, &HEART).unwrap();
    lcd.print("B").unwrap();
    assert_eq!(glass.row(0), "AB              ");
    assert_eq!(glass.cgram()[..8], HEART);
}

#[test]
fn glyphs_are_upright_whatever_the_text_direction() {
    let (mut lcd, glass) = wo1602i();
    lcd.set_text_direction(Direction::Left).unwrap();
    lcd.define_glyphs(6, &[HEART, [1; 8]]).unwrap();
    lcd.print_at(3, 0, "abcdef").unwrap();
    assert_eq!(
        (&glass.cgram()[48..], &*lines(&glass)[0]),
        (&[HEART, [1; 8]].concat()[..], "dcba")
    );
}

#[test]
fn a_bad_argument_is_named_and_sends_nothing() {
    let (mut lcd, glass) = AQM0802A.on_i2c();
    assert_eq!(out_of_range(lcd.set_contrast(64)), (Argument::Contrast, 63));
    assert_eq!(out_of_range(lcd.set_cursor(8, 0)), (Argument::Column, 7));
    assert_eq!(out_of_range(lcd.print_at(0, 2, "x")), (Argument::Row, 1));
    assert_eq!(
        out_of_range(lcd.define_glyph(6, &HEART)),
        (Argument::GlyphSlot, 5)
    );
    assert_eq!(
        out_of_range(lcd.define_glyphs(5, &[HEART; 2])),
        (Argument::GlyphSlot, 5)
    );
    assert_eq!(
        out_of_range(lcd.define_glyphs(0, &[HEART, [32; 8]])),
        (Argument::GlyphRow, 31)
    );
    assert_eq!(out_of_range(lcd.free_glyph(255)), (Argument::GlyphSlot, 5));
    assert_eq!(
        out_of_range(lcd.show_icon(Icon::new(16, 1))),
        (Argument::IconAddress, 15)
    );
    assert_eq!(
        out_of_range(lcd.hide_icon(Icon::new(0, 32))),
        (Argument::IconMask, 31)
    );
    assert_eq!(out_of_range(lcd.set_row_width(0)), (Argument::RowWidth, 40));
    assert_eq!(
        lcd.set_double_height(DoubleHeight::Bottom),
        Err(Error::Unsupported(Unsupported::DoubleHeight))
    );
    assert_eq!(
        lcd.set_overflow(Overflow::Scroll),
        Err(Error::Unsupported(Unsupported::Scroll))
    );
    assert_eq!(glass.take_counts().bytes, 0);
    assert_eq!(
        lcd.set_cursor(0, 9).unwrap_err().to_string(),
        "the row is out of range: the largest is 1"
    );
}

#[test]
fn a_module_without_glyphs_or_icons_says_so() {
    let glass = St703x::new(
        CharacterGlass::st7032(16, 2, 4500)
            .normal_mode()
            .glyph_codes(0),
        5000,
    );
    let module = Module::new(Chip::St7032, 16, 2)
        .i2c_address(0x3E)
        .normal_mode()
        .glyph_codes(GlyphCodes::None);
    let mut lcd = start_i2c(&glass, Config::new(module, 5000));
    assert_eq!(
        lcd.define_glyph(0, &HEART),
        Err(Error::Unsupported(Unsupported::Glyphs))
    );
    assert_eq!(
        lcd.show_icon(icons::LOCK),
        Err(Error::Unsupported(Unsupported::Icons))
    );
    assert_eq!(
        lcd.set_double_height(DoubleHeight::Top),
        Err(Error::Unsupported(Unsupported::DoubleHeight))
    );
}

#[test]
fn a_call_before_init_is_an_error_and_sends_nothing() {
    let (glass, config) = WO1602I.at(3300);
    let mut lcd = Display::new_i2c(glass.i2c(100_000), glass.delay(), config);
    for result in [
        lcd.print("x"),
        lcd.sleep(),
        lcd.restore(),
        lcd.clear(),
        lcd.set_overflow(Overflow::Wrap),
        lcd.wake(),
        lcd.print("x"),
    ] {
        assert_eq!(result, Err(Error::NotInitialized));
    }
    assert_eq!(glass.take_counts(), Default::default());
}

#[test]
fn text_is_cut_off_at_the_end_of_a_row_and_reaches_no_other_ram() {
    for preset in [WO1602I, DOGM163, C81B] {
        let (mut lcd, glass) = preset.on_pins();
        lcd.print(&"x".repeat(200)).unwrap();
        lcd.write_raw(&[b'x'; 200]).unwrap();
        assert_eq!(lcd.cursor(), None);
        lcd.print("\n\n\ny\ry").unwrap();
        let written = glass.ddram().iter().filter(|&&code| code != b' ').count();
        assert_eq!(
            (written, glass.row(0)),
            (preset.columns.into(), "x".repeat(preset.columns.into()))
        );
    }
}

#[test]
fn text_wraps_on_request_and_a_full_row_and_a_newline_are_one_break() {
    let (mut lcd, glass) = DOGM163.on_pins();
    lcd.set_overflow(Overflow::Wrap).unwrap();
    lcd.print("0123456789abcdef\n0123456789ABCDEFwrapped and then cut off")
        .unwrap();
    assert_eq!(
        glass.rows(),
        ["0123456789abcdef", "0123456789ABCDEF", "wrapped and then"]
    );
}

#[test]
fn a_marquee_uses_the_ram_beyond_the_glass() {
    let (mut lcd, glass) = wo1602i();
    lcd.set_row_width(40).unwrap();
    lcd.print("The quick brown fox jumps over the lazy dog")
        .unwrap();
    (0..24).for_each(|_| lcd.shift_display(Direction::Left).unwrap());
    assert_eq!(glass.rows(), ["s over the lazy ", "                "]);
    lcd.home().unwrap();
    assert_eq!(glass.row(0), "The quick brown ");
}

#[test]
fn auto_shift_keeps_the_cursor_still() {
    let (mut lcd, glass) = wo1602i();
    lcd.set_row_width(40).unwrap();
    lcd.set_cursor_style(CursorStyle::Underline).unwrap();
    lcd.set_auto_shift(AutoShift::On).unwrap();
    lcd.print_at(15, 0, "123").unwrap();
    assert_eq!(
        (&*glass.row(0), glass.cursor()),
        ("            123 ", Some((15, 0)))
    );
}

#[test]
fn double_height_is_off_after_init_and_survives_other_calls() {
    for (layout, at_top) in [(DoubleHeight::Top, true), (DoubleHeight::Bottom, false)] {
        let (mut lcd, glass) = DOGM163.on_pins();
        assert!(!glass.registers().double_height);
        lcd.set_double_height(layout).unwrap();
        lcd.set_contrast(20).unwrap();
        lcd.show_icon(icons::UP).unwrap();
        lcd.sleep().unwrap();
        lcd.wake().unwrap();
        lcd.clear().unwrap();
        lcd.print("|\n|\n|").unwrap();
        let registers = glass.registers();
        assert_eq!(
            (
                registers.double_height,
                registers.double_height_at_top,
                lcd.rows()
            ),
            (true, at_top, 2)
        );
        // A bar is seven dots high, so the three lines of glass hold 21 of its dots.
        assert_eq!((0..26).filter(|&y| glass.picture().pixel(2, y)).count(), 21);
        assert_eq!(glass.violations(), []);
    }
}

#[test]
fn an_icon_leaves_its_neighbours_the_text_and_the_cursor_alone() {
    for supply_mv in [3300, 3000] {
        let (glass, config) = SB1602B.at(supply_mv);
        let mut lcd = start_i2c(&glass, config);
        lcd.print("A").unwrap();
        for icon in [
            icons::BATTERY_OUTLINE,
            icons::BATTERY_1,
            icons::BATTERY_2,
            icons::DOWN,
        ] {
            lcd.show_icon(icon).unwrap();
        }
        lcd.hide_icon(icons::BATTERY_2).unwrap();
        lcd.set_contrast(40).unwrap();
        lcd.print("B").unwrap();
        let mut expected = [0; 16];
        (expected[0x07], expected[0x0D]) = (0x08, 0x12);
        assert_eq!((glass.icons(), &*lines(&glass)[0]), (expected, "AB"));
        lcd.icons_off().unwrap();
        assert_eq!(glass.icons(), [0; 16]);
        lcd.icons_on().unwrap();
        assert_eq!(glass.icons(), expected);
        lcd.clear_icons().unwrap();
        assert_eq!((glass.icons(), glass.violations()), ([0; 16], vec![]));
    }
}

#[test]
fn sleep_stops_the_power_circuits_and_wake_brings_the_content_back() {
    let (mut lcd, glass) = wo1602i();
    lcd.print("Good").unwrap();
    lcd.sleep().unwrap();
    lcd.set_contrast(35).unwrap();
    lcd.set_cursor_style(CursorStyle::Underline).unwrap();
    lcd.print(" morning").unwrap();
    let registers = glass.registers();
    assert!(!registers.display_on && !registers.booster && !registers.follower);
    lcd.wake().unwrap();
    assert_eq!(
        (
            &*lines(&glass)[0],
            glass.registers().contrast,
            glass.violations()
        ),
        ("Good morning", 35, vec![])
    );
}

#[test]
fn a_bus_with_rw_reads_back_text_glyphs_icons_and_the_address() {
    let (mut lcd, glass) = DOGM163.on_pins();
    lcd.define_glyph(3, &HEART).unwrap();
    lcd.show_icon(icons::LOCK).unwrap();
    lcd.set_text_direction(Direction::Left).unwrap();
    lcd.print_at(5, 2, "°cba").unwrap();
    let mut codes = [0; 4];
    lcd.read_raw(2, 2, &mut codes).unwrap();
    assert_eq!(&codes, b"abc\xDF");
    assert_eq!(lcd.read_glyph(3), Ok(HEART));
    assert_eq!(
        (lcd.read_icon(icons::LOCK), lcd.read_icon(icons::MUTE)),
        (Ok(true), Ok(false))
    );
    assert_eq!(lcd.read_address(), Ok(0x21));
    assert_eq!(
        out_of_range(lcd.read_raw(13, 0, &mut codes)),
        (Argument::Length, 3)
    );
    lcd.print("!").unwrap();
    assert_eq!((&*lines(&glass)[2], glass.violations()), (" !abc°", vec![]));
}

#[test]
fn the_test_pattern_marks_both_ends_of_each_row() {
    let (mut lcd, glass) = DOGM163.on_pins();
    lcd.show_test_pattern().unwrap();
    assert_eq!(
        glass.rows(),
        ["[ABCDEFGHIJKLMN]", "[abcdefghijklmn]", "[01234567890123]"]
    );
}

#[test]
fn a_cursor_past_the_edge_shows_on_no_cell() {
    let (mut lcd, glass) = DOGM163.on_pins();
    lcd.set_cursor_style(CursorStyle::Blinking).unwrap();
    lcd.print("0123456789abcdef").unwrap();
    assert_eq!(glass.cursor(), None);
    lcd.restore().unwrap();
    assert_eq!(glass.cursor(), None);
    lcd.print("\n").unwrap();
    assert_eq!(glass.cursor(), Some((0, 1)));
}
