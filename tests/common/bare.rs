//! Simulated displays driven by hand, with bytes from the datasheets.

use dotmatrix_lcd::port::OutputPort;
use dotmatrix_lcd::sim::{CharacterGlass, St703x, T6963c, Violation, ViolationKind};
use embedded_hal::{digital::OutputPin, i2c::I2c};

pub fn kinds(violations: Vec<Violation>) -> Vec<ViolationKind> {
    violations.iter().map(Violation::kind).collect()
}

pub fn started(glass: CharacterGlass, supply_mv: u16) -> St703x {
    let glass = St703x::new(glass.i2c_address(0x3E), supply_mv);
    glass.advance_ns(40_000_000);
    glass
}

pub fn send(glass: &St703x, bytes: &[u8]) {
    glass.i2c(100_000).write(0x3E, bytes).unwrap();
}

/// The WO1602I datasheet's start for 3 V, with this power byte, and "Hi".
pub fn showing_hi(power: u8) -> St703x {
    let glass = started(CharacterGlass::WO1602I, 3000);
    send(&glass, &[0x00, 0x38, 0x39, 0x14, 0x74, power, 0x6F]);
    glass.advance_ns(200_000_000);
    send(&glass, b"\x80\x0C\x40Hi");
    glass
}

/// Writes to a T6963C with the datasheet's timing, and then waits `ns`.
pub fn write(glass: &T6963c, is_command: bool, value: u8, ns: u64) {
    glass.port().write(value).unwrap();
    glass.cd().set_state(is_command.into()).unwrap();
    glass.advance_ns(100);
    glass.wr().set_low().unwrap();
    glass.advance_ns(80);
    glass.wr().set_high().unwrap();
    glass.advance_ns(ns);
}

/// Gives a T6963C a command, after its operands.
pub fn command(glass: &T6963c, operands: &[u8], code: u8) {
    for &operand in operands {
        write(glass, false, operand, 100_000);
    }
    write(glass, true, code, 100_000);
}
