//! The tests that each family's model runs.
//!
//! `FULL_SWEEP=1` strikes every [step](Family::sweep_step) of every call, and `MODEL_OPERATIONS=1000000 cargo test
//! model::random` runs a long batch.

use dotmatrix_lcd::sim::Fault;
use fastrand::Rng;

use super::rig::{Family, Form, Outcome, Rig, Trouble, Upset};

/// Whether the long form of each sweep has been asked for.
pub fn is_full() -> bool {
    std::env::var_os("FULL_SWEEP").is_some()
}

/// The steps that a sweep strikes: all of them, or else the first few and then ever fewer.
fn steps(seed: u64) -> impl Iterator<Item = u64> {
    let (mut rng, is_full) = (Rng::with_seed(seed), is_full());
    std::iter::successors(Some(0), move |&step| {
        Some(step + 1 + if is_full { 0 } else { rng.u64(..=step / 4) })
    })
}

/// Every call on every bus, with `trouble` at each of the [`steps`] until the call has no such step.
fn sweep<F: Family>(form: Form, trouble: impl Fn(u64) -> Trouble) -> usize {
    let mut struck = 0;
    for setup in F::setups() {
        for call in F::every_call() {
            let mut rig = Rig::<F>::new(setup, form);
            for step in steps(struck as u64) {
                // Starting again is slow, so one display takes all the faults of a call.
                if step == 0 || !rig.model.is_started() {
                    rig.run_all(&F::prelude());
                }
                let outcome = rig.run(&call, trouble(F::sweep_step(&call, step)));
                if !matches!(outcome, Outcome::BusError | Outcome::Dropped) {
                    break;
                }
                struck += 1;
                if rig.model.is_started() {
                    rig.run_all(&F::follow_up(&call));
                }
            }
        }
    }
    struck
}

pub fn fail_each_step<F: Family>() {
    for fault in [Fault::BeforeEffect, Fault::AfterEffect] {
        let struck = sweep::<F>(Form::Blocking, |step| Trouble::Fault(step, fault));
        println!("{struck} faults {fault:?}");
        assert!(struck > if is_full() { 5000 } else { 1000 });
    }
}

pub fn drop_at_each_await<F: Family>() {
    let struck = sweep::<F>(Form::Async, |step| Trouble::Drop(step as usize));
    println!("{struck} dropped futures");
    assert!(struck > 500);
}

/// Every call on every bus, with the power going at ever later steps, and after a fault at each.
pub fn lose_power_in_each_call<F: Family>() {
    let mut struck = 0;
    for setup in F::setups() {
        for call in F::every_call() {
            let mut rig = Rig::<F>::new(setup, Form::Blocking);
            for (losses, step) in [0, 1, 2, 5, 13, 34, 89, 233, 610].into_iter().enumerate() {
                rig.run_all(&F::prelude());
                rig.run(&call, Trouble::PowerLoss(step));
                if rig.power_losses == losses {
                    break;
                }
                rig.run_all(&F::follow_up(&call));
                rig.run(&call, Trouble::Fault(step, Fault::AfterEffect));
                rig.upset(Upset::PowerCycle(0));
                rig.run_all(&F::follow_up(&call));
            }
            struck += rig.power_losses;
        }
    }
    println!("{struck} losses of power");
    assert!(struck > 500);
}

pub fn random_calls<F: Family>() {
    let total = super::count_from("MODEL_OPERATIONS", 30_000);
    let mut counts = [0; 4];
    for (seed, setup) in (0..total.div_ceil(250) as u64).zip(F::setups().into_iter().cycle()) {
        let mut rng = Rng::with_seed(seed);
        let form = if rng.bool() {
            Form::Blocking
        } else {
            Form::Async
        };
        let mut rig = Rig::<F>::new(setup, form);
        for _ in 0..250 {
            let call = if !rig.model.is_started() && rng.bool() {
                F::INIT
            } else {
                F::random_call(&mut rng)
            };
            let scale = 1 << rng.u8(..11);
            let trouble = match rng.u8(..40) {
                0..3 => Trouble::Fault(rng.u64(..scale), Fault::BeforeEffect),
                3..6 => Trouble::Fault(rng.u64(..scale), Fault::AfterEffect),
                6..9 => Trouble::Drop(rng.usize(..scale as usize)),
                9 => Trouble::StuckBusy,
                10 => {
                    rig.upset(match rng.u8(..4) {
                        0 => Upset::PowerCycle(0),
                        1 => Upset::PowerCycle(rng.u64(..300)),
                        _ => Upset::Scramble(rng.u64(..)),
                    });
                    Trouble::None
                }
                11 => Trouble::PowerLoss(rng.u64(..scale)),
                _ => Trouble::None,
            };
            counts[match rig.run(&call, trouble) {
                Outcome::Done(_) => 0,
                Outcome::Refused => 1,
                Outcome::BusError | Outcome::Timeout => 2,
                Outcome::Dropped => 3,
            }] += 1;
        }
    }
    println!("done, refused, failed, dropped: {counts:?}");
    assert!(counts.iter().all(|&count| count > total / 1000));
}

pub fn same_traffic<F: Family>() {
    for setup in F::setups() {
        let mut rng = Rng::with_seed(7);
        let mut rigs = [Form::Blocking, Form::Async].map(|form| Rig::<F>::new(setup, form));
        let random = (0..300)
            .map(|_| F::random_call(&mut rng))
            .filter(F::is_in_both_forms);
        for call in F::prelude()
            .into_iter()
            .chain(F::every_call().into_iter().filter(F::is_in_both_forms))
            .chain(random)
        {
            let [blocking, asynch] = rigs.each_mut().map(|rig| rig.traffic(&call));
            assert_eq!(blocking, asynch, "{setup:?} {call:?}");
        }
    }
}

/// Declares the tests for one [`Family`].
macro_rules! model_tests {
    ($family:ty) => {
        $crate::common::sweeps::model_tests! {
            $family:
            the_next_call_is_right_after_a_fault_at_any_step => fail_each_step,
            the_next_call_is_right_after_a_future_is_dropped_at_any_await => drop_at_each_await,
            restore_mends_a_loss_of_power_during_or_after_any_call => lose_power_in_each_call,
            random_calls_and_faults_agree_with_the_model => random_calls,
            blocking_and_async_put_the_same_traffic_on_the_bus => same_traffic,
        }
    };
    ($family:ty: $($name:ident => $test:ident,)*) => {
        $(#[test] fn $name() { $crate::common::sweeps::$test::<$family>() })*
    };
}
pub(crate) use model_tests;
