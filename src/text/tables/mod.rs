//! Constant tables that take no RAM.
//!
//! An AVR cannot read flash through a reference, so it copies each ordinary constant to RAM at
//! start-up, and an Uno has 2,048 bytes. A [`Table`] stays in flash and hands out copies of its
//! items. On any other target it is a slice.

pub(super) mod ascii;
pub(super) mod characters;

use core::cmp::Ordering;

pub(super) use ascii::{Spellings, spellings};
pub(super) use characters::{List, Short, characters, split_char};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Table<T: 'static> {
    #[cfg(not(target_arch = "avr"))]
    pub(crate) items: &'static [T],
    #[cfg(target_arch = "avr")]
    pub(crate) stored: fn() -> avr_progmem::wrapper::ProgMem<[T]>,
    #[cfg(target_arch = "avr")]
    pub(crate) len: usize,
}

#[cfg(not(target_arch = "avr"))]
impl<T: Copy> Table<T> {
    pub(crate) const fn len(self) -> usize {
        self.items.len()
    }

    pub(crate) fn get(self, index: usize) -> Option<T> {
        self.items.get(index).copied()
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = T> {
        self.items.iter().copied()
    }
}

#[cfg(target_arch = "avr")]
impl<T: Copy> Table<T> {
    pub(crate) const fn len(self) -> usize {
        self.len
    }

    #[inline(never)] // All tables of one type share this.
    pub(crate) fn get(self, index: usize) -> Option<T> {
        let stored = (self.stored)();
        (index < stored.len()).then(|| stored.load_at(index))
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = T> {
        (0..).map_while(move |index| self.get(index))
    }
}

/// The place of `c` among `len` characters that are in the order of Unicode.
pub(super) fn search(len: usize, c: char, at: &dyn Fn(usize) -> Option<char>) -> Option<usize> {
    let (mut low, mut high) = (0, len);
    while low < high {
        let middle = (low + high) / 2;
        match at(middle)?.cmp(&c) {
            Ordering::Less => low = middle + 1,
            Ordering::Equal => return Some(middle),
            Ordering::Greater => high = middle,
        }
    }
    None
}

/// Makes a `Table<$item>` of a constant slice. Only a macro can declare a static for each table.
macro_rules! table {
    ($item:ty, $slice:expr) => {{
        const LEN: usize = $slice.len();
        const ITEMS: [$item; LEN] = *$slice.first_chunk().unwrap();

        #[cfg(not(target_arch = "avr"))]
        let table = $crate::text::tables::Table { items: &ITEMS };
        #[cfg(target_arch = "avr")]
        let table = {
            avr_progmem::progmem! { static progmem STORED: [$item; LEN] = ITEMS; }
            $crate::text::tables::Table {
                stored: || STORED.as_slice(),
                len: LEN,
            }
        };
        table
    }};
}

pub(crate) use table;
