//! Cuts the power of `hello_i2c`'s display, and times the picture's return and each `poll`.
//!
//! Nothing tells the firmware: rp2040-hal reports no NACK. The cut comes just after the first picture,
//! when the next refresh is furthest away.

use std::cell::RefCell;
use std::path::Path;
use std::rc::Rc;

use dotmatrix_lcd::sim::{CharacterGlass, St703x};

use crate::expect;
use crate::wiring::{Result, Run, Wiring};

const NAME: &str = "hello_i2c";
const OUTAGE_MS: f64 = 100.0;
const MOST_TO_MEND_MS: f64 = 5000.0;
const LONGEST_CALL_MS: f64 = 2.5;

/// Times in ms.
#[derive(Default)]
struct Log {
    call_began: f64,
    longest_call: f64,
    cut: Option<f64>,
    restored: Option<f64>,
    mended: Option<f64>,
}

/// What the firmware draws at this time.
fn page(ms: f64) -> [String; 2] {
    let seconds = (ms / 1000.0) as u32;
    ["Hello, Küche    ".into(), format!("21.5 °C {seconds:6} s")]
}

impl Log {
    /// The firmware lights the LED on GP25 during each call.
    fn follow(&mut self, event: &[&str], glass: &St703x) {
        let now = glass.now_ns() as f64 / 1e6;
        match event {
            ["pin", "25", "high"] => self.call_began = now,
            ["pin", "25", "low"] if self.call_began > 0.0 => {
                self.longest_call = self.longest_call.max(now - self.call_began);
                self.between_calls(now, glass);
            }
            _ => {}
        }
    }

    fn between_calls(&mut self, now: f64, glass: &St703x) {
        let is_right = glass.rows() == page(now);
        match (self.cut, self.restored, self.mended) {
            (None, ..) if is_right => {
                glass.power_off();
                self.cut = Some(now);
            }
            (Some(cut), None, _) if now >= cut + OUTAGE_MS => {
                glass.power_on();
                self.restored = Some(now);
            }
            (_, Some(_), None) if is_right => self.mended = Some(now),
            _ => {}
        }
    }
}

fn run_for(folder: &Path, milliseconds: u32) -> Result<(Log, St703x)> {
    let (log, glass) = (
        Rc::new(RefCell::new(Log::default())),
        St703x::new(CharacterGlass::WO1602I, 3300),
    );
    let (kept, seen) = (log.clone(), glass.clone());
    let wiring =
        Wiring::serial(&glass).observed_by(move |event| kept.borrow_mut().follow(event, &seen));
    wiring.run(Run {
        script: "pico.js",
        firmware: &folder.join(NAME),
        milliseconds,
        i2c_address: 0x3E,
    })?;
    Ok((log.take(), glass))
}

pub fn run(folder: &Path) -> Result {
    // Emulation is slow, so the whole 5 s are run only if less is not enough.
    for milliseconds in [3200, 6500] {
        let (log, glass) = run_for(folder, milliseconds)?;
        let (Some(restored), Some(mended)) = (log.restored, log.mended) else {
            continue;
        };
        let (to_mend, longest) = (mended - restored, log.longest_call);
        println!(
            "{NAME}: right {to_mend:.0} ms after its power came back; the longest call took {longest:.2} ms"
        );
        if to_mend > MOST_TO_MEND_MS || longest > LONGEST_CALL_MS {
            return Err(format!(
                "{NAME} may take {MOST_TO_MEND_MS} ms to mend, and {LONGEST_CALL_MS} ms in a call"
            )
            .into());
        }
        let [top, bottom] = page(milliseconds.into());
        return expect(
            NAME,
            &glass.rows(),
            &[top.trim_end(), &bottom],
            &glass.violations(),
        );
    }
    Err(format!(
        "{NAME} shows no right picture within {MOST_TO_MEND_MS} ms of a cut in its display's power"
    )
    .into())
}
