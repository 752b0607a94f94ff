//! Which way the data lines face.

/// Which way a data line is to face.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum PinMode {
    /// The display drives the line.
    Input,
    /// The MCU drives the line.
    Output,
}

/// The lines' mode. It is `None` when they may face either way: at the start of a display's call,
/// and after a failure.
#[derive(Debug)]
pub(super) struct Direction(Option<PinMode>);

impl Direction {
    pub(super) const UNKNOWN: Self = Self(None);

    /// Calls `turn`, unless the lines are known to be in `mode`.
    pub(super) fn face<E>(
        &mut self,
        mode: PinMode,
        turn: impl FnOnce() -> Result<(), E>,
    ) -> Result<(), E> {
        if self.0.take() != Some(mode) {
            turn()?;
        }
        self.0 = Some(mode);
        Ok(())
    }
}
