//! The driver notes, for the whole program, whether any display mode is in use. So each way to
//! choose one is tried as the first, in a process of its own.

mod common;

use std::env;
use std::process::Command;

use common::character::{DOGM163, OnPins};
use dotmatrix_lcd::st703x::{AutoShift, CursorStyle, Direction, DoubleHeight, Screen, icons};
use dotmatrix_lcd::text::Overflow;

const NAME: &str = "each_mode_works_and_is_restored_as_the_first_in_a_program";

const MODES: [fn(&mut OnPins<8>); 11] = [
    |_| (),
    |lcd| lcd.set_cursor_style(CursorStyle::Underline).unwrap(),
    |lcd| lcd.display_off().unwrap(),
    |lcd| lcd.sleep().unwrap(),
    |lcd| lcd.set_text_direction(Direction::Left).unwrap(),
    |lcd| lcd.set_auto_shift(AutoShift::On).unwrap(),
    |lcd| lcd.shift_display(Direction::Left).unwrap(),
    |lcd| lcd.set_double_height(DoubleHeight::Top).unwrap(),
    |lcd| lcd.show_icon(icons::LOCK).unwrap(),
    |lcd| {
        lcd.set_overflow(Overflow::Wrap).unwrap();
        lcd.print_at(15, 0, "ab").unwrap();
    },
    |lcd| {
        let mut screen = Screen::<16, 3>::new();
        screen.set_cursor_style(CursorStyle::Blinking);
        lcd.flush(&mut screen).unwrap();
    },
];

#[test]
fn each_mode_works_and_is_restored_as_the_first_in_a_program() {
    let Ok(index) = env::var("FIRST_MODE").map(|index| index.parse::<usize>().unwrap()) else {
        for index in 0..MODES.len() {
            let mut child = Command::new(env::current_exe().unwrap());
            let output = child
                .args(["--exact", NAME])
                .env("FIRST_MODE", index.to_string())
                .output()
                .unwrap();
            let report = String::from_utf8_lossy(&output.stdout);
            assert!(report.contains("1 passed"), "mode {index}: {report}");
        }
        return;
    };
    let (mut lcd, glass) = DOGM163.on_pins();
    let state = || {
        let mut registers = glass.registers();
        // The counter is free to be anywhere while the cursor is hidden.
        registers.address = 0;
        (registers, glass.icons(), glass.cursor(), glass.row(1))
    };
    let before = state();
    MODES[index](&mut lcd);
    let chosen = state();
    assert_eq!(chosen == before, index == 0);
    lcd.restore().unwrap();
    assert_eq!(state(), chosen);
}
