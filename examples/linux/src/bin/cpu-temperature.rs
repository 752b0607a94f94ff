//! Keeps the CPU's temperature on a WO1602I, which may be unplugged and plugged in again.

use std::time::{Duration, Instant};
use std::{error::Error, fs, thread};

use dotmatrix_lcd::st703x::{Config, Display, Screen, modules};
use dotmatrix_lcd::text::{Align, Number, TextTarget};
use linux_embedded_hal::{Delay, I2cdev};

const DEVICE: &str = "/dev/i2c-1";
const CONFIG: Config = Config::new(modules::WO1602I, 3300);
/// In thousandths of a degree.
const SENSOR: &str = "/sys/class/thermal/thermal_zone0/temp";

fn main() -> Result<(), Box<dyn Error>> {
    let i2c = I2cdev::new(DEVICE).map_err(|error| format!("cannot open {DEVICE}: {error}"))?;
    let mut lcd = Display::new_i2c(i2c, Delay, CONFIG);
    let mut screen = Screen::<16, 2>::new();
    screen.print("CPU");
    let start = Instant::now();
    loop {
        let thousandths: f32 = fs::read_to_string(SENSOR)?.trim().parse()?;
        let reading = Number::from_f32(thousandths / 1000.0, 1).unit(" °C");
        let Ok(()) = screen.print_aligned(4, 0, 12, Align::Right, reading);
        for _ in 0..100 {
            // The cast makes the clock wrap after 49 days, which `poll` allows.
            let now_ms = start.elapsed().as_millis() as u32;
            lcd.poll(&mut screen, now_ms).ok();
            thread::sleep(Duration::from_millis(10));
        }
    }
}
