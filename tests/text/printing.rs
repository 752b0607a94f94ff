//! Text as people type it.

use std::fmt;
use std::time::Instant;

use crate::common::character::{self, AQM0802A, AQM1602, WO1602I, start_i2c, wo1602i};
use crate::common::graphic;
use dotmatrix_lcd::sim::{CharacterGlass, Event, St703x};
use dotmatrix_lcd::st703x::{Config, GlyphCodes, Screen, asynch, modules};
use dotmatrix_lcd::text::{Bar, Charset, Overflow, Sparkline, glyphs};
use embassy_futures::block_on;
use ufmt::{uWrite, uwrite};
use unicode_normalization::UnicodeNormalization;

/// One line of `text` as a WO1602I shows it. A `Screen` must show the same.
fn shown(text: &str) -> String {
    let (mut lcd, glass) = wo1602i();
    lcd.print(text).unwrap();
    let direct = character::lines(&glass).join("\n").trim_end().to_owned();
    let mut screen = Screen::<16, 2>::new();
    screen.print(text);
    lcd.flush(&mut screen).unwrap();
    assert_eq!(
        character::lines(&glass).join("\n").trim_end(),
        direct,
        "{text:?} on a Screen"
    );
    direct
}

fn codes(text: &str) -> Vec<u8> {
    let (mut lcd, glass) = wo1602i();
    let data = |event| {
        if let Event::Data(code) = event {
            Some(code)
        } else {
            None
        }
    };
    glass
        .log(|| lcd.print(text).unwrap())
        .into_iter()
        .filter_map(data)
        .collect()
}

/// The entries of a ROM table, which is model-labelled from the maker's chart.
fn table(tsv: &str) -> Vec<(u8, char)> {
    let entry = |line: &str| {
        let (code, point) = line.split_once("\tU+")?;
        Some((
            u8::from_str_radix(&code[2..], 16).ok()?,
            char::from_u32(u32::from_str_radix(point, 16).ok()?)?,
        ))
    };
    tsv.lines().filter_map(entry).collect()
}

#[test]
fn non_ascii_text_gets_the_roms_codes() {
    assert_eq!(codes("21°C"), [0x32, 0x31, 0xDF, 0x43]);
    assert_eq!(codes("ｶﾀｶﾅ"), [0xB6, 0xC0, 0xB6, 0xC5]);
    assert_eq!(codes("äöü"), [0x84, 0x94, 0x81]);
    assert_eq!(codes("😀"), b"?");
}

#[test]
fn every_st703x_rom_entry_round_trips() {
    let table = table(include_str!("data/st703x.tsv"));
    assert_eq!(table.len(), 256);
    let glass = St703x::new(CharacterGlass::WO1602I.glyph_codes(0), 3300);
    let mut lcd = start_i2c(
        &glass,
        Config::new(modules::WO1602I.glyph_codes(GlyphCodes::None), 3300),
    );
    for &(code, character) in &table {
        // After ﾊ the simulator reads 0xDF as a kana mark. A no-break space is a space, and the
        // degree sign is 0xDF although the chart gives that name to the diamond at 0xF2.
        lcd.print_at(0, 0, &format!("ﾊ{character}")).unwrap();
        let sent = glass.ddram()[1];
        let (named, read_as) = match character {
            '\u{A0}' => (' ', ' '),
            '°' => ('ﾟ', 'ﾟ'),
            other => (other, other),
        };
        assert_eq!(
            (table[usize::from(sent)].1, glass.row(0).chars().nth(1)),
            (named, Some(read_as)),
            "{code:02X}"
        );
        lcd.set_cursor(1, 0).unwrap();
        lcd.write_raw(&[code]).unwrap();
        assert_eq!(
            glass.row(0).chars().nth(1),
            Some(if code == 0xF2 { '⋄' } else { read_as })
        );
        assert_eq!(
            (0..40).any(|dot| glass.picture().pixel(6 + dot % 5, dot / 5)),
            read_as != ' ',
            "{character}"
        );
    }
}

#[test]
fn every_t6963c_rom_entry_round_trips() {
    let table = table(include_str!("data/t6963c.tsv"));
    assert_eq!(table.len(), 127);
    let (mut lcd, glass) = graphic::WG240128B.start();
    for (code, character) in table {
        lcd.print_at(0, 0, &character.to_string()).unwrap();
        assert_eq!(
            (glass.ram(0), glass.row(0).chars().next()),
            (code, Some(character))
        );
        assert_eq!(glass.picture().is_blank(), character == ' ');
    }
}

#[test]
fn low_codes_are_used_only_where_the_module_has_them_as_rom() {
    for (preset, expected) in [(WO1602I, "v+(c)"), (AQM1602, "v┌©"), (AQM0802A, "↓┌©")] {
        let (mut lcd, glass) = preset.on_i2c();
        lcd.print("↓┌©").unwrap();
        assert_eq!(character::lines(&glass)[0], expected);
        let mut screen = Screen::<8, 2>::new();
        screen.print("↓┌©");
        lcd.flush(&mut screen).unwrap();
        assert_eq!(character::lines(&glass)[0], expected);
    }
}

#[test]
fn text_that_means_the_same_looks_the_same() {
    for (text, expected) in [
        ("Ku\u{308}che", "Küche"),
        ("\u{2126} \u{212A} \u{212B} ℃ ℉", "Ω K Å °C °F"),
        ("ＡＢＣ１２３！", "ABC123!"),
        ("a\u{A0}b\u{2009}c\u{202F}d\u{3000}e", "a b c d e"),
        ("“a” ‘b’ „c“", "\"a\" 'b' \"c\""),
        ("a–b—c‑d −5…", "a-b-c-d -5..."),
        ("a\r\nb", "a\nb"),
        ("a\u{2028}b", "a\nb"),
        ("abc\rX", "Xbc"),
        ("a\tbcde\tf", "a   bcde    f"),
        ("カタカナ、ひらがな。", "ｶﾀｶﾅ､ﾋﾗｶﾞﾅ｡"),
        ("パン か\u{3099}", "ﾊﾟﾝ ｶﾞ"),
        ("\u{FEFF}a\u{200B}b\u{FE0F}c\u{AD}d\u{200E}", "abcd"),
        ("a\0b\x01c\x07d\x1Be\x7Ff\u{9B}", "abcdef"),
    ] {
        assert_eq!(shown(text), expected, "{text:?}");
    }
}

#[test]
fn what_the_rom_lacks_gets_its_plain_spelling_or_one_cell() {
    for (text, expected) in [
        ("Straße", "Strasse"),
        ("Łódź", "Lódz"),
        ("5 µs 5 μs", "5 us 5 us"),
        ("3 € ±2 m²", "3 EUR +/-2 m2"),
        ("Việt", "Viet"),
        ("a\\b~c", "a?b?c"),
        ("＼～", "??"),
        ("中文", "??"),
        ("👍🏽👨‍👩‍👧🇩🇪❤️", "????"),
    ] {
        assert_eq!(shown(text), expected, "{text:?}");
    }
}

#[test]
fn the_t6963c_spells_what_only_the_other_rom_has() {
    let (mut lcd, glass) = graphic::WG240128B.start();
    lcd.print("21 °C \\~ 5 kΩ ñ が ½").unwrap();
    assert_eq!(graphic::lines(&glass)[0], "21 degC \\~ 5 kOhm n ? 1/2");
}

#[test]
fn composed_and_decomposed_forms_of_every_character_look_the_same() {
    let (mut lcd, glass) = wo1602i();
    let mut screen = Screen::<16, 2>::new().glyphs(&[
        glyphs::LATIN,
        glyphs::CYRILLIC,
        glyphs::GREEK,
        glyphs::SYMBOLS,
    ]);
    let mut looks = |text: &str| {
        lcd.print_at(0, 0, &format!("{text}|   ")).unwrap();
        let direct = glass.row(0)[..].split('|').next().unwrap().to_owned();
        screen.clear();
        screen.print(text);
        lcd.flush(&mut screen).unwrap();
        (direct, glass.row(0))
    };
    // The scripts that the ROMs and the glyph sets serve, with their signs.
    let served = ('\u{A0}'..='\u{4FF}')
        .chain('\u{1E00}'..='\u{1EFF}')
        .chain('\u{2000}'..='\u{22FF}')
        .chain('ぁ'..='ゖ')
        .chain('ァ'..='ヺ');
    let mut compared = 0;
    let mut differing = String::new();
    for character in served.filter(|&c| c.to_string().nfd().ne([c])) {
        let text = character.to_string();
        let (whole, nfc, nfd) = (
            looks(&text),
            looks(&text.nfc().collect::<String>()),
            looks(&text.nfd().collect::<String>()),
        );
        if whole != nfd || nfc != nfd {
            differing.push(character);
        }
        compared += 1;
    }
    assert!(compared > 600);
    assert_eq!(differing, "");
}

#[test]
fn full_width_and_half_width_forms_agree_with_nfkc() {
    for character in ('\u{FF01}'..='\u{FF9D}').filter(|c| !"｟｠".contains(*c)) {
        let text = character.to_string();
        assert_eq!(
            codes(&text),
            codes(&text.nfkc().collect::<String>()),
            "{character}"
        );
    }
}

#[test]
fn every_scalar_value_prints_only_rom_codes_and_addresses() {
    let (mut lcd, glass) = wo1602i();
    let (mut graphic, panel) = graphic::WG240128B.start();
    let mut screen = Screen::<16, 2>::new();
    let all: Vec<char> = ('\0'..=char::MAX).collect();
    // The longest spelling has four cells, so each three characters fit in a row.
    for characters in all.chunks(3) {
        let text: String = characters.iter().collect();
        for event in glass.log(|| lcd.print_at(0, 0, &text).unwrap()) {
            assert!(
                matches!(event, Event::Data(0x10..) | Event::Command(0x80..=0x8F | 0xC0..=0xCF)),
                "{text:?}: {event:?}"
            );
        }
        graphic.print_at(0, 0, &text).unwrap();
        assert!((0..12).all(|address| panel.ram(address) < 0x80), "{text:?}");
        screen.print_at(0, 0, &text);
    }
    assert_eq!((glass.violations(), panel.violations()), (vec![], vec![]));
}

#[test]
fn a_megabyte_takes_time_in_proportion() {
    let (mut lcd, _) = wo1602i();
    let mut screen = Screen::<16, 2>::new();
    screen.set_overflow(Overflow::Scroll);
    for unit in ["Grüße\n", "\u{301}", "\u{200D}👩", "が"] {
        let mut best_of_three = |bytes: usize| {
            let text = unit.repeat(bytes / unit.len());
            let once = |_| {
                let start = Instant::now();
                lcd.print_at(0, 0, &text).unwrap();
                write!(screen, "{text}").unwrap();
                start.elapsed()
            };
            (0..3).map(once).min().unwrap()
        };
        // Twenty times the text would take 400 times as long if the cost were quadratic.
        let (small, large) = (best_of_three(50_000), best_of_three(1_000_000));
        assert!(large < small * 100, "{unit:?}: {small:?}, then {large:?}");
    }
}

#[test]
fn write_keeps_an_accent_with_its_letter_across_arguments_and_chunks() {
    let (mut lcd, glass) = wo1602i();
    for padding in 110..135 {
        let (filler, letter, accent) = ("\r".repeat(padding), 'u', '\u{308}');
        lcd.clear().unwrap();
        write!(lcd, "{filler}K{letter}{accent}che").unwrap();
        assert_eq!(character::lines(&glass)[0], "Küche");
    }
}

#[test]
fn users_can_ask_how_text_will_show() {
    let config = Config::new(modules::WO1602I, 3300);
    assert_eq!(
        [
            config.cells("Größe"),
            config.cells("が\u{FEFF}"),
            config.cells("ab\nabc\tx"),
            config.cells("")
        ],
        [6, 2, 5, 0]
    );
    assert!(config.shows_exactly("21.5 °C “Küche” ガ"));
    assert!(
        ["ß", "😀", "\\", "z\u{307}"]
            .iter()
            .all(|text| !config.shows_exactly(text))
    );
    let screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
    assert!(screen.shows_exactly("Größe z\u{307}") && screen.cells("Größe") == 5);
}

#[test]
fn users_can_choose_the_replacement_and_the_rom() {
    const STARS: Charset = Charset::ST703X.replacement('*');
    const OTHER: Charset = Charset::new(&[(0x20, " !"), (0x3F, "?"), (0xA0, "БЁ")]);
    for (charset, expected) in [(&STARS, *b"**!*"), (&OTHER, *b"\xA0\xA1!?")] {
        let (glass, config) = WO1602I.at(3300);
        start_i2c(&glass, config.charset(charset))
            .print("БЕ\u{308}！😀")
            .unwrap();
        assert_eq!(glass.ddram()[..4], expected);
    }
}

#[test]
fn the_glyph_sets_cover_their_languages() {
    let screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN, glyphs::CYRILLIC]);
    let graphic = graphic::WG240128B
        .config()
        .glyphs(&[glyphs::LATIN, glyphs::CYRILLIC]);
    let lower = "àèìòù áéíóú êôû ä ñ ąćęłńóśźż áčďéěíňřšťúůýž őű ăâîșț çğıöşü œëïÿ ãõ åæø đ āēģīķļņū ėįų ĺľŕô ðþ абвгдеёжзийклмнопрстуфхцчшщъыьэюя ґєії";
    for character in lower
        .chars()
        .chain(lower.to_uppercase().chars())
        .chain("ßµ€±²³\\~İ".chars())
    {
        assert!(
            screen.shows_exactly(&character.to_string())
                && graphic.shows_exactly(&character.to_string()),
            "{character}"
        );
    }
}

#[test]
fn a_bar_grows_one_pixel_at_a_time() {
    let (mut lcd, glass) = wo1602i();
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::BLOCKS]);
    for value in 0..=85 {
        screen.clear();
        write!(screen, "{}", Bar::new(value, 80, 16)).unwrap();
        lcd.flush(&mut screen).unwrap();
        let picture = glass.picture();
        assert_eq!(
            (0..96).filter(|&x| picture.pixel(x, 3)).count(),
            value.min(80) as usize
        );
    }
}

#[test]
fn a_sparkline_has_eight_heights() {
    let (mut lcd, glass) = wo1602i();
    let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::BLOCKS]);
    write!(
        screen,
        "{}",
        Sparkline::new(&[i32::MIN, 0, 1, 2, 3, 4, 5, 6, 7, i32::MAX], 0, 7)
    )
    .unwrap();
    lcd.flush(&mut screen).unwrap();
    let height = |cell: u32| {
        (0..8)
            .filter(|&y| glass.picture().pixel(cell * 6, y))
            .count()
    };
    assert_eq!(
        (0..10).map(height).collect::<Vec<_>>(),
        [1, 1, 2, 3, 4, 5, 6, 7, 8, 8]
    );
}

#[test]
fn a_control_that_is_dropped_is_not_shown_exactly() {
    let config = Config::new(modules::WO1602I, 3300);
    for text in ["I\x01Rust", "\0", "a\x7F", "\u{85}", "\x1b[1mbold"] {
        assert!(!config.shows_exactly(text), "{text:?}");
    }
    assert!(config.shows_exactly("\u{FEFF}a\tb\r\n"));
}

/// Text with escape sequences, and what is left of it.
const ESCAPES: &[(&str, &str)] = &[
    ("\x1b[32mINFO\x1b[0m up", "INFO up"),
    ("\x1b[1;38;2;255;128;0mhot\x1b[m", "hot"),
    ("\x1b[?25l\x1b[2J\x1b[Ha\x1b[2 qb", "ab"),
    ("\x1b]0;Küche\x07a", "a"),
    ("\x1b]8;;file:///log\x1b\\link\x1b]8;;\x1b\\", "link"),
    ("\x1bP1$r\u{9C}a", "a"),
    ("a\x1b(B\x1b7b\x1b8\x1bM\x1bcd", "abd"),
    // With no end
    ("a\x1b[3\x1b[0mb\x1b", "ab"),
    ("\x1b[3ü", "ü"),
    ("\x1b]0;title\nnext", "\nnext"),
];

#[test]
fn escape_sequences_take_no_cell() {
    for (text, expected) in ESCAPES {
        assert_eq!(&shown(text), expected, "{text:?}");
        let (mut lcd, glass) = graphic::WG240128B.start();
        lcd.print(text).unwrap();
        assert_eq!(&graphic::lines(&glass).join("\n").trim_end(), expected);
    }
}

#[test]
fn an_escape_sequence_with_no_end_takes_128_characters_at_most() {
    for start in ["\x1b[", "\x1b]", "\x1b("] {
        let filler = if start == "\x1b(" { "(" } else { "1" }.repeat(127);
        assert_eq!(shown(&format!("{start}{filler}42 up")), "42 up");
    }
    let (mut lcd, glass) = wo1602i();
    lcd.print("\x1b]0;").unwrap();
    lcd.print("up").unwrap();
    assert_eq!(character::lines(&glass)[0], "up");
}

#[test]
fn write_may_split_an_escape_sequence_anywhere() {
    let (mut lcd, glass) = wo1602i();
    let (other, config) = WO1602I.at(3300);
    let mut asynch = asynch::Display::new_i2c(other.i2c(100_000), other.delay(), config);
    block_on(asynch.init()).unwrap();
    for (text, expected) in ESCAPES {
        // `write!` prints 128 bytes at a time.
        for padding in 90..130 {
            let filler = "\r".repeat(padding);
            lcd.clear().unwrap();
            write!(lcd, "{filler}{text}").unwrap();
            block_on(asynch.clear()).unwrap();
            block_on(write!(asynch, "{filler}{text}")).unwrap();
            assert_eq!(&character::lines(&glass).join("\n").trim_end(), expected);
            assert_eq!(other.rows(), glass.rows());
        }
    }
}

#[test]
fn uwrite_and_write_str_may_split_an_escape_sequence_anywhere() {
    fn in_pieces(ui: &mut (impl fmt::Write + uWrite), text: &str, with_ufmt: bool) {
        for c in text.chars() {
            let is_ok = match with_ufmt {
                true => uwrite!(ui, "{}", c).is_ok(),
                false => fmt::Write::write_char(ui, c).is_ok(),
            };
            assert!(is_ok);
        }
    }
    let (mut lcd, glass) = wo1602i();
    let (mut graphic, panel) = graphic::WG240128B.start();
    let mut screen = Screen::<16, 2>::new();
    for with_ufmt in [true, false] {
        // Each starts by clearing, which ends the sequence that the one before left open.
        for (text, expected) in [("up\x1b]0;", "up")].iter().chain(ESCAPES) {
            lcd.clear().unwrap();
            in_pieces(&mut lcd, text, with_ufmt);
            assert_eq!(&character::lines(&glass).join("\n").trim_end(), expected);

            screen.clear();
            in_pieces(&mut screen, text, with_ufmt);
            lcd.flush(&mut screen).unwrap();
            assert_eq!(&character::lines(&glass).join("\n").trim_end(), expected);

            graphic.clear_text().unwrap();
            in_pieces(&mut graphic, text, with_ufmt);
            assert_eq!(&graphic::lines(&panel).join("\n").trim_end(), expected);
        }
    }
}
