//! Following the busy flag, on a bus that reads.

use super::ReadInterface;
use super::form::{DelayNs, Turn, io, wait_us};
use crate::Error;
use crate::st703x::bus::{Patience, Register};
use crate::st703x::chip::{Status, timing};
use crate::wait::{Timer, poll_pauses_us};

/// The longest that a read of the flag and the next wait's first tick take, with an exact delay.
const READ_US: u32 = 12;

/// Reads the status until the busy flag is clear.
///
/// The time of a `poll` must add up whatever the chip does. So with `patience` it reads seldom, first
/// when the last byte is due, and counts each read.
#[io]
pub(super) async fn follow_flag<B: ReadInterface<D>, D: DelayNs>(
    bus: &mut B,
    delay: &mut D,
    timer: Timer,
    patience: &mut Option<Patience>,
) -> Result<(), Error<B::Error>> {
    let mut turn = Turn::NEW;
    for pause_us in poll_pauses_us(timing::BUSY_TIMEOUT_US) {
        if !Status(bus.read(delay, Register::Instruction).await?).is_busy() {
            return Ok(());
        }
        if let Some(patience) = patience {
            let left_us = patience
                .left_us
                .checked_sub(READ_US)
                .ok_or(Error::Timeout)?;
            let pause_us = left_us.min(patience.due_us);
            (patience.left_us, patience.due_us) = (left_us - pause_us, patience.retry_us);
            wait_us(delay, pause_us).await;
        } else if pause_us > 0 && !timer.try_spin_us(pause_us) {
            delay.delay_us(pause_us).await;
        }
        turn.spend().await;
    }
    Err(Error::Timeout)
}
