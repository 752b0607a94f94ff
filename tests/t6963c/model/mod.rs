//! Faults, dropped futures and random calls, against a model of what the user asked for.

mod calls;
mod expected;
mod shared_glass;
mod soak;

crate::common::sweeps::model_tests!(expected::Graphic);
