//! Constant tables that take no RAM.
//!
//! An AVR cannot read flash through a reference, so it copies each ordinary constant to RAM at
//! start-up, and an Uno has 2,048 bytes. A [`Table`] stays in flash and hands out copies of its
//! items. On any other target it is a slice.

#[derive(Clone, Copy, Debug)]
pub(super) struct Table<T: 'static> {
    #[cfg(not(target_arch = "avr"))]
    pub(super) items: &'static [T],
    #[cfg(target_arch = "avr")]
    pub(super) load: fn(usize) -> Option<T>,
    #[cfg(target_arch = "avr")]
    pub(super) len: usize,
}

#[cfg(not(target_arch = "avr"))]
impl<T: Copy> Table<T> {
    pub(super) const fn len(self) -> usize {
        self.items.len()
    }

    pub(super) fn get(self, index: usize) -> Option<T> {
        self.items.get(index).copied()
    }

    pub(super) fn iter(self) -> impl Iterator<Item = T> {
        self.items.iter().copied()
    }
}

#[cfg(target_arch = "avr")]
impl<T: Copy> Table<T> {
    pub(super) const fn len(self) -> usize {
        self.len
    }

    pub(super) fn get(self, index: usize) -> Option<T> {
        (self.load)(index)
    }

    pub(super) fn iter(self) -> impl Iterator<Item = T> {
        (0..self.len).filter_map(self.load)
    }
}

/// Makes a `Table<$item>` of a constant slice. Only a macro can declare a static for each table.
macro_rules! table {
    ($item:ty, $slice:expr) => {{
        const LEN: usize = $slice.len();
        const ITEMS: [$item; LEN] = *$slice.first_chunk().unwrap();

        #[cfg(not(target_arch = "avr"))]
        let table = $crate::text::table::Table { items: &ITEMS };
        #[cfg(target_arch = "avr")]
        let table = {
            avr_progmem::progmem! { static progmem STORED: [$item; LEN] = ITEMS; }
            $crate::text::table::Table {
                load: |index| (index < LEN).then(|| STORED.load_at(index)),
                len: LEN,
            }
        };
        table
    }};
}

pub(super) use table;
