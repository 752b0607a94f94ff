//! A picture for the graphic module.

use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};

/// A ring, and a bar that is filled to `percent`. It paints over the last one.
pub fn draw<T: DrawTarget<Color = BinaryColor>>(
    target: &mut T,
    percent: u32,
) -> Result<(), T::Error> {
    let outline = PrimitiveStyle::with_stroke(On, 2);
    Circle::with_center(Point::new(120, 56), 60)
        .into_styled(outline)
        .draw(target)?;
    let bar = |left: u32, width: u32| {
        Rectangle::new(Point::new(20 + left as i32, 100), Size::new(width, 16))
    };
    bar(0, 200).offset(3).into_styled(outline).draw(target)?;
    target.fill_solid(&bar(0, 2 * percent), On)?;
    target.fill_solid(&bar(2 * percent, 200 - 2 * percent), Off)
}
