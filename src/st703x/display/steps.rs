//! What each [`Step`] of a start sends.

use core::ops::Range;

use super::bus_io::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::port::Width;
use crate::st703x::Icon;
use crate::st703x::chip::{Address, Instruction, Table, timing};
use crate::st703x::config::Hardware;
use crate::st703x::state::{Disturbed, IconMode, Start, Step};
use crate::wiring::Private;

/// The datasheet's start on four lines: 8-bit mode three times, and then 4-bit mode.
const START_NIBBLES: [u8; 4] = [3, 3, 3, 2];

/// The same end from any state, but harmless to a chip that is in step: that reads two addresses,
/// where [`START_NIBBLES`] would change its line count for a moment. One that is out of step reads
/// `x8 38 2x`, and one in 8-bit mode `8x 3x 8x 2x`.
const QUIET_NIBBLES: [u8; 4] = [8, 3, 8, 2];

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Takes one step, with the user's modes. `Bias` selects table 1, and `Height` table 0 again.
    pub(super) async fn take(&mut self, step: Step, start: Start) -> Outcome<B, D> {
        let usual_us = self.hardware().execution_us.into();
        if step < Step::Show {
            // The chip's frame rate is unknown until the bias instruction.
            self.execution_us = timing::at_any_frame_rate(usual_us);
        }
        match step {
            Step::Knock => self.knock(start).await,
            Step::Width => self.send_width(start).await,
            Step::Bias => self.send_bias().await,
            Step::Voltage => self.send_voltage(start).await,
            Step::Icons => self.send_icons(0..Icon::ADDRESSES).await,
            Step::Height => {
                self.send_height().await?;
                self.execution_us = usual_us;
                if start != Start::Warm {
                    // Four lines and icons have moved the cursor, and a long wait comes next.
                    self.place_visible_cursor().await?;
                }
                Ok(())
            }
            Step::Show => self.send(self.modes.display_control(self.lines())).await,
            Step::Origin => {
                self.lcd.state.counter = Some(Address::HOME);
                if start != Start::First {
                    return self.send(Instruction::Home).await;
                }
                self.lcd.state.note_cleared();
                self.send(Instruction::Clear).await
            }
            Step::Entry => self.send(self.modes.entry_mode()).await,
        }
    }

    /// On I2C only an acknowledge proves that the power is there, so the wait for the chip's own
    /// reset counts from one. `init` and `restore` save that transfer unless the last one failed.
    async fn knock(&mut self, start: Start) -> Outcome<B, D> {
        let lcd = &mut *self.lcd;
        lcd.state.disturb(Disturbed::All);
        if start == Start::First {
            lcd.bus.reset(&mut lcd.delay, Private).await?;
        }
        lcd.bus.rest(&mut lcd.delay, Private)?;
        if self.patience.is_some() || lcd.bus.was_cut_off(Private) {
            let result = lcd.bus.knock(Private).await;
            self.note_silence(result)?;
        }
        if start == Start::Warm {
            // The last call may have ended just as it started a clear.
            self.wait(self.longest_clear_us()).await?;
        }
        Ok(())
    }

    fn longest_clear_us(&self) -> u32 {
        self.hardware().longest_execution_us() * timing::SLOW_FACTOR
    }

    async fn send_width(&mut self, start: Start) -> Outcome<B, D> {
        if let Some(width) = B::WIDTH {
            self.synchronize(width, start).await?;
        }
        if self.hardware().is_extended() {
            self.select(Table::Zero).await?;
        }
        Ok(())
    }

    /// On parallel lines, reaches the wired width from either width, even from half a byte.
    async fn synchronize(&mut self, width: Width, start: Start) -> Outcome<B, D> {
        let values: &[u8] = match (width, start) {
            (Width::Eight, _) => &[self.function_set(Table::Zero).encode(); 3],
            (Width::Four, Start::First) => &START_NIBBLES,
            (Width::Four, _) => &QUIET_NIBBLES,
        };
        self.lcd.state.counter = None;
        let execution_us = self.hardware().longest_execution_us();
        if start == Start::Refresh {
            // A strobe does not look at the busy flag, and the last byte may only just have gone.
            self.wait(execution_us).await?;
        }
        // The first strobe may complete half a byte into a slow instruction. None of those ends in 8.
        let mut busy_us = match (width, start) {
            (Width::Four, Start::Refresh) => execution_us,
            _ => self.longest_clear_us(),
        };
        for &value in values {
            self.lcd
                .bus
                .strobe(&mut self.lcd.delay, value, Private)
                .await?;
            self.wait(busy_us).await?;
            busy_us = execution_us;
        }
        Ok(())
    }

    /// `poll` takes this step in parts.
    pub(super) async fn send_icons(&mut self, addresses: Range<u8>) -> Outcome<B, D> {
        for address in addresses {
            self.write_icon(address, self.lcd.state.icons).await?;
        }
        Ok(())
    }

    async fn send_bias(&mut self) -> Outcome<B, D> {
        let Hardware {
            bias, frame_bits, ..
        } = *self.hardware();
        self.select(Table::One).await?;
        self.send(Instruction::Bias { bias, frame_bits }).await
    }

    async fn send_voltage(&mut self, start: Start) -> Outcome<B, D> {
        if start == Start::Cold && self.modes.icons == IconMode::Inherited {
            // After a loss of power there is only noise to inherit.
            self.modes.icons = IconMode::On;
        }
        self.send(Instruction::Contrast(self.modes.contrast))
            .await?;
        self.send(self.modes.power(self.hardware())).await?;
        self.send(self.modes.follower(self.hardware())).await
    }
}
