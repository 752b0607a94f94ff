//! Unicode text.
