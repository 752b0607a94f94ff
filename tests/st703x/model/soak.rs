//! `poll` in a main loop on every bus, while the module suffers at any moment.

use dotmatrix_lcd::sim::{Fault, Frame, St703x};
use dotmatrix_lcd::st703x::{CursorStyle, Direction, DoubleHeight};
use fastrand::Rng;

use super::calls::{self, Call, Call::*, Polls, SMALL};
use crate::common::character::{DOGM163, EVERY_WIRING, SB1602B, Wiring};
use crate::common::rig::{Driver, Form, Outcome};
use crate::common::sweeps::is_full;

const MS: u64 = 1_000_000;

#[derive(Clone, Copy, Debug)]
struct Setup {
    rows: u8,
    wiring: Wiring,
    frame_rate: u8,
}

/// Both chips on every bus; I2C at 100 kHz with no clock stated; and the slowest frame rate.
fn setups() -> Vec<Setup> {
    let setup = |rows, wiring, frame_rate| Setup {
        rows,
        wiring,
        frame_rate,
    };
    let mut setups = vec![setup(2, Wiring::UnstatedI2c, 4)];
    for &wiring in EVERY_WIRING {
        setups.extend([setup(2, wiring, 4), setup(2, wiring, 0)]);
        if !matches!(wiring, Wiring::I2c(_)) {
            setups.push(setup(3, wiring, 4));
        }
    }
    setups
}

/// A main loop that polls every 10 ms, on the slowest legal chip.
struct Firmware {
    setup: Setup,
    glass: St703x,
    driver: Driver<Call>,
    page: Polls,
    longest_ns: u64,
    busy_ns: u64,
}

impl Firmware {
    fn new(setup: Setup, form: Form) -> Self {
        let (glass, config) = match setup.rows {
            2 => {
                let (glass, config) = SB1602B.at(3300);
                (glass, config.frame_rate(setup.frame_rate))
            }
            _ => DOGM163.at(3300),
        };
        Self {
            setup,
            driver: calls::connect(setup.wiring, form, &glass, config),
            glass,
            page: Polls::of("Grüße 5 µs 3 €", "Łódź żółć 012345"),
            longest_ns: 0,
            busy_ns: 0,
        }
    }

    fn call(&mut self, call: Call) -> Outcome {
        (self.driver)(&call, usize::MAX)
    }

    /// One turn of the loop. The poll is dropped once it has been pending `limit` times.
    fn turn_up_to(&mut self, limit: usize) -> Outcome {
        let start_ns = self.glass.now_ns();
        let outcome = (self.driver)(&Poll(self.page.clone()), limit);
        let call_ns = self.glass.now_ns() - start_ns;
        assert!(
            call_ns <= 2_500_000,
            "{:?}: {call_ns} ns for {outcome:?}",
            self.setup
        );
        self.longest_ns = self.longest_ns.max(call_ns);
        self.busy_ns += call_ns;
        self.glass.advance_ns(10 * MS - call_ns);
        outcome
    }

    fn turn(&mut self) -> bool {
        self.turn_up_to(usize::MAX) == Outcome::Done(vec![1])
    }

    /// Turns until `is_over` says so, and gives the time that took.
    fn run_until(&mut self, limit_ms: u64, mut is_over: impl FnMut(&Self, bool) -> bool) -> u64 {
        let turns = (1..=limit_ms / 10).find(|_| {
            let is_ok = self.turn();
            is_over(self, is_ok)
        });
        10 * turns
            .unwrap_or_else(|| panic!("{:?} after {limit_ms} ms:\n{}", self.setup, self.glass))
    }

    /// Starts, and leaves few settings at their default.
    fn start(&mut self) {
        self.run_until(1000, |_, is_ok| is_ok);
        for call in [
            SetContrast(41),
            ShowIcon(13, 0x12),
            SetTextDirection(Direction::Left),
        ] {
            assert_eq!(self.call(call), Outcome::Done(vec![]));
        }
    }

    /// All that an eye could tell.
    fn look(&self) -> impl PartialEq + std::fmt::Debug + use<> {
        let (glass, registers) = (&self.glass, self.glass.registers());
        let rows = glass.rows().into_iter().take(2).collect::<Vec<_>>();
        let bias = (
            registers.quarter_bias,
            registers.frame_bits,
            registers.double_height,
        );
        (rows, glass.cursor(), glass.icons(), glass.v0_mv(), bias)
    }
}

/// What a frame shows, apart from the cursor.
fn without_cursor(frame: &Frame) -> (&[String], [u8; 16]) {
    (&frame.rows, frame.icons)
}

#[test]
fn poll_alone_starts_a_display_with_no_violation_on_a_fine_clock_or_a_coarse_one() {
    for setup in setups() {
        for (form, tick_ms, limit_ms) in [(Form::Blocking, 1, 700), (Form::Async, 1000, 4500)] {
            let mut firmware = Firmware::new(setup, form);
            firmware.page.tick_ms = tick_ms;
            firmware.run_until(limit_ms, |_, is_ok| is_ok);
            assert_eq!(
                firmware.glass.rows()[..2],
                ["Grüße 5 µs 3 €  ", "Łódź żółć 012345"]
            );
            assert_eq!(firmware.glass.violations(), [], "{setup:?}");
        }
    }
}

#[test]
fn the_refresh_of_a_healthy_display_is_unseen_and_takes_under_3_percent_of_the_time() {
    for (setup, style) in setups()
        .into_iter()
        .flat_map(|setup| [CursorStyle::Hidden, CursorStyle::Underline].map(|style| (setup, style)))
    {
        let mut firmware = Firmware::new(setup, Form::Blocking);
        firmware.page.style = style;
        firmware.start();
        if setup.rows == 3 {
            firmware.call(SetDoubleHeight(DoubleHeight::Top));
        }
        firmware.call(ShiftDisplay(Direction::Left));
        firmware.run_until(100, |_, is_ok| is_ok);
        assert_eq!(firmware.glass.registers().shift, 0);

        let (glass, look) = (firmware.glass.clone(), firmware.look());
        firmware.busy_ns = 0;
        let frames = glass.watch(|| {
            for _ in 0..700 {
                assert!(firmware.turn());
                assert_eq!(firmware.look(), look, "{setup:?}");
            }
        });
        assert!(
            style != CursorStyle::Hidden || frames.len() == 1,
            "{setup:?}: {frames:?}"
        );
        for frame in &frames {
            assert_eq!(without_cursor(frame), without_cursor(&frames[0]));
            assert!(
                frame.cursor.is_none() || frame.picture == frames[0].picture,
                "{setup:?}: {frame:?}"
            );
        }
        assert_eq!(glass.violations(), [], "{setup:?}");
        // Three refreshes fall in those 7 s.
        let percent = firmware.busy_ns as f64 / (6000 * MS) as f64 * 100.0;
        println!(
            "{setup:?} {style:?}: {percent:.2}%, longest {} µs",
            firmware.longest_ns / 1000
        );
        assert!((0.1..3.0).contains(&percent), "{setup:?}: {percent}%");
    }
}

/// Lets one thing befall the module, in a call or between two.
fn harm(firmware: &mut Firmware, rng: &mut Rng) {
    let glass = firmware.glass.clone();
    match rng.u8(..9) {
        0 => glass.power_cycle(),
        1 => glass.power_off(),
        2 => glass.power_off_after(rng.u64(..200)),
        3 | 4 => glass.scramble(rng.u64(..)),
        5 => glass.stick_busy(),
        6 => glass.unplug(),
        7 => glass.fail_after(
            rng.u64(..200),
            rng.choice([Fault::BeforeEffect, Fault::AfterEffect])
                .unwrap(),
        ),
        _ => (0..30).for_each(|_| drop(firmware.turn_up_to(rng.usize(..12)))),
    }
}

/// An old call that leaves the page as it is to be.
fn harmless_call(rng: &mut Rng) -> Call {
    match rng.u8(..10) {
        0 => Clear,
        1 => Home,
        2 => PrintAt(rng.u8(..16), rng.u8(..2), "direct".into()),
        3 => ShiftDisplay(Direction::Right),
        4 => SetContrast(41),
        5 => ShowIcon(13, 0x02),
        6 => Flush(SMALL, ["x".into(), String::new()], false),
        7 => Flush(1, ["ąę".into(), "ńś".into()], true),
        8 => SetCursor(7, 1),
        _ => Restore,
    }
}

#[test]
fn the_picture_is_right_within_5_s_of_any_harm_at_any_moment() {
    soak(1, 2000);
}

#[test]
fn so_it_is_on_a_clock_that_moves_once_a_second_with_a_refresh_as_often() {
    soak(1000, 1000);
}

fn soak(tick_ms: u64, refresh_ms: u16) {
    let (mut slowest_ms, mut longest_ns) = (0, 0);
    for (seed, setup) in (0..).zip(setups()) {
        let mut rng = Rng::with_seed(seed);
        for (form, style) in [
            (Form::Blocking, CursorStyle::Hidden),
            (Form::Async, CursorStyle::Underline),
        ] {
            let mut firmware = Firmware::new(setup, form);
            firmware.page.style = style;
            firmware.start();
            firmware.page.tick_ms = tick_ms;
            firmware.call(SetRefresh(Some(refresh_ms)));
            let (page, look) = (firmware.page.clone(), firmware.look());
            for _ in 0..if is_full() { 50 } else { 4 } {
                // Harms in a row fall into the waits of the start that the last one caused.
                for _ in 0..rng.u8(1..4) {
                    let is_moving = rng.bool();
                    for _ in 0..rng.choice([3, 30, 250]).map_or(0, |most| rng.u8(..most)) {
                        if is_moving {
                            firmware.page.rows[0] = format!("{} ß", rng.u64(..));
                        }
                        if rng.u8(..100) == 0 {
                            firmware.call(harmless_call(&mut rng));
                        }
                        firmware.turn();
                    }
                    harm(&mut firmware, &mut rng);
                    (0..rng.u8(..40)).for_each(|_| _ = firmware.turn());
                    firmware.glass.repair();
                    firmware.glass.power_on();
                }
                firmware.page = page.clone();
                let ms =
                    firmware.run_until(5000, |firmware, is_ok| is_ok && firmware.look() == look);
                slowest_ms = slowest_ms.max(ms);
            }
            longest_ns = longest_ns.max(firmware.longest_ns);
        }
    }
    println!(
        "on a tick of {tick_ms} ms, right after {slowest_ms} ms of harm at most; the longest call took {} µs",
        longest_ns / 1000
    );
}

#[test]
fn a_loss_of_power_is_mended_at_every_moment_of_the_refresh_on_a_fine_clock_or_a_coarse_one() {
    for (tick_ms, limit_ms) in [(1, 3000), (1000, 5500)] {
        let mut slowest_ms = 0;
        for setup in setups().into_iter().filter(|setup| setup.frame_rate == 4) {
            let mut firmware = Firmware::new(setup, Form::Blocking);
            firmware.start();
            firmware.page.tick_ms = tick_ms;
            let look = firmware.look();
            for turns in (0..320).step_by(if is_full() { 13 } else { 107 }) {
                (0..turns).for_each(|_| _ = firmware.turn());
                firmware.glass.power_cycle();
                let ms = firmware.run_until(limit_ms, |firmware, _| firmware.look() == look);
                slowest_ms = slowest_ms.max(ms);
            }
        }
        println!("on a tick of {tick_ms} ms, right after {slowest_ms} ms at most");
    }
}

#[test]
fn a_marquee_does_not_keep_the_refresh_from_mending_the_other_row() {
    for setup in setups() {
        let mut firmware = Firmware::new(setup, Form::Blocking);
        firmware.start();
        for seed in 0..4 {
            firmware.glass.scramble(seed);
            let is_mended = (0..500_u64).any(|turn| {
                firmware.page.rows[0] = (turn % 10).to_string().repeat(16);
                firmware.turn();
                firmware.glass.row(1) == "Łódź żółć 012345"
            });
            assert!(is_mended, "{setup:?} {seed}");
        }
    }
}

#[test]
fn no_poll_is_longer_for_a_chip_that_is_slow_or_dies_at_any_step() {
    let reads = |setup: &Setup| matches!(setup.wiring, Wiring::Polled8 | Wiring::Polled4);
    for setup in setups().into_iter().filter(reads) {
        let mut firmware = Firmware::new(setup, Form::Blocking);
        firmware.page.style = CursorStyle::Blinking;
        firmware.call(SetRefresh(Some(1)));
        for hz in [200_000, 50_000, 6_000, 350_000] {
            firmware.glass.set_oscillator_hz(hz);
            (0..150).for_each(|_| _ = firmware.turn());
        }
        let mut timeouts = 0;
        for step in (0..9000).step_by(if is_full() { 11 } else { 149 }) {
            firmware.glass.power_off_after(step);
            timeouts +=
                usize::from((0..200).any(|_| firmware.turn_up_to(usize::MAX) == Outcome::Timeout));
            firmware.glass.repair();
            firmware.glass.power_on();
        }
        assert!(timeouts > 30, "{setup:?}: {timeouts}");
    }
}
