#![no_std]
#![no_main]

use core::pin::pin;
use core::task::{Context, Waker};

use dotmatrix_lcd::st703x::{I2cBus, asynch::Display};
use hello::{CHARACTER, Stub, hello, rust};

hello::firmware!(Display<I2cBus<Stub>, Stub>, || {
    let mut task = pin!(async {
        let mut lcd = Display::new_i2c(Stub, Stub, CHARACTER);
        lcd.init().await?;
        lcd.print(hello()).await?;
        lcd.set_cursor(0, 1).await?;
        lcd.print(rust()).await
    });
    while task
        .as_mut()
        .poll(&mut Context::from_waker(Waker::noop()))
        .is_pending()
    {}
});
