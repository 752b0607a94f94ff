//! A settings menu that scrolls. It only draws, so it knows nothing of the bus.

use core::fmt;

use dotmatrix_lcd::st703x::{CursorStyle, Screen};

const NAMES: [&str; 4] = ["Lautstärke", "Größe", "Kontrast", "Verzögerung"];

#[derive(Default)]
pub struct Menu {
    pub values: [u8; NAMES.len()],
    pub selected: u8,
    pub editing: bool,
}

impl Menu {
    pub fn draw(&self, screen: &mut Screen<16, 3>) -> fmt::Result {
        let first = self.selected.saturating_sub(screen.rows() - 1);
        screen.clear();
        for (row, (name, value)) in
            (0..screen.rows()).zip(NAMES.iter().zip(self.values).skip(first.into()))
        {
            screen.print_at(1, row, name);
            screen.set_cursor(screen.columns() - 3, row);
            write!(screen, "{value:3}")?;
        }
        screen.print_at(0, self.selected - first, "→");
        screen.set_cursor(screen.columns() - 1, self.selected - first);
        screen.set_cursor_style(if self.editing {
            CursorStyle::Blinking
        } else {
            CursorStyle::Hidden
        });
        Ok(())
    }
}
