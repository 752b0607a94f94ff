//! A command of the user's own.

use super::form::{DelayNs, io};
use super::link::Link;
use super::{Display, Interface};
use crate::t6963c::chip::{Instruction, Operands};
use crate::{Argument, Error, Unsupported};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Sends up to two `operands` and then the command `code`, for what a clone such as the RA6963
    /// has besides the T6963C's commands. Its datasheet lists them.
    ///
    /// The driver does not know what the command means, so it cannot know:
    ///
    /// - **That a setting has changed.** After a reset or a loss of power nothing sends the command
    ///   again, so do that yourself. A register that the driver has a call for goes back to the
    ///   driver's value whenever it is next sent, as after a fault.
    /// - **That the RAM has changed.** A buffer still trusts its copy of the glass.
    ///   [`write_bytes`](Self::write_bytes) has no such trouble.
    /// - **How long it takes.** A write-only bus waits 32 clocks, as for the T6963C's slowest
    ///   setting.
    ///
    /// The command may move the address pointer: the driver sets that again.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] for more than two operands, [`Error::Unsupported`] for 0xB0 and 0xB1,
    /// after which the chip would take no other command, and the [usual ones](Self#errors).
    pub async fn send_command(&mut self, code: u8, operands: &[u8]) -> Result<(), Error<B::Error>> {
        let operands = Operands::of(operands).ok_or(Error::OutOfRange {
            argument: Argument::Length,
            max: 2,
        })?;
        let instruction = Instruction::Other { code, operands };
        if instruction.starts_auto_mode() {
            return Err(Error::Unsupported(Unsupported::AutoMode));
        }
        let mut link = Link::new(self);
        link.open().await?;
        // Registers that are due go first, so that they do not undo the command.
        link.commit().await?;
        link.lcd.state.pointer = None;
        link.execute(instruction).await?;
        link.close().await
    }
}
