//! Interleaves sparse rows in one array, first fit.

/// Holes further than this from the end are given up, which keeps packing linear.
const SEARCH_DEPTH: usize = 512;

/// A set of indices that is read 64 at a time.
#[derive(Clone, Debug, Default)]
struct Bits(Vec<u64>);

impl Bits {
    fn insert(&mut self, index: usize) {
        self.0.resize(self.0.len().max(index / 64 + 1), 0);
        self.0[index / 64] |= 1 << (index % 64);
    }

    /// Bit `i` says whether `start + i` is in the set.
    fn window(&self, start: usize) -> u64 {
        let word = |index: usize| u128::from(self.0.get(index).copied().unwrap_or(0));
        ((word(start / 64) | word(start / 64 + 1) << 64) >> (start % 64)) as u64
    }
}

/// Finds places for the rows of a double array (Aoe, 1989), in which the entry of a row for `label`
/// is cell `base + label`. The matcher and the word set are both packed with it.
///
/// No two rows get the same base, so a cell's label is enough to tell whose it is.
///
/// ```
/// let mut packer = automata::RowPacker::new();
/// assert_eq!(packer.place_from(&[0, 2], 0), 0);
/// assert_eq!(packer.place_from(&[0, 1], 0), 3);
/// assert_eq!(packer.place_from(&[0], 0), 1);
/// ```
#[derive(Clone, Debug, Default)]
pub struct RowPacker {
    cells: Bits,
    bases: Bits,
    /// No cell before this one is worth trying.
    first_hole: usize,
    /// The same for wide rows, by size.
    first_holes: Vec<usize>,
    avoids_round_bases: bool,
}

impl RowPacker {
    /// A packer with every cell free.
    pub fn new() -> Self {
        Self::default()
    }

    /// A packer that gives no base which is a multiple of 256.
    pub fn avoiding_round_bases() -> Self {
        Self {
            avoids_round_bases: true,
            ..Self::default()
        }
    }

    /// Claims the cells for `labels` at a base of `least` or more, and returns that base. Labels in
    /// ascending order pack best. The packer's memory grows with the greatest base.
    pub fn place_from(&mut self, labels: &[u8], least: usize) -> usize {
        let base = self.first_fit(labels, self.first_hole, least);
        self.first_hole = self.hole_after(self.first_hole.max(base.saturating_sub(SEARCH_DEPTH)));
        base
    }

    /// The same for rows that are thousands of cells wide and mostly empty.
    ///
    /// A large row leaves holes that only smaller ones fit, so each size has its own place to start.
    pub fn place_wide(&mut self, labels: &[u16]) -> usize {
        let size = (labels.len() * labels.len()).max(1).ilog2() as usize;
        self.first_holes
            .resize(self.first_holes.len().max(size + 1), 0);
        let base = self.first_fit(labels, self.first_holes[size], 0);
        let first_cell = base + labels.first().map_or(0, |&label| usize::from(label));
        let hole = self.first_holes[size].max(first_cell.saturating_sub(SEARCH_DEPTH));
        self.first_holes[size] = self.hole_after(hole);
        base
    }

    fn hole_after(&self, cell: usize) -> usize {
        cell + self.cells.window(cell).trailing_ones() as usize
    }

    fn first_fit<L: Copy + Into<usize>>(
        &mut self,
        labels: &[L],
        first_hole: usize,
        least: usize,
    ) -> usize {
        let first_label = labels.first().map_or(0, |&label| label.into());
        let mut from = first_hole.saturating_sub(first_label).max(least);
        let base = loop {
            let mut clashes = self.bases.window(from);
            if self.avoids_round_bases {
                clashes |= 1u64.unbounded_shl((from.wrapping_neg() % 256) as u32);
            }
            for &label in labels {
                if clashes == u64::MAX {
                    break;
                }
                clashes |= self.cells.window(from + label.into());
            }
            match clashes.trailing_ones() {
                64 => from += 64,
                fit => break from + fit as usize,
            }
        };
        self.bases.insert(base);
        for &label in labels {
            self.cells.insert(base + label.into());
        }
        base
    }
}
