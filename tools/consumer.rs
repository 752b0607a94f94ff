//! A program that knows the crate only as its users do.

use dotmatrix_lcd::sim::{CharacterGlass, St703x};
use dotmatrix_lcd::st703x::{Config, Display, modules};

const CONFIG: Config = Config::new(modules::WO1602I, 3300);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let glass = St703x::new(CharacterGlass::WO1602I, 3300);
    let mut lcd = Display::new_i2c(glass.i2c(400_000), glass.delay(), CONFIG);
    lcd.init()?;
    lcd.print_at(0, 0, "Küche 21.5 °C")?;
    assert_eq!(glass.row(0), "Küche 21.5 °C   ");
    println!("{glass}");
    Ok(())
}
