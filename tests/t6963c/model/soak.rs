//! Polls among other calls, with faults at any moment, also in the waits of a start.
//!
//! Whatever has happened, 5 s of polls bring the right picture, and more polls then change nothing.

use dotmatrix_lcd::sim::{Fault, GraphicGlass, T6963c};
use dotmatrix_lcd::t6963c::{
    Config, CursorStyle, Display, Font, FrameBuffer, Mode, Screen, asynch::Display as AsyncDisplay,
};
use dotmatrix_lcd::text::{Overflow, glyphs};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use fastrand::Rng;

use crate::common::graphic::{EVERY_WIRING, Panel, Wiring, wired};
use crate::common::rig::{Form, random_text};
use crate::common::{count_from, poll_up_to, sweeps};
use crate::main_loop::{LONGEST_CALL_NS, MS, Polled};

/// The sizes of `calls`, whose drivers are built already. The edges cut a column and a row short.
const PANEL: Panel = Panel::new(21, 20, Font::W6).ram(4096);
const CONFIG: Config = PANEL.config().pages(2).glyphs(&[glyphs::LATIN]);

type Frame = FrameBuffer<{ CONFIG.frame_bytes() }>;

#[derive(Clone, Copy, Debug)]
enum Call {
    PollText(u32),
    Poll(u32),
    FlushText,
    Flush,
    Init,
    Restore,
    Resume,
    IsPresent,
    Clear,
    Print,
    Scroll,
    SetMode(Mode),
    SetCursorHeight(u8),
    UsePage(u8),
}

/// Makes a call, and gives `None` if it was dropped after being pending so often.
type Driver = Box<dyn FnMut(Call, &mut Screen<3, 2>, &mut Frame, usize) -> Option<Polled>>;

/// `$($wait)*` is nothing or `.await`.
macro_rules! call {
    ($lcd:ident, $call:ident, $screen:ident, $frame:ident, $is_present:expr $(, $($wait:tt)*)?) => {
        match $call {
            Call::PollText(now_ms) => $lcd.poll_text($screen, now_ms)$($($wait)*)?,
            Call::Poll(now_ms) => $lcd.poll($frame, now_ms)$($($wait)*)?,
            Call::FlushText => $lcd.flush_text($screen)$($($wait)*)?.map_err(From::from),
            Call::Flush => $lcd.flush($frame)$($($wait)*)?.map_err(From::from),
            Call::Init => $lcd.init()$($($wait)*)?.map_err(From::from),
            Call::Restore => $lcd.restore()$($($wait)*)?.map_err(From::from),
            Call::Resume => $lcd.resume()$($($wait)*)?.map_err(From::from),
            Call::IsPresent => $is_present,
            Call::Clear => $lcd.clear()$($($wait)*)?.map_err(From::from),
            Call::Print => $lcd.print_at(1, 0, "x€")$($($wait)*)?.map_err(From::from),
            Call::Scroll => {
                $lcd.set_overflow(Overflow::Scroll).ok();
                $lcd.print_at(0, 1, "\nß")$($($wait)*)?.map_err(From::from)
            }
            Call::SetMode(mode) => $lcd.set_mode(mode)$($($wait)*)?.map_err(From::from),
            Call::SetCursorHeight(lines) => $lcd.set_cursor_height(lines)$($($wait)*)?.map_err(From::from),
            Call::UsePage(page) => {
                let shown = $lcd.show_page(page)$($($wait)*)?;
                shown.and_then(|()| $lcd.set_draw_page(page)).map_err(From::from)
            }
        }
    };
}

fn connect(wiring: Wiring, form: Form, glass: &T6963c) -> Driver {
    macro_rules! blocking {
        ($lcd:ident, $is_present:expr) => {
            Box::new(move |call, screen, frame, _| {
                Some(Polled::of(call!($lcd, call, screen, frame, $is_present)))
            })
        };
    }
    macro_rules! asynch {
        ($lcd:ident, $is_present:expr) => {
            Box::new(move |call, screen, frame, limit| {
                poll_up_to(limit, async { call!($lcd, call, screen, frame, $is_present, .await) }).map(Polled::of)
            })
        };
    }
    match form {
        Form::Blocking => wired!(
            Display,
            wiring,
            glass,
            CONFIG,
            |lcd| blocking!(lcd, Ok(())),
            blocking!(lcd, lcd.is_present().map(drop).map_err(From::from))
        ),
        Form::Async => wired!(
            AsyncDisplay,
            wiring,
            glass,
            CONFIG,
            |lcd| asynch!(lcd, Ok(())),
            asynch!(lcd, lcd.is_present().await.map(drop).map_err(From::from))
        ),
    }
}

/// What the firmware has set, and the driver must keep.
#[derive(Clone, Copy)]
struct Settings {
    mode: Mode,
    cursor_height: u8,
}

const DEFAULTS: Settings = Settings {
    mode: Mode::Or,
    cursor_height: 1,
};

struct Soak {
    driver: Driver,
    glass: T6963c,
    rng: Rng,
    screen: Screen<3, 2>,
    frame: Frame,
    settings: Settings,
    has_resumed: bool,
    /// What the clock read when the glass was made.
    epoch_ms: u32,
    history: Vec<String>,
}

impl Soak {
    #[track_caller]
    fn demand(&self, holds: bool, what: &str) {
        let recent = self.history[self.history.len().saturating_sub(14)..].join("\n");
        assert!(holds, "{what}:\n{}\nafter\n{recent}", self.glass.picture());
    }

    fn call(&mut self, call: Call, limit: usize) -> Option<Polled> {
        (self.driver)(call, &mut self.screen, &mut self.frame, limit)
    }

    /// Polls both buffers, and says whether both gave `Ok`.
    fn turn(&mut self, limit: usize) -> bool {
        let began_ns = self.glass.now_ns();
        let now_ms = self.epoch_ms.wrapping_add((began_ns / MS) as u32);
        let results = [Call::PollText(now_ms), Call::Poll(now_ms)].map(|call| {
            let before_ns = self.glass.now_ns();
            let result = self.call(call, limit);
            if self.glass.now_ns() - before_ns > LONGEST_CALL_NS || result == Some(Polled::Refused)
            {
                self.demand(false, "a poll was too long, or refused");
            }
            result
        });
        self.glass
            .advance_ns((began_ns + 2 * MS).saturating_sub(self.glass.now_ns()));
        results == [Some(Polled::Ok); 2]
    }

    fn draw(&mut self) {
        let rng = &mut self.rng;
        self.screen.clear();
        self.screen.print(&random_text(rng, "ab1ßł€\n", 7));
        self.screen.set_cursor(rng.u8(..3), rng.u8(..2));
        let styles = [CursorStyle::Hidden, CursorStyle::Underline];
        self.screen.set_cursor_style(styles[rng.usize(..2)]);
        let corner = Point::new(rng.i32(0..21), rng.i32(0..20));
        let area = Rectangle::new(corner, Size::new(rng.u32(..21), rng.u32(..20)));
        let Ok(()) = self.frame.fill_solid(&area, BinaryColor::from(rng.bool()));
    }

    fn make_trouble(&mut self) {
        let (glass, kind) = (&self.glass, self.rng.u8(..10));
        let reach = 1 << self.rng.u8(..12);
        let step = self.rng.u64(..reach);
        self.history.push(format!("trouble {kind}, {step}"));
        match kind {
            0 => glass.fail_after(step, Fault::BeforeEffect),
            1 => glass.fail_after(step, Fault::AfterEffect),
            2 => glass.power_off_after(step),
            3 => glass.power_cycle(),
            4 => glass.scramble(self.rng.u64(..)),
            5 => glass.stick_busy(),
            6 => glass.unplug(),
            7 => _ = self.turn(step as usize),
            _ => (glass.repair(), glass.power_on()).1,
        }
    }

    fn make_another_call(&mut self, has_no_trouble: bool) {
        let calls = [
            Call::FlushText,
            Call::Flush,
            Call::Init,
            Call::Restore,
            // It is only for a display that has been started, or else a fault of the firmware's.
            [Call::Resume, Call::Restore][usize::from(has_no_trouble)],
            Call::IsPresent,
            Call::Clear,
            Call::Print,
            Call::Scroll,
            Call::SetMode([Mode::Or, Mode::Xor][self.rng.usize(..2)]),
            Call::SetCursorHeight(self.rng.u8(1..=8)),
            Call::UsePage(self.rng.u8(..2)),
        ];
        let call = calls[self.rng.usize(..calls.len())];
        let result = self.call(call, usize::MAX);
        self.history.push(format!("{call:?}: {result:?}"));
        let is_done = result == Some(Polled::Ok);
        self.demand(is_done || !has_no_trouble, "a call between polls failed");
        match call {
            Call::Init => (self.settings, self.has_resumed) = (DEFAULTS, false),
            Call::Resume => (self.settings, self.has_resumed) = (DEFAULTS, true),
            Call::SetMode(mode) if is_done => self.settings.mode = mode,
            Call::SetCursorHeight(lines) if is_done => self.settings.cursor_height = lines,
            _ => {}
        }
    }

    /// Mostly soon after each other, and sometimes late enough to meet a refresh.
    fn mix(&mut self, events: usize, has_trouble: bool) {
        for _ in 0..events {
            let turns = [2, 4, 70, 1500][self.rng.usize(..4)];
            let turns = self.rng.u32(1..turns);
            self.history.push(format!("{turns} turns"));
            (0..turns).for_each(|_| _ = self.turn(usize::MAX));
            match self.rng.u8(..4) {
                0 => self.draw(),
                1 => self.make_another_call(!has_trouble),
                _ if has_trouble => self.make_trouble(),
                _ => {}
            }
        }
    }

    /// The buffers and the settings, on a display that nothing has befallen.
    fn judge(&mut self) {
        let (mut lcd, right) = PANEL.start_with(CONFIG);
        lcd.set_mode(self.settings.mode).unwrap();
        lcd.set_cursor_height(self.settings.cursor_height).unwrap();
        lcd.flush_text(&mut self.screen.clone()).unwrap();
        lcd.flush(&mut self.frame.clone()).unwrap();
        // After `resume`, nothing owns the cells that the edges cut short.
        let (width, height) = if self.has_resumed { (18, 16) } else { (21, 20) };
        let (picture, right) = (self.glass.picture(), right.picture());
        let mut dots = (0..width).flat_map(|x| (0..height).map(move |y| (x, y)));
        let is_right = dots.all(|(x, y)| picture.pixel(x, y) == right.pixel(x, y));
        self.demand(is_right, &format!("the glass should show\n{right}"));
    }

    fn run_for_5_s(&mut self) -> bool {
        let end_ns = self.glass.now_ns() + 5000 * MS;
        let mut is_always_ok = true;
        while self.glass.now_ns() < end_ns {
            is_always_ok &= self.turn(usize::MAX);
        }
        is_always_ok
    }

    fn run(&mut self) {
        self.draw();
        self.mix(6, false);
        let is_ok = (0..200).any(|_| self.turn(usize::MAX));
        self.demand(
            is_ok && self.glass.violations().is_empty(),
            "no clean start",
        );
        self.judge();

        self.mix(12, true);
        self.glass.repair();
        self.glass.power_on();
        self.run_for_5_s();
        self.judge();

        self.glass.take_violations();
        let mut is_ok = false;
        let frames = self.glass.clone().watch(|| is_ok = self.run_for_5_s());
        let is_calm = frames.len() == 1 && self.glass.violations().is_empty();
        self.demand(is_ok && is_calm, "the refresh can be noticed");
    }
}

#[test]
fn polls_mend_any_run_of_faults_and_calls_within_5_s() {
    let quick = if sweeps::is_full() { 60_000 } else { 6000 };
    for seed in 0..count_from("MODEL_OPERATIONS", quick) as u64 / 100 {
        let mut rng = Rng::with_seed(seed);
        let wiring = EVERY_WIRING[seed as usize % 3];
        let form = [Form::Blocking, Form::Async][rng.usize(..2)];
        let module = GraphicGlass::new(PANEL.width, PANEL.height, PANEL.ram_bytes);
        let glass = T6963c::new(
            match wiring {
                Wiring::Flex if rng.bool() => module.without_reset(),
                Wiring::Flex => module,
                _ => module.reset_ms(rng.u16(..=100)),
            },
            6,
        );
        let mut soak = Soak {
            driver: connect(wiring, form, &glass),
            glass,
            screen: Screen::new().glyphs(&[glyphs::LATIN]),
            frame: Frame::new(CONFIG),
            settings: DEFAULTS,
            has_resumed: false,
            epoch_ms: 0_u32.wrapping_sub(rng.u32(..8000)),
            history: vec![format!("seed {seed}, {wiring:?}, {form:?}")],
            rng,
        };
        soak.run();
    }
}
