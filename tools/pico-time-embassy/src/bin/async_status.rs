//! Eight single pins that turn round, with `cpu_hz`.

#![no_std]
#![no_main]

use dotmatrix_lcd::port::{FlexPins, PinMode};
use dotmatrix_lcd::t6963c::{ParallelBus, asynch::Display};
use embassy_rp::gpio::{Flex, Level, Output};
use embassy_time::Delay;
use pico_time_embassy::{CONFIG, Frame, data_pins, marks, time_frame, time_text};

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let pico = embassy_rp::init(Default::default());
    let data = FlexPins::new(data_pins!(pico, |pin| Flex::new(pin)), |pin, mode| {
        match mode {
            PinMode::Input => pin.set_as_input(),
            PinMode::Output => pin.set_as_output(),
        }
        Ok(())
    });
    let cd = Output::new(pico.PIN_8, Level::Low);
    let wr = Output::new(pico.PIN_9, Level::High);
    let rd = Output::new(pico.PIN_10, Level::High);
    let bus = ParallelBus::new(data, cd, wr, rd).cpu_hz(125_000_000);

    let mut lcd = Display::new(bus, Delay, CONFIG);
    time_frame(&mut lcd, &mut Frame::new(CONFIG)).await;
    time_text(&mut lcd).await;
    marks::finish()
}
