//! Joining the runs of a flush.

use super::Interface;
use super::link::{Link, Run};

impl<B: Interface<D>, D> Link<'_, B, D> {
    /// Whether it is cheaper to go on through `gap` unchanged bytes before `address` than to start
    /// a new run there.
    pub(super) fn should_bridge(&self, gap: usize, address: u16) -> bool {
        // Skipping takes five cycles: auto reset, an address and auto write. After a lone byte,
        // which needs no auto mode, it takes four.
        let longest = if self.run == Run::Auto { 4 } else { 3 };
        (1..=longest).contains(&gap)
            && self.lcd.state.pointer == Some(address.wrapping_sub(gap as u16))
    }
}
