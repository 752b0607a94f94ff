//! Every call of a T6963C display, as data.

use dotmatrix_lcd::sim::T6963c;
use dotmatrix_lcd::t6963c::{
    Attribute, Band, Bitmap, Config, CursorStyle, Font, FrameBuffer, Generator, GlyphRam, Layers,
    Mode, Screen, Step,
};
use dotmatrix_lcd::t6963c::{Display, asynch::Display as AsyncDisplay};
use dotmatrix_lcd::text::{Overflow, glyphs};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use fastrand::Rng;

use crate::common::graphic::{Panel, Wiring, wired};
use crate::common::own_bus::OwnBus;
use crate::common::rig::{Driver, Form, Outcome, mostly_below, random_text};
use crate::common::{HEART, poll_up_to};

/// Small, so that the sweeps are quick: 3 columns and a bit, and 2 rows and a bit.
pub const PANEL: Panel = Panel::new(21, 20, Font::W6).ram(4096);
pub const CONFIG: Config = PANEL.config().pages(2).glyphs(&[glyphs::LATIN]);
/// For the calls that need all of the glyph RAM, or rows as long as the scan.
pub const WIDE_CONFIG: Config = CONFIG.glyph_ram(GlyphRam::All).pin_columns(32);
/// RAM that neither layout uses.
pub const SPARE: u16 = 0x700;

/// Two rows: the first all on, and the second with every other pixel on.
pub const CHECKS: Bitmap = Bitmap::new(&[0xFF, 0xFF, 0xAA, 0xAA], 16);

#[derive(Clone, Debug)]
pub enum Call {
    Init,
    Restore,
    Clear,
    ClearText,
    ClearGraphics,
    Home,
    SetCursor(u8, u8),
    Print(String),
    PrintAt(u8, u8, String),
    Write(String),
    WriteRaw(Vec<u8>),
    SetOverflow(Overflow),
    SetAttribute(u8, u8, u8, Attribute),
    TestPattern,
    DisplayOn,
    DisplayOff,
    SetLayers(Layers),
    SetMode(Mode),
    SetGenerator(Generator),
    SetCursorStyle(CursorStyle),
    SetCursorHeight(u8),
    SetDrawPage(u8),
    ShowPage(u8),
    Flip,
    ScrollTo(u16),
    DefineGlyph(u8, [u8; 8]),
    FreeGlyph(u8),
    SetAddress(u16),
    WriteByte(u8, Step),
    WriteBytes(Vec<u8>),
    SetBit(u8),
    ResetBit(u8),
    DrawPixels(Vec<Pixel<BinaryColor>>),
    FillSolid(Rectangle, BinaryColor),
    /// With every third pixel on.
    FillContiguous(Rectangle),
    /// Redraws one of two frames with a rectangle and flushes it, by one step only if the flag is set.
    Flush(usize, Rectangle, bool),
    /// Draws a rectangle with one of two bands.
    DrawBands(usize, Rectangle),
    /// Of [`CHECKS`], transparent if the flag is set.
    Blit(Point, bool),
    /// Moves the chip's address pointer, with a command of the user's own.
    SendCommand(u16),
    /// Prints on a cleared `Screen` and flushes it: one of 2x1 cells if the flag is set.
    FlushText(bool, String),
    /// As `Flush` of the first frame and `FlushText` of the whole screen, by polls until one ends it.
    Poll(Rectangle),
    PollText(String),
    IsPresent,
    IsBusy,
    IsBlinkOn,
    ReadRaw(u8, u8, usize),
    ReadGlyph(u8),
    ReadByte(Step),
    ReadBytes(usize),
    ReadPixel(Point),
    ReadFrame,
    Peek(u8, u16),
    Copy(u16),
}

use Call::*;

fn rectangle(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

pub fn prelude() -> Vec<Call> {
    vec![
        Init,
        SetOverflow(Overflow::Scroll),
        Print("a\nb\n€".into()),
        DefineGlyph(0x81, HEART),
        SetMode(Mode::Xor),
        SetCursorStyle(CursorStyle::Underline),
        SetAddress(SPARE + 16),
        Flush(0, rectangle(2, 3, 9, 2), false),
    ]
}

pub fn every_call() -> Vec<Call> {
    vec![
        Init,
        Restore,
        Clear,
        ClearText,
        ClearGraphics,
        Home,
        SetCursor(2, 1),
        Print("cß\nd".into()),
        PrintAt(1, 0, "ef".into()),
        Write("g".into()),
        WriteRaw(vec![0x81, 1]),
        SetAttribute(0, 1, 3, Attribute::Reverse),
        TestPattern,
        DisplayOff,
        DisplayOn,
        SetLayers(Layers::Text),
        SetMode(Mode::Attributes),
        SetGenerator(Generator::Ram),
        SetCursorStyle(CursorStyle::Blinking),
        SetCursorHeight(8),
        ShowPage(1),
        Flip,
        ScrollTo(5),
        DefineGlyph(0x82, [21; 8]),
        SetAddress(SPARE),
        WriteByte(7, Step::Decrement),
        WriteBytes(vec![1, 2, 3]),
        SetBit(7),
        ResetBit(0),
        DrawPixels(vec![
            Pixel(Point::new(1, 1), BinaryColor::On),
            Pixel(Point::new(20, 19), BinaryColor::On),
        ]),
        FillSolid(rectangle(4, 1, 15, 2), BinaryColor::On),
        FillContiguous(rectangle(4, 1, 15, 2)),
        Flush(0, rectangle(4, 3, 15, 3), false),
        Flush(0, rectangle(4, 3, 15, 3), true),
        DrawBands(0, rectangle(4, 3, 15, 9)),
        Blit(Point::new(4, 1), true),
        SendCommand(0),
        FlushText(false, "hß\nł".into()),
        FlushText(true, "łi".into()),
        Poll(rectangle(4, 3, 15, 3)),
        PollText("hß\nł".into()),
        IsPresent,
        IsBusy,
        IsBlinkOn,
        ReadRaw(0, 0, 3),
        ReadGlyph(0x81),
        ReadByte(Step::Increment),
        ReadBytes(3),
        ReadPixel(Point::new(3, 3)),
        ReadFrame,
        Peek(1, 3),
        Copy(3),
    ]
}

pub fn follow_up(call: &Call) -> Vec<Call> {
    let again = match call {
        SetAttribute(..) => SetMode(Mode::Attributes),
        DisplayOn => DisplayOff,
        DrawBands(..) => DrawBands(0, rectangle(2, 3, 9, 2)),
        _ => SetCursor(1, 1),
    };
    vec![
        PrintAt(0, 0, "x".into()),
        SetMode(Mode::Xor),
        Flush(0, rectangle(2, 3, 9, 2), false),
        again,
    ]
}

pub fn random_call(rng: &mut Rng) -> Call {
    let (column, row, y) = (
        mostly_below(rng, 4),
        mostly_below(rng, 3),
        mostly_below(rng, 22).into(),
    );
    let text = random_text(rng, "abcdefgh12 ß€\n\r\t", 8);
    let step = rng
        .choice([Step::Increment, Step::Decrement, Step::Stay])
        .unwrap();
    let (slot, color) = (0x7C + rng.u8(..12), BinaryColor::from(rng.bool()));
    let area = rectangle(
        rng.i32(-5..24),
        rng.i32(-5..24),
        rng.u32(..24),
        rng.u32(..24),
    );
    match rng.u8(..78) {
        0 if rng.bool() => Init,
        0 | 1 => Restore,
        2 => Clear,
        3 => ClearText,
        4 => ClearGraphics,
        5 => Home,
        6 => SetCursor(column, row),
        7..=10 => Print(text),
        11..=13 => PrintAt(column, row, text),
        14 => Write(text),
        15 => WriteRaw((0..rng.u8(..5)).map(|_| rng.u8(..)).collect()),
        16 | 17 => SetOverflow(
            rng.choice([Overflow::Clip, Overflow::Wrap, Overflow::Scroll])
                .unwrap(),
        ),
        18 | 19 => SetAttribute(
            column,
            row,
            mostly_below(rng, 3),
            rng.choice([Attribute::Reverse, Attribute::Hidden, Attribute::Blinking])
                .unwrap(),
        ),
        20 => TestPattern,
        21 => DisplayOn,
        22 => DisplayOff,
        23 => SetLayers(
            rng.choice([Layers::Text, Layers::Graphics, Layers::Both])
                .unwrap(),
        ),
        24 | 25 => SetMode(
            rng.choice([Mode::Or, Mode::Xor, Mode::And, Mode::Attributes])
                .unwrap(),
        ),
        26 => SetGenerator(if rng.bool() {
            Generator::Rom
        } else {
            Generator::Ram
        }),
        27 => SetCursorStyle(
            rng.choice([
                CursorStyle::Hidden,
                CursorStyle::Underline,
                CursorStyle::Blinking,
            ])
            .unwrap(),
        ),
        28 => SetCursorHeight(mostly_below(rng, 10)),
        29 => SetDrawPage(mostly_below(rng, 2)),
        30 => ShowPage(mostly_below(rng, 2)),
        31 | 32 => Flip,
        33 => ScrollTo(y),
        34 => DefineGlyph(slot, [rng.u8(..70); 8]),
        35 => FreeGlyph(slot),
        36 => SetAddress(if rng.u8(..8) == 0 {
            rng.u16(4096..)
        } else {
            SPARE + 64 + rng.u16(..8)
        }),
        37 => WriteByte(rng.u8(..), step),
        38 => WriteBytes((0..rng.u8(..4)).map(|_| rng.u8(..)).collect()),
        39 => SetBit(rng.u8(..9)),
        40 => ResetBit(rng.u8(..9)),
        41 => DrawPixels(
            (0..rng.u8(..20))
                .map(|_| {
                    Pixel(
                        Point::new(rng.i32(-1..23), area.top_left.y),
                        rng.bool().into(),
                    )
                })
                .collect(),
        ),
        42 => FillSolid(area, color),
        43 => FillContiguous(area),
        44 => IsPresent,
        45 => IsBusy,
        46 => IsBlinkOn,
        47 => ReadRaw(column, row, rng.usize(..4)),
        48 => ReadGlyph(slot),
        49 => ReadByte(step),
        50 => ReadBytes(rng.usize(..4)),
        51 => ReadPixel(area.top_left),
        52 => ReadFrame,
        53 => Peek(column, y),
        54 => Copy(y),
        55..=58 => FlushText(rng.bool(), random_text(rng, "ab ßł\n", 7)),
        59 => Blit(area.top_left, rng.bool()),
        60 => SendCommand(rng.u16(..4096)),
        61..=66 => DrawBands(usize::from(rng.u8(..4) == 0), area),
        67..=69 => Poll(area),
        70..=72 => PollText(random_text(rng, "ab ßł\n", 7)),
        _ => Flush(usize::from(rng.u8(..4) == 0), area, rng.u8(..4) == 0),
    }
}

/// 8 rows of the narrow layout, and one of the wide.
const BAND_BYTES: usize = 32;

struct Buffers<const N: usize> {
    /// For the time.
    glass: T6963c,
    frames: [FrameBuffer<N>; 2],
    bands: [Band<BAND_BYTES>; 2],
    whole: Screen<3, 2>,
    small: Screen<2, 1>,
}

impl<const N: usize> Buffers<N> {
    fn new(glass: &T6963c, config: Config) -> Self {
        Self {
            glass: glass.clone(),
            frames: [(); 2].map(|()| FrameBuffer::new(config)),
            bands: [(); 2].map(|()| Band::new(config)),
            whole: Screen::new().glyphs(&[glyphs::LATIN]),
            small: Screen::new().glyphs(&[glyphs::LATIN]),
        }
    }
}

fn redraw<'a, const COLS: usize, const ROWS: usize>(
    screen: &'a mut Screen<COLS, ROWS>,
    text: &str,
) -> &'a mut Screen<COLS, ROWS> {
    screen.clear();
    screen.print(text);
    screen.set_cursor(1, 0);
    screen.set_cursor_style(CursorStyle::Hidden);
    screen
}

/// Polls every 200 ms, so that refreshes come often among the other calls.
macro_rules! keep_polling {
    ($glass:expr, |$now_ms:ident| $poll:expr) => {
        loop {
            let $now_ms = ($glass.now_ns() / 1_000_000) as u32;
            match $poll {
                Ok(()) => break Ok(()),
                Err(nb::Error::Other(error)) => break Err(error),
                Err(nb::Error::WouldBlock) => $glass.advance_ns(200_000_000),
            }
        }
    };
}

/// The calls that every bus has. `$($wait)*` is nothing or `.await`.
macro_rules! write {
    ($lcd:ident, $call:ident, $buffers:ident $($wait:tt)*) => {
        match $call.clone() {
            Init => $lcd.init()$($wait)*,
            Restore => $lcd.restore()$($wait)*,
            Clear => $lcd.clear()$($wait)*,
            ClearText => $lcd.clear_text()$($wait)*,
            ClearGraphics => $lcd.clear_graphics()$($wait)*,
            Home => $lcd.home()$($wait)*,
            SetCursor(column, row) => $lcd.set_cursor(column, row)$($wait)*,
            Print(text) => $lcd.print(&text)$($wait)*,
            PrintAt(column, row, text) => $lcd.print_at(column, row, &text)$($wait)*,
            Write(text) => std::write!($lcd, "{text}")$($wait)*,
            WriteRaw(codes) => $lcd.write_raw(&codes)$($wait)*,
            SetOverflow(overflow) => $lcd.set_overflow(overflow),
            SetAttribute(column, row, cells, attribute) => $lcd.set_attribute(column, row, cells, attribute)$($wait)*,
            TestPattern => $lcd.show_test_pattern()$($wait)*,
            DisplayOn => $lcd.display_on()$($wait)*,
            DisplayOff => $lcd.display_off()$($wait)*,
            SetLayers(layers) => $lcd.set_layers(layers)$($wait)*,
            SetMode(mode) => $lcd.set_mode(mode)$($wait)*,
            SetGenerator(generator) => $lcd.set_generator(generator)$($wait)*,
            SetCursorStyle(style) => $lcd.set_cursor_style(style)$($wait)*,
            SetCursorHeight(lines) => $lcd.set_cursor_height(lines)$($wait)*,
            SetDrawPage(page) => $lcd.set_draw_page(page),
            ShowPage(page) => $lcd.show_page(page)$($wait)*,
            Flip => $lcd.flip()$($wait)*,
            ScrollTo(y) => $lcd.scroll_to(y)$($wait)*,
            DefineGlyph(slot, rows) => $lcd.define_glyph(slot, &rows)$($wait)*,
            FreeGlyph(slot) => $lcd.free_glyph(slot),
            SetAddress(address) => $lcd.set_address(address)$($wait)*,
            WriteByte(value, step) => $lcd.write_byte(value, step)$($wait)*,
            WriteBytes(values) => $lcd.write_bytes(&values)$($wait)*,
            SetBit(bit) => $lcd.set_bit(bit)$($wait)*,
            ResetBit(bit) => $lcd.reset_bit(bit)$($wait)*,
            DrawPixels(pixels) => $lcd.draw_iter(pixels)$($wait)*,
            FillSolid(area, color) => $lcd.fill_solid(&area, color)$($wait)*,
            FillContiguous(area) => $lcd.fill_contiguous(&area, (0..).map(|index| (index % 3 == 0).into()))$($wait)*,
            Flush(index, area, _one_step) => {
                let frame = &mut $buffers.frames[index];
                let Ok(()) = frame.clear(BinaryColor::Off);
                let Ok(()) = frame.fill_solid(&area, BinaryColor::On);
                crate::flush!($lcd, frame, _one_step $($wait)*)
            }
            DrawBands(index, area) => $lcd.draw_bands(&mut $buffers.bands[index], |band| band.fill_solid(&area, BinaryColor::On))$($wait)*,
            Blit(position, is_transparent) => $lcd.blit(&if is_transparent { CHECKS.transparent() } else { CHECKS }, position)$($wait)*,
            SendCommand(address) => $lcd.send_command(0x24, &address.to_le_bytes())$($wait)*,
            FlushText(true, text) => $lcd.flush_text(redraw(&mut $buffers.small, &text))$($wait)*,
            FlushText(false, text) => $lcd.flush_text(redraw(&mut $buffers.whole, &text))$($wait)*,
            Poll(area) => {
                let Ok(()) = $buffers.frames[0].clear(BinaryColor::Off);
                let Ok(()) = $buffers.frames[0].fill_solid(&area, BinaryColor::On);
                keep_polling!($buffers.glass, |now_ms| $lcd.poll(&mut $buffers.frames[0], now_ms)$($wait)*)
            }
            PollText(text) => {
                redraw(&mut $buffers.whole, &text).set_cursor_style(CursorStyle::Underline);
                keep_polling!($buffers.glass, |now_ms| $lcd.poll_text(&mut $buffers.whole, now_ms)$($wait)*)
            }
            // As if refused: on this bus it would not compile.
            _ => Err(dotmatrix_lcd::Error::BufferSize),
        }
        .map(|()| vec![])
    };
}

macro_rules! read {
    ($lcd:ident, $call:ident, $buffers:ident $($wait:tt)*) => {
        match *$call {
            IsPresent => $lcd.is_present()$($wait)*.and_then(|present| present.then_some(vec![]).ok_or(dotmatrix_lcd::Error::Timeout)),
            IsBusy => $lcd.is_busy()$($wait)*.map(|_| vec![]),
            IsBlinkOn => $lcd.is_blink_on()$($wait)*.map(|_| vec![]),
            ReadRaw(column, row, length) => {
                let mut codes = vec![0; length];
                $lcd.read_raw(column, row, &mut codes)$($wait)*.map(|()| codes)
            }
            ReadGlyph(slot) => $lcd.read_glyph(slot)$($wait)*.map(Vec::from),
            ReadByte(step) => $lcd.read_byte(step)$($wait)*.map(|value| vec![value]),
            ReadBytes(length) => {
                let mut values = vec![0; length];
                $lcd.read_bytes(&mut values)$($wait)*.map(|()| values)
            }
            ReadPixel(point) => $lcd.read_pixel(point)$($wait)*.map(|color| vec![color.is_on().into()]),
            ReadFrame => $lcd.read_frame(&mut $buffers.frames[1])$($wait)*.map(|()| {
                let pixel = |point| embedded_graphics::image::GetPixel::pixel(&$buffers.frames[1], point);
                $buffers.frames[1].bounding_box().points().map(|point| (pixel(point) == Some(BinaryColor::On)).into()).collect()
            }),
            Peek(column, y) => $lcd.screen_peek(column, y)$($wait)*.map(|_| vec![]),
            Copy(y) => $lcd.screen_copy(y)$($wait)*.map(|()| vec![]),
            _ => write!($lcd, $call, $buffers $($wait)*),
        }
    };
}

pub fn connect<const N: usize>(
    wiring: Wiring,
    form: Form,
    glass: &T6963c,
    config: Config,
) -> Driver<Call> {
    let mut buffers = Buffers::<N>::new(glass, config);
    match form {
        Form::Blocking => wired!(
            Display,
            wiring,
            glass,
            config,
            |lcd| Box::new(move |call: &Call, _| Outcome::of(Some(write!(lcd, call, buffers)))),
            Box::new(move |call: &Call, _| Outcome::of(Some(read!(lcd, call, buffers))))
        ),
        Form::Async => wired!(
            AsyncDisplay,
            wiring,
            glass,
            config,
            |lcd| Box::new(
                move |call: &Call, limit| Outcome::of(poll_up_to(limit, async {
                    write!(lcd, call, buffers.await)
                }))
            ),
            Box::new(
                move |call: &Call, limit| Outcome::of(poll_up_to(limit, async {
                    read!(lcd, call, buffers.await)
                }))
            )
        ),
    }
}

/// With [`WIDE_CONFIG`], on a bus of the user's own whose `write_auto` takes part of a row.
pub fn connect_wide(form: Form, glass: &T6963c) -> Driver<Call> {
    let mut buffers = Buffers::<{ WIDE_CONFIG.frame_bytes() }>::new(glass, WIDE_CONFIG);
    let (bus, delay) = (OwnBus::new(glass, 25), glass.delay());
    match form {
        Form::Blocking => {
            let mut lcd = Display::new(bus, delay, WIDE_CONFIG);
            Box::new(move |call: &Call, _| Outcome::of(Some(read!(lcd, call, buffers))))
        }
        Form::Async => {
            let mut lcd = AsyncDisplay::new(bus, delay, WIDE_CONFIG);
            Box::new(move |call: &Call, limit| {
                Outcome::of(poll_up_to(limit, async { read!(lcd, call, buffers.await) }))
            })
        }
    }
}
