//! A character ROM as a value.

mod codes;

pub(super) use codes::canonical;

use super::spell::{accents, spellings};
use super::tables::{Spellings, spellings, split_char};

/// A character ROM, and the cell that stands for what it lacks.
///
/// Each `Config` starts with its chip's usual ROM. Give it a `Charset` to choose another
/// replacement, or for a module with another ROM.
///
/// ```
/// use dotmatrix_lcd::st703x::{Config, modules};
/// use dotmatrix_lcd::text::Charset;
///
/// const STARS: Charset = Charset::ST703X.replacement('*');
/// const CYRILLIC_ROM: Charset = Charset::new(&[
///     (0x20, " !\"#$%&'()*+,-./0123456789:;<=>?"),
///     (0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭ"),
/// ]);
///
/// const CONFIG: Config = Config::new(modules::WO1602I, 3300).charset(&CYRILLIC_ROM);
/// assert!(CONFIG.shows_exactly("ЁЖ 42"));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Charset {
    // Functions and not a `match` on `kind`, so that firmware links only the ROM that it names.
    pub(crate) find: fn(char, &Self) -> Option<u8>,
    pub(crate) compose: accents::Compose,
    pub(crate) spellings: Spellings,
    table: &'static [(u8, &'static str)],
    kind: Kind,
    pub(crate) replacement: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Kind {
    St703x,
    T6963c,
    Listed,
}

impl Charset {
    /// The English and Japanese ROM of the ST7032-0D and ST7036-0A.
    pub const ST703X: Self = Self {
        find: |c, _| codes::st703x(c),
        compose: accents::compose_latin_1,
        spellings: spellings![],
        table: &[],
        kind: Kind::St703x,
        replacement: 0,
    }
    .replacement('?');

    /// ROM 0101 of the T6963C: ASCII and 32 accented letters and signs.
    pub const T6963C: Self = Self {
        find: |c, _| codes::t6963c(c),
        spellings: spellings::BEYOND_ST703X,
        kind: Kind::T6963c,
        ..Self::ST703X
    }
    .replacement('?');

    /// Has every character, for a target that knows nothing of ROMs. Its codes are never used.
    pub(crate) const ALL: Self = Self {
        find: |_, _| Some(b'?'),
        compose: accents::compose_european,
        ..Self::ST703X
    };

    /// Describes another ROM, as runs of a first code and the characters from that code on.
    ///
    /// Leave out the codes that you do not need. Two characters may share a code.
    ///
    /// # Panics
    /// If a run goes past code 0xFF, or the table has no space or no `?`. In a `const` that stops
    /// the build.
    #[must_use]
    pub const fn new(table: &'static [(u8, &'static str)]) -> Self {
        let mut runs = table;
        while let [(first, text), later @ ..] = runs {
            let (mut next, mut rest) = (*first as u16, text.as_bytes());
            while let Some((_, tail)) = split_char(rest) {
                assert!(next <= 0xFF, "a run of this ROM table goes past code 0xFF");
                (next, rest) = (next + 1, tail);
            }
            runs = later;
        }
        assert!(
            codes::listed(table, ' ').is_some() && codes::listed(table, '?').is_some(),
            "a ROM table needs a space and a question mark"
        );
        Self {
            find: |c, charset| codes::listed(charset.table, c),
            compose: accents::compose_european,
            spellings: spellings::BEYOND_ST703X,
            table,
            kind: Kind::Listed,
            replacement: 0,
        }
        .replacement('?')
    }

    /// Shows `character` in place of `?` for what has neither a code nor a plain spelling.
    ///
    /// # Panics
    /// If the ROM lacks it, or has it at a code that some modules give to custom glyphs. In a
    /// `const` that stops the build.
    #[must_use]
    pub const fn replacement(mut self, character: char) -> Self {
        let c = canonical(character);
        let code = match self.kind {
            Kind::St703x => codes::on_every_st703x(c),
            Kind::T6963c => codes::on_every_t6963c(c),
            Kind::Listed => codes::listed(self.table, c),
        };
        self.replacement =
            code.expect("the replacement character is not in this ROM on every module");
        self
    }

    /// The code that shows exactly `character`, for `write_raw`.
    ///
    /// On an ST703x, a code below 0x10 is ROM on some modules only.
    #[must_use]
    pub fn code(&self, character: char) -> Option<u8> {
        (self.find)(canonical(character), self)
    }
}

impl PartialEq for Charset {
    fn eq(&self, other: &Self) -> bool {
        (self.kind, self.table, self.replacement) == (other.kind, other.table, other.replacement)
    }
}

impl Eq for Charset {}

#[cfg(feature = "defmt")]
impl defmt::Format for Charset {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "Charset {{ kind: {}, replacement: {=u8:#x} }}",
            self.kind,
            self.replacement
        );
    }
}
