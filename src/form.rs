//! What differs between the blocking and the async drivers.
//!
//! Each family writes its I/O layer once, as async code, and compiles it twice: once with
//! [`blocking`] in scope as `form` and once with `asynch`. The blocking form's `#[io]` attribute
//! deletes every `async` and `.await`, so it contains no state machines.

pub(crate) mod blocking {
    pub(crate) use embedded_hal::{delay::DelayNs, i2c::I2c, spi::SpiDevice};
    pub(crate) use maybe_async::must_be_sync as io;

    /// Blocking code has no other task to run.
    pub(crate) fn yield_now() {}
}

#[cfg(feature = "async")]
pub(crate) mod asynch {
    use core::{future::poll_fn, task::Poll};

    pub(crate) use embedded_hal_async::{delay::DelayNs, i2c::I2c, spi::SpiDevice};
    pub(crate) use maybe_async::must_be_async as io;

    /// Lets other tasks run, even when the bus and the delay never make this one wait.
    pub(crate) async fn yield_now() {
        let mut yielded = false;
        poll_fn(|context| {
            if core::mem::replace(&mut yielded, true) {
                return Poll::Ready(());
            }
            context.waker().wake_by_ref();
            Poll::Pending
        })
        .await;
    }
}
