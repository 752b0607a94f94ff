//! Both drivers on the buses, pins and delays that HALs give.

#[path = "../common/mod.rs"]
mod common;

mod any_hal;
mod bus_floor;
mod port;
mod real_delays;
