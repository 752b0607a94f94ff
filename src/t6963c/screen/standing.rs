//! Whether the plan that a screen keeps still holds.

use crate::fingerprint::Fingerprint;
use crate::t6963c::GlyphRam;
use crate::t6963c::state::{Extent, State};
use crate::text::GlyphSet;

/// A plan goes stale when its [`basis`] changes, when a call fails, and when the picture changes.
#[derive(Clone)]
pub(crate) struct Standing {
    /// As the last call left it.
    basis: Fingerprint,
    /// Of the cells and their attributes, when a call last looked.
    picture: Fingerprint,
    stage: Stage,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    /// The plan is being made or sent.
    UnderWay,
    /// The same, but the picture has changed since it was begun.
    Outdated,
    Sent,
}

/// All that a plan takes from a display in `state`, for a screen with this `extent` and these `sets`.
pub(crate) fn basis(state: &State, extent: Extent, sets: &[GlyphSet]) -> Fingerprint {
    let (mut basis, Extent { columns, rows }) = (state.ledger.fingerprint, state.reach_of(extent));
    let has_ram = state.layout.glyph_ram() != GlyphRam::None;
    let rom = state
        .text
        .charset
        .map(|rom| core::ptr::from_ref(rom).addr());
    basis.record(u32::from_le_bytes([
        columns,
        rows,
        has_ram.into(),
        sets.len() as u8,
    ]));
    basis.record(rom.unwrap_or_default() as u32);
    basis.record(sets.as_ptr().addr() as u32);
    basis
}

impl Standing {
    pub(crate) const STALE: Self = Self {
        basis: Fingerprint::UNKNOWN,
        picture: Fingerprint::UNKNOWN,
        stage: Stage::UnderWay,
    };

    /// The screen has been drawn on, perhaps with what it had before.
    pub(crate) fn note_picture(&mut self, picture: Fingerprint) {
        if core::mem::replace(&mut self.picture, picture) != picture {
            match self.stage {
                Stage::Sent => self.basis = Fingerprint::UNKNOWN,
                _ => self.stage = Stage::Outdated,
            }
        }
    }

    pub(crate) fn is_sent(&self, basis: Fingerprint) -> bool {
        self.stage == Stage::Sent && self.basis.matches(basis)
    }

    /// Begins a call, and says whether it can go on with the plan. If a plan takes many calls, the
    /// caller `finishes_outdated` ones: a picture that never rests would else never be sent.
    pub(crate) fn open(&mut self, basis: Fingerprint, finishes_outdated: bool) -> bool {
        let holds = core::mem::replace(&mut self.basis, Fingerprint::UNKNOWN).matches(basis);
        if holds && self.stage == Stage::Outdated && finishes_outdated {
            return true;
        }
        core::mem::replace(&mut self.stage, Stage::UnderWay) != Stage::Outdated && holds
    }

    /// Ends a call that has not failed, and says whether the glass shows the latest picture.
    pub(crate) fn close(&mut self, basis: Fingerprint, has_sent_all: bool) -> bool {
        match (self.stage, has_sent_all) {
            (_, false) => self.basis = basis,
            (Stage::Outdated, true) => {}
            (_, true) => (self.basis, self.stage) = (basis, Stage::Sent),
        }
        self.stage == Stage::Sent
    }
}
