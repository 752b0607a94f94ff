//! A T6963C bus of a user's own, with `write_auto`, on the simulator's pins.

use std::cell::RefCell;
use std::rc::Rc;

use dotmatrix_lcd::port::{OutputPort, Port};
use dotmatrix_lcd::sim::{Error, T6963c};
use dotmatrix_lcd::t6963c::{Bus, WriteBus, asynch};
use embassy_futures::yield_now;
use embedded_hal::digital::OutputPin;

/// 16 clocks of the slowest oscillator that the chip allows.
const SLOW_BYTE_NS: u64 = 40_000;
const STA3: u8 = 0x08;

/// Clones are handles to the same one.
#[derive(Clone)]
pub struct OwnBus {
    glass: T6963c,
    /// The most bytes that one `write_auto` takes.
    most: usize,
    offers: Rc<RefCell<Vec<usize>>>,
}

impl OwnBus {
    pub fn new(glass: &T6963c, most: usize) -> Self {
        Self {
            glass: glass.clone(),
            most,
            offers: Rc::default(),
        }
    }

    /// The length of each run that `write_auto` has been offered since this was last asked.
    pub fn take_offers(&self) -> Vec<usize> {
        self.offers.take()
    }

    fn accept<'a>(&self, bytes: &'a [u8]) -> &'a [u8] {
        assert!(!bytes.is_empty());
        self.offers.borrow_mut().push(bytes.len());
        &bytes[..bytes.len().min(self.most)]
    }

    /// A write of `value`, or else a read. It ends its strobe even if a step fails.
    fn cycle(&self, is_command: bool, value: Option<u8>) -> Result<u8, Error> {
        let (glass, mut port) = (&self.glass, self.glass.port());
        glass.cd().set_state(is_command.into())?;
        glass.advance_ns(100);
        let mut strobe = match value {
            Some(value) => port.write(value).map(|()| glass.wr())?,
            None => port.set_as_input().map(|()| glass.rd())?,
        };
        let began = strobe.set_low();
        glass.advance_ns(150);
        let result = began.and_then(|()| value.map_or_else(|| port.read(), Ok));
        let ended = strobe
            .set_high()
            .inspect_err(|_| strobe.set_high().unwrap());
        glass.advance_ns(50);
        ended.and(result)
    }

    /// Gives up, and says so, if STA3 does not come.
    fn write_when_ready(&self, value: u8) -> Result<bool, Error> {
        for _ in 0..400 {
            if self.cycle(true, None)? & STA3 != 0 {
                return self.cycle(false, Some(value)).map(|_| true);
            }
        }
        Ok(false)
    }

    /// Takes its time between bytes, and none before the first or after the last.
    fn write_slowly(&self, index: usize, value: u8) -> Result<bool, Error> {
        self.glass.advance_ns(SLOW_BYTE_NS * u64::from(index > 0));
        self.cycle(false, Some(value)).map(|_| true)
    }
}

/// `$($wait)*` is nothing, or what lets a future be dropped between two bytes.
macro_rules! own_bus {
    (@writes [$($async:tt)?], |$bus:ident, $index:ident, $value:ident| $write:expr, $($wait:tt)*) => {
        type Error = Error;

        $($async)? fn write_command(&mut self, value: u8) -> Result<(), Error> {
            self.cycle(true, Some(value)).map(drop)
        }

        $($async)? fn write_data(&mut self, value: u8) -> Result<(), Error> {
            self.cycle(false, Some(value)).map(drop)
        }

        $($async)? fn write_auto(&mut self, bytes: &[u8]) -> Result<usize, Error> {
            let ($bus, bytes) = (&*self, self.accept(bytes));
            for ($index, &$value) in bytes.iter().enumerate() {
                $($wait)*
                if !$write? {
                    return Ok($index);
                }
            }
            Ok(bytes.len())
        }
    };
    ($bus:ty, $write_bus:ty, [$($async:tt)?], $($wait:tt)*) => {
        impl $bus for OwnBus {
            own_bus!(@writes [$($async)?], |bus, _index, value| bus.write_when_ready(value), $($wait)*);

            $($async)? fn read_status(&mut self) -> Result<u8, Error> {
                self.cycle(true, None)
            }

            $($async)? fn read_data(&mut self) -> Result<u8, Error> {
                self.cycle(false, None)
            }
        }

        impl $write_bus for OwnBus {
            own_bus!(@writes [$($async)?], |bus, index, value| bus.write_slowly(index, value), $($wait)*);
        }
    };
}

own_bus!(Bus, WriteBus, [],);
own_bus!(asynch::Bus, asynch::WriteBus, [async], yield_now().await;);
