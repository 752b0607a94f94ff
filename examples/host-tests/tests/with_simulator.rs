//! The simulator checks what the user sees, and the datasheet's timing.

use dotmatrix_lcd::sim::{CharacterGlass, Fault, St703x};
use thermostat::Panel;

#[test]
fn it_shows_the_temperature_and_the_heating() {
    let glass = St703x::new(CharacterGlass::WO1602I, 3000);
    let mut panel = Panel::start(glass.i2c(100_000), glass.delay()).unwrap();
    panel.show(-4, 25).unwrap();
    println!("{}", glass.picture());
    assert_eq!(glass.rows(), ["-4 °C           ", "████            "]);
    assert_eq!(glass.violations(), []);
}

#[test]
fn the_next_update_mends_a_failed_one() {
    let glass = St703x::new(CharacterGlass::WO1602I, 3000);
    let mut panel = Panel::start(glass.i2c(100_000), glass.delay()).unwrap();
    glass.fail_after(4, Fault::AfterEffect);
    assert!(panel.show(21, 0).is_err());
    panel.show(22, 0).unwrap();
    assert_eq!(glass.row(0), "22 °C           ");
}
