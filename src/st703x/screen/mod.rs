//! The ST703x's side of a [`Screen`]: its glyph slots, and the cheapest way onto the glass.

mod record;
mod runs;
mod turns;

pub(super) use record::Record;
pub(super) use runs::choose_cells;
pub(super) use turns::{Portion, Turns};

use super::chip::BLANK;
use super::state::{Disturbed, Size, State};
use super::{CursorStyle, GlyphCodes};
use crate::fingerprint::Fingerprint;
use crate::screen::{self, Chip, Family, SlotCodes, St703x, Use};
use crate::text::{Charset, Glyph};

/// The chip has RAM for eight glyphs.
pub(super) const SLOTS: usize = 8;

/// A picture of `COLS` by `ROWS` characters in RAM. Redraw all of it whenever you like:
/// [`poll`](super::Display::poll) and [`flush`](super::Display::flush) send only what differs from the glass.
///
/// It does no I/O and has no errors. What falls outside it is cut off. It has 1 to 40 columns and 1
/// to 3 rows, and the drawing calls of [`screen::Screen`].
///
/// ```
/// use dotmatrix_lcd::st703x::{Config, Display, Screen, modules};
/// use dotmatrix_lcd::text::glyphs;
/// # use dotmatrix_lcd::sim;
/// # let glass = sim::St703x::new(sim::CharacterGlass::WO1602I, 3300);
/// # let mut lcd = Display::new_i2c(glass.i2c(100_000), glass.delay(), Config::new(modules::WO1602I, 3300));
/// # lcd.init()?;
///
/// // The ROM has no ß, µ or €, so `flush` loads them as custom glyphs.
/// let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
/// for price in [3, 4] {
///     screen.clear();
///     write!(screen, "Grüße 5 µs {price} €")?;
///     lcd.flush(&mut screen)?;
/// }
/// # assert_eq!(glass.row(0), "Grüße 5 µs 4 €  ");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type Screen<const COLS: usize, const ROWS: usize> = screen::Screen<St703x, COLS, ROWS>;

impl<const COLS: usize, const ROWS: usize> Screen<COLS, ROWS> {
    /// Keeps automatic glyphs out of `slot`. `Display::define_glyph` does so by itself, and so does
    /// a raw code in the picture. A slot above 7 does not exist, and needs no keeping.
    #[must_use]
    pub const fn reserve_slot(mut self, slot: u8) -> Self {
        if (slot as usize) < SLOTS {
            self.memory.reserved_slots |= 1 << slot;
        }
        self
    }
}

impl Family for St703x {
    type CursorStyle = CursorStyle;
}

impl Chip<CursorStyle> for St703x {
    const MAX_COLUMNS: usize = 40;
    const MAX_ROWS: usize = 3;
    const SIZE_RULE: &'static str =
        "a Screen<COLS, ROWS> has 1 to 40 columns and 1 to 3 rows, in that order";
    const CHARSET: &'static Charset = &Charset::ST703X;
    const FIRST_ROM_CODE: u8 = 0x10;
    const NO_CURSOR: CursorStyle = CursorStyle::Hidden;

    type SlotCodes = GlyphCodes;
    type Attribute = ();
    const PLAIN: () = ();

    type Memory<const COLS: usize, const ROWS: usize> = Memory<COLS, ROWS>;
}

/// A slot remembers its dots, so characters that look the same share one.
impl SlotCodes for GlyphCodes {
    type Key = [u8; 8];
    const BLANK: u8 = BLANK;
    const IS_LARGE: bool = false;

    fn key(glyph: &Glyph) -> [u8; 8] {
        *glyph.dots()
    }

    fn code_of(slot: u8) -> u8 {
        slot
    }

    fn slot_of(self, code: u8) -> Option<u8> {
        // Where a module has sixteen glyph codes, the upper eight repeat the lower.
        (code < self.first_rom_code()).then_some(code % 8)
    }
}

pub(super) type Plan<const COLS: usize, const ROWS: usize> = screen::Plan<SLOTS, COLS, ROWS>;

#[derive(Clone)]
pub(crate) struct Memory<const COLS: usize, const ROWS: usize> {
    /// A bit for each slot.
    reserved_slots: u8,
    pub(super) record: Record<COLS, ROWS>,
}

impl<const COLS: usize, const ROWS: usize> screen::Memory for Memory<COLS, ROWS> {
    const NEW: Self = Self {
        reserved_slots: 0,
        record: Record::UNKNOWN,
    };
}

impl<const COLS: usize, const ROWS: usize> Memory<COLS, ROWS> {
    /// Keeps only what still holds for this display, and marks the slots that `plan` must not take.
    pub(super) fn adopt(
        &mut self,
        state: &mut State,
        portion: Portion,
        plan: &mut Plan<COLS, ROWS>,
    ) {
        let record = &mut self.record;
        if portion != Portion::Whole && state.picture == Fingerprint::INHERITED {
            // The glyphs may be in other slots, and between steps a wrong one would stay in sight.
            state.picture = Fingerprint::UNKNOWN;
        }
        if !record.fingerprint.matches(state.picture) {
            record.start_over(state.picture, BLANK);
        }
        if portion == Portion::Whole {
            record.turns = Turns::FIRST;
        }
        let size = Size::new(COLS as u8, ROWS as u8);
        if state.disturbed != Disturbed::No {
            // Steps that began again after every direct call would never end.
            let goes_on = portion.is_for_poll() || record.turns.is_under_way;
            record.doubt(match goes_on && size == state.cover.size() {
                true => state.disturbed,
                false => Disturbed::All,
            });
        }
        (state.picture, state.disturbed) = (Fingerprint::UNKNOWN, Disturbed::No);

        let kept = state.cover.change_to(size);
        let reserved = self.reserved_slots | state.modes.user_slots;
        for (slot, usage) in (0..).zip(&mut plan.uses) {
            if slot >= state.hardware.glyph_codes.slots() || reserved & 1 << slot != 0 {
                *usage = Use::Reserved;
            } else if kept & 1 << slot != 0 {
                *usage = Use::Kept;
            }
        }
        plan.mark_shown(state.hardware.glyph_codes, &record.codes);
    }
}

/// A bit for each slot that the picture needs.
pub(super) fn needed_slots(uses: &[Use; SLOTS]) -> u8 {
    let bit = |usage: &Use| u8::from(*usage == Use::Needed);
    uses.iter().rfold(0, |slots, usage| slots << 1 | bit(usage))
}
