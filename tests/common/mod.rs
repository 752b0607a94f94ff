//! What the tests share.

#![allow(
    dead_code,
    unused_imports,
    unused_macros,
    reason = "each test program uses a part"
)]

pub mod bare;
pub mod character;
pub mod eh02;
pub mod graphic;
pub mod own_bus;
pub mod rig;
pub mod sweeps;

use std::pin::pin;
use std::task::{Context, Poll, Waker};

use dotmatrix_lcd::port::FlexPins;
use dotmatrix_lcd::sim;

/// Polls `future` until it is ready or has been pending `limit` times, and then drops it.
pub fn poll_up_to<F: Future>(limit: usize, future: F) -> Option<F::Output> {
    let mut future = pin!(future);
    (0..=limit).find_map(|_| {
        match future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        {
            Poll::Ready(output) => Some(output),
            Poll::Pending => None,
        }
    })
}

/// The size of a seeded test: `quick`, unless the environment variable gives another.
pub fn count_from(variable: &str, quick: usize) -> usize {
    std::env::var(variable).map_or(quick, |count| count.parse().expect("a number"))
}

/// The argument and the limit of an `OutOfRange` error.
#[track_caller]
pub fn out_of_range<T: std::fmt::Debug, E: std::fmt::Debug>(
    result: Result<T, dotmatrix_lcd::Error<E>>,
) -> (dotmatrix_lcd::Argument, u16) {
    match result {
        Err(dotmatrix_lcd::Error::OutOfRange { argument, max, .. }) => (argument, max),
        other => panic!("expected OutOfRange, got {other:?}"),
    }
}

/// The lines of `port` as single pins that turn round.
pub fn flex<const N: usize>(port: sim::Port<N>) -> FlexPins<sim::DataPin, N> {
    FlexPins::new(port.into_pins(), sim::DataPin::set_mode)
}

pub const HEART: [u8; 8] = [0, 10, 31, 31, 14, 4, 0, 0];
