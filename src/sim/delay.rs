//! The delay that a driver gets: a perfect one, or one with the habits of a real HAL's.

use core::fmt;

use embedded_hal::delay::DelayNs;

use super::ViolationKind;
use super::parts::Wire;

const NS_PER_SECOND: u128 = 1_000_000_000;
/// What Linux adds to a sleep: the timer's slack, and the time to wake the thread.
const WAKE_NS: u64 = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Hal {
    Exact,
    Rp2040,
    Embassy,
    Nrf,
    Stm32,
    Linux,
    FreeRtos,
    Rtic,
}

/// What a HAL's delay really does, as its source has it. Give one to `delay_like`.
///
/// ```
/// use dotmatrix_lcd::sim::{CharacterGlass, DelayModel, St703x};
/// use embedded_hal::delay::DelayNs;
///
/// let glass = St703x::new(CharacterGlass::DOGM162, 3300);
/// let mut delay = glass.delay_like(DelayModel::EMBASSY.phase_ns(30_000));
/// delay.delay_us(29);
/// assert_eq!(glass.now_ns(), 518); // The tick was about to come.
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct DelayModel {
    hal: Hal,
    tick_hz: u32,
    phase_ns: u32,
}

impl DelayModel {
    /// Exactly as long as it is asked, which no real delay is.
    pub const EXACT: Self = Self::new(Hal::Exact, 1_000_000_000);
    /// rp2040-hal 0.12's `Timer`. It counts µs on a timer that is already running, so it ends up to
    /// 1 µs early.
    pub const RP2040: Self = Self::new(Hal::Rp2040, 1_000_000);
    /// embassy-time 0.5's `Delay` at 32,768 Hz, as on nRF and many STM32 projects. It counts ticks of
    /// a timer that is already running, so it ends up to 30.5 µs early.
    pub const EMBASSY: Self = Self::new(Hal::Embassy, 32_768);
    /// nrf-hal 0.19's `Timer`, which rounds down to whole µs. A wait of 0 may take 71 minutes there:
    /// here it returns at once, and is a [violation](ViolationKind::ZeroWait).
    pub const NRF: Self = Self::new(Hal::Nrf, 1_000_000);
    /// The delay on a TIM of stm32f1xx-hal 0.11 and stm32f4xx-hal 0.23, at 1 MHz. Its `delay_ns` takes
    /// the number as µs, and its shortest wait is two ticks.
    pub const STM32_TIMER: Self = Self::new(Hal::Stm32, 1_000_000);
    /// linux-embedded-hal 0.5's `Delay`, which sleeps and wakes 100 µs late.
    pub const LINUX: Self = Self::new(Hal::Linux, 1_000_000_000);
    /// esp-idf-hal's `FreeRtos` at 100 Hz. It sleeps until a tick, so it ends up to 10 ms early, and
    /// its shortest wait is up to 10 ms long.
    pub const FREE_RTOS: Self = Self::new(Hal::FreeRtos, 100);
    /// A monotonic of rtic-time 3 on SysTick's usual 1 kHz. It rounds up to ticks and adds one, so it
    /// is never early, and its shortest wait is 1 to 2 ms long.
    pub const RTIC: Self = Self::new(Hal::Rtic, 1000);

    /// Every model.
    pub const ALL: &'static [Self] = &[
        Self::EXACT,
        Self::RP2040,
        Self::EMBASSY,
        Self::NRF,
        Self::STM32_TIMER,
        Self::LINUX,
        Self::FREE_RTOS,
        Self::RTIC,
    ];

    const fn new(hal: Hal, tick_hz: u32) -> Self {
        Self {
            hal,
            tick_hz,
            phase_ns: 0,
        }
    }

    /// The same delay on a timer of another rate.
    ///
    /// # Panics
    /// If `hz` is 0.
    #[must_use]
    pub const fn tick_hz(mut self, hz: u32) -> Self {
        assert!(hz > 0, "a timer needs a rate above 0 Hz");
        self.tick_hz = hz;
        self
    }

    /// The timer had ticked `ns` before the display was made. It does not matter to a delay that
    /// starts its timer for each wait.
    #[must_use]
    pub const fn phase_ns(mut self, ns: u32) -> Self {
        self.phase_ns = ns;
        self
    }

    /// The time between two ticks, rounded up.
    #[must_use]
    pub const fn tick_ns(&self) -> u32 {
        1_000_000_000_u32.div_ceil(self.tick_hz)
    }

    /// Whether it is an operating system's or a scheduler's, which makes short waits long.
    #[must_use]
    pub const fn sleeps(&self) -> bool {
        matches!(self.hal, Hal::Linux | Hal::FreeRtos | Hal::Rtic)
    }

    /// This model at up to `count` phases, evenly spread from just after a tick to just before the
    /// next. A model whose phase does not matter comes once.
    pub fn phases(self, count: u32) -> impl Iterator<Item = Self> {
        let count = count.min(if self.runs_freely() {
            self.tick_ns()
        } else {
            1
        });
        let (last_ns, gaps) = (self.tick_ns() - 1, count.saturating_sub(1).max(1));
        (0..count).map(move |index| {
            self.phase_ns((u64::from(last_ns) * u64::from(index) / u64::from(gaps)) as u32)
        })
    }

    fn runs_freely(&self) -> bool {
        matches!(
            self.hal,
            Hal::Rp2040 | Hal::Embassy | Hal::FreeRtos | Hal::Rtic
        )
    }

    /// The ticks that the HAL sets out to count.
    fn ticks(&self, request: Request) -> u128 {
        let ns = match (self.hal, request) {
            (Hal::Stm32, Request::Ns(number)) => Request::Us(number).ns(),
            (Hal::FreeRtos, _) => request.ns().next_multiple_of(1_000_000),
            _ => request.ns(),
        };
        let scaled = u128::from(ns) * u128::from(self.tick_hz);
        match (self.hal, scaled.div_ceil(NS_PER_SECOND)) {
            (Hal::Nrf, _) => scaled / NS_PER_SECOND,
            // The timer counts from 0 to its reload value, which the HAL never sets below 1.
            (Hal::Stm32, 1) => 2,
            // The tick that is under way may be about to end, so RTIC does not count it.
            (Hal::Rtic, ticks @ 1..) => ticks + 1,
            (_, ticks) => ticks,
        }
    }

    /// How long a wait that starts at `now` lasts.
    fn length_ns(&self, now: u64, request: Request) -> u64 {
        let (ticks, hz) = (self.ticks(request), u128::from(self.tick_hz));
        if ticks == 0 {
            return 0;
        }
        let start = if self.runs_freely() {
            u128::from(now) + u128::from(self.phase_ns)
        } else {
            0
        };
        let last_tick = start * hz / NS_PER_SECOND + ticks;
        let end = (last_tick * NS_PER_SECOND).div_ceil(hz);
        (end - start) as u64 + if self.hal == Hal::Linux { WAKE_NS } else { 0 }
    }
}

/// The HAL's name, with the rate and phase of a timer that is already running.
impl fmt::Display for DelayModel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.hal {
            Hal::Exact => "an exact delay",
            Hal::Rp2040 => "rp2040-hal's Timer",
            Hal::Embassy => "embassy-time's Delay",
            Hal::Nrf => "nrf-hal's Timer",
            Hal::Stm32 => "an STM32 HAL's timer",
            Hal::Linux => "linux-embedded-hal's Delay",
            Hal::FreeRtos => "esp-idf-hal's FreeRtos",
            Hal::Rtic => "an RTIC monotonic",
        })?;
        if self.runs_freely() {
            write!(
                f,
                " at {} Hz, {} ns into a tick",
                self.tick_hz, self.phase_ns
            )?;
        }
        Ok(())
    }
}

/// One call of a delay. Some HALs treat the three methods differently.
#[derive(Clone, Copy, Debug)]
enum Request {
    Ns(u32),
    Us(u32),
    Ms(u32),
}

impl Request {
    fn ns(self) -> u64 {
        match self {
            Self::Ns(ns) => u64::from(ns),
            Self::Us(us) => u64::from(us) * 1000,
            Self::Ms(ms) => u64::from(ms) * 1_000_000,
        }
    }
}

/// A delay that moves the virtual clock and returns at once.
#[derive(Clone, Debug)]
pub struct Delay {
    pub(super) wire: Wire,
    pub(super) model: DelayModel,
}

impl Delay {
    fn wait(&self, request: Request) {
        let bench = &mut self.wire.0.borrow_mut().bench;
        let length_ns = self.model.length_ns(bench.now, request);
        if self.model.hal == Hal::Nrf && length_ns == 0 {
            bench.report(
                ViolationKind::ZeroWait,
                "nrf-hal's Timer makes 0 of a wait under 1 µs, and may then run for 71 minutes",
            );
        }
        bench.counts.wait_ns += request.ns();
        bench.pass(length_ns);
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.wait(Request::Ns(ns));
    }

    fn delay_us(&mut self, us: u32) {
        self.wait(Request::Us(us));
    }

    fn delay_ms(&mut self, ms: u32) {
        self.wait(Request::Ms(ms));
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        super::parts::between_pauses(|| self.wait(Request::Ns(ns))).await;
    }

    async fn delay_us(&mut self, us: u32) {
        super::parts::between_pauses(|| self.wait(Request::Us(us))).await;
    }

    async fn delay_ms(&mut self, ms: u32) {
        super::parts::between_pauses(|| self.wait(Request::Ms(ms))).await;
    }
}
