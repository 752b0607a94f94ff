//! The same keys give the same menu on a character module and on a graphic one.

use dotmatrix_lcd::sim::{CharacterGlass, GraphicGlass, St703x, T6963c};
use dotmatrix_lcd::{st703x, t6963c};
use ui::panel::Key::{self, Down, Enter, Up};
use ui::panel::{Panel, SETTINGS};

/// What a user sees.
struct View {
    rows: Vec<String>,
    cursor: Option<(u8, u8)>,
}

impl View {
    /// The row with the mark, with its gap closed, and brackets round the digit at the cursor.
    fn selection(&self) -> String {
        let row = self
            .rows
            .iter()
            .position(|row| row.starts_with('>'))
            .unwrap();
        let mut text = self.rows[row].clone();
        if let Some((column, cursor_row)) = self.cursor {
            assert_eq!(usize::from(cursor_row), row);
            text.insert(usize::from(column) + 1, ']');
            text.insert(usize::from(column), '[');
        }
        text.split_whitespace().collect::<Vec<_>>().join(" ")
    }
}

/// Gives a function that presses keys on a 16x2, with a redraw after each.
fn wo1602i() -> impl FnMut(&[Key]) -> View {
    let glass = St703x::new(CharacterGlass::WO1602I, 3300);
    let config = st703x::Config::new(st703x::modules::WO1602I, 3300);
    let mut lcd = st703x::Display::new_i2c(glass.i2c(100_000), glass.delay(), config);
    let (mut panel, mut screen) = (Panel::default(), st703x::Screen::<16, 2>::new());
    move |keys| {
        for &key in keys {
            panel.press(key);
            panel.draw(&mut screen, st703x::CursorStyle::Underline);
            nb::block!({
                glass.advance_ns(10_000_000);
                lcd.poll(&mut screen, (glass.now_ns() / 1_000_000) as u32)
            })
            .unwrap();
        }
        assert_eq!(glass.violations(), []);
        let (rows, cursor) = (glass.rows(), glass.cursor());
        View { rows, cursor }
    }
}

/// The same for a T6963C with 20x4 cells.
fn graphic_160x32() -> impl FnMut(&[Key]) -> View {
    let glass = T6963c::new(GraphicGlass::new(160, 32, 8192), 8);
    let config = t6963c::Config::new(t6963c::Module::new(160, 32, 8192), t6963c::Font::W8);
    let bus = t6963c::ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
    let mut lcd = t6963c::Display::new(bus, glass.delay(), config);
    let (mut panel, mut screen) = (Panel::default(), t6963c::Screen::<20, 4>::new());
    move |keys| {
        for &key in keys {
            panel.press(key);
            panel.draw(&mut screen, t6963c::CursorStyle::Underline);
            nb::block!({
                glass.advance_ns(2_000_000);
                lcd.poll_text(&mut screen, (glass.now_ns() / 1_000_000) as u32)
            })
            .unwrap();
        }
        assert_eq!(glass.violations(), []);
        let (rows, cursor) = (glass.rows(), glass.cursor());
        View { rows, cursor }
    }
}

/// After each group of keys, both families must show that selection.
#[track_caller]
fn check(steps: &[(&[Key], &str)]) {
    let (mut small, mut large) = (wo1602i(), graphic_160x32());
    for &(keys, expected) in steps {
        assert_eq!(small(keys).selection(), expected);
        assert_eq!(large(keys).selection(), expected);
    }
}

#[test]
fn two_rows_scroll_only_when_the_selection_would_leave_them() {
    let mut press = wo1602i();
    assert_eq!(
        press(&[Down]).rows,
        [" Voltage   0.0 V", ">Current  0.00 A"]
    );
    assert_eq!(
        press(&[Down]).rows,
        [" Current  0.00 A", ">Cut-off   0.0 V"]
    );
    assert_eq!(press(&[Up]).rows, [">Current  0.00 A", " Cut-off   0.0 V"]);
    assert_eq!(press(&[Up]).rows, [">Voltage   0.0 V", " Current  0.00 A"]);
}

#[test]
fn four_rows_scroll_to_the_fifth_setting() {
    let expected = [
        " Current      0.00 A",
        " Cut-off       0.0 V",
        " Ramp         0.00 s",
        ">Fan             0 %",
    ];
    assert_eq!(graphic_160x32()(&[Down; 4]).rows, expected);
}

#[test]
fn the_selection_stops_at_both_ends() {
    check(&[
        (&[Up], ">Voltage 0.0 V"),
        (&[Down; SETTINGS.len() + 1], ">Fan 0 %"),
        (&[Up], ">Ramp 0.00 s"),
    ]);
}

#[test]
fn the_cursor_stands_on_the_digit_that_the_keys_change_and_skips_the_point() {
    check(&[
        (&[Enter, Up], ">Voltage [1]0.0 V"),
        (&[Enter, Up, Up], ">Voltage 1[2].0 V"),
        (&[Enter, Down], ">Voltage 11.[9] V"),
        (&[Enter], ">Voltage 11.9 V"),
        (&[Down, Enter], ">Current [0].00 A"),
        (&[Enter, Up], ">Current 0.[1]0 A"),
        (&[Enter, Up], ">Current 0.1[1] A"),
        (&[Enter, Down, Down, Down, Enter], ">Fan [0]00 %"),
        (&[Enter, Up], ">Fan 0[1]0 %"),
        (&[Enter, Enter], ">Fan 10 %"),
        (&[Up; 4], ">Voltage 11.9 V"),
    ]);
}

#[test]
fn a_value_stays_within_its_limits() {
    check(&[
        (&[Enter, Down], ">Voltage [0]0.0 V"),
        (&[Up; 5], ">Voltage [3]0.0 V"),
        (&[Enter, Enter, Up], ">Voltage 30.[0] V"),
    ]);
}
