//! How to wait on the delays that real HALs give.
//!
//! `DelayNs` promises a wait of at least the time asked for. The common ones differ:
//!
//! | Delay | What it does | So the drivers |
//! |---|---|---|
//! | a timer of stm32f1xx-hal or stm32f4xx-hal | `delay_ns` is 1,000 times too long | call only `delay_us` |
//! | a timer of nrf-hal | `delay_ns` rounds down, and a wait of 0 may take 71 minutes | never wait for 0 |
//! | rp2040-hal, Embassy | counts from the last tick, so it is up to a tick early | wait for a tick first |
//!
//! That makes the shortest wait two ticks long, so a bus of pins can count CPU cycles instead: see
//! [`Timer`].

use core::hint::black_box;
use core::num::NonZeroU32;

use embedded_hal::delay::DelayNs;

/// Waits for at least `us`, or not at all for 0.
///
/// A delay that counts ticks ends on one, so of two waits in a row the second is whole.
pub(crate) fn wait_us(delay: &mut impl DelayNs, us: u32) {
    if us > 0 {
        delay.delay_us(1);
        delay.delay_us(us);
    }
}

/// [`wait_us`] for async code.
#[cfg(feature = "async")]
pub(crate) async fn wait_us_async(delay: &mut impl embedded_hal_async::delay::DelayNs, us: u32) {
    if us > 0 {
        delay.delay_us(1).await;
        delay.delay_us(us).await;
    }
}

/// Waits for at least 10 ns, which needs no whole tick: to see its tick at all, a delay has to read
/// a timer twice.
pub(crate) fn wait_10_ns(delay: &mut impl DelayNs) {
    delay.delay_us(1);
}

/// What is certain about every CPU that this build can run on.
struct Core {
    /// The fewest cycles that a turn of [`Turns::spin`] takes: a store, a load, a subtraction and a
    /// branch, of which each needs the one before.
    cycles_per_turn: u32,
    /// For a small core, a clock that none reaches. A turn there takes little more than its fewest
    /// cycles, while on the others it may take several times as many.
    fastest_hz: Option<u32>,
}

const CORE: Core = if cfg!(target_arch = "avr") {
    // It stores, loads and subtracts a byte at a time, at up to 32 MHz.
    Core {
        cycles_per_turn: 16,
        fastest_hz: Some(64_000_000),
    }
} else if cfg!(all(target_arch = "arm", not(target_has_atomic = "32"))) {
    // A Cortex-M0 takes two cycles for each but the subtraction. The last branch takes one, and the
    // pin change that follows another. An RP2040, among the fastest, is rated for 200 MHz.
    Core {
        cycles_per_turn: 7,
        fastest_hz: Some(500_000_000),
    }
} else if cfg!(all(
    target_os = "none",
    any(target_arch = "arm", target_arch = "riscv32")
)) {
    // A Cortex-M7 runs two instructions at once.
    Core {
        cycles_per_turn: 2,
        fastest_hz: None,
    }
} else {
    Core {
        cycles_per_turn: 1,
        fastest_hz: None,
    }
};

/// A time, in turns of a loop on the CPU.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Turns(NonZeroU32);

impl Turns {
    /// The compiler cannot see the count, so it can neither drop the loop nor unroll it.
    pub(crate) fn spin(self) {
        let mut turns = self.0.get();
        loop {
            turns = black_box(turns) - 1;
            if turns == 0 {
                break;
            }
        }
    }
}

/// A [`Timer`] counts turns in this time: a power of two, since small cores cannot divide.
const SPAN_NS: u32 = 4096;

/// The longest wait that is spent on the CPU: a command on the slowest T6963C. The pauses of the
/// first 2 ms of polling are shorter.
const LONGEST_SPIN_US: u32 = 80;

/// What times the strobes on a bus of pins, which are far shorter than any delay's tick.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Timer {
    /// The display's delay, in whole microseconds.
    Delay,
    /// A loop on the CPU.
    Cpu {
        /// The most turns of the loop that [`SPAN_NS`] can hold.
        turns: NonZeroU32,
    },
}

impl Timer {
    /// For strobes on a CPU whose clock has not been stated. A small core counts as if it were the
    /// fastest of its kind, which is still quicker than two ticks of a delay.
    pub(crate) const FOR_ANY_CLOCK: Self = match CORE.fastest_hz {
        Some(hz) => Self::for_cpu(hz),
        None => Self::Delay,
    };

    /// For a CPU that runs at `hz` or less. No CPU runs at 0 Hz, so that leaves it to the delay.
    pub(crate) const fn for_cpu(hz: u32) -> Self {
        const ONE_TURN_A_SPAN_HZ: u32 = 1_000_000_000 / SPAN_NS * CORE.cycles_per_turn;
        match NonZeroU32::new(hz.div_ceil(ONE_TURN_A_SPAN_HZ)) {
            Some(turns) => Self::Cpu { turns },
            None => Self::Delay,
        }
    }

    /// The turns that take more than `ns`, if that is a wait for the CPU.
    pub(crate) const fn turns(self, ns: u32) -> Option<Turns> {
        match self {
            Self::Cpu { turns } if ns <= LONGEST_SPIN_US * 1000 => Some(Turns(
                NonZeroU32::MIN.saturating_add(ns * turns.get() / SPAN_NS),
            )),
            _ => None,
        }
    }

    /// The turns that take little more than `ns`, if that is a wait for the CPU and it is a small
    /// core. On the others a good delay comes closer.
    pub(crate) const fn close_turns(self, ns: u32) -> Option<Turns> {
        match CORE.fastest_hz {
            Some(_) => self.turns(ns),
            None => None,
        }
    }

    /// Waits for at least `ns`.
    pub(crate) fn wait_ns(self, delay: &mut impl DelayNs, ns: u32) {
        match self.turns(ns) {
            Some(turns) => turns.spin(),
            None => wait_us(delay, ns.div_ceil(1000)),
        }
    }

    /// Spends a pause between two polls on the CPU, if it can and the pause is short. Otherwise it
    /// returns `false`, and the pause is the delay's.
    pub(crate) fn try_spin_us(self, us: u32) -> bool {
        let turns = self.turns(us.min(LONGEST_SPIN_US + 1) * 1000);
        turns.map(Turns::spin).is_some()
    }
}

/// Polls with no pause between them, to follow a quick instruction closely.
const QUICK_POLLS: usize = 96;

/// The pause in µs after each read of a status, until they add up to `timeout_us`.
///
/// After the quick polls each is a 32nd of the pauses so far, so a long instruction is followed
/// within 3% and a dead chip costs few polls. They need no wait for a tick, since only their sum
/// matters.
pub(crate) fn poll_pauses_us(timeout_us: u32) -> impl Iterator<Item = u32> {
    let mut total_us = 0;
    let growing = core::iter::from_fn(move || {
        let pause_us = total_us / 32 + 1;
        total_us += pause_us;
        (total_us - pause_us < timeout_us).then_some(pause_us)
    });
    core::iter::repeat_n(0, QUICK_POLLS).chain(growing)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_turns_are_never_too_few_at_any_clock() {
        let mut rng = fastrand::Rng::with_seed(1);
        let random = (0..10_000).map(|_| rng.u32(1..) >> rng.u32(..24) | 1);
        for hz in [1, 244_140, 125_000_000, u32::MAX]
            .into_iter()
            .chain(random)
        {
            for ns in [1, 10, 80, 150, 500, 3264, 4096, 79_999, 80_000] {
                let Turns(turns) = Timer::for_cpu(hz).turns(ns).unwrap();
                let cycles = u64::from(turns.get() * CORE.cycles_per_turn);
                assert!(
                    cycles * 1_000_000_000 >= u64::from(ns) * u64::from(hz),
                    "{ns} ns at {hz} Hz"
                );
            }
        }
    }

    #[test]
    fn long_waits_and_a_clock_of_0_hz_are_left_to_the_delay() {
        let timer = Timer::for_cpu(u32::MAX);
        assert_eq!([80_001, u32::MAX].map(|ns| timer.turns(ns)), [None; 2]);
        assert_eq!(
            [80, 81, u32::MAX].map(|us| timer.try_spin_us(us)),
            [true, false, false]
        );
        assert_eq!(Timer::for_cpu(0).turns(100), None);
    }

    #[test]
    fn the_pauses_of_a_poll_add_up_to_its_timeout_within_4_percent() {
        for timeout_us in [1, 2000, 135_000] {
            let total_us: u32 = poll_pauses_us(timeout_us).sum();
            assert!((timeout_us..=timeout_us * 104 / 100).contains(&total_us));
        }
        assert!(poll_pauses_us(135_000).count() < 500);
    }
}
