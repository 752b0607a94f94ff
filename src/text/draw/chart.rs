//! Bars and sparklines made of block characters.

use core::fmt::{self, Write};

/// A horizontal bar, in eighths of a cell. It needs [`BLOCKS`](crate::text::glyphs::BLOCKS), and at most
/// two glyph slots. Without that set it is made of `#`.
///
/// Each display shows it to the nearest dot, so it grows a dot at a time in cells of 5, 6 or 8.
///
/// ```
/// use dotmatrix_lcd::text::Bar;
///
/// // 60 % of four cells is two full cells and three eighths.
/// assert_eq!(format!("[{}]", Bar::new(60, 100, 4)), "[██▍ ]");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Bar {
    eighths: u16,
    cells: u8,
}

impl Bar {
    /// A bar `cells` wide that is full when `value` reaches `max`, and empty if `max` is 0.
    #[must_use]
    pub fn new(value: u32, max: u32, cells: u8) -> Self {
        Self {
            eighths: scale(value, max, u16::from(cells) * 8),
            cells,
        }
    }

    /// Its cells, from the left.
    pub fn chars(self) -> impl Iterator<Item = char> + Clone {
        (0..u16::from(self.cells)).map(move |cell| {
            match self.eighths.saturating_sub(cell * 8).min(8) {
                0 => ' ',
                // Unicode counts the eighths down from `█`.
                eighths => char::from_u32(u32::from('█') + 8 - u32::from(eighths)).unwrap_or('█'),
            }
        })
    }
}

/// A row of columns, one cell for each value and 1 to 8 pixels high. It needs
/// [`BLOCKS`](crate::text::glyphs::BLOCKS), and a glyph slot for each height that it shows.
///
/// ```
/// use dotmatrix_lcd::text::Sparkline;
///
/// assert_eq!(Sparkline::new(&[-5, 10, 20, 99], 0, 70).to_string(), "▁▂▃█");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Sparkline<'a, T> {
    values: &'a [T],
    min: T,
    max: T,
}

impl<'a, T: Copy + Into<i32>> Sparkline<'a, T> {
    /// Values at or below `min` are one pixel high, and those at or above `max` fill the cell.
    #[must_use]
    pub const fn new(values: &'a [T], min: T, max: T) -> Self {
        Self { values, min, max }
    }

    /// Its cells, from the left.
    pub fn chars(self) -> impl Iterator<Item = char> + Clone {
        let min: i32 = self.min.into();
        let above_min = move |value: T| value.into().max(min).abs_diff(min);
        self.values.iter().map(move |&value| {
            let height = scale(above_min(value), above_min(self.max), 7);
            char::from_u32(u32::from('▁') + u32::from(height)).unwrap_or('█')
        })
    }
}

/// `value / max` of `steps`, rounded down. It counts, since a division takes 1 kB on an AVR.
fn scale(value: u32, max: u32, steps: u16) -> u16 {
    let (value, mut rest, mut count) = (value.min(max), max, 0);
    for _ in 0..steps {
        if value >= rest && max > 0 {
            (rest, count) = (max - (value - rest), count + 1);
        } else {
            rest -= value;
        }
    }
    count
}

/// Makes `write!` and `uwrite!` take a chart's `chars`.
macro_rules! display {
    ($chart:ty $(, $value:ident)?) => {
        impl<$($value: Copy + Into<i32>)?> fmt::Display for $chart {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.chars().try_for_each(|c| f.write_char(c))
            }
        }

        #[cfg(feature = "ufmt")]
        impl<$($value: Copy + Into<i32>)?> ufmt::uDisplay for $chart {
            fn fmt<W: ufmt::uWrite + ?Sized>(
                &self,
                f: &mut ufmt::Formatter<'_, W>,
            ) -> Result<(), W::Error> {
                self.chars()
                    .try_for_each(|c| f.write_str(c.encode_utf8(&mut [0; 4])))
            }
        }
    };
}

display!(Bar);
display!(Sparkline<'_, T>, T);
