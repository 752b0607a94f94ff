//! Simulated glass as a PNG file.

use std::fs::File;
use std::path::Path;

use dotmatrix_lcd::sim::Picture;

use crate::Result;

/// Each dot is this many pixels wide and high.
const SCALE: u32 = 3;
/// The dots of glass around a picture, and of white around that.
const MARGIN: u32 = 3;
const PALETTE: [[u8; 3]; 3] = [[255, 255, 255], [176, 200, 112], [24, 40, 24]];

/// Lays the pictures out in rows as wide as the widest.
pub fn save(path: &Path, pictures: &[Picture]) -> Result {
    let width = pictures.iter().map(Picture::width).max().unwrap_or(0) + 4 * MARGIN;
    let (mut left, mut top, mut height) = (0, 0, 0);
    let mut placed = Vec::new();
    for picture in pictures {
        if left + picture.width() + 4 * MARGIN > width {
            (left, top) = (0, height - MARGIN);
        }
        placed.push((left + MARGIN, top + MARGIN, picture));
        left += picture.width() + 3 * MARGIN;
        height = height.max(top + picture.height() + 4 * MARGIN);
    }
    let color = |x: u32, y: u32| {
        placed.iter().find_map(|&(left, top, picture)| {
            let (x, y) = (x.checked_sub(left)?, y.checked_sub(top)?);
            let on_glass = x < picture.width() + 2 * MARGIN && y < picture.height() + 2 * MARGIN;
            on_glass.then(|| {
                1 + u8::from(picture.pixel(x.wrapping_sub(MARGIN), y.wrapping_sub(MARGIN)))
            })
        })
    };
    let pixels = (0..height * SCALE)
        .flat_map(|y| (0..width * SCALE).map(move |x| color(x / SCALE, y / SCALE).unwrap_or(0)));

    let file = File::create(path).map_err(|error| format!("{}: {error}", path.display()))?;
    let mut encoder = png::Encoder::new(file, width * SCALE, height * SCALE);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(PALETTE.as_flattened());
    Ok(encoder
        .write_header()?
        .write_image_data(&pixels.collect::<Vec<_>>())?)
}
