//! Why a simulated glass is blank or wrong, in words.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use super::bench::Bench;
use super::board::Chip;

/// One reason for a blank or wrong glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Cause {
    /// The module has no power, is off its bus, or is stuck busy.
    Unreachable,
    /// The reset pin is low.
    HeldInReset,
    /// Every I2C transfer went to another address.
    WrongAddress,
    /// It has not been started since its power came or it was reset.
    NotStarted,
    /// The display is turned off.
    DisplayOff,
    /// The voltage across the glass is missing, too low or too high.
    Voltage,
    /// The driver takes the font to have another width than the pin sets.
    FontPin,
    /// The chip's pins set fewer columns than the glass has.
    ColumnPins,
    /// The driver takes the glass or its RAM to have another size.
    Size,
    /// A mode of the chip does not suit the wiring or the layers.
    Mode,
    /// A cell shows a custom glyph that is not defined, or that this module does not have.
    Glyph,
    /// The glass shows RAM that has not been written since the power came.
    UnwrittenRam,
    /// The only text is outside the glass.
    OffGlass,
    /// The display works, and there is nothing on it.
    Empty,
    /// A rule of the datasheet has been broken: see `violations`.
    Violation,
    /// It works here and may not on a board: see `advice`.
    Advice,
}

/// All that a simulated display can find wrong. It prints one line for each finding.
#[derive(Clone, PartialEq, Eq)]
pub struct Diagnosis {
    findings: Vec<(Cause, String)>,
}

impl Diagnosis {
    pub(super) fn of(chip: &impl Chip, bench: &Bench) -> Self {
        let mut diagnosis = Self {
            findings: Vec::new(),
        };
        if let Some((cause, words)) = obstacle(bench) {
            diagnosis.add(cause, words);
        } else {
            chip.examine(&mut diagnosis);
        }
        if diagnosis.is_empty() && chip.draw(0).is_blank() {
            diagnosis.add(
                Cause::Empty,
                "the display works, and nothing is drawn on it; a buffer shows only after its flush",
            );
        }
        for violation in bench.violations.by_rule() {
            diagnosis.add(Cause::Violation, violation.to_string());
        }
        for advice in bench.advice.by_rule() {
            diagnosis.add(Cause::Advice, format!("advice: {advice}"));
        }
        diagnosis
    }

    pub(super) fn add(&mut self, cause: Cause, words: impl Into<String>) {
        self.findings.push((cause, words.into()));
    }

    /// Adds the checks that have found something.
    pub(super) fn add_found(&mut self, checks: impl IntoIterator<Item = (Cause, Option<String>)>) {
        let found = checks
            .into_iter()
            .filter_map(|(cause, words)| Some((cause, words?)));
        self.findings.extend(found);
    }

    /// The cause of each finding.
    #[must_use]
    pub fn causes(&self) -> Vec<Cause> {
        self.findings.iter().map(|&(cause, _)| cause).collect()
    }

    /// Whether it found nothing.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.findings.is_empty()
    }
}

/// What keeps the chip from working at all, so that its state says nothing more.
fn obstacle(bench: &Bench) -> Option<(Cause, &'static str)> {
    Some(if bench.unpowered {
        (Cause::Unreachable, "the module has no power")
    } else if bench.unplugged {
        (Cause::Unreachable, "the module is off its bus")
    } else if bench.stuck_busy {
        (Cause::Unreachable, "the chip is stuck busy")
    } else if bench.holds_reset() {
        (Cause::HeldInReset, "the reset pin is low")
    } else {
        return None;
    })
}

/// Whether a chip has been told to turn its display on or off, which every start ends with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Start {
    Never,
    Done,
    /// It was done, before a reset or a loss of power.
    Undone,
}

impl Start {
    pub(super) fn undo(&mut self) {
        if *self == Self::Done {
            *self = Self::Undone;
        }
    }

    pub(super) fn complaint(self) -> Option<&'static str> {
        match self {
            Self::Never => Some("the chip has not been started: call `init`, and check its result"),
            Self::Undone => Some(
                "the chip has lost power or been reset since it was started: call `restore` or `init`",
            ),
            Self::Done => None,
        }
    }
}

impl fmt::Display for Diagnosis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(((_, first), rest)) = self.findings.split_first() else {
            return f.write_str("nothing is wrong that the simulator can see");
        };
        f.write_str(first)?;
        rest.iter()
            .try_for_each(|(_, words)| write!(f, "\n{words}"))
    }
}

/// As it prints.
impl fmt::Debug for Diagnosis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Diagnosis {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{=str}", self.to_string().as_str());
    }
}
