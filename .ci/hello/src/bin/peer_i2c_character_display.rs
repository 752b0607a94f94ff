#![no_std]
#![no_main]

use hello::{Stub, hello, rust};
use i2c_character_display::{CharacterDisplayST7032i, LcdDisplayType};

hello::firmware!(CharacterDisplayST7032i<Stub, Stub>, || {
    let mut lcd = CharacterDisplayST7032i::new(Stub, LcdDisplayType::Lcd16x2, Stub);
    lcd.init()?;
    lcd.print(hello())?;
    lcd.set_cursor(0, 1)?;
    lcd.print(rust()).map(drop)
});
