//! The 6800-style parallel bus on embedded-hal pins.
//!
//! Times are those for 2.7 to 4.5 V, which also hold above. Strobes always use a blocking delay:
//! they are too short to yield in, and a dropped future then never leaves E high.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};

use super::Register;
use crate::port::{OutputPort, Port};

/// RS and R/W settle for 20 ns before E rises.
const SETUP_NS: u32 = 20;
/// E is high for 200 ns, which covers the data's 100 ns of setup.
const PULSE_NS: u32 = 200;
/// The rest of the 400 ns cycle, which covers E's 150 ns low and the 40 ns of hold.
const REST_NS: u32 = 400 - PULSE_NS - SETUP_NS;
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
}

impl<P, RS, E> WriteOnlyParallelBus<P, RS, E>
where
    P: OutputPort,
    RS: OutputPin<Error = P::Error>,
    E: OutputPin<Error = P::Error>,
{
    /// Takes the [data lines](crate::port) and the control pins.
    pub const fn new(data: P, rs: RS, e: E) -> Self {
        Self { data, rs, e }
    }

    /// Gives back the data lines, RS and E.
    pub fn release(self) -> (P, RS, E) {
        (self.data, self.rs, self.e)
    }

    /// Ends any strobe that a failure left unfinished, before the other lines change under it.
    pub(in crate::st703x) fn end_strobe(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), P::Error> {
        delay.delay_ns(ACCESS_NS);
        self.e.set_low()?;
        delay.delay_ns(DISABLE_NS);
        Ok(())
    }

    fn select(&mut self, register: Register, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        self.rs
            .set_state(PinState::from(register == Register::Data))?;
        delay.delay_ns(SETUP_NS);
        self.e.set_high()
    }

    pub(in crate::st703x) fn put(
        &mut self,
        register: Register,
        value: u8,
        delay: &mut impl DelayNs,
    ) -> Result<(), P::Error> {
        self.data.write(value)?;
        self.select(register, delay)?;
        delay.delay_ns(PULSE_NS);
        self.end_pulse(delay)
    }

    fn end_pulse(&mut self, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        self.e.set_low()?;
        delay.delay_ns(REST_NS);
        Ok(())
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

    /// Gives back the data lines, RS, R/W and E.
    pub fn release(self) -> (P, RS, RW, E) {
        let (data, rs, e) = self.lines.release();
        (data, rs, self.rw, e)
    }

    pub(in crate::st703x) fn end_strobe(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), P::Error> {
        self.lines.end_strobe(delay)
    }

    pub(in crate::st703x) fn put(
        &mut self,
        register: Register,
        value: u8,
        delay: &mut impl DelayNs,
    ) -> Result<(), P::Error> {
        // A poll comes before each write, and `sample` has waited only for the next strobe.
        delay.delay_ns(DISABLE_NS - REST_NS);
        self.rw.set_low()?;
        self.lines.put(register, value, delay)
    }

    pub(in crate::st703x) fn sample(
        &mut self,
        register: Register,
        delay: &mut impl DelayNs,
    ) -> Result<u8, P::Error> {
        self.lines.data.set_as_input()?;
        self.rw.set_high()?;
        self.lines.select(register, delay)?;
        delay.delay_ns(ACCESS_NS);
        let value = self.lines.data.read()?;
        self.lines.end_pulse(delay)?;
        Ok(value)
    }

    /// The second half of a read on four lines, when its bits are of no interest.
    pub(in crate::st703x) fn skip(&mut self, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        self.lines.e.set_high()?;
        delay.delay_ns(PULSE_NS + SETUP_NS);
        self.lines.end_pulse(delay)
    }
}
