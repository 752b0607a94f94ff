//! Writing the display's RAM by address, for what the other calls do not cover.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::t6963c::Step;
use crate::t6963c::chip::Instruction;
use crate::{Argument, Error};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Chooses where [`write_byte`](Self::write_byte), `read_byte` and their kin go next. Other
    /// calls leave this address alone. [`Layout`](crate::t6963c::Layout) says what lies where.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] outside the RAM, and the [usual ones](Self#errors).
    pub async fn set_address(&mut self, address: u16) -> Result<(), Error<B::Error>> {
        self.state.layout.check_range(address, 0)?;
        let mut link = Link::new(self);
        link.open().await?;
        link.modes.address = address;
        link.lcd.state.pointer = None;
        link.seek(address).await?;
        link.close().await
    }

    /// Writes one byte at the [address](Self::set_address), and moves that by `step`.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if the address has left the RAM, and the [usual ones](Self#errors).
    pub async fn write_byte(&mut self, value: u8, step: Step) -> Result<(), Error<B::Error>> {
        self.write_with(Instruction::DataWrite { value, step }, step)
            .await
    }

    /// Writes bytes from the [address](Self::set_address) on by auto write, and moves that past them.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if they do not all lie in the RAM, and the [usual ones](Self#errors).
    pub async fn write_bytes(&mut self, values: &[u8]) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        let address = link.open_at_address(values.len()).await?;
        link.lcd.state.note_bytes(address, values.len());
        link.put_all(address, values).await?;
        link.modes.address = address.wrapping_add(values.len() as u16);
        link.close().await
    }

    /// Sets bit 0 to 7 of the byte at the [address](Self::set_address).
    ///
    /// # Errors
    /// [`Error::OutOfRange`] above 7, and as [`write_byte`](Self::write_byte).
    pub async fn set_bit(&mut self, bit: u8) -> Result<(), Error<B::Error>> {
        Error::check(Argument::Bit, bit.into(), 7)?;
        self.write_with(Instruction::Bit { set: true, bit }, Step::Stay)
            .await
    }

    /// Resets bit 0 to 7 of the byte at the [address](Self::set_address).
    ///
    /// # Errors
    /// As [`set_bit`](Self::set_bit).
    pub async fn reset_bit(&mut self, bit: u8) -> Result<(), Error<B::Error>> {
        Error::check(Argument::Bit, bit.into(), 7)?;
        self.write_with(Instruction::Bit { set: false, bit }, Step::Stay)
            .await
    }

    async fn write_with(&mut self, instruction: Instruction, step: Step) -> Outcome<B, D> {
        let mut link = Link::new(self);
        let address = link.open_at_address(1).await?;
        link.lcd.state.note_bytes(address, 1);
        link.step(instruction, step).await?;
        link.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Opens the link for `length` bytes at the user's address, and returns that.
    pub(super) async fn open_at_address(&mut self, length: usize) -> Outcome<B, D, u16> {
        let address = self.modes.address;
        self.layout().check_range(address, length)?;
        self.open().await?;
        self.seek(address).await?;
        Ok(address)
    }

    /// Sends a command that moves the chip's pointer, and the user's address with it.
    pub(super) async fn step(&mut self, instruction: Instruction, step: Step) -> Outcome<B, D> {
        self.modes.address = step.after(self.modes.address);
        self.lcd.state.pointer = Some(self.modes.address);
        self.execute(instruction).await
    }
}
