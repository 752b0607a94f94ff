//! The cursor, clearing and scrolling.

use dotmatrix_lcd::st703x::{CursorStyle, Screen};
use dotmatrix_lcd::text::Overflow;
use fastrand::Rng;
use ratatui_core::backend::{Backend, ClearType, TestBackend};
use ratatui_core::buffer::Cell;
use ratatui_core::layout::Size;
use ratatui_core::style::{Modifier, Style};
use ratatui_core::terminal::{Frame, Terminal, TerminalOptions, Viewport};

use crate::rigs::{Character, Graphic, rows};

fn editor(cursor: Option<(u16, u16)>) -> impl Fn(&mut Frame<'_>) {
    move |frame| {
        frame.render_widget("Name:", frame.area());
        cursor.inspect(|&position| frame.set_cursor_position(position));
    }
}

#[test]
fn the_cursor_shows_where_a_frame_puts_it_and_only_then() {
    let (mut module, mut panel) = (Character::new(&[]), Graphic::new(&[]));
    for (cursor, shown) in [
        (None, None),
        (Some((6, 1)), Some((6, 1))),
        (Some((40, 0)), None),
        (Some((0, 0)), Some((0, 0))),
        (Some((259, 256)), None),
        (Some((15, 1)), Some((15, 1))),
        (None, None),
    ] {
        module.show(&editor(cursor));
        panel.show(&editor(cursor));
        assert_eq!([module.glass.cursor(), panel.glass.cursor()], [shown; 2]);
    }
}

#[test]
fn a_cursor_keeps_the_style_that_the_user_gave_it() {
    let mut module = Character::new(&[]);
    let screen = module.terminal.backend_mut();
    screen.set_cursor_style(CursorStyle::Blinking);
    for x in [6, 7] {
        module.show(&editor(Some((x, 0))));
        let registers = module.glass.registers();
        assert!(registers.blink && !registers.cursor_on);
    }
}

#[test]
fn a_cursor_past_the_edge_does_not_scroll_a_screen_that_was_a_console() {
    let mut module = Character::new(&[]);
    module.terminal.backend_mut().set_overflow(Overflow::Scroll);
    for cursor in [Some((0, 2)), None, Some((0, 2))] {
        module.show(&editor(cursor));
        assert_eq!(module.glass.row(0).trim_end(), "Name:");
    }
}

#[test]
fn a_terminals_clear_wipes_other_text_and_the_next_frame_is_whole() {
    let mut module = Character::new(&[]);
    module.show(&editor(None));
    module.terminal.backend_mut().print_at(2, 0, "Other text");
    module.terminal.clear().unwrap();
    module.show(&editor(None));
    assert_eq!(module.glass.row(0).trim_end(), "Name:");
}

#[test]
fn lines_inserted_before_an_inline_viewport_scroll_above_it() {
    let mut module = Character::new(&[]);
    let viewport = Viewport::Inline(1);
    module.terminal = Terminal::with_options(Screen::new(), TerminalOptions { viewport }).unwrap();
    assert_eq!(module.terminal.size(), Ok(Size::new(16, 2)));
    for line in ["first", "second"] {
        let Ok(()) = (module.terminal)
            .insert_before(1, |buffer| buffer.set_string(0, 0, line, Style::new()));
        module.show(&editor(None));
        let rows = module.glass.rows();
        assert_eq!([rows[0].trim_end(), rows[1].trim_end()], [line, "Name:"]);
    }
}

/// Makes the call that `seed` chooses.
fn random_call(backend: &mut impl Backend, seed: u64) {
    use ClearType::{AfterCursor, All, BeforeCursor, CurrentLine, UntilNewLine};

    let mut rng = Rng::with_seed(seed);
    let position = (rng.u16(..40), rng.u16(..16));
    let (region, count) = (position.1..rng.u16(position.1..=16), rng.u16(..6));
    backend.set_cursor_position(position).unwrap();
    match rng.u8(..8) {
        0 => {
            let regions = [All, AfterCursor, BeforeCursor, CurrentLine, UntilNewLine];
            backend.clear_region(rng.choice(regions).unwrap())
        }
        1 => backend.append_lines(count),
        2 => backend.scroll_region_up(region, count),
        3 => backend.scroll_region_down(region, count),
        _ => {
            let mut cell = Cell::from(rng.alphanumeric());
            cell.modifier.set(Modifier::REVERSED, rng.bool());
            backend.draw((0..120).map(|_| (rng.u16(..40), rng.u16(..16), &cell)))
        }
    }
    .unwrap();
}

#[test]
fn random_calls_leave_the_glass_as_they_leave_ratatuis_own_test_backend() {
    let (mut panel, mut model) = (Graphic::new(&[]), TestBackend::new(40, 16));
    for seed in 0..250 {
        random_call(panel.terminal.backend_mut(), seed);
        random_call(&mut model, seed);
        panel.send();
        assert_eq!(panel.glass.rows(), rows(model.buffer()), "call {seed}");
        for position in model.buffer().area.positions() {
            let is_reversed = !model.buffer()[position].modifier.is_empty();
            assert_eq!(panel.attribute(position.x, position.y) == 0x05, is_reversed);
        }
        // ratatui's model moves the cursor one column right as it appends lines. No terminal does.
        let row = panel.terminal.get_cursor_position().unwrap().y;
        assert_eq!(row, model.get_cursor_position().unwrap().y, "call {seed}");
    }
}

#[test]
fn drawing_and_clearing_leave_the_cursor_where_it_is() {
    let mut screen = Screen::<16, 2>::new();
    let Ok(()) = screen.set_cursor_position((3, 1));
    let Ok(()) = screen.draw([(9, 0, &Cell::new("x"))].into_iter());
    let Ok(()) = Backend::clear(&mut screen);
    assert_eq!(screen.cursor(), Some((3, 1)));
}
