//! The 6800-style parallel bus on embedded-hal pins.
//!
//! Times are those for 2.7 to 4.5 V, which also hold above. Strobes never await, so a dropped future
//! never leaves E high.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::{Register, Strobes, join_halves};
use crate::port::{OutputPort, Port, Width};
use crate::wait::Timer;

/// RS and R/W settle for 20 ns before E rises.
const SETUP_NS: u32 = 20;
/// E is high for 200 ns, which covers the data's 100 ns of setup.
const PULSE_NS: u32 = 200;
/// The rest of the 400 ns cycle, which covers E's 150 ns low and the 40 ns of hold.
const REST_NS: u32 = 200;
/// Read data is valid 500 ns after E rises.
const ACCESS_NS: u32 = 500;
/// The chip drives the lines for up to 300 ns after E falls.
const DISABLE_NS: u32 = 300;

/// Four or eight data lines, RS and E, with R/W tied low. The driver waits out each instruction.
///
/// On a module with a CSB pin, tie that low too.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct WriteOnlyParallelBus<P, RS, E> {
    data: P,
    rs: RS,
    e: E,
    timer: Timer,
}

impl<P, RS, E> WriteOnlyParallelBus<P, RS, E>
where
    P: OutputPort,
    RS: OutputPin<Error = P::Error>,
    E: OutputPin<Error = P::Error>,
{
    /// Takes the [data lines](crate::port) and the control pins.
    pub const fn new(data: P, rs: RS, e: E) -> Self {
        Self {
            data,
            rs,
            e,
            timer: Timer::Delay,
        }
    }

    /// Times the strobes by counting the cycles of a CPU that runs at `hz` or less.
    ///
    /// Without this, each part of a strobe takes up to two ticks of the delay. The delay still
    /// times each instruction.
    #[must_use]
    pub const fn cpu_hz(mut self, hz: u32) -> Self {
        self.timer = Timer::for_cpu(hz);
        self
    }

    /// Gives back the data lines, RS and E.
    pub fn release(self) -> (P, RS, E) {
        (self.data, self.rs, self.e)
    }

    pub(crate) fn forget_direction(&mut self) {
        self.data.forget_direction();
    }

    /// Ends any strobe that a failure left unfinished, before the other lines change under it.
    pub(crate) fn end_strobe(&mut self, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        self.timer.wait_ns(delay, ACCESS_NS);
        self.e.set_low()?;
        self.timer.wait_ns(delay, DISABLE_NS);
        Ok(())
    }

    /// Returns as E falls. The caller's next wait is the hold.
    pub(crate) fn put(
        &mut self,
        delay: &mut impl DelayNs,
        register: Register,
        Strobes { first, second }: Strobes,
    ) -> Result<(), P::Error> {
        self.present(register, first)?;
        self.timer.wait_ns(delay, SETUP_NS);
        self.pulse(delay)?;
        if let Some(second) = second {
            self.timer.wait_ns(delay, REST_NS);
            // RS stays as it is, so it needs no setup.
            self.present(register, second)?;
            self.pulse(delay)?;
        }
        Ok(())
    }

    fn present(&mut self, register: Register, value: u8) -> Result<(), P::Error> {
        self.data.write(value)?;
        self.rs.set_state(register.level())
    }

    fn pulse(&mut self, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        self.e.set_high()?;
        self.timer.wait_ns(delay, PULSE_NS);
        self.e.set_low()
    }
}

/// Four or eight data lines that turn round, RS, R/W and E. The driver follows the busy flag, and
/// can read the RAM back.
///
/// The module drives the lines at its own supply voltage. On one with a CSB pin, tie that low.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ParallelBus<P, RS, RW, E> {
    lines: WriteOnlyParallelBus<P, RS, E>,
    rw: RW,
}

impl<P, RS, RW, E> ParallelBus<P, RS, RW, E>
where
    P: Port,
    RS: OutputPin<Error = P::Error>,
    RW: OutputPin<Error = P::Error>,
    E: OutputPin<Error = P::Error>,
{
    /// Takes the [data lines](crate::port) and the control pins.
    pub const fn new(data: P, rs: RS, rw: RW, e: E) -> Self {
        Self {
            lines: WriteOnlyParallelBus::new(data, rs, e),
            rw,
        }
    }

    /// Times the strobes and short polls by counting the cycles of a CPU that runs at `hz` or less.
    ///
    /// Without this, each part of a strobe takes up to two ticks of the delay. With it, only the
    /// waits of milliseconds use the delay.
    #[must_use]
    pub const fn cpu_hz(mut self, hz: u32) -> Self {
        self.lines.timer = Timer::for_cpu(hz);
        self
    }

    /// Gives back the data lines, RS, R/W and E.
    pub fn release(self) -> (P, RS, RW, E) {
        let (data, rs, e) = self.lines.release();
        (data, rs, self.rw, e)
    }

    pub(crate) fn forget_direction(&mut self) {
        self.lines.forget_direction();
    }

    pub(crate) fn timer(&self) -> Timer {
        self.lines.timer
    }

    pub(crate) fn end_strobe(&mut self, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        self.lines.end_strobe(delay)
    }

    pub(crate) fn put(
        &mut self,
        delay: &mut impl DelayNs,
        register: Register,
        strobes: Strobes,
    ) -> Result<(), P::Error> {
        self.rw.set_low()?;
        self.lines.put(delay, register, strobes)?;
        self.timer().wait_ns(delay, REST_NS);
        Ok(())
    }

    /// Reads a whole byte.
    pub(crate) fn get(
        &mut self,
        delay: &mut impl DelayNs,
        register: Register,
    ) -> Result<u8, P::Error> {
        self.lines.data.set_as_input()?;
        self.rw.set_high()?;
        self.lines.rs.set_state(register.level())?;
        self.timer().wait_ns(delay, SETUP_NS);
        let first = self.sample(delay)?;
        match P::WIDTH {
            Width::Eight => Ok(first),
            Width::Four => Ok(join_halves(first, self.sample(delay)?)),
        }
    }

    fn sample(&mut self, delay: &mut impl DelayNs) -> Result<u8, P::Error> {
        self.lines.e.set_high()?;
        self.timer().wait_ns(delay, ACCESS_NS);
        let value = self.lines.data.read()?;
        self.lines.e.set_low()?;
        self.timer().wait_ns(delay, DISABLE_NS);
        Ok(value)
    }
}
