//! Telling a working panel from a missing one.

use embedded_hal::digital::PinState;

use super::form::{DelayNs, io, wait_us};
use super::link::{Link, Outcome};
use super::{Display, Interface, ReadInterface};
use crate::Error;
use crate::t6963c::chip::{Instruction, Step, timing};
use crate::t6963c::state::{Health, Stage};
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
        let mut link = Link::new(self);
        let answer = match health {
            Health::NotInitialized => link.probe_unstarted().await,
            // A reset that is due comes first.
            Health::Starting(start, stage @ (Stage::Reset | Stage::EndReset)) => {
                link.lcd.state.health = Health::due(start);
                link.probe(stage).await
            }
            Health::Starting(start, _) => {
                link.lcd.state.health = Health::due(start);
                link.probe(Stage::EndStrobe).await
            }
            Health::Ready => {
                link.lcd.state.health = Health::IN_DOUBT;
                link.probe(Stage::EndStrobe).await
            }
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
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// The panel may be running, or in reset, or still in need of its first one.
    async fn probe_unstarted(&mut self) -> Outcome<B, D, bool> {
        if self.wiring().has_reset_pin {
            // An `init` that ended early may have just begun a pulse.
            wait_us(&mut self.lcd.delay, timing::RESET_US).await;
            self.lcd.bus.drive_reset(PinState::High, Private)?;
        }
        let answer = self.probe(Stage::EndStrobe).await;
        let reset_may_help = match answer {
            Ok(works) => !works,
            // The polls have already outlasted a board's own reset.
            Err(Error::Timeout) => self.wiring().has_reset_pin,
            Err(_) => false,
        };
        if !reset_may_help {
            return answer;
        }
        self.probe(Stage::Reset).await
    }

    async fn probe(&mut self, stage: Stage) -> Outcome<B, D, bool> {
        self.regain_control(stage).await?;
        self.keeps_a_byte().await
    }

    /// Whether a bus that reads finds nobody there. Lines that are pulled up read as ready, with the
    /// error flag besides, which a chip seldom has.
    pub(super) async fn is_silent(&mut self) -> Outcome<B, D, bool> {
        Ok(self.wiring().can_read
            && self.read_status().await?.0 == 0xFF
            && !self.keeps_a_byte().await?)
    }

    /// Inverts a byte of RAM and puts it back. Lines that float read the same both times.
    async fn keeps_a_byte(&mut self) -> Outcome<B, D, bool> {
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
