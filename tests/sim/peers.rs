//! The simulator against drivers from crates.io.

use crate::common::HEART;
use crate::common::eh02::Old;
use dotmatrix_lcd::sim::{CharacterGlass, St703x, ViolationKind};
use i2c_character_display::{CharacterDisplayST7032i, LcdDisplayType};

const TEXT: &str = "Temperature 21.5";

/// i2c-character-display's fixed settings give a V0 of 3.76 V from 3.3 V.
fn i2c_character_display_at(hz: u32) -> St703x {
    let glass = St703x::new(CharacterGlass::WO1602I, 3300);
    glass.set_oscillator_hz(380_000);
    let mut lcd =
        CharacterDisplayST7032i::new(glass.i2c(hz), LcdDisplayType::Lcd16x2, glass.delay());
    lcd.init().unwrap();
    lcd.print(TEXT).unwrap();
    glass
}

#[test]
fn i2c_character_display_shows_its_text_at_100_khz() {
    let glass = i2c_character_display_at(100_000);
    assert_eq!((&*glass.row(0), glass.violations()), (TEXT, vec![]));
}

#[test]
fn i2c_character_display_loses_every_second_letter_at_400_khz() {
    let glass = i2c_character_display_at(400_000);
    assert_eq!(glass.row(0), "Tmeaue2.        ");
    assert_eq!(
        glass
            .violations()
            .iter()
            .map(|violation| violation.kind())
            .collect::<Vec<_>>(),
        [ViolationKind::TooEarly; 8]
    );
}

#[test]
fn st7032i_writes_glyphs_in_the_wrong_table() {
    let glass = St703x::new(CharacterGlass::WO1602I, 3300);
    glass.advance_ns(40_000_000);
    let mut lcd = st7032i::ST7032i::new(Old(glass.i2c(100_000)), Old(glass.delay()), 2);
    lcd.init().unwrap();
    let cgram = glass.cgram();
    assert!(glass.registers().booster);

    // In table 1, the address of glyph 2 is a power instruction.
    lcd.create_char(2, HEART).unwrap();
    let registers = glass.registers();
    assert_eq!(
        (glass.cgram(), registers.table, registers.booster),
        (cgram, 1, false)
    );
    assert_eq!(glass.ddram()[..8], HEART);
}

#[test]
fn hd44780_drivers_text_reaches_ddram_over_four_pins() {
    let glass = St703x::new(CharacterGlass::DOGM162, 5000);
    glass.advance_ns(40_000_000);
    let ([d4, d5, d6, d7], mut delay) =
        (glass.port::<4>().into_pins().map(Old), Old(glass.delay()));
    let mut lcd = hd44780_driver::HD44780::new_4bit(
        Old(glass.rs()),
        Old(glass.e()),
        d4,
        d5,
        d6,
        d7,
        &mut delay,
    )
    .unwrap();
    lcd.write_str(TEXT, &mut delay).unwrap();
    assert_eq!(&glass.ddram()[..16], TEXT.as_bytes());
    // It knows nothing of the follower, so the glass has no voltage.
    assert!(glass.v0_mv() == 0 && glass.picture().is_blank());
}
