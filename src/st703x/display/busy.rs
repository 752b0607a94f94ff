//! Following the busy flag, on a bus that reads.

use super::Display;
use super::bus_io::Interface;
use super::form::{DelayNs, Turn, io};
use super::link::{Link, Outcome};
use crate::Error;
use crate::st703x::chip::timing;
use crate::wait::poll_pauses_us;
use crate::wiring::Private;

/// The longest that a read of the flag and the next wait's first tick take, with an exact delay.
const READ_US: u32 = 12;

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    pub(super) async fn wait_until_ready(&mut self) -> Outcome<B, D> {
        let result = match self.patience_us {
            None => self.follow_flag().await,
            Some(_) => self.wait_briefly().await,
        };
        self.note_silence(result)
    }

    async fn follow_flag(&mut self) -> Outcome<B, D> {
        let Display { bus, delay, .. } = self.lcd;
        let mut turn = Turn::NEW;
        for pause_us in poll_pauses_us(timing::BUSY_TIMEOUT_US) {
            if !bus.is_busy(delay, Private).await? {
                return Ok(());
            }
            if pause_us > 0 && !bus.timer(Private).try_spin_us(pause_us) {
                delay.delay_us(pause_us).await;
            }
            turn.spend().await;
        }
        Err(Error::Timeout)
    }

    /// For `poll`, whose time must add up whatever the chip does. So it reads seldom, first when the
    /// last byte is due, and all the bytes of a call share one allowance.
    async fn wait_briefly(&mut self) -> Outcome<B, D> {
        while self.lcd.bus.is_busy(&mut self.lcd.delay, Private).await? {
            let left_us = self.patience_us.unwrap_or(0);
            self.patience_us = Some(left_us.checked_sub(READ_US).ok_or(Error::Timeout)?);
            self.wait(self.busy_us.min(left_us)).await?;
            self.busy_us = self.execution_us;
        }
        Ok(())
    }
}
