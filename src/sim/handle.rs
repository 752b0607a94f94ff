//! The methods that both simulated displays have.

/// For a type with a `board`, whose chip has `power_on`, `scramble`, `row`, `rows` and a `Names`.
macro_rules! common_methods {
    ($display:ident) => {
        impl $display {
            fn wire(&self) -> crate::sim::parts::Wire {
                crate::sim::parts::Wire(self.board.clone())
            }

            /// A delay to give a driver, which waits exactly as long as it is asked.
            #[must_use]
            pub fn delay(&self) -> crate::sim::Delay {
                self.delay_like(crate::sim::DelayModel::EXACT)
            }

            /// A delay to give a driver, which waits as a real HAL's does.
            #[must_use]
            pub fn delay_like(&self, model: crate::sim::DelayModel) -> crate::sim::Delay {
                let wire = self.wire();
                crate::sim::Delay { wire, model }
            }

            /// Makes each call to a pin or a port take `ns`, where it took no time.
            ///
            /// The virtual clock cannot see the CPU spin. To simulate a bus that has been given
            /// `cpu_hz`, make the pins as slow as the longest time that the bus spins for.
            pub fn set_pin_time_ns(&self, ns: u32) {
                self.board.borrow_mut().bench.pin_time_ns = ns;
            }

            /// The reset pin, which starts high.
            #[must_use]
            pub fn reset_pin(&self) -> Pin {
                Pin(self.wire(), Line::Reset)
            }

            /// One row as text, or spaces if the glass does not show it.
            ///
            /// A custom glyph is its character if it is in one of the crate's glyph sets or one that
            /// you [name](Self::name_glyphs), and otherwise `▯`.
            #[must_use]
            pub fn row(&self, row: u8) -> String {
                self.board.borrow().chip.row(row)
            }

            /// Every [`row`](Self::row).
            #[must_use]
            pub fn rows(&self) -> Vec<String> {
                let rows = self.board.borrow().chip.rows();
                (0..rows).map(|row| self.row(row)).collect()
            }

            /// Lets [`row`](Self::row) recognise the glyphs of `set`, before any others.
            pub fn name_glyphs(&self, set: crate::text::GlyphSet) {
                self.board.borrow_mut().chip.names.add(set);
            }

            /// The dots on the glass now, with the cursor and whatever blinks.
            #[must_use]
            pub fn picture(&self) -> crate::sim::Picture {
                let board = self.board.borrow();
                crate::sim::bench::Chip::picture(&board.chip, &board.bench)
            }

            /// The breaches of the datasheet so far, up to the first thousand.
            #[must_use]
            pub fn violations(&self) -> Vec<crate::sim::Violation> {
                self.board.borrow().bench.violations.clone()
            }

            /// The traffic since the last call, or since power-on.
            pub fn take_counts(&self) -> crate::sim::Counts {
                core::mem::take(&mut self.board.borrow_mut().bench.counts)
            }

            /// Runs `action`, and returns the bytes that the chip took and gave meanwhile.
            pub fn log(&self, action: impl FnOnce()) -> Vec<crate::sim::Event> {
                self.board.borrow_mut().bench.log = Some(Vec::new());
                action();
                self.board.borrow_mut().bench.log.take().unwrap_or_default()
            }

            /// Runs `action`, and returns the picture before it and each one that followed, however
            /// briefly. If there is only one, nothing flickered.
            pub fn film(&self, action: impl FnOnce()) -> Vec<crate::sim::Picture> {
                let first = self.picture();
                self.board.borrow_mut().bench.film = Some(alloc::vec![first]);
                action();
                self.board
                    .borrow_mut()
                    .bench
                    .film
                    .take()
                    .unwrap_or_default()
            }

            /// The time since the display was made.
            #[must_use]
            pub fn now_ns(&self) -> u64 {
                self.board.borrow().bench.now
            }

            /// Lets time pass.
            pub fn advance_ns(&self, ns: u64) {
                self.board.borrow_mut().bench.pass(ns);
            }

            /// Makes one step fail, once: the next if `after` is 0. The steps are those that
            /// [`Counts::operations`](crate::sim::Counts::operations) counts.
            pub fn fail_after(&self, after: u64, fault: crate::sim::Fault) {
                self.board.borrow_mut().bench.fault = Some((after, fault));
            }

            /// Keeps the chip busy, until [`repair`](Self::repair).
            pub fn stick_busy(&self) {
                self.board.borrow_mut().bench.stuck_busy = true;
            }

            /// Takes the module off its bus until [`repair`](Self::repair): nothing acknowledges, and
            /// the data lines read 0xFF.
            pub fn unplug(&self) {
                self.board.borrow_mut().bench.unplugged = true;
            }

            /// Undoes `stick_busy` and `unplug`, and a `fail_after` that has not struck yet.
            pub fn repair(&self) {
                let bench = &mut self.board.borrow_mut().bench;
                (bench.stuck_busy, bench.unplugged, bench.fault) = (false, false, None);
            }

            /// Turns the module off and on again.
            pub fn power_cycle(&self) {
                let board = &mut *self.board.borrow_mut();
                board.chip.power_on(board.bench.now);
            }

            /// Fills the registers and the RAM with junk, as a static discharge may. The same `seed`
            /// gives the same junk.
            pub fn scramble(&self, seed: u64) {
                self.board
                    .borrow_mut()
                    .chip
                    .scramble(&mut crate::sim::bench::Noise(seed));
            }
        }

        /// The text in a frame. For the dots, print the [`picture`](Self::picture).
        impl core::fmt::Display for $display {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                crate::sim::picture::write_framed(f, &self.rows())
            }
        }
    };
}

pub(super) use common_methods;
