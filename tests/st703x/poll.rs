//! `poll` with the other calls. Its soak on every bus is in `model`.

use crate::common::character::*;
use dotmatrix_lcd::Error;
use dotmatrix_lcd::port::{OutputPort, Port};
use dotmatrix_lcd::sim::{self, Event, Fault, St703x};
use dotmatrix_lcd::st703x::{Bus, CursorStyle, Display, Screen, icons};
use dotmatrix_lcd::text::glyphs;
use embedded_hal::digital::OutputPin;

type Polled = nb::Result<(), Error<sim::Error>>;

/// A display that nobody has started.
fn new(preset: Preset) -> (OnI2c, St703x) {
    let (glass, config) = preset.at(3300);
    let config = config.i2c_clock_hz(100_000);
    (
        Display::new_i2c(glass.i2c(100_000), glass.delay(), config),
        glass,
    )
}

fn screen(text: &str) -> Screen<16, 2> {
    let mut screen = Screen::new().glyphs(&[glyphs::LATIN]);
    screen.print(text);
    screen
}

fn now_ms(glass: &St703x) -> u32 {
    (glass.now_ns() / 1_000_000) as u32
}

/// Polls every 10 ms, and gives the last result.
fn run(lcd: &mut OnI2c, glass: &St703x, screen: &mut Screen<16, 2>, polls: usize) -> Polled {
    let poll = |_, _| {
        glass.advance_ns(10_000_000);
        lcd.poll(screen, now_ms(glass))
    };
    (0..polls).fold(Err(nb::Error::WouldBlock), poll)
}

#[test]
fn poll_sends_the_datasheets_start_in_its_order_and_then_the_text() {
    let ((glass, config), mut screen) = (WO1602I.at(3000), screen("Hi"));
    let mut lcd = Display::new_i2c(glass.i2c(100_000), glass.delay(), config);
    let mut log = glass.log(|| run(&mut lcd, &glass, &mut screen, 50).unwrap());
    // Each poll ends in table 0.
    log.retain(|event| !matches!(event, Event::Command(0x38 | 0x39)));
    let commands = [0x14, 0x74, 0x54, 0x6F, 0x0C, 0x01, 0x06, 0x80].map(Event::Command);
    assert_eq!(log, [&commands[..], &b"Hi".map(Event::Data)].concat());
}

#[test]
fn poll_shows_the_picture_however_late_the_power_comes_even_with_no_refresh() {
    for late_ms in 0..300 {
        let ((mut lcd, glass), mut screen) = (new(WO1602I), screen("Grüße"));
        lcd.set_refresh_ms(None);
        glass.power_off();
        for _ in 0..late_ms {
            let polled = lcd.poll(&mut screen, now_ms(&glass));
            assert_eq!(polled, Err(Error::Bus(sim::Error::AddressNack).into()));
            glass.advance_ns(1_000_000);
        }
        glass.power_on();
        while lcd.poll(&mut screen, now_ms(&glass)).is_err() {
            glass.advance_ns(100_000 + late_ms * 1000);
        }
        assert_eq!((&*lines(&glass)[0], glass.violations()), ("Grüße", vec![]));
    }
}

#[test]
fn a_call_at_any_moment_of_the_first_start_finishes_it_and_its_setting_stays() {
    for polls in 1..50 {
        let (mut old, glass) = SB1602B.on_i2c();
        old.print("Old firmware's\ntext").unwrap();
        let mut lcd = Display::new_i2c(glass.i2c(100_000), glass.delay(), SB1602B.at(3300).1);
        let mut screen = screen("New");
        run(&mut lcd, &glass, &mut screen, polls).ok();
        lcd.show_icon(icons::LOCK).unwrap();
        assert_eq!(lines(&glass)[1], "");
        run(&mut lcd, &glass, &mut screen, 300).unwrap();
        assert_eq!(lines(&glass), ["New", ""]);
        assert_eq!((glass.icons()[0x09], glass.violations()), (0x10, vec![]));
    }
}

#[test]
fn a_screen_that_does_not_fit_is_refused_and_starts_nothing() {
    let (mut lcd, glass) = new(AQM0802A);
    assert_eq!(lcd.poll(&mut screen(""), 0), Err(Error::BufferSize.into()));
    assert_eq!(glass.take_counts().bytes, 0);
    assert_eq!(lcd.print("x"), Err(Error::NotInitialized));
}

#[test]
fn the_refresh_keeps_its_period_through_init_and_can_be_turned_off() {
    for (period, expected) in [(Some(2000), 4..=4), (Some(500), 15..=18), (None, 0..=0)] {
        let ((mut lcd, glass), mut screen) = (new(WO1602I), screen("Hi"));
        lcd.set_refresh_ms(period);
        lcd.init().unwrap();
        let log = glass.log(|| run(&mut lcd, &glass, &mut screen, 950).unwrap());
        let homes = log.iter().filter(|&&event| event == Event::Command(0x02));
        assert!(expected.contains(&homes.count()), "{period:?}");
    }
}

#[test]
fn a_change_shows_within_two_polls_at_any_moment_of_a_refresh() {
    let ((mut lcd, glass), mut screen) = (new(SB1602B), screen("Grüße"));
    run(&mut lcd, &glass, &mut screen, 60).unwrap();
    for count in 100..400 {
        screen.print_at(0, 1, &count.to_string());
        run(&mut lcd, &glass, &mut screen, 2).unwrap();
        assert_eq!(lines(&glass)[1], count.to_string());
    }
}

#[test]
fn after_one_nack_poll_gives_the_error_once_and_the_glass_does_not_blink() {
    let ((mut lcd, glass), mut screen) = (new(WO1602I), screen("Grüße"));
    run(&mut lcd, &glass, &mut screen, 60).unwrap();
    glass.fail_after(0, Fault::BeforeEffect);
    let mut errors = 0;
    let film = glass.film(|| {
        for _ in 0..300 {
            let polled = run(&mut lcd, &glass, &mut screen, 1);
            errors += usize::from(matches!(polled, Err(nb::Error::Other(_))));
        }
    });
    assert_eq!((errors, film.len()), (1, 1));
}

#[test]
fn a_sleeping_display_sleeps_on_while_it_is_polled() {
    let ((mut lcd, glass), mut screen) = (new(WO1602I), screen("Night"));
    run(&mut lcd, &glass, &mut screen, 60).unwrap();
    lcd.sleep().unwrap();
    screen.print_at(0, 0, "Dawn ");
    let film = glass.film(|| run(&mut lcd, &glass, &mut screen, 300).unwrap());
    assert_eq!((film.len(), glass.v0_mv()), (1, 0));
    lcd.wake().unwrap();
    assert_eq!((&*lines(&glass)[0], glass.violations()), ("Dawn", vec![]));
}

#[test]
fn polls_after_resume_keep_the_picture_and_the_icons() {
    let (mut lcd, glass) = SB1602B.on_i2c();
    lcd.show_icon(icons::LOCK).unwrap();
    lcd.flush(&mut screen("21.5 °C")).unwrap();
    lcd.resume().unwrap();
    let frames = glass.watch(|| run(&mut lcd, &glass, &mut screen("21.5 °C"), 300).unwrap());
    assert_eq!(frames.len(), 1);
}

#[test]
fn polls_a_second_apart_start_the_display_and_mend_it() {
    let ((mut lcd, glass), mut screen) = (new(WO1602I), screen("Grüße"));
    for _ in 0..2 {
        for _ in 0..40 {
            glass.advance_ns(1_000_000_000);
            lcd.poll(&mut screen, now_ms(&glass)).ok();
        }
        assert_eq!((&*lines(&glass)[0], glass.violations()), ("Grüße", vec![]));
        glass.power_cycle();
    }
}

#[test]
fn the_traffic_is_the_same_wherever_the_clock_wraps() {
    // A start, a loss of power, and the refresh that mends it.
    let traffic = |wrap_ms: u32| {
        let ((mut lcd, glass), mut screen) = (new(WO1602I), screen("Grüße"));
        let turn = |ms: u32| {
            if ms == 1000 {
                glass.power_cycle();
            }
            glass.advance_ns(10_000_000);
            lcd.poll(&mut screen, ms.wrapping_sub(wrap_ms)).ok();
            glass.take_counts().bytes
        };
        let bytes: Vec<_> = (0..3000).step_by(10).map(turn).collect();
        assert_eq!((&*lines(&glass)[0], glass.violations()), ("Grüße", vec![]));
        bytes
    };
    let unwrapped = traffic(0);
    for wrap_ms in (1..3000).step_by(7) {
        assert_eq!(traffic(wrap_ms), unwrapped, "{wrap_ms}");
    }
}

/// Eight lines with strobes about as short as the datasheet allows, as `cpu_hz` gives.
struct QuickBus(St703x);

impl QuickBus {
    /// A write of `value`, or else a read.
    fn strobe(&self, is_data: bool, value: Option<u8>) -> Result<u8, sim::Error> {
        let (glass, mut port) = (&self.0, self.0.port::<8>());
        port.set_as_input()?;
        glass.rs().set_state(is_data.into())?;
        glass.rw().set_state(value.is_none().into())?;
        value.map(|value| port.write(value)).transpose()?;
        glass.advance_ns(20);
        glass.e().set_high()?;
        glass.advance_ns(500);
        let result = value.map_or_else(|| port.read(), Ok);
        glass.e().set_low()?;
        glass.advance_ns(300);
        result
    }
}

impl Bus for QuickBus {
    type Error = sim::Error;

    fn write_command(&mut self, value: u8) -> Result<(), sim::Error> {
        self.strobe(false, Some(value)).map(drop)
    }

    fn write_data(&mut self, value: u8) -> Result<(), sim::Error> {
        self.strobe(true, Some(value)).map(drop)
    }

    fn read_status(&mut self) -> Result<u8, sim::Error> {
        self.strobe(false, None)
    }

    fn read_data(&mut self) -> Result<u8, sim::Error> {
        self.strobe(true, None)
    }
}

/// Each poll then finds the chip still busy with the last one's clear or home.
#[test]
fn polls_with_no_pause_on_a_quick_bus_give_no_timeout() {
    for frame_rate in 0..8 {
        for style in [CursorStyle::Hidden, CursorStyle::Underline] {
            let ((glass, config), mut screen) = (SB1602B.at(3300), screen("Grüße"));
            let config = config.frame_rate(frame_rate);
            let mut lcd = Display::new(QuickBus(glass.clone()), glass.delay(), config);
            lcd.set_refresh_ms(Some(1));
            screen.set_cursor_style(style);
            while now_ms(&glass) < 700 {
                let polled = lcd.poll(&mut screen, now_ms(&glass));
                assert_ne!(polled, Err(Error::Timeout.into()), "{frame_rate}");
                let counts = glass.take_counts();
                assert!(counts.time_ns <= 2_500_000, "{frame_rate}: {counts:?}");
                // Only a call that has next to nothing to do is followed by a pause, to save time.
                if counts.time_ns < 2000 {
                    glass.advance_ns(500_000);
                    glass.take_counts();
                }
            }
            assert_eq!((&*lines(&glass)[0], glass.violations()), ("Grüße", vec![]));
        }
    }
}
