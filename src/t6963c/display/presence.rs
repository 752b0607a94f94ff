//! Telling a working panel from a missing one.

use embedded_hal::digital::PinState;

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface, ReadInterface};
use crate::Error;
use crate::t6963c::chip::{Instruction, Step};
use crate::t6963c::state::Health;
use crate::wiring::Private;

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Whether a working panel is there: one that answers, and keeps what is written to its RAM.
    ///
    /// It leaves a running panel alone, and may come before `init`. In that case a panel that does
    /// not answer gets a pulse on the reset pin, and is asked again.
    ///
    /// # Errors
    /// [`Error::Bus`] only. A status that never shows ready is `Ok(false)`.
    pub async fn is_present(&mut self) -> Result<bool, Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        let health = self.state.health;
        let answer = if health == Health::NotInitialized {
            Link::new(self).probe_unstarted().await
        } else {
            self.state.health = Health::InDoubt;
            Link::new(self).probe().await
        };
        match answer {
            Ok(true) => {
                self.state.health = health;
                Ok(true)
            }
            Ok(false) | Err(Error::Timeout) => Ok(false),
            Err(error) => Err(error),
        }
    }
}

#[io]
impl<B: ReadInterface<D>, D: DelayNs> Link<'_, B, D> {
    /// The panel may be running, or in reset, or still in need of its first one.
    async fn probe_unstarted(&mut self) -> Outcome<B, D, bool> {
        self.lcd.bus.drive_reset(PinState::High, Private)?;
        let answer = self.probe().await;
        let reset_may_help = match answer {
            Ok(works) => !works,
            // The polls have already outlasted a board's own reset.
            Err(Error::Timeout) => self.lcd.bus.wiring(Private).has_reset_pin,
            Err(_) => false,
        };
        if !reset_may_help {
            return answer;
        }
        self.reset().await?;
        self.probe().await
    }

    /// Inverts a byte of RAM and puts it back. Lines that float read the same both times.
    async fn probe(&mut self) -> Outcome<B, D, bool> {
        self.regain_control().await?;
        let address = self.layout().spare_address();
        let write = |value| Instruction::DataWrite {
            value,
            step: Step::Stay,
        };
        let (mut before, mut after) = ([0], [0]);
        self.read(address, &mut before).await?;
        self.execute(write(!before[0])).await?;
        self.read(address, &mut after).await?;
        self.execute(write(before[0])).await?;
        Ok(after[0] == !before[0])
    }
}
