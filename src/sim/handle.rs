//! The methods that both simulated displays have.

/// For a type with a `board`, whose chip has `scramble` and a `Names`. It is a macro because a trait's
/// methods would need an import in every test.
macro_rules! common_methods {
    ($display:ident) => {
        use alloc::string::String;
        use alloc::vec::Vec;

        use crate::sim::bench::Noise;
        use crate::sim::board::View;
        use crate::sim::parts::Wire;
        use crate::sim::picture::write_framed;
        use crate::sim::{
            Counts, Delay, DelayModel, Diagnosis, Event, Fault, Frame, Picture, Violation,
        };

        impl $display {
            fn wire(&self) -> Wire {
                Wire(self.board.clone())
            }

            /// A delay to give a driver, which waits exactly as long as it is asked.
            #[must_use]
            pub fn delay(&self) -> Delay {
                self.delay_like(DelayModel::EXACT)
            }

            /// A delay to give a driver, which waits as a real HAL's does.
            #[must_use]
            pub fn delay_like(&self, model: DelayModel) -> Delay {
                let wire = self.wire();
                Delay { wire, model }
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
                self.board.borrow().chip.rows()
            }

            /// The column and row at which a cursor shows.
            #[must_use]
            pub fn cursor(&self) -> Option<(u8, u8)> {
                self.board.borrow().chip.cursor()
            }

            /// Lets [`row`](Self::row) recognise the glyphs of `set`, before any others.
            pub fn name_glyphs(&self, set: crate::text::GlyphSet) {
                self.board.borrow_mut().chip.names.add(set);
            }

            /// The dots on the glass now, with the cursor and whatever blinks.
            #[must_use]
            pub fn picture(&self) -> Picture {
                let board = self.board.borrow();
                board.chip.draw(board.bench.now)
            }

            /// The breaches of the datasheet so far. Once there are a thousand, it lists only the first
            /// of each rule, and [counts](Violation::times) the repeats.
            #[must_use]
            pub fn violations(&self) -> Vec<Violation> {
                self.board.borrow().bench.violations.entries()
            }

            /// The [`violations`](Self::violations), which it then forgets.
            pub fn take_violations(&self) -> Vec<Violation> {
                core::mem::take(&mut self.board.borrow_mut().bench.violations).entries()
            }

            /// Limits of the datasheet that the bus's clock leaves to chance. They cost nothing here, and
            /// may on a board. Each is listed once.
            #[must_use]
            pub fn advice(&self) -> Vec<Violation> {
                self.board.borrow().bench.advice.by_rule()
            }

            /// Says in words why the glass is blank or wrong, with the violations and the advice.
            #[must_use]
            pub fn diagnose(&self) -> Diagnosis {
                let board = self.board.borrow();
                Diagnosis::of(&board.chip, &board.bench)
            }

            /// The traffic since the last call, or since power-on.
            pub fn take_counts(&self) -> Counts {
                core::mem::take(&mut self.board.borrow_mut().bench.counts)
            }

            /// Runs `action`, and returns the bytes that the chip took and gave meanwhile.
            pub fn log(&self, action: impl FnOnce()) -> Vec<Event> {
                self.board.borrow_mut().bench.log = Some(Vec::new());
                action();
                self.board.borrow_mut().bench.log.take().unwrap_or_default()
            }

            /// Runs `action`, and returns the picture before it and each one that followed, however
            /// briefly. If there is only one, nothing flickered.
            ///
            /// It draws the glass after each byte. To film a T6963C for seconds, set `opt-level = 1`
            /// under `[profile.test]`.
            pub fn film(&self, action: impl FnOnce()) -> Vec<Picture> {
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

            /// Like [`film`](Self::film), with the text, the cursor, the icons and the time of each
            /// state. Blinking is no change.
            pub fn watch(&self, action: impl FnOnce()) -> Vec<Frame> {
                let now_ns = self.now_ns();
                let first = Frame::of(&self.board.borrow().chip, now_ns);
                self.board.borrow_mut().bench.frames = Some(alloc::vec![first]);
                action();
                let frames = self.board.borrow_mut().bench.frames.take();
                frames.unwrap_or_default()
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
            pub fn fail_after(&self, after: u64, fault: Fault) {
                self.board.borrow_mut().bench.fault.set(after, fault);
            }

            /// Keeps the chip busy, until [`repair`](Self::repair).
            pub fn stick_busy(&self) {
                self.board.borrow_mut().bench.stuck_busy = true;
            }

            /// Takes the module off its bus until [`repair`](Self::repair): nothing acknowledges, and
            /// the data lines read 0xFF. It keeps its power and its picture.
            pub fn unplug(&self) {
                self.board.borrow_mut().bench.unplugged = true;
            }

            /// Undoes `stick_busy` and `unplug`, and a `fail_after` or `power_off_after` that has
            /// not struck yet.
            pub fn repair(&self) {
                let bench = &mut self.board.borrow_mut().bench;
                (bench.stuck_busy, bench.unplugged) = (false, false);
                bench.fault.cancel();
                bench.power_loss.cancel();
            }

            /// Takes the module's power away until [`power_on`](Self::power_on). The glass is blank,
            /// the registers and the RAM are lost, and the bus is as after [`unplug`](Self::unplug).
            pub fn power_off(&self) {
                self.board.borrow_mut().set_power(false);
            }

            /// Takes the power away in the middle of a call: just before the next step if `after` is
            /// 0. The steps are those of [`fail_after`](Self::fail_after).
            pub fn power_off_after(&self, after: u64) {
                self.board.borrow_mut().bench.power_loss.set(after, ());
            }

            /// Gives a module that has no power its power back. It starts as a new one does.
            pub fn power_on(&self) {
                self.board.borrow_mut().set_power(true);
            }

            /// Whether the module has power.
            #[must_use]
            pub fn is_powered(&self) -> bool {
                !self.board.borrow().bench.unpowered
            }

            /// Turns the module off and on again.
            pub fn power_cycle(&self) {
                self.power_off();
                self.power_on();
            }

            /// Fills the registers and the RAM with junk, as a static discharge may. The same `seed`
            /// gives the same junk.
            pub fn scramble(&self, seed: u64) {
                self.board.borrow_mut().chip.scramble(&mut Noise(seed));
            }
        }

        /// The text in a frame. For the dots, print the [`picture`](Self::picture).
        impl core::fmt::Display for $display {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                write_framed(f, &self.rows())
            }
        }
    };
}

pub(super) use common_methods;
