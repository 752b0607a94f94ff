//! The thermostat with i2c-character-display.

#![no_std]
#![no_main]

use footprint::{FLAME, Stub, reading, title};
use i2c_character_display::{CharacterDisplayError, CharacterDisplayST7032i, LcdDisplayType};

type Failure = CharacterDisplayError<Stub>;

footprint::firmware!(CharacterDisplayST7032i<Stub, Stub>, || -> Result<(), Failure> {
    let mut lcd = CharacterDisplayST7032i::new(Stub, LcdDisplayType::Lcd16x2, Stub);
    lcd.init()?;
    lcd.set_contrast(40)?;
    lcd.create_char(0, FLAME)?;
    lcd.blink_cursor(true)?;
    loop {
        lcd.set_cursor(0, 0)?;
        lcd.print(title())?;
        lcd.set_cursor(0, 1)?;
        lcd.print(reading())?;
    }
});
