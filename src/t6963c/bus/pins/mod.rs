//! The 8080-style parallel bus on embedded-hal pins.

mod strobes;
mod waits;

use embedded_hal::digital::{OutputPin, PinState};

use waits::Spins;

use crate::port::{OutputPort, Port, Width};
use crate::wait::Timer;

/// Stands for a CE pin that is tied to ground.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct TiedLow;

/// An output pin, or [`TiedLow`].
pub trait ChipEnable<E> {
    const IS_TIED: bool = false;

    fn drive(&mut self, level: PinState) -> Result<(), E>;
}

impl<E> ChipEnable<E> for TiedLow {
    const IS_TIED: bool = true;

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
    /// Times the polls and the bytes.
    timer: Timer,
    /// Time the strobes.
    spins: Option<Spins>,
    /// The delay's tick, or 0 if it has not been stated.
    tick_ns: u32,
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
            timer: Timer::Delay,
            spins: Spins::on(Timer::FOR_ANY_CLOCK),
            tick_ns: 0,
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
            timer: self.timer,
            spins: self.spins,
            tick_ns: self.tick_ns,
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
    /// Times the strobes by counting the cycles of a CPU that runs at `hz` or less.
    ///
    /// A Cortex-M0 or an AVR then also counts out the time that the chip needs for each byte. On
    /// other cores, whose cycles are less certain, the delay does that, unless you state that it has
    /// a [coarse tick](Self::delay_tick_hz).
    ///
    /// Without this, those two count for the fastest of their kind, and on the others each part of
    /// a strobe takes up to two ticks of the delay. A clock of 0 leaves the strobes to
    /// the delay on every core, which suits lines that rise slowly.
    #[must_use]
    pub const fn cpu_hz(mut self, hz: u32) -> Self {
        self.set_timer(Timer::for_cpu(hz));
        self
    }

    /// States the rate of the timer behind the delay, such as 32,768 Hz for Embassy on an nRF or
    /// 1,000 Hz for RTIC's SysTick. Give [`cpu_hz`](Self::cpu_hz) too.
    ///
    /// The shortest wait of a delay is two ticks, and a byte needs about 5 µs. Where a tick is longer
    /// than a byte, the CPU counts the byte out instead, on every core. It counts for the quickest
    /// core of its kind, so a Cortex-M4 may wait three times as long as the chip needs.
    #[must_use]
    pub const fn delay_tick_hz(mut self, hz: u32) -> Self {
        self.tick_ns = match 1_000_000_000_u32.checked_div(hz) {
            Some(ns) => ns,
            None => u32::MAX,
        };
        self
    }

    const fn set_timer(&mut self, timer: Timer) {
        self.timer = timer;
        self.spins = Spins::on(timer);
    }

    /// Gives back the data lines, C/D, WR and CE.
    pub fn release(self) -> (P, CD, WR, CE) {
        (self.data, self.cd, self.wr, self.ce)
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
    /// Times the strobes and short polls by counting the cycles of a CPU that runs at `hz` or less.
    ///
    /// Only the waits of milliseconds then use the delay.
    ///
    /// Without this, a Cortex-M0 or an AVR counts for the fastest of its kind, and on other cores
    /// each part of a strobe takes up to two ticks of the delay. A clock of 0 leaves the strobes to
    /// the delay on every core, which suits lines that rise slowly.
    #[must_use]
    pub const fn cpu_hz(mut self, hz: u32) -> Self {
        self.lines.set_timer(Timer::for_cpu(hz));
        self
    }

    /// Gives back the data lines, C/D, WR, RD and CE.
    pub fn release(self) -> (P, CD, WR, RD, CE) {
        let (data, cd, wr, ce) = self.lines.release();
        (data, cd, wr, self.rd, ce)
    }
}
