//! The manual. This module holds no code, and exists only in these docs.
//!
//! Start with the [walk-through](thermostat), which goes from wiring to a tested screen.
//!
//! # Examples and pictures
//!
//! The pages link to programs that are in the repository's `examples` folder: some for the host, such
//! as `cargo run --example tour`, and a package for each board. Their pictures are in its `docs/images`.

/// The pages are also read as files, so each ends by defining its links as paths. The first
/// definition of a link wins, and here that is the one in links.md.
macro_rules! pages {
    ($($name:ident)*) => {$(
        #[cfg_attr(not(doctest), doc = include_str!("links.md"), doc = "")]
        #[doc = include_str!(concat!("../../docs/", stringify!($name), ".md"))]
        pub mod $name {}
    )*};
}

pages!(architecture migrating modules performance t6963c testing text thermostat troubleshooting);

#[cfg_attr(not(doctest), doc = include_str!("links.md"), doc = "")]
#[doc = include_str!("ratatui.md")]
pub mod ratatui {}

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
mod readme {}
