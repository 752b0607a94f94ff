//! A battery thermometer. The MCU is in deep sleep between readings, and the display stays on.

#![no_std]
#![no_main]

use dotmatrix_lcd::st703x::{Config, Display, Screen, modules};
use dotmatrix_lcd::text::glyphs;
use esp_hal::i2c::master::{self, I2c};
use esp_hal::rtc_cntl::sleep::{LowPower, RtcSleepConfig};
use esp_hal::time::{Duration, Instant, Rate};
use esp_hal::{Blocking, delay::Delay, system};
use panic_halt as _;

esp_bootloader_esp_idf::esp_app_desc!();

const I2C_HZ: u32 = 100_000;
const CONFIG: Config = Config::new(modules::WO1602I, 3300).i2c_clock_hz(I2C_HZ);
const TMP102: u8 = 0x48;

/// The temperature in tenths of a degree.
fn measure(i2c: &mut I2c<'_, Blocking>) -> Option<i16> {
    let mut bytes = [0; 2];
    i2c.write_read(TMP102, &[0x00], &mut bytes).ok()?;
    Some((i32::from(i16::from_be_bytes(bytes)) * 10 / 256) as i16)
}

#[esp_hal::main]
fn main() -> ! {
    let mcu = esp_hal::init(Default::default());
    let clock = master::Config::default().with_frequency(Rate::from_hz(I2C_HZ));
    let i2c = I2c::new(mcu.I2C0, clock).unwrap();
    let mut i2c = i2c.with_sda(mcu.GPIO4).with_scl(mcu.GPIO5);

    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::BIG_DIGITS]);
    let Ok(()) = ui::thermometer(&mut screen, measure(&mut i2c));

    // A start blanks the glass for 242 ms, and `resume` leaves the picture as it is.
    let mut lcd = Display::new_i2c(i2c, Delay::new(), CONFIG);
    let woke = !system::wakeup_cause().is_empty();
    if woke {
        lcd.resume().and_then(|()| lcd.flush(&mut screen)).ok();
    }
    // After power-on or an error this starts the display, which the next run will trust.
    let now_ms = || Instant::now().duration_since_epoch().as_millis() as u32;
    while lcd.poll(&mut screen, now_ms()).is_err() {
        Delay::new().delay_millis(10);
    }

    let mut power = LowPower::new(mcu.LPWR);
    power.set_wakeup_deadline(Instant::now() + Duration::from_secs(30));
    power.sleep_deep(RtcSleepConfig::deep())
}
