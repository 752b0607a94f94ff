//! How to wait on the delays that real HALs give.
//!
//! `DelayNs` promises a wait of at least the time asked for. The common ones differ:
//!
//! | Delay | What it does | So the drivers |
//! |---|---|---|
//! | a timer of stm32f1xx-hal or stm32f4xx-hal | `delay_ns` is 1,000 times too long | call only `delay_us` |
//! | a timer of nrf-hal | `delay_ns` rounds down, and a wait of 0 may take 71 minutes | never wait for 0 |
//! | rp2040-hal, Embassy | counts from the last tick, so it is up to a tick early | wait for a tick first |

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

/// What times the strobes on a bus of pins, which are far shorter than any delay's tick.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum Timer {
    /// The display's delay, in whole microseconds.
    Delay,
    /// A loop on the CPU.
    Cpu {
        /// The most turns of the loop that 1,024 ns can hold.
        turns: NonZeroU32,
    },
}

/// The fewest cycles that a turn of the loop takes. It is a store, a subtraction and a branch:
/// Cortex-M0 and AVR run one at a time and take two cycles to branch, while larger cores may
/// overlap all three.
const CYCLES_PER_TURN: u32 = if cfg!(any(
    target_arch = "avr",
    all(target_arch = "arm", not(target_has_atomic = "32"))
)) {
    4
} else {
    1
};

impl Timer {
    /// For a CPU that runs at `hz` or less. No CPU runs at 0 Hz, so that leaves it to the delay.
    pub(crate) const fn for_cpu(hz: u32) -> Self {
        const CYCLE_OF_1024_NS_HZ: u32 = 1_000_000_000 / 1024;
        match NonZeroU32::new(hz.div_ceil(CYCLE_OF_1024_NS_HZ * CYCLES_PER_TURN)) {
            Some(turns) => Self::Cpu { turns },
            None => Self::Delay,
        }
    }

    /// Waits for at least `ns`, which is under 0.9 ms.
    pub(crate) fn wait_ns(self, delay: &mut impl DelayNs, ns: u32) {
        match self {
            Self::Delay => wait_us(delay, ns.div_ceil(1000)),
            Self::Cpu { turns } => spin((ns * turns.get()).div_ceil(1024)),
        }
    }

    /// Spends a pause between two polls on the CPU, if it can and the pause is short. Otherwise it
    /// returns `false`, and the pause is the delay's.
    pub(crate) fn try_spin_us(self, us: u32) -> bool {
        match self {
            Self::Cpu { turns } if us <= LONGEST_SPIN_US => spin(us * turns.get()),
            _ => return false,
        }
        true
    }
}

fn spin(turns: u32) {
    for turn in 0..turns {
        black_box(turn);
    }
}

/// The pauses of the first 2 ms of polling are no longer than this.
const LONGEST_SPIN_US: u32 = 64;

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
