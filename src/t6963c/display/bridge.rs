//! Joining the runs of a flush.

use super::Interface;
use super::link::{Link, Run};

/// The most unchanged bytes that are cheaper to send again than to skip.
///
/// Skipping takes five cycles: auto reset, an address and auto write. After a lone byte, which needs
/// no auto mode, it takes four.
pub(super) fn longest_bridge(is_in_auto_write: bool) -> usize {
    if is_in_auto_write { 4 } else { 3 }
}

impl<B: Interface<D>, D> Link<'_, B, D> {
    /// Whether it is cheaper to go on through `gap` unchanged bytes before `address` than to start
    /// a new run there.
    pub(super) fn should_bridge(&self, gap: usize, address: u16) -> bool {
        (1..=longest_bridge(self.run == Run::Auto)).contains(&gap)
            && self.lcd.state.pointer == Some(address.wrapping_sub(gap as u16))
    }
}
