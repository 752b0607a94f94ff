//! The waits within a strobe, on the CPU or on the delay.

use embedded_hal::delay::DelayNs;

use crate::t6963c::chip::timing::{ACCESS_NS, HOLD_NS, PULSE_NS, SETUP_NS};
use crate::wait::{Timer, Turns, wait_10_ns};

const _: () = assert!(HOLD_NS <= 10, "the hold is waited with `wait_10_ns`");

/// A time from the datasheet's timing diagram.
#[derive(Clone, Copy)]
pub(super) enum Time {
    Setup,
    Pulse,
    Access,
    Hold,
}

/// A way to wait.
pub(super) trait Waits {
    fn wait(&mut self, time: Time);
}

/// Each [`Time`] on the CPU. They are worked out ahead, since that takes longer than the wait.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Spins {
    setup: Turns,
    pulse: Turns,
    access: Turns,
    hold: Turns,
}

impl Spins {
    /// `None` if `timer` leaves them to the delay.
    pub(super) const fn on(timer: Timer) -> Option<Self> {
        match (
            timer.turns(SETUP_NS),
            timer.turns(PULSE_NS),
            timer.turns(ACCESS_NS),
            timer.turns(HOLD_NS),
        ) {
            (Some(setup), Some(pulse), Some(access), Some(hold)) => Some(Self {
                setup,
                pulse,
                access,
                hold,
            }),
            _ => None,
        }
    }
}

impl Waits for Spins {
    #[inline(always)]
    fn wait(&mut self, time: Time) {
        match time {
            Time::Setup => self.setup.spin(),
            Time::Pulse => self.pulse.spin(),
            Time::Access => self.access.spin(),
            Time::Hold => self.hold.spin(),
        }
    }
}

/// The CPU if it has its spins, and otherwise the delay.
pub(super) struct SpinsOr<'a, D>(pub(super) Option<Spins>, pub(super) &'a mut D);

impl<D: DelayNs> Waits for SpinsOr<'_, D> {
    #[inline(always)]
    fn wait(&mut self, time: Time) {
        let Self(spins, delay) = self;
        match (spins, time) {
            (Some(spins), _) => spins.wait(time),
            (None, Time::Setup) => Timer::Delay.wait_ns(delay, SETUP_NS),
            (None, Time::Pulse) => Timer::Delay.wait_ns(delay, PULSE_NS),
            (None, Time::Access) => Timer::Delay.wait_ns(delay, ACCESS_NS),
            (None, Time::Hold) => wait_10_ns(delay),
        }
    }
}
