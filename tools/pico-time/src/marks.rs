//! What a firmware tells the emulator, by breakpoints with the numbers that `pico.js` knows.

use core::hint::black_box;

fn mark<const NUMBER: u8>() {
    // SAFETY: the emulator goes on after a breakpoint, and changes nothing.
    unsafe { core::arch::asm!("bkpt {}", const NUMBER) }
}

/// Ends the emulator's run.
pub fn finish() -> ! {
    loop {
        mark::<0>();
    }
}

/// Starts a span. The emulator has a row for each of a firmware's spans, in their order.
pub fn start() {
    mark::<1>();
}

/// Ends the span's drawing. The rest of it is sending.
pub fn drawn() {
    mark::<2>();
}

/// Ends the span, and has the glass checked.
pub fn stop() {
    mark::<3>();
}

/// Runs `work` as a span.
pub fn timed<T>(work: impl FnOnce() -> T) -> T {
    start();
    let result = black_box(black_box(work)());
    stop();
    result
}

/// Runs `work` as a step of a span, such as a poll of a future. The emulator reports the longest.
pub fn step<T>(work: impl FnOnce() -> T) -> T {
    mark::<4>();
    let result = work();
    mark::<5>();
    result
}

/// Keeps the chip busy until [`repair_chip`].
pub fn stick_chip() {
    mark::<6>();
}

pub fn repair_chip() {
    mark::<7>();
}
