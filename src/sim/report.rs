//! What a simulated display has to say about its bus.

use alloc::string::String;
use core::fmt;

/// The rule that a [`Violation`] breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ViolationKind {
    /// The chip was busy or still starting. A byte sent then is lost.
    TooEarly,
    /// The datasheet forbids this instruction, or does not define it here.
    ForbiddenInstruction,
    /// The booster was turned on above 3.5 V.
    BoosterOvervoltage,
    /// Both sides drove the data lines, or two strobes overlapped.
    BusContention,
    /// A T6963C with RD wired got a byte without first showing that it was ready.
    MissingStatusCheck,
    /// A pulse, a setup or hold time, or a clock is outside the datasheet's limits.
    BusTiming,
    /// A delay that may hang on a wait of 0 was asked for one.
    ZeroWait,
}

/// One breach of the datasheet. It prints in words.
#[derive(Clone, PartialEq, Eq)]
pub struct Violation {
    pub(super) kind: ViolationKind,
    pub(super) time_ns: u64,
    /// The same for all breaches of one rule, whatever their bytes and times.
    pub(super) rule: &'static str,
    pub(super) detail: String,
    pub(super) times: u64,
}

impl Violation {
    /// The rule.
    #[must_use]
    pub fn kind(&self) -> ViolationKind {
        self.kind
    }

    /// When it happened.
    #[must_use]
    pub fn time_ns(&self) -> u64 {
        self.time_ns
    }

    /// How many breaches it stands for: itself, and the repeats that are counted and not listed.
    #[must_use]
    pub fn times(&self) -> u64 {
        self.times
    }
}

impl fmt::Debug for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Violation");
        fields
            .field("kind", &self.kind)
            .field("time_ns", &self.time_ns)
            .field("detail", &self.detail);
        if self.times > 1 {
            fields.field("times", &self.times);
        }
        fields.finish()
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rule = match self.kind {
            ViolationKind::TooEarly => "too early",
            ViolationKind::ForbiddenInstruction => "forbidden instruction",
            ViolationKind::BoosterOvervoltage => "booster above 3.5 V",
            ViolationKind::BusContention => "bus contention",
            ViolationKind::MissingStatusCheck => "missing status check",
            ViolationKind::BusTiming => "bus timing",
            ViolationKind::ZeroWait => "wait of 0",
        };
        write!(
            f,
            "{rule} at {}.{:06} ms: {}",
            self.time_ns / 1_000_000,
            self.time_ns % 1_000_000,
            self.detail
        )?;
        if self.times > 1 {
            write!(f, " ({} times)", self.times)?;
        }
        Ok(())
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Violation {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "{} at {=u64} ns: {=str} ({=u64} times)",
            self.kind,
            self.time_ns,
            self.detail.as_str(),
            self.times
        );
    }
}

/// What a bus has carried.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Counts {
    /// I2C transfers to any address, or SPI transactions.
    pub transfers: u64,
    /// Bytes on I2C, addresses and control bytes included, or on SPI.
    pub bytes: u64,
    /// Write strobes on a parallel bus.
    pub writes: u64,
    /// Read strobes for the status.
    pub status_reads: u64,
    /// Read strobes for data.
    pub data_reads: u64,
    /// Steps that can fail: each serial byte, and each call to a pin or a port.
    pub operations: u64,
    /// The time that the delay was asked for.
    pub wait_ns: u64,
    /// All the time that has passed.
    pub time_ns: u64,
}

/// A whole byte that the chip took or gave.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Event {
    /// It took an instruction.
    Command(u8),
    /// It took data.
    Data(u8),
    /// It gave its status.
    ReadStatus(u8),
    /// It gave data.
    ReadData(u8),
}
