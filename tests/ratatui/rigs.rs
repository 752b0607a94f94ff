//! A `Terminal` on each family, with the display that it is sent to.

use dotmatrix_lcd::sim::{St703x, T6963c};
use dotmatrix_lcd::t6963c::{Font, Mode};
use dotmatrix_lcd::text::{GlyphSet, glyphs};
use dotmatrix_lcd::{st703x, t6963c};
use ratatui_core::buffer::Buffer;
use ratatui_core::terminal::{Frame, Terminal};

use crate::common::character::{self, OnI2c};
use crate::common::graphic::{OnPins, Panel};

pub const SETS: &[GlyphSet] = &[glyphs::SYMBOLS, glyphs::BLOCKS, glyphs::BRAILLE];
pub const PANEL: Panel = Panel::new(240, 128, Font::W6);

/// A 16x2 on I2C.
pub struct Character {
    pub terminal: Terminal<st703x::Screen<16, 2>>,
    pub lcd: OnI2c,
    pub glass: St703x,
}

impl Character {
    pub fn new(sets: &'static [GlyphSet]) -> Self {
        let (lcd, glass) = character::wo1602i();
        let Ok(terminal) = Terminal::new(st703x::Screen::new().glyphs(sets));
        Self {
            terminal,
            lcd,
            glass,
        }
    }

    /// Draws a frame and sends it. Gives what ratatui meant to show.
    pub fn show(&mut self, ui: &dyn Fn(&mut Frame<'_>)) -> Buffer {
        let meant = self.terminal.draw(ui).unwrap().buffer.clone();
        self.send();
        meant
    }

    pub fn send(&mut self) {
        self.lcd.flush(self.terminal.backend_mut()).unwrap();
        assert_eq!(self.glass.violations(), []);
    }
}

/// A 40x16 with attributes.
pub struct Graphic {
    pub terminal: Terminal<t6963c::Screen<40, 16>>,
    pub lcd: OnPins,
    pub glass: T6963c,
}

impl Graphic {
    pub fn new(sets: &'static [GlyphSet]) -> Self {
        let (mut lcd, glass) = PANEL.start();
        lcd.set_mode(Mode::Attributes).unwrap();
        let Ok(terminal) = Terminal::new(t6963c::Screen::new().glyphs(sets));
        Self {
            terminal,
            lcd,
            glass,
        }
    }

    /// Draws a frame and sends it. Gives what ratatui meant to show.
    pub fn show(&mut self, ui: &dyn Fn(&mut Frame<'_>)) -> Buffer {
        let meant = self.terminal.draw(ui).unwrap().buffer.clone();
        self.send();
        meant
    }

    pub fn send(&mut self) {
        self.lcd.flush_text(self.terminal.backend_mut()).unwrap();
        assert_eq!(self.glass.violations(), []);
    }

    /// The byte that the chip takes as a cell's attribute.
    pub fn attribute(&self, x: u16, y: u16) -> u8 {
        let home = self.glass.registers().graphic_home;
        self.glass.ram(home + 40 * y + x)
    }
}

/// The text of ratatui's own buffer.
pub fn rows(buffer: &Buffer) -> Vec<String> {
    let rows = buffer.content.chunks(buffer.area.width.into());
    rows.map(|row| row.iter().map(|cell| cell.symbol()).collect())
        .collect()
}
