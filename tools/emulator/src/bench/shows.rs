//! What a timed firmware must leave on a T6963C's glass, worked out without the driver.

use std::collections::HashSet;
use std::convert::Infallible;

use dotmatrix_lcd::sim::Picture;
use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use super::scenes;
use crate::expect;
use crate::wiring::Result;

#[derive(Clone, Copy)]
pub enum Shows {
    /// The whole-panel bitmap, this many dots from the left.
    Noise(i32),
    SmallBitmaps,
    Dashboard,
    Page,
    Strip,
    /// A full screen of hardware text.
    Text,
    /// The chart of Braille patterns, at this step.
    Chart(u8),
    /// The two rows of a character display.
    Readings,
}

/// The dots that are on.
#[derive(Default)]
struct Dots(HashSet<Point>);

impl OriginDimensions for Dots {
    fn size(&self) -> Size {
        Size::new(240, 128)
    }
}

impl DrawTarget for Dots {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> std::result::Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            match color {
                BinaryColor::On => self.0.insert(point),
                BinaryColor::Off => self.0.remove(&point),
            };
        }
        Ok(())
    }
}

impl Shows {
    pub fn check(self, name: &str, rows: &[String], picture: Option<&Picture>) -> Result {
        let mut dots = Dots::default();
        let mut image = |(data, position), width| {
            Image::new(&ImageRaw::<BinaryColor>::new(data, width), position).draw(&mut dots)
        };
        let Ok(()) = match self {
            Self::Noise(left) => image((scenes::noise(), Point::new(left, 0)), 240),
            Self::SmallBitmaps => scenes::small_bitmaps().try_for_each(|bitmap| image(bitmap, 6)),
            Self::Dashboard => scenes::dashboard(&mut dots, 1),
            Self::Page => scenes::page(&mut dots, 1),
            Self::Strip => scenes::strip(&mut dots, 1),
            Self::Text => {
                let text: Vec<_> = (0..16).map(scenes::text_row).collect();
                return expect(name, rows, &text, &[]);
            }
            Self::Chart(step) => {
                let row =
                    |row| String::from_iter((0..30).map(|x| scenes::chart_cell(x, row, step)));
                let text: Vec<_> = (0..16).map(row).collect();
                return expect(
                    name,
                    rows,
                    &Vec::from_iter(text.iter().map(String::as_str)),
                    &[],
                );
            }
            Self::Readings => {
                return expect(name, rows, &["Temperature 21.5", "Humidity    48 %"], &[]);
            }
        };
        expect(name, rows, &[""; 16], &[])?;
        let picture = picture.ok_or(format!("{name} has no dots"))?;
        let is_wrong =
            |dot: &Point| picture.pixel(dot.x as u32, dot.y as u32) != dots.0.contains(dot);
        match dots.bounding_box().points().find(is_wrong) {
            Some(wrong) => Err(format!("{name}: the dot at {wrong} is wrong").into()),
            None => Ok(()),
        }
    }
}
