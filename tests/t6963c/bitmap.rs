//! `Bitmap` and `blit`, on a frame buffer and straight to a T6963C.

use crate::common::graphic::*;
use dotmatrix_lcd::t6963c::{
    Bitmap, BitmapError, Display, Font, FrameBuffer, Mode, Rotation, asynch,
};
use dotmatrix_lcd::{Error, Unsupported};
use embassy_futures::block_on;
use embedded_graphics::image::{GetPixel, Image, ImageRaw};
use embedded_graphics::pixelcolor::BinaryColor::{self, On};
use embedded_graphics::prelude::*;
use fastrand::Rng;

/// A random picture at a random place, often partly off the target.
#[derive(Debug)]
pub struct Sample {
    data: Vec<u8>,
    width: u32,
    xbm: bool,
    inverted: bool,
    transparent: bool,
    pub position: Point,
}

impl Sample {
    pub fn new(rng: &mut Rng, target: Size) -> Self {
        let [width, height] = [target.width, target.height].map(|side| {
            let longest = if rng.bool() { 18 } else { side + 30 };
            rng.u32(1..longest)
        });
        Self {
            data: (0..width.div_ceil(8) * height)
                .map(|_| rng.u8(..))
                .collect(),
            width,
            xbm: rng.bool(),
            inverted: rng.bool(),
            transparent: rng.u8(..3) == 0,
            position: Point::new(
                rng.i32(-(width as i32)..=target.width as i32),
                rng.i32(-(height as i32)..=target.height as i32),
            ),
        }
    }

    pub fn bitmap(&self) -> Bitmap<'_> {
        let new = if self.xbm { Bitmap::xbm } else { Bitmap::new };
        let mut bitmap = new(&self.data, self.width);
        if self.transparent {
            bitmap = bitmap.transparent();
        }
        if self.inverted {
            bitmap = bitmap.inverted();
        }
        bitmap
    }

    /// The same picture through embedded-graphics, a pixel at a time.
    fn draw<const N: usize>(&self, frame: &mut FrameBuffer<N>) {
        let data: Vec<u8> = (self.data.iter())
            .map(|&byte| if self.xbm { byte.reverse_bits() } else { byte })
            .map(|byte| if self.inverted { !byte } else { byte })
            .collect();
        let raw = ImageRaw::<BinaryColor>::new(&data, self.width);
        let Ok(()) = if self.transparent {
            let points = raw.bounding_box().points();
            let lit = points.filter(|&point| raw.pixel(point) == Some(On));
            frame.draw_iter(lit.map(|point| Pixel(self.position + point, On)))
        } else {
            Image::new(&raw, self.position).draw(frame)
        };
    }
}

fn agrees_in_every_rotation<const N: usize>(panel: Panel) {
    use Rotation::*;
    let mut rng = Rng::with_seed(N as u64);
    let mut frames = [(); 2].map(|()| FrameBuffer::<N>::new(panel.config()));
    let [blitted, drawn] = &mut frames;
    for rotation in [Deg0, Deg90, Deg180, Deg270] {
        blitted.set_rotation(rotation);
        drawn.set_rotation(rotation);
        for _ in 0..400 {
            let sample = Sample::new(&mut rng, drawn.size());
            blitted.blit(&sample.bitmap(), sample.position);
            sample.draw(drawn);
            assert!(
                blitted.as_bytes() == drawn.as_bytes(),
                "{panel:?} {rotation:?} {sample:?}"
            );
        }
    }
}

#[test]
fn a_blit_into_a_frame_draws_what_embedded_graphics_draws() {
    agrees_in_every_rotation::<3840>(WG240128B);
    agrees_in_every_rotation::<5120>(Panel::new(240, 128, Font::W6));
    agrees_in_every_rotation::<640>(Panel::new(640, 8, Font::W8));
    agrees_in_every_rotation::<640>(Panel::new(480, 8, Font::W6));
    agrees_in_every_rotation::<481>(Panel::new(101, 37, Font::W8));
    agrees_in_every_rotation::<629>(Panel::new(101, 37, Font::W6));
}

fn agrees_on_the_glass<const N: usize>(panel: Panel, wiring: Wiring) {
    let mut rng = Rng::with_seed(N as u64);
    let (mut reference, expected) = panel.start();
    let mut frame = FrameBuffer::<N>::new(panel.config());
    let glass = panel.glass();
    wired!(Display, wiring, glass, panel.config(), |lcd| {
        lcd.init().unwrap();
        for _ in 0..60 {
            let sample = Sample::new(&mut rng, frame.size());
            lcd.blit(&sample.bitmap(), sample.position).unwrap();
            sample.draw(&mut frame);
            reference.flush(&mut frame).unwrap();
            assert!(
                glass.picture() == expected.picture(),
                "{panel:?} {sample:?}"
            );
        }
    });
    assert_eq!(glass.violations(), []);
}

#[test]
fn a_blit_to_the_glass_draws_the_same_and_spares_its_neighbours_without_reads() {
    for wiring in [Wiring::Port, Wiring::WriteOnly] {
        agrees_on_the_glass::<481>(Panel::new(101, 37, Font::W8), wiring);
        agrees_on_the_glass::<629>(Panel::new(101, 37, Font::W6), wiring);
        agrees_on_the_glass::<864>(Panel::new(160, 32, Font::W6).dual(), wiring);
    }
}

#[test]
fn a_whole_panel_goes_out_in_one_run_and_the_next_flush_mends_the_page() {
    let (mut lcd, glass) = WG240128B.start();
    let mut frame = FrameBuffer::<3840>::new(WG240128B.config());
    lcd.flush(&mut frame).unwrap();
    lcd.blit(&Bitmap::new(&[0xFF; 3840], 240), Point::zero())
        .unwrap();
    // An address, auto write, the bytes and auto reset.
    assert_eq!(glass.take_counts().writes, 3 + 1 + 3840 + 1);
    assert_eq!(lit(&glass).len(), 240 * 128);
    lcd.flush(&mut frame).unwrap();
    assert_eq!(lit(&glass), []);
}

#[test]
fn the_async_display_blits_too() {
    let glass = WG240128B.glass();
    use asynch::Display;
    wired!(
        Display,
        Wiring::WriteOnly,
        glass,
        WG240128B.config(),
        |lcd| {
            block_on(lcd.init()).unwrap();
            block_on(lcd.blit(&Bitmap::xbm(&[0x01, 0x02], 10), Point::new(3, 5))).unwrap();
        }
    );
    assert_eq!(lit(&glass), [(3, 5), (12, 5)]);
}

#[test]
fn a_blit_that_cannot_show_sends_nothing() {
    const BLOCK: Bitmap = Bitmap::new(&[0xFF; 4], 16);
    let (mut lcd, glass) = WG240128B.start();
    for position in OFF_THE_GLASS {
        lcd.blit(&BLOCK, position).unwrap();
    }
    assert_eq!(glass.take_counts().writes, 0);
    lcd.set_mode(Mode::Attributes).unwrap();
    glass.take_counts();
    assert_eq!(
        lcd.blit(&BLOCK, Point::zero()),
        Err(Error::Unsupported(Unsupported::Graphics))
    );
    assert_eq!(glass.take_counts().writes, 0);
}

/// The top left of the glass, with `#` for a pixel that is on.
fn corner(glass: &dotmatrix_lcd::sim::T6963c, width: u32, height: u32) -> Vec<String> {
    let picture = glass.picture();
    let dot = |x, y| if picture.pixel(x, y) { '#' } else { '.' };
    (0..height)
        .map(|y| (0..width).map(|x| dot(x, y)).collect())
        .collect()
}

#[test]
fn an_xbm_logo_is_not_mirrored() {
    // A flag, as GIMP exports it: logo_width 10, logo_height 3.
    const LOGO: Bitmap = Bitmap::xbm(&[0xFF, 0x03, 0x1F, 0x00, 0x01, 0x02], 10);
    let (mut lcd, glass) = WG240128B.start();
    let mut frame = FrameBuffer::<3840>::new(WG240128B.config());
    frame.blit(&LOGO, Point::new(3, 0));
    lcd.flush(&mut frame).unwrap();
    assert_eq!(LOGO.size(), Size::new(10, 3));
    assert_eq!(
        corner(&glass, 14, 4),
        [
            "...##########.",
            "...#####......",
            "...#........#.",
            ".............."
        ]
    );
}

#[test]
fn a_picture_that_is_white_on_black_can_be_inverted() {
    const CROSS: Bitmap = Bitmap::new(&[0b1010_0000, 0b0000_0000, 0b1010_0000], 3);
    let (mut lcd, glass) = WG240128B.start();
    let mut frame = FrameBuffer::<3840>::new(WG240128B.config());
    frame.blit(&CROSS.inverted(), Point::new(1, 0));
    frame.blit(&CROSS.inverted().inverted(), Point::new(6, 0));
    lcd.flush(&mut frame).unwrap();
    assert_eq!(
        corner(&glass, 10, 3),
        ["..#...#.#.", ".###......", "..#...#.#."]
    );
}

#[test]
fn a_transparent_bitmap_leaves_what_is_behind_its_off_pixels() {
    const RULE: Bitmap = Bitmap::new(&[0, 0, 0xFF, 0xFF, 0, 0], 10);
    const CROSS: Bitmap = Bitmap::new(&[0b1010_0000, 0b0000_0000, 0b1010_0000], 3);
    let (mut lcd, glass) = WG240128B.start();
    let mut frame = FrameBuffer::<3840>::new(WG240128B.config());
    for (bitmap, x) in [(RULE, 0), (CROSS, 1), (CROSS.transparent(), 6)] {
        frame.blit(&bitmap, Point::new(x, 0));
    }
    lcd.flush(&mut frame).unwrap();
    assert_eq!(
        corner(&glass, 10, 3),
        [".#.#..#.#.", "#...######", ".#.#..#.#."]
    );
}

#[test]
fn data_that_is_not_whole_rows_is_refused() {
    for refuse in [Bitmap::try_new, Bitmap::try_xbm] {
        assert_eq!(refuse(&[0], 0).unwrap_err(), BitmapError::ZeroWidth);
        let message = refuse(&[0; 5], 10).unwrap_err().to_string();
        assert!(
            message.contains("5 bytes do not make rows of 2"),
            "{message}"
        );
        assert!(refuse(&[0; 4], u32::MAX).is_err());
        assert_eq!(refuse(&[0; 6], 17).unwrap().size(), Size::new(17, 2));
    }
}

const OFF_THE_GLASS: [Point; 7] = [
    Point::new(-16, 0),
    Point::new(0, -2),
    Point::new(240, 0),
    Point::new(0, 240),
    Point::new(65_536, 0),
    Point::new(i32::MIN, i32::MIN),
    Point::new(i32::MAX, i32::MAX),
];

#[test]
fn a_bitmap_that_is_off_the_frame_or_has_no_rows_changes_nothing() {
    let mut frame = FrameBuffer::<3840>::new(WG240128B.config());
    let Ok(()) = frame.clear(On);
    for rotation in [Rotation::Deg0, Rotation::Deg270] {
        frame.set_rotation(rotation);
        for position in OFF_THE_GLASS {
            frame.blit(&Bitmap::new(&[0; 4], 16), position);
        }
        frame.blit(&Bitmap::new(&[], u32::MAX), Point::zero());
    }
    assert!(frame.as_bytes() == &[0xFF; 3840]);
}
