//! What a T6963C's text, modes and start-up do to the glass.

use crate::common::graphic::*;
use crate::common::{HEART, out_of_range};
use dotmatrix_lcd::sim::{GraphicGlass, T6963c};
use dotmatrix_lcd::t6963c::{
    Attribute, Config, ConfigError, CursorStyle, Display, Font, FrameBuffer, Generator, GlyphRam,
    Layers, Mode, Module, Step, modules,
};
use dotmatrix_lcd::text::{GlyphSet, Overflow, glyphs};
use dotmatrix_lcd::{Argument, Error, Unsupported};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use fastrand::Rng;

const ON: BinaryColor = BinaryColor::On;
const DUAL: Panel = Panel::new(160, 160, Font::W8).ram(16_384).dual();

#[test]
fn every_bus_keeps_the_datasheets_timing_on_the_slowest_chip() {
    for wiring in EVERY_WIRING {
        let glass = WG240128B.glass();
        wired!(Display, wiring, glass, WG240128B.config(), |lcd| {
            lcd.init().unwrap();
            lcd.print_at(25, 15, "Hello").unwrap();
            Pixel(Point::new(7, 9), ON).draw(&mut lcd).unwrap();
        });
        assert_eq!(
            (
                glass.row(15).trim_start(),
                lit(&glass)[0],
                glass.violations()
            ),
            ("Hello", (7, 9), vec![]),
            "{wiring:?}"
        );
    }
}

#[test]
fn a_write_only_bus_waits_only_for_the_stated_oscillator() {
    let stated = WG240128B.config().oscillator_khz(4900);
    // 16 clocks take 3.3 µs, and 5.2 µs at the 3,072 kHz that the panel's size allows.
    for (config, busy_us) in [
        (stated, 4),
        (stated.lengthen_waits(100), 7),
        (WG240128B.config(), 6),
    ] {
        let glass = WG240128B.glass();
        glass.set_oscillator_hz(4_900_000);
        wired!(Display, Wiring::WriteOnly, glass, config, |lcd| {
            lcd.init().unwrap();
            glass.take_counts();
            lcd.clear().unwrap();
        });
        // The setup and the pulse take 1 µs each, and each of the three waits another for a tick.
        let counts = glass.take_counts();
        assert_eq!(counts.time_ns / counts.writes / 1000, busy_us + 2 + 3);
        assert_eq!(glass.violations(), []);
    }
}

#[test]
fn nothing_shows_before_it_is_cleared() {
    for panel in [WG240128B, Panel::new(100, 60, Font::W6), DUAL] {
        let glass = panel.glass();
        glass.set_oscillator_hz(u32::MAX);
        assert!((0..100).any(|address| glass.ram(address) != 0));
        let film = glass.film(|| on_pins(&glass, panel.config()).init().unwrap());
        assert!(film.len() == 1 && film[0].is_blank() && glass.registers().display == 0x0C);
    }
}

#[test]
fn init_works_from_any_state_auto_modes_included() {
    let panel = Panel::new(64, 32, Font::W8).ram(2048);
    for (seed, wiring) in (0..30).zip(EVERY_WIRING.into_iter().cycle()) {
        let glass = panel.glass();
        glass.scramble(seed / 3);
        wired!(Display, wiring, glass, panel.config(), |lcd| {
            lcd.init().unwrap();
            assert!(glass.picture().is_blank());
            lcd.print("Hello").unwrap();
        });
        assert_eq!((&*lines(&glass)[0], glass.violations()), ("Hello", vec![]));
    }
}

#[test]
fn a_dead_panel_is_a_timeout_and_a_missing_one_is_not_present() {
    let glass = WG240128B.glass();
    let mut lcd = on_pins(&glass, WG240128B.config());
    assert_eq!(lcd.is_present(), Ok(true));
    assert_eq!(lcd.print("x"), Err(Error::NotInitialized));
    glass.stick_busy();
    assert_eq!(
        (lcd.init(), lcd.is_present()),
        (Err(Error::Timeout), Ok(false))
    );
    assert!(glass.take_counts().time_ns < 400_000_000);
    glass.repair();
    glass.unplug();
    assert_eq!(lcd.is_present(), Ok(false));
    glass.repair();
    lcd.init().unwrap();
    lcd.show_test_pattern().unwrap();
    assert_eq!(
        glass.film(|| assert_eq!(lcd.is_present(), Ok(true))).len(),
        1
    );
}

#[test]
fn a_layout_that_does_not_fit_is_refused_with_the_bytes_needed() {
    let needs = |result: Result<Config, ConfigError>| match result {
        Err(ConfigError::DoesNotFit {
            needed, available, ..
        }) => (needed, available),
        other => panic!("{other:?}"),
    };
    assert_eq!(
        needs(Config::new(modules::WG240128B, Font::W6).try_pages(2)),
        (640 + 2 * 5120, 8192)
    );
    assert_eq!(
        needs(WG240128B.config().pages(2).try_glyph_ram(GlyphRam::Upper)),
        (10_240, 8192)
    );
    assert_eq!(
        needs(Config::try_new(Module::new(240, 128, 4096), Font::W8)),
        (480 + 3840, 4096)
    );
    for module in [
        Module::new(0, 64, 8192),
        Module::new(641, 64, 65_536),
        Module::new(240, 129, 8192),
        Module::new(240, 136, 8192).dual_scan(),
    ] {
        assert_eq!(
            Config::try_new(module, Font::W8),
            Err(ConfigError::InvalidSize)
        );
    }
    assert_eq!(
        Config::new(modules::WG240128B, Font::W6).try_pin_columns(32),
        Err(ConfigError::InvalidPinColumns)
    );
}

#[test]
fn in_any_layout_text_pages_and_glyphs_do_not_overlap() {
    let mut rng = Rng::with_seed(1);
    let mut planned = 0;
    while planned < 40 {
        let (font, dual_scan) = (if rng.bool() { Font::W6 } else { Font::W8 }, rng.bool());
        let height = if dual_scan {
            16 * rng.u16(1..=16)
        } else {
            rng.u16(8..=128)
        };
        let panel = Panel {
            width: rng.u16(8..=480),
            height,
            ram_bytes: 1024 << rng.u8(..7),
            font,
            dual_scan,
        };
        let module = Module::new(panel.width, height, panel.ram_bytes);
        let config = Config::try_new(
            if dual_scan {
                module.dual_scan()
            } else {
                module
            },
            font,
        );
        let Ok(config) = config.and_then(|config| config.try_pages(rng.u8(1..=4))) else {
            continue;
        };
        planned += 1;

        let (mut lcd, glass) = panel.start_with(config);
        let layout = config.layout();
        let text = vec!["x".repeat(config.columns().into()); config.rows().into()];
        if layout.can_scroll_text() {
            lcd.set_overflow(Overflow::Scroll).unwrap();
            lcd.print(&"\n".repeat(rng.usize(..80))).unwrap();
        }
        let has_glyphs = lcd.define_glyphs(0x80, &[[1; 8]; 128]).is_ok();
        for page in 0..layout.pages() {
            lcd.set_draw_page(page).unwrap();
            DrawTarget::clear(&mut lcd, ON).unwrap();
        }
        lcd.print_at(0, 0, &text.join("\n")).unwrap();
        lcd.set_layers(Layers::Graphics).unwrap();
        for page in 0..layout.pages() {
            lcd.show_page(page).unwrap();
            assert_eq!(
                lit(&glass).len(),
                usize::from(panel.width) * usize::from(height),
                "{panel:?}"
            );
            lcd.set_draw_page(page).unwrap();
            lcd.clear_graphics().unwrap();
        }
        lcd.set_layers(Layers::Both).unwrap();
        assert_eq!(
            (glass.rows(), glass.violations()),
            (text, vec![]),
            "{panel:?}"
        );
        assert!(
            !has_glyphs || (0x80..=0xFF).all(|slot| lcd.read_glyph(slot) == Ok([1; 8])),
            "{panel:?}"
        );
    }
}

#[test]
fn text_is_cut_off_or_wraps() {
    let (mut lcd, glass) = Panel::new(64, 24, Font::W8).start();
    write!(lcd, "{}\nab\rc", 1234567890).unwrap();
    lcd.set_overflow(Overflow::Wrap).unwrap();
    lcd.print_at(6, 1, "wrapped and cut off").unwrap();
    assert_eq!(
        (glass.rows(), lcd.cursor()),
        (
            vec!["12345678".into(), "cb    wr".into(), "apped an".into()],
            None
        )
    );
}

#[test]
fn the_console_scrolls_on_any_glass_and_without_reading() {
    for panel in [
        WG240128B,
        Panel::new(100, 60, Font::W6),
        Panel::new(64, 8, Font::W8),
        DUAL,
    ] {
        let glass = panel.glass();
        wired!(Display, Wiring::WriteOnly, glass, panel.config(), |lcd| {
            lcd.init().unwrap();
            lcd.print("first\n").unwrap();
            lcd.set_overflow(Overflow::Scroll).unwrap();
            let mut expected = vec!["first".to_owned()];
            for number in 0..70 {
                writeln!(lcd, "line {number}").unwrap();
                expected.push(format!("line {number}"));
                let rows = usize::from(lcd.rows());
                let last = &expected[expected.len().saturating_sub(rows)..];
                assert_eq!(lines(&glass)[..last.len()], *last, "{panel:?}");
                assert!(lit(&glass).iter().all(|&(_, y)| y < 8 * rows as u32));
            }
        });
    }
    let (mut lcd, _) = WG240128B.start_with(WG240128B.config().pages(2));
    assert_eq!(
        lcd.set_overflow(Overflow::Scroll),
        Err(Error::Unsupported(Unsupported::Scroll))
    );
}

#[test]
fn the_hardware_cursor_follows_the_text_into_the_lower_half() {
    let (mut lcd, glass) = DUAL.start();
    lcd.set_cursor_style(CursorStyle::Underline).unwrap();
    lcd.set_cursor_height(2).unwrap();
    lcd.print_at(3, 10, " ").unwrap();
    assert_eq!(
        (glass.cursor(), glass.registers().cursor),
        (Some((4, 10)), (4, 0x10))
    );
    assert_eq!(
        lit(&glass),
        (86..88)
            .flat_map(|y| (32..40).map(move |x| (x, y)))
            .collect::<Vec<_>>()
    );
    lcd.set_cursor_style(CursorStyle::Blinking).unwrap();
    glass.advance_ns(500_000_000);
    assert_eq!((lit(&glass), lcd.is_blink_on()), (vec![], Ok(false)));
}

#[test]
fn reversing_one_cell_writes_05_and_pixels_are_then_an_error() {
    let (mut lcd, glass) = WG240128B.start();
    assert_eq!(
        lcd.set_attribute(0, 0, 1, Attribute::Reverse),
        Err(Error::Unsupported(Unsupported::Attributes))
    );
    DrawTarget::clear(&mut lcd, ON).unwrap();
    lcd.set_mode(Mode::Attributes).unwrap();
    lcd.set_attribute(3, 2, 1, Attribute::Reverse).unwrap();
    assert_eq!(
        (
            glass.ram(glass.registers().graphic_home + 2 * 30 + 3),
            glass.registers().mode
        ),
        (0x05, 4)
    );
    assert_eq!(
        lit(&glass),
        (16..24)
            .flat_map(|y| (24..32).map(move |x| (x, y)))
            .collect::<Vec<_>>()
    );

    glass.take_counts();
    let refused = Err(Error::Unsupported(Unsupported::Graphics));
    assert_eq!(Pixel(Point::zero(), ON).draw(&mut lcd), refused);
    assert_eq!(
        lcd.flush(&mut FrameBuffer::<3840>::new(WG240128B.config())),
        refused
    );
    assert_eq!(glass.take_counts().writes, 0);
    lcd.set_mode(Mode::Or).unwrap();
    assert!(glass.picture().is_blank());
}

#[test]
fn cells_can_be_hidden_or_blink() {
    let (mut lcd, glass) = WG240128B.start();
    lcd.set_mode(Mode::Attributes).unwrap();
    lcd.print("|||").unwrap();
    lcd.set_attribute(0, 0, 1, Attribute::Hidden).unwrap();
    lcd.set_attribute(1, 0, 1, Attribute::Blinking).unwrap();
    let bars = || [5, 13, 21].map(|x| glass.picture().pixel(x, 0));
    assert_eq!((bars(), &*lines(&glass)[0]), ([false, true, true], " ||"));
    glass.advance_ns(500_000_000);
    assert_eq!(bars(), [false, false, true]);
}

#[test]
fn the_modes_combine_text_and_pixels() {
    let (mut lcd, glass) = WG240128B.start();
    lcd.print("|").unwrap();
    lcd.fill_solid(&Rectangle::new(Point::new(4, 0), Size::new(2, 1)), ON)
        .unwrap();
    // Pixels alone, both, and text alone.
    for (mode, expected) in [
        (Mode::Or, [true; 3]),
        (Mode::Xor, [true, false, true]),
        (Mode::And, [false, true, false]),
    ] {
        lcd.set_mode(mode).unwrap();
        assert_eq!(
            [(4, 0), (5, 0), (5, 1)].map(|(x, y)| glass.picture().pixel(x, y)),
            expected
        );
    }
}

#[test]
fn a_glyph_survives_clear_in_both_halves() {
    let (mut lcd, glass) = DUAL.start();
    lcd.define_glyph(0xFF, &[0x80, 0, 0, 0, 0, 0, 0, 0x01])
        .unwrap();
    lcd.clear().unwrap();
    for row in [0, 19] {
        lcd.set_cursor(0, row).unwrap();
        lcd.write_raw(&[0xFF]).unwrap();
    }
    assert_eq!(lit(&glass), [(0, 0), (7, 7), (0, 152), (7, 159)]);
}

#[test]
fn with_the_rom_off_all_256_codes_are_glyphs() {
    let (mut lcd, _) = WG240128B.start();
    assert_eq!(
        lcd.define_glyph(0x7F, &HEART),
        Err(Error::Unsupported(Unsupported::RomCodes))
    );
    assert_eq!(
        lcd.set_generator(Generator::Ram),
        Err(Error::Unsupported(Unsupported::RomCodes))
    );

    let (mut lcd, glass) = WG240128B.start_with(WG240128B.config().glyph_ram(GlyphRam::All));
    lcd.define_glyphs(
        0,
        &(0..=255)
            .map(|code| [code, 0, 0, 0, 0, 0, 0, 0])
            .collect::<Vec<_>>(),
    )
    .unwrap();
    lcd.set_generator(Generator::Ram).unwrap();
    lcd.write_raw(&[0x21, 0x81]).unwrap();
    assert_eq!(lit(&glass), [(2, 0), (7, 0), (8, 0), (15, 0)]);
}

#[test]
fn glyph_sets_serve_the_text_layer_until_the_slots_run_out() {
    const SETS: &[GlyphSet] = &[glyphs::LATIN, glyphs::CYRILLIC, glyphs::BLOCKS];
    let (mut lcd, glass) = WG240128B.start_with(WG240128B.config().glyphs(SETS));
    lcd.print("21 °C Grüße 5 µs 3 € Żółć ЖЯ █").unwrap();
    assert_eq!(glass.row(0), "21 °C Grüße 5 µs 3 € Żółć ЖЯ █");

    lcd.clear_text().unwrap();
    lcd.define_glyphs(0x80, &[HEART; 126]).unwrap();
    lcd.print("łż ß łż ℃").unwrap();
    assert_eq!(lines(&glass)[0], "łż ss łż degC");
    lcd.free_glyph(0x80).unwrap();
    lcd.print(" ß").unwrap();
    assert_eq!(
        (&*lines(&glass)[0], lcd.read_glyph(0x81)),
        ("łż ss łż degC ß", Ok(HEART))
    );
}

#[test]
fn peek_and_copy_see_text_and_pixels_combined() {
    let (mut lcd, _) = WG240128B.start();
    assert_eq!(
        lcd.screen_peek(0, 0),
        Err(Error::Unsupported(Unsupported::Peek))
    );
    let (mut lcd, _) = DUAL.start_with(DUAL.config().pin_columns(32));
    assert_eq!(
        lcd.screen_copy(0),
        Err(Error::Unsupported(Unsupported::DualScan))
    );
    Pixel(Point::new(0, 159), ON).draw(&mut lcd).unwrap();
    assert_eq!(lcd.screen_peek(0, 159), Ok(0x80));

    let (mut lcd, glass) = WG240128B.start_with(WG240128B.config().pin_columns(32));
    lcd.print_at(1, 1, "|").unwrap();
    Pixel(Point::new(8, 9), ON).draw(&mut lcd).unwrap();
    assert_eq!(lcd.screen_peek(1, 9), Ok(0b1000_0100));
    lcd.screen_copy(9).unwrap();
    lcd.clear_text().unwrap();
    assert_eq!(
        (lit(&glass), glass.violations()),
        (vec![(8, 9), (13, 9)], vec![])
    );

    let glass = T6963c::new(GraphicGlass::WG240128B.pin_columns(40), 8);
    let mut lcd = on_pins(&glass, WG240128B.config().pin_columns(32));
    lcd.init().unwrap();
    assert_eq!(lcd.screen_peek(0, 0), Err(Error::Rejected));
}

#[test]
fn a_bad_argument_is_named_and_sends_nothing() {
    let (mut lcd, glass) = Panel::new(240, 128, Font::W6).start();
    lcd.set_address(8190).unwrap();
    glass.take_counts();
    assert_eq!(
        out_of_range(lcd.print_at(40, 0, "x")),
        (Argument::Column, 39)
    );
    assert_eq!(out_of_range(lcd.set_cursor(0, 16)), (Argument::Row, 15));
    assert_eq!(
        out_of_range(lcd.set_cursor_height(0)),
        (Argument::CursorHeight, 8)
    );
    assert_eq!(
        out_of_range(lcd.define_glyph(0x80, &[64; 8])),
        (Argument::GlyphRow, 63)
    );
    assert_eq!(
        out_of_range(lcd.define_glyphs(0xFF, &[HEART; 2])),
        (Argument::GlyphSlot, 255)
    );
    assert_eq!(out_of_range(lcd.flip()), (Argument::Page, 0));
    assert_eq!(out_of_range(lcd.scroll_to(1)), (Argument::Y, 0));
    assert_eq!(
        out_of_range(lcd.set_address(8192)),
        (Argument::Address, 8191)
    );
    assert_eq!(
        out_of_range(lcd.write_bytes(&[0; 3])),
        (Argument::Length, 2)
    );
    assert_eq!(out_of_range(lcd.set_bit(8)), (Argument::Bit, 7));
    assert_eq!(
        out_of_range(lcd.read_pixel(Point::new(-1, 0))),
        (Argument::X, 239)
    );
    assert_eq!(glass.take_counts().operations, 0);
    lcd.write_bytes(&[0; 2]).unwrap();
    assert_eq!(
        out_of_range(lcd.write_byte(0, Step::Stay)),
        (Argument::Address, 8191)
    );
}

#[test]
fn restore_does_not_flicker_on_a_healthy_display_and_mends_a_broken_one() {
    const PANEL: Panel = Panel::new(64, 32, Font::W8);
    for wiring in EVERY_WIRING {
        let glass = PANEL.glass();
        wired!(Display, wiring, glass, PANEL.config(), |lcd| {
            let mut frame = FrameBuffer::<256>::new(PANEL.config());
            let Ok(()) = frame.fill_solid(&Rectangle::new(Point::new(3, 5), Size::new(40, 20)), ON);
            lcd.init().unwrap();
            lcd.set_mode(Mode::Xor).unwrap();
            lcd.flush(&mut frame).unwrap();
            let healthy = glass.picture();
            let mut refresh = || {
                lcd.restore().unwrap();
                lcd.flush(&mut frame).unwrap();
            };
            assert_eq!(glass.film(&mut refresh).len(), 1);
            for seed in 0..8 {
                if seed == 0 {
                    glass.power_cycle()
                } else {
                    glass.scramble(seed)
                }
                refresh();
                assert_eq!(
                    (glass.picture(), glass.registers().mode),
                    (healthy.clone(), 1)
                );
            }
        });
        assert_eq!(glass.violations(), []);
    }
}

#[test]
fn the_test_pattern_runs_round_the_edge() {
    let (mut lcd, glass) = Panel::new(100, 60, Font::W6).start();
    lcd.show_test_pattern().unwrap();
    assert_eq!(
        glass.rows()[..3],
        ["[ABCDEFGHIJKLMN]", "[abcdefghijklmn]", "[01234567890123]"]
    );
    lcd.set_layers(Layers::Graphics).unwrap();
    let lit = lit(&glass);
    assert!(lit.len() == 2 * (100 + 58) && lit.iter().all(|&(x, y)| x % 99 == 0 || y % 59 == 0));
}
