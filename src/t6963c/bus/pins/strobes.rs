//! The read and write cycles of the datasheet's timing diagram.
//!
//! They never await: they are too short to yield in, and a dropped future then never leaves a
//! strobe open.
//!
//! From the status that says ready to the end of the next write, the chip stands idle. The `inline`
//! attributes here and in [`waits`](super::waits) keep calls and spills out of that stretch. On a
//! Cortex-M0 a frame takes 4 to 7% longer without them.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};

use super::waits::{SpinsOr, Time, Waits};
use super::{ChipEnable, ParallelBus, WriteOnlyParallelBus};
use crate::port::{OutputPort, Port};
use crate::t6963c::bus::{Byte, Register};
use crate::t6963c::chip::{AUTO_WRITE, Ready, Status};
use crate::wait::{Timer, Turns};

/// At 0.3 µs each on a fast CPU, these cover a byte on a 240x128 panel.
const QUICK_POLLS: usize = 32;

impl<P, CD, WR, CE> WriteOnlyParallelBus<P, CD, WR, CE>
where
    P: OutputPort,
    CD: OutputPin<Error = P::Error>,
    WR: OutputPin<Error = P::Error>,
    CE: ChipEnable<P::Error>,
{
    pub(crate) fn forget_direction(&mut self) {
        self.data.forget_direction();
    }

    /// Ends any strobe that a failure left unfinished, before the other lines change under it.
    pub(crate) fn end_strobe(&mut self, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        SpinsOr(self.spins, delay).wait(Time::Pulse);
        self.wr.set_high()?;
        self.ce.drive(PinState::High)
    }

    /// The turns that wait out a byte, if the CPU is to do that.
    pub(crate) fn pace(&self, busy_ns: u32) -> Option<Turns> {
        match self.tick_ns > busy_ns {
            true => self.timer.turns(busy_ns),
            false => self.timer.close_turns(busy_ns),
        }
    }

    /// Returns as the strobe ends. The caller's wait for the chip is the hold.
    pub(crate) fn put(&mut self, byte: Byte, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        let waits = &mut SpinsOr(self.spins, delay);
        self.select(byte.register, waits)?;
        self.strobe_wr(byte.value, waits)
    }

    /// [`put`](Self::put) for data that follows data. C/D has long settled, unless a CE pin lets
    /// another device share it.
    #[inline(always)]
    pub(crate) fn put_more_data(
        &mut self,
        value: u8,
        delay: &mut impl DelayNs,
    ) -> Result<(), P::Error> {
        let waits = &mut SpinsOr(self.spins, delay);
        self.cd.set_state(Register::Data.level())?;
        if !CE::IS_TIED {
            waits.wait(Time::Setup);
        }
        self.strobe_wr(value, waits)
    }

    /// Sets C/D. Once that has settled, the data lines are free to change.
    #[inline(always)]
    fn select(&mut self, register: Register, waits: &mut impl Waits) -> Result<(), P::Error> {
        self.cd.set_state(register.level())?;
        waits.wait(Time::Setup);
        Ok(())
    }

    #[inline(always)]
    fn strobe_wr(&mut self, value: u8, waits: &mut impl Waits) -> Result<(), P::Error> {
        self.data.write(value)?;
        self.ce.drive(PinState::Low)?;
        self.wr.set_low()?;
        waits.wait(Time::Pulse);
        self.wr.set_high()?;
        self.ce.drive(PinState::High)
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
    pub(crate) fn forget_direction(&mut self) {
        self.lines.forget_direction();
    }

    /// What times the short pauses between polls.
    pub(crate) fn poll_timer(&self) -> Timer {
        self.lines.timer
    }

    pub(crate) fn end_strobe(&mut self, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        SpinsOr(self.lines.spins, delay).wait(Time::Access);
        self.rd.set_high()?;
        self.lines.end_strobe(delay)
    }

    pub(crate) fn put(&mut self, byte: Byte, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        self.write_cycle(
            byte.register,
            byte.value,
            &mut SpinsOr(self.lines.spins, delay),
        )
    }

    /// Sends `byte` the moment that the status allows. It gives up and returns `false` if that does
    /// not come within a few polls, or if no one set of bits shows it.
    pub(crate) fn try_put(
        &mut self,
        byte: Byte,
        delay: &mut impl DelayNs,
    ) -> Result<bool, P::Error> {
        let Some(bits) = byte.ready.and_then(Ready::bits) else {
            return Ok(false);
        };
        // Choosing here keeps the choice out of each wait.
        let Byte {
            register, value, ..
        } = byte;
        match self.lines.spins {
            Some(spins) => self.poll_and_put(bits, register, value, spins),
            None => self.poll_and_put(bits, register, value, SpinsOr(None, delay)),
        }
    }

    /// [`try_put`](Self::try_put) for a byte of an auto write, with nothing left to choose. It gives
    /// up at once unless the CPU times the strobes.
    #[inline(never)]
    pub(crate) fn try_put_more_data(&mut self, value: u8) -> Result<bool, P::Error> {
        match self.lines.spins {
            Some(spins) => self.poll_and_put(AUTO_WRITE, Register::Data, value, spins),
            None => Ok(false),
        }
    }

    pub(crate) fn get(
        &mut self,
        register: Register,
        delay: &mut impl DelayNs,
    ) -> Result<u8, P::Error> {
        let waits = &mut SpinsOr(self.lines.spins, delay);
        self.listen(register, waits)?;
        self.strobe_rd(waits)
    }

    #[inline(always)]
    fn poll_and_put(
        &mut self,
        bits: u8,
        register: Register,
        value: u8,
        mut waits: impl Waits,
    ) -> Result<bool, P::Error> {
        self.listen(Register::Command, &mut waits)?;
        let mut polls_left = QUICK_POLLS;
        while !Status(self.strobe_rd(&mut waits)?).has(bits) {
            polls_left -= 1;
            if polls_left == 0 {
                return Ok(false);
            }
        }
        self.write_cycle(register, value, &mut waits)?;
        Ok(true)
    }

    #[inline(always)]
    fn write_cycle(
        &mut self,
        register: Register,
        value: u8,
        waits: &mut impl Waits,
    ) -> Result<(), P::Error> {
        self.lines.select(register, waits)?;
        self.lines.strobe_wr(value, waits)?;
        waits.wait(Time::Hold);
        Ok(())
    }

    /// Selects `register`, and leaves the data lines to the chip.
    #[inline(always)]
    fn listen(&mut self, register: Register, waits: &mut impl Waits) -> Result<(), P::Error> {
        self.lines.select(register, waits)?;
        self.lines.data.set_as_input()
    }

    #[inline(always)]
    fn strobe_rd(&mut self, waits: &mut impl Waits) -> Result<u8, P::Error> {
        self.lines.ce.drive(PinState::Low)?;
        self.rd.set_low()?;
        waits.wait(Time::Access);
        let value = self.lines.data.read()?;
        self.rd.set_high()?;
        self.lines.ce.drive(PinState::High)?;
        waits.wait(Time::Hold);
        Ok(value)
    }
}
