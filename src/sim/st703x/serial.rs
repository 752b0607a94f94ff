//! I2C and SPI, which take the time that their clocks need.

use alloc::format;

use embedded_hal::{i2c, spi};

use super::Controller;
use crate::sim::bench::Line;
use crate::sim::board::{Board, Shared};
use crate::sim::{Error, ViolationKind};

/// From this supply up, the datasheets allow shorter times.
const FAST_SUPPLY_MV: u16 = 4500;

/// Moves the clock by half periods from a start, so that rounding does not add up.
struct Clock {
    hz: u32,
    start: u64,
    halves: u64,
}

impl Clock {
    fn start(board: &mut Board<Controller>, hz: u32) -> Self {
        board.bench.counts.transfers += 1;
        Self {
            hz,
            start: board.bench.now,
            halves: 0,
        }
    }

    fn run(&mut self, board: &mut Board<Controller>, halves: u64) {
        self.halves += halves;
        let end = self.start + self.halves * 500_000_000 / u64::from(self.hz.max(1));
        board.bench.pass(end - board.bench.now);
    }

    fn check(&self, board: &mut Board<Controller>, max_hz: u32) {
        if self.hz > max_hz {
            let detail = format!(
                "the clock is {} Hz, and this chip takes {max_hz} at this supply",
                self.hz
            );
            board
                .bench
                .report_as(ViolationKind::BusTiming, "the clock", detail);
        }
    }

    fn check_i2c(&self, board: &mut Board<Controller>) {
        let is_slow = board.chip.glass.is_st7036 && board.chip.supply_mv < FAST_SUPPLY_MV;
        self.check(board, if is_slow { 300_000 } else { 400_000 });
        if is_slow {
            self.advise_on_half_period(board, "SCL is low", 2500);
        }
    }

    fn check_spi(&self, board: &mut Board<Controller>) {
        self.check(board, 3_100_000);
        let hold_ns = if board.chip.supply_mv < FAST_SUPPLY_MV {
            350
        } else {
            200
        };
        self.advise_on_half_period(
            board,
            "the hold of chip select after the last bit lasts",
            hold_ns,
        );
    }

    /// A time that an ordinary HAL makes half a period long.
    fn advise_on_half_period(
        &self,
        board: &mut Board<Controller>,
        what: &'static str,
        least_ns: u32,
    ) {
        let (hz, max_hz) = (self.hz, 500_000_000 / least_ns);
        if hz > max_hz {
            let detail = format!(
                "at {hz} Hz, {what} for about {} ns, and this chip wants {least_ns} at this supply: use {max_hz} Hz or less",
                500_000_000 / hz
            );
            board.bench.advise(what, detail);
        }
    }
}

/// An I2C bus with the module on it. A transfer takes nine clocks a byte, and two more.
///
/// As on Linux, each operation of a transaction starts again with the address.
#[derive(Clone, Debug)]
pub struct I2c(pub(super) Shared<Controller>, pub(super) u32);

impl I2c {
    /// `bytes` is `None` for a read, which the chip never acknowledges.
    fn transfer(&self, address: u8, bytes: Option<&[u8]>) -> Result<(), Error> {
        let board = &mut *self.0.borrow_mut();
        let mut clock = Clock::start(board, self.1);
        clock.run(board, 2);
        let result = Self::send(board, &mut clock, address, bytes);
        clock.run(board, 2);
        result
    }

    fn send(
        board: &mut Board<Controller>,
        clock: &mut Clock,
        address: u8,
        bytes: Option<&[u8]>,
    ) -> Result<(), Error> {
        let mut clock_byte = |board: &mut Board<Controller>| {
            board.bench.counts.bytes += 1;
            clock.run(board, 18);
        };
        clock_byte(board);
        board.operate(Error::AddressNack, |_| ())?;
        let is_own = board.chip.glass.i2c_address == Some(address);
        if is_own {
            board.chip.was_addressed = true;
        } else {
            board.chip.missed_address = Some(address);
        }
        let answers = is_own && board.bench.reaches_chip();
        let bytes = bytes.filter(|_| answers).ok_or(Error::AddressNack)?;

        // Bit 7 of a control byte says that another follows the next byte, and bit 6 is RS.
        let mut control = None;
        for &byte in bytes {
            clock_byte(board);
            board.operate(Error::DataNack, |board| match control {
                _ if !board.bench.reaches_chip() => {}
                None if byte & 0x3F != 0 => {
                    let detail =
                        format!("{byte:02X} came where a control byte belongs, and is lost");
                    board.bench.report_as(
                        ViolationKind::ForbiddenInstruction,
                        "a control byte",
                        detail,
                    );
                    control = Some(byte);
                }
                None => control = Some(byte),
                Some(bits) => {
                    board
                        .chip
                        .take_byte(&mut board.bench, bits & 0x40 != 0, byte);
                    control = control.filter(|bits| bits & 0x80 == 0);
                }
            })?;
            if !board.bench.reaches_chip() {
                return Err(Error::DataNack);
            }
        }
        clock.check_i2c(board);
        Ok(())
    }
}

impl i2c::ErrorType for I2c {
    type Error = Error;
}

impl i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Error> {
        operations.iter().try_for_each(|operation| match operation {
            i2c::Operation::Write(bytes) => self.transfer(address, Some(bytes)),
            i2c::Operation::Read(_) => self.transfer(address, None),
        })
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Error> {
        crate::sim::parts::between_pauses(|| i2c::I2c::transaction(self, address, operations)).await
    }
}

/// The module as an SPI device. It takes RS with each byte's last bit, and reads give 0xFF.
#[derive(Clone, Debug)]
pub struct Spi(pub(super) Shared<Controller>, pub(super) u32);

impl spi::ErrorType for Spi {
    type Error = Error;
}

impl spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), Error> {
        let board = &mut *self.0.borrow_mut();
        let mut clock = Clock::start(board, self.1);
        clock.check_spi(board);
        for operation in operations {
            let (written, read): (alloc::vec::Vec<u8>, &mut [u8]) = match operation {
                spi::Operation::Write(bytes) => (bytes.to_vec(), &mut []),
                spi::Operation::Read(read) => (alloc::vec![0; read.len()], read),
                spi::Operation::Transfer(read, bytes) => (bytes.to_vec(), read),
                spi::Operation::TransferInPlace(bytes) => (bytes.to_vec(), bytes),
                spi::Operation::DelayNs(ns) => {
                    board.bench.counts.wait_ns += u64::from(*ns);
                    clock.start += u64::from(*ns);
                    clock.run(board, 0);
                    continue;
                }
            };
            read.fill(0xFF);
            for byte in written {
                board.bench.counts.bytes += 1;
                clock.run(board, 15);
                let result = board.operate(Error::Spi, |board| {
                    if board.bench.reaches_chip() {
                        let is_data = board.bench.is_high(Line::Select);
                        board.chip.take_spi_byte(&mut board.bench, is_data, byte);
                    }
                });
                clock.run(board, 1);
                result?;
            }
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, u8>],
    ) -> Result<(), Error> {
        crate::sim::parts::between_pauses(|| spi::SpiDevice::transaction(self, operations)).await
    }
}
