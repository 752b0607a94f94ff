//! A power supply's front panel: a menu that scrolls, and numbers that are edited in place, a digit
//! at a time. It takes a knob with a switch, or three keys.

use dotmatrix_lcd::screen::{Family, Screen};
use dotmatrix_lcd::text::{Align, Number, TextTarget};

/// One row of the menu. Its value has `DIGITS` digits, of which `decimals` follow the point.
pub struct Setting {
    pub name: &'static str,
    pub unit: &'static str,
    pub decimals: u8,
    pub max: i32,
}

const DIGITS: u8 = 3;
/// The digits, their point, a space, and a unit of one cell.
const VALUE_CELLS: u8 = DIGITS + 3;

#[rustfmt::skip]
pub const SETTINGS: [Setting; 5] = [
    Setting { name: "Voltage", unit: " V", decimals: 1, max: 300 },
    Setting { name: "Current", unit: " A", decimals: 2, max: 500 },
    Setting { name: "Cut-off", unit: " V", decimals: 1, max: 330 },
    Setting { name: "Ramp",    unit: " s", decimals: 2, max: 999 },
    Setting { name: "Fan",     unit: " %", decimals: 0, max: 100 },
];

#[derive(Clone, Copy)]
pub enum Key {
    Up,
    Down,
    /// Starts editing, goes on to the next digit, and ends after the last.
    Enter,
}

#[derive(Default)]
pub struct Panel {
    pub values: [i32; SETTINGS.len()],
    selected: usize,
    /// The setting on the top row.
    top: usize,
    /// The digit that is being edited, with 0 for the last.
    digit: Option<u8>,
}

impl Panel {
    pub fn press(&mut self, key: Key) {
        let index = self.selected.min(SETTINGS.len() - 1);
        let (value, max) = (&mut self.values[index], SETTINGS[index].max);
        let step = |digit: u8| 10_i32.pow(digit.into());
        match (key, self.digit) {
            (Key::Up, None) => self.selected = index.saturating_sub(1),
            (Key::Down, None) => self.selected = (index + 1).min(SETTINGS.len() - 1),
            (Key::Enter, None) => self.digit = Some(DIGITS - 1),
            (Key::Up, Some(digit)) => *value = (*value + step(digit)).min(max),
            (Key::Down, Some(digit)) => *value = (*value - step(digit)).max(0),
            (Key::Enter, Some(digit)) => self.digit = digit.checked_sub(1),
        }
    }

    /// Draws all of it again. `cursor` is the family's style for the digit that is being edited.
    pub fn draw<F: Family<CursorStyle: Default>, const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<F, COLS, ROWS>,
        cursor: F::CursorStyle,
    ) {
        // The menu moves only when the selection would leave the glass.
        let lowest_top = self.selected.saturating_sub(ROWS - 1);
        self.top = self.top.max(lowest_top).min(self.selected);
        let column = screen.columns().saturating_sub(VALUE_CELLS);
        let mut edited_cell = None;

        screen.clear();
        let shown = SETTINGS.iter().zip(self.values).enumerate().skip(self.top);
        for (row, (index, (setting, value))) in (0..screen.rows()).zip(shown) {
            let decimals = setting.decimals;
            let mut number = Number::new(value).decimals(decimals).unit(setting.unit);
            let is_selected = index == self.selected;
            if let Some(digit) = self.digit.filter(|_| is_selected) {
                // Leading zeros give the cursor a digit to stand on.
                number = number.digits(DIGITS - decimals);
                let is_before_point = (1..=digit).contains(&decimals);
                edited_cell = Some((column + DIGITS - digit - u8::from(is_before_point), row));
            }
            screen.print_at(0, row, if is_selected { ">" } else { " " });
            screen.print(setting.name);
            let Ok(()) = screen.print_aligned(column, row, VALUE_CELLS, Align::Right, number);
        }

        screen.set_cursor_style(edited_cell.map(|_| cursor).unwrap_or_default());
        if let Some((column, row)) = edited_cell {
            screen.set_cursor(column, row);
        }
    }
}
