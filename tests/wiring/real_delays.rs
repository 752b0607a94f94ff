//! The drivers on the delays that real HALs give, passed as they are.
//!
//! nrf-hal's model makes a violation of any wait of 0, and the drivers cannot tell the delays apart.

use std::convert::identity as blocking;

use crate::common::character::{self, DOGM162, EVERY_WIRING, Preset, SB1602B, WO1602I, Wiring};
use crate::common::graphic::{self, Panel, WG240128B};
use crate::common::sweeps;
use dotmatrix_lcd::Error;
use dotmatrix_lcd::sim::{DelayModel, St703x, T6963c};
use dotmatrix_lcd::st703x::{self, ParallelBus, WriteOnlyParallelBus};
use dotmatrix_lcd::t6963c::{self, Font, FrameBuffer, Mode};
use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

type CharacterAsync<B, D> = st703x::asynch::Display<B, D>;
type Character<B, D> = st703x::Display<B, D>;
type GraphicAsync<B, D> = t6963c::asynch::Display<B, D>;
type Graphic<B, D> = t6963c::Display<B, D>;

const MS: u64 = 1_000_000;

/// Every model, and Embassy's and FreeRTOS's at other common rates, at `phases` phases. Only
/// the full sweep takes them all, and the quick one a quarter.
fn delays(phases: u32) -> impl Iterator<Item = DelayModel> {
    let other_rates = [
        DelayModel::EMBASSY.tick_hz(1_000_000),
        DelayModel::EMBASSY.tick_hz(16_000_000),
        DelayModel::FREE_RTOS.tick_hz(1000),
    ];
    let models = DelayModel::ALL.iter().copied().chain(other_rates);
    let phases = if sweeps::is_full() {
        phases
    } else {
        phases / 4
    };
    models.flat_map(move |model| model.phases(phases))
}

/// The time from `now_ns` until the timer is at the phase at which it began. A wait ends on a tick,
/// so without this only the first call would meet the phase.
fn until_phase_ns(model: DelayModel, now_ns: u64) -> u64 {
    let tick_ns = u64::from(model.tick_ns());
    // 32,768 Hz is no whole number of ns, so only a whole second is sure to be whole ticks.
    now_ns.next_multiple_of(if 1_000_000_000 % tick_ns == 0 {
        tick_ns
    } else {
        1000 * MS
    }) - now_ns
}

/// Makes each call at the model's phase, in the blocking form or with `block_on`.
macro_rules! at_phase {
    ($glass:ident, $model:ident, $finish:path, $($call:expr),+ $(,)?) => {{$(
        $glass.advance_ns(until_phase_ns($model, $glass.now_ns()));
        let result = $finish($call);
        assert!(result.is_ok(), "{} on {}: {result:?}", stringify!($call), $model);
    )+}};
}

/// Starts an ST703x, makes a call of each length, and gives the time that the start took.
macro_rules! greet {
    ($lcd:ident, $glass:ident, $model:ident, $finish:path) => {{
        at_phase!($glass, $model, $finish, $lcd.init());
        let start_ns = $glass.now_ns();
        at_phase!(
            $glass,
            $model,
            $finish,
            $lcd.print("Old text"),
            $lcd.clear(),
            $lcd.define_glyph(1, &crate::common::HEART),
            $lcd.print_at(0, 1, "Sixteen letters!"),
            $lcd.restore(),
            $lcd.home(),
            $lcd.print("Hello"),
        );
        start_ns
    }};
}

#[track_caller]
fn check_greeting(glass: &St703x, case: &str) {
    assert_eq!(glass.violations(), [], "{case}");
    assert_eq!(
        character::lines(glass),
        ["Hello", "Sixteen letters!"],
        "{case}"
    );
    assert_eq!(glass.cgram()[8..16], crate::common::HEART, "{case}");
}

/// Pins that take time move the phase within a byte.
fn greet_on_every_bus(pin_ns: u32, phases: u32) {
    for (model, &wiring) in
        delays(phases).flat_map(|model| EVERY_WIRING.iter().map(move |w| (model, w)))
    {
        let preset: Preset = if matches!(wiring, Wiring::I2c(_)) {
            SB1602B
        } else {
            DOGM162
        };
        for is_async in [false, true] {
            let case = format!("{model}, {wiring:?}, async: {is_async}");
            let (glass, config) = preset.at(3300);
            glass.set_pin_time_ns(pin_ns);
            let delay = glass.delay_like(model);
            let start_ns = if is_async {
                character::wired!(CharacterAsync, wiring, glass, config, delay, |lcd| greet!(
                    lcd, glass, model, block_on
                ))
            } else {
                character::wired!(Character, wiring, glass, config, delay, |lcd| greet!(
                    lcd, glass, model, blocking
                ))
            };
            check_greeting(&glass, &case);
            assert!(
                model.sleeps() || start_ns <= 280 * MS,
                "{case}: {start_ns} ns"
            );
        }
    }
}

#[test]
fn an_st703x_is_right_on_every_delay_at_every_phase_and_starts_within_280_ms() {
    greet_on_every_bus(0, 64);
}

#[test]
fn an_st703x_is_right_on_every_delay_when_its_pins_take_time() {
    for pin_ns in [30, 330, 990] {
        greet_on_every_bus(pin_ns, 8);
    }
}

#[test]
fn an_st703x_is_started_and_refreshed_by_poll_on_every_delay() {
    for model in delays(8) {
        for &wiring in EVERY_WIRING {
            let (glass, config) = SB1602B.at(3300);
            let mut screen = st703x::Screen::<16, 2>::new();
            screen.print("Hello");
            screen.set_cursor_style(st703x::CursorStyle::Underline);
            let delay = glass.delay_like(model);
            character::wired!(Character, wiring, glass, config, delay, |lcd| {
                lcd.set_refresh_ms(Some(1));
                for _ in 0..120 {
                    let polled = lcd.poll(&mut screen, (glass.now_ns() / MS) as u32);
                    assert!(!matches!(polled, Err(nb::Error::Other(_))), "{model}");
                    // An odd time, so that each call meets another phase.
                    glass.advance_ns(10_007_321);
                }
            });
            assert_eq!(glass.violations(), [], "{model}, {wiring:?}");
            assert_eq!(character::lines(&glass)[0], "Hello", "{model}, {wiring:?}");
        }
    }
}

#[test]
fn an_st703x_with_cpu_hz_is_right_on_every_delay() {
    for model in delays(16) {
        let new = || {
            let (glass, config) = DOGM162.at(3300);
            // The longest spin in a strobe is the 500 ns before a sample.
            glass.set_pin_time_ns(500);
            (glass.delay_like(model), config, glass)
        };
        let (delay, config, glass) = new();
        let bus = ParallelBus::new(glass.port::<4>(), glass.rs(), glass.rw(), glass.e());
        let mut lcd = Character::new(bus.cpu_hz(1_000_000), delay, config);
        greet!(lcd, glass, model, blocking);
        check_greeting(&glass, &format!("{model}, polled"));

        let (delay, config, glass) = new();
        let bus = WriteOnlyParallelBus::new(glass.port::<8>(), glass.rs(), glass.e());
        let mut lcd = CharacterAsync::new(bus.cpu_hz(1_000_000), delay, config);
        greet!(lcd, glass, model, block_on);
        check_greeting(&glass, &format!("{model}, timed"));
    }
}

#[test]
fn a_wo1602i_starts_in_about_242_ms_on_an_stm32_timer() {
    let (glass, config) = WO1602I.at(3300);
    let delay = glass.delay_like(DelayModel::STM32_TIMER);
    Character::new_i2c(glass.i2c(400_000), delay, config)
        .init()
        .unwrap();
    assert!(
        (240 * MS..245 * MS).contains(&glass.now_ns()),
        "{}",
        glass.now_ns()
    );
}

#[test]
fn spi_at_1_mhz_loses_no_letter_at_any_phase_of_a_32768_hz_tick() {
    for model in DelayModel::EMBASSY.phases(1000) {
        let (glass, config) = DOGM162.at(3300);
        let (delay, config) = (glass.delay_like(model), config.spi_clock_hz(1_000_000));
        let mut lcd = Character::new_spi(glass.spi(1_000_000), glass.rs(), delay, config);
        at_phase!(
            glass,
            model,
            blocking,
            lcd.init(),
            lcd.print_at(0, 1, "Hello")
        );
        assert_eq!(character::lines(&glass), ["", "Hello"], "{model}");
        assert_eq!(glass.violations(), [], "{model}");
    }
}

#[test]
fn four_lines_keep_their_timing_at_each_ns_of_an_rp2040s_tick_and_on_an_nrf_timer() {
    for model in DelayModel::RP2040.phases(1000).chain([DelayModel::NRF]) {
        let (glass, config) = DOGM162.at(3300);
        glass.set_pin_time_ns(8);
        let bus = WriteOnlyParallelBus::new(glass.port::<4>().into_pins(), glass.rs(), glass.e());
        let mut lcd = Character::new(bus, glass.delay_like(model), config);
        greet!(lcd, glass, model, blocking);
        check_greeting(&glass, &model.to_string());
    }
}

const SMALL_PANEL: Panel = Panel::new(40, 16, Font::W8).ram(128);
const FRAME: Rectangle = Rectangle::new(Point::zero(), Size::new(240, 128));

/// Starts a T6963C and makes a call of each kind.
macro_rules! greet_graphic {
    ($lcd:ident, $glass:ident, $model:ident, $finish:path) => {{
        const CONFIG: t6963c::Config = SMALL_PANEL.config();
        let mut frame = FrameBuffer::<{ CONFIG.frame_bytes() }>::new(CONFIG);
        let Ok(()) = Pixel(Point::new(9, 12), BinaryColor::On).draw(&mut frame);
        at_phase!(
            $glass,
            $model,
            $finish,
            $lcd.init(),
            $lcd.print("Old"),
            $lcd.clear(),
            $lcd.set_mode(Mode::Xor),
            $lcd.flush(&mut frame),
            $lcd.draw_iter([Pixel(Point::new(39, 15), BinaryColor::On)]),
            $lcd.restore(),
            $lcd.print_at(0, 0, "Hello"),
        )
    }};
}

#[track_caller]
fn check_graphic_greeting(glass: &T6963c, case: &str) {
    assert_eq!(glass.violations(), [], "{case}");
    assert_eq!(graphic::lines(glass), ["Hello", ""], "{case}");
    let below_text = graphic::lit(glass).into_iter().filter(|&(_, y)| y >= 8);
    assert!(below_text.eq([(9, 12), (39, 15)]), "{case}");
}

#[test]
fn a_t6963c_is_right_on_every_delay_at_every_phase() {
    for (pin_ns, phases, khz) in [
        (0, 32, 400),
        (0, 8, 5500),
        (7, 8, 3072),
        (330, 8, 3072),
        (990, 8, 4915),
    ] {
        for (model, wiring) in
            delays(phases).flat_map(|model| graphic::EVERY_WIRING.map(|wiring| (model, wiring)))
        {
            for is_async in [false, true] {
                let (glass, config) = (
                    SMALL_PANEL.glass(),
                    SMALL_PANEL.config().oscillator_khz(khz),
                );
                glass.set_oscillator_hz(1000 * u32::from(khz));
                glass.set_pin_time_ns(pin_ns);
                let delay = glass.delay_like(model);
                if is_async {
                    graphic::wired!(
                        GraphicAsync,
                        wiring,
                        glass,
                        config,
                        delay,
                        |lcd| greet_graphic!(lcd, glass, model, block_on)
                    );
                } else {
                    graphic::wired!(Graphic, wiring, glass, config, delay, |lcd| greet_graphic!(
                        lcd, glass, model, blocking
                    ));
                }
                check_graphic_greeting(
                    &glass,
                    &format!("{model}, {wiring:?}, {khz} kHz, async: {is_async}"),
                );
            }
        }
    }
}

#[test]
fn a_t6963c_with_cpu_hz_is_right_on_every_delay() {
    for model in delays(8) {
        let new = || {
            let glass = SMALL_PANEL.glass();
            // The longest spin in a strobe is the 150 ns before a sample.
            glass.set_pin_time_ns(150);
            (glass.delay_like(model), SMALL_PANEL.config(), glass)
        };
        let (delay, config, glass) = new();
        let bus = t6963c::ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
        let mut lcd = GraphicAsync::new(bus.cpu_hz(1_000_000), delay, config);
        greet_graphic!(lcd, glass, model, block_on);
        check_graphic_greeting(&glass, &format!("{model}, polled"));

        let (delay, config, glass) = new();
        let bus = t6963c::WriteOnlyParallelBus::new(glass.port(), glass.cd(), glass.wr());
        let mut lcd = Graphic::new(bus.cpu_hz(1_000_000), delay, config);
        greet_graphic!(lcd, glass, model, blocking);
        check_graphic_greeting(&glass, &format!("{model}, timed"));
    }
}

#[test]
fn with_cpu_hz_a_t6963c_that_reads_sends_a_frame_without_the_delay_and_still_times_out() {
    let glass = WG240128B.glass();
    glass.set_pin_time_ns(150);
    let bus = t6963c::ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
    let bus = bus.cpu_hz(1_000_000).with_chip_enable(glass.ce());
    let mut lcd = Graphic::new(bus, glass.delay_like(DelayModel::LINUX), WG240128B.config());
    lcd.init().unwrap();
    glass.take_counts();
    lcd.fill_solid(&FRAME, BinaryColor::On).unwrap();
    lcd.clear_graphics().unwrap();
    assert_eq!(
        (glass.take_counts().wait_ns, glass.violations()),
        (0, vec![])
    );

    glass.stick_busy();
    assert_eq!(lcd.print("x"), Err(Error::Timeout));
    assert!((130 * MS..200 * MS).contains(&glass.take_counts().time_ns));
}

#[test]
fn a_write_only_t6963c_leaves_its_bytes_to_the_delay_only_if_the_tick_is_fine() {
    let fine = DelayModel::EMBASSY.tick_hz(1_000_000);
    for (model, hz) in [
        (DelayModel::EMBASSY, 32_768),
        (DelayModel::RTIC, 1000),
        (fine, 1_000_000),
    ] {
        let glass = WG240128B.glass();
        // The simulator cannot see a spin, so the pins stand in for the 10.4 µs of a command.
        glass.set_pin_time_ns(3000);
        let bus = t6963c::WriteOnlyParallelBus::new(glass.port(), glass.cd(), glass.wr());
        let bus = bus.cpu_hz(1_000_000).delay_tick_hz(hz);
        let mut lcd = Graphic::new(bus, glass.delay_like(model), WG240128B.config());
        lcd.init().unwrap();
        glass.take_counts();
        lcd.clear_graphics().unwrap();
        let uses_the_delay = glass.take_counts().wait_ns > 0;
        assert_eq!(
            (uses_the_delay, glass.violations()),
            (model == fine, vec![])
        );
    }
}

#[test]
fn a_write_only_t6963c_takes_two_waits_a_byte_and_assumes_only_what_its_size_allows() {
    // 16 clocks of 2 x width x lines x 50 Hz, within the chip's 0.4 to 5.5 MHz, in whole µs.
    for (panel, busy_us) in [
        (WG240128B, 6),
        (Panel::new(240, 64, Font::W8), 11),
        (Panel::new(240, 128, Font::W8).ram(16_384).dual(), 11),
        (Panel::new(64, 32, Font::W8), 40),
        (Panel::new(640, 128, Font::W8).ram(16_384), 3),
    ] {
        let glass = panel.glass();
        let bus = t6963c::WriteOnlyParallelBus::new(glass.port(), glass.cd(), glass.wr());
        let mut lcd = Graphic::new(bus, glass.delay_like(DelayModel::RP2040), panel.config());
        lcd.init().unwrap();
        glass.take_counts();
        lcd.clear_graphics().unwrap();
        let counts = glass.take_counts();
        // The pulse takes two ticks, and the wait for the chip one more than its length.
        assert_eq!(
            counts.time_ns / counts.writes / 1000,
            2 + 1 + busy_us,
            "{panel:?}"
        );
        assert_eq!(glass.violations(), [], "{panel:?}");
    }
}
