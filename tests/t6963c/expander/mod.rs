//! The manual's bus for an I2C expander, on a model of an MCP23017 in front of the simulator.

use std::convert::Infallible;

use dotmatrix_lcd::WriteOnly;
use dotmatrix_lcd::port::OutputPort;
use dotmatrix_lcd::sim::{self, T6963c};
use dotmatrix_lcd::t6963c::{Bitmap, Display, FrameBuffer, Interface, Screen};
use embedded_graphics::prelude::Point;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::{ErrorType, Operation};

use crate::common::graphic::{WG240128B, lines};

include!("recipe.rs");

/// A clock of I2C at 400 kHz.
const CLOCK_NS: u64 = 2500;

/// With `IOCON.BANK` clear. Port A is on the data lines, GPB0 on C/D and GPB1 on WR.
struct Model {
    glass: T6963c,
    registers: [u8; 22],
}

impl Model {
    const IODIRA: usize = 0x00;
    const IODIRB: usize = 0x01;
    const IOCON: usize = 0x0A;
    const OLATA: usize = 0x14;
    const OLATB: usize = 0x15;
    const SEQOP: u8 = 1 << 5;

    fn bus(glass: &T6963c) -> Mcp23017<Self> {
        let (glass, mut registers) = (glass.clone(), [0; 22]);
        (registers[Self::IODIRA], registers[Self::IODIRB]) = (0xFF, 0xFF);
        Mcp23017::new(Self { glass, registers }).unwrap()
    }

    /// Returns the register that the next byte goes to.
    fn store(&mut self, register: usize, value: u8) -> usize {
        let (glass, registers) = (&self.glass, &mut self.registers);
        registers[register] = value;
        if registers[Self::IODIRA] == 0 {
            glass.port().write(registers[Self::OLATA]).unwrap();
        }
        for (bit, mut pin) in [(1, glass.cd()), (2, glass.wr())] {
            if registers[Self::IODIRB] & bit == 0 {
                let is_high = registers[Self::OLATB] & bit != 0;
                pin.set_state(is_high.into()).unwrap();
            }
        }
        match registers[Self::IOCON] & Self::SEQOP {
            0 => (register + 1) % registers.len(),
            _ => register ^ 1,
        }
    }
}

impl ErrorType for Model {
    type Error = Infallible;
}

impl I2c for Model {
    fn transaction(&mut self, address: u8, parts: &mut [Operation]) -> Result<(), Infallible> {
        let (0x20, [Operation::Write([register, values @ ..])]) = (address, parts) else {
            panic!("not one write to the expander");
        };
        // The start, the address and the register.
        self.glass.advance_ns((1 + 9 + 9) * CLOCK_NS);
        let mut register = usize::from(*register);
        for &value in values {
            self.glass.advance_ns(9 * CLOCK_NS);
            register = self.store(register, value);
        }
        self.glass.advance_ns(CLOCK_NS);
        Ok(())
    }
}

/// The recipe without its `write_auto`.
struct ByteByByte(Mcp23017<Model>);

impl WriteBus for ByteByByte {
    type Error = Infallible;

    fn write_command(&mut self, value: u8) -> Result<(), Infallible> {
        self.0.write_command(value)
    }

    fn write_data(&mut self, value: u8) -> Result<(), Infallible> {
        self.0.write_data(value)
    }
}

fn frame_ms(glass: &T6963c, bus: impl Interface<sim::Delay, Error = Infallible>) -> u64 {
    let mut lcd = Display::new(bus, glass.delay(), WG240128B.config());
    let mut frame = FrameBuffer::<3840>::new(WG240128B.config());
    let bytes: Vec<u8> = (1..=255).cycle().take(3840).collect();
    frame.blit(&Bitmap::new(&bytes, 240), Point::zero());
    lcd.init().unwrap();
    let start_ns = glass.now_ns();
    lcd.flush(&mut frame).unwrap();

    let home = glass.registers().graphic_home;
    assert!((0..3840).map(|index| glass.ram(home + index)).eq(bytes));
    assert_eq!(glass.violations(), []);
    (glass.now_ns() - start_ns).div_ceil(1_000_000)
}

#[test]
fn the_manual_shows_this_recipe() {
    assert!(include_str!("../../../docs/t6963c.md").contains(include_str!("recipe.rs")));
}

#[test]
fn whole_runs_nearly_halve_the_time_of_a_frame() {
    let (runs, bytes) = (WG240128B.glass(), WG240128B.glass());
    let with_runs = frame_ms(&runs, WriteOnly::new(Model::bus(&runs)));
    let without = frame_ms(&bytes, WriteOnly::new(ByteByByte(Model::bus(&bytes))));
    assert_eq!((with_runs, without), (357, 652));
}

#[test]
fn poll_text_works_and_its_calls_are_longer() {
    let glass = WG240128B.glass();
    let bus = WriteOnly::new(Model::bus(&glass));
    let mut lcd = Display::new(bus, glass.delay(), WG240128B.config());
    let mut screen = Screen::<30, 16>::new();
    screen.print("Pump 2 is running");
    let mut longest_ns = 0;
    while glass.now_ns() < 5_000_000_000 {
        let start_ns = glass.now_ns();
        let now_ms = (start_ns / 1_000_000) as u32;
        lcd.poll_text(&mut screen, now_ms).ok();
        longest_ns = longest_ns.max(glass.now_ns() - start_ns);
        glass.advance_ns(2_000_000);
    }
    assert_eq!(lines(&glass)[0], "Pump 2 is running");
    assert_eq!(glass.violations(), []);
    assert_eq!(longest_ns.div_ceil(1_000_000), 13);
}
