//! Exact bytes and pin changes of a T6963C. The values are the datasheet's.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use crate::common::{HEART, out_of_range};
use dotmatrix_lcd::t6963c::*;
use dotmatrix_lcd::{Argument, Error, Unsupported, WriteOnly};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::digital::{Mock as Pin, State, Transaction as Level};

use Cycle::{C, D, R, S};

/// A command, data, a status read or a data read.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Cycle {
    C(u8),
    D(u8),
    S,
    R,
}

/// Records the cycles. Its statuses come from a script, and after that it is ready for anything.
#[derive(Clone, Default)]
struct Mock(Rc<RefCell<(Vec<Cycle>, VecDeque<u8>)>>);

impl Mock {
    fn note<T>(&self, cycle: Cycle, value: T) -> Result<T, ()> {
        self.0.borrow_mut().0.push(cycle);
        Ok(value)
    }

    fn take(&self) -> Vec<Cycle> {
        std::mem::take(&mut self.0.borrow_mut().0)
    }

    /// The cycles without their status reads, after checking that exactly one came before each.
    fn checked(&self) -> Vec<Cycle> {
        let pair = |pair: &[Cycle]| match *pair {
            [S, cycle] if cycle != S => cycle,
            _ => panic!("not a status read and a byte: {pair:?}"),
        };
        self.take().chunks(2).map(pair).collect()
    }

    fn script(&self, statuses: &[u8]) {
        self.0.borrow_mut().1.extend(statuses);
    }
}

impl Bus for Mock {
    type Error = ();

    fn write_command(&mut self, value: u8) -> Result<(), ()> {
        self.note(C(value), ())
    }

    fn write_data(&mut self, value: u8) -> Result<(), ()> {
        self.note(D(value), ())
    }

    fn read_status(&mut self) -> Result<u8, ()> {
        let status = self.0.borrow_mut().1.pop_front();
        self.note(S, status.unwrap_or(0x2F))
    }

    fn read_data(&mut self) -> Result<u8, ()> {
        self.note(R, 0x5A)
    }
}

impl WriteBus for Mock {
    type Error = ();

    fn write_command(&mut self, value: u8) -> Result<(), ()> {
        self.note(C(value), ())
    }

    fn write_data(&mut self, value: u8) -> Result<(), ()> {
        self.note(D(value), ())
    }
}

/// Text takes 31 rows of 30 bytes, so pixels start at 0x03A2; glyphs are in the block at 0x1800.
const CONFIG: Config = Config::new(modules::WG240128B, Font::W8);

fn start(config: Config) -> (Display<Mock, NoopDelay>, Mock) {
    let mock = Mock::default();
    let mut lcd = Display::new(mock.clone(), NoopDelay, config);
    lcd.init().unwrap();
    mock.take();
    (lcd, mock)
}

#[test]
fn init_turns_the_display_off_clears_by_auto_write_sets_each_register_and_turns_it_on() {
    let mock = Mock::default();
    Display::new(mock.clone(), NoopDelay, CONFIG)
        .init()
        .unwrap();
    let zeros = |low, high, count| {
        [
            vec![D(low), D(high), C(0x24), C(0xB0)],
            vec![D(0); count],
            vec![C(0xB2)],
        ]
        .concat()
    };
    #[rustfmt::skip]
    let registers = vec![
        D(0x00), D(0x00), C(0x40), D(30), D(0), C(0x41),
        D(0xA2), D(0x03), C(0x42), D(30), D(0), C(0x43),
        D(0x03), D(0x00), C(0x22), C(0x80), C(0xA0), D(0), D(0), C(0x21), C(0x9C),
    ];
    let expected = [
        vec![C(0xB2), C(0x90)],
        zeros(0, 0, 480),
        zeros(0xA2, 0x03, 3840),
        zeros(0, 0x1C, 1024),
        registers,
    ]
    .concat();
    assert_eq!(mock.checked(), expected);

    Display::new(WriteOnly::new(&mut mock.clone()), NoopDelay, CONFIG)
        .init()
        .unwrap();
    assert_eq!(mock.take(), expected);
}

#[test]
fn an_address_goes_low_byte_first_with_a_status_check_before_each_byte() {
    let (mut lcd, mock) = start(CONFIG);
    lcd.set_address(0x0102).unwrap();
    assert_eq!(mock.take(), [S, D(0x02), S, D(0x01), S, C(0x24)]);
}

#[test]
fn each_call_sends_its_commands() {
    type Call = fn(&mut Display<Mock, NoopDelay>) -> Result<(), Error<()>>;
    let (mut lcd, mock) = start(CONFIG.glyph_ram(GlyphRam::All));
    let calls: &[(Call, &[Cycle])] = &[
        (|lcd| lcd.set_mode(Mode::Xor), &[C(0x81)]),
        (|lcd| lcd.set_mode(Mode::And), &[C(0x83)]),
        (|lcd| lcd.set_generator(Generator::Ram), &[C(0x8B)]),
        (|lcd| lcd.set_mode(Mode::Or), &[C(0x88)]),
        (|lcd| lcd.set_generator(Generator::Rom), &[C(0x80)]),
        (|lcd| lcd.set_layers(Layers::Text), &[C(0x94)]),
        (|lcd| lcd.set_layers(Layers::Graphics), &[C(0x98)]),
        (|lcd| lcd.display_off(), &[C(0x90)]),
        (|lcd| lcd.set_layers(Layers::Both), &[]),
        (|lcd| lcd.display_on(), &[C(0x9C)]),
        (
            |lcd| lcd.print_at(2, 1, "Hi!"),
            &[
                D(32),
                D(0),
                C(0x24),
                C(0xB0),
                D(0x28),
                D(0x49),
                D(0x01),
                C(0xB2),
            ],
        ),
        (|lcd| lcd.print("A"), &[D(0x21), C(0xC0)]),
        (
            |lcd| lcd.set_cursor_style(CursorStyle::Underline),
            &[D(6), D(1), C(0x21), C(0x9E)],
        ),
        (
            |lcd| lcd.set_cursor_style(CursorStyle::Blinking),
            &[C(0x9F)],
        ),
        (|lcd| lcd.set_cursor(29, 15), &[D(29), D(15), C(0x21)]),
        (|lcd| lcd.set_cursor_height(8), &[C(0xA7)]),
        (|lcd| lcd.set_address(0x1000), &[D(0x00), D(0x10), C(0x24)]),
        (
            |lcd| lcd.write_byte(0xAA, Step::Increment),
            &[D(0xAA), C(0xC0)],
        ),
        (
            |lcd| lcd.write_byte(0xBB, Step::Decrement),
            &[D(0xBB), C(0xC2)],
        ),
        (|lcd| lcd.write_byte(0xCC, Step::Stay), &[D(0xCC), C(0xC4)]),
        (
            |lcd| {
                lcd.read_byte(Step::Increment)
                    .map(|value| assert_eq!(value, 0x5A))
            },
            &[C(0xC1), R],
        ),
        (
            |lcd| lcd.read_byte(Step::Decrement).map(drop),
            &[C(0xC3), R],
        ),
        (|lcd| lcd.read_byte(Step::Stay).map(drop), &[C(0xC5), R]),
        (|lcd| lcd.set_bit(3), &[C(0xFB)]),
        (|lcd| lcd.reset_bit(7), &[C(0xF7)]),
        (
            |lcd| lcd.write_bytes(&[1, 2]),
            &[C(0xB0), D(1), D(2), C(0xB2)],
        ),
        (|lcd| lcd.read_bytes(&mut [0; 2]), &[C(0xB1), R, R, C(0xB2)]),
        (
            |lcd| lcd.define_glyph(0x81, &HEART),
            &[
                D(0x08),
                D(0x1C),
                C(0x24),
                C(0xB0),
                D(0),
                D(10),
                D(31),
                D(31),
                D(14),
                D(4),
                D(0),
                D(0),
                C(0xB2),
            ],
        ),
    ];
    for (index, (call, expected)) in calls.iter().enumerate() {
        call(&mut lcd).unwrap();
        assert_eq!(mock.checked(), *expected, "call {index}");
    }
}

#[test]
fn a_command_of_the_users_own_follows_its_operands_and_may_move_the_pointer() {
    let (mut lcd, mock) = start(CONFIG);
    lcd.print("A").unwrap();
    mock.take();
    lcd.send_command(0xD0, &[1, 0]).unwrap();
    lcd.send_command(0x50, &[7]).unwrap();
    lcd.send_command(0x70, &[]).unwrap();
    assert_eq!(
        mock.checked(),
        [D(1), D(0), C(0xD0), D(7), C(0x50), C(0x70)]
    );
    lcd.print("B").unwrap();
    assert_eq!(mock.checked(), [D(1), D(0), C(0x24), D(0x22), C(0xC0)]);
}

#[test]
fn a_command_of_the_users_own_comes_after_the_registers_that_are_due() {
    let (mut lcd, mock) = start(CONFIG);
    lcd.resume().unwrap();
    lcd.send_command(0x94, &[]).unwrap();
    assert!(mock.checked().ends_with(&[C(0x9C), C(0x94)]));
}

#[test]
fn a_command_with_three_operands_or_for_auto_mode_sends_nothing() {
    let (mut lcd, mock) = start(CONFIG);
    assert_eq!(
        out_of_range(lcd.send_command(0xD0, &[1, 2, 3])),
        (Argument::Length, 2)
    );
    for code in [0xB0, 0xB1] {
        assert_eq!(
            lcd.send_command(code, &[]),
            Err(Error::Unsupported(Unsupported::AutoMode))
        );
    }
    assert_eq!(mock.take(), []);
}

#[test]
fn a_bus_that_claims_more_bytes_than_it_was_offered_has_written_them_all() {
    struct Boastful(Mock);
    impl WriteBus for Boastful {
        type Error = ();

        fn write_command(&mut self, value: u8) -> Result<(), ()> {
            self.0.note(C(value), ())
        }

        fn write_data(&mut self, value: u8) -> Result<(), ()> {
            self.0.note(D(value), ())
        }

        fn write_auto(&mut self, _: &[u8]) -> Result<usize, ()> {
            Ok(usize::MAX)
        }
    }
    let mock = Mock::default();
    let mut lcd = Display::new(WriteOnly::new(Boastful(mock.clone())), NoopDelay, CONFIG);
    lcd.init().and_then(|()| lcd.set_address(0)).unwrap();
    mock.take();
    lcd.write_bytes(&[1, 2, 3]).unwrap();
    assert_eq!(mock.take(), [C(0xB0), C(0xB2)]);
}

#[test]
fn flipping_and_scrolling_move_only_the_graphic_home() {
    // Two pages leave room for 16 rows of text alone, so they start at 480 and 4320.
    let (mut lcd, mock) = start(CONFIG.pages(2));
    lcd.show_page(1).unwrap();
    lcd.scroll_to(1).unwrap();
    assert_eq!(
        mock.checked(),
        [D(0xE0), D(0x10), C(0x42), D(0xFE), D(0x01), C(0x42)]
    );
}

#[test]
fn a_fill_sends_whole_bytes_by_auto_write_and_its_edges_by_bit() {
    let (mut lcd, mock) = start(CONFIG);
    lcd.fill_solid(
        &Rectangle::new(Point::new(6, 0), Size::new(27, 1)),
        BinaryColor::On,
    )
    .unwrap();
    #[rustfmt::skip]
    assert_eq!(mock.checked(), [
        D(0xA2), D(0x03), C(0x24), C(0xF8), C(0xF9),
        D(0xA3), D(0x03), C(0x24), C(0xB0), D(0xFF), D(0xFF), D(0xFF), C(0xB2), C(0xFF),
    ]);
}

#[test]
fn each_wait_is_for_its_own_status_bits() {
    let (mut lcd, mock) = start(CONFIG);
    lcd.set_address(0).unwrap();
    mock.take();
    mock.script(&[0x01, 0x02, 0x0C, 0x03, 0x07, 0x08, 0x08, 0x03, 0x08]);
    lcd.write_bytes(&[1, 2]).unwrap();
    assert_eq!(
        mock.take(),
        [S, S, S, S, C(0xB0), S, S, D(1), S, D(2), S, S, C(0xB2)]
    );
    mock.script(&[0x03, 0x0B, 0x04, 0x04, 0x03, 0x04]);
    lcd.read_bytes(&mut [0; 2]).unwrap();
    assert_eq!(mock.take(), [S, C(0xB1), S, S, R, S, R, S, S, C(0xB2)]);
}

#[test]
fn peek_and_copy_check_sta6() {
    // With 32-byte rows, pixels start at 31 x 32 = 0x03E0.
    let (mut lcd, mock) = start(CONFIG.pin_columns(32));
    assert_eq!(lcd.screen_peek(1, 1), Ok(0x5A));
    assert_eq!(mock.checked(), [D(0x01), D(0x04), C(0x24), C(0xE0), R]);
    lcd.screen_copy(0).unwrap();
    assert_eq!(
        mock.take(),
        [S, D(0xE0), S, D(0x03), S, C(0x24), S, C(0xE8), S]
    );
    mock.script(&[3, 3, 3, 3, 0x43]);
    assert_eq!(lcd.screen_copy(0), Err(Error::Rejected));
}

#[test]
fn sta7_is_the_blink_status() {
    let (mut lcd, mock) = start(CONFIG);
    mock.script(&[0x83, 0x03, 0x01, 0x03]);
    assert_eq!(
        [lcd.is_blink_on(), lcd.is_blink_on()],
        [Ok(true), Ok(false)]
    );
    assert_eq!(
        [lcd.poll_ready(), lcd.poll_ready()],
        [Err(nb::Error::WouldBlock), Ok(())]
    );
}

#[test]
fn on_pins_each_byte_is_one_low_pulse_of_wr_inside_one_of_ce() {
    let config = Config::new(Module::new(8, 8, 16), Font::W8);
    let mock = Mock::default();
    Display::new(WriteOnly::new(mock.clone()), NoopDelay, config)
        .init()
        .unwrap();
    let cycles = mock.take();
    assert_eq!(
        cycles[..7],
        [C(0xB2), C(0x90), D(0), D(0), C(0x24), C(0xB0), D(0)]
    );

    let pin = |levels: Vec<bool>| {
        Pin::new(
            &levels
                .into_iter()
                .map(|high| Level::set(if high { State::High } else { State::Low }))
                .collect::<Vec<_>>(),
        )
    };
    let each = |level: &dyn Fn(&Cycle) -> bool| pin(cycles.iter().map(level).collect());
    let mut data: [Pin; 8] = std::array::from_fn(|bit| {
        each(&|cycle| matches!(cycle, C(value) | D(value) if value >> bit & 1 != 0))
    });
    let mut cd = each(&|cycle| matches!(cycle, C(_)));
    let [mut wr, mut ce] =
        [(); 2].map(|()| pin([vec![true], [false, true].repeat(cycles.len())].concat()));
    let bus = WriteOnlyParallelBus::new(&mut data, &mut cd, &mut wr).with_chip_enable(&mut ce);
    Display::new(bus, NoopDelay, config).init().unwrap();
    data.iter_mut()
        .chain([&mut cd, &mut wr, &mut ce])
        .for_each(Pin::done);
}
