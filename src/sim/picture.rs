//! The dots on a simulated glass.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use embedded_graphics_core::Drawable;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// The dots on the glass at one moment. Characters of an ST703x are one dot apart.
///
/// It prints itself for a terminal, in half blocks up to 120 dots wide and in Braille above that,
/// and draws itself on any embedded-graphics target. To save it to a file, use the `png` crate:
///
/// ```
/// fn save(picture: &dotmatrix_lcd::sim::Picture, path: &std::path::Path) -> std::io::Result<()> {
///     let (width, height) = (picture.width(), picture.height());
///     let grey = |dot| if picture.pixel(dot % width, dot / width) { 0 } else { 255 };
///     let mut file = png::Encoder::new(std::fs::File::create(path)?, width, height).write_header()?;
///     file.write_image_data(&(0..width * height).map(grey).collect::<Vec<u8>>())?;
///     Ok(file.finish()?)
/// }
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Picture {
    width: u32,
    height: u32,
    dots: Vec<bool>,
}

impl Picture {
    pub(super) fn blank(width: u32, height: u32) -> Self {
        Self {
            width,
            height,
            dots: alloc::vec![false; (width * height) as usize],
        }
    }

    /// Sets up to `count` dots rightward from the low `count` bits, highest first.
    pub(super) fn set_bits(&mut self, x: u32, y: u32, count: u32, bits: u8) {
        for offset in 0..count.min(self.width.saturating_sub(x)) {
            if let Some(dot) = self.dots.get_mut((y * self.width + x + offset) as usize) {
                *dot = bits >> (count - 1 - offset) & 1 != 0;
            }
        }
    }

    /// Its width in dots.
    #[must_use]
    pub fn width(&self) -> u32 {
        self.width
    }

    /// Its height in dots.
    #[must_use]
    pub fn height(&self) -> u32 {
        self.height
    }

    /// Whether a dot is on. Those outside are off.
    #[must_use]
    pub fn pixel(&self, x: u32, y: u32) -> bool {
        x < self.width && y < self.height && self.dots[(y * self.width + x) as usize]
    }

    /// Whether every dot is off.
    #[must_use]
    pub fn is_blank(&self) -> bool {
        !self.dots.contains(&true)
    }

    /// Draws it at the top left of a target of any colour type.
    ///
    /// # Errors
    /// The target's.
    pub fn draw_with<T: DrawTarget>(
        &self,
        target: &mut T,
        on: T::Color,
        off: T::Color,
    ) -> Result<(), T::Error> {
        let colors = self.dots.iter().map(|&dot| if dot { on } else { off });
        target.fill_contiguous(&Rectangle::new(Point::zero(), self.size()), colors)
    }

    fn half_block(&self, x: u32, y: u32) -> char {
        [' ', '▀', '▄', '█'][usize::from(self.pixel(x, y)) + 2 * usize::from(self.pixel(x, y + 1))]
    }

    fn braille(&self, x: u32, y: u32) -> char {
        const DOTS: [(u32, u32); 8] = [
            (0, 0),
            (0, 1),
            (0, 2),
            (1, 0),
            (1, 1),
            (1, 2),
            (0, 3),
            (1, 3),
        ];
        let bits = DOTS.iter().rev().fold(0, |bits, (dx, dy)| {
            bits << 1 | u32::from(self.pixel(x + dx, y + dy))
        });
        char::from_u32(0x2800 + bits).unwrap_or(' ')
    }
}

impl OriginDimensions for Picture {
    fn size(&self) -> Size {
        Size::new(self.width, self.height)
    }
}

impl Drawable for Picture {
    type Color = BinaryColor;
    type Output = ();

    fn draw<T: DrawTarget<Color = BinaryColor>>(&self, target: &mut T) -> Result<(), T::Error> {
        self.draw_with(target, BinaryColor::On, BinaryColor::Off)
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (across, down, cell): (_, _, fn(&Self, u32, u32) -> char) = if self.width <= 120 {
            (1, 2, Self::half_block)
        } else {
            (2, 4, Self::braille)
        };
        let line = |y| {
            (0..self.width)
                .step_by(across)
                .map(|x| cell(self, x, y))
                .collect()
        };
        write_framed(
            f,
            &(0..self.height).step_by(down).map(line).collect::<Vec<_>>(),
        )
    }
}

/// As it prints, so that a failed `assert_eq!` shows both pictures.
impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Picture {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "Picture {{ width: {}, height: {}, .. }}",
            self.width,
            self.height
        );
    }
}

pub(super) fn write_framed(f: &mut fmt::Formatter<'_>, lines: &[String]) -> fmt::Result {
    let edge = "─".repeat(lines.first().map_or(0, |line| line.chars().count()));
    writeln!(f, "┌{edge}┐")?;
    for line in lines {
        writeln!(f, "│{line}│")?;
    }
    write!(f, "└{edge}┘")
}
