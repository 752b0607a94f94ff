//! The simulator's delays against what the HALs' sources say, with no driver in between.

use dotmatrix_lcd::port::OutputPort;
use dotmatrix_lcd::sim::{CharacterGlass, DelayModel, GraphicGlass, St703x, T6963c, ViolationKind};
use embassy_futures::block_on;
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;

#[derive(Clone, Copy, Debug)]
enum Wait {
    Ns(u32),
    Us(u32),
    Ms(u32),
}
use Wait::{Ms, Ns, Us};

fn glass() -> St703x {
    St703x::new(CharacterGlass::DOGM162, 3300)
}

/// How long `wait` lasts, which must be the same in both forms.
fn length_ns(model: DelayModel, wait: Wait) -> u64 {
    let (blocking, asynch) = (glass(), glass());
    let (delay, async_delay) = (
        &mut blocking.delay_like(model),
        &mut asynch.delay_like(model),
    );
    match wait {
        Ns(ns) => DelayNs::delay_ns(delay, ns),
        Us(us) => DelayNs::delay_us(delay, us),
        Ms(ms) => DelayNs::delay_ms(delay, ms),
    }
    block_on(async {
        match wait {
            Ns(ns) => AsyncDelayNs::delay_ns(async_delay, ns).await,
            Us(us) => AsyncDelayNs::delay_us(async_delay, us).await,
            Ms(ms) => AsyncDelayNs::delay_ms(async_delay, ms).await,
        }
    });
    assert_eq!(blocking.now_ns(), asynch.now_ns());
    blocking.now_ns()
}

#[test]
fn each_delay_lasts_as_long_as_its_hals_would() {
    for (model, wait, expected_ns) in [
        (DelayModel::EXACT, Ns(37), 37),
        (DelayModel::EXACT, Ms(u32::MAX), 4_294_967_295_000_000),
        (DelayModel::RP2040, Ns(200), 1000),
        (DelayModel::RP2040.phase_ns(999), Ns(200), 1),
        (DelayModel::RP2040.phase_ns(400), Us(29), 28_600),
        (DelayModel::RP2040.phase_ns(400), Us(0), 0),
        (DelayModel::EMBASSY, Ns(1), 30_518),
        (DelayModel::EMBASSY, Us(31), 61_036),
        (DelayModel::EMBASSY.phase_ns(30_517), Us(29), 1),
        (DelayModel::EMBASSY, Ms(1000), 1_000_000_000),
        (DelayModel::EMBASSY.tick_hz(1000), Us(1), 1_000_000),
        (DelayModel::NRF, Ns(1999), 1000),
        (DelayModel::NRF.phase_ns(500), Us(29), 29_000),
        (DelayModel::STM32_TIMER, Ns(200), 200_000),
        (DelayModel::STM32_TIMER, Us(1), 2000),
        (DelayModel::STM32_TIMER, Us(29), 29_000),
        (DelayModel::STM32_TIMER, Ms(40), 40_000_000),
        (DelayModel::LINUX, Ns(20), 100_020),
        (DelayModel::FREE_RTOS, Ns(20), 10_000_000),
        (
            DelayModel::FREE_RTOS.phase_ns(9_000_000),
            Ms(41),
            41_000_000,
        ),
        (
            DelayModel::FREE_RTOS.phase_ns(9_000_000),
            Ms(40),
            31_000_000,
        ),
        (DelayModel::RTIC, Ns(0), 0),
        (DelayModel::RTIC, Ns(1), 2_000_000),
        (DelayModel::RTIC.phase_ns(999_999), Ns(1), 1_000_001),
        (DelayModel::RTIC.phase_ns(400_000), Ms(40), 40_600_000),
        (DelayModel::RTIC, Us(1001), 3_000_000),
        (DelayModel::RTIC.tick_hz(1_000_000), Us(29), 30_000),
    ] {
        assert_eq!(length_ns(model, wait), expected_ns, "{model} {wait:?}");
    }
}

#[test]
fn the_second_of_two_waits_is_whole_at_every_phase() {
    for model in DelayModel::ALL.iter().flat_map(|model| model.phases(50)) {
        let glass = glass();
        let delay = &mut glass.delay_like(model);
        DelayNs::delay_us(delay, 1);
        glass.take_counts();
        DelayNs::delay_us(delay, 29);
        let counts = glass.take_counts();
        assert!(counts.time_ns >= 29_000, "{model}");
        assert_eq!(counts.wait_ns, 29_000);
    }
}

#[test]
fn phases_reach_both_ends_of_a_tick() {
    let lengths = |model: DelayModel| -> Vec<_> {
        let phases = model.phases(4);
        phases.map(|model| length_ns(model, Us(1))).collect()
    };
    assert_eq!(lengths(DelayModel::RP2040), [1000, 667, 334, 1]);
    assert_eq!(lengths(DelayModel::NRF), [1000]);
}

#[test]
fn a_wait_that_nrf_hal_rounds_to_zero_is_a_violation() {
    for (ns, expected) in [(999, Some(ViolationKind::ZeroWait)), (1000, None)] {
        let glass = glass();
        DelayNs::delay_ns(&mut glass.delay_like(DelayModel::NRF), ns);
        assert_eq!(glass.violations().first().map(|v| v.kind()), expected);
    }
}

#[test]
fn slow_pins_make_a_strobe_with_no_delay() {
    // C/D must lead the strobe by 100 ns.
    for (pin_ns, violations) in [(100, 0), (99, 1)] {
        let glass = T6963c::new(GraphicGlass::WG240128B, 8);
        glass.set_pin_time_ns(pin_ns);
        glass.port().write(0x94).unwrap();
        glass.cd().set_high().unwrap();
        glass.wr().set_low().unwrap();
        glass.wr().set_high().unwrap();
        assert_eq!(glass.registers().display, 4);
        assert_eq!(glass.now_ns(), 4 * u64::from(pin_ns));
        assert_eq!(glass.violations().len(), violations);
    }
}
