//! Exact bytes and pin changes, against embedded-hal-mock. The values are the datasheets'.

use crate::common::HEART;
use dotmatrix_lcd::st703x::*;
use embedded_hal_mock::eh1::delay::{CheckedDelay, NoopDelay, Transaction as Wait};
use embedded_hal_mock::eh1::digital::{Mock as Pin, State, Transaction as Level};
use embedded_hal_mock::eh1::{i2c, spi};

type OnMock<'a> = Display<I2cBus<&'a mut i2c::Mock>, NoopDelay>;

fn writes(address: u8, transfers: &[&[u8]]) -> Vec<i2c::Transaction> {
    transfers
        .iter()
        .map(|bytes| i2c::Transaction::write(address, bytes.to_vec()))
        .collect()
}

/// Starts a two-row module at 100 kHz with `power` as its four bytes, and then runs `calls`.
fn expect(
    module: Module,
    supply_mv: u16,
    address: u8,
    power: [u8; 4],
    transfers: &[&[u8]],
    calls: impl FnOnce(&mut OnMock<'_>),
) {
    let [bias, contrast, booster, follower] = power;
    let start: [&[u8]; 3] = [
        &[0x00, 0x38, 0x39, bias, contrast, booster, follower, 0x38],
        &[0x00, 0x0C, 0x01],
        &[0x00, 0x06],
    ];
    let mut bus = i2c::Mock::new(&writes(address, &[&start, transfers].concat()));
    let mut lcd = Display::new_i2c(
        &mut bus,
        NoopDelay,
        Config::new(module, supply_mv).i2c_clock_hz(100_000),
    );
    lcd.init().unwrap();
    calls(&mut lcd);
    bus.done();
}

fn after_init(transfers: &[&[u8]], calls: impl FnOnce(&mut OnMock<'_>)) {
    expect(
        modules::WO1602I,
        3000,
        0x3E,
        [0x14, 0x74, 0x54, 0x6F],
        transfers,
        calls,
    );
}

#[test]
fn the_datasheet_modules_get_their_datasheets_values() {
    for (module, address) in [(modules::WO1602I, 0x3E), (modules::MCCOG22005, 0x3C)] {
        expect(module, 3000, address, [0x14, 0x74, 0x54, 0x6F], &[], |_| ());
        expect(module, 5000, address, [0x14, 0x79, 0x50, 0x6C], &[], |_| ());
    }
}

#[test]
fn text_is_one_transfer_that_starts_with_a_control_byte() {
    after_init(
        &[
            b"\x40Hi",
            b"\x80\xC3\x4021\xDFC",
            &[0x00, 0x85],
            &[0x40, 0x00, 0xFF],
        ],
        |lcd| {
            lcd.print("Hi").unwrap();
            lcd.print_at(3, 1, "21°C").unwrap();
            lcd.set_cursor(5, 0).unwrap();
            lcd.write_raw(&[0x00, 0xFF]).unwrap();
        },
    );
}

#[test]
fn with_no_clock_stated_each_byte_has_its_own_control_byte() {
    let start = [0x38, 0x39, 0x14, 0x74, 0x54, 0x6F, 0x38].map(|byte| [0x00, byte]);
    let mut transfers: Vec<&[u8]> = start.iter().map(|bytes| &bytes[..]).collect();
    transfers.extend([
        &b"\x80\x0C\x00\x01"[..],
        b"\x00\x06",
        b"\x80\xC0\xC0a\xC0b\x40c",
    ]);
    let mut bus = i2c::Mock::new(&writes(0x3E, &transfers));
    let mut lcd = Display::new_i2c(&mut bus, NoopDelay, Config::new(modules::WO1602I, 3000));
    lcd.init().unwrap();
    lcd.print_at(0, 1, "abc").unwrap();
    bus.done();
}

#[test]
fn a_change_of_contrast_keeps_the_booster_bit() {
    let set = |lcd: &mut OnMock<'_>| lcd.set_contrast(40).unwrap();
    expect(
        modules::AQM1602,
        3300,
        0x3E,
        [0x14, 0x73, 0x56, 0x6C],
        &[&[0x00, 0x39, 0x56, 0x78, 0x38]],
        set,
    );
    expect(
        modules::AQM1602,
        5000,
        0x3E,
        [0x14, 0x73, 0x52, 0x6C],
        &[&[0x00, 0x39, 0x52, 0x78, 0x38]],
        set,
    );
}

#[test]
fn each_mode_sends_its_instruction() {
    let instructions = [
        0x0E, 0x0D, 0x0F, 0x0B, 0x0F, 0x0C, 0x04, 0x05, 0x07, 0x06, 0x14, 0x10, 0x18, 0x1C, 0x02,
        0x01,
    ];
    let transfers = instructions.map(|byte| [0x00, byte]);
    after_init(&transfers.each_ref().map(|bytes| &bytes[..]), |lcd| {
        lcd.set_cursor_style(CursorStyle::Underline).unwrap();
        lcd.set_cursor_style(CursorStyle::Blinking).unwrap();
        lcd.set_cursor_style(CursorStyle::UnderlineAndBlinking)
            .unwrap();
        lcd.display_off().unwrap();
        lcd.display_on().unwrap();
        lcd.set_cursor_style(CursorStyle::Hidden).unwrap();
        lcd.set_text_direction(Direction::Left).unwrap();
        lcd.set_auto_shift(AutoShift::On).unwrap();
        lcd.set_text_direction(Direction::Right).unwrap();
        lcd.set_auto_shift(AutoShift::Off).unwrap();
        lcd.shift_cursor(Direction::Right).unwrap();
        lcd.shift_cursor(Direction::Left).unwrap();
        lcd.shift_display(Direction::Left).unwrap();
        lcd.shift_display(Direction::Right).unwrap();
        lcd.home().unwrap();
        lcd.clear().unwrap();
    });
}

#[test]
fn double_height_on_two_rows_is_one_line_with_dh() {
    after_init(&[&[0x00, 0x34, 0x02], &[0x00, 0x38, 0x02]], |lcd| {
        lcd.set_double_height(DoubleHeight::Top).unwrap();
        lcd.set_double_height(DoubleHeight::Off).unwrap();
    });
}

#[test]
fn a_glyph_goes_to_cgram_and_the_cursor_comes_back() {
    after_init(
        &[
            &[0x80, 0x50, 0x40, 0, 10, 31, 31, 14, 4, 0, 0],
            &[0x00, 0x80],
        ],
        |lcd| lcd.define_glyph(2, &HEART).unwrap(),
    );
}

#[test]
fn sleep_stops_follower_booster_and_display_and_wake_turns_the_display_on_last() {
    after_init(
        &[
            &[0x00, 0x39, 0x67, 0x50, 0x38, 0x08],
            &[0x00, 0x39, 0x54, 0x6F, 0x38],
            &[0x00, 0x0C],
        ],
        |lcd| {
            lcd.sleep().unwrap();
            lcd.wake().unwrap();
        },
    );
}

/// A DOGM163 at 3.3 V, up to the wait for the follower and after it.
const DOGM163_START: [u8; 10] = [0x38, 0x39, 0x15, 0x72, 0x55, 0x6E, 0x38, 0x0C, 0x01, 0x06];

fn levels(levels: impl IntoIterator<Item = bool>) -> Pin {
    let states = levels
        .into_iter()
        .map(|high| Level::set(if high { State::High } else { State::Low }));
    Pin::new(&states.collect::<Vec<_>>())
}

#[test]
fn spi_selects_the_chip_for_each_byte_and_sets_rs_before_it() {
    let rows_and_heights = [
        0x80, 0x90, 0xA0, 0x3E, 0x18, 0x3C, 0x02, 0x3E, 0x10, 0x3C, 0x02,
    ];
    let commands = [&DOGM163_START[..], &rows_and_heights].concat();
    let framed = |&byte| {
        [
            spi::Transaction::transaction_start(),
            spi::Transaction::write_vec(vec![byte]),
            spi::Transaction::transaction_end(),
        ]
    };
    let mut device = spi::Mock::new(
        &commands
            .iter()
            .chain(b"A")
            .flat_map(framed)
            .collect::<Vec<_>>(),
    );
    let mut rs = levels(commands.iter().map(|_| false).chain([true]));

    let mut lcd = Display::new_spi(
        &mut device,
        &mut rs,
        NoopDelay,
        Config::new(modules::DOGM163, 3300),
    );
    lcd.init().unwrap();
    (0..3).for_each(|row| lcd.set_cursor(0, row).unwrap());
    lcd.set_double_height(DoubleHeight::Top).unwrap();
    lcd.set_double_height(DoubleHeight::Bottom).unwrap();
    lcd.print("A").unwrap();
    device.done();
    rs.done();
}

/// Checks that `init` and one letter strobe exactly `commands` and then `data` on `N` pins.
fn expect_strobes<const N: usize>(commands: &[u8], data: &[u8]) {
    let values = [commands, data].concat();
    let mut pins: [Pin; N] =
        std::array::from_fn(|bit| levels(values.iter().map(|value| value >> bit & 1 != 0)));
    let mut rs = levels((0..values.len()).map(|index| index >= commands.len()));
    let mut e = levels(
        [false]
            .into_iter()
            .chain(values.iter().flat_map(|_| [true, false])),
    );

    let bus = WriteOnlyParallelBus::new(&mut pins, &mut rs, &mut e);
    let mut lcd = Display::new(bus, NoopDelay, Config::new(modules::DOGM163, 3300));
    lcd.init().unwrap();
    lcd.print("A").unwrap();
    pins.iter_mut().chain([&mut rs, &mut e]).for_each(Pin::done);
}

#[test]
fn eight_lines_carry_a_byte_in_each_strobe() {
    expect_strobes::<8>(&[&[0x38; 3], &DOGM163_START[..]].concat(), &[0x41]);
}

#[test]
fn four_lines_start_with_3_3_3_2_and_then_send_the_high_half_first() {
    let bytes = [0x28, 0x29, 0x15, 0x72, 0x55, 0x6E, 0x28, 0x0C, 0x01, 0x06];
    let nibbles = [3, 3, 3, 2]
        .into_iter()
        .chain(bytes.into_iter().flat_map(|byte| [byte >> 4, byte & 15]));
    expect_strobes::<4>(&nibbles.collect::<Vec<_>>(), &[4, 1]);
}

#[test]
fn normal_mode_has_no_table_1_and_no_wait_for_a_follower() {
    let module = Module::new(Chip::St7036, 16, 2)
        .i2c_address(0x3C)
        .normal_mode();
    let mut bus = i2c::Mock::new(&writes(0x3C, &[&[0x00, 0x38, 0x0C, 0x01], &[0x00, 0x06]]));
    // Over 100 µs of reset and 40 ms to start; then a clear, less the next three bytes, which take
    // 240 µs if the HAL rounds the clock up by an eighth.
    // Each comes after a wait of 1 µs, which finds the delay's next tick.
    let waits = [110, 40_100, 1189 - 240].map(|us| [1, us].map(Wait::delay_us));
    let mut delay = CheckedDelay::new(waits.as_flattened());
    let mut reset = levels([false, true]);
    let config = Config::new(module, 5000).i2c_clock_hz(100_000);
    Display::new_i2c(&mut bus, &mut delay, config)
        .with_reset(&mut reset)
        .init()
        .unwrap();
    bus.done();
    delay.done();
    reset.done();
}
