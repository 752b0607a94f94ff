//! Faults, dropped futures and random calls, against a model of what the user asked for.

mod calls;
mod expected;
mod soak;

use crate::common::character::Wiring;
use crate::common::rig::{Form, Outcome, Rig, Trouble};
use calls::Call;
use expected::Character;

crate::common::sweeps::model_tests!(Character);

#[test]
fn no_step_of_the_first_flush_after_resume_shows_a_wrong_glyph() {
    let show = |text: &str, one_step| Call::Flush(0, [text.into(), String::new()], one_step);
    let mut rig = Rig::<Character>::new((2, Wiring::I2c(100_000)), Form::Blocking);
    rig.run_all(&[
        Call::Init,
        show("€", false),
        show("Straße 3 €", false),
        Call::Resume,
    ]);
    let is_done = |_| rig.run(&show("Straße 3 €", true), Trouble::None) == Outcome::Done(vec![1]);
    assert!((0..20).any(is_done));
}
