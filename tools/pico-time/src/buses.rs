//! Each wiring, with the HAL's timer as it is.

use dotmatrix_lcd::{st703x, t6963c};
use pico::{Board, LowByte, data_pins};
use rp2040_hal::Timer;
use rp2040_hal::gpio::bank0::{
    Gpio0, Gpio1, Gpio2, Gpio3, Gpio4, Gpio5, Gpio6, Gpio7, Gpio8, Gpio9, Gpio10,
};
use rp2040_hal::gpio::{DynPinId, FunctionSioOutput, Pin, PinState::High, PullDown};

type Output<Id = DynPinId> = Pin<Id, FunctionSioOutput, PullDown>;
pub type StatusBus = t6963c::ParallelBus<LowByte, Output<Gpio8>, Output<Gpio9>, Output<Gpio10>>;
type WriteOnlyBus = t6963c::WriteOnlyParallelBus<[Output; 8], Output<Gpio8>, Output<Gpio9>>;
type TypedPins = (
    Output<Gpio0>,
    Output<Gpio1>,
    Output<Gpio2>,
    Output<Gpio3>,
    Output<Gpio4>,
    Output<Gpio5>,
    Output<Gpio6>,
    Output<Gpio7>,
);
type TypedWriteOnlyBus = t6963c::WriteOnlyParallelBus<TypedPins, Output<Gpio8>, Output<Gpio9>>;
type FourLineBus = st703x::WriteOnlyParallelBus<[Output; 4], Output<Gpio8>, Output<Gpio10>>;

/// A T6963C with RD, on a whole port.
pub fn status_bus() -> (StatusBus, Timer) {
    let Board { pins, timer, .. } = Board::take();
    let cd = pins.gpio8.into_push_pull_output();
    let wr = pins.gpio9.into_push_pull_output_in_state(High);
    let rd = pins.gpio10.into_push_pull_output_in_state(High);
    let data = LowByte::new(data_pins!(pins));
    (StatusBus::new(data, cd, wr, rd), timer)
}

/// A T6963C with RD tied high, on eight single pins.
pub fn write_only_bus() -> (WriteOnlyBus, Timer) {
    let Board { pins, timer, .. } = Board::take();
    let cd = pins.gpio8.into_push_pull_output();
    let wr = pins.gpio9.into_push_pull_output_in_state(High);
    (WriteOnlyBus::new(data_pins!(pins), cd, wr), timer)
}

/// The same on a tuple, whose pins keep their numbers in their types.
pub fn typed_write_only_bus() -> (TypedWriteOnlyBus, Timer) {
    let Board { pins, timer, .. } = Board::take();
    let data = (
        pins.gpio0.into_push_pull_output(),
        pins.gpio1.into_push_pull_output(),
        pins.gpio2.into_push_pull_output(),
        pins.gpio3.into_push_pull_output(),
        pins.gpio4.into_push_pull_output(),
        pins.gpio5.into_push_pull_output(),
        pins.gpio6.into_push_pull_output(),
        pins.gpio7.into_push_pull_output(),
    );
    let cd = pins.gpio8.into_push_pull_output();
    let wr = pins.gpio9.into_push_pull_output_in_state(High);
    (TypedWriteOnlyBus::new(data, cd, wr), timer)
}

/// An ST703x with R/W tied low, on four single pins.
pub fn four_line_bus() -> (FourLineBus, Timer) {
    let Board { pins, timer, .. } = Board::take();
    let data = data_pins!(pins, gpio4 gpio5 gpio6 gpio7);
    let rs = pins.gpio8.into_push_pull_output();
    let e = pins.gpio10.into_push_pull_output();
    (FourLineBus::new(data, rs, e), timer)
}
