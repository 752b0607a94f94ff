//! A C81B on eight single pins that turn round, so that the driver can follow the busy flag.

#![no_std]
#![no_main]

use core::convert::Infallible;

use defmt::{info, unwrap};
use dotmatrix_lcd::port::{FlexPins, PinMode};
use dotmatrix_lcd::st703x::{Config, Display, ParallelBus, modules};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use pico::{Board, data_pins};
use rp2040_hal::gpio::{DynPinId, FunctionSioOutput, OutputEnableOverride, Pin, PullDown};

const CONFIG: Config = Config::new(modules::C81B, 3300);

/// This HAL has no pin that is both input and output, so this makes one.
struct Flex(Pin<DynPinId, FunctionSioOutput, PullDown>);

impl Flex {
    fn set_mode(&mut self, mode: PinMode) -> Result<(), Infallible> {
        self.0.set_output_enable_override(match mode {
            PinMode::Input => OutputEnableOverride::Disable,
            PinMode::Output => OutputEnableOverride::Enable,
        });
        Ok(())
    }
}

impl ErrorType for Flex {
    type Error = Infallible;
}

impl OutputPin for Flex {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.set_high()
    }
}

impl InputPin for Flex {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        self.0.as_input().is_high()
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.0.as_input().is_low()
    }
}

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins, mut delay, ..
    } = Board::take();
    let data = FlexPins::new(data_pins!(pins).map(Flex), Flex::set_mode);
    let (rs, rw, e) = (
        pins.gpio8.into_push_pull_output(),
        pins.gpio9.into_push_pull_output(),
        pins.gpio10.into_push_pull_output(),
    );
    let reset = pins.gpio12.into_push_pull_output();

    let mut lcd = Display::new(ParallelBus::new(data, rs, rw, e), delay, CONFIG).with_reset(reset);
    unwrap!(lcd.init());
    unwrap!(lcd.print("4.7 kΩ"));

    let mut codes = [0; 3];
    unwrap!(lcd.read_raw(0, 0, &mut codes));
    info!("read back {=[u8]:a}", codes);
    unwrap!(lcd.print(if &codes == b"4.7" { "ok" } else { "??" }));
    loop {
        delay.delay_ms(1000);
    }
}
