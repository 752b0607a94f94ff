//! A battery charger's panel in ratatui's widgets, for 40 by 16 cells.
//!
//! It needs `alloc` and no `std`, so examples/pico-ratatui runs the same file.

use alloc::format;
use alloc::vec::Vec;

use dotmatrix_lcd::text::{GlyphSet, glyphs};
use ratatui_core::layout::Constraint::{Fill, Length};
use ratatui_core::layout::{Layout, Margin, Rect};
use ratatui_core::style::{Color, Style};
use ratatui_core::symbols::Marker;
use ratatui_core::terminal::Frame;
use ratatui_widgets::block::Block;
use ratatui_widgets::borders::BorderType;
use ratatui_widgets::chart::{Axis, Chart, Dataset, GraphType};
use ratatui_widgets::gauge::Gauge;
use ratatui_widgets::list::{List, ListState};
use ratatui_widgets::scrollbar::{Scrollbar, ScrollbarState};
use ratatui_widgets::sparkline::Sparkline;
use ratatui_widgets::table::{Row, Table};
use ratatui_widgets::tabs::Tabs;

/// Borders, bars and the chart's dots, none of which the ROM has.
pub const SETS: &[GlyphSet] = &[glyphs::SYMBOLS, glyphs::BLOCKS, glyphs::BRAILLE];
/// A charge takes this long.
pub const MINUTES: u16 = 90;

const PROGRAMS: [&str; 10] = [
    "Charge",
    "Fast",
    "Balance",
    "Storage",
    "Discharge",
    "Cycle",
    "Capacity",
    "Revive",
    "Trickle",
    "Supply",
];

/// Draws the panel as it is `minute` minutes into a charge.
pub fn draw(frame: &mut Frame<'_>, minute: u16) {
    let [tabs, top, bottom] = Layout::vertical([Length(1), Fill(1), Length(6)]).areas(frame.area());
    let [programs, voltage] = Layout::horizontal([Length(12), Fill(1)]).areas(top);
    let [cells, side] = Layout::horizontal([Length(22), Fill(1)]).areas(bottom);
    let [charge, current] = Layout::vertical([Length(3), Fill(1)]).areas(side);

    let titles = Tabs::new([" Channel A ", " Channel B ", " Log ", " Setup "]);
    frame.render_widget(titles.select(0).padding("", ""), tabs);
    draw_programs(frame, programs, 2);
    draw_voltage(frame, voltage, minute);
    draw_cells(frame, cells, minute);

    let gauge = Gauge::default().percent(minute.min(MINUTES) * 100 / MINUTES);
    // With a colour, the label is reversed where the bar passes under it.
    let gauge = gauge.gauge_style(Color::White).use_unicode(true);
    frame.render_widget(gauge.block(titled("Charge")), charge);

    let history = (0..16).map(|step| u64::from(milliamperes(minute * step / 15)));
    let sparkline = Sparkline::default().data(history).max(2000);
    frame.render_widget(sparkline.block(titled("Current")), current);
}

fn titled(title: &str) -> Block<'_> {
    let block = Block::bordered().border_type(BorderType::Rounded);
    block.title(title)
}

fn draw_programs(frame: &mut Frame<'_>, area: Rect, selected: usize) {
    let list = List::new(PROGRAMS).highlight_style(Style::new().reversed());
    let mut state = ListState::default().with_selected(Some(selected));
    frame.render_stateful_widget(list.block(titled("Program")), area, &mut state);

    let mut state = ScrollbarState::new(PROGRAMS.len()).position(selected);
    let track = area.inner(Margin::new(0, 1));
    frame.render_stateful_widget(Scrollbar::default(), track, &mut state);
}

fn draw_voltage(frame: &mut Frame<'_>, area: Rect, minute: u16) {
    let point = |minute| (f64::from(minute), f64::from(millivolts(minute)));
    let points: Vec<_> = (0..=minute).step_by(2).map(point).collect();
    let curve = Dataset::default().data(&points).marker(Marker::Braille);
    let time = Axis::default().bounds([0.0, MINUTES.into()]);
    let voltage = Axis::default().bounds([3000.0, 4200.0]);
    let chart = Chart::new([curve.graph_type(GraphType::Line)].into())
        .x_axis(time.labels(["0", "45", "90"]))
        .y_axis(voltage.labels(["3.0", "3.6", "4.2"]));
    frame.render_widget(chart.block(titled("Cell volts by the minute")), area);
}

fn draw_cells(frame: &mut Frame<'_>, area: Rect, minute: u16) {
    let rows = [(1, 0, 31), (2, 12, 34), (3, 5, 29)].map(|(cell, lag_mv, celsius)| {
        let millivolts = millivolts(minute) - lag_mv;
        Row::new([
            format!("#{cell}"),
            format!("{}.{:03} V", millivolts / 1000, millivolts % 1000),
            format!("{celsius} °C"),
        ])
    });
    let header = Row::new(["No.", "Voltage", "Temp."]).style(Style::new().reversed());
    let table = Table::new(rows, [Length(4), Length(8), Fill(1)]).header(header);
    frame.render_widget(table.block(titled("Cells")), area);
}

/// A made-up lithium cell, which nears 4.2 V ever more slowly.
fn millivolts(minute: u16) -> u16 {
    4320 - 18_000 / (minute + 15)
}

/// The current is constant for half an hour, and then tapers.
fn milliamperes(minute: u16) -> u16 {
    2000_u16.saturating_sub(30 * minute.saturating_sub(30))
}
