//! The thermostat in Unicode, with the async driver.

#![no_std]
#![no_main]

use core::pin::pin;
use core::task::{Context, Waker};

use dotmatrix_lcd::st703x::{CursorStyle, I2cBus, asynch::Display};
use footprint::{CHARACTER, FLAME, Failure, Stub, reading, title};

async fn thermostat() -> Result<(), Failure> {
    let mut lcd = Display::new_i2c(Stub, Stub, CHARACTER);
    lcd.init().await?;
    lcd.set_contrast(40).await?;
    lcd.define_glyph(0, &FLAME).await?;
    lcd.set_cursor_style(CursorStyle::Blinking).await?;
    loop {
        lcd.set_cursor(0, 0).await?;
        lcd.print(title()).await?;
        lcd.set_cursor(0, 1).await?;
        lcd.print(reading()).await?;
    }
}

footprint::firmware!(Display<I2cBus<Stub>, Stub>, || {
    let mut task = pin!(thermostat());
    let mut context = Context::from_waker(Waker::noop());
    while task.as_mut().poll(&mut context).is_pending() {}
});
