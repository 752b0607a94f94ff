//! What users expect of any Rust display driver.

use std::alloc::Layout;
use std::cell::RefCell;
use std::convert::Infallible;
use std::fmt;

use crate::common::character::{self, DOGM162, WO1602I, wo1602i};
use crate::common::graphic::{self, WG240128B};
use crate::common::poll_up_to;
use dotmatrix_lcd::port::{OutputPort, Port, Width};
use dotmatrix_lcd::sim::{self, Fault, St703x};
use dotmatrix_lcd::st703x::{self, Screen};
use dotmatrix_lcd::text::{Bar, glyphs};
use dotmatrix_lcd::{Error, WriteOnly, t6963c};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use embedded_hal_bus::i2c::RefCellDevice;

#[test]
fn after_write_fails_the_real_error_can_be_had() {
    fn generic(out: &mut impl fmt::Write) -> fmt::Result {
        write!(out, "{}", 42)
    }
    let (mut lcd, glass) = wo1602i();
    glass.fail_after(0, Fault::BeforeEffect);
    assert_eq!(
        write!(lcd, "{}", 42),
        Err(Error::Bus(sim::Error::AddressNack))
    );
    glass.fail_after(1, Fault::BeforeEffect);
    assert_eq!(generic(&mut lcd), Err(fmt::Error));
    assert_eq!(
        [lcd.take_error(), lcd.take_error()],
        [Some(Error::Bus(sim::Error::DataNack)), None]
    );

    let (mut lcd, glass) = WG240128B.start();
    glass.fail_after(0, Fault::BeforeEffect);
    assert_eq!(
        (generic(&mut lcd), lcd.take_error()),
        (Err(fmt::Error), Some(Error::Bus(sim::Error::Pin)))
    );
}

#[test]
fn a_value_that_fails_to_format_is_an_error_of_its_own() {
    struct Broken;
    impl fmt::Display for Broken {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            Err(fmt::Error)
        }
    }
    let (mut lcd, glass) = wo1602i();
    assert_eq!(write!(lcd, "a{Broken}"), Err(Error::Format));
    assert_eq!(glass.take_counts().bytes, 0);
}

#[test]
fn long_formatted_text_is_the_same_in_both_forms() {
    let ((mut blocking, expected), (glass, config)) = (wo1602i(), WO1602I.at(3300));
    let mut lcd = st703x::asynch::Display::new_i2c(
        glass.i2c(100_000),
        glass.delay(),
        config.i2c_clock_hz(100_000),
    );
    embassy_futures::block_on(lcd.init()).unwrap();
    let text = "Ku\u{308}che が\r".repeat(40);
    let log = glass
        .log(|| embassy_futures::block_on(async { write!(lcd, "{text}{}", 21.5).await }).unwrap());
    assert_eq!(
        log,
        expected.log(|| write!(blocking, "{text}{}", 21.5).unwrap())
    );
    assert_eq!(character::lines(&glass)[0], "21.5e ｶﾞ");
}

#[test]
fn uwrite_works_on_displays_and_screens() {
    let ((mut lcd, glass), (mut graphic, panel)) = (wo1602i(), WG240128B.start());
    ufmt::uwrite!(lcd, "{} °C", 21).unwrap();
    ufmt::uwrite!(graphic, "{}%", 48).unwrap();
    assert_eq!(
        (&*character::lines(&glass)[0], &*graphic::lines(&panel)[0]),
        ("21 °C", "48%")
    );
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::BLOCKS]);
    ufmt::uwrite!(screen, "{}{}", Bar::new(1, 2, 4), 50).unwrap();
    lcd.flush(&mut screen).unwrap();
    assert_eq!(character::lines(&glass)[0], "██  50");
}

#[test]
fn borrowed_buses_and_delays_work() {
    let (glass, config) = WO1602I.at(3300);
    let (mut i2c, mut delay) = (glass.i2c(100_000), glass.delay());
    st703x::Display::new_i2c(&mut i2c, &mut delay, config)
        .init()
        .unwrap();
    assert!(glass.registers().display_on);

    let (glass, config) = DOGM162.at(3300);
    let mut bus = st703x::ParallelBus::new(glass.port::<4>(), glass.rs(), glass.rw(), glass.e());
    st703x::Display::new(&mut bus, &mut glass.delay(), config)
        .init()
        .unwrap();
    assert!(glass.registers().display_on);

    let glass = WG240128B.glass();
    let mut bus = t6963c::ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
    t6963c::Display::new(&mut bus, &mut glass.delay(), WG240128B.config())
        .init()
        .unwrap();
    assert_eq!(glass.registers().display, 0x0C);
}

#[test]
fn the_parts_come_back_after_a_failed_init_and_work_again() {
    let (glass, config) = DOGM162.at(3300);
    let mut lcd = st703x::Display::new_spi(glass.spi(1_000_000), glass.rs(), glass.delay(), config)
        .with_reset(glass.reset_pin());
    glass.fail_after(5, Fault::AfterEffect);
    assert!(lcd.init().is_err());
    let (bus, delay) = lcd.release();
    let (spi, rs) = bus.release().0.release();
    let mut lcd = st703x::Display::new_spi(spi, rs, delay, config);
    lcd.init().and_then(|()| lcd.print("Again")).unwrap();
    assert_eq!(character::lines(&glass)[0], "Again");

    let glass = WG240128B.glass();
    let mut lcd = graphic::on_pins(&glass, WG240128B.config());
    glass.fail_after(5000, Fault::AfterEffect);
    assert!(lcd.init().is_err());
    let (bus, delay) = lcd.release();
    let (data, cd, wr, rd, _) = bus.release();
    let mut lcd = t6963c::Display::new(
        t6963c::ParallelBus::new(data, cd, wr, rd),
        delay,
        WG240128B.config(),
    );
    lcd.init().and_then(|()| lcd.print("Again")).unwrap();
    assert_eq!(graphic::lines(&glass)[0], "Again");
}

#[test]
fn a_shared_bus_may_carry_other_traffic_between_any_two_transfers() {
    /// The display's device, with a neighbour that speaks after each of its transfers.
    struct Interrupted<'a>([RefCellDevice<'a, sim::I2c>; 2]);
    impl embedded_hal::i2c::ErrorType for Interrupted<'_> {
        type Error = sim::Error;
    }
    impl I2c for Interrupted<'_> {
        fn transaction(
            &mut self,
            address: u8,
            operations: &mut [embedded_hal::i2c::Operation<'_>],
        ) -> Result<(), sim::Error> {
            assert_eq!(
                operations.len(),
                1,
                "Linux would put a repeated start between two"
            );
            self.0[0].transaction(address, operations)?;
            assert_eq!(
                self.0[1].write(0x48, &[0x00, 0x01]),
                Err(sim::Error::AddressNack)
            );
            Ok(())
        }
    }
    let (glass, config) = WO1602I.at(3300);
    let bus = RefCell::new(glass.i2c(400_000));
    let mut lcd = st703x::Display::new_i2c(
        Interrupted([(); 2].map(|()| RefCellDevice::new(&bus))),
        glass.delay(),
        config,
    );
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
    screen.print("Zażółć gęślą\n3 €");
    lcd.init().and_then(|()| lcd.flush(&mut screen)).unwrap();
    assert_eq!(
        (character::lines(&glass), glass.violations()),
        (vec!["Zażółć gęślą".into(), "3 €".into()], vec![])
    );
}

/// A user's own four-line bus.
struct Own(St703x);

impl Own {
    fn strobe(&mut self, is_data: bool, value: Option<u8>) -> Result<u8, sim::Error> {
        let (glass, mut port) = (&self.0, self.0.port::<4>());
        match value {
            Some(value) => port.write(value)?,
            None => port.set_as_input()?,
        }
        glass.rs().set_state(is_data.into())?;
        glass.rw().set_state(value.is_none().into())?;
        glass.delay().delay_ns(100);
        glass.e().set_high()?;
        glass.delay().delay_ns(500);
        // The upper bits are junk, as on a port that has other pins too.
        let read = port.read()? | 0xA0;
        glass.e().set_low()?;
        glass.delay().delay_ns(300);
        Ok(read)
    }
}

impl st703x::Bus for Own {
    type Error = sim::Error;
    const WIDTH: Width = Width::Four;

    fn write_command(&mut self, value: u8) -> Result<(), sim::Error> {
        self.strobe(false, Some(value)).map(drop)
    }

    fn write_data(&mut self, value: u8) -> Result<(), sim::Error> {
        self.strobe(true, Some(value)).map(drop)
    }

    fn read_status(&mut self) -> Result<u8, sim::Error> {
        self.strobe(false, None)
    }

    fn read_data(&mut self) -> Result<u8, sim::Error> {
        self.strobe(true, None)
    }
}

impl st703x::WriteBus for Own {
    type Error = sim::Error;
    const WIDTH: Width = Width::Four;

    fn write_command(&mut self, value: u8) -> Result<(), sim::Error> {
        st703x::Bus::write_command(self, value)
    }

    fn write_data(&mut self, value: u8) -> Result<(), sim::Error> {
        st703x::Bus::write_data(self, value)
    }
}

#[test]
fn users_own_buses_and_tuples_of_pins_work() {
    let (glass, config) = DOGM162.at(3300);
    let mut bus = Own(glass.clone());
    let mut lcd = st703x::Display::new(&mut bus, glass.delay(), config);
    let mut codes = [0; 3];
    lcd.init()
        .and_then(|()| lcd.print("Own"))
        .and_then(|()| lcd.read_raw(0, 0, &mut codes))
        .unwrap();
    assert_eq!(&codes, b"Own");

    let mut lcd = st703x::Display::new(WriteOnly::new(bus), glass.delay(), config);
    lcd.init().and_then(|()| lcd.print("Timed")).unwrap();
    assert_eq!(character::lines(&glass)[0], "Timed");

    let [d4, mut d5, d6, d7] = glass.port::<4>().into_pins();
    let mut lcd = st703x::Display::new(
        st703x::WriteOnlyParallelBus::new((d4, &mut d5, d6, d7), glass.rs(), glass.e()),
        glass.delay(),
        config,
    );
    lcd.init().and_then(|()| lcd.print("Tuple")).unwrap();
    assert_eq!(
        (&*character::lines(&glass)[0], glass.violations()),
        ("Tuple", vec![])
    );
}

/// An async bus and delay that never wait, as on a memory-mapped port.
struct Instant;

impl embedded_hal_async::delay::DelayNs for Instant {
    async fn delay_ns(&mut self, _: u32) {}
}

macro_rules! instant_bus {
    ($($family:ident),*) => {$(
        impl $family::asynch::WriteBus for Instant {
            type Error = Infallible;

            async fn write_command(&mut self, _: u8) -> Result<(), Infallible> {
                Ok(())
            }

            async fn write_data(&mut self, _: u8) -> Result<(), Infallible> {
                Ok(())
            }
        }
    )*};
}

instant_bus!(st703x, t6963c);

#[test]
fn long_work_yields_even_if_the_bus_never_does() {
    let mut lcd =
        t6963c::asynch::Display::new(WriteOnly::new(Instant), Instant, WG240128B.config());
    let mut frame = t6963c::FrameBuffer::<3840>::new(WG240128B.config());
    let Ok(()) = frame.clear(BinaryColor::On);
    embassy_futures::block_on(lcd.init()).unwrap();
    assert_eq!(poll_up_to(3845 / 32 - 1, lcd.flush(&mut frame)), None);

    let mut lcd =
        st703x::asynch::Display::new(WriteOnly::new(Instant), Instant, DOGM162.at(3300).1);
    embassy_futures::block_on(lcd.init()).unwrap();
    assert_eq!(poll_up_to(100, lcd.print(&"cut off ".repeat(1000))), None);
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
    screen.print("ąćęłńśźż");
    assert_eq!(poll_up_to(2, lcd.flush(&mut screen)), None);
}

/// A future holds every local that lives across an `await`, so its size bounds the call's buffers.
#[test]
fn no_call_needs_more_than_a_small_fixed_buffer() {
    let mut lcd =
        t6963c::asynch::Display::new(WriteOnly::new(Instant), Instant, WG240128B.config());
    let mut frame = t6963c::FrameBuffer::<3840>::new(WG240128B.config());
    let area = frame.bounding_box();
    let sizes = [
        { Layout::for_value(&lcd.init()) },
        { Layout::for_value(&lcd.clear()) },
        { Layout::for_value(&lcd.print("text")) },
        { Layout::for_value(&lcd.fill_solid(&area, BinaryColor::On)) },
        { Layout::for_value(&lcd.flush(&mut frame)) },
    ];
    assert!(
        sizes.iter().all(|layout| layout.size() <= 1280),
        "{sizes:?}"
    );
}

/// Executors with threads need that.
#[test]
fn futures_are_send_when_the_hal_is() {
    fn run(future: impl Future<Output = Result<(), Error<Infallible>>> + Send) {
        embassy_futures::block_on(future).unwrap();
    }
    run(async {
        let config = DOGM162.at(3300).1;
        let mut lcd = st703x::asynch::Display::new(WriteOnly::new(Instant), Instant, config);
        lcd.init().await?;
        lcd.restore().await?;
        lcd.print_at(0, 1, "Küche").await?;
        lcd.define_glyphs(0, &[[0; 8]; 2]).await?;
        lcd.show_icon(st703x::icons::LOCK).await?;
        lcd.flush(&mut Screen::<16, 2>::new()).await
    });
    run(async {
        let config = WG240128B.config();
        let mut lcd = t6963c::asynch::Display::new(WriteOnly::new(Instant), Instant, config);
        let mut frame = t6963c::FrameBuffer::<3840>::new(config);
        lcd.init().await?;
        lcd.restore().await?;
        lcd.print_at(0, 1, "Küche").await?;
        lcd.write_raw(&[1, 2, 3]).await?;
        lcd.define_glyph(0x80, &[0; 8]).await?;
        lcd.show_test_pattern().await?;
        lcd.clear().await?;
        lcd.draw_iter([Pixel(Point::zero(), BinaryColor::On)])
            .await?;
        lcd.fill_solid(&frame.bounding_box(), BinaryColor::On)
            .await?;
        lcd.fill_contiguous(&frame.bounding_box(), [BinaryColor::On; 20])
            .await?;
        lcd.blit(&t6963c::Bitmap::new(&[0xFF], 8), Point::zero())
            .await?;
        lcd.draw_bands(&mut t6963c::Band::<30>::new(config), |band| {
            band.clear(BinaryColor::On)
        })
        .await?;
        lcd.send_command(0xD0, &[1, 0]).await?;
        lcd.flush_text(&mut t6963c::Screen::<30, 16>::new()).await?;
        lcd.flush(&mut frame).await
    });
}

/// This file does not compile unless every public data type has `defmt::Format`.
const _: () = {
    use dotmatrix_lcd::{Argument, BusError, Unsupported, port, st703x as s, t6963c as t, text};

    const fn has_format<T: defmt::Format>() {}
    macro_rules! check {
        ($($name:ty),*) => { $(has_format::<$name>();)* };
    }
    check! {
        Error<u8>, BusError<u8, u8>, Argument, Unsupported, port::Width, port::PinMode,
        text::Bar, text::Charset, text::Glyph, text::GlyphSet, text::Overflow, text::Sparkline<'static, u8>,
        text::Align, text::Repertoire, t::Band<8>, t::Bitmap<'static>, t::BitmapError, t::Screen<8, 1>,
        sim::Cause, sim::DelayModel, sim::Diagnosis, sim::Frame,
        s::AutoShift, s::Bias, s::Booster, s::Chip, s::Config, s::ConfigError, s::CursorStyle, s::Direction,
        s::DoubleHeight, s::GlyphCodes, s::Icon, s::Module, s::Power, s::Screen<8, 1>,
        t::Attribute, t::Config, t::ConfigError, t::CursorStyle, t::Font, t::FrameBuffer<8>, t::Generator,
        t::GlyphRam, t::Layers, t::Layout, t::Mode, t::Module, t::Rotation, t::Step,
        sim::CharacterGlass, sim::Counts, sim::Error, sim::Event, sim::Fault, sim::GraphicGlass, sim::Picture,
        sim::St703xRegisters, sim::T6963cRegisters, sim::Violation, sim::ViolationKind
    }
};
