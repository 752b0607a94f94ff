//! Ready modules. [`Module::new`] describes any other. None has been tried on real glass.

use super::Module;

/// Winstar WG240128B: 240x128 with 8 KiB of RAM, from its datasheet.
///
/// It runs at 5 V, and drives the data lines to 5 V when read.
pub const WG240128B: Module = Module::new(240, 128, 8 * 1024);
