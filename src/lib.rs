//! Drivers for ST7032 and ST7036 character LCDs and T6963C graphic LCDs.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "sim")]
extern crate alloc;

mod error;
mod fingerprint;
mod form;
pub mod port;
#[cfg(feature = "sim")]
pub mod sim;
pub mod st703x;
pub mod t6963c;
pub mod text;
mod wiring;

pub use error::{Argument, BusError, Error, Unsupported};
pub use wiring::{WithReset, WriteOnly};
