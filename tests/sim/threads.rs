//! The simulator in a `static`, on several threads, and after a test has failed.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Mutex;
use std::thread;

use crate::common::bare::{send, showing_hi};
use crate::common::character::{OnI2c, wo1602i};
use dotmatrix_lcd::sim::{self, St703x, T6963c};
use embedded_hal::delay::DelayNs;

const _: () = {
    const fn crosses_threads<T: Send + Sync>() {}
    crosses_threads::<(St703x, T6963c, sim::Delay, sim::I2c, sim::Spi)>();
    crosses_threads::<(sim::Pin, sim::DataPin, sim::Port<4>, sim::Port<8>)>();
};

#[test]
fn a_display_in_a_static_prints_from_another_thread() {
    static LCD: Mutex<Option<OnI2c>> = Mutex::new(None);
    let (lcd, glass) = wo1602i();
    *LCD.lock().unwrap() = Some(lcd);
    let printer = thread::spawn(|| LCD.lock().unwrap().as_mut().unwrap().print("Hello"));
    printer.join().unwrap().unwrap();
    assert_eq!(glass.row(0).trim_end(), "Hello");
}

#[test]
fn threads_that_use_one_glass_at_once_take_turns() {
    let glass = showing_hi(0x54);
    let start_ns = glass.now_ns();
    thread::scope(|scope| {
        for mut delay in [glass.delay(), glass.delay()] {
            scope.spawn(move || (0..20_000).for_each(|_| delay.delay_ns(1)));
        }
        (0..100).for_each(|_| assert_eq!(glass.row(0).trim_end(), "Hi"));
    });
    assert_eq!(glass.now_ns() - start_ns, 40_000);
}

#[test]
fn a_failed_assertion_leaves_the_glass_usable() {
    let glass = showing_hi(0x54);
    let fail = || assert_eq!(glass.row(0), "Ho", "{glass}{glass:?}{}", glass.diagnose());
    let recordings: [&dyn Fn(); 3] = [
        &|| drop(glass.log(fail)),
        &|| drop(glass.film(fail)),
        &|| drop(glass.watch(fail)),
    ];
    for recording in recordings {
        assert!(catch_unwind(AssertUnwindSafe(recording)).is_err());
    }
    let frames = glass.watch(|| send(&glass, b"\x40!"));
    assert_eq!(frames.len(), 2);
    assert_eq!(glass.row(0).trim_end(), "Hi!");
}
