//! A plot and a bitmap in pixels, under a `Screen` of hardware text, on a WG240128B.

use dotmatrix_lcd::sim::{GraphicGlass, T6963c};
use dotmatrix_lcd::t6963c::{
    Bitmap, Config, Display, Font, FrameBuffer, Mode, ParallelBus, Screen, modules,
};
use dotmatrix_lcd::text::{Align, Number, Overflow, TextTarget};
use embedded_graphics::pixelcolor::BinaryColor::On;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Polyline, PrimitiveStyle, Rectangle};

use crate::{Result, SETS, Stop};

const CONFIG: Config = Config::new(modules::WG240128B, Font::W6);

/// A leaf, 16 dots wide.
const LEAF: Bitmap<'_> = Bitmap::new(
    &[
        0x00, 0x07, 0x00, 0x7F, 0x03, 0xFF, 0x0F, 0xFB, 0x1F, 0xF6, 0x3F, 0xEE, 0x3F, 0xDE, 0x7F,
        0xBC, 0x7F, 0x7C, 0x7E, 0xF8, 0x7D, 0xF8, 0x3B, 0xF0, 0x37, 0xC0, 0x2F, 0x00, 0x40, 0x00,
        0x80, 0x00,
    ],
    16,
);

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
    frame.blit(&LEAF.inverted(), Point::new(219, 4));
    lcd.flush(&mut frame)?;

    // Exclusive or makes the text on the dark band light.
    lcd.set_mode(Mode::Xor)?;
    let mut screen = Screen::<40, 16>::new().glyphs(SETS);
    screen.set_overflow(Overflow::Wrap);
    screen.print_at(1, 1, text.unwrap_or("Gewächshaus Süd / Θερμοκήπιο"));
    screen.print_at(1, 4, "CO₂ 410 ppm   Fan ✓");
    screen.print_at(31, 4, "▲");
    let reading = Number::from_f32(celsius(70), 1).unit(" °C");
    screen.print_aligned(32, 4, 8, Align::Right, reading)?;
    for (row, label) in [(7, "24°"), (10, "20°"), (13, "16°")] {
        screen.print_at(0, row, label);
    }
    screen.print_at(4, 15, "-6 h           -3 h              now");
    lcd.flush_text(&mut screen)?;
    Stop::new(
        "WG240128B",
        "parallel",
        &glass,
        glass.picture(),
        &glass.violations(),
    )
}
