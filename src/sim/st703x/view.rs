//! What the glass shows of the chip's state.

use alloc::string::String;

use super::Controller;
use super::ram::Ram;
use crate::sim::Picture;
use crate::sim::board::View;

/// The ST7032-0D and ST7036-0A ROM, by code. 0xA0 is blank.
const ROM: &str = concat!(
    "⌠⌡∞∇↵↑↓→←┌┐└┘·®©™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
    " !\"#$%&'()*+,-./0123456789:;<=>?",
    "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[¥]^_",
    "`abcdefghijklmnopqrstuvwxyz{|}→←",
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿",
    " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    "áíóú¢£¥₧ƒ¡ÃãÕõØø˙¨⋄ˋ´½¼×÷≤≥«»≠√¯",
);

const BLINK_NS: u64 = 400_000_000;

impl Controller {
    pub(super) fn is_lit(&self) -> bool {
        self.registers.display_on && u32::from(self.v0_mv()) * 10 >= u32::from(self.glass.v0_mv) * 7
    }

    pub(super) fn address(&self, column: u8, row: u8) -> Option<u8> {
        let start = self
            .line_starts()
            .get(usize::from(row))
            .filter(|_| self.is_lit() && row < self.row_count())?;
        let length = self.line_length();
        (column < length).then(|| start + (column + self.registers.shift) % length)
    }

    /// The column and row of each cell of the glass.
    pub(super) fn cells(&self) -> impl Iterator<Item = (u8, u8)> {
        let columns = self.glass.columns;
        (0..self.row_count()).flat_map(move |row| (0..columns).map(move |column| (column, row)))
    }

    pub(super) fn code(&self, column: u8, row: u8) -> u8 {
        let address = self.address(column, row);
        address.map_or(b' ', |address| self.ddram[usize::from(address)])
    }

    /// A cell's character if it is from the ROM, and its dots.
    fn shape(&self, column: u8, row: u8) -> (Option<char>, [u8; 8]) {
        let code = self.code(column, row);
        if code < self.glass.glyph_codes {
            return (
                None,
                core::array::from_fn(|line| self.cgram[usize::from(code % 8) * 8 + line] & 0x1F),
            );
        }
        let character = ROM.chars().nth(code.into()).unwrap_or(' ');
        (Some(character), self.font.dots(character))
    }
}

impl View for Controller {
    fn revision(&self) -> Option<u64> {
        self.is_lit().then_some(self.revision)
    }

    fn draw(&self, now: u64) -> Picture {
        let (registers, glass) = (&self.registers, &self.glass);
        let size = |cells: u8, pitch: u32| (u32::from(cells) * pitch).saturating_sub(1);
        let mut picture = Picture::blank(size(glass.columns, 6), size(glass.rows, 9));
        let high_row = registers
            .double_height
            .then_some(u8::from(glass.rows == 3 && !registers.double_height_at_top));
        let (cursor, mut first_line) = (self.cursor(), 0);
        for row in 0..self.row_count() {
            let scale = if high_row == Some(row) { 2 } else { 1 };
            for column in 0..glass.columns {
                let (_, mut dots) = self.shape(column, row);
                if cursor == Some((column, row)) {
                    if registers.cursor_on {
                        dots[7] = 0x1F;
                    }
                    if registers.blink && now / BLINK_NS % 2 == 1 {
                        dots = [0x1F; 8];
                    }
                }
                for line in 0..8 * scale {
                    let y = first_line + line;
                    picture.set_bits(
                        u32::from(column) * 6,
                        y + y / 8,
                        5,
                        dots[(line / scale) as usize],
                    );
                }
            }
            first_line += 8 * scale;
        }
        picture
    }

    fn row_count(&self) -> u8 {
        self.glass.rows - u8::from(self.registers.double_height && self.glass.rows > 1)
    }

    fn row(&self, row: u8) -> String {
        let mut text = String::new();
        for column in 0..self.glass.columns {
            let (character, dots) = self.shape(column, row);
            // One code is both the mark of ﾊﾟ to ﾎﾟ and the degree sign.
            let is_degree = character == Some('ﾟ') && !text.ends_with(['ﾊ', 'ﾋ', 'ﾌ', 'ﾍ', 'ﾎ']);
            text.push(if is_degree {
                '°'
            } else {
                character.unwrap_or_else(|| self.names.of(dots, 5))
            });
        }
        text
    }

    fn cursor(&self) -> Option<(u8, u8)> {
        let registers = &self.registers;
        let shows = (registers.cursor_on || registers.blink) && self.ram == Ram::Text;
        self.cells()
            .find(|&(column, row)| shows && self.address(column, row) == Some(registers.address))
    }

    fn icons(&self) -> [u8; 16] {
        self.icon_ram.map(|bits| {
            if self.is_lit() && self.registers.icons_on {
                bits & 0x1F
            } else {
                0
            }
        })
    }
}
