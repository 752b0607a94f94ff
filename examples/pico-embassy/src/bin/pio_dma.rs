//! A WG240128B on PIO and DMA. A bar sweeps over it, and other tasks run while each frame goes out.

#![no_std]
#![no_main]

use dotmatrix_lcd::t6963c::{Config, Font, FrameBuffer, Screen, asynch::Display, modules};
use dotmatrix_lcd::text::{Align, Number, TextTarget};
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{DMA_CH0, PIO0};
use embassy_rp::{bind_interrupts, dma, pio};
use embassy_time::{Delay, Instant, Timer};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use pico_embassy::PioBus;
use {defmt_rtt as _, panic_probe as _};

const CONFIG: Config = Config::new(modules::WG240128B, Font::W8);

bind_interrupts!(struct Irqs {
    PIO0_IRQ_0 => pio::InterruptHandler<PIO0>;
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let pico = embassy_rp::init(Default::default());
    let pio::Pio {
        mut common, sm0, ..
    } = pio::Pio::new(pico.PIO0, Irqs);
    let data = [
        common.make_pio_pin(pico.PIN_0),
        common.make_pio_pin(pico.PIN_1),
        common.make_pio_pin(pico.PIN_2),
        common.make_pio_pin(pico.PIN_3),
        common.make_pio_pin(pico.PIN_4),
        common.make_pio_pin(pico.PIN_5),
        common.make_pio_pin(pico.PIN_6),
        common.make_pio_pin(pico.PIN_7),
    ];
    let cd = common.make_pio_pin(pico.PIN_8);
    let wr = common.make_pio_pin(pico.PIN_9);
    let rd = common.make_pio_pin(pico.PIN_10);
    let dma = dma::Channel::new(pico.DMA_CH0, Irqs);
    let bus = PioBus::new(&mut common, sm0, dma, data, [cd, wr, rd]);

    let mut lcd = Display::new(bus, Delay, CONFIG).with_reset(Output::new(pico.PIN_12, Level::Low));
    let mut frame = FrameBuffer::<{ CONFIG.frame_bytes() }>::new(CONFIG);
    let mut screen = Screen::<30, 2>::new();
    screen.print("PIO and DMA");

    let mut shown = None;
    loop {
        let now_ms = Instant::now().as_millis() as u32;
        let percent = 10 * (now_ms / 250 % 11);
        // `poll_text` starts the display and keeps it right. The pixels go by `flush`, which hands
        // the DMA whole runs, and sends them all again after each refresh and after an error.
        if lcd.poll_text(&mut screen, now_ms).await.is_ok() && shown != Some(percent) {
            shown = Some(percent);
            let reading = Number::new(percent as i32).unit(" %");
            let Ok(()) = screen.print_aligned(25, 0, 5, Align::Right, reading);
            let bar = Rectangle::new(Point::new(0, 16), Size::new(240 * percent / 100, 112));
            let Ok(()) = frame.clear(BinaryColor::Off);
            let Ok(()) = frame.fill_solid(&bar, BinaryColor::On);
            lcd.flush(&mut frame).await.ok();
        }
        Timer::after_millis(2).await;
    }
}
