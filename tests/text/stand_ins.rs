//! When a picture wants more glyphs than there are slots, the slots go by need.

use crate::common::character::wo1602i;
use crate::common::graphic::{self, WG240128B};
use dotmatrix_lcd::sim::{CharacterGlass, Picture, St703x};
use dotmatrix_lcd::st703x::{Config, Screen, modules};
use dotmatrix_lcd::t6963c;
use dotmatrix_lcd::text::{Align, Glyph, GlyphSet, TextTarget, glyphs};
use fastrand::Rng;

const LETTERS: &[GlyphSet] = &[glyphs::LATIN, glyphs::CYRILLIC, glyphs::GREEK];
const DRAWING: &[GlyphSet] = &[glyphs::SYMBOLS, glyphs::BLOCKS, glyphs::BRAILLE];

/// Menus of two rows in Russian, Ukrainian, Bulgarian, Serbian and Greek.
const PAGES: &[&str] = &[
    "Двигатель выключен\nНажмите любую кнопку",
    "Защита от перегрева\nЖдите охлаждения",
    "Яркость подсветки\nЗвуковой сигнал: да",
    "Налаштування мережі\nЗ'єднання відсутнє",
    "Швидкість обертів\nЩоденний звіт: її",
    "Въведете паролата\nГрешка при зареждане",
    "Изчакайте загряване\nСъстояние: включено",
    "Подешавање грејања\nЉуљање је искључено",
    "Уређај ће се угасити\nЏепни мерач: 12 мА",
    "Ρυθμίσεις οθόνης\nΦωτεινότητα: υψηλή",
    "Θερμοκρασία νερού\nΠαρακαλώ περιμένετε",
    "Έλεγχος μπαταρίας\nΈξοδος: 5 μA, ζέστη",
];

/// What a 20x2 shows of the last of `pages`, and how many substitutions that has.
fn after(pages: &[&str]) -> (Vec<String>, Picture, usize) {
    let glass = St703x::new(CharacterGlass::NHD_C0220BIZ, 3300);
    let config = Config::new(modules::NHD_C0220BIZ, 3300);
    let mut lcd = crate::common::character::start_i2c(&glass, config);
    let mut screen = Screen::<20, 2>::new().glyphs(LETTERS);
    for page in pages {
        screen.clear();
        screen.print(page);
        lcd.flush(&mut screen).unwrap();
    }
    let lines = crate::common::character::lines(&glass);
    (lines, glass.picture(), screen.substitutions())
}

#[test]
fn letters_that_look_like_their_capitals_give_way_first() {
    let (lines, _, substitutions) = after(&["Двигатель выключен"]);
    assert_eq!(
        (lines[0].as_str(), substitutions),
        ("ДвиΓaTeль выKлючeH", 4)
    );
    assert_eq!(after(&["ключ не"]).2, 0);
}

#[test]
fn what_has_a_good_stand_in_gives_up_its_slot_first() {
    assert_eq!(after(&["Ρυθμίσεις οθόνης"]).0[0], "Pυθµίσειs oθóvηs");
    assert_eq!(after(&["€ ± ß łódź: Ждите"]).0[0], "€ ± ß łódź: ЖдиTe");
    assert_eq!(after(&["€ßłź бжзйцчшэ"]).0[0], "EURsslz бжзйцчшэ");
}

#[test]
fn a_glyph_with_no_stand_in_keeps_its_slot_wherever_it_is() {
    let (mut lcd, glass) = wo1602i();
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::CYRILLIC, glyphs::SYMBOLS]);
    screen.print("бжзйцчшэ 🔔");
    lcd.flush(&mut screen).unwrap();
    assert_eq!(glass.row(0).trim_end(), "бжзйцчшe 🔔");
}

#[test]
fn a_capital_never_turns_milli_or_micro_into_mega() {
    let full = "бжзйцчшэ\n";
    for (text, expected) in [
        ("5 мВ 2 мА дом", "5 mB 2 mA ΔoM"),
        ("5 μs 3 µΩ άμα", "5 us 3 uΩ áMα"),
    ] {
        assert_eq!(after(&[&format!("{full}{text}")]).0[1], expected);
    }
}

#[test]
fn the_same_picture_gives_the_same_dots_whatever_came_before() {
    assert_eq!(
        after(&["ключ не", "Двигатель выключен"]),
        after(&["Двигатель выключен"])
    );
    let mut rng = Rng::with_seed(8);
    for page in PAGES {
        let alone = after(&[page]);
        assert!(!alone.0.concat().contains('?'), "{:?}", alone.0);
        for _ in 0..6 {
            let mut other = || PAGES[rng.usize(..PAGES.len())];
            assert_eq!(after(&[other(), other(), page, page]), alone);
            assert_eq!(after(&[other(), page]), alone);
        }
    }
}

#[test]
fn between_pages_no_cell_shows_a_wrong_glyph_and_a_glyph_in_use_keeps_its_slot() {
    let (mut lcd, glass) = wo1602i();
    let mut screen = Screen::<16, 2>::new().glyphs(LETTERS);
    let cells = || glass.rows().concat().chars().collect::<Vec<_>>();
    let slots = || {
        let codes = [&glass.ddram()[..16], &glass.ddram()[0x40..0x50]].concat();
        let cells = cells().into_iter().zip(codes);
        cells.filter(|&(_, code)| code < 8).collect::<Vec<_>>()
    };
    let mut rng = Rng::with_seed(3);
    for _ in 0..100 {
        let (old, old_slots, mut steps) = (cells(), slots(), Vec::new());
        screen.clear();
        screen.print(PAGES[rng.usize(..PAGES.len())]);
        while lcd.flush_nb(&mut screen).is_err() {
            steps.push(cells());
        }
        for step in steps {
            for (index, (shown, new)) in step.into_iter().zip(cells()).enumerate() {
                assert!(
                    [old[index], ' ', new].contains(&shown),
                    "{shown} at {index}"
                );
            }
        }
        for (c, slot) in slots() {
            assert!(old_slots.iter().all(|old| old.0 != c || old.1 == slot));
        }
    }
}

#[test]
fn substitutions_stay_right_through_flushes_and_polls_that_have_nothing_to_do() {
    macro_rules! check {
        ($lcd:ident, $glass:ident, $screen:ident, $flush:ident, $poll:ident) => {
            for (text, count) in [("ąćęłńśźżčřč", 3), ("ąć", 0), ("ąćęłńśźżč", 1)] {
                // The second time, the picture is drawn again as it was.
                for _ in 0..2 {
                    $screen.clear();
                    $screen.print(text);
                    for _ in 0..3 {
                        let mut poll = |_| {
                            $glass.advance_ns(100_000_000);
                            let now_ms = ($glass.now_ns() / 1_000_000) as u32;
                            $lcd.$poll(&mut $screen, now_ms).is_ok()
                        };
                        assert!((0..100).any(&mut poll));
                        assert_eq!($screen.substitutions(), count);
                    }
                    $lcd.$flush(&mut $screen).unwrap();
                    assert_eq!($screen.substitutions(), count);
                }
            }
        };
    }
    let ((mut lcd, glass), mut screen) = (wo1602i(), Screen::<16, 2>::new().glyphs(LETTERS));
    check!(lcd, glass, screen, flush, poll);
    let (mut lcd, glass) = WG240128B.start();
    lcd.define_glyphs(0x80, &[[0; 8]; 120]).unwrap();
    let mut screen = t6963c::Screen::<16, 2>::new().glyphs(LETTERS);
    check!(lcd, glass, screen, flush_text, poll_text);
}

fn characters(sets: &[GlyphSet]) -> impl Iterator<Item = char> {
    sets.iter().flat_map(GlyphSet::glyphs).map(Glyph::character)
}

/// What both families show of `c` with no slot: as text, and in a field of one cell.
fn with_no_slot(
    sets: &'static [GlyphSet],
    characters: impl Iterator<Item = char>,
) -> Vec<(char, String)> {
    let (mut lcd, glass) = wo1602i();
    let mut screen = (0..8).fold(Screen::<16, 2>::new().glyphs(sets), Screen::reserve_slot);
    let (mut graphic, panel) = WG240128B.start_with(WG240128B.config().glyphs(sets));
    graphic.define_glyphs(0x80, &[[0; 8]; 128]).unwrap();
    let mut large = t6963c::Screen::<16, 2>::new().glyphs(sets);
    fn draw(ui: &mut impl TextTarget<Error: std::fmt::Debug>, c: char) {
        ui.print_at(0, 0, &format!("{c}    ")).unwrap();
        ui.print_cells(0, 1, &[c]).unwrap();
    }
    let shown = |c| {
        draw(&mut screen, c);
        lcd.flush(&mut screen).unwrap();
        draw(&mut graphic, c);
        let direct = graphic::lines(&panel);
        draw(&mut large, c);
        graphic.flush_text(&mut large).unwrap();
        assert_eq!(graphic::lines(&panel), direct, "{c}");
        (c, glass.rows().concat() + &direct.concat())
    };
    characters.map(shown).collect()
}

#[test]
fn no_cyrillic_or_greek_letter_ever_becomes_a_question_mark() {
    let letters = ('Ά'..='ώ').chain('Ё'..='џ').chain(['Ґ', 'ґ']);
    let letters = letters.filter(|c| c.is_alphabetic() && !"Ѝѐѝ".contains(*c));
    for (c, shown) in with_no_slot(LETTERS, letters) {
        assert!(
            !shown.contains('?') && !shown.trim().is_empty(),
            "{c}: {shown}"
        );
    }
}

#[test]
fn nothing_that_ratatui_draws_becomes_a_question_mark_even_with_no_slot() {
    let drawn = ('─'..='▟')
        .chain('\u{2800}'..='⣿')
        .chain("▲▼◄►↑↓←→▶»•…".chars());
    for (c, shown) in with_no_slot(DRAWING, drawn.clone()) {
        assert!(!shown.contains('?'), "{c}: {shown}");
    }
    let screen = t6963c::Screen::<16, 2>::new().glyphs(DRAWING);
    let inexact = drawn.filter(|c| !screen.shows_exactly(&c.to_string()));
    assert_eq!(String::from_iter(inexact), "»");
}

#[test]
fn each_braille_pattern_has_the_dots_of_its_number() {
    // Unicode's bits, as a column and a row.
    const DOTS: [(u32, u32); 8] = [
        (0, 0),
        (0, 1),
        (0, 2),
        (1, 0),
        (1, 1),
        (1, 2),
        (0, 3),
        (1, 3),
    ];
    let (mut lcd, glass) = WG240128B.start_with(WG240128B.config().glyphs(DRAWING));
    for c in characters(&[glyphs::BRAILLE]) {
        lcd.print_at(0, 0, &c.to_string()).unwrap();
        let picture = glass.picture();
        for (bit, (x, y)) in DOTS.into_iter().enumerate() {
            assert_eq!(
                picture.pixel(4 * x + 1, 2 * y),
                u32::from(c) >> bit & 1 == 1
            );
        }
    }
}

#[test]
fn the_nearest_braille_pattern_with_a_slot_stands_in() {
    fn check(wanted: &[char], shown: &[char], slots: usize, substitutions: usize) {
        let distance = |a: char, b: char| (u32::from(a) ^ u32::from(b)).count_ones();
        let mut loaded = shown.to_vec();
        loaded.sort_unstable();
        loaded.dedup();
        assert_eq!(loaded.len(), slots);
        for (&wanted, &shown) in wanted.iter().zip(shown) {
            let nearest = loaded.iter().map(|&other| distance(wanted, other)).min();
            assert_eq!(Some(distance(wanted, shown)), nearest);
        }
        let differing = wanted.iter().zip(shown).filter(|(a, b)| a != b);
        assert_eq!(differing.count(), substitutions);
    }
    let mut rng = Rng::with_seed(21);
    // A whole column of dots is left out, since it reads back as a block.
    let patterns: Vec<char> = characters(&[glyphs::BRAILLE])
        .filter(|c| !"⡇⢸⣿".contains(*c))
        .collect();
    let wanted: Vec<char> = (0..480)
        .map(|_| patterns[rng.usize(..patterns.len())])
        .collect();

    let (mut lcd, glass) = wo1602i();
    glass.name_glyphs(glyphs::BRAILLE);
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::BRAILLE]);
    for (row, cells) in (0..2).zip(wanted.chunks(16)) {
        let Ok(()) = screen.print_label(0, row, 16, Align::Left, &String::from_iter(cells));
    }
    lcd.flush(&mut screen).unwrap();
    let shown: Vec<char> = glass.rows().concat().chars().collect();
    check(&wanted, &shown, 8, screen.substitutions());

    let (mut lcd, glass) = WG240128B.start();
    glass.name_glyphs(glyphs::BRAILLE);
    let mut screen = t6963c::Screen::<30, 16>::new().glyphs(&[glyphs::BRAILLE]);
    for (row, cells) in (0..).zip(wanted.chunks(30)) {
        screen.print_at(0, row, &String::from_iter(cells));
    }
    for _ in 0..2 {
        lcd.flush_text(&mut screen).unwrap();
        let shown: Vec<char> = glass.rows().concat().chars().collect();
        check(&wanted, &shown, 128, screen.substitutions());
    }
}
