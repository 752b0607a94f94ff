//! A T6963C that is only drawn on and polled.

use dotmatrix_lcd::sim::{Event, Fault, GraphicGlass, T6963c};
use dotmatrix_lcd::t6963c::{Attribute, CursorStyle, FrameBuffer, Mode, Screen};
use dotmatrix_lcd::text::glyphs;
use dotmatrix_lcd::{Error, Unsupported};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use crate::common::graphic::*;
use crate::common::sweeps;
use crate::main_loop::*;

fn started(wiring: Wiring, polls: Polls) -> MainLoop {
    let mut firmware = MainLoop::new(WG240128B.glass(), wiring, CONFIG, polls);
    firmware.settle();
    firmware
}

/// Calls `poll` every 2 ms until it is `Ok`.
#[track_caller]
fn settle<E>(glass: &T6963c, mut poll: impl FnMut(u32) -> nb::Result<(), E>) {
    let turn = |_| {
        glass.advance_ns(2 * MS);
        poll((glass.now_ns() / MS) as u32).is_ok()
    };
    assert!((0..1000).any(turn));
}

#[test]
fn polling_alone_starts_the_display_on_any_clock() {
    let clocks: [fn(u64) -> u32; 3] = [
        |ms| ms as u32,
        |ms| (ms as u32).wrapping_sub(50),
        // It moves once a second, first just after the first poll.
        |ms| ms.next_multiple_of(1000) as u32,
    ];
    for (index, wiring) in EVERY_WIRING.into_iter().enumerate() {
        for (clock, polls) in clocks
            .into_iter()
            .zip(EVERY_LOOP.into_iter().cycle().skip(index))
        {
            let glass = T6963c::new(GraphicGlass::WG240128B.reset_ms(100), 8);
            let mut firmware = MainLoop::new(glass, wiring, CONFIG, polls);
            firmware.clock = clock;
            let ms = firmware.settle();
            println!("{wiring:?} {polls:?}: a picture after {ms} ms");
            assert!(firmware.glass.picture() == firmware.right_picture());
            assert_eq!(firmware.glass.violations(), []);
        }
    }
}

#[test]
fn a_start_by_polls_sends_the_commands_of_init_and_shows_no_junk() {
    let settings = |events: Vec<Event>| -> Vec<u8> {
        let commands = events.into_iter().filter_map(|event| match event {
            // The address, auto mode and single bytes differ, since polls blank the RAM in pieces.
            Event::Command(code) if !matches!(code, 0x24 | 0xB0..=0xC0) => Some(code),
            _ => None,
        });
        commands.collect()
    };
    let mut firmware = MainLoop::new(WG240128B.glass(), Wiring::Port, CONFIG, Polls::Text);
    firmware.screen = Screen::new();
    let (glass, mut events) = (firmware.glass.clone(), Vec::new());
    let film = glass.film(|| events = glass.log(|| _ = firmware.settle()));
    let off_then_registers = [0x90, 0x40, 0x41, 0x42, 0x43, 0x22, 0x80, 0xA0, 0x21, 0x9C];
    assert_eq!(settings(events), off_then_registers);
    assert!(film.len() == 1 && film[0].is_blank());
}

/// Upsets the glass in each way at a random moment. [`MainLoop::mend`] fails after 5 s.
fn upset_and_mend(loops: &[Polls], clock: fn(u64) -> u32) {
    let upsets: [fn(&mut MainLoop); 5] = [
        |firmware| firmware.glass.power_cycle(),
        |firmware| firmware.glass.scramble(firmware.glass.now_ns()),
        |firmware| {
            firmware.glass.power_off();
            firmware.run_ms(300);
            firmware.glass.power_on();
        },
        |firmware| {
            firmware.glass.unplug();
            firmware.screen.print_at(22, 15, "19.0");
            let Ok(()) = Pixel(Point::new(230, 9), BinaryColor::On).draw(&mut firmware.frame);
            firmware.run_ms(300);
            firmware.glass.repair();
        },
        |firmware| {
            firmware.glass.stick_busy();
            firmware.screen.print_at(22, 15, "17.5");
            let Ok(()) = Pixel(Point::new(230, 99), BinaryColor::On).draw(&mut firmware.frame);
            firmware.run_ms(300);
            firmware.glass.repair();
        },
    ];
    let (mut rng, mut slowest_ms, mut longest_ns) = (fastrand::Rng::with_seed(1), 0, 0);
    for (wiring, polls) in EVERY_WIRING
        .into_iter()
        .flat_map(|w| loops.iter().map(move |&p| (w, p)))
    {
        let glass = T6963c::new(GraphicGlass::WG240128B.reset_ms(60), 8);
        let mut firmware = MainLoop::new(glass, wiring, CONFIG, polls);
        firmware.clock = clock;
        let rounds = if sweeps::is_full() { 10 } else { 1 };
        for upset in upsets.iter().cycle().take(5 * rounds) {
            firmware.run_ms(rng.u64(..3000));
            upset(&mut firmware);
            slowest_ms = slowest_ms.max(firmware.mend(&firmware.right_picture()));
        }
        longest_ns = longest_ns.max(firmware.longest_ns);
    }
    println!("right within {slowest_ms} ms, and no call over {longest_ns} ns");
}

#[test]
fn the_picture_is_right_within_5_s_of_any_upset_at_any_moment() {
    upset_and_mend(&EVERY_LOOP, |ms| ms as u32);
}

#[test]
fn a_clock_that_moves_once_a_second_mends_it_too() {
    upset_and_mend(&[Polls::Both], |ms| (ms / 1000 * 1000) as u32);
}

#[test]
fn the_refresh_of_a_healthy_display_takes_under_3_percent_of_the_time() {
    for (wiring, polls) in EVERY_WIRING
        .into_iter()
        .flat_map(|w| EVERY_LOOP.map(|p| (w, p)))
    {
        let mut firmware = started(wiring, polls);
        (firmware.busy_ns, firmware.longest_ns) = (0, 0);
        firmware.glass.take_counts();
        let results = firmware.run_ms(20_000);
        let percent = firmware.busy_ns as f64 / (200 * MS) as f64;
        let (writes, longest_ns) = (firmware.glass.take_counts().writes, firmware.longest_ns);
        println!("{wiring:?} {polls:?}: {percent:.2}%, {writes} writes, {longest_ns} ns a call");
        // The RAM that shows is 4,320 bytes.
        assert!(percent < 3.0 && writes > 7 * 4320);
        assert!(results.iter().all(|&result| result == Polled::Ok));
        assert_eq!(firmware.glass.violations(), []);
    }
}

#[test]
fn the_refresh_follows_the_period_that_is_set() {
    let rounds_in_6_s = |ms| {
        let mut firmware = started(Wiring::WriteOnly, Polls::Both);
        firmware.lcd.set_refresh_ms(ms);
        let events = firmware.glass.clone().log(|| _ = firmware.run_ms(6000));
        let display_on = |event: &&Event| **event == Event::Command(0x9C);
        (events.iter().filter(display_on).count(), events.is_empty())
    };
    assert_eq!(rounds_in_6_s(None), (0, true));
    assert_eq!(rounds_in_6_s(Some(1100)), (5, false));
}

#[test]
fn a_chip_that_stays_busy_is_timed_on_the_callers_clock() {
    let mut firmware = started(Wiring::Port, Polls::Text);
    firmware.glass.stick_busy();
    firmware.screen.print_at(0, 1, "ALARM");
    assert!(
        firmware
            .run_ms(135)
            .iter()
            .all(|&r| r == Polled::WouldBlock)
    );
    assert!(firmware.run_ms(20).contains(&Polled::Timeout));

    firmware.longest_ns = 0;
    assert!(!firmware.run_ms(1000).contains(&Polled::Ok));
    assert!(firmware.longest_ns < 20_000, "one read of the status");
    firmware.glass.repair();
    firmware.settle();
    assert_eq!(lines(&firmware.glass)[1], "ALARM");
}

#[test]
fn a_bus_that_reads_reports_a_panel_that_is_not_there() {
    let glass = WG240128B.glass();
    glass.unplug();
    let mut firmware = MainLoop::new(glass, Wiring::Port, CONFIG, Polls::Text);
    let results = firmware.run_ms(1000);
    assert!(results.contains(&Polled::Timeout) && !results.contains(&Polled::Ok));
}

#[test]
fn an_attempt_that_fails_gives_its_error_once() {
    let mut firmware = started(Wiring::Flex, Polls::Text);
    firmware.screen.print_at(0, 1, "ALARM");
    firmware.glass.fail_after(40, Fault::AfterEffect);
    let mut results = firmware.run_ms(1000);
    // The first calls only plan.
    results.drain(
        ..results
            .iter()
            .take_while(|&&result| result == Polled::WouldBlock)
            .count(),
    );
    assert_eq!(results[..2], [Polled::BusError, Polled::WouldBlock]);
    results.dedup();
    assert_eq!(results.len(), 3);
    assert!(firmware.glass.picture() == firmware.right_picture());
}

#[test]
fn the_slowest_chip_keeps_no_call_over_2_5_ms() {
    for (wiring, config) in [
        (Wiring::Port, CONFIG),
        (Wiring::Port, CONFIG.oscillator_khz(400)),
        (Wiring::WriteOnly, CONFIG.oscillator_khz(400)),
    ] {
        let mut firmware = MainLoop::new(WG240128B.glass(), wiring, config, Polls::Both);
        firmware.glass.set_oscillator_hz(400_000);
        firmware.screen.set_cursor_style(CursorStyle::Underline);
        firmware.screen.set_cursor(3, 3);
        firmware.settle();
        for column in 0..30 {
            firmware.screen.print_at(column, 9, "Ж");
            let results = firmware.run_ms(100);
            assert_eq!(results.last(), Some(&Polled::Ok));
        }
        println!("{wiring:?}: {} ns", firmware.longest_ns);
        assert!(firmware.glass.picture() == firmware.right_picture());
        assert_eq!(firmware.glass.violations(), []);
    }
}

#[test]
fn a_picture_that_never_rests_starves_neither_its_last_row_nor_the_refresh() {
    let mut firmware = started(Wiring::Port, Polls::Both);
    let glass = firmware.glass.clone();
    glass.power_cycle();
    firmware.screen.print_at(0, 14, "ALARM");
    let Ok(()) = Pixel(Point::new(239, 119), BinaryColor::On).draw(&mut firmware.frame);
    for turn in 0..2500_usize {
        let letter = ["#", "+", "-"][turn % 3];
        (1..6).for_each(|row| firmware.screen.print_at(0, row, &letter.repeat(30)));
        let top = Rectangle::new(Point::zero(), Size::new(240, 8));
        let colors = (0..).map(|x| BinaryColor::from((x + turn) % 3 == 0));
        let Ok(()) = firmware.frame.fill_contiguous(&top, colors);
        firmware.turn();
    }
    assert_eq!(
        lines(&glass)[13..],
        ["", "ALARM", &format!("{:>30}", "21.5 bar")]
    );
    let lowest = lit(&glass)
        .into_iter()
        .filter(|&(x, y)| x > 40 && (96..120).contains(&y));
    assert_eq!(Vec::from_iter(lowest), [(239, 119)]);
}

const CYRILLIC_ROWS: [&str; 2] = [
    "Съешь же ещё этих мягких булок",
    "ЩИПЦЫ, ФЬЮЖН, БДИ ЗА ЧУШЬЮ: 42",
];

/// Whether the glass shows `CYRILLIC_ROWS` in turn, from its second row on.
fn shows_cyrillic(glass: &T6963c) -> bool {
    let (mut lcd, right) = WG240128B.start_with(CONFIG.glyphs(&[glyphs::CYRILLIC]));
    for row in 1..16 {
        lcd.print_at(0, row, CYRILLIC_ROWS[usize::from(row % 2)])
            .unwrap();
    }
    glass.rows()[1..] == right.rows()[1..]
}

#[test]
fn a_plan_that_takes_many_polls_ends_whatever_comes_between_them() {
    for between in ["the same picture", "a counter", "a glyph", "a print"] {
        let (mut lcd, glass) = WG240128B.start_with(CONFIG.glyphs(&[glyphs::LATIN]));
        let mut screen = Screen::<30, 16>::new().glyphs(&[glyphs::CYRILLIC]);
        let mut is_ok = false;
        for turn in 0..200 {
            screen.clear();
            for row in 1..16 {
                screen.print_at(0, row, CYRILLIC_ROWS[usize::from(row % 2)]);
            }
            match between {
                "a counter" => screen.print_at(0, 0, &turn.to_string()),
                "a glyph" => lcd.define_glyph(0x80, &[turn as u8; 8]).unwrap(),
                "a print" => lcd.print_at(0, 0, "ß").unwrap(),
                _ => {}
            }
            is_ok = lcd.poll_text(&mut screen, 2 * turn).is_ok();
        }
        assert!(shows_cyrillic(&glass), "{between}: {:?}", glass.rows());
        assert_eq!(is_ok, matches!(between, "the same picture" | "a glyph"));
    }
}

#[test]
fn a_picture_that_changes_at_any_poll_is_not_ok_until_it_shows() {
    for change_at in 0..40 {
        let (mut lcd, glass) = WG240128B.start();
        let mut screen = Screen::<30, 16>::new().glyphs(&[glyphs::CYRILLIC]);
        (1..16).for_each(|row| screen.print_at(0, row, "Двигатель выключен"));
        (0..change_at).for_each(|_| _ = lcd.poll_text(&mut screen, 0));
        for row in 1..16 {
            screen.print_at(0, row, CYRILLIC_ROWS[usize::from(row % 2)]);
        }
        settle(&glass, |now_ms| lcd.poll_text(&mut screen, now_ms));
        assert!(shows_cyrillic(&glass), "{change_at}: {:?}", glass.rows());
    }
}

#[test]
fn a_chip_that_needs_its_reset_is_pulsed_whenever_its_power_comes() {
    let unreset = || T6963c::new(GraphicGlass::WG240128B.without_reset(), 8);
    let mut firmware = MainLoop::new(unreset(), Wiring::Flex, CONFIG, Polls::Both);
    firmware.settle();
    firmware.glass.power_cycle();
    firmware.mend(&firmware.right_picture());

    let glass = unreset();
    let mut lcd = on_pins(&glass, CONFIG).with_reset(glass.reset_pin());
    lcd.init().unwrap();
    glass.power_cycle();
    lcd.restore().and_then(|()| lcd.print("One")).unwrap();
    assert_eq!(lines(&glass)[0], "One");
    glass.power_cycle();
    assert_eq!(lcd.print_at(0, 0, "Two"), Err(Error::Timeout));
    lcd.print_at(0, 0, "Two").unwrap();
    assert_eq!((&*lines(&glass)[0], glass.violations()), ("Two", vec![]));
    assert_eq!(on_pins(&unreset(), CONFIG).init(), Err(Error::Timeout));
}

#[test]
fn a_frame_that_is_flushed_beside_polled_text_comes_back_too() {
    let glass = WG240128B.glass();
    let (mut lcd, mut screen) = (on_pins(&glass, CONFIG), Screen::<30, 16>::new());
    let mut frame = FrameBuffer::<3840>::new(CONFIG);
    let Ok(()) = Pixel(Point::new(5, 6), BinaryColor::On).draw(&mut frame);
    for turn in 0..3000 {
        lcd.poll_text(&mut screen, (glass.now_ns() / MS) as u32)
            .ok();
        match turn {
            525 => glass.power_cycle(),
            _ if turn % 50 == 0 => lcd.flush(&mut frame).unwrap(),
            _ => glass.advance_ns(2 * MS),
        }
    }
    assert_eq!(lit(&glass), [(5, 6)]);
}

#[test]
fn the_page_that_shows_after_a_flip_comes_back_with_no_further_flip() {
    let glass = WG240128B.glass();
    let mut lcd = on_pins(&glass, CONFIG.pages(2));
    let mut frame = FrameBuffer::<3840>::new(CONFIG);
    let Ok(()) = Pixel(Point::new(5, 6), BinaryColor::On).draw(&mut frame);
    settle(&glass, |now_ms| lcd.poll(&mut frame, now_ms));
    lcd.flip().unwrap();
    glass.power_cycle();
    for _ in 0..2500 {
        let began_ns = glass.now_ns();
        lcd.poll(&mut frame, (began_ns / MS) as u32).ok();
        glass.advance_ns(began_ns + 2 * MS - glass.now_ns());
    }
    assert_eq!(lit(&glass), [(5, 6)]);
}

#[test]
fn attributes_need_only_the_configs_mode_and_without_it_the_text_still_shows() {
    for mode in [Mode::Attributes, Mode::Or] {
        let glass = WG240128B.glass();
        let (mut lcd, mut screen) = (on_pins(&glass, CONFIG.mode(mode)), Screen::<30, 16>::new());
        screen.print("Menu");
        screen.set_attribute(29, 15, 1, Attribute::Reverse);
        let mut result = Ok(());
        for turn in 0..3000 {
            if turn == 400 {
                glass.power_cycle();
            }
            glass.advance_ns(2 * MS);
            result = lcd.poll_text(&mut screen, (glass.now_ns() / MS) as u32);
        }
        let has_attributes = mode == Mode::Attributes;
        let refusal = nb::Error::Other(Error::Unsupported(Unsupported::Attributes));
        assert_eq!(result.err(), (!has_attributes).then_some(refusal));
        let shown = (&*lines(&glass)[0], glass.picture().pixel(239, 127));
        assert_eq!(shown, ("Menu", has_attributes));
    }
}

#[test]
fn a_buffer_of_the_wrong_size_is_refused_and_nothing_is_sent() {
    let panel = Panel::new(160, 80, dotmatrix_lcd::t6963c::Font::W8);
    let mut firmware = MainLoop::new(WG240128B.glass(), Wiring::Port, CONFIG, Polls::Text);
    firmware.lcd = Box::new(on_pins(&firmware.glass, panel.config()));
    assert_eq!(firmware.turn(), Polled::Refused);
    firmware.polls = Polls::Frame;
    assert_eq!(firmware.turn(), Polled::Refused);
    assert_eq!(firmware.glass.take_counts().operations, 0);
}

#[test]
fn polls_after_resume_change_nothing_on_the_glass() {
    let mut firmware = started(Wiring::Port, Polls::Frame);
    let mut lcd = on_pins(&firmware.glass, CONFIG);
    lcd.resume().unwrap();
    (firmware.lcd, firmware.frame) = (Box::new(lcd), firmware.frame.clone());
    let picture = firmware.glass.picture();
    while firmware.turn() != Polled::Ok {
        assert!(firmware.glass.picture() == picture);
    }
}

#[test]
fn a_screen_that_was_not_drawn_on_is_planned_again_when_its_glyphs_change() {
    let (mut lcd, glass) = WG240128B.start();
    let [mut first, mut second] = ["ß", "€"].map(|text| {
        let mut screen = Screen::<30, 16>::new().glyphs(&[glyphs::LATIN]);
        screen.print(text);
        screen
    });
    // Each writes the same code to the same cell of blank glass.
    lcd.flush_text(&mut first).unwrap();
    lcd.clear_text().unwrap();
    lcd.flush_text(&mut second).unwrap();
    lcd.flush_text(&mut first).unwrap();
    assert_eq!(lines(&glass)[0], "ß");
    lcd.define_glyph(glass.ram(0), &[0; 8]).unwrap();
    lcd.flush_text(&mut first).unwrap();
    assert_eq!(lines(&glass)[0], "ß");
}

#[test]
fn rows_get_their_turn_while_each_step_brings_a_new_glyph() {
    let (mut lcd, glass) = WG240128B.start();
    let mut screen = Screen::<30, 16>::new().glyphs(&[glyphs::CYRILLIC]);
    screen.print_at(0, 9, "ALARM");
    for letter in "ЖЗИЛПФЦЧ".chars() {
        screen.print_at(0, 0, letter.encode_utf8(&mut [0; 4]));
        assert_eq!(lcd.flush_text_nb(&mut screen), Err(nb::Error::WouldBlock));
    }
    assert_eq!(lines(&glass)[9], "ALARM");
}

#[test]
fn the_steps_of_a_flush_take_as_long_as_their_docs_say() {
    let glass = WG240128B.glass();
    let (mut lcd, mut screen) = (on_pins(&glass, CONFIG), Screen::<30, 16>::new());
    lcd.init().unwrap();
    let mut step_us = |text: &str| {
        screen.print_at(0, 0, &text.repeat(30));
        let began_ns = glass.now_ns();
        lcd.flush_text_nb(&mut screen).ok();
        (glass.now_ns() - began_ns) / 1000
    };
    let healthy = step_us("a");
    glass.stick_busy();
    let stuck = step_us("b").max(step_us("c"));
    glass.repair();
    let after_a_fault = step_us("d");
    println!("{healthy}, {after_a_fault} and {stuck} µs");
    assert!(healthy < 1_000 && after_a_fault < 75_000 && stuck < 139_000);
}
