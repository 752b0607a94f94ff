//! Puts ratatui's cells into a screen's, blanks them and moves them.
//!
//! A `Terminal` sends only the cells that differ from its last frame. So nothing here may touch a
//! cell that a real terminal would leave alone, and no spelling may push its neighbours along.

use core::ops::Range;

use ratatui_core::buffer::{Cell, CellWidth};
use ratatui_core::style::Modifier;

use super::mosaic;
use super::style::Styles;
use crate::screen::Screen;
use crate::text::{Align, TextTarget};

/// The second cell of a wide character whose first says it all. It shows as a space.
const FILLER: char = '\u{3000}';
/// What the second cell of a wide character may hold: the marks are those of `ｶﾞ` and `ﾊﾟ`.
const SECOND_HALVES: [char; 3] = [FILLER, 'ﾞ', 'ﾟ'];

/// Draws `cell`, and gives the columns that ratatui has set aside for it: two if it is wide.
/// It moves the cursor.
pub(super) fn put<F: Styles, const COLS: usize, const ROWS: usize>(
    screen: &mut Screen<F, COLS, ROWS>,
    (x, y): (usize, usize),
    cell: &Cell,
) -> usize {
    // ratatui asserts that it is never asked for the width of an ASCII control.
    let width = match cell.symbol().len() {
        1 => 1,
        _ => usize::from(cell.cell_width()).max(1),
    };
    if x >= COLS || y >= ROWS {
        return width;
    }
    let end = COLS.min(x + width);
    // A terminal wipes all of a wide character when its first half is overwritten.
    let left_over = (end..)
        .take_while(|&x| is_second_half(screen, x, y))
        .count();
    blank(screen, y, end..end + left_over);
    // Hidden text is left out, so that it stays hidden where there are no attributes.
    let is_hidden = cell.modifier.contains(Modifier::HIDDEN);
    put_symbol(
        screen,
        x..end,
        y,
        if is_hidden { " " } else { cell.symbol() },
    );
    screen.attributes[y][x..end].fill(F::attribute(cell));
    width
}

/// Fills `columns` with `symbol`, which is what a reader sees as one character.
fn put_symbol<F: Styles, const COLS: usize, const ROWS: usize>(
    screen: &mut Screen<F, COLS, ROWS>,
    columns: Range<usize>,
    y: usize,
    symbol: &str,
) {
    let (x, width) = (columns.start, columns.len());
    let first = symbol.chars().next().unwrap_or(' ');
    let is_simple = width == 1 && symbol.len() == first.len_utf8();
    // A field joins accents to their letter, and gives a kana its two cells.
    let cells = (!is_simple).then(|| screen.measure(symbol));
    if cells.is_some_and(|cells| cells <= width) {
        let Ok(()) = screen.print_aligned(x as u8, y as u8, width as u8, Align::Left, symbol);
    }
    let filled = match cells {
        Some(0 | 1) => 1,
        Some(2) if width >= 2 && is_second_half(screen, x + 1, y) => 2,
        // The flush finds a glyph for it, or a stand-in of one cell.
        _ => {
            store(screen, x, y, mosaic::as_braille(first).unwrap_or(first));
            1
        }
    };
    columns
        .skip(filled)
        .for_each(|x| store(screen, x, y, FILLER));
}

fn is_second_half<F: Styles, const COLS: usize, const ROWS: usize>(
    screen: &Screen<F, COLS, ROWS>,
    x: usize,
    y: usize,
) -> bool {
    let cell = screen.cells.get(y).and_then(|row| row.get(x));
    cell.is_some_and(|cell| SECOND_HALVES.contains(&cell.to_char()))
}

fn store<F: Styles, const COLS: usize, const ROWS: usize>(
    screen: &mut Screen<F, COLS, ROWS>,
    x: usize,
    y: usize,
    c: char,
) {
    let Ok(()) = screen.print_cells(x as u8, y as u8, &[c]);
}

/// Blanks those of `columns` in row `y` that exist. It moves the cursor.
pub(super) fn blank<F: Styles, const COLS: usize, const ROWS: usize>(
    screen: &mut Screen<F, COLS, ROWS>,
    y: usize,
    columns: Range<usize>,
) {
    let columns = columns.start..columns.end.min(COLS);
    for x in columns.filter(|_| y < ROWS) {
        store(screen, x, y, ' ');
        screen.attributes[y][x] = F::PLAIN;
    }
}

/// Moves `rows` up by `count`, with blank ones from below. It moves the cursor.
pub(super) fn scroll_up<F: Styles, const COLS: usize, const ROWS: usize>(
    screen: &mut Screen<F, COLS, ROWS>,
    rows: Range<usize>,
    count: usize,
) {
    let rows = rows.start..rows.end.min(ROWS);
    for y in rows.clone() {
        let from = y.checked_add(count);
        copy_row(screen, from.filter(|from| rows.contains(from)), y);
    }
}

/// Moves `rows` down by `count`, with blank ones from above. It moves the cursor.
#[cfg(feature = "ratatui-scrolling-regions")]
pub(super) fn scroll_down<F: Styles, const COLS: usize, const ROWS: usize>(
    screen: &mut Screen<F, COLS, ROWS>,
    rows: Range<usize>,
    count: usize,
) {
    let rows = rows.start..rows.end.min(ROWS);
    for y in rows.clone().rev() {
        let from = y.checked_sub(count);
        copy_row(screen, from.filter(|from| rows.contains(from)), y);
    }
}

/// With no row to copy `from`, row `to` becomes blank.
fn copy_row<F: Styles, const COLS: usize, const ROWS: usize>(
    screen: &mut Screen<F, COLS, ROWS>,
    from: Option<usize>,
    to: usize,
) {
    match from {
        Some(from) => {
            screen.cells[to] = screen.cells[from];
            screen.attributes[to] = screen.attributes[from];
        }
        None => blank(screen, to, 0..COLS),
    }
}
