//! What the measured firmwares share.

#![no_std]

use core::convert::Infallible;
use core::hint::black_box;

use dotmatrix_lcd::port::OutputPort;
use dotmatrix_lcd::st703x::{self, I2cBus, Screen};
use dotmatrix_lcd::t6963c::{self, WriteOnlyParallelBus};
use dotmatrix_lcd::text::GlyphSet;
use embedded_hal::digital::{ErrorType, OutputPin};
use uno::{Delay, I2c};

const CHARACTER: st703x::Config =
    st703x::Config::new(st703x::modules::WO1602I, 5000).i2c_clock_hz(I2c::HZ);
pub const GRAPHIC: t6963c::Config =
    t6963c::Config::new(t6963c::modules::WG240128B, t6963c::Font::W8);

// What docs/performance.md says does not fit.
const _: () = assert!(size_of::<t6963c::Screen<30, 16>>() > 2048);
const _: () = assert!(size_of::<t6963c::FrameBuffer<{ GRAPHIC.frame_bytes() }>>() > 2048);

pub type Character = st703x::Display<I2cBus<I2c>, Delay>;
pub type Graphic = t6963c::Display<WriteOnlyParallelBus<PortD, PinB<0>, PinB<1>>, Delay>;

/// Starts a WO1602I, and draws on it for ever.
pub fn run_character<E>(mut draw: impl FnMut(&mut Character) -> Result<(), E>) -> ! {
    let mut lcd = Character::new_i2c(I2c, Delay, CHARACTER);
    while lcd.init().is_err() {}
    loop {
        draw(&mut lcd).ok();
    }
}

/// Shows `text` through a `Screen` that has `sets`.
pub fn run_screen(sets: &'static [GlyphSet], text: &str) -> ! {
    let mut screen = Screen::<16, 2>::new().glyphs(sets);
    run_character(|lcd| {
        screen.print_at(0, 0, black_box(text));
        lcd.flush(&mut screen)
    })
}

/// Starts a WG240128B with its data on D0 to D7, C/D on D8 and WR on D9, and draws on it for ever.
pub fn run_graphic<E>(
    config: t6963c::Config,
    mut draw: impl FnMut(&mut Graphic) -> Result<(), E>,
) -> ! {
    store(PORTB, 0b10);
    store(DDRB, 0b11);
    store(DDRD, 0xFF);
    let mut lcd = Graphic::new(WriteOnlyParallelBus::new(PortD, PinB, PinB), Delay, config);
    while lcd.init().is_err() {}
    loop {
        draw(&mut lcd).ok();
    }
}

const DDRB: usize = 0x24;
const PORTB: usize = 0x25;
const DDRD: usize = 0x2A;
const PORTD: usize = 0x2B;

fn load(register: usize) -> u8 {
    // SAFETY: it is one of the registers above, which nothing else uses.
    unsafe { (register as *const u8).read_volatile() }
}

fn store(register: usize, value: u8) {
    // SAFETY: as in `load`.
    unsafe { (register as *mut u8).write_volatile(value) }
}

pub struct PortD;

impl OutputPort for PortD {
    type Error = Infallible;

    fn write(&mut self, value: u8) -> Result<(), Infallible> {
        store(PORTD, value);
        Ok(())
    }
}

pub struct PinB<const BIT: u8>;

impl<const BIT: u8> ErrorType for PinB<BIT> {
    type Error = Infallible;
}

impl<const BIT: u8> OutputPin for PinB<BIT> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        store(PORTB, load(PORTB) & !(1 << BIT));
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        store(PORTB, load(PORTB) | 1 << BIT);
        Ok(())
    }
}
