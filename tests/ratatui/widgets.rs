//! ratatui's own widgets, with the glyph sets that the guide names.

use std::collections::BTreeSet;

use dotmatrix_lcd::sim::Picture;
use fastrand::Rng;
use ratatui_core::buffer::Buffer;
use ratatui_core::layout::Constraint::Fill;
use ratatui_core::layout::{Position, Rect};
use ratatui_core::style::Style;
use ratatui_core::symbols::{Marker, scrollbar};
use ratatui_core::terminal::Frame;
use ratatui_core::widgets::{StatefulWidget, Widget};
use ratatui_widgets::barchart::BarChart;
use ratatui_widgets::block::Block;
use ratatui_widgets::borders::BorderType;
use ratatui_widgets::chart::{Axis, Chart, Dataset, GraphType};
use ratatui_widgets::gauge::{Gauge, LineGauge};
use ratatui_widgets::list::{List, ListState};
use ratatui_widgets::scrollbar::{Scrollbar, ScrollbarOrientation, ScrollbarState};
use ratatui_widgets::sparkline::Sparkline;
use ratatui_widgets::table::{Row, Table, TableState};
use ratatui_widgets::tabs::Tabs;

use crate::rigs::{Character, Graphic, SETS, rows};

type Ui = Box<dyn Fn(&mut Frame<'_>)>;

fn plain(widget: impl Widget + Clone + 'static) -> Ui {
    Box::new(move |frame| frame.render_widget(widget.clone(), frame.area()))
}

fn stateful<W: StatefulWidget<State: Clone> + Clone + 'static>(widget: W, state: W::State) -> Ui {
    Box::new(move |frame| {
        frame.render_stateful_widget(widget.clone(), frame.area(), &mut state.clone());
    })
}

/// A damped wave, with axes and a legend.
fn chart(marker: Marker) -> Ui {
    let wave = |x: f64| (x, (x / 8.0).sin() * (-x / 90.0).exp());
    let points: Vec<_> = (0..=100).map(f64::from).map(wave).collect();
    Box::new(move |frame| {
        let curve = Dataset::default().name("V").data(&points).marker(marker);
        let chart = Chart::new(vec![curve.graph_type(GraphType::Line)])
            .x_axis(Axis::default().bounds([0.0, 100.0]).labels(["0", "100"]))
            .y_axis(Axis::default().bounds([-1.0, 1.0]).labels(["-1", "1"]));
        frame.render_widget(chart, frame.area());
    })
}

/// Each widget, in each set of symbols that ratatui has for it.
fn widgets() -> Vec<Ui> {
    use BorderType::*;
    use Marker::{Bar, Braille, Dot, HalfBlock, Octant, Quadrant, Sextant};
    use ScrollbarOrientation::{HorizontalBottom, VerticalRight};

    let list = List::new(["Heating", "Hot water…", "Clock"]).highlight_symbol("▶ ");
    let cells = [["Flow", "61 °C"], ["Return", "48 °C"]];
    let table = Table::new(cells.map(Row::new), [Fill(1); 2]).highlight_symbol("» ");
    let table = table.row_highlight_style(Style::new().reversed());
    let mut all = vec![
        stateful(list, ListState::default().with_selected(Some(1))),
        stateful(table, TableState::new().with_selected(0)),
        plain(Tabs::new(["One", "Two", "Log"]).select(1)),
        plain(Tabs::new(["One", "Two", "Log"]).divider("•")),
        plain(LineGauge::default().ratio(0.4)),
        plain(Sparkline::default().data((0..40).map(|step| step * 7 % 41))),
        plain(BarChart::default().data(&[("a", 3), ("b", 7), ("c", 5)])),
    ];
    // These end in each eighth of a cell, on 16 columns and on 40.
    let gauges = (0..8).map(|step| Gauge::default().ratio(f64::from(80 + step) / 128.0));
    let narrow = (0..8).map(|step| Gauge::default().ratio(f64::from(200 + step) / 320.0));
    all.extend((gauges.chain(narrow)).map(|gauge| plain(gauge.use_unicode(true))));

    let markers = [Dot, Bar, Braille, HalfBlock, Quadrant, Sextant, Octant];
    all.extend(markers.map(chart));
    all.push(chart(Marker::Block));

    let scrollbars = [
        (VerticalRight, scrollbar::VERTICAL),
        (VerticalRight, scrollbar::DOUBLE_VERTICAL),
        (HorizontalBottom, scrollbar::HORIZONTAL),
        (HorizontalBottom, scrollbar::DOUBLE_HORIZONTAL),
    ];
    all.extend(scrollbars.map(|(side, symbols)| {
        let state = ScrollbarState::new(50).position(20);
        stateful(Scrollbar::new(side).symbols(symbols), state)
    }));

    let borders = [
        Plain,
        Rounded,
        Double,
        Thick,
        LightDoubleDashed,
        HeavyDoubleDashed,
        LightTripleDashed,
        HeavyTripleDashed,
        LightQuadrupleDashed,
        HeavyQuadrupleDashed,
        QuadrantInside,
        QuadrantOutside,
    ];
    all.extend(borders.map(|kind| plain(Block::bordered().border_type(kind).title("Title"))));
    all
}

/// ASCII must be in its own cell, and every other symbol must show as something.
#[track_caller]
fn check(shown: &[String], meant: &Buffer) {
    let (shown, meant) = (shown.join("\n"), rows(meant).join("\n"));
    assert_eq!(shown.chars().count(), meant.chars().count());
    for (on_glass, in_frame) in shown.chars().zip(meant.chars()) {
        let is_right = match in_frame {
            ..='~' => on_glass == in_frame,
            // With no slot, the end of a bar is rounded to whole cells.
            '▏' | '▎' | '▍' | '▁' | '▂' | '▃' => on_glass != '?',
            _ => !matches!(on_glass, '?' | ' '),
        };
        assert!(is_right, "{in_frame} of\n{meant}\nin\n{shown}");
    }
}

#[test]
fn a_t6963c_has_a_glyph_for_every_symbol_of_every_widget() {
    let mut panel = Graphic::new(SETS);
    for ui in widgets() {
        let meant = panel.show(&ui);
        check(&panel.glass.rows(), &meant);
        let screen = panel.terminal.backend();
        assert_eq!(screen.substitutions(), 0, "{}", panel.glass);
    }
}

#[test]
fn eight_slots_show_every_widget_with_no_question_mark() {
    let mut module = Character::new(SETS);
    for ui in widgets() {
        let meant = module.show(&ui);
        check(&module.glass.rows(), &meant);
    }
}

#[test]
fn a_widget_has_no_question_mark_when_others_have_taken_the_slots() {
    let mut module = Character::new(SETS);
    for ui in widgets() {
        let meant = module.show(&|frame| {
            ui(frame);
            frame.render_widget("♥★♪☀❄✓✗●", Rect::new(0, 0, 8, 1));
        });
        check(&module.glass.rows(), &meant);
    }
}

#[test]
fn octants_show_as_the_braille_with_their_dots() {
    let (mut braille, mut octants) = (Graphic::new(SETS), Graphic::new(SETS));
    let in_braille = braille.show(&chart(Marker::Braille));
    octants.show(&chart(Marker::Octant));
    let picture = octants.glass.picture();
    for (position, pattern) in patterns(&in_braille) {
        assert_eq!(pattern_at(&picture, position, 8), pattern, "{position}");
    }
}

#[test]
fn a_sextants_middle_row_takes_two_of_the_four() {
    let mut panel = Graphic::new(SETS);
    // Unicode's SEXTANT-1, SEXTANT-4 and SEXTANT-5: top left, middle right and bottom left.
    let ui = plain("\u{1FB00}\u{1FB07}\u{1FB0F}");
    panel.show(&ui);
    let shown = [0, 1, 2].map(|x| pattern_at(&panel.glass.picture(), Position::new(x, 0), 8));
    assert_eq!(shown, [0b0000_0001, 0b0011_0000, 0b0100_0000]);
}

/// The cells of `buffer` that hold Braille, with their dots.
fn patterns(buffer: &Buffer) -> Vec<(Position, u8)> {
    let pattern = |position: Position| {
        let symbol = buffer[position].symbol().chars().next()?;
        let dots = u8::try_from(u32::from(symbol).checked_sub(0x2800)?).ok()?;
        Some((position, dots))
    };
    let found: Vec<_> = buffer.area.positions().filter_map(pattern).collect();
    assert!(!found.is_empty());
    found
}

/// Reads a cell of the glass as Braille. Rows of cells are `pitch` pixels apart.
fn pattern_at(picture: &Picture, Position { x, y }: Position, pitch: u32) -> u8 {
    // The column and the row of Unicode's dots 1 to 8.
    #[rustfmt::skip]
    const DOTS: [(u32, u32); 8] = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
    let (left, top) = (6 * u32::from(x) + 1, pitch * u32::from(y));
    let dots = DOTS.map(|(column, row)| picture.pixel(left + 3 * column, top + 2 * row));
    (0..8).map(|bit| u8::from(dots[bit]) << bit).sum()
}

/// A chart of `count` points at random.
fn noise(count: usize) -> Ui {
    let mut rng = Rng::with_seed(21);
    let points: Vec<_> = (0..count).map(|_| (rng.f64(), rng.f64())).collect();
    Box::new(move |frame| {
        let cloud = Dataset::default().data(&points).marker(Marker::Braille);
        let axis = Axis::default().bounds([0.0, 1.0]);
        let chart = Chart::new(vec![cloud]).x_axis(axis.clone()).y_axis(axis);
        frame.render_widget(chart, frame.area());
    })
}

/// No pattern on the glass may be nearer to what a cell should show than the one that it does.
fn check_nearest(picture: &Picture, pitch: u32, meant: &Buffer, slots: usize) {
    let cells = patterns(meant).into_iter();
    let cells = cells.map(|(position, wanted)| (wanted, pattern_at(picture, position, pitch)));
    let cells: Vec<_> = cells.collect();
    let (wanted, loaded): (BTreeSet<u8>, BTreeSet<u8>) = cells.iter().copied().unzip();
    assert!(wanted.len() > slots);
    assert_eq!(loaded.len(), slots);
    for (wanted, shown) in cells {
        let distance = |other: &u8| (wanted ^ other).count_ones();
        assert_eq!(Some(distance(&shown)), loaded.iter().map(distance).min());
    }
}

#[test]
fn the_nearest_pattern_stands_in_when_a_chart_has_more_than_there_are_slots() {
    let (mut module, mut panel) = (Character::new(SETS), Graphic::new(SETS));
    let meant = module.show(&noise(150));
    check_nearest(&module.glass.picture(), 9, &meant, 8);
    let meant = panel.show(&noise(3500));
    check_nearest(&panel.glass.picture(), 8, &meant, 128);
}
