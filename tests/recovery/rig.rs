//! A driver, a simulated display and a model, kept in step.

use std::fmt::Debug;

use dotmatrix_lcd::Error;
use dotmatrix_lcd::sim::{Counts, Event, Fault, Violation};
use fastrand::Rng;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Blocking,
    Async,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    None,
    Fault(u64, Fault),
    /// The future is dropped once it has been pending this often.
    Drop(usize),
    StuckBusy,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// With the bytes that the call read.
    Done(Vec<u8>),
    Refused,
    BusError,
    Timeout,
    Dropped,
}

impl Outcome {
    pub fn of<E>(result: Option<Result<Vec<u8>, Error<E>>>) -> Self {
        match result {
            None => Self::Dropped,
            Some(Ok(read)) => Self::Done(read),
            Some(Err(Error::Bus(_))) => Self::BusError,
            Some(Err(Error::Timeout)) => Self::Timeout,
            Some(Err(_)) => Self::Refused,
        }
    }
}

/// Makes a call, and drops it once it has been pending so often.
pub type Driver<C> = Box<dyn FnMut(&C, usize) -> Outcome>;

/// What a call that the model accepts should read: `None` for a byte that could be anything.
pub type Expected = Vec<Option<u8>>;

/// One chip family's calls, and a model of what they ask for.
pub trait Family: Clone {
    type Setup: Copy + Debug;
    type Call: Debug;
    type Glass: Glass;
    const INIT: Self::Call;
    const RESTORE: Self::Call;

    fn setups() -> Vec<Self::Setup>;
    fn connect(setup: Self::Setup, form: Form) -> (Self, Self::Glass, Driver<Self::Call>);

    /// Starts the display, and leaves few settings at their default.
    fn prelude() -> Vec<Self::Call>;
    fn every_call() -> Vec<Self::Call>;
    /// A plain call, a flush, and whatever lets `call` do all its work again.
    fn follow_up(call: &Self::Call) -> Vec<Self::Call>;
    fn random_call(rng: &mut Rng) -> Self::Call;
    fn is_in_both_forms(call: &Self::Call) -> bool;
    fn uses_bus(call: &Self::Call) -> bool;

    /// The step of a call that the `index`th fault of a sweep strikes.
    fn sweep_step(_call: &Self::Call, index: u64) -> u64 {
        index
    }

    fn can_read(&self) -> bool;
    fn is_started(&self) -> bool;
    /// `None` if the driver must refuse the call.
    fn apply(&mut self, call: &Self::Call) -> Option<Expected>;
    /// The call ended early, so it changed no setting, and perhaps part of what `completed` shows.
    fn abandon(&mut self, call: &Self::Call, completed: &Self);
    /// The RAM has been lost.
    fn forget(&mut self);
    fn check(&self, glass: &Self::Glass) -> Result<(), String>;
}

/// What the two simulated displays have in common.
pub trait Glass: Clone {
    fn cause(&self, trouble: Trouble);
    fn upset(&self, scramble: Option<u64>);
    /// Ends the trouble, and gives the traffic and any violations.
    fn settle(&self) -> (Counts, Vec<Violation>);
    fn events(&self, action: impl FnOnce()) -> Vec<Event>;
}

macro_rules! glass {
    ($($glass:ty),*) => {$(
        impl Glass for $glass {
            fn cause(&self, trouble: Trouble) {
                match trouble {
                    Trouble::Fault(step, fault) => self.fail_after(step, fault),
                    Trouble::StuckBusy => self.stick_busy(),
                    Trouble::None | Trouble::Drop(_) => {}
                }
            }

            fn upset(&self, scramble: Option<u64>) {
                scramble.map_or_else(|| self.power_cycle(), |seed| self.scramble(seed));
            }

            fn settle(&self) -> (Counts, Vec<Violation>) {
                self.repair();
                (self.take_counts(), self.violations())
            }

            fn events(&self, action: impl FnOnce()) -> Vec<Event> {
                self.log(action)
            }
        }
    )*};
}

glass!(dotmatrix_lcd::sim::St703x, dotmatrix_lcd::sim::T6963c);

/// Fails a check unless the two are equal.
macro_rules! same {
    ($actual:expr, $expected:expr) => {
        let (actual, expected) = ($actual, $expected);
        if actual != expected {
            return Err(format!(
                "{} is {actual:?}, not {expected:?}",
                stringify!($actual)
            ));
        }
    };
}
pub(crate) use same;

pub struct Rig<F: Family> {
    pub model: F,
    glass: F::Glass,
    driver: Driver<F::Call>,
    /// A call has ended early, and none has used the bus since.
    in_doubt: bool,
    counts: Counts,
    history: Vec<String>,
    name: String,
}

impl<F: Family> Rig<F> {
    pub fn new(setup: F::Setup, form: Form) -> Self {
        let (model, glass, driver) = F::connect(setup, form);
        Self {
            model,
            glass,
            driver,
            in_doubt: false,
            counts: Counts::default(),
            history: Vec::new(),
            name: format!("{setup:?} {form:?}"),
        }
    }

    pub fn run_all(&mut self, calls: &[F::Call]) {
        for call in calls {
            self.run(call, Trouble::None);
        }
    }

    pub fn traffic(&mut self, call: &F::Call) -> (Vec<Event>, Counts) {
        let events = self
            .glass
            .clone()
            .events(|| drop(self.run(call, Trouble::None)));
        (events, self.counts)
    }

    /// A power cycle or a scramble, and the `restore` that answers it.
    pub fn upset(&mut self, scramble: Option<u64>) {
        if self.model.is_started() && !self.in_doubt {
            self.history.push(format!("upset {scramble:?}"));
            self.glass.upset(scramble);
            self.model.forget();
            self.run(&F::RESTORE, Trouble::None);
        }
    }

    pub fn run(&mut self, call: &F::Call, mut trouble: Trouble) -> Outcome {
        // A bus that cannot read cannot notice a stuck chip. Nor can four lines that a fault has
        // left out of step, since they read another bit as the busy flag.
        if trouble == Trouble::StuckBusy && (self.in_doubt || !self.model.can_read()) {
            trouble = Trouble::None;
        }
        self.glass.cause(trouble);
        let outcome = (self.driver)(
            call,
            if let Trouble::Drop(limit) = trouble {
                limit
            } else {
                usize::MAX
            },
        );
        self.history
            .push(format!("{call:?} with {trouble:?}: {outcome:?}"));
        if let Err(problem) = self.judge(call, trouble, &outcome) {
            let recent = &self.history[self.history.len().saturating_sub(12)..];
            panic!("{}: {problem}, after\n{}", self.name, recent.join("\n"));
        }
        outcome
    }

    fn judge(&mut self, call: &F::Call, trouble: Trouble, outcome: &Outcome) -> Result<(), String> {
        let violations;
        (self.counts, violations) = self.glass.settle();
        same!(violations.first().map(Violation::to_string), None::<String>);
        let struck = matches!(trouble, Trouble::Fault(step, _) if step < self.counts.operations);
        same!(*outcome == Outcome::BusError, struck);

        let mut completed = self.model.clone();
        match (outcome, completed.apply(call)) {
            (Outcome::Refused, None) => {
                same!(self.counts, Counts::default());
            }
            (Outcome::Done(read), Some(expected)) => {
                let agrees = read
                    .iter()
                    .zip(&expected)
                    .all(|(read, expected)| expected.is_none_or(|byte| byte == *read));
                if trouble != Trouble::StuckBusy && !(agrees && read.len() == expected.len()) {
                    return Err(format!("read {read:?}, not {expected:?}"));
                }
                self.model = completed;
                self.in_doubt &= !F::uses_bus(call);
                if !self.in_doubt && self.model.is_started() {
                    self.model.check(&self.glass)?;
                }
            }
            (Outcome::BusError | Outcome::Dropped, Some(_)) => self.abandon(call, &completed),
            (Outcome::Timeout, Some(_)) if trouble == Trouble::StuckBusy => {
                self.abandon(call, &completed)
            }
            (_, expected) => return Err(format!("the model expected {expected:?}")),
        }
        Ok(())
    }

    fn abandon(&mut self, call: &F::Call, completed: &F) {
        self.in_doubt = true;
        self.model.abandon(call, completed);
    }
}

/// Something in RAM that the model may have lost track of. It notes each write, even of the same value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell<T> {
    pub value: Option<T>,
    writes: u32,
}

impl<T: Copy + PartialEq> Cell<T> {
    pub const UNKNOWN: Self = Self {
        value: None,
        writes: 0,
    };

    pub fn set(&mut self, value: impl Into<Option<T>>) {
        *self = Self {
            value: value.into(),
            writes: self.writes + 1,
        };
    }

    /// Loses track of each cell that has been written in `later`.
    pub fn doubt(cells: &mut [Self], later: &[Self]) {
        cells
            .iter_mut()
            .zip(later)
            .filter(|(cell, later)| **cell != **later)
            .for_each(|(cell, _)| cell.set(None));
    }
}

/// Mostly below `limit`, and sometimes anything.
pub fn mostly_below(rng: &mut Rng, limit: u8) -> u8 {
    if rng.u8(..12) == 0 {
        rng.u8(..)
    } else {
        rng.u8(..limit)
    }
}

pub fn random_text(rng: &mut Rng, characters: &str, max: usize) -> String {
    let characters: Vec<char> = characters.chars().collect();
    (0..rng.usize(..=max))
        .map(|_| characters[rng.usize(..characters.len())])
        .collect()
}

/// The dots of a character in the Latin set.
pub fn latin_dots(character: char) -> Option<[u8; 8]> {
    let glyphs = dotmatrix_lcd::text::glyphs::LATIN.glyphs();
    glyphs
        .iter()
        .find(|glyph| glyph.character() == character)
        .map(|glyph| *glyph.dots())
}

/// Flushes `$buffer`, or takes one step of that if asked, which only the blocking form can.
#[macro_export]
macro_rules! flush {
    ($lcd:ident, $buffer:ident, $one_step:ident) => {
        match if $one_step {
            $lcd.flush_nb($buffer)
        } else {
            $lcd.flush($buffer).map_err(nb::Error::Other)
        } {
            Err(nb::Error::Other(error)) => Err(error),
            Ok(()) | Err(nb::Error::WouldBlock) => Ok(()),
        }
    };
    ($lcd:ident, $buffer:ident, $one_step:ident.await) => {
        $lcd.flush($buffer).await
    };
}
