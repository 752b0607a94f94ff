//! The PIO and DMA bus of `examples/pico-embassy`: its speed, its cancellation and its timeout.

#![no_std]
#![no_main]

use dotmatrix_lcd::Error;
use dotmatrix_lcd::t6963c::{Bitmap, asynch::Display};
use embassy_futures::join::join;
use embassy_rp::peripherals::{DMA_CH0, PIO0};
use embassy_rp::{bind_interrupts, dma, pio};
use embassy_time::{Delay, Duration, Timer, with_timeout};
use embedded_graphics::prelude::Point;
use pico_embassy::PioBus;
use pico_time_embassy::{CONFIG, Frame, data_pins, marks, scenes, time_frame, timed};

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
    let data = data_pins!(pico, |pin| common.make_pio_pin(pin));
    let control = [
        common.make_pio_pin(pico.PIN_8),
        common.make_pio_pin(pico.PIN_9),
        common.make_pio_pin(pico.PIN_10),
    ];
    let dma = dma::Channel::new(pico.DMA_CH0, Irqs);
    let mut lcd = Display::new(
        PioBus::new(&mut common, sm0, dma, data, control),
        Delay,
        CONFIG,
    );
    let mut frame = Frame::new(CONFIG);
    time_frame(&mut lcd, &mut frame).await;

    // Runs that are dropped at different points of a byte. Any stray byte shows as text or a violation.
    let noise = Bitmap::new(scenes::noise(), 240);
    frame.blit(&noise.inverted(), Point::zero());
    for us in 3000..3004 {
        let dropped = with_timeout(Duration::from_micros(us), lcd.flush(&mut frame)).await;
        assert!(dropped.is_err());
    }
    frame.blit(&noise, Point::zero());
    timed(lcd.flush(&mut frame)).await;

    // The chip sticks in the middle of a run.
    frame.blit(&noise.inverted(), Point::zero());
    let stick = async {
        Timer::after_millis(3).await;
        marks::stick_chip();
    };
    assert!(join(lcd.flush(&mut frame), stick).await.0 == Err(Error::Timeout));
    marks::repair_chip();
    frame.blit(&noise, Point::zero());
    timed(lcd.flush(&mut frame)).await;

    // Reads of data, too.
    let mut read = Frame::new(CONFIG);
    assert!(lcd.read_frame(&mut read).await.is_ok() && read.as_bytes() == frame.as_bytes());
    marks::finish()
}
