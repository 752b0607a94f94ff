//! The mistakes that users make, and what the simulator says of each.

use crate::common::HEART;
use crate::common::bare::{command, kinds, send, showing_hi, started};
use crate::common::character::{PRESETS, WO1602I, Wiring, start_i2c, wo1602i};
use crate::common::graphic::{Panel, WG240128B, on_pins};
use dotmatrix_lcd::port::{OutputPort, Port};
use dotmatrix_lcd::sim::{
    Cause, CharacterGlass, Diagnosis, GraphicGlass, St703x, T6963c, ViolationKind,
};
use dotmatrix_lcd::st703x::{Config, Display, WriteOnlyParallelBus, modules};
use dotmatrix_lcd::t6963c::{self, Font, Mode};
use embedded_hal::{digital::OutputPin, spi::SpiDevice};

#[track_caller]
fn says(diagnosis: Diagnosis, causes: &[Cause], words: &str) {
    assert_eq!(diagnosis.causes(), causes, "{diagnosis}");
    assert!(diagnosis.to_string().contains(words), "{diagnosis}");
}

/// "Hello" from a driver with `config`, on `glass`.
fn hello(glass: CharacterGlass, supply_mv: u16, config: Config) -> St703x {
    let glass = St703x::new(glass, supply_mv);
    start_i2c(&glass, config).print("Hello").unwrap();
    glass
}

fn graphic_hello(glass: GraphicGlass, font_width: u8, config: t6963c::Config) -> T6963c {
    let glass = T6963c::new(glass, font_width);
    let mut lcd = on_pins(&glass, config);
    lcd.init().and_then(|()| lcd.print("Hello")).unwrap();
    glass
}

#[test]
fn nothing_is_found_on_a_display_that_is_used_rightly() {
    for (preset, supply_mv) in PRESETS.iter().flat_map(|p| [(p, 3300), (p, 5000)]) {
        let Ok(config) = Config::try_new(preset.module, supply_mv) else {
            continue;
        };
        let glass = St703x::new(preset.glass, supply_mv);
        if matches!(preset.wirings[0], Wiring::I2c(_)) {
            start_i2c(&glass, config).print("Hello").unwrap();
        } else {
            let pins = glass.port::<4>().into_pins();
            let bus = WriteOnlyParallelBus::new(pins, glass.rs(), glass.e());
            let mut lcd = Display::new(bus, glass.delay(), config);
            lcd.init().and_then(|()| lcd.print("Hello")).unwrap();
        }
        says(glass.diagnose(), &[], "nothing is wrong");
    }
    for panel in [
        WG240128B,
        Panel::new(240, 128, Font::W6),
        Panel::new(128, 60, Font::W6),
        Panel::new(240, 128, Font::W8).ram(16_384).dual(),
    ] {
        let (mut lcd, glass) = panel.start();
        lcd.print("Hello").unwrap();
        says(glass.diagnose(), &[], "nothing is wrong");
        lcd.set_mode(Mode::Attributes).unwrap();
        says(glass.diagnose(), &[], "nothing is wrong");
    }
}

#[test]
fn a_config_for_another_supply_is_named_with_both_voltages() {
    // 2 x 3.3 V x (9 + 36) / 100.
    let glass = hello(
        CharacterGlass::WO1602I,
        3300,
        Config::new(modules::WO1602I, 5000),
    );
    says(
        glass.diagnose(),
        &[Cause::Voltage],
        "blank: it gets a V0 of 2970 mV and needs 4500; the booster is off",
    );

    let glass = hello(
        CharacterGlass::AQM1602,
        3300,
        Config::new(modules::AQM1602, 5000),
    );
    says(glass.diagnose(), &[Cause::Voltage], "faint");

    let glass = hello(
        CharacterGlass::WO1602I,
        5000,
        Config::new(modules::WO1602I, 3300),
    );
    says(
        glass.diagnose(),
        &[Cause::Voltage, Cause::Violation],
        "dark all over",
    );
}

#[test]
fn a_contrast_that_is_too_low_and_a_follower_that_is_off_are_named() {
    let glass = hello(
        CharacterGlass::NHD_C0216CIZ,
        3300,
        Config::new(modules::NHD_C0216CIZ, 3300),
    );
    send(&glass, &[0x00, 0x39, 0x70, 0x54]);
    says(glass.diagnose(), &[Cause::Voltage], "check the contrast");
    send(&glass, &[0x00, 0x60]);
    says(glass.diagnose(), &[Cause::Voltage], "the follower is off");
}

#[test]
fn an_st703x_says_at_each_stage_why_it_is_blank() {
    let (glass, config) = WO1602I.at(3300);
    says(glass.diagnose(), &[Cause::NotStarted], "call `init`");
    let mut lcd = start_i2c(&glass, config);
    says(glass.diagnose(), &[Cause::Empty], "flush");
    lcd.print("Hello").and_then(|()| lcd.display_off()).unwrap();
    says(glass.diagnose(), &[Cause::DisplayOff], "`display_on`");
    lcd.display_on().and_then(|()| lcd.sleep()).unwrap();
    says(glass.diagnose(), &[Cause::DisplayOff], "`wake`");
    glass.power_off();
    says(glass.diagnose(), &[Cause::Unreachable], "no power");
    glass.power_on();
    says(glass.diagnose(), &[Cause::NotStarted], "`restore`");
    glass.reset_pin().set_low().unwrap();
    says(glass.diagnose(), &[Cause::HeldInReset], "reset pin");
}

#[test]
fn a_t6963c_says_at_each_stage_why_it_is_blank() {
    let glass = WG240128B.glass();
    says(glass.diagnose(), &[Cause::NotStarted], "call `init`");
    let mut lcd = on_pins(&glass, WG240128B.config());
    lcd.init().unwrap();
    says(glass.diagnose(), &[Cause::Empty], "flush");
    lcd.print("Hello")
        .and_then(|()| lcd.set_mode(Mode::And))
        .unwrap();
    says(glass.diagnose(), &[Cause::Mode], "AND");
    lcd.display_off().unwrap();
    says(glass.diagnose(), &[Cause::DisplayOff], "`display_on`");
    glass.power_cycle();
    says(glass.diagnose(), &[Cause::NotStarted], "`restore`");
    glass.stick_busy();
    says(glass.diagnose(), &[Cause::Unreachable], "stuck");
    glass.unplug();
    says(glass.diagnose(), &[Cause::Unreachable], "off its bus");
}

#[test]
fn a_wrong_i2c_address_is_named_with_the_right_one() {
    let glass = St703x::new(CharacterGlass::MCCOG22005, 3300);
    let config = Config::new(modules::WO1602I, 3300);
    Display::new_i2c(glass.i2c(100_000), glass.delay(), config)
        .init()
        .unwrap_err();
    says(
        glass.diagnose(),
        &[Cause::WrongAddress],
        "0x3E, and the module is at 0x3C",
    );
}

#[test]
fn one_line_on_two_line_glass_and_text_beyond_the_glass_are_named() {
    let glass = showing_hi(0x54);
    send(&glass, &[0x00, 0x30]);
    says(
        glass.diagnose(),
        &[Cause::Size],
        "one line, and the glass has 2",
    );
    send(&glass, &[0x00, 0x38, 0x18, 0x18]);
    says(glass.diagnose(), &[Cause::OffGlass], "shifted by 2");
}

#[test]
fn a_glyph_that_is_not_defined_or_has_no_slot_is_named() {
    let (mut lcd, glass) = wo1602i();
    lcd.write_raw(b"a\x03").unwrap();
    says(
        glass.diagnose(),
        &[Cause::Glyph],
        "column 1 of row 0 shows glyph 3",
    );
    lcd.define_glyph(3, &HEART).unwrap();
    says(glass.diagnose(), &[], "nothing");

    let glass = St703x::new(CharacterGlass::WO1602I.glyph_codes(6), 3300);
    let mut lcd = start_i2c(&glass, Config::new(modules::WO1602I, 3300));
    lcd.define_glyph(7, &HEART)
        .and_then(|()| lcd.write_raw(&[7]))
        .unwrap();
    says(glass.diagnose(), &[Cause::Glyph], "no slot");

    let glass = T6963c::new(GraphicGlass::new(24, 8, 4096), 8);
    for (operands, code) in [([0, 0], 0x40), ([3, 0], 0x41), ([0, 0], 0x24)] {
        command(&glass, &operands, code);
    }
    for code in [0x21, 0x22, 0xF0] {
        command(&glass, &[code], 0xC0);
    }
    command(&glass, &[], 0x94);
    says(
        glass.diagnose(),
        &[Cause::Glyph],
        "column 2 of row 0 shows glyph 0xF0",
    );
}

#[test]
fn a_font_that_the_pin_does_not_set_is_named_either_way() {
    for (font, pin, words) in [
        (Font::W8, 6, "a font 8 dots wide, and the font pin sets 6"),
        (Font::W6, 8, "a font 6 dots wide, and the font pin sets 8"),
    ] {
        let glass = graphic_hello(
            GraphicGlass::WG240128B,
            pin,
            Panel::new(240, 128, font).config(),
        );
        says(glass.diagnose(), &[Cause::FontPin], words);
    }
}

#[test]
fn a_panel_that_is_not_the_one_in_the_config_is_named() {
    let (wg, w8) = (GraphicGlass::WG240128B, |width, height| {
        Panel::new(width, height, Font::W8).config()
    });
    let glass = graphic_hello(
        wg.pin_columns(32),
        6,
        Panel::new(240, 128, Font::W6).config(),
    );
    says(glass.diagnose(), &[Cause::ColumnPins], "the right 48 dots");
    says(
        graphic_hello(wg, 8, w8(128, 128)).diagnose(),
        &[Cause::Size],
        "240 dots need 30",
    );
    let low = graphic_hello(wg, 8, w8(240, 64)).diagnose();
    assert!(low.causes().contains(&Cause::UnwrittenRam), "{low}");
    let small = graphic_hello(GraphicGlass::new(240, 128, 4096), 8, w8(240, 128)).diagnose();
    assert!(
        small.to_string().contains("that it has 4096 bytes"),
        "{small}"
    );
}

#[test]
fn junk_ram_and_attributes_with_one_layer_are_named() {
    let glass = WG240128B.glass();
    command(&glass, &[0, 0], 0x40);
    command(&glass, &[30, 0], 0x41);
    command(&glass, &[], 0x84);
    command(&glass, &[], 0x94);
    says(
        glass.diagnose(),
        &[Cause::Mode, Cause::UnwrittenRam],
        "the text at 0x0000 shows junk",
    );
}

#[test]
fn a_short_hold_of_chip_select_is_advice_and_no_violation() {
    for (supply_mv, hz, words) in [
        (3300, 3_000_000, Some("166 ns, and this chip wants 350")),
        (3300, 1_400_000, None),
        (5000, 3_000_000, Some("wants 200")),
        (5000, 2_500_000, None),
    ] {
        let glass = started(CharacterGlass::DOGM162, supply_mv);
        for _ in 0..3 {
            glass.spi(hz).write(&[0x38]).unwrap();
            glass.advance_ns(30_000);
        }
        assert_eq!(glass.violations(), []);
        match (&glass.advice()[..], words) {
            ([], None) => {}
            ([advice], Some(words)) => {
                assert_eq!(advice.times(), 3);
                assert!(advice.to_string().contains("chip select"));
                says(glass.diagnose(), &[Cause::NotStarted, Cause::Advice], words);
            }
            other => panic!("{other:?}"),
        }
    }
}

#[test]
fn a_short_scl_low_time_on_an_st7036_below_4500_mv_is_advice_and_no_violation() {
    use embedded_hal::i2c::I2c;
    for (glass, supply_mv, hz, count) in [
        (CharacterGlass::MCCOG22005, 3300, 300_000, 1),
        (CharacterGlass::MCCOG22005, 3300, 200_000, 0),
        (CharacterGlass::MCCOG22005, 5000, 400_000, 0),
        (CharacterGlass::WO1602I, 3300, 400_000, 0),
    ] {
        let glass = started(glass, supply_mv);
        glass.i2c(hz).write(0x3E, &[0x00, 0x38]).unwrap();
        assert_eq!((glass.violations(), glass.advice().len()), (vec![], count));
        for advice in glass.advice() {
            assert!(advice.to_string().contains("SCL is low for about 1666 ns"));
        }
    }
}

#[test]
fn a_thousand_repeats_are_counted_and_hide_no_other_violation() {
    for repeats in [1000, 2500] {
        let glass = St703x::new(CharacterGlass::WO1602I, 3300);
        for byte in (0..=255).cycle().take(repeats) {
            glass.spi(1_000_000).write(&[byte]).unwrap();
        }
        glass.advance_ns(40_000_000);
        send(&glass, &[0x00, 0x3A]);
        let seen: Vec<_> = glass
            .violations()
            .iter()
            .map(|v| (v.kind(), v.times()))
            .collect();
        assert_eq!(
            seen,
            [
                (ViolationKind::TooEarly, repeats as u64),
                (ViolationKind::ForbiddenInstruction, 1)
            ]
        );
    }
}

#[test]
fn a_diagnosis_counts_even_a_few_repeats() {
    let glass = St703x::new(CharacterGlass::WO1602I, 3300);
    send(&glass, b"\x40abc");
    assert_eq!(kinds(glass.violations()), [ViolationKind::TooEarly; 3]);
    says(
        glass.diagnose(),
        &[Cause::NotStarted, Cause::Violation],
        "(3 times)",
    );
}

#[test]
fn driving_the_lines_just_after_a_read_names_the_hold() {
    for (gap_ns, count) in [(20, 1), (50, 0)] {
        let glass = WG240128B.glass();
        glass.cd().set_high().unwrap();
        glass.advance_ns(100);
        glass.rd().set_low().unwrap();
        glass.advance_ns(150);
        glass.rd().set_high().unwrap();
        glass.advance_ns(gap_ns);
        glass.port().write(0).unwrap();
        assert_eq!(
            glass.diagnose().to_string().matches("the 50 ns").count(),
            count
        );
    }

    let glass = started(CharacterGlass::C81B, 3300);
    glass.port::<8>().set_as_input().unwrap();
    glass.set_pin_time_ns(250);
    glass.rw().set_high().unwrap();
    glass.e().set_high().unwrap();
    glass.e().set_low().unwrap();
    glass.port::<8>().write(0).unwrap();
    says(
        glass.diagnose(),
        &[Cause::NotStarted, Cause::Violation],
        "the 300 ns",
    );
}
