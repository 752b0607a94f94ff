//! A DOGM162 on four lines that turn round, so that the driver can follow the busy flag.

#![no_std]
#![no_main]

use dotmatrix_lcd::port::{MapError, PinMode, two_way};
use dotmatrix_lcd::st703x::{Config, Display, ParallelBus, Screen, modules};
use dotmatrix_lcd::text::{Align, Number, TextTarget};
use panic_halt as _;
use stm32f1xx_hal::{pac, prelude::*};

const CONFIG: Config = Config::new(modules::DOGM162, 3300);

#[cortex_m_rt::entry]
fn main() -> ! {
    let mcu = pac::Peripherals::take().unwrap();
    let mut rcc = mcu.RCC.constrain();
    let (mut a, b) = (mcu.GPIOA.split(&mut rcc), mcu.GPIOB.split(&mut rcc));

    let mut crh = b.crh;
    let (d4, d5) = (b.pb12.into_dynamic(&mut crh), b.pb13.into_dynamic(&mut crh));
    let (d6, d7) = (b.pb14.into_dynamic(&mut crh), b.pb15.into_dynamic(&mut crh));
    let data = two_way!((d4, d5, d6, d7), move |pin, mode| {
        match mode {
            PinMode::Input => pin.make_floating_input(&mut crh),
            PinMode::Output => pin.make_push_pull_output(&mut crh),
        }
        Ok(())
    });
    // Dynamic pins have an error, and the bus needs the same one on these.
    let rs = MapError::infallible(a.pa8.into_push_pull_output(&mut a.crh));
    let rw = MapError::infallible(a.pa9.into_push_pull_output(&mut a.crh));
    let e = MapError::infallible(a.pa10.into_push_pull_output(&mut a.crh));
    let bus = ParallelBus::new(data, rs, rw, e).cpu_hz(rcc.clocks.sysclk().raw());

    let mut lcd = Display::new(bus, mcu.TIM2.delay_us(&mut rcc), CONFIG);
    let mut pause = mcu.TIM3.delay_us(&mut rcc);
    let mut screen = Screen::<16, 2>::new();
    screen.print("Küche");
    // A count of the pauses runs a little slow, which only makes the display's waits longer.
    let mut now_ms = 0_u32;
    loop {
        let seconds = Number::new((now_ms / 1000) as i32).unit(" s");
        let Ok(()) = screen.print_aligned(0, 1, 16, Align::Left, seconds);
        lcd.poll(&mut screen, now_ms).ok();
        pause.delay_ms(10_u32);
        now_ms = now_ms.wrapping_add(10);
    }
}
