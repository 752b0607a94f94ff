//! Each rule of the simulator, broken on purpose with no driver in between.

use crate::common::bare::{command, kinds, send, showing_hi, started, write};
use dotmatrix_lcd::port::{OutputPort, Port};
use dotmatrix_lcd::sim::ViolationKind::*;
use dotmatrix_lcd::sim::{self, CharacterGlass, GraphicGlass, St703x, T6963c};
use embedded_graphics::{mock_display::MockDisplay, pixelcolor::Rgb565, prelude::*};
use embedded_hal::{digital::OutputPin, i2c::I2c, spi::SpiDevice};

#[test]
fn v0_follows_the_formula_and_the_glass_is_blank_when_it_is_far_too_low() {
    let (boosted, unboosted) = (showing_hi(0x54), showing_hi(0x50));
    assert_eq!(
        (
            boosted.v0_mv(),
            boosted.row(0).trim_end(),
            boosted.violations()
        ),
        (4500, "Hi", vec![])
    );
    assert_eq!(
        (
            unboosted.v0_mv(),
            unboosted.row(0).trim_end(),
            unboosted.picture().is_blank()
        ),
        (3000, "", true)
    );
}

#[test]
fn it_draws_itself_in_the_terminal_and_on_any_target() {
    let glass = showing_hi(0x54);
    assert_eq!(glass.to_string().lines().nth(1), Some("│Hi              │"));
    assert!(
        glass
            .picture()
            .to_string()
            .lines()
            .nth(1)
            .unwrap()
            .starts_with("│█   █   ▀")
    );
    let mut target = MockDisplay::new();
    target.set_allow_out_of_bounds_drawing(true);
    glass
        .picture()
        .draw_with(&mut target, Rgb565::BLUE, Rgb565::WHITE)
        .unwrap();
    assert_eq!(
        [0, 1].map(|x| target.get_pixel(Point::new(x, 0))),
        [Some(Rgb565::BLUE), Some(Rgb565::WHITE)]
    );
}

#[test]
fn a_transfer_takes_nine_clocks_a_byte_and_two_more() {
    let glass = started(CharacterGlass::WO1602I, 3300);
    glass.take_counts();
    send(&glass, b"\x40abc");
    let counts = glass.take_counts();
    assert_eq!(
        (counts.transfers, counts.bytes, counts.time_ns),
        (1, 5, 470_000)
    );
    assert_eq!(
        glass.i2c(100_000).write(0x3C, &[0]),
        Err(sim::Error::AddressNack)
    );
    assert_eq!(
        glass.i2c(100_000).read(0x3E, &mut [0]),
        Err(sim::Error::AddressNack)
    );
}

#[test]
fn bytes_are_lost_while_the_chip_starts_or_works() {
    let glass = St703x::new(CharacterGlass::WO1602I, 3300);
    send(&glass, b"\x40a");
    assert!(
        glass.violations()[0]
            .to_string()
            .starts_with("too early at 0.280000 ms: byte 61 is lost")
    );
    // 28.6 µs for a byte and 1.17 ms for a clear, from one last bit of SPI to the next.
    for (instruction, gap_ns, taken) in [
        (0x06, 28_500, false),
        (0x06, 28_600, true),
        (0x01, 1_171_000, false),
        (0x01, 1_172_000, true),
    ] {
        let glass = started(CharacterGlass::DOGM162, 3300);
        glass.spi(1_000_000).write(&[instruction]).unwrap();
        glass.advance_ns(gap_ns - 8000);
        glass.spi(1_000_000).write(&[0x85]).unwrap();
        assert_eq!(
            (
                glass.registers().address == 5,
                glass.violations().is_empty()
            ),
            (taken, taken)
        );
    }
}

#[test]
fn what_the_datasheets_forbid_is_named() {
    let (st7032, st7036, three_rows) = (
        CharacterGlass::WO1602I,
        CharacterGlass::DOGM162,
        CharacterGlass::DOGM163,
    );
    let cases: [(_, _, &[u8], _); 10] = [
        (st7032, 3300, &[0x00, 0x3A], ForbiddenInstruction),
        (st7036, 3300, &[0x00, 0x3B], ForbiddenInstruction),
        (st7036, 3300, &[0x00, 0x3C], ForbiddenInstruction),
        (st7036, 3300, &[0x00, 0x3A, 0x40], ForbiddenInstruction),
        (three_rows, 3300, &[0x00, 0x39, 0x14], ForbiddenInstruction),
        (three_rows, 3300, &[0x00, 0x30], ForbiddenInstruction),
        (st7032, 3300, b"H", ForbiddenInstruction),
        (
            st7032,
            3300,
            &[0x80, 0xD0, 0x40, 0x41],
            ForbiddenInstruction,
        ),
        (st7032, 3600, &[0x00, 0x39, 0x54], BoosterOvervoltage),
        (st7032, 3300, &[0x00, 0x39, 0x6C, 0x0C], TooEarly),
    ];
    for (glass, supply_mv, bytes, kind) in cases {
        let glass = started(glass, supply_mv);
        send(&glass, bytes);
        assert_eq!(kinds(glass.violations()), [kind], "{bytes:02X?}");
    }
}

#[test]
fn a_clock_above_the_limit_is_reported() {
    let glass = started(CharacterGlass::MCCOG22005, 3300);
    glass.i2c(400_000).write(0x3E, &[0x00, 0x38]).unwrap();
    glass.advance_ns(100_000);
    glass.spi(4_000_000).write(&[0x38]).unwrap();
    assert_eq!(kinds(glass.violations()), [BusTiming; 2]);
}

#[test]
fn an_st703x_read_needs_released_lines_and_500_ns() {
    for (release, wait_ns, expected) in [
        (true, 500, vec![]),
        (true, 499, vec![BusTiming]),
        (false, 500, vec![BusContention]),
    ] {
        let glass = started(CharacterGlass::C81B, 3300);
        let mut port = glass.port::<8>();
        if release {
            port.set_as_input()
        } else {
            port.write(0)
        }
        .unwrap();
        glass.rw().set_high().unwrap();
        glass.advance_ns(20);
        glass.e().set_high().unwrap();
        glass.advance_ns(wait_ns);
        assert_eq!(port.read() == Ok(0), wait_ns == 500);
        assert_eq!(kinds(glass.violations()), expected);
    }
}

#[test]
fn a_t6963c_loses_early_bytes_and_refuses_bad_commands() {
    type Write = (bool, u8, u64);
    let cases: [(&[Write], _); 5] = [
        (&[(true, 0x90, 80_000), (true, 0x94, 0)], vec![]),
        (&[(true, 0x90, 79_000), (true, 0x94, 0)], vec![TooEarly]),
        (
            &[(false, 2, 40_000), (false, 0, 40_000), (true, 0x23, 0)],
            vec![ForbiddenInstruction],
        ),
        (
            &[(false, 2, 40_000), (true, 0x24, 0)],
            vec![ForbiddenInstruction],
        ),
        (
            &[(true, 0xB0, 80_000), (true, 0x94, 0)],
            vec![ForbiddenInstruction],
        ),
    ];
    for (bytes, expected) in cases {
        let glass = T6963c::new(GraphicGlass::WG240128B, 8);
        glass.set_oscillator_hz(400_000);
        bytes
            .iter()
            .for_each(|&(is_command, value, ns)| write(&glass, is_command, value, ns));
        assert_eq!(
            (glass.registers().display == 4, kinds(glass.violations())),
            (expected.is_empty(), expected)
        );
    }
}

#[test]
fn a_t6963c_with_rd_wired_needs_a_status_check() {
    let glass = T6963c::new(GraphicGlass::WG240128B, 8);
    let _rd = glass.rd();
    write(&glass, true, 0x90, 0);
    assert!(
        glass.violations()[0]
            .to_string()
            .starts_with("missing status check")
    );
}

#[test]
fn a_t6963c_notices_contention_and_an_early_sample_and_ignores_strobes_without_ce() {
    let glass = T6963c::new(GraphicGlass::WG240128B, 8);
    let (mut port, mut rd) = (glass.port(), glass.rd());
    port.write(0).unwrap();
    rd.set_low().unwrap();
    port.set_as_input().unwrap();
    glass.advance_ns(149);
    port.read().unwrap();
    glass.wr().set_low().unwrap();
    assert_eq!(
        kinds(glass.violations())[..3],
        [BusContention, BusTiming, BusContention]
    );

    let glass = T6963c::new(GraphicGlass::WG240128B, 8);
    let _ce = glass.ce();
    write(&glass, true, 0x94, 0);
    assert_eq!(
        (glass.registers().display, glass.take_counts().writes),
        (0, 0)
    );
}

#[test]
fn a_t6963c_is_as_slow_as_its_panel_allows() {
    // 16 clocks, at 2 x width x scan lines x 50 Hz and within 0.4 to 5.5 MHz.
    for (glass, byte_ns) in [
        (GraphicGlass::WG240128B, 5209),
        (GraphicGlass::new(240, 64, 8192), 10_417),
        (GraphicGlass::new(240, 128, 8192).dual_scan(), 10_417),
        (GraphicGlass::new(64, 16, 8192), 40_000),
        (GraphicGlass::new(640, 128, 32_768), 2910),
    ] {
        for (gap_ns, expected) in [(byte_ns, vec![]), (byte_ns - 1, vec![TooEarly])] {
            let glass = T6963c::new(glass, 8);
            write(&glass, false, 0, gap_ns - 180);
            write(&glass, false, 0, 0);
            assert_eq!(kinds(glass.violations()), expected, "{gap_ns}");
        }
    }
}

#[test]
fn a_t6963c_scans_no_more_columns_than_its_pins_set() {
    for columns in [32, 40] {
        let glass = T6963c::new(GraphicGlass::WG240128B.pin_columns(columns), 6);
        command(&glass, &[0, 0], 0x40);
        command(&glass, &[40, 0], 0x41);
        command(&glass, &[0, 0], 0x24);
        (0..40).for_each(|_| command(&glass, &[b'H' - 0x20], 0xC0));
        command(&glass, &[39, 0], 0x21);
        command(&glass, &[], 0x96);
        assert_eq!(glass.row(0), format!("{:40}", "H".repeat(columns.into())));
        let picture = glass.picture();
        let last_dot = (0..240).rfind(|&x| picture.pixel(x, 0));
        assert_eq!(last_dot, Some(u32::from(columns) * 6 - 1));
        assert_eq!(glass.cursor().is_some(), columns == 40);
    }
}
