//! The 8080-style parallel bus on embedded-hal pins.
//!
//! Strobes always use a blocking delay: they are too short to yield in, and a dropped future then
//! never leaves a strobe open.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};

use super::Register;
use crate::port::{OutputPort, Port, Width};
use crate::t6963c::chip::timing::{ACCESS_NS, HOLD_NS, PULSE_NS, SETUP_NS};

/// Stands for a CE pin that is tied to ground.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct TiedLow;

/// An output pin, or [`TiedLow`].
pub trait ChipEnable<E> {
    fn drive(&mut self, level: PinState) -> Result<(), E>;
}

impl<E> ChipEnable<E> for TiedLow {
    fn drive(&mut self, _: PinState) -> Result<(), E> {
        Ok(())
    }
}

impl<P: OutputPin> ChipEnable<P::Error> for P {
    fn drive(&mut self, level: PinState) -> Result<(), P::Error> {
        self.set_state(level)
    }
}

/// Eight data lines, C/D and WR, with RD tied high. The driver waits out each byte.
///
/// Toshiba demands a status read before each command below 0x80 and says that no delay can replace
/// it, so this wiring is outside the datasheet. Many boards use it all the same, and it keeps a 5 V
/// module from driving a 3.3 V MCU.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct WriteOnlyParallelBus<P, CD, WR, CE = TiedLow> {
    data: P,
    cd: CD,
    wr: WR,
    ce: CE,
}

impl<P, CD, WR> WriteOnlyParallelBus<P, CD, WR>
where
    P: OutputPort,
    CD: OutputPin<Error = P::Error>,
    WR: OutputPin<Error = P::Error>,
{
    /// Takes the [data lines](crate::port) and the control pins, with CE tied low. Start WR high.
    pub const fn new(data: P, cd: CD, wr: WR) -> Self {
        const {
            assert!(
                matches!(P::WIDTH, Width::Eight),
                "a T6963C needs eight data lines"
            )
        }
        Self {
            data,
            cd,
            wr,
            ce: TiedLow,
        }
    }

    /// Adds the CE pin, which is then low only during a strobe.
    pub fn with_chip_enable<CE: OutputPin<Error = P::Error>>(
        self,
        ce: CE,
    ) -> WriteOnlyParallelBus<P, CD, WR, CE> {
        WriteOnlyParallelBus {
            data: self.data,
            cd: self.cd,
            wr: self.wr,
            ce,
        }
    }
}

impl<P, CD, WR, CE> WriteOnlyParallelBus<P, CD, WR, CE>
where
    P: OutputPort,
    CD: OutputPin<Error = P::Error>,
    WR: OutputPin<Error = P::Error>,
    CE: ChipEnable<P::Error>,
{
    /// Gives back the data lines, C/D, WR and CE.
    pub fn release(self) -> (P, CD, WR, CE) {
        (self.data, self.cd, self.wr, self.ce)
    }

    /// Ends any strobe that a failure left unfinished, before the other lines change under it.
    pub(crate) fn end_strobe(&mut self, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        delay.delay_ns(ACCESS_NS);
        self.wr.set_high()?;
        self.deselect(delay)
    }

    fn select(&mut self, register: Register, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        self.cd
            .set_state(PinState::from(register == Register::Command))?;
        delay.delay_ns(SETUP_NS);
        self.ce.drive(PinState::Low)
    }

    fn deselect(&mut self, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        self.ce.drive(PinState::High)?;
        delay.delay_ns(HOLD_NS);
        Ok(())
    }

    pub(crate) fn put(
        &mut self,
        register: Register,
        value: u8,
        delay: &mut impl DelayNs,
    ) -> Result<(), P::Error> {
        self.data.write(value)?;
        self.select(register, delay)?;
        self.wr.set_low()?;
        delay.delay_ns(PULSE_NS);
        self.wr.set_high()?;
        self.deselect(delay)
    }
}

/// Eight data lines that turn round, C/D, WR and RD. The driver checks the status before each byte.
///
/// The module drives the lines at its own supply voltage, usually 5 V.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ParallelBus<P, CD, WR, RD, CE = TiedLow> {
    lines: WriteOnlyParallelBus<P, CD, WR, CE>,
    rd: RD,
}

impl<P, CD, WR, RD> ParallelBus<P, CD, WR, RD>
where
    P: Port,
    CD: OutputPin<Error = P::Error>,
    WR: OutputPin<Error = P::Error>,
    RD: OutputPin<Error = P::Error>,
{
    /// Takes the [data lines](crate::port) and the control pins, with CE tied low. Start WR and RD
    /// high.
    pub const fn new(data: P, cd: CD, wr: WR, rd: RD) -> Self {
        Self {
            lines: WriteOnlyParallelBus::new(data, cd, wr),
            rd,
        }
    }

    /// Adds the CE pin, which is then low only during a strobe.
    pub fn with_chip_enable<CE: OutputPin<Error = P::Error>>(
        self,
        ce: CE,
    ) -> ParallelBus<P, CD, WR, RD, CE> {
        ParallelBus {
            lines: self.lines.with_chip_enable(ce),
            rd: self.rd,
        }
    }
}

impl<P, CD, WR, RD, CE> ParallelBus<P, CD, WR, RD, CE>
where
    P: Port,
    CD: OutputPin<Error = P::Error>,
    WR: OutputPin<Error = P::Error>,
    RD: OutputPin<Error = P::Error>,
    CE: ChipEnable<P::Error>,
{
    /// Gives back the data lines, C/D, WR, RD and CE.
    pub fn release(self) -> (P, CD, WR, RD, CE) {
        let (data, cd, wr, ce) = self.lines.release();
        (data, cd, wr, self.rd, ce)
    }

    pub(crate) fn end_strobe(&mut self, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        delay.delay_ns(ACCESS_NS);
        self.rd.set_high()?;
        self.lines.end_strobe(delay)
    }

    pub(crate) fn put(
        &mut self,
        register: Register,
        value: u8,
        delay: &mut impl DelayNs,
    ) -> Result<(), P::Error> {
        self.lines.put(register, value, delay)
    }

    pub(crate) fn sample(
        &mut self,
        register: Register,
        delay: &mut impl DelayNs,
    ) -> Result<u8, P::Error> {
        self.lines.data.set_as_input()?;
        self.lines.select(register, delay)?;
        self.rd.set_low()?;
        delay.delay_ns(ACCESS_NS);
        let value = self.lines.data.read()?;
        self.rd.set_high()?;
        self.lines.deselect(delay)?;
        Ok(value)
    }
}
