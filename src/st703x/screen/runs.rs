//! Which cells to write: those that differ, and the gaps that cost less to fill than to skip.

use super::Grid;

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

/// The cheapest set of cells that holds all that differ. `rows_touch` says that each row's RAM
/// follows on from the last's.
pub(in crate::st703x) fn choose_cells<const COLS: usize, const ROWS: usize>(
    mut cells: Grid<bool, COLS, ROWS>,
    rows_touch: bool,
    streams: bool,
) -> Grid<bool, COLS, ROWS> {
    let at_row_end = |run: Run| if rows_touch { run } else { run.after(false) };

    // From the last cell back: the least that the rest costs from each state, and for each cell a
    // bit for each state from which writing it is best.
    let mut rest = [0_u16; 4];
    let mut choices = [[0_u8; COLS]; ROWS];
    for (cells, choices) in cells.iter().zip(&mut choices).rev() {
        rest = Run::ALL.map(|run| rest[at_row_end(run) as usize]);
        for (&differs, choice) in cells.iter().zip(choices).rev() {
            rest = Run::ALL.map(|run| {
                let write = run.cost(streams) + rest[run.after(true) as usize];
                let skip = rest[run.after(false) as usize];
                if !differs && skip <= write {
                    return skip;
                }
                *choice |= 1 << run as u8;
                write
            });
        }
    }

    let mut run = Run::Closed;
    for (cells, choices) in cells.iter_mut().zip(&choices) {
        for (cell, choice) in cells.iter_mut().zip(choices) {
            *cell = choice >> run as u8 & 1 != 0;
            run = run.after(*cell);
        }
        run = at_row_end(run);
    }
    cells
}
