//! One of ratatui's cells takes one cell of the glass, whatever it holds.

use dotmatrix_lcd::text::{GlyphSet, glyphs};
use fastrand::Rng;
use ratatui_core::backend::Backend;
use ratatui_core::buffer::Cell;
use ratatui_core::style::Style;
use ratatui_core::terminal::Frame;
use ratatui_core::text::{Line, Span};

use crate::rigs::{Character, Graphic};

fn text(text: &str) -> impl Fn(&mut Frame<'_>) {
    move |frame| frame.render_widget(text, frame.area())
}

#[test]
fn a_spelling_of_several_letters_moves_nothing() {
    let (mut module, mut panel) = (Character::new(&[]), Graphic::new(&[]));
    module.show(&text("ß|€|…|¾|³|Ж|😀|"));
    panel.show(&text("ß|€|…|¾|³|Ж|😀|"));
    for row in [module.glass.row(0), panel.glass.row(0)] {
        let bars = (0..).zip(row.chars()).filter(|&(_, c)| c == '|');
        let columns: Vec<u8> = bars.map(|(column, _)| column).collect();
        assert_eq!(columns, [1, 3, 5, 7, 9, 11, 14], "{row}");
    }
}

/// Each symbol has a digit before it, room to be wide, and a bar. They go four to a row.
fn fenced(symbols: &[char]) -> impl Fn(&mut Frame<'_>) {
    move |frame| {
        for (place, &symbol) in (0..).zip(symbols) {
            for (x, c) in [(0, '1'), (1, symbol), (3, '|')] {
                frame.buffer_mut()[(place % 4 * 4 + x, place / 4)].set_char(c);
            }
        }
    }
}

#[test]
fn no_character_moves_its_neighbours_with_or_without_glyphs() {
    const SETS: &[GlyphSet] = &[glyphs::LATIN, glyphs::CYRILLIC, glyphs::SYMBOLS];
    let check = |rows: Vec<String>, symbols: &[char]| {
        let cells: Vec<char> = rows.iter().flat_map(|row| row.chars().take(16)).collect();
        for (cells, symbol) in cells.chunks(4).zip(symbols) {
            assert_eq!([cells[0], cells[3]], ['1', '|'], "{symbol}");
        }
    };
    let blocks = ['\u{A0}'..='ԯ', '\u{2000}'..='➿', '、'..='ヿ', '！'..='￮'];
    let symbols: Vec<char> = blocks.into_iter().flatten().collect();
    for sets in [&[], SETS] {
        let (mut module, mut panel) = (Character::new(sets), Graphic::new(sets));
        for symbols in symbols.chunks(8) {
            module.show(&fenced(symbols));
            check(module.glass.rows(), symbols);
        }
        for symbols in symbols.chunks(64) {
            panel.show(&fenced(symbols));
            check(panel.glass.rows(), symbols);
        }
    }
}

#[test]
fn an_accent_joins_its_letter_and_a_glyph_is_loaded_for_it() {
    let mut module = Character::new(&[glyphs::LATIN]);
    module.show(&text("e\u{301}z\u{307}ß|"));
    assert_eq!(module.glass.row(0).trim_end(), "éżß|");
}

#[test]
fn a_wide_character_has_both_its_cells_and_takes_both_when_it_goes() {
    let mut module = Character::new(&[]);
    for (meant, shown) in [
        ("abcdefgh|", "abcdefgh|"),
        ("ガスＡパ|", "ｶﾞｽ A ﾊﾟ|"),
        ("x     y |", "x     y |"),
        (" ガ", " ｶﾞ"),
        ("ﾊﾟ", "ﾊﾟ"),
        ("x", "x"),
    ] {
        module.show(&text(meant));
        assert_eq!(module.glass.row(0).trim_end(), shown);
    }
}

#[test]
fn the_blank_that_a_wide_character_covers_does_not_wipe_its_mark() {
    let mut module = Character::new(&[]);
    let cells = ["ガ", " ", "|"].map(Cell::new);
    let row = (0..).zip(&cells).map(|(x, cell)| (x, 0, cell));
    let Ok(()) = module.terminal.backend_mut().draw(row);
    module.send();
    assert_eq!(module.glass.row(0).trim_end(), "ｶﾞ|");
}

#[test]
fn no_symbol_and_no_position_disturbs_another_cell() {
    let mut module = Character::new(&[]);
    for symbol in [
        "", "\n", "\r\n", "\t", "\0", "\x1b", "\x1b[2J", "\u{301}", "\u{200B}",
    ] {
        module.terminal.clear().unwrap();
        module.show(&text("a-b"));
        let (odd, wide) = (Cell::new(symbol), Cell::new("ガ"));
        let far = [(16, 0), (256, 0), (0, 2), (0, 256), (u16::MAX, u16::MAX)];
        let cells = far.map(|(x, y)| (x, y, &wide)).into_iter();
        let cells = cells.chain([(15, 0, &wide), (4, 0, &odd)]);
        let Ok(()) = module.terminal.backend_mut().draw(cells);
        module.send();
        let [first, second] = &module.glass.rows()[..] else {
            panic!()
        };
        assert!(
            first.starts_with("a-b ") && second.trim().is_empty(),
            "{symbol:?}"
        );
        // Half of ガ would read as カ.
        assert!(!first.contains('ｶ'), "{first}");
    }
}

#[test]
fn a_frame_gives_the_same_dots_whatever_frame_came_before() {
    const SYMBOLS: [&str; 10] = [
        "a",
        "b",
        " ",
        "ガ",
        "パ",
        "ス",
        "Ａ",
        "😀",
        "❤\u{FE0F}",
        "e\u{301}",
    ];
    const STYLES: [Style; 3] = [
        Style::new(),
        Style::new().reversed(),
        Style::new().on_blue(),
    ];
    let mut rng = Rng::with_seed(21);
    let (mut module, mut cleared_module) = (Character::new(&[]), Character::new(&[]));
    let (mut panel, mut cleared_panel) = (Graphic::new(&[]), Graphic::new(&[]));
    for _ in 0..150 {
        let span = |_| Span::styled(rng.choice(SYMBOLS).unwrap(), rng.choice(STYLES).unwrap());
        let line = Line::from_iter((0..9).map(span));
        let ui = |frame: &mut Frame<'_>| frame.render_widget(&line, frame.area());
        cleared_module.terminal.clear().unwrap();
        cleared_panel.terminal.clear().unwrap();
        for module in [&mut module, &mut cleared_module] {
            module.show(&ui);
        }
        for panel in [&mut panel, &mut cleared_panel] {
            panel.show(&ui);
        }
        assert_eq!(module.glass.rows(), cleared_module.glass.rows(), "{line}");
        assert_eq!(
            panel.glass.picture(),
            cleared_panel.glass.picture(),
            "{line}"
        );
    }
}
