//! Code that draws on a `TextTarget` is the same for a character module and a graphic one.

use dotmatrix_lcd::sim::{self, CharacterGlass, GraphicGlass, St703x, T6963c};
use dotmatrix_lcd::text::glyphs;
use dotmatrix_lcd::{st703x, t6963c};

type Character = st703x::Display<st703x::I2cBus<sim::I2c>, sim::Delay>;
type Graphic =
    t6963c::Display<t6963c::WriteOnlyParallelBus<sim::Port, sim::Pin, sim::Pin>, sim::Delay>;

fn wo1602i() -> (St703x, Character) {
    let glass = St703x::new(CharacterGlass::WO1602I, 3300);
    let config = st703x::Config::new(st703x::modules::WO1602I, 3300);
    let mut lcd = Character::new_i2c(glass.i2c(100_000), glass.delay(), config);
    lcd.init().unwrap();
    (glass, lcd)
}

fn wg240128b() -> (T6963c, Graphic) {
    let glass = T6963c::new(GraphicGlass::WG240128B, 8);
    let config = t6963c::Config::new(t6963c::modules::WG240128B, t6963c::Font::W8);
    let bus = t6963c::WriteOnlyParallelBus::new(glass.port(), glass.cd(), glass.wr());
    let mut lcd = Graphic::new(bus, glass.delay(), config);
    lcd.init().unwrap();
    (glass, lcd)
}

#[test]
fn the_voltmeter_fills_a_character_module() {
    let (glass, mut lcd) = wo1602i();
    let mut screen = st703x::Screen::<16, 2>::new().glyphs(&[glyphs::BLOCKS]);
    let Ok(()) = ui::voltmeter(&mut screen, 1650, 3300);
    lcd.flush(&mut screen).unwrap();
    assert_eq!(glass.rows(), ["Input    1650 mV", "████████        "]);
}

#[test]
fn the_voltmeter_fills_a_graphic_module() {
    let (glass, mut lcd) = wg240128b();
    let mut screen = t6963c::Screen::<30, 16>::new().glyphs(&[glyphs::BLOCKS]);
    let Ok(()) = ui::voltmeter(&mut screen, 1650, 3300);
    lcd.flush_text(&mut screen).unwrap();
    assert_eq!(glass.row(0), "Input                  1650 mV");
    assert_eq!(glass.row(1), "███████████████               ");
}

#[test]
fn with_no_screen_a_lower_reading_leaves_nothing_of_the_last() {
    let ((character, mut small), (graphic, mut large)) = (wo1602i(), wg240128b());
    for millivolts in [3300, 0] {
        ui::voltmeter(&mut small, millivolts, 3300).unwrap();
        ui::voltmeter(&mut large, millivolts, 3300).unwrap();
    }
    for rows in [character.rows(), graphic.rows()] {
        assert!(rows.concat().split_whitespace().eq(["Input", "0", "mV"]));
    }
}

#[test]
fn the_thermometer_keeps_its_sign_between_minus_one_and_zero() {
    let ((character, mut small), (graphic, mut large)) = (wo1602i(), wg240128b());
    ui::thermometer(&mut small, Some(-4)).unwrap();
    ui::thermometer(&mut large, Some(-4)).unwrap();
    // With no glyph sets the digits have their usual size, and the T6963C's ROM has no degree sign.
    assert_eq!(character.rows().concat().trim(), "-0.4°C");
    assert_eq!(graphic.rows().concat().trim(), "-0.4degC");
}
