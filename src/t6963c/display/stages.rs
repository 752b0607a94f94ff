//! The start-up sequence, as steps with [waits](Stage::wait_us) between them.
//!
//! `init`, `restore` and the call after a fault take the steps in a row. `poll` takes a few at a time,
//! and goes through them again in the background.

use embedded_hal::digital::PinState;

use super::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome, Run};
use crate::fingerprint::Fingerprint;
use crate::t6963c::chip::{Instruction, Ready};
use crate::t6963c::state::{Place, Stage, Start};
use crate::wiring::Private;

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Takes the step of `stage`, and gives the next stage.
    pub(super) async fn take_stage(&mut self, start: Start, stage: Stage) -> Outcome<B, D, Stage> {
        Ok(match stage {
            Stage::Reset => {
                self.end_strobe()?;
                self.lcd.bus.drive_reset(PinState::Low, Private)?;
                Stage::EndReset
            }
            Stage::EndReset => {
                self.lcd.bus.drive_reset(PinState::High, Private)?;
                Stage::LeaveAutoMode
            }
            Stage::EndStrobe => {
                self.end_strobe()?;
                Stage::LeaveAutoMode
            }
            Stage::LeaveAutoMode => {
                // Operands that the chip still holds do no harm: a command takes the last ones sent.
                self.lcd.state.pointer = None;
                self.send(Instruction::AutoReset, Ready::Any).await?;
                if start == Start::First {
                    self.execute(Instruction::DISPLAY_OFF).await?;
                }
                Stage::Cells(Place::FIRST)
            }
            Stage::Cells(place) => self.blank_unwritten_cells(place).await?,
            Stage::Pixels(place) => self.blank_unwritten_pixels(place).await?,
            Stage::Glyphs(place) => self.reload_glyph(start, place).await?,
            Stage::Register(index) => self.send_register(index).await?,
            Stage::Done => Stage::Done,
        })
    }

    fn end_strobe(&mut self) -> Outcome<B, D> {
        self.run = Run::None;
        self.lcd.bus.rest(&mut self.lcd.delay, Private)
    }

    async fn blank_unwritten_cells(&mut self, place: Place) -> Outcome<B, D, Stage> {
        let (layout, contents) = (*self.layout(), &self.lcd.state.contents);
        let (start, written) = match place.layer {
            0 => (0, contents.text),
            1 if self.modes.has_attributes() => (layout.attributes_address(), contents.attributes),
            _ => return Ok(Stage::Pixels(Place::FIRST)),
        };
        let (row, size) = (
            place.row as u8,
            (layout.row_bytes(), layout.ring_rows().into()),
        );
        let first = place.column.max(written.first_blank_column(row));
        let end = first.saturating_add(self.cells_in_a_step(row));
        self.blank_cells(start, first..end, row).await?;
        Ok(Stage::Cells(place.after(end, size)))
    }

    async fn blank_unwritten_pixels(&mut self, place: Place) -> Outcome<B, D, Stage> {
        let layout = *self.layout();
        if place.layer >= layout.pages() {
            return Ok(Stage::Glyphs(Place::FIRST));
        }
        if *self.lcd.state.picture(place.layer) != Fingerprint::BLANK {
            return Ok(Stage::Pixels(place.next_layer()));
        }
        let row = layout.row_address(layout.first_line_of(place.layer), place.row);
        let length = (layout.row_bytes() - place.column).min(self.budget.step_bytes());
        self.fill(row + u16::from(place.column), length.into(), 0)
            .await?;
        let size = (layout.row_bytes(), layout.height);
        Ok(Stage::Pixels(place.after(place.column + length, size)))
    }

    /// Writes an automatic glyph again, or blanks one that was never written. A refresh leaves out
    /// the blanks, which only a raw code could show.
    async fn reload_glyph(&mut self, start: Start, place: Place) -> Outcome<B, D, Stage> {
        let (state, code) = (&self.lcd.state, place.row as u8);
        let Some(half) = state.layout.halves().nth(place.layer.into()) else {
            return Ok(Stage::Register(0));
        };
        if let Some(address) = state.layout.glyph_address(code) {
            let glyph = state.ledger.glyph(&state.text, code);
            let is_blank = start != Start::Refresh && !state.contents.glyphs.contains(code);
            let rows = glyph.map(|glyph| glyph.rows(state.layout.cell_width()));
            if let Some(rows) = rows.or(is_blank.then_some([0; 8])) {
                self.put_all(half + address, &rows).await?;
            }
        }
        Ok(Stage::Glyphs(place.after(0, (0, 256))))
    }

    /// The last one turns the glass on, now that the RAM is in order.
    async fn send_register(&mut self, index: u8) -> Outcome<B, D, Stage> {
        let registers = self.modes.registers(self.layout());
        let Some(&register) = registers.get(usize::from(index)) else {
            self.lcd.state.applied = Some(self.modes);
            return Ok(Stage::Done);
        };
        self.execute(register).await?;
        Ok(Stage::Register(index + 1))
    }
}
