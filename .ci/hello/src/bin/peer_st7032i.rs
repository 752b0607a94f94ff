#![no_std]
#![no_main]

use core::fmt::Write;

use hello::{Stub, hello, rust};
use st7032i::ST7032i;

hello::firmware!(ST7032i<Stub, Stub>, || {
    let mut lcd = ST7032i::new(Stub, Stub, 2);
    lcd.init().ok()?;
    lcd.write_str(hello()).ok()?;
    lcd.move_cursor(1, 0).ok()?;
    lcd.write_str(rust()).ok()
});
