//! How a T6963C starts, resumes and comes back from a loss of power.

use crate::common::HEART;
use crate::common::graphic::*;
use dotmatrix_lcd::Error;
use dotmatrix_lcd::sim::{Fault, GraphicGlass, T6963c};
use dotmatrix_lcd::t6963c::{
    Attribute, Config, CursorStyle, Display, Font, FrameBuffer, Generator, GlyphRam, Mode, Step,
    asynch::Display as AsyncDisplay,
};
use dotmatrix_lcd::text::{Overflow, glyphs};
use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal::digital::OutputPin;

const ON: BinaryColor = BinaryColor::On;
const BOX: Rectangle = Rectangle::new(Point::new(3, 20), Size::new(40, 9));
const DUAL: Panel = Panel::new(160, 160, Font::W8).ram(16_384).dual();
const RAGGED: Panel = Panel::new(100, 60, Font::W6);
const LETTERS: Config = WG240128B.config().glyphs(&[glyphs::CYRILLIC]);

/// Checks that `before`, a loss of power, `restore` and `after` leave the picture that `before` and
/// `after` alone do.
#[track_caller]
fn survives(panel: Panel, config: Config, before: fn(&mut OnPins), after: fn(&mut OnPins)) {
    let [steady, interrupted] = [false, true].map(|loses_power| {
        let (mut lcd, glass) = panel.start_with(config);
        before(&mut lcd);
        if loses_power {
            glass.power_cycle();
            lcd.restore().unwrap();
        }
        after(&mut lcd);
        assert_eq!(glass.violations(), []);
        lit(&glass)
    });
    assert!(!steady.is_empty());
    assert!(
        steady == interrupted,
        "{panel:?}: {} dots for {}",
        interrupted.len(),
        steady.len()
    );
}

#[test]
fn after_a_loss_of_power_new_text_stands_on_blank_glass() {
    for panel in [WG240128B, RAGGED, DUAL] {
        survives(
            panel,
            panel.config(),
            |lcd| lcd.print("Old").unwrap(),
            |lcd| {
                lcd.clear_text().unwrap();
                lcd.print("New").unwrap();
            },
        );
    }
}

#[test]
fn after_a_loss_of_power_printing_the_same_cells_again_is_enough() {
    let page: fn(&mut OnPins) = |lcd| lcd.print_at(0, 0, "21.5 C\n48.0 %").unwrap();
    for panel in [WG240128B, RAGGED, DUAL] {
        survives(panel, panel.config(), page, page);
    }
}

#[test]
fn restore_blanks_a_hidden_page_that_was_never_drawn_on() {
    survives(
        WG240128B,
        WG240128B.config().pages(2),
        |lcd| lcd.fill_solid(&BOX, ON).unwrap(),
        |lcd| {
            lcd.show_page(1).unwrap();
            lcd.print("Two").unwrap();
        },
    );
}

#[test]
fn restore_makes_attributes_that_were_never_set_normal() {
    let page: fn(&mut OnPins) = |lcd| {
        lcd.set_mode(Mode::Attributes).unwrap();
        lcd.print_at(0, 0, "Plain").unwrap();
    };
    survives(WG240128B, WG240128B.config(), page, page);
}

#[test]
fn restore_blanks_the_glyph_that_stands_for_a_blank_cell() {
    let page: fn(&mut OnPins) = |lcd| {
        lcd.define_glyph(1, &HEART).unwrap();
        lcd.set_generator(Generator::Ram).unwrap();
        lcd.home().and_then(|()| lcd.write_raw(&[1])).unwrap();
    };
    survives(
        WG240128B,
        WG240128B.config().glyph_ram(GlyphRam::All),
        page,
        page,
    );
}

#[test]
fn a_write_to_spare_ram_does_not_stop_restore_from_blanking_the_page() {
    survives(
        WG240128B,
        WG240128B.config(),
        |lcd| {
            lcd.set_address(0x1700).unwrap();
            lcd.write_bytes(&[1, 2, 3]).unwrap();
        },
        |lcd| lcd.print("New").unwrap(),
    );
}

#[test]
fn restore_keeps_what_was_written_by_address() {
    for panel in [WG240128B, DUAL] {
        let layout = panel.config().layout();
        let half = if panel.dual_scan { 0x8000 } else { 0 };
        let places = [
            0,
            layout.page_address(0).unwrap() + 7,
            layout.glyph_address(0x90).unwrap() + 7,
        ];
        for address in places.map(|address| half + address) {
            let (mut lcd, glass) = panel.start();
            lcd.set_address(address).unwrap();
            lcd.write_byte(0x21, Step::Stay).unwrap();
            lcd.restore().unwrap();
            assert_eq!(glass.ram(address), 0x21, "{address:#06X}");
        }
    }
}

#[test]
fn the_call_after_a_fault_does_not_turn_on_a_glass_full_of_noise() {
    let (mut lcd, glass) = WG240128B.start();
    glass.fail_after(3, Fault::BeforeEffect);
    assert!(lcd.print_at(0, 0, "Hello").is_err());
    glass.power_cycle();
    let film = glass.film(|| lcd.print_at(0, 0, "Hello").unwrap());
    assert_eq!((film.len(), &*lines(&glass)[0]), (2, "Hello"));
    assert!(lit(&glass).iter().all(|&(x, y)| x < 40 && y < 8));
}

#[test]
fn restore_changes_nothing_that_a_healthy_display_shows() {
    let (mut lcd, glass) = WG240128B.start_with(LETTERS);
    lcd.set_mode(Mode::Attributes).unwrap();
    lcd.set_overflow(Overflow::Scroll).unwrap();
    lcd.set_cursor_style(CursorStyle::Underline).unwrap();
    lcd.define_glyph(0x80, &HEART).unwrap();
    lcd.print(&"Жиг\n".repeat(20)).unwrap();
    lcd.write_raw(&[0x80]).unwrap();
    lcd.free_glyph(0x80).unwrap();
    lcd.set_attribute(20, 3, 2, Attribute::Reverse).unwrap();
    assert_eq!(glass.watch(|| lcd.restore().unwrap()).len(), 1);
}

#[test]
fn init_and_restore_outlast_a_boards_own_reset() {
    for reset_ms in [10, 100] {
        for wiring in [Wiring::WriteOnly, Wiring::Port] {
            let glass = T6963c::new(GraphicGlass::WG240128B.reset_ms(reset_ms), 8);
            wired!(Display, wiring, glass, WG240128B.config(), |lcd| {
                lcd.init().unwrap();
                assert!(glass.picture().is_blank() && glass.registers().display == 0x0C);
                glass.power_cycle();
                lcd.restore().unwrap();
                lcd.print("Hello").unwrap();
            });
            assert_eq!((&*lines(&glass)[0], glass.violations()), ("Hello", vec![]));
            assert!(lit(&glass).iter().all(|&(x, y)| x < 40 && y < 8));
        }
    }
}

#[test]
fn with_a_reset_pin_init_does_not_wait_for_the_board() {
    let glass = WG240128B.glass();
    glass.set_oscillator_hz(u32::MAX);
    let mut lcd = on_pins(&glass, WG240128B.config()).with_reset(glass.reset_pin());
    lcd.init().unwrap();
    assert!(glass.now_ns() < 100_000_000);
}

#[test]
fn is_present_leaves_a_running_panel_alone() {
    let (mut first, glass) = WG240128B.start();
    first.show_test_pattern().unwrap();
    let mut lcd = on_pins(&glass, WG240128B.config()).with_reset(glass.reset_pin());
    let frames = glass.watch(|| assert_eq!(lcd.is_present(), Ok(true)));
    assert_eq!((frames.len(), glass.violations()), (1, vec![]));
}

#[test]
fn is_present_finds_a_panel_that_is_still_in_reset() {
    let glass = WG240128B.glass();
    let mut reset = glass.reset_pin();
    reset.set_low().unwrap();
    glass.advance_ns(1_000_000);
    let mut lcd = on_pins(&glass, WG240128B.config()).with_reset(reset);
    assert_eq!(lcd.is_present(), Ok(true));

    let glass = T6963c::new(GraphicGlass::WG240128B.reset_ms(100), 8);
    assert_eq!(on_pins(&glass, WG240128B.config()).is_present(), Ok(true));
}

/// A display as the firmware left it before the MCU slept.
fn asleep() -> T6963c {
    let (mut lcd, glass) = WG240128B.start_with(LETTERS);
    lcd.set_mode(Mode::Xor).unwrap();
    lcd.print_at(0, 2, "Жиг 21.5").unwrap();
    lcd.fill_solid(&BOX, ON).unwrap();
    glass.take_counts();
    glass
}

/// The same on a glass whose RD is never wired.
fn asleep_write_only() -> T6963c {
    let glass = WG240128B.glass();
    wired!(Display, Wiring::WriteOnly, glass, LETTERS, |lcd| {
        lcd.init().unwrap();
        lcd.set_mode(Mode::Xor).unwrap();
        lcd.print_at(0, 2, "Жиг 21.5").unwrap();
    });
    glass.take_counts();
    glass
}

#[test]
fn resume_leaves_the_picture_as_it_is() {
    for wiring in EVERY_WIRING {
        let glass = if wiring == Wiring::WriteOnly {
            asleep_write_only()
        } else {
            asleep()
        };
        wired!(Display, wiring, glass, LETTERS, |lcd| {
            let frames = glass.watch(|| {
                lcd.resume().unwrap();
                assert!(glass.take_counts().time_ns < 1_100_000);
                lcd.set_mode(Mode::Xor).unwrap();
                lcd.restore().unwrap();
            });
            assert_eq!(frames.len(), 1, "{wiring:?}");
            lcd.print_at(7, 2, "6").unwrap();
        });
        assert_eq!(
            (&*lines(&glass)[2], glass.violations()),
            ("Жиг 21.6", vec![])
        );
    }
}

#[test]
fn resume_is_the_same_in_async_code() {
    let [blocking, other] = [asleep(), asleep()];
    let expected = blocking.log(|| on_pins(&blocking, LETTERS).resume().unwrap());
    wired!(AsyncDisplay, Wiring::Port, other, LETTERS, |lcd| {
        assert_eq!(other.log(|| block_on(lcd.resume()).unwrap()), expected);
        block_on(lcd.print_at(7, 2, "6")).unwrap();
    });
    assert_eq!(lines(&other)[2], "Жиг 21.6");
}

#[test]
fn after_resume_a_new_letter_does_not_take_the_slot_of_one_that_shows() {
    let glass = asleep();
    let mut lcd = on_pins(&glass, LETTERS);
    lcd.resume().and_then(|()| lcd.print("Юг")).unwrap();
    assert_eq!(lines(&glass)[..3], ["Юг", "", "Жиг 21.5"]);

    let glass = asleep_write_only();
    wired!(Display, Wiring::WriteOnly, glass, LETTERS, |lcd| {
        lcd.resume().and_then(|()| lcd.print("Юг")).unwrap();
        assert_eq!(lines(&glass)[2], "Жиг 21.5");
        lcd.clear_text().and_then(|()| lcd.print("Юг")).unwrap();
    });
    assert_eq!(lines(&glass)[0], "Юг");
}

#[test]
fn after_resume_the_first_flush_sends_the_whole_frame() {
    let glass = asleep();
    let mut lcd = on_pins(&glass, LETTERS);
    lcd.resume().and_then(|()| lcd.clear_text()).unwrap();
    lcd.flush(&mut FrameBuffer::<3840>::new(LETTERS)).unwrap();
    assert!(glass.picture().is_blank());
}

#[test]
fn resume_works_after_a_sleep_that_began_in_the_middle_of_a_call() {
    let (mut first, glass) = WG240128B.start();
    glass.fail_after(2000, Fault::AfterEffect);
    assert!(first.clear_graphics().is_err() && glass.registers().auto_write);
    let mut lcd = on_pins(&glass, WG240128B.config());
    lcd.resume().and_then(|()| lcd.print("Awake")).unwrap();
    assert_eq!((&*lines(&glass)[0], glass.violations()), ("Awake", vec![]));
}

#[test]
fn a_resume_that_finds_no_chip_leaves_the_display_unstarted() {
    let glass = asleep();
    glass.stick_busy();
    let mut lcd = on_pins(&glass, LETTERS);
    assert_eq!(
        [lcd.resume(), lcd.print("x")],
        [Err(Error::Timeout), Err(Error::NotInitialized)]
    );
}
