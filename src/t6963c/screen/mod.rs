//! The T6963C's side of a [`Screen`]: attributes, and glyph slots that it shares with `print`.

mod memory;
mod slots;
mod standing;

pub(super) use memory::{Area, Memory};
pub(super) use slots::RamCodes;
use slots::SlotPlan;
use standing::Standing;
pub(super) use standing::basis;

use super::state::State;
use super::{Attribute, CursorStyle};
use crate::fingerprint::Fingerprint;
use crate::screen::{self, Chip, Family, T6963c};
use crate::text::Charset;

/// A picture of `COLS` by `ROWS` characters in RAM, for the text layer. Redraw all of it whenever
/// you like: [`Display::flush_text`](super::Display::flush_text) sends only what differs from the
/// glass.
///
/// It does no I/O and has no errors. What falls outside it is cut off. It has 1 to 80 columns and 1
/// to 32 rows, and the drawing calls of [`screen::Screen`]. It takes 10 bytes a cell, and under
/// 1,100 more.
///
/// ```
/// use dotmatrix_lcd::t6963c::{Attribute, Config, Display, Font, Mode, ParallelBus, Screen, modules};
/// use dotmatrix_lcd::text::glyphs;
/// # let glass = dotmatrix_lcd::sim::T6963c::new(dotmatrix_lcd::sim::GraphicGlass::WG240128B, 8);
/// # let bus = ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
/// # let mut lcd = Display::new(bus, glass.delay(), Config::new(modules::WG240128B, Font::W8));
/// # lcd.init()?;
///
/// lcd.set_mode(Mode::Attributes)?;
/// // The ROM has no ß or €, so `flush_text` loads them as custom glyphs.
/// let mut screen = Screen::<30, 16>::new().glyphs(&[glyphs::LATIN]);
/// for price in [3, 4] {
///     screen.clear();
///     write!(screen, "Menu\nKlöße {price} €")?;
///     screen.set_attribute(0, 0, 30, Attribute::Reverse);
///     lcd.flush_text(&mut screen)?;
/// }
/// # assert_eq!(glass.row(1).trim_end(), "Klöße 4 €");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Its automatic glyphs come from its own sets. Those of the `Config` are for the display's `print`.
pub type Screen<const COLS: usize, const ROWS: usize> = screen::Screen<T6963c, COLS, ROWS>;

impl<const COLS: usize, const ROWS: usize> Screen<COLS, ROWS> {
    /// Keeps automatic glyphs out of the slot with this code. `Display::define_glyph` does so by
    /// itself, and so does a raw code in the picture. A code below 0x80 needs no keeping.
    #[must_use]
    pub const fn reserve_slot(mut self, slot: u8) -> Self {
        self.memory.reserved.set(slot, true);
        (self.memory.standing, self.is_drawn) = (Standing::STALE, true);
        self
    }

    /// Gives `cells` characters, from one cell rightward, an attribute. It stays with those cells
    /// when their text changes, moves up with them on a console, and goes with
    /// [`clear`](screen::Screen::clear).
    ///
    /// To flush any but [`Attribute::Normal`], the display must be in
    /// [`Mode::Attributes`](super::Mode::Attributes).
    pub fn set_attribute(&mut self, column: u8, row: u8, cells: u8, attribute: Attribute) {
        self.is_drawn = true;
        if let Some(row) = self.attributes.get_mut(usize::from(row)) {
            for place in row.iter_mut().skip(column.into()).take(cells.into()) {
                *place = attribute;
            }
        }
    }

    /// Whether a display in `state` shows this screen already, so that it needs no plan.
    pub(super) fn is_sent(&self, state: &State) -> bool {
        let basis = basis(state, Memory::<COLS, ROWS>::EXTENT, self.sets);
        !self.is_drawn
            && self.memory.describes(&state.contents)
            && self.memory.standing.is_sent(basis)
    }

    /// Finds out whether drawing has changed the picture, which is far quicker than to plan it.
    pub(super) fn note_drawing(&mut self) {
        if core::mem::take(&mut self.is_drawn) {
            let (mut picture, cells) = (Fingerprint::START, self.cells.as_flattened());
            for (cell, &attribute) in cells.iter().zip(self.attributes.as_flattened()) {
                picture.record(cell.bits() << 8 | attribute as u32);
            }
            self.memory.standing.note_picture(picture);
        }
    }

    pub(super) fn has_attributes(&self) -> bool {
        let mut attributes = self.attributes.as_flattened().iter();
        attributes.any(|&attribute| attribute != Attribute::Normal)
    }
}

impl Family for T6963c {
    type CursorStyle = CursorStyle;
}

impl Chip<CursorStyle> for T6963c {
    const MAX_COLUMNS: usize = 80;
    /// Each half of dual-scan glass has 16.
    const MAX_ROWS: usize = 32;
    const SIZE_RULE: &'static str =
        "a Screen<COLS, ROWS> has 1 to 80 columns and 1 to 32 rows, in that order";
    const CHARSET: &'static Charset = &Charset::T6963C;
    const FIRST_ROM_CODE: u8 = 0x00;
    const NO_CURSOR: CursorStyle = CursorStyle::Hidden;

    type SlotCodes = RamCodes;
    type Attribute = Attribute;
    const PLAIN: Attribute = Attribute::Normal;

    type Memory<const COLS: usize, const ROWS: usize> = Memory<COLS, ROWS>;
}
