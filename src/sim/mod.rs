//! Simulated displays.
