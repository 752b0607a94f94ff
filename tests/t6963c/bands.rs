//! `Band` and `draw_bands`.

use std::convert::Infallible;

use dotmatrix_lcd::sim::{Fault, T6963c};
use dotmatrix_lcd::t6963c::{Band, Font, FrameBuffer, Mode, Rotation, asynch};
use dotmatrix_lcd::{Error, Unsupported};
use embassy_futures::block_on;
use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use fastrand::Rng;

use crate::bitmap::Sample;
use crate::common::graphic::*;
use crate::common::{own_bus::OwnBus, poll_up_to};
use crate::graphics::draw_random;

const ROTATIONS: [Rotation; 4] = [
    Rotation::Deg0,
    Rotation::Deg90,
    Rotation::Deg180,
    Rotation::Deg270,
];

/// A band of `N` bytes and a frame of `FRAME` show the same, through pictures that differ a little
/// or a lot from the one before.
fn agrees_with_a_frame<const N: usize, const FRAME: usize>(panel: Panel) {
    let ((mut lcd, glass), (mut reference, expected)) = (panel.start(), panel.start());
    let mut band = Band::<N>::new(panel.config());
    let mut frame = FrameBuffer::<FRAME>::new(panel.config());
    let mut rng = Rng::with_seed((N + FRAME) as u64);
    for rotation in ROTATIONS {
        band.set_rotation(rotation);
        frame.set_rotation(rotation);
        assert_eq!(band.size(), frame.size());
        let mut seeds = [(); 4].map(|()| rng.u64(..));
        for _ in 0..12 {
            seeds[rng.usize(..4)] = rng.u64(..);
            let background = (seeds[0] % 4 == 0).into();
            let sample = Sample::new(&mut Rng::with_seed(seeds[1]), frame.size());
            macro_rules! draw {
                ($target:expr) => {{
                    let Ok(()) = $target.clear(background);
                    seeds.iter().for_each(|&seed| draw_random(seed, $target));
                    $target.blit(&sample.bitmap(), sample.position);
                }};
            }
            draw!(&mut frame);
            reference.flush(&mut frame).unwrap();
            lcd.draw_bands(&mut band, |band| {
                draw!(band);
                Ok(())
            })
            .unwrap();
            assert!(
                glass.picture() == expected.picture(),
                "{panel:?} {rotation:?} {seeds:?}"
            );
        }
    }
    assert_eq!(glass.violations(), []);
}

#[test]
fn a_band_of_any_height_shows_what_a_frame_shows_in_every_rotation_and_both_fonts() {
    // 104 dots take 13 bytes at 8x8, and 76 do at 6x8.
    for (width, font) in [(101, Font::W8), (76, Font::W6)] {
        let panel = Panel::new(width, 37, font);
        agrees_with_a_frame::<13, 481>(panel);
        agrees_with_a_frame::<91, 481>(panel);
        agrees_with_a_frame::<481, 481>(panel);
    }
}

#[test]
fn a_band_may_straddle_the_halves_of_dual_scan_glass() {
    let panel = Panel::new(101, 160, Font::W8).dual();
    // With one row, there are more bands than digests.
    agrees_with_a_frame::<13, 2080>(panel);
    agrees_with_a_frame::<91, 2080>(panel);
    agrees_with_a_frame::<91, 2080>(Panel::new(76, 160, Font::W6).dual());
}

fn dots<const N: usize>(
    points: &[(i32, i32)],
) -> impl FnMut(&mut Band<N>) -> Result<(), Infallible> {
    move |band| band.draw_iter(points.iter().map(|&point| Pixel(point.into(), On)))
}

fn writes(glass: &T6963c) -> u64 {
    glass.take_counts().writes
}

/// An address, auto write, the rows and auto reset.
const fn run_of(rows: u64) -> u64 {
    3 + 1 + 30 * rows + 1
}

#[test]
fn only_the_stripes_that_changed_are_sent() {
    let (mut lcd, glass) = WG240128B.start();
    let mut band = Band::<960>::new(WG240128B.config());
    let mut cost = |points: &[(i32, i32)]| {
        lcd.draw_bands(&mut band, dots(points)).unwrap();
        assert_eq!(lit(&glass).len(), points.len());
        writes(&glass)
    };
    assert_eq!(cost(&[]), 0);
    assert_eq!(cost(&[(5, 5)]), run_of(2));
    assert_eq!(cost(&[(5, 5)]), 0);
    assert_eq!(cost(&[(5, 5), (9, 100)]), run_of(2));
    // The last stripe of one band and the first of the next share an auto write.
    assert_eq!(cost(&[(5, 5), (9, 100), (0, 31), (0, 32)]), run_of(4));
    assert_eq!(cost(&[(0, 31), (0, 32)]), 2 * run_of(2));
}

#[test]
fn with_one_row_a_band_still_notices_each_single_pixel() {
    const PANEL: Panel = Panel::new(101, 128, Font::W8);
    let (mut lcd, glass) = PANEL.start();
    let mut band = Band::<13>::new(PANEL.config());
    for x in 0..101 {
        lcd.draw_bands(&mut band, dots(&[(x, 127)])).unwrap();
        assert_eq!(writes(&glass), 3 + 1 + 13 + 1);
    }
    assert_eq!(lit(&glass), [(100, 127)]);
}

#[test]
fn all_is_sent_after_direct_drawing_another_buffer_another_page_or_a_fault() {
    let config = WG240128B.config().pages(2);
    type Upset<'a> = &'a dyn Fn(&mut OnPins, &T6963c);
    let upsets: [Upset; 5] = [
        &|lcd, _| lcd.draw_iter([Pixel(Point::new(7, 90), On)]).unwrap(),
        &|lcd, _| lcd.flush(&mut FrameBuffer::<3840>::new(config)).unwrap(),
        &|lcd, _| {
            lcd.draw_bands(&mut Band::<960>::new(config), dots(&[(1, 1)]))
                .unwrap()
        },
        &|lcd, _| {
            lcd.flip().unwrap();
            lcd.draw_iter([Pixel(Point::new(7, 90), On)]).unwrap();
            lcd.show_page(1).unwrap();
        },
        &|lcd, glass| {
            glass.fail_after(0, Fault::BeforeEffect);
            lcd.set_address(0).unwrap_err();
            lcd.set_address(0).unwrap();
        },
    ];
    for (index, upset) in upsets.iter().enumerate() {
        let (mut lcd, glass) = WG240128B.start_with(config);
        let mut band = Band::<960>::new(config);
        lcd.draw_bands(&mut band, dots(&[(5, 5)])).unwrap();
        upset(&mut lcd, &glass);
        for expected in [run_of(128), 0] {
            glass.take_counts();
            lcd.draw_bands(&mut band, dots(&[(5, 5)])).unwrap();
            assert_eq!(
                (writes(&glass), lit(&glass)),
                (expected, vec![(5, 5)]),
                "{index}"
            );
        }
    }
}

#[test]
fn a_dot_that_is_the_same_in_both_pictures_never_flickers() {
    const PANEL: Panel = Panel::new(101, 37, Font::W8);
    let (mut lcd, glass) = PANEL.start();
    let mut band = Band::<91>::new(PANEL.config());
    let mut draw = |hole: Point| {
        lcd.draw_bands(&mut band, |band| {
            band.clear(Off)?;
            band.clear(On)?;
            Pixel(hole, Off).draw(band)
        })
    };
    draw(Point::new(3, 3)).unwrap();
    // Only the old hole closes, and the new one opens.
    assert_eq!(glass.film(|| draw(Point::new(50, 30)).unwrap()).len(), 3);
}

#[test]
fn the_closure_is_called_once_for_each_band_and_knows_exactly_what_it_intersects() {
    const PANEL: Panel = Panel::new(101, 37, Font::W8);
    let (mut lcd, _) = PANEL.start();
    let mut band = Band::<91>::new(PANEL.config());
    let mut rng = Rng::with_seed(1);
    for rotation in ROTATIONS {
        band.set_rotation(rotation);
        let size = band.size();
        let glass_row = |point: Point| match rotation {
            Rotation::Deg0 => point.y,
            Rotation::Deg90 => point.x,
            Rotation::Deg180 => 36 - point.y,
            Rotation::Deg270 => 36 - point.x,
        };
        let mut calls = 0;
        lcd.draw_bands(&mut band, |band| {
            for _ in 0..200 {
                let corner = Point::new(rng.i32(-9..105), rng.i32(-9..105));
                let area = Rectangle::new(corner, Size::new(rng.u32(..12), rng.u32(..12)));
                let is_in_band =
                    |point| band.bounding_box().contains(point) && glass_row(point) / 7 == calls;
                assert_eq!(band.intersects(&area), area.points().any(is_in_band));
            }
            // A turn within one band does not reach the next.
            assert_eq!(band.size(), size);
            band.set_rotation(Rotation::Deg90);
            calls += 1;
            Ok(())
        })
        .unwrap();
        assert_eq!(calls, 6);
    }
}

#[test]
fn async_code_runs_other_tasks_between_bands() {
    let glass = WG240128B.glass();
    glass.set_oscillator_hz(u32::MAX);
    let config = WG240128B.config();
    let mut lcd = asynch::Display::new(OwnBus::new(&glass, 80), glass.delay(), config);
    let mut band = Band::<960>::new(config);
    block_on(lcd.init()).unwrap();
    for polls in 0..4 {
        block_on(lcd.draw_bands(&mut band, dots(&[(5, 5)]))).unwrap();
        let mut calls = 0;
        let drawing = lcd.draw_bands(&mut band, |band| {
            calls += 1;
            dots(&[(5, 5)])(band)
        });
        assert_eq!((poll_up_to(polls, drawing), calls), (None, polls + 1));
    }
    assert_eq!(lit(&glass), [(5, 5)]);
}

#[test]
fn a_band_takes_at_most_320_bytes_besides_its_pixels() {
    assert!(size_of::<Band<13>>() <= 13 + 320);
    assert!(size_of::<Band<30>>() <= 30 + 320);
    assert!(size_of::<Band<960>>() <= 960 + 320);
}

#[test]
fn a_band_that_is_not_whole_rows_of_this_panel_is_refused() {
    let config = WG240128B.config();
    assert_eq!(
        Band::<100>::try_new(config).unwrap_err().to_string(),
        "this config needs a Band of 1 to 128 rows of 30 bytes each, not 100 bytes"
    );
    assert!(Band::<0>::try_new(config).is_err() && Band::<3870>::try_new(config).is_err());
    assert!(Band::<30>::try_new(config).is_ok() && Band::<3840>::try_new(config).is_ok());

    let (mut lcd, glass) = WG240128B.start();
    lcd.set_mode(Mode::Attributes).unwrap();
    glass.take_counts();
    let mut refusal = |config| lcd.draw_bands(&mut Band::<960>::new(config), |_| panic!("drawn"));
    assert_eq!(
        refusal(Panel::new(240, 128, Font::W6).config()),
        Err(Error::BufferSize)
    );
    assert_eq!(
        refusal(config),
        Err(Error::Unsupported(Unsupported::Graphics))
    );
    assert_eq!(writes(&glass), 0);
}
