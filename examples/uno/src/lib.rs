//! The little of a HAL that the example needs, on the ATmega328P's registers at 16 MHz.

#![no_std]

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{self, ErrorKind, NoAcknowledgeSource, Operation};

/// A register, by its address in the datasheet's summary.
#[derive(Clone, Copy)]
struct Register(usize);

impl Register {
    fn read(self) -> u8 {
        // SAFETY: each `Register` is one of the constants below, and no interrupt uses them.
        unsafe { (self.0 as *const u8).read_volatile() }
    }

    fn write(self, value: u8) {
        // SAFETY: as in `read`.
        unsafe { (self.0 as *mut u8).write_volatile(value) }
    }

    /// This register and the next as one number. Reading the low byte latches the high one.
    fn read_pair(self) -> u16 {
        u16::from_le_bytes([self.read(), Self(self.0 + 1).read()])
    }
}

const TCCR0B: Register = Register(0x45);
const TCNT0: Register = Register(0x46);
const ADCL: Register = Register(0x78);
const ADCSRA: Register = Register(0x7A);
const ADMUX: Register = Register(0x7C);
const TCCR1B: Register = Register(0x81);
const TCNT1L: Register = Register(0x84);
const TWBR: Register = Register(0xB8);
const TWSR: Register = Register(0xB9);
const TWDR: Register = Register(0xBB);
const TWCR: Register = Register(0xBC);

/// The voltage at A0, against a supply of 5 V.
pub fn read_millivolts() -> u16 {
    const SUPPLY_AS_REFERENCE: u8 = 0x40;
    const ENABLED_AT_125_KHZ: u8 = 0x87;
    const CONVERTING: u8 = 0x40;
    ADMUX.write(SUPPLY_AS_REFERENCE);
    ADCSRA.write(ENABLED_AT_125_KHZ | CONVERTING);
    while ADCSRA.read() & CONVERTING != 0 {}
    (u32::from(ADCL.read_pair()) * 5000 / 1024) as u16
}

/// Milliseconds of 1,024 µs from timer 1. That wraps every 4 s, so the clock must be read more often.
pub struct Clock {
    ms: u32,
    last_tick: u16,
}

impl Clock {
    pub fn start() -> Self {
        const A_TICK_IN_64_MICROSECONDS: u8 = 0x05;
        TCCR1B.write(A_TICK_IN_64_MICROSECONDS);
        Self {
            ms: 0,
            last_tick: 0,
        }
    }

    pub fn now_ms(&mut self) -> u32 {
        let passed = TCNT1L.read_pair().wrapping_sub(self.last_tick) / 16;
        self.last_tick = self.last_tick.wrapping_add(16 * passed);
        self.ms = self.ms.wrapping_add(passed.into());
        self.ms
    }
}

/// Waits on timer 0.
#[derive(Clone, Copy)]
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1000));
    }

    fn delay_us(&mut self, us: u32) {
        const TWO_TICKS_A_MICROSECOND: u8 = 0x02;
        TCCR0B.write(TWO_TICKS_A_MICROSECOND);
        let (mut last, mut ticks) = (TCNT0.read(), 0);
        while ticks / 2 < us {
            let now = TCNT0.read();
            ticks += u32::from(now.wrapping_sub(last));
            last = now;
        }
    }
}

/// I2C on A4 and A5. It only writes, which is all that an ST703x takes.
pub struct I2c;

impl I2c {
    pub const HZ: u32 = 100_000;

    const ENABLE: u8 = 0x04;
    const STOP: u8 = 0x10;
    const START: u8 = 0x20;
    /// Written to begin a step, and read as 1 when that has ended.
    const DONE: u8 = 0x80;

    /// Takes one step on the bus, and gives its status code.
    fn step(condition: u8) -> u8 {
        TWCR.write(Self::DONE | Self::ENABLE | condition);
        while TWCR.read() & Self::DONE == 0 {}
        TWSR.read() & 0xF8
    }

    fn send(byte: u8) -> Result<(), ErrorKind> {
        TWDR.write(byte);
        match Self::step(0) {
            0x18 | 0x28 => Ok(()),
            0x20 => Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address)),
            0x30 => Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data)),
            _ => Err(ErrorKind::Bus),
        }
    }
}

impl i2c::ErrorType for I2c {
    type Error = ErrorKind;
}

impl i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        TWBR.write(((16_000_000 / Self::HZ - 16) / 2) as u8);
        Self::step(Self::START);
        let result = Self::send(address << 1).and_then(|()| {
            operations.iter().try_for_each(|operation| match operation {
                Operation::Write(bytes) => bytes.iter().try_for_each(|&byte| Self::send(byte)),
                Operation::Read(_) => Err(ErrorKind::Other),
            })
        });
        TWCR.write(Self::DONE | Self::ENABLE | Self::STOP);
        while TWCR.read() & Self::STOP != 0 {}
        result
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
