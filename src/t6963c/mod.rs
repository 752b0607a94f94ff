//! T6963C graphic LCDs.
