//! Every call of an ST703x display, as data.

use dotmatrix_lcd::sim::St703x;
use dotmatrix_lcd::st703x::{
    AutoShift, Config, CursorStyle, Direction, DoubleHeight, Icon, Screen,
};
use dotmatrix_lcd::text::{Overflow, glyphs};
use fastrand::Rng;

use crate::common::character::{Wiring, wired};
use crate::common::rig::{Driver, Form, Outcome, mostly_below, random_text};
use crate::common::{HEART, poll_up_to};

#[derive(Clone, Debug)]
pub enum Call {
    Init,
    Restore,
    /// With new screens, as after the MCU has lost its RAM.
    Resume,
    Clear,
    Home,
    SetCursor(u8, u8),
    Print(String),
    PrintAt(u8, u8, String),
    Write(String),
    WriteRaw(Vec<u8>),
    SetOverflow(Overflow),
    SetRowWidth(u8),
    ShiftCursor(Direction),
    ShiftDisplay(Direction),
    SetCursorStyle(CursorStyle),
    DisplayOn,
    DisplayOff,
    SetTextDirection(Direction),
    SetAutoShift(AutoShift),
    SetDoubleHeight(DoubleHeight),
    SetContrast(u8),
    Sleep,
    Wake,
    ShowIcon(u8, u8),
    HideIcon(u8, u8),
    ClearIcons,
    IconsOn,
    IconsOff,
    DefineGlyphs(u8, Vec<[u8; 8]>),
    FreeGlyph(u8),
    TestPattern,
    /// Redraws one of the [`Screens`] and flushes it, by one step only if the flag is set. It reads 1
    /// if that was all.
    Flush(usize, [String; 2], bool),
    /// Redraws one of the [`Screens`] and polls, until an error at most. It reads 1 if the last was `Ok`.
    Poll(Polls),
    SetRefresh(Option<u16>),
    NewScreens,
    IsBusy,
    ReadAddress,
    ReadRaw(u8, u8, usize),
    ReadGlyph(u8),
    ReadIcon(u8, u8),
}

use Call::*;

#[derive(Clone, Debug)]
pub struct Polls {
    pub screen: usize,
    pub rows: [String; 2],
    pub style: CursorStyle,
    pub count: usize,
    /// The time that passes after each.
    pub pause_ms: u64,
    /// The steps in which the clock moves.
    pub tick_ms: u64,
}

impl Polls {
    /// One poll of the first screen, with no cursor.
    pub fn of(top: &str, bottom: &str) -> Self {
        Self {
            screen: 0,
            rows: [top.into(), bottom.into()],
            style: CursorStyle::Hidden,
            count: 1,
            pause_ms: 0,
            tick_ms: 1,
        }
    }

    /// The clock wraps after three seconds.
    fn now_ms(&self, glass: &St703x) -> u32 {
        let ms = glass.now_ns() / 1_000_000 / self.tick_ms * self.tick_ms;
        (ms as u32).wrapping_sub(3000)
    }
}

/// Two screens that fill two rows, and a [`SMALL`] one.
struct Screens {
    large: [Screen<16, 2>; 2],
    small: Screen<6, 1>,
}

pub const SMALL: usize = 2;

impl Screens {
    fn new() -> Self {
        Self {
            large: [(); 2].map(|()| Screen::new().glyphs(&[glyphs::LATIN])),
            small: Screen::new().glyphs(&[glyphs::LATIN]),
        }
    }
}

fn redraw<const COLS: usize, const ROWS: usize>(
    screen: &mut Screen<COLS, ROWS>,
    rows: &[String],
    style: CursorStyle,
) {
    screen.clear();
    screen.set_cursor_style(style);
    screen.print(&rows.join("\n"));
    screen.set_cursor(2, 0);
}

fn flush(screen: usize, top: &str, bottom: &str) -> Call {
    Flush(screen, [top.into(), bottom.into()], false)
}

pub fn prelude() -> Vec<Call> {
    vec![
        Init,
        SetRefresh(Some(1)),
        SetContrast(41),
        ShowIcon(13, 0x12),
        DefineGlyphs(1, vec![HEART]),
        flush(0, "5 µs", "ok"),
        SetCursorStyle(CursorStyle::Underline),
        SetTextDirection(Direction::Left),
        ShiftDisplay(Direction::Left),
        SetCursor(5, 0),
    ]
}

pub fn every_call() -> Vec<Call> {
    vec![
        Init,
        Restore,
        Resume,
        Clear,
        Home,
        SetCursor(3, 1),
        Print("a\nb".into()),
        PrintAt(9, 1, "cd".into()),
        Write("ef".into()),
        WriteRaw(vec![1, 0xFF]),
        ShiftCursor(Direction::Left),
        ShiftDisplay(Direction::Right),
        SetCursorStyle(CursorStyle::Blinking),
        DisplayOn,
        DisplayOff,
        SetTextDirection(Direction::Right),
        SetAutoShift(AutoShift::On),
        SetDoubleHeight(DoubleHeight::Top),
        SetContrast(7),
        Sleep,
        Wake,
        ShowIcon(2, 0x10),
        HideIcon(13, 0x02),
        ClearIcons,
        IconsOn,
        IconsOff,
        DefineGlyphs(2, vec![[21; 8]]),
        TestPattern,
        flush(1, "3 €", "ok"),
        flush(SMALL, "ł", ""),
        Flush(1, ["3 €".into(), "ok".into()], true),
        // Long enough for a whole refresh.
        Poll(Polls {
            style: CursorStyle::Underline,
            count: 45,
            pause_ms: 100,
            ..Polls::of("3 €", "ok")
        }),
        IsBusy,
        ReadAddress,
        ReadRaw(0, 1, 2),
        ReadGlyph(1),
        ReadIcon(13, 0x10),
    ]
}

pub fn follow_up(call: &Call) -> Vec<Call> {
    let again = match call {
        Wake => Sleep,
        IconsOn => IconsOff,
        _ => SetCursor(5, 0),
    };
    vec![WriteRaw(vec![b'x']), flush(0, "5 µs", "ok"), again]
}

pub fn random_call(rng: &mut Rng) -> Call {
    let direction = if rng.bool() {
        Direction::Left
    } else {
        Direction::Right
    };
    let (column, row) = (mostly_below(rng, 17), mostly_below(rng, 3));
    let (address, mask) = (mostly_below(rng, 16), mostly_below(rng, 32));
    let text = random_text(rng, "abcdefgh12 \n\r\t", 24);
    // Users keep to four slots here, so that the four glyphs of the screens always find one.
    let slot = if rng.u8(..12) == 0 {
        rng.u8(8..)
    } else {
        rng.u8(..3)
    };
    match rng.u8(..72) {
        0 => Init,
        1 => Restore,
        2 => Clear,
        3 => Home,
        4 | 5 => SetCursor(column, row),
        6..=8 => Print(text),
        9..=11 => PrintAt(column, row, text),
        12 => Write(text),
        13 => WriteRaw((0..rng.u8(..20)).map(|_| rng.u8(..)).collect()),
        14 => SetOverflow(
            rng.choice([Overflow::Clip, Overflow::Wrap, Overflow::Scroll])
                .unwrap(),
        ),
        15 => SetRowWidth(mostly_below(rng, 42)),
        16 => ShiftCursor(direction),
        17 => ShiftDisplay(direction),
        18 => SetCursorStyle(
            rng.choice([
                CursorStyle::Hidden,
                CursorStyle::Blinking,
                CursorStyle::Underline,
                CursorStyle::UnderlineAndBlinking,
            ])
            .unwrap(),
        ),
        19 => DisplayOn,
        20 => DisplayOff,
        21 => SetTextDirection(direction),
        22 => SetAutoShift(if rng.bool() {
            AutoShift::On
        } else {
            AutoShift::Off
        }),
        23 => SetDoubleHeight(
            rng.choice([
                DoubleHeight::Off,
                DoubleHeight::Off,
                DoubleHeight::Top,
                DoubleHeight::Bottom,
            ])
            .unwrap(),
        ),
        24 => SetContrast(mostly_below(rng, 64)),
        25 => Sleep,
        26 | 27 => Wake,
        28 => ShowIcon(address, mask),
        29 => HideIcon(address, mask),
        30 => ClearIcons,
        31 => IconsOn,
        32 => IconsOff,
        33 => DefineGlyphs(slot, (0..rng.u8(..3)).map(|_| [rng.u8(..33); 8]).collect()),
        34 => FreeGlyph(slot),
        35 => TestPattern,
        36 => IsBusy,
        37 => ReadAddress,
        38 => ReadRaw(column, row, rng.usize(..8)),
        39 => ReadGlyph(slot),
        40 => ReadIcon(address, mask),
        41 | 42 => Resume,
        43 => NewScreens,
        44 => SetRefresh(rng.choice([None, Some(0), Some(300), Some(2000)]).unwrap()),
        45..=52 => Poll(Polls {
            screen: rng.usize(..=SMALL),
            rows: random_picture(rng),
            style: rng
                .choice([CursorStyle::Hidden, CursorStyle::Blinking])
                .unwrap(),
            count: rng.choice([1, 2, 5, 12, 20, 40]).unwrap(),
            pause_ms: rng.choice([0, 10, 100, 1000]).unwrap(),
            tick_ms: rng.choice([1, 1, 1000]).unwrap(),
        }),
        _ => Flush(rng.usize(..=SMALL), random_picture(rng), rng.bool()),
    }
}

/// Users show the same few pictures again and again, so half are from a short list.
fn random_picture(rng: &mut Rng) -> [String; 2] {
    match rng.u8(..4) {
        0 => ["€".into(), String::new()],
        1 => ["Straße 3 €".into(), "µ".into()],
        _ => [(); 2].map(|()| random_text(rng, "aaab  ßµ€ł", 16)),
    }
}

/// Redraws `$screen` and flushes it, or takes one step of that, which only the blocking form can.
macro_rules! show {
    ($lcd:ident, $screen:expr, $rows:ident, $one_step:ident) => {{
        redraw($screen, &$rows, CursorStyle::Hidden);
        match $one_step.then(|| $lcd.flush_nb($screen)) {
            None => $lcd.flush($screen).map(|()| vec![1]),
            Some(Ok(())) => Ok(vec![1]),
            Some(Err(nb::Error::WouldBlock)) => Ok(vec![0]),
            Some(Err(nb::Error::Other(error))) => Err(error),
        }
    }};
    ($lcd:ident, $screen:expr, $rows:ident, $one_step:ident.await) => {{
        redraw($screen, &$rows, CursorStyle::Hidden);
        $lcd.flush($screen).await.map(|()| vec![1])
    }};
}

macro_rules! poll {
    ($lcd:ident, $screen:expr, $polls:ident, $glass:ident $($wait:tt)*) => {{
        redraw($screen, &$polls.rows, $polls.style);
        let mut result = Ok(vec![0]);
        for _ in 0..$polls.count {
            result = match $lcd.poll($screen, $polls.now_ms(&$glass))$($wait)* {
                Err(nb::Error::Other(error)) => Err(error),
                polled => Ok(vec![polled.is_ok().into()]),
            };
            if result.is_err() {
                break;
            }
            $glass.advance_ns($polls.pause_ms * 1_000_000);
        }
        result
    }};
}

/// The calls that every bus has. `$($wait)*` is nothing or `.await`.
macro_rules! write {
    ($lcd:ident, $call:ident, $glass:ident, $screens:ident $($wait:tt)*) => {
        'call: { match $call.clone() {
            Init => $lcd.init()$($wait)*,
            Restore => $lcd.restore()$($wait)*,
            Resume => {
                $screens = Screens::new();
                $lcd.resume()$($wait)*
            }
            Clear => $lcd.clear()$($wait)*,
            Home => $lcd.home()$($wait)*,
            SetCursor(column, row) => $lcd.set_cursor(column, row)$($wait)*,
            Print(text) => $lcd.print(&text)$($wait)*,
            PrintAt(column, row, text) => $lcd.print_at(column, row, &text)$($wait)*,
            Write(text) => std::write!($lcd, "{text}")$($wait)*,
            WriteRaw(codes) => $lcd.write_raw(&codes)$($wait)*,
            SetOverflow(overflow) => $lcd.set_overflow(overflow),
            SetRowWidth(columns) => $lcd.set_row_width(columns)$($wait)*,
            ShiftCursor(direction) => $lcd.shift_cursor(direction)$($wait)*,
            ShiftDisplay(direction) => $lcd.shift_display(direction)$($wait)*,
            SetCursorStyle(style) => $lcd.set_cursor_style(style)$($wait)*,
            DisplayOn => $lcd.display_on()$($wait)*,
            DisplayOff => $lcd.display_off()$($wait)*,
            SetTextDirection(direction) => $lcd.set_text_direction(direction)$($wait)*,
            SetAutoShift(shift) => $lcd.set_auto_shift(shift)$($wait)*,
            SetDoubleHeight(layout) => $lcd.set_double_height(layout)$($wait)*,
            SetContrast(contrast) => $lcd.set_contrast(contrast)$($wait)*,
            Sleep => $lcd.sleep()$($wait)*,
            Wake => $lcd.wake()$($wait)*,
            ShowIcon(address, mask) => $lcd.show_icon(Icon::new(address, mask))$($wait)*,
            HideIcon(address, mask) => $lcd.hide_icon(Icon::new(address, mask))$($wait)*,
            ClearIcons => $lcd.clear_icons()$($wait)*,
            IconsOn => $lcd.icons_on()$($wait)*,
            IconsOff => $lcd.icons_off()$($wait)*,
            DefineGlyphs(slot, glyphs) => $lcd.define_glyphs(slot, &glyphs)$($wait)*,
            FreeGlyph(slot) => $lcd.free_glyph(slot),
            TestPattern => $lcd.show_test_pattern()$($wait)*,
            Flush(SMALL, rows, _one_step) => break 'call show!($lcd, &mut $screens.small, rows, _one_step $($wait)*),
            Flush(index, rows, _one_step) => break 'call show!($lcd, &mut $screens.large[index], rows, _one_step $($wait)*),
            Poll(polls) if polls.screen == SMALL => break 'call poll!($lcd, &mut $screens.small, polls, $glass $($wait)*),
            Poll(polls) => break 'call poll!($lcd, &mut $screens.large[polls.screen], polls, $glass $($wait)*),
            SetRefresh(ms) => {
                $lcd.set_refresh_ms(ms);
                Ok(())
            }
            NewScreens => {
                $screens = Screens::new();
                Ok(())
            }
            // As if refused: on this bus it would not compile.
            _ => Err(dotmatrix_lcd::Error::BufferSize),
        }
        .map(|()| vec![]) }
    };
}

macro_rules! read {
    ($lcd:ident, $call:ident, $glass:ident, $screens:ident $($wait:tt)*) => {
        match *$call {
            IsBusy => $lcd.is_busy()$($wait)*.map(|_| vec![]),
            ReadAddress => $lcd.read_address()$($wait)*.map(|address| vec![address]),
            ReadRaw(column, row, length) => {
                let mut codes = vec![0; length];
                $lcd.read_raw(column, row, &mut codes)$($wait)*.map(|()| codes)
            }
            ReadGlyph(slot) => $lcd.read_glyph(slot)$($wait)*.map(Vec::from),
            ReadIcon(address, mask) => $lcd.read_icon(Icon::new(address, mask))$($wait)*.map(|shown| vec![shown.into()]),
            _ => write!($lcd, $call, $glass, $screens $($wait)*),
        }
    };
}

pub fn connect(wiring: Wiring, form: Form, glass: &St703x, config: Config) -> Driver<Call> {
    let (mut screens, clock) = (Screens::new(), glass.clone());
    use dotmatrix_lcd::st703x::{Display, asynch::Display as AsyncDisplay};
    match form {
        Form::Blocking => wired!(
            Display,
            wiring,
            glass,
            config,
            |lcd| Box::new(move |call: &Call, _| Outcome::of(Some(write!(
                lcd,
                call,
                clock, screens
            )))),
            Box::new(move |call: &Call, _| Outcome::of(Some(read!(lcd, call, clock, screens))))
        ),
        Form::Async => wired!(
            AsyncDisplay,
            wiring,
            glass,
            config,
            |lcd| Box::new(
                move |call: &Call, limit| Outcome::of(poll_up_to(limit, async {
                    write!(lcd, call, clock, screens.await)
                }))
            ),
            Box::new(
                move |call: &Call, limit| Outcome::of(poll_up_to(limit, async {
                    read!(lcd, call, clock, screens.await)
                }))
            )
        ),
    }
}
