//! A WO1602I and a TMP102 thermometer that share one I2C bus.

#![no_std]
#![no_main]

use defmt::{unwrap, warn};
use dotmatrix_lcd::st703x::{Config, Screen, asynch::Display, modules};
use embassy_embedded_hal::shared_bus::asynch::i2c::I2cDevice;
use embassy_futures::join::join;
use embassy_rp::{bind_interrupts, i2c, peripherals::I2C0};
use embassy_sync::{blocking_mutex::raw::NoopRawMutex, mutex::Mutex, signal::Signal};
use embassy_time::{Delay, Timer};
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

async fn show(i2c: impl I2c<Error: defmt::Format>, reading: &Reading) -> ! {
    let mut lcd = Display::new_i2c(i2c, Delay, CONFIG);
    let mut screen = Screen::<16, 2>::new();
    // The thermometer goes on working through these 242 ms.
    unwrap!(lcd.init().await);
    loop {
        screen.clear();
        screen.print("Temperature\n");
        match reading.wait().await {
            Some(tenths) => {
                let sign = if tenths < 0 { "-" } else { "" };
                unwrap!(
                    write!(
                        screen,
                        "{sign}{}.{} °C",
                        tenths.abs() / 10,
                        tenths.abs() % 10
                    )
                    .ok()
                );
            }
            None => screen.print("no sensor"),
        }
        // After an error, the next flush puts the display right.
        if let Err(error) = lcd.flush(&mut screen).await {
            warn!("{}", error);
        }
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
