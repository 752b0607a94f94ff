//! `t6963c::Screen` and `flush_text`.

use crate::common::graphic::*;
use crate::common::{HEART, count_from, poll_up_to};
use dotmatrix_lcd::sim::{Event, Fault, T6963c};
use dotmatrix_lcd::t6963c::{
    Attribute, CursorStyle, Display, Font, FrameBuffer, GlyphRam, Mode, ParallelBus, Screen,
    WriteOnlyParallelBus, asynch,
};
use dotmatrix_lcd::text::{Glyph, GlyphSet, Overflow, glyphs};
use dotmatrix_lcd::{Error, Unsupported};
use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use fastrand::Rng;

const SETS: &[GlyphSet] = &[glyphs::LATIN, glyphs::CYRILLIC];

fn screen<const COLS: usize, const ROWS: usize>(text: &str) -> Screen<COLS, ROWS> {
    let mut screen = Screen::new().glyphs(SETS);
    screen.print(text);
    screen
}

/// The write cycles that `action` takes.
fn cycles(glass: &T6963c, action: impl FnOnce()) -> u64 {
    glass.take_counts();
    action();
    glass.take_counts().writes
}

/// The letters of `SETS` that need a slot and that the simulator reads back as themselves.
fn letters_that_need_a_slot() -> Vec<char> {
    let (mut lcd, glass) = WG240128B.start_with(WG240128B.config().glyphs(SETS));
    let all = SETS.iter().flat_map(GlyphSet::glyphs).map(Glyph::character);
    let letters: Vec<char> = all
        .filter(|letter| {
            lcd.clear_text().unwrap();
            lcd.print(&letter.to_string()).unwrap();
            glass.ram(0) >= 0x80 && glass.row(0).starts_with(*letter)
        })
        .collect();
    assert!(letters.len() > 140, "{}", letters.len());
    letters
}

#[test]
fn one_digit_takes_five_write_cycles_and_no_change_takes_none() {
    for mode in [Mode::Or, Mode::Attributes] {
        let (mut lcd, glass) = WG240128B.start();
        lcd.set_mode(mode).unwrap();
        let mut screen = screen::<30, 16>("");
        let mut redraw = |value: &str| {
            screen.clear();
            write!(screen, "Größe\n\nTemperature {value} C").unwrap();
            let mut log = glass.log(|| lcd.flush_text(&mut screen).unwrap());
            log.retain(|event| !matches!(event, Event::ReadStatus(_)));
            log
        };
        redraw("21.5");
        // Cell (15, 2) is at 75, and '6' is 0x16: set address pointer, then data write.
        use Event::{Command, Data};
        assert_eq!(
            redraw("21.6"),
            [Data(75), Data(0), Command(0x24), Data(0x16), Command(0xC0)]
        );
        assert_eq!(redraw("21.6"), []);
        assert_eq!(lines(&glass)[..3], ["Größe", "", "Temperature 21.6 C"]);
    }
}

#[test]
fn changes_that_lie_close_share_one_run_even_across_rows() {
    let (mut lcd, glass) = WG240128B.start();
    let mut screen = screen::<30, 16>("");
    screen.print_at(27, 0, "ab\n  cd");
    // An address, auto write, seven cells and auto reset.
    assert_eq!(cycles(&glass, || lcd.flush_text(&mut screen).unwrap()), 12);
    lcd.restore().unwrap();
    assert_eq!(cycles(&glass, || lcd.flush_text(&mut screen).unwrap()), 485);
}

#[test]
fn a_screen_takes_ten_bytes_a_cell_and_a_kilobyte_for_its_slots() {
    assert!(size_of::<Screen<30, 16>>() < 10 * 30 * 16 + 1100);
}

#[test]
fn attributes_show_and_need_their_mode() {
    let ((mut lcd, glass), (mut direct, expected)) = (WG240128B.start(), WG240128B.start());
    let mut screen = screen::<30, 16>("Menu\nBack");
    screen.set_attribute(1, 1, 255, Attribute::Reverse);
    screen.set_attribute(30, 0, 1, Attribute::Reverse);
    screen.set_attribute(0, 16, 1, Attribute::Reverse);
    assert_eq!(
        lcd.flush_text(&mut screen),
        Err(Error::Unsupported(Unsupported::Attributes))
    );
    assert_eq!(glass.take_counts().writes, 0);

    lcd.set_mode(Mode::Attributes).unwrap();
    lcd.flush_text(&mut screen).unwrap();
    direct.set_mode(Mode::Attributes).unwrap();
    direct.print("Menu\nBack").unwrap();
    direct.set_attribute(1, 1, 29, Attribute::Reverse).unwrap();
    assert_eq!(glass.picture(), expected.picture());

    screen.set_attribute(3, 1, 1, Attribute::Blinking);
    assert_eq!(cycles(&glass, || lcd.flush_text(&mut screen).unwrap()), 5);
    assert_eq!(glass.ram(glass.registers().graphic_home + 33), 0x08);
    screen.clear();
    lcd.flush_text(&mut screen).unwrap();
    assert_eq!(lit(&glass), []);
}

#[test]
fn a_console_moves_its_attributes_up_and_keeps_its_cursor() {
    let (mut lcd, glass) = WG240128B.start();
    lcd.set_mode(Mode::Attributes).unwrap();
    let mut screen = screen::<4, 3>("a\nb\nc");
    screen.set_overflow(Overflow::Scroll);
    screen.set_cursor_style(CursorStyle::Underline);
    screen.set_attribute(0, 2, 1, Attribute::Reverse);
    screen.print("\n");
    lcd.flush_text(&mut screen).unwrap();
    let attribute = |row: u16| glass.ram(glass.registers().graphic_home + 30 * row);
    assert_eq!(lines(&glass)[..3], ["b", "c", ""]);
    assert_eq!([0, 1, 2].map(attribute), [0, 0x05, 0]);
    assert_eq!(glass.cursor(), Some((0, 2)));
    screen.print("full");
    lcd.flush_text(&mut screen).unwrap();
    assert_eq!(glass.cursor(), Some((3, 2)));
}

#[test]
fn the_cursors_style_outlives_clear_and_a_cursor_past_the_edge_hides() {
    let (mut lcd, glass) = WG240128B.start();
    let mut screen = screen::<8, 2>("Name:");
    screen.set_cursor_style(CursorStyle::Underline);
    lcd.flush_text(&mut screen).unwrap();
    assert_eq!(glass.cursor(), Some((5, 0)));
    assert_eq!(cycles(&glass, || lcd.flush_text(&mut screen).unwrap()), 0);
    screen.print("too long");
    lcd.flush_text(&mut screen).unwrap();
    assert_eq!(glass.cursor(), None);
    screen.clear();
    lcd.flush_text(&mut screen).unwrap();
    assert_eq!(glass.cursor(), Some((0, 0)));
}

#[test]
fn a_screen_that_does_not_fit_or_comes_before_init_sends_nothing() {
    let (mut lcd, glass) = WG240128B.start();
    let too_large = Err(Error::BufferSize);
    assert_eq!(lcd.flush_text(&mut Screen::<31, 16>::new()), too_large);
    assert_eq!(lcd.flush_text(&mut Screen::<30, 17>::new()), too_large);
    assert_eq!(
        on_pins(&glass, WG240128B.config()).flush_text(&mut screen::<30, 16>("early")),
        Err(Error::NotInitialized)
    );
    assert_eq!(glass.take_counts().writes, 0);
}

#[test]
fn a_screen_and_a_frame_do_not_make_each_other_send_again() {
    let (mut lcd, glass) = WG240128B.start();
    let mut frame = FrameBuffer::<3840>::new(WG240128B.config());
    let mut screen = screen::<30, 16>("ß");
    lcd.flush_text(&mut screen).unwrap();
    for step in 1..10 {
        let Ok(()) = Pixel(Point::new(16 * step, 100), On).draw(&mut frame);
        screen.print_at(5, 0, &step.to_string());
        assert_eq!(cycles(&glass, || lcd.flush(&mut frame).unwrap()), 5);
        assert_eq!(cycles(&glass, || lcd.flush_text(&mut screen).unwrap()), 5);
    }
    assert!(lines(&glass)[0] == "ß    9" && glass.picture().pixel(144, 100));
}

#[test]
fn glyph_slots_do_not_wear_out_on_a_write_only_bus() {
    let (letters, glass) = (letters_that_need_a_slot(), WG240128B.glass());
    let bus = WriteOnlyParallelBus::new(glass.port(), glass.cd(), glass.wr());
    let config = WG240128B.config().glyphs(SETS);
    let mut lcd = Display::new(bus.with_chip_enable(glass.ce()), glass.delay(), config);
    lcd.init().unwrap();
    lcd.print_at(0, 15, "Ж").unwrap();
    let mut screens = [screen::<10, 2>(""), screen::<10, 2>("")];
    // First one screen alone, and then two in turn.
    for count in [1, 2] {
        for (turn, letter) in letters.iter().enumerate() {
            let screen = &mut screens[turn % count];
            screen.print_at(0, 0, &letter.to_string());
            lcd.flush_text(screen).unwrap();
            assert_eq!(lines(&glass)[0], letter.to_string());
        }
    }
    // The screens have left all but one slot to `print`.
    lcd.set_overflow(Overflow::Wrap).unwrap();
    let rest = String::from_iter(letters.iter().filter(|&&letter| letter != 'Ж').take(126));
    lcd.print_at(0, 2, &rest).unwrap();
    assert_eq!(lines(&glass)[2..15].concat(), rest);
    assert_eq!(lines(&glass)[0], letters.last().unwrap().to_string());
    assert_eq!(lines(&glass)[15], "Ж");
}

#[test]
fn a_screen_takes_back_the_slots_that_print_has_used_up() {
    let letters = letters_that_need_a_slot();
    let (mut lcd, glass) = WG240128B.start_with(WG240128B.config().glyphs(SETS));
    lcd.set_overflow(Overflow::Wrap).unwrap();
    lcd.print(&String::from_iter(&letters[..128])).unwrap();
    let mut screen = screen::<30, 16>("");
    let text = String::from_iter(letters.iter().rev().take(128));
    screen.set_overflow(Overflow::Wrap);
    screen.print(&text);
    lcd.flush_text(&mut screen).unwrap();
    assert_eq!(lines(&glass).concat(), text);
    lcd.restore().unwrap();
    assert_eq!(lines(&glass).concat(), text);
}

#[test]
fn a_small_screen_spares_the_glyphs_that_a_larger_one_left_beside_it() {
    let (mut lcd, glass) = WG240128B.start();
    lcd.flush_text(&mut screen::<30, 16>("\nЖЯ")).unwrap();
    lcd.restore().unwrap();
    lcd.flush_text(&mut screen::<4, 1>("łń")).unwrap();
    assert_eq!(lines(&glass)[..2], ["łń", "ЖЯ"]);
}

#[test]
fn automatic_glyphs_keep_out_of_the_users_slots() {
    let (mut lcd, glass) = WG240128B.start();
    lcd.define_glyph(0xFF, &HEART).unwrap();
    let mut screen = screen::<30, 16>("ł").reserve_slot(0xFE).reserve_slot(0x10);
    screen.write_raw(&[0xFD]);
    lcd.flush_text(&mut screen).unwrap();
    assert_eq!([glass.ram(0), glass.ram(1)], [0xFC, 0xFD]);

    lcd.define_glyph(0xFC, &HEART).unwrap();
    lcd.flush_text(&mut screen).unwrap();
    assert!(glass.ram(0) == 0xFB && glass.row(0).starts_with('ł'));
}

#[test]
fn without_a_slot_a_letter_is_spelled() {
    let (mut lcd, glass) = WG240128B.start_with(WG240128B.config().glyph_ram(GlyphRam::None));
    lcd.flush_text(&mut screen::<30, 16>("Straße 5 €")).unwrap();
    assert_eq!(lines(&glass)[0], "Strasse 5 EUR");
}

#[test]
fn a_screen_that_gets_other_glyph_sets_loads_their_shapes() {
    const MINE: GlyphSet = GlyphSet::new(&[Glyph::new('ł', ["#####"; 8])]);
    let (mut lcd, glass) = WG240128B.start();
    let mut screen = screen::<30, 16>("ł");
    lcd.flush_text(&mut screen).unwrap();
    lcd.flush_text(&mut screen.glyphs(&[MINE])).unwrap();
    assert_eq!(lit(&glass).len(), 40);
}

#[test]
fn restore_and_a_flush_do_not_flicker_and_mend_a_loss_of_power() {
    let (mut lcd, glass) = WG240128B.start();
    lcd.set_mode(Mode::Attributes).unwrap();
    let mut screen = screen::<20, 4>("Grüße 5 µs 3 €");
    screen.set_attribute(0, 0, 5, Attribute::Reverse);
    lcd.flush_text(&mut screen).unwrap();
    let healthy = glass.picture();
    let mut refresh = || {
        lcd.restore().unwrap();
        lcd.flush_text(&mut screen).unwrap();
    };
    assert_eq!(glass.film(&mut refresh).len(), 1);
    glass.power_cycle();
    refresh();
    assert_eq!(glass.picture(), healthy);
}

#[test]
fn a_flush_in_steps_sends_a_row_at_a_time_and_a_busy_row_starves_no_other() {
    let (mut lcd, glass) = WG240128B.start();
    lcd.set_mode(Mode::Attributes).unwrap();
    let mut screen = screen::<30, 16>("");
    screen.print_at(0, 15, "bottom");
    screen.set_attribute(0, 15, 30, Attribute::Reverse);
    for step in 0..3 {
        screen.print_at(0, 0, &step.to_string().repeat(30));
        let writes = cycles(&glass, || {
            assert_eq!(lcd.flush_text_nb(&mut screen), Err(nb::Error::WouldBlock));
        });
        assert!(writes <= 30 + 5);
    }
    assert!(lines(&glass)[15] == "bottom" && glass.picture().pixel(239, 127));
    assert_eq!(lcd.flush_text_nb(&mut screen), Ok(()));
    assert_eq!(lines(&glass)[0], "2".repeat(30));
}

#[test]
fn no_cell_shows_a_wrong_glyph_while_a_slot_changes() {
    let (mut lcd, glass) = Panel::new(32, 8, Font::W8).start();
    lcd.define_glyphs(0x80, &[[0; 8]; 126]).unwrap();
    let mut screen = screen::<4, 1>("ЖЯ");
    lcd.flush_text(&mut screen).unwrap();
    screen.print_at(0, 0, "abłń");
    let frames = glass.watch(|| nb::block!(lcd.flush_text_nb(&mut screen)).unwrap());
    assert_eq!(glass.row(0), "abłń");
    for frame in frames {
        for (cell, allowed) in frame.rows[0].chars().zip(["Жa", "Яb", " ł", " ń"]) {
            assert!(allowed.contains(cell), "{:?}", frame.rows);
        }
    }
}

#[test]
fn the_next_flush_is_right_after_a_fault_or_a_dropped_future_at_any_step() {
    const PANEL: Panel = Panel::new(32, 16, Font::W8).ram(2048);
    let draw = |screen: &mut Screen<4, 2>, text, row| {
        screen.print_at(0, 0, text);
        screen.set_attribute(0, row, 3, Attribute::Reverse);
    };
    let glass = PANEL.glass();
    glass.set_oscillator_hz(u32::MAX);
    let bus = ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
    let mut lcd = asynch::Display::new(bus, glass.delay(), PANEL.config());
    block_on(lcd.init()).unwrap();
    block_on(lcd.set_mode(Mode::Attributes)).unwrap();
    // `upset` gives the polls that the second of three flushes gets. This says whether that one was
    // cut short, and gives the picture after the third.
    let mut run = |upset: &dyn Fn(&T6963c) -> usize| {
        block_on(lcd.clear_text()).unwrap();
        let mut screen = screen("");
        draw(&mut screen, "Ж1\nłЯ", 0);
        block_on(lcd.flush_text(&mut screen)).unwrap();
        draw(&mut screen, "ń2Ж\nab", 1);
        let outcome = poll_up_to(upset(&glass), lcd.flush_text(&mut screen));
        glass.repair();
        block_on(lcd.flush_text(&mut screen)).unwrap();
        assert_eq!(lines(&glass), ["ń2Ж", "ab"]);
        (outcome != Some(Ok(())), glass.picture())
    };
    let (_, healthy) = run(&|_| usize::MAX);
    for fault in [Some(Fault::BeforeEffect), Some(Fault::AfterEffect), None] {
        let steps = (0..).take_while(|&step| {
            let (was_cut_short, picture) = run(&|glass| match fault {
                Some(fault) => {
                    glass.fail_after(step, fault);
                    usize::MAX
                }
                None => step as usize,
            });
            assert_eq!(picture, healthy, "{fault:?} at step {step}");
            was_cut_short
        });
        assert!(steps.count() > 0, "{fault:?}");
    }
}

/// A screen, and what it should hold by the test's own account.
struct Modelled<const COLS: usize, const ROWS: usize> {
    screen: Screen<COLS, ROWS>,
    cells: [[(char, Attribute); COLS]; ROWS],
    cursor: Option<(u8, u8)>,
}

impl<const COLS: usize, const ROWS: usize> Modelled<COLS, ROWS> {
    fn new() -> Self {
        Self {
            screen: screen(""),
            cells: [[(' ', Attribute::Normal); COLS]; ROWS],
            cursor: None,
        }
    }

    fn edit(&mut self, rng: &mut Rng, letters: &[char], attributes: bool) {
        let (column, row) = (rng.usize(..COLS), rng.usize(..ROWS));
        let run = &mut self.cells[row][column..rng.usize(column..=COLS)];
        let (column, row) = (column as u8, row as u8);
        if attributes && rng.bool() {
            let attribute =
                [Attribute::Normal, Attribute::Reverse, Attribute::Hidden][rng.usize(..3)];
            self.screen
                .set_attribute(column, row, run.len() as u8, attribute);
            run.iter_mut().for_each(|cell| cell.1 = attribute);
        } else {
            run.iter_mut()
                .for_each(|cell| cell.0 = random_letter(rng, letters));
            let text = String::from_iter(run.iter().map(|cell| cell.0));
            self.screen.print_at(column, row, &text);
        }
        self.cursor = rng.bool().then_some((column, row));
        self.screen.set_cursor(column, row);
        self.screen.set_cursor_style(match self.cursor {
            Some(_) => CursorStyle::Underline,
            None => CursorStyle::Hidden,
        });
    }

    /// Compares the glass with one on which the same is printed directly.
    fn check(&self, glass: &T6963c, direct: &mut (OnPins, T6963c), whole_glass: bool, step: &str) {
        let (lcd, expected) = direct;
        lcd.clear_text().unwrap();
        for (row, cells) in (0..).zip(&self.cells) {
            let text = String::from_iter(cells.iter().map(|cell| cell.0));
            lcd.print_at(0, row, &text).unwrap();
            for (column, &(_, attribute)) in (0..).zip(cells) {
                if attribute != Attribute::Normal {
                    lcd.set_attribute(column, row, 1, attribute).unwrap();
                }
            }
        }
        assert_eq!(glass.cursor(), self.cursor, "{step}");
        let (picture, expected) = (glass.picture(), expected.picture());
        let cell_width = picture.width() / u32::from(lcd.columns());
        let (width, height) = match whole_glass {
            true => (picture.width(), picture.height()),
            false => (COLS as u32 * cell_width, ROWS as u32 * 8),
        };
        for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
            let at_cursor = self.cursor == Some(((x / cell_width) as u8, (y / 8) as u8));
            assert!(
                at_cursor || picture.pixel(x, y) == expected.pixel(x, y),
                "{step}: ({x}, {y})\n{picture:?}\n{expected:?}"
            );
        }
    }
}

fn random_letter(rng: &mut Rng, letters: &[char]) -> char {
    match rng.u8(..3) {
        0 => rng.alphanumeric(),
        _ => letters[rng.usize(..letters.len())],
    }
}

/// Random edits, direct calls and troubles, with two screens that take turns on one display.
fn survives<const COLS: usize, const ROWS: usize>(panel: Panel, wiring: Wiring, mode: Mode) {
    use asynch::Display;
    let (letters, config) = (letters_that_need_a_slot(), panel.config().glyphs(SETS));
    let mut rng = Rng::with_seed((COLS * ROWS) as u64 + mode as u64);
    let mut direct = panel.start_with(config);
    direct.0.set_mode(mode).unwrap();
    let mut models = [(); 2].map(|()| Modelled::<COLS, ROWS>::new());
    let glass = panel.glass();
    wired!(Display, wiring, glass, config, |lcd| {
        block_on(lcd.init()).unwrap();
        block_on(lcd.set_mode(mode)).unwrap();
        // Whether all that lies outside the screens should be blank.
        let mut tidy = true;
        for step in 0..count_from("MODEL_OPERATIONS", 1200) {
            let model = &mut models[usize::from(rng.u8(..6) == 0)];
            let reach = 1 << rng.u8(2..13);
            let after = rng.u64(..reach);
            match rng.u8(..30) {
                0 => {
                    block_on(lcd.clear_text()).unwrap();
                    tidy = true;
                }
                1 | 2 => {
                    let letter = random_letter(&mut rng, &letters);
                    lcd.set_overflow(Overflow::Scroll).unwrap();
                    block_on(lcd.print_at(1, lcd.rows() - 1, &format!("{letter}\n{letter}")))
                        .unwrap();
                    tidy = false;
                }
                3 => block_on(lcd.define_glyph(rng.u8(0xF0..), &HEART)).unwrap(),
                4 => {
                    block_on(lcd.set_mode(Mode::Xor)).unwrap();
                    block_on(lcd.set_mode(mode)).unwrap();
                }
                5 => {
                    glass.power_off_after(after);
                    block_on(lcd.flush_text(&mut model.screen)).ok();
                    glass.repair();
                    glass.power_cycle();
                    block_on(lcd.restore()).unwrap();
                    glass.take_violations();
                }
                6 => {
                    block_on(lcd.clear_text()).unwrap();
                    block_on(lcd.flush_text(&mut model.screen)).unwrap();
                    block_on(lcd.resume()).unwrap();
                    if wiring == Wiring::WriteOnly {
                        // Nothing else tells a small screen that no cell beside it shows a glyph.
                        block_on(lcd.clear_text()).unwrap();
                    }
                    // So that `restore` knows that the pixels should be blank.
                    block_on(lcd.clear_graphics()).unwrap();
                    block_on(lcd.set_mode(mode)).unwrap();
                    tidy = false;
                }
                7 | 8 => {
                    let fault = [Fault::BeforeEffect, Fault::AfterEffect][rng.usize(..2)];
                    glass.fail_after(after, fault);
                    block_on(lcd.flush_text(&mut model.screen)).ok();
                    glass.repair();
                }
                9 | 10 => drop(poll_up_to(
                    after as usize / 8,
                    lcd.flush_text(&mut model.screen),
                )),
                11..22 => model.edit(&mut rng, &letters, mode == Mode::Attributes),
                _ => {
                    block_on(lcd.flush_text(&mut model.screen)).unwrap();
                    let step = format!("{panel:?} {wiring:?} {mode:?} step {step}");
                    model.check(&glass, &mut direct, tidy, &step);
                    let again = || block_on(lcd.flush_text(&mut model.screen)).unwrap();
                    assert_eq!(cycles(&glass, again), 0, "{step}");
                }
            }
        }
    });
}

#[test]
fn after_any_calls_and_faults_a_flush_makes_the_glass_equal_the_screen() {
    for (wiring, mode) in [
        (Wiring::Port, Mode::Or),
        (Wiring::WriteOnly, Mode::Attributes),
    ] {
        survives::<8, 3>(Panel::new(50, 28, Font::W6), wiring, mode);
        survives::<5, 2>(Panel::new(64, 32, Font::W8), wiring, mode);
        survives::<6, 4>(Panel::new(48, 32, Font::W8).dual(), wiring, mode);
    }
}

#[test]
fn the_same_picture_after_resume_does_not_blink() {
    let (mut lcd, glass) = WG240128B.start();
    let page = || {
        let mut screen = Screen::<30, 16>::new().glyphs(&[glyphs::LATIN, glyphs::CYRILLIC]);
        screen.print("Жук 21°");
        screen
    };
    lcd.flush_text(&mut page()).unwrap();
    let film = glass.film(|| {
        lcd.resume()
            .and_then(|()| lcd.flush_text(&mut page()))
            .unwrap()
    });
    assert_eq!(film.len(), 1);
}
