//! `write_auto`: whole runs for a T6963C bus of the user's own.

use dotmatrix_lcd::sim::{self, Fault, T6963c};
use dotmatrix_lcd::t6963c::{Band, Bitmap, Display, Font, FrameBuffer, Interface, asynch};
use dotmatrix_lcd::{Error, WriteOnly};
use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*, primitives::Rectangle};

use crate::common::graphic::{Panel, WG240128B, lit};
use crate::common::{own_bus::OwnBus, poll_up_to};

const SMALL: Panel = Panel::new(40, 8, Font::W8).ram(64);

/// A frame in which no two bytes are alike, and none is blank.
fn counting(first: u8) -> FrameBuffer<40> {
    let bytes: Vec<u8> = (first..first + 40).collect();
    let mut frame = FrameBuffer::new(SMALL.config());
    frame.blit(&Bitmap::new(&bytes, 40), Point::zero());
    frame
}

#[track_caller]
fn assert_shows(glass: &T6963c, first: u8) {
    let registers = glass.registers();
    let page = (0..40).map(|index| glass.ram(registers.graphic_home + index));
    assert!(page.eq(first..first + 40) && !registers.auto_write);
    assert_eq!(glass.violations(), []);
}

fn started<B: Interface<sim::Delay, Error = sim::Error>>(
    panel: Panel,
    glass: &T6963c,
    bus: B,
) -> Display<B, sim::Delay> {
    let mut lcd = Display::new(bus, glass.delay(), panel.config());
    lcd.init().unwrap();
    lcd
}

#[test]
fn flushes_bands_blits_fills_and_clears_give_the_bus_every_byte_in_long_runs() {
    let glass = WG240128B.glass();
    glass.set_oscillator_hz(u32::MAX);
    let bus = OwnBus::new(&glass, usize::MAX);
    let mut lcd = started(WG240128B, &glass, bus.clone());
    let check = |offers: &[usize], dots: usize| {
        assert_eq!(bus.take_offers(), offers);
        // An address, auto write, the bytes and auto reset.
        assert_eq!(glass.take_counts().writes, 3 + 1 + 3840 + 1);
        assert_eq!((lit(&glass).len(), glass.violations()), (dots, vec![]));
    };
    bus.take_offers();
    glass.take_counts();

    let mut frame = FrameBuffer::<3840>::new(WG240128B.config());
    let Ok(()) = frame.clear(On);
    lcd.flush(&mut frame).unwrap();
    check(&[3840], 240 * 128);
    let mut band = Band::<960>::new(WG240128B.config());
    lcd.draw_bands(&mut band, |_| Ok(())).unwrap();
    check(&[960; 4], 0);
    lcd.blit(&Bitmap::new(&[0x11; 3840], 240), Point::zero())
        .unwrap();
    check(&[80; 48], 2 * 3840);
    lcd.fill_solid(&frame.bounding_box(), On).unwrap();
    check(&[80; 48], 240 * 128);
    lcd.clear_graphics().unwrap();
    check(&[80; 48], 0);

    let mut screen = dotmatrix_lcd::t6963c::Screen::<30, 16>::new();
    (0..16).for_each(|row| screen.print_at(0, row, &"x".repeat(30)));
    lcd.flush_text(&mut screen).unwrap();
    assert_eq!(
        (bus.take_offers(), glass.row(15)),
        (vec![30; 16], "x".repeat(30))
    );
}

#[test]
fn changes_that_lie_close_are_one_run_even_across_rows() {
    let glass = SMALL.glass();
    let bus = OwnBus::new(&glass, usize::MAX);
    let mut lcd = started(SMALL, &glass, bus.clone());
    let mut frame = FrameBuffer::<40>::new(SMALL.config());
    // Bytes 3, 4 and 7, and then 36 and 37.
    for (x, y, width) in [(24, 0, 16), (16, 1, 1), (8, 7, 9)] {
        let area = Rectangle::new(Point::new(x, y), Size::new(width, 1));
        let Ok(()) = frame.fill_solid(&area, On);
    }
    bus.take_offers();
    lcd.flush(&mut frame).unwrap();
    assert_eq!((bus.take_offers(), lit(&glass).len()), (vec![5, 2], 26));
}

#[test]
fn what_a_bus_leaves_is_offered_again_and_what_it_declines_goes_byte_by_byte() {
    for (most, offers) in [(16, &[40, 24, 8][..]), (39, &[40, 1]), (0, &[40])] {
        let (glass, timed_glass) = (SMALL.glass(), SMALL.glass());
        let (mut bus, timed) = (OwnBus::new(&glass, most), OwnBus::new(&timed_glass, most));
        let handle = bus.clone();
        let mut lcd = started(SMALL, &glass, &mut bus);
        let mut timed_lcd = started(SMALL, &timed_glass, WriteOnly::new(timed.clone()));
        handle.take_offers();
        timed.take_offers();
        lcd.flush(&mut counting(1)).unwrap();
        timed_lcd.flush(&mut counting(1)).unwrap();
        assert_eq!([handle.take_offers(), timed.take_offers()], [offers; 2]);
        assert_shows(&glass, 1);
        assert_shows(&timed_glass, 1);
    }
}

#[test]
fn the_next_flush_is_right_after_a_fault_at_any_step_of_a_run() {
    fn sweep<B: Interface<sim::Delay, Error = sim::Error>>(glass: &T6963c, bus: B) {
        let mut lcd = started(SMALL, glass, bus);
        for fault in [Fault::BeforeEffect, Fault::AfterEffect] {
            let mut step = 0;
            loop {
                let mut frame = counting(101);
                lcd.flush(&mut counting(1)).unwrap();
                glass.fail_after(step, fault);
                let Err(error) = lcd.flush(&mut frame) else {
                    break;
                };
                assert_eq!(error, Error::Bus(sim::Error::Pin));
                lcd.flush(&mut frame).unwrap();
                assert_shows(glass, 101);
                step += 1;
            }
            glass.repair();
            assert!(step > 4 * 40);
        }
    }
    let (glass, timed) = (SMALL.glass(), SMALL.glass());
    glass.set_oscillator_hz(u32::MAX);
    sweep(&glass, OwnBus::new(&glass, 25));
    sweep(&timed, WriteOnly::new(OwnBus::new(&timed, 25)));
}

#[test]
fn the_next_flush_is_right_after_a_future_is_dropped_at_any_byte_of_a_run() {
    fn sweep<B: asynch::Interface<sim::Delay, Error = sim::Error>>(glass: &T6963c, bus: B) {
        let mut lcd = asynch::Display::new(bus, glass.delay(), SMALL.config());
        block_on(lcd.init()).unwrap();
        let dropped = (0..).take_while(|&polls| {
            let mut frame = counting(101);
            block_on(lcd.flush(&mut counting(1))).unwrap();
            let outcome = poll_up_to(polls, lcd.flush(&mut frame));
            block_on(lcd.flush(&mut frame)).unwrap();
            assert_shows(glass, 101);
            outcome.is_none()
        });
        assert!(dropped.count() >= 40);
    }
    let (glass, timed) = (SMALL.glass(), SMALL.glass());
    glass.set_oscillator_hz(u32::MAX);
    sweep(&glass, OwnBus::new(&glass, 25));
    sweep(&timed, WriteOnly::new(OwnBus::new(&timed, 25)));
}

#[test]
fn a_chip_that_sticks_in_the_middle_of_a_run_is_a_timeout_and_then_recovers() {
    let glass = SMALL.glass();
    glass.set_oscillator_hz(u32::MAX);
    let bus = OwnBus::new(&glass, usize::MAX);
    let mut lcd = asynch::Display::new(bus.clone(), glass.delay(), SMALL.config());
    let mut frame = counting(1);
    block_on(lcd.init()).unwrap();
    bus.take_offers();
    let stick_after_ten_bytes = async {
        while glass.ram(glass.registers().graphic_home + 9) == 0 {
            embassy_futures::yield_now().await;
        }
        glass.stick_busy();
    };
    let both = embassy_futures::join::join(lcd.flush(&mut frame), stick_after_ten_bytes);
    assert_eq!(block_on(both).0, Err(Error::Timeout));
    assert_eq!(bus.take_offers(), [40, 30]);
    glass.repair();
    block_on(lcd.flush(&mut frame)).unwrap();
    assert_shows(&glass, 1);
}
