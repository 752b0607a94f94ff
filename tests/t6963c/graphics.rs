//! Pixels on a T6963C, drawn directly and through a frame buffer.

use std::collections::BTreeSet;
use std::convert::Infallible;
use std::fmt::Debug;

use crate::common::graphic::*;
use dotmatrix_lcd::Error;
use dotmatrix_lcd::t6963c::{Font, FrameBuffer, Rotation};
use embedded_graphics::image::{GetPixel, Image, ImageRaw};
use embedded_graphics::mono_font::{MonoTextStyleBuilder, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle, Rectangle, Triangle};
use embedded_graphics::{prelude::*, text::Text};
use fastrand::Rng;

/// The plainest possible target: a set of the pixels that are on, as (y, x).
struct Reference(Size, BTreeSet<(u32, u32)>);

impl Reference {
    fn lit(&self) -> Vec<(u32, u32)> {
        self.1.iter().map(|&(y, x)| (x, y)).collect()
    }
}

impl OriginDimensions for Reference {
    fn size(&self) -> Size {
        self.0
    }
}

impl DrawTarget for Reference {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let glass = self.bounding_box();
        for Pixel(point, color) in pixels.into_iter().filter(|pixel| glass.contains(pixel.0)) {
            let key = (point.y as u32, point.x as u32);
            let _ = if color.is_on() {
                self.1.insert(key)
            } else {
                self.1.remove(&key)
            };
        }
        Ok(())
    }
}

/// Draws one random thing, often partly off the target.
pub fn draw_random<T: DrawTarget<Color = BinaryColor, Error: Debug>>(seed: u64, target: &mut T) {
    let mut rng = Rng::with_seed(seed);
    let size = target.bounding_box().size;
    let [a, b, c] = [(); 3].map(|()| {
        Point::new(
            rng.i32(-30..size.width as i32 + 10),
            rng.i32(-30..size.height as i32 + 10),
        )
    });
    let color = BinaryColor::from(rng.u8(..3) > 0);
    let style = if rng.bool() {
        PrimitiveStyle::with_fill(color)
    } else {
        PrimitiveStyle::with_stroke(color, rng.u32(1..4))
    };
    match rng.u8(..7) {
        0 => Rectangle::with_corners(a, b)
            .into_styled(style)
            .draw(target),
        1 => Circle::new(a, rng.u32(..70))
            .into_styled(style)
            .draw(target),
        // embedded-graphics overflows on much larger triangles.
        2 => Triangle::new(a, (a + b) / 2, (a + c) / 2)
            .into_styled(PrimitiveStyle::with_fill(color))
            .draw(target),
        3 => Line::new(a, b)
            .into_styled(PrimitiveStyle::with_stroke(color, 1))
            .draw(target),
        4 => {
            let style = MonoTextStyleBuilder::new()
                .font(&FONT_6X10)
                .text_color(color);
            let style = if rng.bool() {
                style.background_color(color.invert())
            } else {
                style
            };
            Text::new("Pixels 123", a, style.build())
                .draw(target)
                .map(drop)
        }
        5 => {
            let bytes: Vec<u8> = (0..360).map(|_| rng.u8(..)).collect();
            Image::new(&ImageRaw::<BinaryColor>::new(&bytes, rng.u32(1..72)), a).draw(target)
        }
        // Too few colours for the area.
        _ => target.fill_contiguous(
            &Rectangle::with_corners(a, b),
            (0..rng.u32(..900)).map(|index| (index % 5 < 3).into()),
        ),
    }
    .unwrap();
}

fn all_three_agree<const N: usize>(panel: Panel) {
    let ((mut direct, direct_glass), (mut buffered, buffered_glass)) =
        (panel.start(), panel.start());
    let mut frame = FrameBuffer::<N>::new(panel.config());
    let mut reference = Reference(
        Size::new(panel.width.into(), panel.height.into()),
        BTreeSet::new(),
    );
    for seed in 0..200 {
        draw_random(seed, &mut direct);
        draw_random(seed, &mut frame);
        draw_random(seed, &mut reference);
        if seed % 4 == 3 {
            if seed % 8 == 3 {
                buffered.flush(&mut frame)
            } else {
                nb::block!(buffered.flush_nb(&mut frame))
            }
            .unwrap();
            assert_eq!(
                direct_glass.picture(),
                buffered_glass.picture(),
                "{panel:?} seed {seed}"
            );
            assert!(
                lit(&direct_glass) == reference.lit(),
                "{panel:?} seed {seed}"
            );
        }
    }
    let mut read = FrameBuffer::<N>::new(panel.config());
    direct.read_frame(&mut read).unwrap();
    for point in reference.bounding_box().points() {
        let expected = BinaryColor::from(reference.1.contains(&(point.y as u32, point.x as u32)));
        assert_eq!(read.pixel(point), Some(expected));
        assert!((point.x + point.y) % 16 != 0 || direct.read_pixel(point) == Ok(expected));
    }
    assert_eq!(
        (direct_glass.violations(), buffered_glass.violations()),
        (vec![], vec![])
    );
}

macro_rules! agree_on {
    ($($name:ident: $panel:expr,)*) => {$(
        #[test]
        fn $name() {
            all_three_agree::<{ $panel.config().frame_bytes() }>($panel);
        }
    )*};
}

mod direct_buffered_and_reference_drawing_agree {
    use super::*;

    agree_on! {
        on_240x128_at_8: Panel::new(240, 128, Font::W8),
        on_240x128_at_6: Panel::new(240, 128, Font::W6),
        on_128x64_at_6: Panel::new(128, 64, Font::W6),
        on_101x37_at_8: Panel::new(101, 37, Font::W8),
        on_256x128_at_6: Panel::new(256, 128, Font::W6),
        on_320x240_dual_scan_at_8: Panel::new(320, 240, Font::W8).ram(16_384).dual(),
        on_160x32_dual_scan_at_6: Panel::new(160, 32, Font::W6).dual(),
    }
}

#[test]
fn the_last_pixel_is_at_the_datasheets_offset() {
    for (font, offset) in [(Font::W8, 3839), (Font::W6, 5119)] {
        let (mut lcd, glass) = Panel::new(240, 128, font).start();
        Pixel(Point::new(239, 127), On).draw(&mut lcd).unwrap();
        assert_eq!(glass.ram(glass.registers().graphic_home + offset), 0x01);
    }
}

#[test]
fn all_four_corners_are_right_at_any_size() {
    for (width, height) in [(128, 128), (160, 80), (240, 64), (256, 128), (480, 64)] {
        for font in [Font::W6, Font::W8] {
            let (mut lcd, glass) = Panel::new(width, height, font).start();
            let (right, bottom) = (u32::from(width) - 1, u32::from(height) - 1);
            let corners = [(0, 0), (right, 0), (0, bottom), (right, bottom)];
            lcd.draw_iter(corners.map(|(x, y)| Pixel(Point::new(x as i32, y as i32), On)))
                .unwrap();
            assert_eq!(lit(&glass), corners);
        }
    }
}

#[test]
fn drawing_off_the_glass_changes_nothing_and_returns_at_once() {
    fn draw_outside<T: DrawTarget<Color = BinaryColor, Error: Debug>>(target: &mut T) {
        let (min, max) = (i32::MIN, i32::MAX);
        for (x, y) in [
            (-1, 0),
            (0, -1),
            (240, 0),
            (0, 240),
            (65_536, 0),
            (min, min),
            (max, max),
            (min, 0),
            (0, max),
        ] {
            let size = if x == -1 || y == -1 {
                1
            } else {
                i32::MAX as u32
            };
            let area = Rectangle::new(Point::new(x, y), Size::new(size, size));
            target.draw_iter([Pixel(area.top_left, On)]).unwrap();
            target.fill_solid(&area, On).unwrap();
            target
                .fill_contiguous(
                    &area,
                    std::iter::repeat_with(|| panic!("no colour is needed")),
                )
                .unwrap();
        }
    }
    let (mut lcd, glass) = WG240128B.start();
    let mut frame = FrameBuffer::<3840>::new(WG240128B.config());
    draw_outside(&mut lcd);
    for rotation in [Rotation::Deg0, Rotation::Deg90] {
        frame.set_rotation(rotation);
        draw_outside(&mut frame);
    }
    lcd.flush(&mut frame).unwrap();
    assert_eq!(glass.take_counts().writes, 0);

    let everything = Rectangle::new(
        Point::new(i32::MIN, i32::MIN),
        Size::new(u32::MAX, u32::MAX),
    );
    lcd.fill_contiguous(&everything, std::iter::repeat(On))
        .unwrap();
    let Ok(()) = frame.fill_solid(&everything, On);
    assert!(lit(&glass).len() == 240 * 128 && frame.as_bytes() == &[0xFF; 3840]);
}

#[test]
fn a_frame_turns_by_quarters() {
    const PANEL: Panel = Panel::new(100, 60, Font::W6);
    type Turn = fn(u32, u32) -> (u32, u32);
    let turns: [(_, _, Turn); 3] = [
        (Rotation::Deg90, Size::new(60, 100), |x, y| (99 - y, x)),
        (Rotation::Deg180, Size::new(100, 60), |x, y| {
            (99 - x, 59 - y)
        }),
        (Rotation::Deg270, Size::new(60, 100), |x, y| (y, 59 - x)),
    ];
    for (rotation, size, turn) in turns {
        let (mut lcd, glass) = PANEL.start();
        let (mut frame, mut reference) = (
            FrameBuffer::<1020>::new(PANEL.config()),
            Reference(size, BTreeSet::new()),
        );
        frame.set_rotation(rotation);
        for seed in 0..60 {
            draw_random(seed, &mut frame);
            draw_random(seed, &mut reference);
            lcd.flush(&mut frame).unwrap();
            let expected: BTreeSet<_> = reference
                .lit()
                .into_iter()
                .map(|(x, y)| turn(x, y))
                .collect();
            assert!(
                BTreeSet::from_iter(lit(&glass)) == expected,
                "{rotation:?} seed {seed}"
            );
        }
    }
}

#[test]
fn a_frame_for_another_display_is_refused() {
    let (mut lcd, _) = WG240128B.start();
    let same_bytes = Panel::new(180, 128, Font::W6).config();
    assert_eq!(
        lcd.flush(&mut FrameBuffer::<3840>::new(same_bytes)),
        Err(Error::BufferSize)
    );
    let message = FrameBuffer::<100>::try_new(WG240128B.config())
        .unwrap_err()
        .to_string();
    assert!(message.contains("3840 bytes, not 100"), "{message}");
}

#[test]
fn flipping_shows_only_whole_pictures_and_sends_only_rows_that_changed() {
    const PANEL: Panel = Panel::new(64, 32, Font::W8);
    let config = PANEL.config().pages(2);
    let (mut lcd, glass) = PANEL.start_with(config);
    let mut frame = FrameBuffer::<256>::new(config);
    lcd.set_draw_page(1).unwrap();
    for x in 0..10 {
        let Ok(()) = frame.clear(On);
        let Ok(()) = Pixel(Point::new(x, x), Off).draw(&mut frame);
        glass.take_counts();
        let film = glass.film(|| lcd.flush(&mut frame).and_then(|()| lcd.flip()).unwrap());
        assert!(
            film.len() == 2
                && lit(&glass).len() == 64 * 32 - 1
                && !film[1].pixel(x as u32, x as u32)
        );
        assert!(x < 3 || glass.take_counts().writes <= 3 * 8 + 5 + 3);
    }
}

#[test]
fn scrolling_runs_from_one_page_into_the_next() {
    let (mut lcd, glass) = WG240128B.start_with(WG240128B.config().pages(2));
    for page in 0..2 {
        lcd.set_draw_page(page).unwrap();
        Pixel(Point::new(page.into(), 50), On)
            .draw(&mut lcd)
            .unwrap();
    }
    for (y, expected) in [(10, (0, 40)), (60, (1, 118)), (128, (1, 50))] {
        lcd.scroll_to(y).unwrap();
        assert_eq!(lit(&glass), [expected]);
    }
}

#[test]
fn any_frame_can_follow_any_other_on_any_page_of_any_display() {
    const PANEL: Panel = Panel::new(64, 32, Font::W8);
    let config = PANEL.config().pages(3);
    let mut rng = Rng::with_seed(3);
    let mut displays = [(); 2].map(|()| PANEL.start_with(config));
    let mut frames = [(); 2].map(|()| {
        (
            FrameBuffer::<256>::new(config),
            Reference(Size::new(64, 32), BTreeSet::new()),
        )
    });
    for seed in 0..5000 {
        let (lcd, glass) = &mut displays[usize::from(rng.u8(..5) == 0)];
        let (frame, reference) = &mut frames[usize::from(rng.u8(..5) == 0)];
        match rng.u8(..24) {
            0 => lcd.clear().unwrap(),
            1 => draw_random(seed, lcd),
            2..5 => lcd.set_draw_page(rng.u8(..3)).unwrap(),
            5..8 => {
                let _ = lcd.flush_nb(frame);
                assert!(glass.take_counts().writes <= 8 + 5);
            }
            8..16 => {
                draw_random(seed, frame);
                draw_random(seed, reference);
            }
            _ => {
                lcd.flush(frame).and_then(|()| lcd.flip()).unwrap();
                assert!(lit(glass) == reference.lit(), "step {seed}");
            }
        }
        glass.take_counts();
    }
}

#[test]
fn a_busy_top_row_does_not_starve_a_flush_in_steps() {
    let (mut lcd, glass) = WG240128B.start();
    let mut frame = FrameBuffer::<3840>::new(WG240128B.config());
    let Ok(()) = Pixel(Point::new(0, 127), On).draw(&mut frame);
    for x in 0..2 {
        let Ok(()) = Pixel(Point::new(x, 0), On).draw(&mut frame);
        assert_eq!(lcd.flush_nb(&mut frame), Err(nb::Error::WouldBlock));
    }
    assert!(glass.picture().pixel(0, 127));
}
