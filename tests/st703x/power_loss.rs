//! When the display loses its power, or the MCU its RAM.

use crate::common::character::*;
use crate::common::poll_up_to;
use dotmatrix_lcd::Error;
use dotmatrix_lcd::sim::{self, DelayModel, Frame};
use dotmatrix_lcd::st703x::{
    Chip, Config, CursorStyle, Direction, Display, DoubleHeight, Module, Screen, asynch, icons,
    modules,
};
use dotmatrix_lcd::text::{TextTarget, glyphs};
use embassy_futures::block_on;
use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c, Operation};

#[test]
fn a_display_that_is_plugged_in_again_shows_the_next_call() {
    let (mut lcd, glass) = wo1602i();
    glass.power_off();
    assert_eq!(lcd.print("lost"), Err(Error::Bus(sim::Error::AddressNack)));
    glass.power_on();
    lcd.print_at(0, 0, "Hello").unwrap();
    assert_eq!((&*lines(&glass)[0], glass.violations()), ("Hello", vec![]));
}

/// A delay during which the module's power comes, at `at_ns`.
struct Late {
    glass: sim::St703x,
    at_ns: u64,
}

impl DelayNs for Late {
    fn delay_ns(&mut self, ns: u32) {
        let before_ns = self
            .at_ns
            .saturating_sub(self.glass.now_ns())
            .min(ns.into());
        self.glass.advance_ns(before_ns);
        if self.glass.now_ns() >= self.at_ns {
            self.glass.power_on();
        }
        self.glass.advance_ns(u64::from(ns) - before_ns);
    }
}

#[test]
fn retries_end_in_a_picture_at_whatever_moment_the_power_comes() {
    for moment in 0..1000 {
        let (glass, config) = WO1602I.at(3300);
        let at_ns = 1_000_000_000 + moment * 100_000;
        let late = || Late {
            glass: glass.clone(),
            at_ns,
        };
        let mut lcd = Display::new_i2c(glass.i2c(100_000), late(), config);
        let mut screen = Screen::<16, 2>::new();
        screen.print("Hello");
        if moment % 3 == 2 {
            lcd.init().unwrap();
        }
        glass.power_off();
        let mut attempt = || match moment % 3 {
            0 => lcd.init(),
            1 => lcd.resume(),
            _ => lcd.flush(&mut screen),
        };
        while attempt().is_err() {
            late().delay_ms(if moment % 2 == 0 { 20 } else { 1 });
        }
        lcd.flush(&mut screen).unwrap();
        assert_eq!(
            (&*lines(&glass)[0], glass.violations()),
            ("Hello", vec![]),
            "{moment}"
        );
    }
}

#[test]
fn every_call_to_an_unplugged_display_fails_at_once() {
    let (mut lcd, glass) = wo1602i();
    glass.unplug();
    let calls: [fn(&mut OnI2c) -> _; 5] = [
        |lcd| lcd.print("x"),
        OnI2c::clear,
        OnI2c::restore,
        OnI2c::init,
        OnI2c::resume,
    ];
    for call in calls {
        assert_eq!(call(&mut lcd), Err(Error::Bus(sim::Error::AddressNack)));
        // The address alone.
        assert_eq!(glass.take_counts().time_ns, 110_000);
    }
}

/// embassy-rp's async I2C queues 16 bytes at a time. Dropped before the last, it sends no stop, and
/// the next write joins the open transfer.
struct NoDropGuard {
    i2c: sim::I2c,
    open: Vec<u8>,
}

impl ErrorType for NoDropGuard {
    type Error = sim::Error;
}

impl embedded_hal_async::i2c::I2c for NoDropGuard {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), sim::Error> {
        let [Operation::Write(bytes)] = operations else {
            panic!("the driver sends each transfer as one write");
        };
        for chunk in bytes.chunks(16) {
            embassy_futures::yield_now().await;
            self.open.extend(chunk);
        }
        I2c::write(&mut self.i2c, address, &std::mem::take(&mut self.open))
    }
}

#[test]
fn a_future_dropped_in_mid_transfer_on_embassy_rp_leaves_one_stray_cell_at_most() {
    let (glass, config) = MCCOG22005.at(3300);
    let i2c = NoDropGuard {
        i2c: glass.i2c(100_000),
        open: Vec::new(),
    };
    let mut lcd = asynch::Display::new_i2c(i2c, glass.delay(), config.i2c_clock_hz(100_000));
    block_on(lcd.init()).unwrap();
    for limit in 0.. {
        if poll_up_to(limit, lcd.print_at(0, 0, "abcdefghijklmnop")).is_some() {
            assert!(limit > 1);
            break;
        }
        block_on(lcd.print_at(0, 1, "Next")).unwrap();
        let rows = lines(&glass);
        let is_stray = |&(shown, sent): &(char, char)| shown != sent;
        let strays = rows[0]
            .chars()
            .zip("abcdefghijklmnop    ".chars())
            .filter(is_stray);
        assert!(strays.count() <= 1 && rows[1] == "Next", "{rows:?}");
        block_on(lcd.clear()).unwrap();
    }
    assert_eq!(glass.violations(), []);
}

#[test]
fn power_lost_at_any_byte_of_a_flush_is_mended_by_the_next() {
    for step in 0.. {
        let (mut lcd, glass) = SB1602B.on_i2c();
        let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
        screen.print("Grüße");
        lcd.show_icon(icons::LOCK).unwrap();
        lcd.flush(&mut screen).unwrap();
        let icons = glass.icons();

        screen.print_at(0, 1, "5 €");
        glass.power_off_after(step);
        if lcd.flush(&mut screen).is_ok() {
            assert!(step > 10);
            break;
        }
        glass.power_on();
        lcd.flush(&mut screen).unwrap();
        assert_eq!(lines(&glass), ["Grüße", "5 €"], "step {step}");
        assert_eq!((glass.icons(), glass.violations()), (icons, vec![]));
    }
}

#[test]
fn a_display_that_timed_out_is_started_as_a_cold_one() {
    let (mut lcd, glass) = DOGM162.on_pins();
    glass.power_off();
    assert_eq!(lcd.print("lost"), Err(Error::Timeout));
    glass.power_on();
    lcd.print_at(0, 0, "Hello").unwrap();
    assert_eq!((&*lines(&glass)[0], glass.violations()), ("Hello", vec![]));
}

/// The time for which the cursor was not where it started.
fn cursor_away_ns(frames: &[Frame]) -> u64 {
    let away = frames
        .windows(2)
        .filter(|pair| pair[0].cursor != frames[0].cursor);
    away.map(|pair| pair[1].time_ns - pair[0].time_ns).sum()
}

#[test]
fn restore_leaves_the_cursor_in_place_while_it_waits() {
    let wired = DOGM162.wirings.iter().map(|&wiring| (DOGM162, wiring));
    for (preset, wiring) in wired.chain([(SB1602B, Wiring::I2c(100_000))]) {
        for with_icons in [false, true] {
            let (glass, config) = preset.at(3300);
            let frames = wired!(Display, wiring, glass, config, |lcd| {
                lcd.init().unwrap();
                lcd.print_at(0, 1, "Password:").unwrap();
                lcd.set_cursor_style(CursorStyle::Underline).unwrap();
                if with_icons {
                    lcd.show_icon(icons::LOCK).unwrap();
                }
                glass.watch(|| lcd.restore().unwrap())
            });
            let (first, last) = (&frames[0], &frames[frames.len() - 1]);
            assert_eq!([first.cursor, last.cursor], [Some((9, 1)); 2]);
            assert!(
                frames
                    .iter()
                    .all(|frame| (&frame.rows, frame.icons) == (&first.rows, first.icons))
            );
            // A home takes 1.2 ms, and ICON RAM 6 ms at 100 kHz.
            let limit_ns = if matches!(wiring, Wiring::I2c(_)) {
                8_000_000
            } else {
                4_000_000
            };
            let away_ns = cursor_away_ns(&frames);
            assert!(away_ns < limit_ns, "{wiring:?}: {away_ns} ns");
        }
    }
}

#[test]
fn resume_keeps_the_picture_and_takes_under_15_ms() {
    let on_i2c = [100_000, 400_000].map(|hz| (SB1602B, Wiring::I2c(hz)));
    let wired = DOGM163.wirings.iter().map(|&wiring| (DOGM163, wiring));
    for (preset, wiring) in wired.chain(on_i2c) {
        let (glass, config) = preset.at(3300);
        let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
        screen.print("Straße\n21.5 °C");
        wired!(Display, wiring, glass, config, |lcd| {
            lcd.init().unwrap();
            lcd.flush(&mut screen).unwrap();
        });
        glass.advance_ns(60_000_000_000);

        wired!(Display, wiring, glass, config, |lcd| {
            glass.take_counts();
            assert_eq!(glass.film(|| lcd.resume().unwrap()).len(), 1, "{wiring:?}");
            assert!(glass.take_counts().time_ns < 15_000_000);
            lcd.print_at(3, 1, "6").unwrap();
        });
        assert_eq!(lines(&glass)[..2], ["Straße", "21.6 °C"]);
        assert_eq!(glass.violations(), []);
    }
}

#[test]
fn async_resume_takes_under_15_ms_on_a_slow_tick() {
    let (_, glass) = wo1602i();
    let (i2c, delay) = (glass.i2c(100_000), glass.delay_like(DelayModel::EMBASSY));
    let mut lcd = asynch::Display::new_i2c(i2c, delay, WO1602I.at(3300).1);
    block_on(lcd.resume()).unwrap();
    assert!(glass.take_counts().time_ns < 15_000_000);
    block_on(lcd.print("Awake")).unwrap();
    assert_eq!((&*lines(&glass)[0], glass.violations()), ("Awake", vec![]));
}

#[test]
fn after_resume_text_is_right_whatever_modes_the_last_run_left() {
    let (mut lcd, glass) = wo1602i();
    lcd.set_double_height(DoubleHeight::Top).unwrap();
    lcd.set_text_direction(Direction::Left).unwrap();
    lcd.shift_display(Direction::Left).unwrap();
    lcd.display_off().unwrap();

    let mut lcd = Display::new_i2c(glass.i2c(100_000), glass.delay(), WO1602I.at(3300).1);
    lcd.resume().unwrap();
    lcd.print("One\nTwo").unwrap();
    assert_eq!(lines(&glass), ["One", "Two"]);
}

#[test]
fn icons_outlast_resume_and_can_then_be_hidden() {
    let (mut lcd, glass) = SB1602B.on_i2c();
    lcd.show_icon(icons::LOCK).unwrap();
    let shown = glass.icons();
    assert_eq!(shown[0x09], 0x10);

    lcd.resume().unwrap();
    lcd.set_contrast(41).unwrap();
    assert_eq!(glass.icons(), shown);
    lcd.hide_icon(icons::LOCK).unwrap();
    assert_eq!(glass.icons(), [0; 16]);
}

#[test]
fn icons_outlast_a_new_display_at_any_supply_if_the_module_says_that_it_has_them() {
    let own = Module::new(Chip::St7032, 16, 2)
        .i2c_address(0x3E)
        .v0_mv(5000);
    for module in [modules::SB1602B, own.with_icons()] {
        let (glass, config) = (SB1602B.at(3000).0, Config::new(module, 3000));
        start_i2c(&glass, config).show_icon(icons::LOCK).unwrap();
        let mut lcd = Display::new_i2c(glass.i2c(100_000), glass.delay(), config);
        let frames = glass.watch(|| lcd.resume().unwrap());
        assert_eq!((frames.len(), glass.icons()[0x09]), (1, 0x10));
    }
}

#[test]
fn restore_after_resume_and_a_loss_of_power_shows_no_stray_icon() {
    let (mut lcd, glass) = SB1602B.on_i2c();
    lcd.resume().unwrap();
    glass.power_cycle();
    lcd.restore().unwrap();
    assert_eq!(glass.icons(), [0; 16]);
}

#[test]
fn a_failed_resume_leaves_the_display_not_initialised() {
    let (mut lcd, glass) = wo1602i();
    glass.power_off();
    assert_eq!(lcd.resume(), Err(Error::Bus(sim::Error::AddressNack)));
    assert_eq!(lcd.print("x"), Err(Error::NotInitialized));
}

#[test]
fn the_same_picture_after_resume_does_not_blink() {
    let (mut lcd, glass) = wo1602i();
    let clock = || {
        let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::BIG_DIGITS]);
        let Ok(()) = screen.print_big(0, 0, "12:34");
        screen
    };
    lcd.flush(&mut clock()).unwrap();
    let film = glass.film(|| lcd.resume().and_then(|()| lcd.flush(&mut clock())).unwrap());
    assert_eq!(film.len(), 1);
}
