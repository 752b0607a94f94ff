//! A voltmeter on a WO1602I, on I2C.

#![no_std]
#![no_main]

use dotmatrix_lcd::st703x::{Config, Display, Screen, modules};
use dotmatrix_lcd::text::glyphs;
use panic_halt as _;
use stm32f4xx_hal::adc::{Adc, config::SampleTime};
use stm32f4xx_hal::{pac, prelude::*, rcc};

const I2C_HZ: u32 = 100_000;
const CONFIG: Config = Config::new(modules::WO1602I, 3300).i2c_clock_hz(I2C_HZ);

#[cortex_m_rt::entry]
fn main() -> ! {
    let mcu = pac::Peripherals::take().unwrap();
    let mut rcc = mcu.RCC.freeze(rcc::Config::hsi().sysclk(84.MHz()));
    let (a, b) = (mcu.GPIOA.split(&mut rcc), mcu.GPIOB.split(&mut rcc));
    let mut adc = Adc::new(mcu.ADC1, true, Default::default(), &mut rcc);
    let input = a.pa1.into_analog();
    let mut pause = mcu.TIM2.delay_us(&mut rcc);

    let i2c = mcu.I2C1.i2c((b.pb6, b.pb7), I2C_HZ.Hz(), &mut rcc);
    let mut lcd = Display::new_i2c(i2c, mcu.TIM5.delay_us(&mut rcc), CONFIG);
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::BLOCKS]);
    // A count of the pauses runs a little slow, which only makes the display's waits longer.
    let mut now_ms = 0_u32;
    loop {
        if now_ms % 100 < 10 {
            let sample = adc.convert(&input, SampleTime::Cycles_480);
            let Ok(()) = ui::voltmeter(&mut screen, adc.sample_to_millivolts(sample), 3300);
        }
        lcd.poll(&mut screen, now_ms).ok();
        pause.delay_ms(10_u32);
        now_ms = now_ms.wrapping_add(10);
    }
}
