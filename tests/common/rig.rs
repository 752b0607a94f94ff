//! A driver, a simulated display and a model, kept in step.

use std::collections::VecDeque;
use std::fmt::Debug;
use std::mem::discriminant;

use dotmatrix_lcd::Error;
use dotmatrix_lcd::sim::{Counts, Event, Fault, Frame, Violation};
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
    /// The display's power goes before this step, and comes back after the call.
    PowerLoss(u64),
}

/// What can befall a display between two calls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Upset {
    /// It is off and on again, this many ms before the next call.
    PowerCycle(u64),
    Scramble(u64),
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
    /// Whether the docs let a user make this call now, where the driver cannot tell.
    fn allows(&self, _call: &Self::Call) -> bool {
        true
    }
    /// Whether `call`, which has just given `read`, leaves the chip's registers in doubt. A poll may
    /// end in the middle of a start.
    fn leaves_in_doubt(&self, call: &Self::Call, _read: &[u8], was_in_doubt: bool) -> bool {
        was_in_doubt && !Self::uses_bus(call)
    }
    /// `None` if the driver must refuse the call.
    fn apply(&mut self, call: &Self::Call) -> Option<Expected>;
    /// The call ended early, so it changed no setting, and perhaps part of what `completed` shows.
    fn abandon(&mut self, call: &Self::Call, completed: &Self);
    /// The RAM has been lost.
    fn forget(&mut self);
    /// The power has been lost, and the driver is about to start the display again.
    fn lose_power(&mut self) {
        self.forget();
    }
    /// Whether a display with no power is missed at its address, and so needs no `restore`.
    fn has_address(&self) -> bool {
        false
    }
    fn restore_keeps_the_picture(&self) -> bool {
        true
    }
    /// For how long the `restore` of a healthy display may show something else.
    fn restore_blip_ns(&self) -> u64 {
        0
    }
    /// Judges a call that may rightly have done any part of its work, such as a step of a flush,
    /// and learns from the glass which part it was. `read` is what the call gave.
    fn follow(&mut self, _read: &[u8], _glass: &Self::Glass) -> Result<(), String> {
        Ok(())
    }
    fn check(&self, glass: &Self::Glass) -> Result<(), String>;
}

/// What the two simulated displays have in common.
pub trait Glass: Clone {
    fn cause(&self, trouble: Trouble);
    fn upset(&self, upset: Upset);
    fn has_power(&self) -> bool;
    /// Ends the trouble, and gives the traffic and any violations.
    fn settle(&self) -> (Counts, Vec<Violation>);
    fn events(&self, action: impl FnOnce()) -> Vec<Event>;
    fn frames(&self, action: impl FnOnce()) -> Vec<Frame>;
}

macro_rules! glass {
    ($($glass:ty),*) => {$(
        impl Glass for $glass {
            fn cause(&self, trouble: Trouble) {
                match trouble {
                    Trouble::Fault(step, fault) => self.fail_after(step, fault),
                    Trouble::StuckBusy => self.stick_busy(),
                    Trouble::PowerLoss(step) => self.power_off_after(step),
                    Trouble::None | Trouble::Drop(_) => {}
                }
            }

            fn upset(&self, upset: Upset) {
                match upset {
                    Upset::PowerCycle(ms) => {
                        self.power_cycle();
                        self.advance_ns(ms * 1_000_000);
                    }
                    Upset::Scramble(seed) => self.scramble(seed),
                }
            }

            fn has_power(&self) -> bool {
                self.is_powered()
            }

            fn settle(&self) -> (Counts, Vec<Violation>) {
                self.repair();
                (self.take_counts(), self.violations())
            }

            fn events(&self, action: impl FnOnce()) -> Vec<Event> {
                self.log(action)
            }

            fn frames(&self, action: impl FnOnce()) -> Vec<Frame> {
                self.watch(action)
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
    /// The display has been upset, and no call has mended it yet.
    is_upset: bool,
    /// How often the power has gone in the middle of a call.
    pub power_losses: usize,
    counts: Counts,
    history: VecDeque<String>,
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
            is_upset: false,
            power_losses: 0,
            counts: Counts::default(),
            history: VecDeque::new(),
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

    /// An upset, and the `restore` that answers it.
    pub fn upset(&mut self, upset: Upset) {
        if self.model.is_started() && (!self.in_doubt || matches!(upset, Upset::PowerCycle(_))) {
            self.suffer(upset);
            self.run(&F::RESTORE, Trouble::None);
        }
    }

    /// Keeps the last few events, for the message of a failure.
    fn remember(&mut self, event: String) {
        if self.history.len() == 12 {
            self.history.pop_front();
        }
        self.history.push_back(event);
    }

    fn suffer(&mut self, upset: Upset) {
        self.remember(format!("{upset:?}"));
        self.glass.upset(upset);
        self.is_upset = true;
        match upset {
            Upset::PowerCycle(_) => self.model.lose_power(),
            Upset::Scramble(_) => self.model.forget(),
        }
    }

    /// Brings back the power that went during a call.
    fn power_on(&mut self, trouble: Trouble) {
        self.power_losses += 1;
        self.suffer(Upset::PowerCycle(0));
        let missed_address = self.model.has_address() && trouble == Trouble::PowerLoss(0);
        if self.model.is_started() && !missed_address {
            self.run(&F::RESTORE, Trouble::None);
        }
    }

    /// Makes the call, and gives what showed meanwhile if that must not change.
    fn call(&mut self, call: &F::Call, trouble: Trouble) -> (Outcome, Vec<Frame>) {
        let limit = match trouble {
            Trouble::Drop(limit) => limit,
            _ => usize::MAX,
        };
        let is_healthy = !self.in_doubt && !self.is_upset && trouble == Trouble::None;
        let is_healthy = is_healthy && self.model.restore_keeps_the_picture();
        if !(is_healthy && discriminant(call) == discriminant(&F::RESTORE)) {
            return ((self.driver)(call, limit), Vec::new());
        }
        let mut outcome = Outcome::Dropped;
        let frames = self.glass.frames(|| outcome = (self.driver)(call, limit));
        (outcome, frames)
    }

    pub fn run(&mut self, call: &F::Call, mut trouble: Trouble) -> Outcome {
        if !self.model.allows(call) {
            return Outcome::Refused;
        }
        // A bus that cannot read cannot notice a stuck chip. Nor can four lines that a fault has
        // left out of step, since they read another bit as the busy flag.
        if trouble == Trouble::StuckBusy && (self.in_doubt || !self.model.can_read()) {
            trouble = Trouble::None;
        }
        self.glass.cause(trouble);
        let (outcome, frames) = self.call(call, trouble);
        self.remember(format!("{call:?} with {trouble:?}: {outcome:?}"));
        let verdict = self
            .judge_frames(&frames)
            .and_then(|()| self.judge(call, trouble, &outcome));
        if let Err(problem) = verdict {
            let recent = self.history.make_contiguous();
            panic!("{}: {problem}, after\n{}", self.name, recent.join("\n"));
        }
        if !self.glass.has_power() {
            self.power_on(trouble);
        }
        outcome
    }

    fn judge_frames(&self, frames: &[Frame]) -> Result<(), String> {
        let [before, changed, ..] = frames else {
            return Ok(());
        };
        let differs = |frame: &Frame| {
            (&frame.picture, frame.cursor, frame.icons)
                != (&before.picture, before.cursor, before.icons)
        };
        let blips = frames.windows(2).filter(|pair| differs(&pair[0]));
        let blip_ns: u64 = blips.map(|pair| pair[1].time_ns - pair[0].time_ns).sum();
        if blip_ns >= self.model.restore_blip_ns() || frames.last().is_some_and(differs) {
            return Err(format!("{before:?} became {changed:?}, for {blip_ns} ns"));
        }
        Ok(())
    }

    fn judge(&mut self, call: &F::Call, trouble: Trouble, outcome: &Outcome) -> Result<(), String> {
        let violations;
        (self.counts, violations) = self.glass.settle();
        same!(violations.first().map(Violation::to_string), None::<String>);
        if !self.glass.has_power() {
            return self.judge_without_power(call, outcome);
        }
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
                self.in_doubt = self.model.leaves_in_doubt(call, read, self.in_doubt);
                self.model = completed;
                self.is_upset &= self.in_doubt;
                if !self.in_doubt && self.model.is_started() {
                    self.model.follow(read, &self.glass)?;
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

    /// Most buses cannot tell that nobody listens, so the call may end in any way.
    fn judge_without_power(&mut self, call: &F::Call, outcome: &Outcome) -> Result<(), String> {
        let mut completed = self.model.clone();
        completed
            .apply(call)
            .ok_or("a call that should be refused used the bus")?;
        match outcome {
            Outcome::Done(_) if self.model.has_address() => return Err("no error".into()),
            Outcome::Done(_) => self.model = completed,
            _ => self.abandon(call, &completed),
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
