//! Readings in decimal, with no `core::fmt`, no division and no floating-point routine.

use core::fmt;
use core::ops::Deref;

use arrayvec::ArrayString;

use super::{FieldText, FieldWriter};
use crate::text::tables::{Table, table};
use crate::text::{Alphabet, cells};

/// What fills the room of a number that does not fit it.
pub(super) const NO_ROOM: char = '#';

const POWERS_OF_TEN: Table<u32> = table!(
    u32,
    [
        1,
        10,
        100,
        1_000,
        10_000,
        100_000,
        1_000_000,
        10_000_000,
        100_000_000,
        1_000_000_000,
    ]
);

/// A number with its unit.
pub(crate) type Text = ArrayString<48>;

/// A reading, for a [field](super::TextTarget#text-fields), for
/// [big digits](super::TextTarget::print_big), or [at the cursor](super::TextTarget::print_number).
/// It links no `core::fmt`.
///
/// It is never cut, since 1234 would pass for 12345: one that does not fit shows `#` throughout.
///
/// ```
/// use dotmatrix_lcd::text::{Align, Number, TextTarget};
/// # use dotmatrix_lcd::{sim, st703x::{Config, Display, modules}};
/// # let glass = sim::St703x::new(sim::CharacterGlass::WO1602I, 3300);
/// # let mut lcd = Display::new_i2c(glass.i2c(100_000), glass.delay(), Config::new(modules::WO1602I, 3300));
/// # lcd.init()?;
///
/// lcd.print_aligned(0, 0, 8, Align::Right, Number::new(-5).decimals(1).unit(" °C"))?;
/// lcd.print_aligned(12, 0, 4, Align::Right, Number::new(12345))?;
/// lcd.print_at(0, 1, "12:")?;
/// lcd.print_number(Number::new(7).digits(2))?;
/// lcd.print_aligned(8, 1, 8, Align::Right, Number::from_f32(21.46, 1).plus_sign())?;
/// assert_eq!(glass.rows(), [" -0.5 °C    ####", "12:07      +21.5"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Number {
    /// In units of the last decimal.
    magnitude: u32,
    unit: &'static str,
    kind: Kind,
    decimals: u8,
    digits: u8,
    is_negative: bool,
    has_plus_sign: bool,
    has_comma: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Kind {
    Integer,
    Rounded,
    TooLarge,
    NotANumber,
}

impl Number {
    /// `value`, as it is until [`decimals`](Self::decimals) gives it a point.
    #[must_use]
    pub const fn new(value: i32) -> Self {
        Self {
            magnitude: value.unsigned_abs(),
            unit: "",
            kind: Kind::Integer,
            decimals: 0,
            digits: 1,
            is_negative: value < 0,
            has_plus_sign: false,
            has_comma: false,
        }
    }

    /// `value` with so many `decimals`, rounded as `format!` rounds: to the nearest, and an exact
    /// half to the even digit. What rounds to zero has no minus.
    ///
    /// NaN shows as `---`. Infinity shows `#` throughout, and so does a value whose digits without
    /// the point exceed 4,294,967,295, or that has more than 17 decimals.
    #[must_use]
    pub const fn from_f32(value: f32, decimals: u8) -> Self {
        let (kind, magnitude) = match scaled(value.to_bits(), decimals) {
            Ok(magnitude) => (Kind::Rounded, magnitude),
            Err(kind) => (kind, 0),
        };
        Self {
            magnitude,
            kind,
            decimals,
            is_negative: value.is_sign_negative() && magnitude > 0,
            ..Self::new(0)
        }
    }

    /// Puts the integer's last `count` digits after the point: 215 with one is `21.5`. A number
    /// from an `f32` keeps the decimals that it was rounded to.
    #[must_use]
    pub const fn decimals(mut self, count: u8) -> Self {
        if let Kind::Integer = self.kind {
            self.decimals = count;
        }
        self
    }

    /// Adds zeros in front, up to `count` digits before the point. There is always one.
    #[must_use]
    pub const fn digits(mut self, count: u8) -> Self {
        self.digits = if count == 0 { 1 } else { count };
        self
    }

    /// Puts `unit` after the digits, with its space if it has one. Beside big digits it is small.
    ///
    /// A number takes up to 48 bytes of UTF-8 with its unit. A longer one fits nowhere.
    #[must_use]
    pub const fn unit(mut self, unit: &'static str) -> Self {
        self.unit = unit;
        self
    }

    /// Shows `+` wherever there is no minus, so that the width does not change at zero.
    #[must_use]
    pub const fn plus_sign(mut self) -> Self {
        self.has_plus_sign = true;
        self
    }

    /// Shows `21,5` in place of `21.5`.
    #[must_use]
    pub const fn decimal_comma(mut self) -> Self {
        self.has_comma = true;
        self
    }

    /// The number as a string, for `write!` or a log. That is plain text, which an edge may cut.
    ///
    /// `Number` itself is not `Display`, since a field would then show it through `core::fmt`.
    ///
    /// ```
    /// use dotmatrix_lcd::text::Number;
    ///
    /// let volts = Number::new(3300).decimals(3).decimal_comma().unit(" V");
    /// assert_eq!(format!("U = {}", volts.text()), "U = 3,300 V");
    /// assert_eq!(&*Number::from_f32(f32::INFINITY, 1).text(), "###");
    /// ```
    #[must_use]
    pub fn text(&self) -> impl Deref<Target = str> + fmt::Display + use<> {
        let mut text = Text::new();
        if self.write(&mut text).is_none() {
            fill(&mut text, 3);
        }
        text
    }

    /// Writes what to print where `room` cells are left of the row, and the next row may be used
    /// if text `wraps`.
    pub(crate) fn place(&self, text: &mut Text, alphabet: Alphabet, room: u8, wraps: bool) {
        if self.write(text).is_none() {
            fill(text, room.min(3));
        } else if cells(text, alphabet) > room.into() {
            text.clear();
            if !wraps || push(text, b'\n').and_then(|()| self.write(text)).is_none() {
                fill(text, room);
            }
        }
    }

    /// Adds the number to `text`, unless it is too large.
    pub(super) fn write(&self, text: &mut Text) -> Option<()> {
        self.write_figures(text)?;
        text.try_push_str(self.unit).ok()
    }

    fn write_figures(&self, text: &mut Text) -> Option<()> {
        match self.kind {
            Kind::TooLarge => return None,
            Kind::NotANumber => return (0..3).try_for_each(|_| push(text, b'-')),
            _ if self.is_negative => push(text, b'-')?,
            _ if self.has_plus_sign => push(text, b'+')?,
            _ => {}
        }
        let decimals = usize::from(self.decimals);
        let fewest_places = decimals + usize::from(self.digits);
        let mut rest = self.magnitude;
        for place in (0..fewest_places.max(POWERS_OF_TEN.len())).rev() {
            // It subtracts, since a division takes 1 kB on an AVR.
            let (power, mut digit) = (POWERS_OF_TEN.get(place), b'0');
            while let Some(less) = power.and_then(|power| rest.checked_sub(power)) {
                (rest, digit) = (less, digit + 1);
            }
            if place + 1 == decimals {
                push(text, if self.has_comma { b',' } else { b'.' })?;
            }
            if place < fewest_places || rest < self.magnitude {
                push(text, digit)?;
            }
        }
        Some(())
    }
}

impl FieldText for Number {
    fn write_to(&self, writer: &mut FieldWriter<'_>) {
        let mut text = Text::new();
        let is_whole = self.write(&mut text).is_some();
        let figures = text.get(..text.len().wrapping_sub(self.unit.len()));
        writer.add_number(figures.filter(|_| is_whole), self.unit);
    }
}

/// As [`text`](Number::text).
#[cfg(feature = "ufmt")]
impl ufmt::uDisplay for Number {
    fn fmt<W: ufmt::uWrite + ?Sized>(
        &self,
        f: &mut ufmt::Formatter<'_, W>,
    ) -> Result<(), W::Error> {
        f.write_str(&self.text())
    }
}

fn push(text: &mut Text, ascii: u8) -> Option<()> {
    text.try_push(char::from(ascii & 0x7F)).ok()
}

fn fill(text: &mut Text, cells: u8) {
    text.clear();
    for _ in 0..cells {
        push(text, NO_ROOM as u8);
    }
}

/// The magnitude of the IEEE 754 single `bits`, times ten for each of `decimals`, exactly rounded.
const fn scaled(bits: u32, decimals: u8) -> Result<u32, Kind> {
    let (exponent, fraction) = ((bits >> 23 & 0xFF) as i16, (bits & 0x7F_FFFF) as u64);
    // The value is `whole` times 2 to the `power`.
    let (mut whole, mut power) = match exponent {
        0xFF if fraction != 0 => return Err(Kind::NotANumber),
        0 => (fraction, -149),
        _ => (fraction | 1 << 23, exponent - 150),
    };
    // Ten is five times two, and 24 bits times 5 to the 17th still fit in 64.
    if decimals > 17 {
        return Err(Kind::TooLarge);
    }
    let mut done = 0;
    while done < decimals {
        (whole, power, done) = (whole * 5, power + 1, done + 1);
    }
    while power > 0 && whole <= u32::MAX as u64 {
        (whole, power) = (whole * 2, power - 1);
    }
    let (mut has_half, mut has_more) = (false, false);
    while power < 0 {
        (has_half, has_more) = (whole % 2 == 1, has_more || has_half);
        (whole, power) = (whole / 2, power + 1);
    }
    if has_half && (has_more || whole % 2 == 1) {
        whole += 1;
    }
    if whole > u32::MAX as u64 {
        return Err(Kind::TooLarge);
    }
    Ok(whole as u32)
}
