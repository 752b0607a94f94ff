//! What screens have left on the glass, and what has happened to it since.

/// What calls other than a flush may have changed, from the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Disturbed {
    No,
    /// Cells outside the last screen, or glyphs of the user's.
    Beside,
    /// Its cells too.
    Cells,
    /// Its glyphs too.
    All,
}

/// A screen's size: up to 40 columns in the upper six bits, and up to 3 rows in the lower two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Size(u8);

impl Size {
    pub(crate) const fn new(columns: u8, rows: u8) -> Self {
        Self(columns << 2 | rows)
    }

    fn columns(self) -> u8 {
        self.0 >> 2
    }

    fn rows(self) -> u8 {
        self.0 & 0b11
    }

    pub(crate) fn contains(self, column: u8, row: u8) -> bool {
        column < self.columns() && row < self.rows()
    }

    /// The least size that holds both.
    fn with(self, other: Self) -> Self {
        Self::new(
            self.columns().max(other.columns()),
            self.rows().max(other.rows()),
        )
    }
}

/// The top left of the glass, and a bit for each slot whose automatic glyph may show there.
#[derive(Clone, Copy, Debug)]
struct Area {
    size: Size,
    slots: u8,
}

impl Area {
    const NONE: Self = Self {
        size: Size::new(0, 0),
        slots: 0,
    };
}

/// Where automatic glyphs may show. Only a clear, or a screen that overwrites them, takes them away.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cover {
    /// The last screen.
    screen: Area,
    /// Earlier screens that reach beyond it.
    beyond: Area,
}

impl Cover {
    pub(crate) const NONE: Self = Self {
        screen: Area::NONE,
        beyond: Area::NONE,
    };

    /// The last screen's.
    pub(crate) fn size(&self) -> Size {
        self.screen.size
    }

    /// A screen of this size comes next. Gives the slots that may show outside it.
    pub(crate) fn change_to(&mut self, size: Size) -> u8 {
        let Self { screen, beyond } = self;
        if size.with(screen.size) != size {
            beyond.size = beyond.size.with(screen.size);
            beyond.slots |= core::mem::take(&mut screen.slots);
        }
        if size.with(beyond.size) == size {
            screen.slots |= core::mem::replace(beyond, Area::NONE).slots;
        }
        screen.size = size;
        beyond.slots
    }

    /// The screen is about to show these too.
    pub(crate) fn add_slots(&mut self, slots: u8) {
        self.screen.slots |= slots;
    }

    /// The whole screen has been sent, and shows only these.
    pub(crate) fn set_slots(&mut self, slots: u8) {
        self.screen.slots = slots;
    }
}
