//! Modifiers and colours on glass that has one colour.

use ratatui_core::layout::Rect;
use ratatui_core::style::{Color, Style};
use ratatui_core::symbols::Marker;
use ratatui_core::terminal::Frame;
use ratatui_core::text::{Line, Span};
use ratatui_widgets::canvas::{Canvas, Points};
use ratatui_widgets::gauge::Gauge;

use crate::rigs::{Character, Graphic, SETS};

// The datasheet's attribute codes.
const NORMAL: u8 = 0x00;
const REVERSE: u8 = 0x05;
const HIDDEN: u8 = 0x03;
const BLINK: u8 = 0x08;

const PLAIN: Style = Style::new();
const STYLES: [(Style, u8); 17] = [
    (PLAIN, NORMAL),
    (PLAIN.reversed(), REVERSE),
    (PLAIN.slow_blink(), BLINK),
    (PLAIN.rapid_blink().reversed(), BLINK | REVERSE),
    (PLAIN.hidden(), HIDDEN),
    (PLAIN.hidden().reversed().slow_blink(), HIDDEN),
    (
        PLAIN.bold().dim().italic().underlined().crossed_out(),
        NORMAL,
    ),
    (PLAIN.red(), NORMAL),
    (PLAIN.white().on_black(), NORMAL),
    (PLAIN.black().on_white(), REVERSE),
    (PLAIN.white().on_blue(), REVERSE),
    (PLAIN.on_dark_gray(), REVERSE),
    (PLAIN.on_blue().reversed(), NORMAL),
    (PLAIN.bg(Color::Rgb(15, 23, 42)), NORMAL),
    (PLAIN.bg(Color::Rgb(30, 64, 175)), REVERSE),
    (PLAIN.bg(Color::Indexed(16)), NORMAL),
    (PLAIN.bg(Color::Indexed(244)), REVERSE),
];

fn every_style(frame: &mut Frame<'_>) {
    let letters = STYLES.iter().map(|&(style, _)| Span::styled("x", style));
    frame.render_widget(Line::from_iter(letters), frame.area());
}

#[test]
fn each_style_becomes_its_attribute_on_a_t6963c_and_goes_with_its_cell() {
    let mut panel = Graphic::new(&[]);
    panel.show(&every_style);
    for (x, (style, expected)) in (0..).zip(STYLES) {
        assert_eq!(panel.attribute(x, 0), expected, "{style:?}");
    }
    panel.show(&|_| {});
    assert!(panel.glass.picture().is_blank());
    assert!((0..40).all(|x| panel.attribute(x, 0) == NORMAL));
}

#[test]
fn an_st703x_drops_every_style_and_keeps_hidden_text_hidden() {
    let mut module = Character::new(&[]);
    module.show(&every_style);
    assert_eq!(module.glass.row(0), "xxxx  xxxxxxxxxx");
}

#[test]
fn a_coloured_gauge_is_dark_under_its_label_as_far_as_it_is_full() {
    let mut panel = Graphic::new(SETS);
    let gauge = Gauge::default().gauge_style(PLAIN.green().on_black());
    panel.show(&|frame| frame.render_widget(gauge.clone().percent(50), Rect::new(0, 0, 40, 1)));
    // No digit reaches the bottom row of its cell.
    let picture = panel.glass.picture();
    assert!(
        (0..240).all(|x| picture.pixel(x, 7) == (x < 120)),
        "{picture}"
    );
}

#[test]
fn two_half_blocks_of_one_colour_fill_their_cell() {
    let mut panel = Graphic::new(SETS);
    let canvas = Canvas::default().marker(Marker::HalfBlock);
    let canvas = canvas.x_bounds([0.0, 1.0]).y_bounds([0.0, 1.0]);
    let points = Points::new(&[(0.0, 0.0), (0.0, 1.0)], Color::Yellow);
    let canvas = canvas.paint(|context| context.draw(&points));
    panel.show(&|frame| frame.render_widget(&canvas, Rect::new(0, 0, 2, 1)));
    let picture = panel.glass.picture();
    assert!(picture.pixel(2, 0) && picture.pixel(2, 7), "{picture}");
}
