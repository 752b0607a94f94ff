//! Counting the time that a call of `poll` spends, with no clock.

use super::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::Error;
use crate::t6963c::bus::Register;
use crate::t6963c::chip::{Ready, Status};

/// A read or write cycle on pins that an exact delay times: 2 µs for the setup, 2 for the pulse and
/// 1 for the hold. One that the CPU times is shorter.
const CYCLE_NS: u32 = 5_000;
/// A wait of the delay's is rounded up to whole µs, and begins with 1 µs to find the tick.
const ROUNDING_NS: u32 = 2_000;
/// By then a call has given up on a busy chip. A sound one is never busy for more than 80 µs.
const GIVE_UP_NS: u32 = 2_300_000;

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Counts the time of a byte. On a bus that reads, it also waits until the chip is `ready`.
    pub(super) async fn meter_byte(&mut self, ready: Ready, busy_ns: u32) -> Outcome<B, D> {
        if !self.wiring().can_read {
            self.budget.spend(CYCLE_NS + ROUNDING_NS + busy_ns);
            return Ok(());
        }
        self.budget.spend(CYCLE_NS);
        // Reads alone would count for far more than they take on a fast CPU, and use up the budget.
        let mut pause_us = 0;
        while !self.read_status().await?.is(ready) {
            if self.budget.spent_ns() >= GIVE_UP_NS {
                return Err(Error::Timeout);
            }
            if pause_us > 0 && !self.wiring().timer.try_spin_us(pause_us) {
                self.lcd.delay.delay_us(pause_us).await;
            }
            self.budget.spend(pause_us * 1000);
            self.turn.spend().await;
            // About half of the chip's time for a byte, with no division.
            pause_us = (busy_ns / 2048).clamp(1, 40);
        }
        Ok(())
    }

    pub(super) async fn read_status(&mut self) -> Outcome<B, D, Status> {
        self.budget.spend(CYCLE_NS);
        self.read_cycle(Register::Command).await.map(Status)
    }
}
