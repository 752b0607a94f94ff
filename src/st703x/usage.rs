//! Keeps the code for the display modes out of firmware that never changes one.
//!
//! Recovery must be able to send any setting again, and printing must follow any mode, so the
//! linker alone would keep all of that code. Instead the settings count as their defaults until
//! something sets a flag. In firmware that calls nothing that sets it, the optimiser sees a
//! constant and drops the rest, a third of hello. The flag changes no behaviour: it is set before
//! any display can leave the defaults, and is never cleared.

use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

static MODES_IN_USE: AtomicBool = AtomicBool::new(false);

/// Call this before a display gets a cursor, icons, a shift, sleep or any other mode.
pub(super) fn note_modes() {
    MODES_IN_USE.store(true, Relaxed);
}

/// `value`, which must be `default` unless [`note_modes`] has been called.
pub(super) fn mode<T: PartialEq>(value: T, default: T) -> T {
    if MODES_IN_USE.load(Relaxed) {
        return value;
    }
    debug_assert!(value == default);
    default
}
