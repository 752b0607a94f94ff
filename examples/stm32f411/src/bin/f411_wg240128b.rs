//! The same voltmeter on a WG240128B, with status checks.
//!
//! **The module drives the data lines to 5 V**, so they must be on pins that tolerate it.

#![no_std]
#![no_main]

use dotmatrix_lcd::port::{MapError, PinMode, two_way};
use dotmatrix_lcd::t6963c::{Config, Display, Font, ParallelBus, Screen, modules};
use dotmatrix_lcd::text::glyphs;
use panic_halt as _;
use stm32f4xx_hal::adc::{Adc, config::SampleTime};
use stm32f4xx_hal::{gpio::PinState::High, pac, prelude::*, rcc};

const CONFIG: Config = Config::new(modules::WG240128B, Font::W8);

#[cortex_m_rt::entry]
fn main() -> ! {
    let mcu = pac::Peripherals::take().unwrap();
    let mut rcc = mcu.RCC.freeze(rcc::Config::hsi().sysclk(84.MHz()));
    let (a, b) = (mcu.GPIOA.split(&mut rcc), mcu.GPIOB.split(&mut rcc));
    let mut adc = Adc::new(mcu.ADC1, true, Default::default(), &mut rcc);
    let input = a.pa1.into_analog();
    let mut pause = mcu.TIM2.delay_us(&mut rcc);

    let (d0, d1) = (b.pb6.into_dynamic(), b.pb7.into_dynamic());
    let (d2, d3) = (b.pb8.into_dynamic(), b.pb9.into_dynamic());
    let (d4, d5) = (b.pb12.into_dynamic(), b.pb13.into_dynamic());
    let (d6, d7) = (b.pb14.into_dynamic(), b.pb15.into_dynamic());
    let data = two_way!((d0, d1, d2, d3, d4, d5, d6, d7), |pin, mode| {
        match mode {
            PinMode::Input => pin.make_floating_input(),
            PinMode::Output => pin.make_push_pull_output(),
        }
        Ok(())
    });
    // Dynamic pins have an error, and the bus needs the same one on these.
    let cd = MapError::infallible(a.pa8.into_push_pull_output());
    let wr = MapError::infallible(a.pa9.into_push_pull_output_in_state(High));
    let rd = MapError::infallible(a.pa10.into_push_pull_output_in_state(High));
    let bus = ParallelBus::new(data, cd, wr, rd).cpu_hz(rcc.clocks.sysclk().raw());

    let delay = mcu.TIM5.delay_us(&mut rcc);
    let mut lcd = Display::new(bus, delay, CONFIG).with_reset(b.pb10.into_push_pull_output());
    let mut screen = Screen::<30, 16>::new().glyphs(&[glyphs::BLOCKS]);
    // A count of the pauses runs a little slow, which only makes the display's waits longer.
    let mut now_ms = 0_u32;
    loop {
        if now_ms % 100 < 2 {
            let sample = adc.convert(&input, SampleTime::Cycles_480);
            let Ok(()) = ui::voltmeter(&mut screen, adc.sample_to_millivolts(sample), 3300);
        }
        lcd.poll_text(&mut screen, now_ms).ok();
        pause.delay_ms(2_u32);
        now_ms = now_ms.wrapping_add(2);
    }
}
