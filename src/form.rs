//! What differs between the blocking and the async drivers.
//!
//! Each family writes its I/O layer once, as async code, and compiles it twice: once with
//! [`blocking`] in scope as `form` and once with `asynch`. The blocking form's `#[io]` attribute
//! deletes every `async` and `.await`, so it contains no state machines.

pub(crate) mod blocking {
    pub(crate) use embedded_hal::{delay::DelayNs, i2c::I2c, spi::SpiDevice};
    pub(crate) use maybe_async::must_be_sync as io;

    pub(crate) use crate::wait::wait_us;

    /// Blocking code has no other task to run.
    #[derive(Debug)]
    pub struct Turn;

    impl Turn {
        pub(crate) const NEW: Self = Self;

        pub(crate) fn spend(&mut self) {}

        pub(crate) fn spend_on_the_delay(&mut self) {}

        pub(crate) fn end(&mut self) {}
    }
}

#[cfg(feature = "async")]
pub(crate) mod asynch {
    use core::{future::poll_fn, task::Poll};

    pub(crate) use embedded_hal_async::{delay::DelayNs, i2c::I2c, spi::SpiDevice};
    pub(crate) use maybe_async::must_be_async as io;

    pub(crate) use crate::wait::wait_us_async as wait_us;

    /// The steps, such as bytes or polls, that one call takes before other tasks get to run.
    const STEPS: u8 = 32;

    /// Shares the executor, even when the bus and the delay never make this task wait.
    #[derive(Debug)]
    pub struct Turn(u8);

    impl Turn {
        pub(crate) const NEW: Self = Self(0);

        /// Counts a step, and yields when the turn is used up.
        pub(crate) async fn spend(&mut self) {
            self.0 += 1;
            poll_fn(|context| {
                if self.0 < STEPS {
                    return Poll::Ready(());
                }
                self.0 = 0;
                context.waker().wake_by_ref();
                Poll::Pending
            })
            .await;
        }

        /// Counts a blocking wait, which a coarse tick makes long. Eight of them use up a turn.
        pub(crate) fn spend_on_the_delay(&mut self) {
            self.0 += STEPS / 8 - 1;
        }

        /// Yields, after work that may have taken any time.
        pub(crate) async fn end(&mut self) {
            self.0 = STEPS - 1;
            self.spend().await;
        }
    }
}
