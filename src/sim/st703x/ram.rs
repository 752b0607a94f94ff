//! The three RAMs, and how the address counter moves through them.

use super::Controller;

/// The RAM that the address counter points into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ram {
    Text,
    Glyphs,
    Icons,
}

impl Controller {
    pub(super) fn point(&mut self, ram: Ram, address: u8) {
        (self.ram, self.registers.address) = (ram, address);
        self.fetched = *self.cell();
    }

    fn cell(&mut self) -> &mut u8 {
        let address = usize::from(self.registers.address);
        match self.ram {
            Ram::Text => &mut self.ddram[address % 128],
            Ram::Glyphs => &mut self.cgram[address % 64],
            Ram::Icons => &mut self.icon_ram[address % 16],
        }
    }

    pub(super) fn store(&mut self, byte: u8) -> Option<&'static str> {
        let is_text = self.ram == Ram::Text;
        let missing = is_text && self.locate(self.registers.address).is_none();
        *self.cell() = byte;
        if self.ram == Ram::Glyphs {
            self.defined_glyphs[usize::from(self.registers.address % 64 / 8)] = true;
        }
        self.step(self.registers.increment);
        if is_text && self.registers.auto_shift {
            let (length, registers) = (self.line_length(), &mut self.registers);
            registers.shift =
                (registers.shift + if registers.increment { 1 } else { length - 1 }) % length;
        }
        missing.then_some("data for a DDRAM address that does not exist")
    }

    /// After a read of data.
    pub(super) fn fetch_next(&mut self) {
        self.step(self.registers.increment);
        self.fetched = *self.cell();
    }

    /// Moves the address counter. In DDRAM, the end of each line leads to the start of the next.
    pub(super) fn step(&mut self, up: bool) {
        let address = self.registers.address;
        let around =
            |position: u8, count: u8| (position % count + if up { 1 } else { count - 1 }) % count;
        self.registers.address = match (self.ram, self.locate(address)) {
            (Ram::Glyphs, _) => around(address, 64),
            (Ram::Icons, _) => around(address, 16),
            (Ram::Text, None) => around(address, 128),
            (Ram::Text, Some((line, offset))) => {
                let (starts, length) = (self.line_starts(), self.line_length());
                let next = around(line * length + offset, starts.len() as u8 * length);
                starts[usize::from(next / length)] + next % length
            }
        };
    }

    pub(super) fn line_starts(&self) -> &'static [u8] {
        match (self.glass.rows, self.registers.multi_line) {
            (3, _) => &[0x00, 0x10, 0x20],
            (_, true) => &[0x00, 0x40],
            (_, false) => &[0x00],
        }
    }

    pub(super) fn line_length(&self) -> u8 {
        match self.line_starts().len() {
            3 => 16,
            1 if !self.registers.double_height => 80,
            _ => 40,
        }
    }

    /// The line that holds a DDRAM address, and the offset in it.
    pub(super) fn locate(&self, address: u8) -> Option<(u8, u8)> {
        (0..).zip(self.line_starts()).find_map(|(line, &start)| {
            Some((
                line,
                address
                    .checked_sub(start)
                    .filter(|&offset| offset < self.line_length())?,
            ))
        })
    }
}
