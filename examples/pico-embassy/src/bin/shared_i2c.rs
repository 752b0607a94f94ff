//! A WO1602I and a TMP102 thermometer that share one I2C bus.

#![no_std]
#![no_main]

use dotmatrix_lcd::st703x::{Config, Screen, asynch::Display, modules};
use dotmatrix_lcd::text::Number;
use embassy_embedded_hal::shared_bus::asynch::i2c::I2cDevice;
use embassy_futures::join::join;
use embassy_rp::{bind_interrupts, i2c, peripherals::I2C0};
use embassy_sync::{blocking_mutex::raw::NoopRawMutex, mutex::Mutex, signal::Signal};
use embassy_time::{Delay, Instant, Timer};
use embedded_hal_async::i2c::I2c;
use {defmt_rtt as _, panic_probe as _};

const I2C_HZ: u32 = 100_000;
const CONFIG: Config = Config::new(modules::WO1602I, 3300).i2c_clock_hz(I2C_HZ);
const TMP102: u8 = 0x48;

/// The latest temperature in tenths of a degree, or `None` if the thermometer does not answer.
type Reading = Signal<NoopRawMutex, Option<i32>>;

bind_interrupts!(struct Irqs {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

async fn measure(mut i2c: impl I2c, reading: &Reading) -> ! {
    loop {
        let mut bytes = [0; 2];
        let result = i2c.write_read(TMP102, &[0x00], &mut bytes).await;
        reading.signal(
            result
                .ok()
                .map(|()| i32::from(i16::from_be_bytes(bytes)) * 10 / 256),
        );
        Timer::after_millis(20).await;
    }
}

async fn show(i2c: impl I2c, reading: &Reading) -> ! {
    let mut lcd = Display::new_i2c(i2c, Delay, CONFIG);
    let mut screen = Screen::<16, 2>::new();
    loop {
        if let Some(tenths) = reading.try_take() {
            screen.clear();
            screen.print("Temperature\n");
            match tenths {
                Some(tenths) => screen.print_number(Number::new(tenths).decimals(1).unit(" °C")),
                None => screen.print("no sensor"),
            }
        }
        // This starts the display and keeps it right, and holds the bus for 2.5 ms at most.
        let now_ms = Instant::now().as_millis() as u32;
        lcd.poll(&mut screen, now_ms).await.ok();
        Timer::after_millis(10).await;
    }
}

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let pico = embassy_rp::init(Default::default());
    let mut config = i2c::Config::default();
    config.frequency = I2C_HZ;
    let bus = Mutex::<NoopRawMutex, _>::new(i2c::I2c::new_async(
        pico.I2C0, pico.PIN_5, pico.PIN_4, Irqs, config,
    ));
    let reading = Reading::new();
    join(
        measure(I2cDevice::new(&bus), &reading),
        show(I2cDevice::new(&bus), &reading),
    )
    .await;
}
