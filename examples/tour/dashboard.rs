//! A plot in pixels under hardware text, on a WG240128B.

use dotmatrix_lcd::sim::{GraphicGlass, T6963c};
use dotmatrix_lcd::t6963c::{Config, Display, Font, FrameBuffer, Mode, ParallelBus, modules};
use dotmatrix_lcd::text::Overflow;
use embedded_graphics::pixelcolor::BinaryColor::On;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Polyline, PrimitiveStyle, Rectangle};

use crate::{Result, SETS, Stop};

const CONFIG: Config = Config::new(modules::WG240128B, Font::W6).glyphs(SETS);

pub fn show(text: Option<&str>) -> Result<Stop> {
    let glass = T6963c::new(GraphicGlass::WG240128B, 6);
    let bus = ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
    let mut lcd = Display::new(bus, glass.delay(), CONFIG);
    lcd.init()?;

    let celsius =
        |step: i32| 21.0 + 3.0 * (step as f32 / 7.0).sin() + (step as f32 / 2.0).cos() / 2.0;
    let curve: Vec<Point> = (0..71)
        .map(|step| Point::new(26 + 3 * step, 204 - (celsius(step) * 6.0) as i32))
        .collect();
    let mut frame = FrameBuffer::<{ CONFIG.frame_bytes() }>::new(CONFIG);
    frame.fill_solid(&Rectangle::new(Point::zero(), Size::new(240, 24)), On)?;
    Rectangle::new(Point::new(24, 44), Size::new(215, 74))
        .into_styled(PrimitiveStyle::with_stroke(On, 1))
        .draw(&mut frame)?;
    frame.draw_iter([60, 84, 108].into_iter().flat_map(|y| {
        (26..238)
            .step_by(4)
            .map(move |x| Pixel(Point::new(x, y), On))
    }))?;
    Polyline::new(&curve)
        .into_styled(PrimitiveStyle::with_stroke(On, 2))
        .draw(&mut frame)?;
    lcd.flush(&mut frame)?;

    // Exclusive or makes the text on the dark band light.
    lcd.set_mode(Mode::Xor)?;
    lcd.set_overflow(Overflow::Wrap)?;
    lcd.print_at(1, 1, text.unwrap_or("Gewächshaus Süd"))?;
    lcd.set_cursor(1, 4)?;
    write!(lcd, "Now {:.1} °C   Humidity 48 %   Fan on", celsius(70))?;
    for (row, label) in [(7, "24°"), (10, "20°"), (13, "16°")] {
        lcd.print_at(0, row, label)?;
    }
    lcd.print_at(4, 15, "-6 h           -3 h              now")?;
    Stop::new(
        "WG240128B",
        "parallel",
        &glass,
        glass.picture(),
        &glass.violations(),
    )
}
