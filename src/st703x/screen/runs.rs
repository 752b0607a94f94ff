//! Which cells to write: those that differ, and the gaps that cost less to fill than to skip.

use crate::screen::{Grid, Layer};

/// Where the bus stands before a cell.
#[derive(Clone, Copy)]
enum Run {
    /// No run is open. On a streaming bus, the next needs a transfer of its own.
    Closed,
    /// No run is open, and the last was one cell, so the next can share its transfer.
    Chained,
    One,
    Longer,
}

impl Run {
    const ALL: [Self; 4] = [Self::Closed, Self::Chained, Self::One, Self::Longer];

    fn after(self, written: bool) -> Self {
        match (self, written) {
            (Self::Closed | Self::Chained, true) => Self::One,
            (Self::One | Self::Longer, true) => Self::Longer,
            (Self::Chained | Self::One, false) => Self::Chained,
            (Self::Closed | Self::Longer, false) => Self::Closed,
        }
    }

    /// The cost of writing a cell, in I2C clocks. Streaming, a run starts with a control byte, an
    /// address and a control byte, and a transfer adds 11. Elsewhere an address costs one cell.
    fn cost(self, streams: bool) -> u16 {
        match (self, streams) {
            (Self::One | Self::Longer, _) => 9,
            (_, false) => 2 * 9,
            (Self::Chained, true) => 4 * 9,
            (Self::Closed, true) => 4 * 9 + 11,
        }
    }
}

/// The cheapest set of cells to write that takes the glass from `sent` to `codes`. `rows_touch` says
/// that each row's RAM follows on from the last's.
pub(crate) fn choose_cells<const COLS: usize, const ROWS: usize>(
    sent: &Layer<COLS, ROWS>,
    codes: &Grid<u8, COLS, ROWS>,
    rows_touch: bool,
    streams: bool,
) -> Grid<bool, COLS, ROWS> {
    let at_row_end = |run: Run| if rows_touch { run } else { run.after(false) };

    // From the last cell back: the least that the rest costs from each state, and for each cell the
    // states from which writing it is best.
    let mut rest = [0_u16; Run::ALL.len()];
    let mut best_written = [[Runs::NONE; COLS]; ROWS];
    for row in (0..ROWS).rev() {
        let next_row = rest;
        for run in Run::ALL {
            rest[run as usize] = next_row[at_row_end(run) as usize];
        }
        for column in (0..COLS).rev() {
            let may_skip = sent.holds(row * COLS + column, codes[row][column]);
            let next_cell = rest;
            for run in Run::ALL {
                let write = run.cost(streams) + next_cell[run.after(true) as usize];
                let skip = next_cell[run.after(false) as usize];
                rest[run as usize] = if may_skip && skip <= write {
                    skip
                } else {
                    best_written[row][column].insert(run);
                    write
                };
            }
        }
    }

    let mut chosen = [[false; COLS]; ROWS];
    let mut run = Run::Closed;
    for row in 0..ROWS {
        for column in 0..COLS {
            chosen[row][column] = best_written[row][column].contains(run);
            run = run.after(chosen[row][column]);
        }
        run = at_row_end(run);
    }
    chosen
}

/// A set of [`Run`]s.
#[derive(Clone, Copy)]
struct Runs(u8);

impl Runs {
    const NONE: Self = Self(0);

    fn insert(&mut self, run: Run) {
        self.0 |= 1 << run as u8;
    }

    fn contains(self, run: Run) -> bool {
        self.0 & 1 << run as u8 != 0
    }
}
