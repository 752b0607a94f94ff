//! Each [`Screen`](crate::screen::Screen) as a backend for ratatui.

mod backend;
mod cells;
mod mosaic;
mod style;
