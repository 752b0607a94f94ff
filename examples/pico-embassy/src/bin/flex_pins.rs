//! A C81B on eight `Flex` pins, so that the driver can follow the busy flag and read back.

#![no_std]
#![no_main]

use defmt::unwrap;
use dotmatrix_lcd::port::{FlexPins, PinMode};
use dotmatrix_lcd::st703x::{Config, ParallelBus, asynch::Display, modules};
use embassy_rp::clocks::clk_sys_freq;
use embassy_rp::gpio::{Flex, Level::Low, Output};
use embassy_time::Delay;
use {defmt_rtt as _, panic_probe as _};

const CONFIG: Config = Config::new(modules::C81B, 3300);

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let pico = embassy_rp::init(Default::default());
    let (d0, d1) = (Flex::new(pico.PIN_0), Flex::new(pico.PIN_1));
    let (d2, d3) = (Flex::new(pico.PIN_2), Flex::new(pico.PIN_3));
    let (d4, d5) = (Flex::new(pico.PIN_4), Flex::new(pico.PIN_5));
    let (d6, d7) = (Flex::new(pico.PIN_6), Flex::new(pico.PIN_7));
    let data = FlexPins::new([d0, d1, d2, d3, d4, d5, d6, d7], |pin, mode| {
        match mode {
            PinMode::Input => pin.set_as_input(),
            PinMode::Output => pin.set_as_output(),
        }
        Ok(())
    });
    let (rs, rw) = (Output::new(pico.PIN_8, Low), Output::new(pico.PIN_9, Low));
    let (e, reset) = (Output::new(pico.PIN_10, Low), Output::new(pico.PIN_12, Low));
    let bus = ParallelBus::new(data, rs, rw, e).cpu_hz(clk_sys_freq());

    let mut lcd = Display::new(bus, Delay, CONFIG).with_reset(reset);
    unwrap!(lcd.init().await);
    unwrap!(lcd.print("4.7 kΩ").await);
    let mut codes = [0; 3];
    unwrap!(lcd.read_raw(0, 0, &mut codes).await);
    unwrap!(lcd.print(if &codes == b"4.7" { "ok" } else { "??" }).await);
    // Dropping the pins would leave the module's inputs floating.
    core::future::pending().await
}
