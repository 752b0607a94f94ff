//! A DOGM162 on four lines that turn round, so that the driver can follow the busy flag.

#![no_std]
#![no_main]

use dotmatrix_lcd::port::{FlexPins, PinMode};
use dotmatrix_lcd::st703x::{Config, Display, ParallelBus, Screen, modules};
use esp_hal::gpio::{Flex, Level::Low, Output, Pin};
use esp_hal::{clock, delay::Delay, time::Instant};
use panic_halt as _;

esp_bootloader_esp_idf::esp_app_desc!();

const CONFIG: Config = Config::new(modules::DOGM162, 3300);

#[esp_hal::main]
fn main() -> ! {
    let mcu = esp_hal::init(Default::default());
    let (d4, d5) = (Flex::new(mcu.GPIO4), Flex::new(mcu.GPIO5));
    let (d6, d7) = (Flex::new(mcu.GPIO6), Flex::new(mcu.GPIO7));
    let data = FlexPins::new([d4, d5, d6, d7], |pin, mode| {
        pin.set_input_enable(mode == PinMode::Input);
        pin.set_output_enable(mode == PinMode::Output);
        Ok(())
    });
    let control = [
        mcu.GPIO0.degrade(),
        mcu.GPIO1.degrade(),
        mcu.GPIO3.degrade(),
    ];
    let [rs, rw, e] = control.map(|pin| Output::new(pin, Low, Default::default()));
    let bus = ParallelBus::new(data, rs, rw, e).cpu_hz(clock::cpu_clock().as_hz());

    let mut lcd = Display::new(bus, Delay::new(), CONFIG);
    let mut screen = Screen::<16, 2>::new();
    screen.print("Hello, Küche");
    loop {
        let now_ms = Instant::now().duration_since_epoch().as_millis() as u32;
        lcd.poll(&mut screen, now_ms).ok();
        Delay::new().delay_millis(10);
    }
}
