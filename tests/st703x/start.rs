//! `init` from wherever the chip has been left.

use crate::common::character::*;
use dotmatrix_lcd::Error;
use dotmatrix_lcd::port::OutputPort;
use dotmatrix_lcd::sim::{self, Fault, St703x};
use dotmatrix_lcd::st703x::Display;
use embedded_hal::digital::OutputPin;

/// Strobes `nibbles` as an earlier firmware might have, with time for each.
fn leave(glass: &St703x, nibbles: &[u8]) {
    let (mut port, mut e) = (glass.port::<4>(), glass.e());
    glass.advance_ns(50_000_000);
    for &nibble in nibbles {
        port.write(nibble).unwrap();
        e.set_high().unwrap();
        glass.advance_ns(1000);
        e.set_low().unwrap();
        glass.advance_ns(2_000_000);
    }
}

#[test]
fn init_reaches_the_same_state_from_any_width_table_and_half_byte() {
    for wiring in [
        Wiring::Timed4,
        Wiring::Polled4,
        Wiring::Timed8,
        Wiring::Polled8,
    ] {
        let start = |nibbles: &[u8]| {
            let (glass, config) = DOGM163.at(3300);
            leave(&glass, nibbles);
            wired!(Display, wiring, glass, config, |lcd| {
                lcd.init().unwrap();
                lcd.print("a\nb\nc").unwrap();
            });
            assert_eq!(glass.violations(), [], "{wiring:?} {nibbles:?}");
            let mut registers = glass.registers();
            // It means nothing without double height.
            registers.double_height_at_top = false;
            (registers, glass.rows())
        };
        let fresh = start(&[]);
        assert_eq!(fresh.1[2], "c               ");
        for table in 0..4 {
            assert_eq!(start(&[2, 3, 8 + table]), fresh, "8-bit mode");
            assert_eq!(start(&[2, 2, 8 + table]), fresh, "4-bit mode");
            for half in 0..16 {
                assert_eq!(start(&[2, 2, 8 + table, half]), fresh, "after half a byte");
            }
        }
    }
}

#[test]
fn a_nack_at_any_byte_of_init_comes_back_and_a_second_init_works() {
    let (glass, config) = WO1602I.at(3300);
    Display::new_i2c(glass.i2c(400_000), glass.delay(), config)
        .init()
        .unwrap();
    for byte in 0..glass.take_counts().bytes {
        for fault in [Fault::BeforeEffect, Fault::AfterEffect] {
            let (glass, config) = WO1602I.at(3300);
            let mut lcd = Display::new_i2c(glass.i2c(400_000), glass.delay(), config);
            glass.fail_after(byte, fault);
            assert!(matches!(
                lcd.init(),
                Err(Error::Bus(sim::Error::AddressNack | sim::Error::DataNack))
            ));
            assert_eq!(lcd.print("x"), Err(Error::NotInitialized));
            lcd.init().unwrap();
            lcd.print("Hello").unwrap();
            assert_eq!((&*lines(&glass)[0], glass.violations()), ("Hello", vec![]));
        }
    }
}

#[test]
fn a_stuck_or_missing_chip_is_a_timeout_within_20_ms() {
    for break_it in [St703x::stick_busy, St703x::unplug] {
        let (mut lcd, glass) = DOGM162.on_pins();
        break_it(&glass);
        assert_eq!(lcd.print("lost"), Err(Error::Timeout));
        assert!(glass.take_counts().time_ns < 20_000_000);
        glass.repair();
        lcd.print("found").unwrap();
        assert_eq!(lines(&glass)[0], "found");
    }
}

#[test]
fn poll_ready_blocks_while_a_clear_runs() {
    let (mut lcd, glass) = DOGM162.on_pins();
    lcd.clear().unwrap();
    assert_eq!(lcd.poll_ready(), Err(nb::Error::WouldBlock));
    glass.advance_ns(1_200_000);
    assert_eq!(lcd.poll_ready(), Ok(()));
}
