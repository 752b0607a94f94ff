//! The simulator's supplies and resets, with no driver in between.

use crate::common::bare::{command, kinds, send, showing_hi, started, write};
use dotmatrix_lcd::port::Port;
use dotmatrix_lcd::sim::ViolationKind::*;
use dotmatrix_lcd::sim::{self, CharacterGlass, GraphicGlass, St703x, T6963c};
use embedded_hal::{digital::OutputPin, i2c::I2c};

const MS: u64 = 1_000_000;

#[test]
fn an_st703x_without_power_is_blank_and_silent_and_comes_back_cold() {
    let glass = showing_hi(0x54);
    let cgram = glass.cgram();
    glass.power_off();
    assert!(glass.picture().is_blank() && !glass.is_powered());
    assert_eq!(
        glass.i2c(100_000).write(0x3E, b"\x40a"),
        Err(sim::Error::AddressNack)
    );

    glass.advance_ns(1000 * MS);
    glass.power_on();
    send(&glass, b"\x40a");
    assert_eq!(kinds(glass.take_violations()), [TooEarly]);
    assert_eq!((glass.ddram(), glass.v0_mv()), ([b' '; 128], 0));
    assert_ne!(glass.cgram(), cgram);
    assert_eq!(glass.violations(), []);
}

#[test]
fn power_on_leaves_a_running_module_alone() {
    let glass = showing_hi(0x54);
    glass.power_on();
    assert_eq!(glass.row(0).trim_end(), "Hi");
}

#[test]
fn a_transfer_is_not_acknowledged_from_the_byte_at_which_the_power_goes() {
    let glass = showing_hi(0x54);
    glass.power_off_after(3);
    let frames = glass.watch(|| {
        let result = glass.i2c(100_000).write(0x3E, b"\x40abc");
        assert_eq!(result, Err(sim::Error::DataNack));
    });
    let rows: Vec<_> = frames.iter().map(|f| f.rows[0].trim_end()).collect();
    assert_eq!(rows, ["Hi", "Hia", ""]);
}

#[test]
fn a_t6963c_without_power_takes_nothing_and_loses_its_ram() {
    let glass = T6963c::new(GraphicGlass::WG240128B, 8);
    let ram = |glass: &T6963c| (0..64).map(|at| glass.ram(at)).collect::<Vec<_>>();
    let before = ram(&glass);
    write(&glass, true, 0x94, MS);
    glass.power_off();
    write(&glass, true, 0x9C, MS);
    glass.power_on();
    assert_eq!((glass.registers().display, glass.violations()), (0, vec![]));
    assert_ne!(ram(&glass), before);
}

#[test]
fn a_boards_own_reset_holds_a_t6963c_after_each_power_on() {
    let glass = T6963c::new(GraphicGlass::WG240128B.reset_ms(10), 8);
    for _ in 0..2 {
        glass.reset_pin().set_low().unwrap();
        glass.advance_ns(9 * MS);
        glass.reset_pin().set_high().unwrap();
        write(&glass, true, 0x94, MS);
        assert_eq!(glass.registers().display, 0);
        write(&glass, true, 0x94, MS);
        assert_eq!(glass.registers().display, 4);
        assert_eq!(kinds(glass.take_violations()), [TooEarly]);
        glass.power_cycle();
    }
}

#[test]
fn a_t6963c_in_reset_does_not_read_as_ready() {
    let glass = T6963c::new(GraphicGlass::WG240128B.reset_ms(10), 8);
    glass.cd().set_high().unwrap();
    for ready in [0b00, 0b11] {
        glass.advance_ns(6 * MS);
        glass.rd().set_low().unwrap();
        glass.advance_ns(150);
        assert_eq!(glass.port().read().unwrap() & 0b11, ready);
        glass.rd().set_high().unwrap();
    }
}

#[test]
fn an_st703x_needs_its_40_ms_after_the_boards_own_reset() {
    for (wait_ms, taken) in [(49, false), (50, true)] {
        let glass = St703x::new(CharacterGlass::WO1602I.reset_ms(10), 3300);
        glass.advance_ns(wait_ms * MS);
        send(&glass, &[0x00, 0x39]);
        assert_eq!(glass.registers().table == 1, taken);
    }
}

#[test]
fn v0_is_limited_by_twice_vin_or_by_a_vout_from_outside() {
    let dogm = CharacterGlass::DOGM162;
    // Rab 4 and contrast 32 ask for 2 x 5 V x 0.68 = 6.8 V.
    for (glass, power, v0_mv, expected) in [
        (dogm, 0x52, 5000, vec![]),
        (dogm, 0x56, 6800, vec![BoosterOvervoltage]),
        (dogm.vin_mv(3300), 0x56, 6600, vec![]),
        (dogm.vin_mv(3300), 0x52, 5000, vec![]),
        (dogm.vout_mv(7000), 0x52, 6800, vec![]),
        (dogm.vout_mv(6000), 0x52, 6000, vec![]),
    ] {
        let glass = started(glass, 5000);
        send(&glass, &[0x00, 0x39, 0x70, power, 0x6C]);
        assert_eq!(
            (glass.v0_mv(), kinds(glass.violations())),
            (v0_mv, expected)
        );
    }
}

#[test]
fn watching_sees_a_cursor_that_only_blinks_and_the_icons_but_not_the_blinking() {
    let glass = showing_hi(0x5C);
    send(&glass, &[0x80, 0x40, 0x40, 0x00]);
    send(&glass, &[0x00, 0x82, 0x0D]);
    let frames = glass.watch(|| {
        glass.advance_ns(400 * MS);
        send(&glass, &[0x00, 0x82, 0xC5]);
        send(&glass, &[0x80, 0x40, 0x40, 0x10]);
    });
    let seen: Vec<_> = frames.iter().map(|f| (f.cursor, f.icons[0])).collect();
    assert_eq!(
        seen,
        [
            (Some((2, 0)), 0),
            (Some((5, 1)), 0),
            (None, 0),
            (None, 0x10)
        ]
    );
}

fn pulse(mut reset: sim::Pin, wait: impl Fn(u64)) {
    reset.set_low().unwrap();
    wait(MS);
    reset.set_high().unwrap();
}

#[test]
fn a_byte_soon_after_a_reset_pulse_is_carried_out_and_reported_if_the_chip_has_long_had_power() {
    for (powered_ms, wait_ms, table, said) in [
        (1000, 1, 1, Some("byte 39 is carried out")),
        (1000, 0, 0, Some("byte 39 is lost")),
        (10, 1, 0, Some("byte 39 is lost")),
        (1000, 40, 1, None),
    ] {
        let glass = St703x::new(CharacterGlass::WO1602I, 3300);
        glass.advance_ns(powered_ms * MS);
        pulse(glass.reset_pin(), |ns| glass.advance_ns(ns));
        glass.advance_ns(wait_ms * MS);
        send(&glass, &[0x00, 0x39]);
        assert_eq!(glass.registers().table, table);
        let violations = glass.violations();
        assert_eq!(violations.len(), usize::from(said.is_some()));
        for (violation, words) in violations.iter().zip(said) {
            assert!(violation.to_string().contains(words), "{violation}");
        }
    }
}

#[test]
fn a_reset_leaves_an_st7036_with_ud_at_0_and_fx_as_its_glass_needs() {
    for (glass, frame_bits) in [
        (CharacterGlass::DOGM162, 0b100),
        (CharacterGlass::DOGM163, 0b101),
    ] {
        let glass = started(glass, 3300);
        send(&glass, &[0x00, 0x3A, 0x18]);
        assert!(glass.registers().double_height_at_top);
        pulse(glass.reset_pin(), |ns| glass.advance_ns(ns));
        let registers = glass.registers();
        assert_eq!(
            (registers.double_height_at_top, registers.frame_bits),
            (false, frame_bits)
        );
    }
}

#[test]
fn a_reset_turns_a_t6963c_off_and_keeps_its_areas_mode_and_offset() {
    let glass = T6963c::new(GraphicGlass::WG240128B, 8);
    command(&glass, &[0x34, 0x12], 0x40);
    command(&glass, &[30, 0], 0x43);
    command(&glass, &[3, 0], 0x22);
    command(&glass, &[], 0x81);
    command(&glass, &[], 0x9C);
    pulse(glass.reset_pin(), |ns| glass.advance_ns(ns));
    let after = glass.registers();
    assert_eq!((after.text_home, after.graphic_area), (0x1234, 30));
    assert_eq!((after.glyph_offset, after.mode, after.display), (3, 1, 0));
}
