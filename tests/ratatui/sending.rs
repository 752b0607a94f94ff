//! Every way to send a screen gives a terminal's picture.

use dotmatrix_lcd::t6963c::{Mode, ParallelBus};
use dotmatrix_lcd::{st703x, t6963c};
use embassy_futures::block_on;
use ratatui_core::terminal::Frame;
use ratatui_widgets::gauge::Gauge;

use crate::common::character::WO1602I;
use crate::common::graphic::on_pins;
use crate::rigs::{Character, Graphic, PANEL, SETS};

/// Text, glyphs and attributes that all change with `percent`, and a cursor.
fn gauge(percent: u16) -> impl Fn(&mut Frame<'_>) {
    move |frame| {
        let gauge = Gauge::default().percent(percent).use_unicode(true);
        let style = ratatui_core::style::Color::White;
        frame.render_widget(gauge.gauge_style(style), frame.area());
        frame.set_cursor_position((percent / 10, 1));
    }
}

const PERCENTS: [u16; 3] = [33, 71, 9];

/// Checks that `send` brings `rig`'s glass to what a blocking `flush` shows.
fn check_module(mut rig: Character, send: &mut dyn FnMut(&mut Character)) {
    let mut flushed = Character::new(SETS);
    for percent in PERCENTS {
        flushed.show(&gauge(percent));
        rig.terminal.draw(gauge(percent)).unwrap();
        send(&mut rig);
        assert!(rig.glass.row(1).contains(&format!("{percent}%")));
        assert_eq!(rig.glass.picture(), flushed.glass.picture());
        assert_eq!(rig.glass.violations(), []);
    }
}

/// The same for `flush_text`.
fn check_panel(mut rig: Graphic, send: &mut dyn FnMut(&mut Graphic)) {
    let mut flushed = Graphic::new(SETS);
    for percent in PERCENTS {
        flushed.show(&gauge(percent));
        rig.terminal.draw(gauge(percent)).unwrap();
        send(&mut rig);
        assert!(rig.glass.row(8).contains(&format!("{percent}%")));
        assert_eq!(rig.glass.picture(), flushed.glass.picture());
        assert_eq!(rig.glass.violations(), []);
    }
}

#[test]
fn nb_steps_show_the_frame() {
    check_module(Character::new(SETS), &mut |rig| {
        nb::block!(rig.lcd.flush_nb(rig.terminal.backend_mut())).unwrap();
    });
    check_panel(Graphic::new(SETS), &mut |rig| {
        nb::block!(rig.lcd.flush_text_nb(rig.terminal.backend_mut())).unwrap();
    });
}

#[test]
fn an_async_flush_shows_the_frame() {
    let (glass, config) = WO1602I.at(3300);
    let mut lcd = st703x::asynch::Display::new_i2c(glass.i2c(400_000), glass.delay(), config);
    block_on(lcd.init()).unwrap();
    check_module(
        Character {
            glass,
            ..Character::new(SETS)
        },
        &mut |rig| {
            block_on(lcd.flush(rig.terminal.backend_mut())).unwrap();
        },
    );

    let glass = PANEL.glass();
    let bus = ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
    let mut lcd = t6963c::asynch::Display::new(bus, glass.delay(), PANEL.config());
    block_on(lcd.init()).unwrap();
    block_on(lcd.set_mode(Mode::Attributes)).unwrap();
    check_panel(
        Graphic {
            glass,
            ..Graphic::new(SETS)
        },
        &mut |rig| {
            block_on(lcd.flush_text(rig.terminal.backend_mut())).unwrap();
        },
    );
}

#[test]
fn poll_starts_a_module_and_shows_each_frame_whatever_became_of_its_power() {
    let (glass, config) = WO1602I.at(3300);
    let lcd = st703x::Display::new_i2c(glass.i2c(100_000), glass.delay(), config);
    let rig = Character {
        glass,
        lcd,
        ..Character::new(SETS)
    };
    check_module(rig, &mut |rig| {
        rig.glass.power_cycle();
        // Nothing tells the driver of this, so it could not keep the chip's 40 ms itself.
        rig.glass.advance_ns(50_000_000);
        for _ in 0..500 {
            rig.glass.advance_ns(10_000_000);
            let now_ms = (rig.glass.now_ns() / 1_000_000) as u32;
            rig.lcd.poll(rig.terminal.backend_mut(), now_ms).ok();
        }
    });
}

#[test]
fn poll_text_does_the_same_for_a_panel_with_its_attributes() {
    let glass = PANEL.glass();
    let lcd = on_pins(&glass, PANEL.config().mode(Mode::Attributes));
    let rig = Graphic {
        glass,
        lcd,
        ..Graphic::new(SETS)
    };
    check_panel(rig, &mut |rig| {
        rig.glass.power_cycle();
        rig.glass.advance_ns(50_000_000);
        for _ in 0..2500 {
            rig.glass.advance_ns(2_000_000);
            let now_ms = (rig.glass.now_ns() / 1_000_000) as u32;
            rig.lcd.poll_text(rig.terminal.backend_mut(), now_ms).ok();
        }
    });
}
