//! Eight single pins with RD tied high: with no clock stated, and then with `cpu_hz`.

#![no_std]
#![no_main]

use dotmatrix_lcd::t6963c::{WriteOnlyParallelBus, asynch::Display};
use embassy_rp::gpio::{Level, Output};
use embassy_time::Delay;
use pico_time_embassy::{CONFIG, Frame, data_pins, marks, time_frame, time_text};

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let pico = embassy_rp::init(Default::default());
    let data = data_pins!(pico, |pin| Output::new(pin, Level::Low));
    let cd = Output::new(pico.PIN_8, Level::Low);
    let wr = Output::new(pico.PIN_9, Level::High);
    let mut frame = Frame::new(CONFIG);

    let mut lcd = Display::new(WriteOnlyParallelBus::new(data, cd, wr), Delay, CONFIG);
    time_frame(&mut lcd, &mut frame).await;

    let mut lcd = Display::new(lcd.release().0.cpu_hz(125_000_000), Delay, CONFIG);
    time_frame(&mut lcd, &mut frame).await;
    time_text(&mut lcd).await;
    marks::finish()
}
