//! A firmware's main loop, which only draws and polls.

use dotmatrix_lcd::sim::{self, T6963c};
use dotmatrix_lcd::t6963c::{Config, Display, FrameBuffer, Interface, Screen};
use dotmatrix_lcd::text::glyphs;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use crate::common::graphic::{WG240128B, Wiring, wired};

pub const MS: u64 = 1_000_000;
pub const LONGEST_CALL_NS: u64 = 2_500_000;
pub const CONFIG: Config = WG240128B.config();

/// What a poll gave, on any bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Polled {
    Ok,
    WouldBlock,
    Timeout,
    BusError,
    Refused,
}

impl Polled {
    pub fn of<E>(result: nb::Result<(), dotmatrix_lcd::Error<E>>) -> Self {
        use dotmatrix_lcd::Error::{Bus, Timeout};
        match result {
            Ok(()) => Self::Ok,
            Err(nb::Error::WouldBlock) => Self::WouldBlock,
            Err(nb::Error::Other(Timeout)) => Self::Timeout,
            Err(nb::Error::Other(Bus(_))) => Self::BusError,
            Err(nb::Error::Other(_)) => Self::Refused,
        }
    }
}

/// A display on any wiring.
pub trait Lcd {
    fn poll_text(&mut self, screen: &mut Screen<30, 16>, now_ms: u32) -> Polled;
    fn poll(&mut self, frame: &mut FrameBuffer<3840>, now_ms: u32) -> Polled;
    fn set_refresh_ms(&mut self, ms: Option<u16>);
}

impl<B: Interface<sim::Delay>> Lcd for Display<B, sim::Delay> {
    fn poll_text(&mut self, screen: &mut Screen<30, 16>, now_ms: u32) -> Polled {
        Polled::of(Self::poll_text(self, screen, now_ms))
    }

    fn poll(&mut self, frame: &mut FrameBuffer<3840>, now_ms: u32) -> Polled {
        Polled::of(Self::poll(self, frame, now_ms))
    }

    fn set_refresh_ms(&mut self, ms: Option<u16>) {
        Self::set_refresh_ms(self, ms);
    }
}

/// Which of the two buffers a loop polls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Polls {
    Text,
    Frame,
    Both,
}

pub const EVERY_LOOP: [Polls; 3] = [Polls::Text, Polls::Frame, Polls::Both];

pub struct MainLoop {
    pub lcd: Box<dyn Lcd>,
    pub glass: T6963c,
    pub screen: Screen<30, 16>,
    pub frame: FrameBuffer<3840>,
    pub polls: Polls,
    /// The firmware's clock, from the true time in ms.
    pub clock: fn(u64) -> u32,
    pub longest_ns: u64,
    /// The time in all the calls so far.
    pub busy_ns: u64,
}

impl MainLoop {
    /// With a picture drawn, and no call made.
    pub fn new(glass: T6963c, wiring: Wiring, config: Config, polls: Polls) -> Self {
        let lcd = wired!(Display, wiring, glass, config, |lcd| {
            let _ = &mut lcd;
            Box::new(lcd) as Box<dyn Lcd>
        });
        let mut screen = Screen::new().glyphs(&[glyphs::CYRILLIC]);
        screen.print_at(0, 0, "Двигатель выключен");
        screen.print_at(22, 15, "21.5 bar");
        let mut frame = FrameBuffer::new(config);
        let bar = Rectangle::new(Point::new(3, 20), Size::new(200, 70));
        let Ok(()) = frame.fill_solid(&bar, BinaryColor::On);
        Self {
            lcd,
            glass,
            screen,
            frame,
            polls,
            clock: |ms| ms as u32,
            longest_ns: 0,
            busy_ns: 0,
        }
    }

    /// One turn, which begins 2 ms after the last or when that has ended. It gives the worse result.
    pub fn turn(&mut self) -> Polled {
        let began_ns = self.glass.now_ns();
        let now_ms = (self.clock)(began_ns / MS);
        let mut result = Polled::Ok;
        for polls in [Polls::Text, Polls::Frame] {
            let before_ns = self.glass.now_ns();
            let polled = match polls {
                _ if self.polls != polls && self.polls != Polls::Both => continue,
                Polls::Text => self.lcd.poll_text(&mut self.screen, now_ms),
                _ => self.lcd.poll(&mut self.frame, now_ms),
            };
            let ns = self.glass.now_ns() - before_ns;
            assert!(ns <= LONGEST_CALL_NS, "a call took {ns} ns");
            (self.longest_ns, self.busy_ns) = (self.longest_ns.max(ns), self.busy_ns + ns);
            if polled as u8 > result as u8 {
                result = polled;
            }
        }
        self.glass
            .advance_ns((began_ns + 2 * MS).saturating_sub(self.glass.now_ns()));
        result
    }

    /// Gives what each turn gave.
    pub fn run_ms(&mut self, ms: u64) -> Vec<Polled> {
        let end_ns = self.glass.now_ns() + ms * MS;
        std::iter::from_fn(|| (self.glass.now_ns() < end_ns).then(|| self.turn())).collect()
    }

    /// Runs until a turn gives `Ok`, and says how many ms that took.
    #[track_caller]
    pub fn settle(&mut self) -> u64 {
        let began_ns = self.glass.now_ns();
        assert!((0..5000).any(|_| self.turn() == Polled::Ok), "never `Ok`");
        (self.glass.now_ns() - began_ns) / MS
    }

    /// What `init` and whole flushes of the buffers give on another display.
    pub fn right_picture(&self) -> sim::Picture {
        let (mut lcd, glass) = WG240128B.start();
        if self.polls != Polls::Frame {
            lcd.flush_text(&mut self.screen.clone()).unwrap();
        }
        if self.polls != Polls::Text {
            lcd.flush(&mut self.frame.clone()).unwrap();
        }
        assert!(!glass.picture().is_blank());
        glass.picture()
    }

    /// Runs until the glass shows `picture`, and says how many ms that took, to the next 50.
    #[track_caller]
    pub fn mend(&mut self, picture: &sim::Picture) -> u64 {
        let began_ns = self.glass.now_ns();
        while self.glass.picture() != *picture {
            self.run_ms(50);
            let ms = (self.glass.now_ns() - began_ns) / MS;
            assert!(ms <= 5000, "wrong after 5 s:\n{}", self.glass.picture());
        }
        (self.glass.now_ns() - began_ns) / MS
    }
}
