//! The first part of a [round](super::rounds): loads the next cell for each of a chunk of walkers.
//!
//! The cells are far apart in memory. So each load is made in a plain loop with little else in it,
//! which lets the CPU have many in flight. That is quicker than a vector's gather, and those loops are
//! kept out of line, where they are not compiled into one.

use crate::simd::{Cpu, LANES, U32x16, Vector, with_vector};
use crate::tables::alphabet::{Alphabet, first_letters};
use crate::tables::key_lens::KeyLens;
use crate::tables::shortcuts::Shortcuts;
use crate::tables::trie::{Node, Trie};
use crate::text::load::{Load, Padded, first_bytes};

/// A chunk has this many vectors of walkers.
pub(super) const CHUNK: usize = 16;

/// A number for each walker of a vector.
pub(super) type Numbers = [u32; LANES];

/// A [tried](Trie::try_child) cell for each, little-endian.
type Cells = [[u8; 8]; LANES];

/// An offset into the text for each walker: a number of `vectors`, plus `more`. Adding that only when
/// it is used spares a pass.
#[derive(Clone, Copy)]
pub(super) struct Places<'p> {
    pub(super) vectors: &'p [Numbers],
    pub(super) more: u32,
}

/// What the walkers of a chunk have found.
pub(super) struct Tried<'t> {
    /// Of the last byte that each has read.
    pub(super) places: Places<'t>,
    pub(super) cells: &'t [Cells],
}

/// The room for that.
#[derive(Default)]
pub(super) struct Chunk {
    indices: [Numbers; CHUNK],
    places: [Numbers; CHUNK],
    cells: [Cells; CHUNK],
}

impl Chunk {
    /// Tries the letter at each of `places`, from the node with each of `bases`.
    #[inline(always)]
    pub(super) fn step<'p>(
        &'p mut self,
        cpu: Cpu,
        trie: &Trie,
        text: Padded,
        places: Places<'p>,
        bases: &[Numbers],
    ) -> Tried<'p> {
        let Some(alphabet) = trie.alphabet else {
            let text = &text.text()[places.more as usize..];
            try_bytes(trie, text, places.vectors, bases, &mut self.cells);
            return Tried {
                places,
                cells: &self.cells,
            };
        };
        let chunk = &mut *self;
        with_vector!(cpu, |v| chunk.read_letters(v, alphabet, text, places));
        let indices = &self.indices[..places.vectors.len()];
        try_letters(trie, alphabet, indices, bases, &mut self.cells);
        self.tried()
    }

    /// Takes the shortcut at each of `starts`, which ascend.
    #[inline(always)]
    pub(super) fn take_shortcuts(
        &mut self,
        cpu: Cpu,
        (shortcuts, key_lens): (Shortcuts, KeyLens),
        text: Padded,
        starts: &[u32],
    ) -> Tried<'_> {
        let cells = &mut self.cells.as_flattened_mut()[..starts.len()];
        let places = &mut self.places.as_flattened_mut()[..starts.len()];
        let indices = &mut self.indices.as_flattened_mut()[..starts.len()];
        with_vector!(cpu, |_| {
            let (cells, places, indices) = (
                &mut cells[..starts.len()],
                &mut places[..starts.len()],
                &mut indices[..starts.len()],
            );
            for (walker, &start) in starts.iter().enumerate() {
                let bytes = text.eight_bytes(start as usize);
                let len = key_lens.of(bytes).narrow();
                let key = bytes & first_bytes(len);
                // The key waits in the place of its cell.
                cells[walker] = key.to_le_bytes();
                places[walker] = start + len as u32 - 1;
                indices[walker] = shortcuts.index(key) as u32;
            }
            for (cell, &index) in cells.iter_mut().zip(&*indices) {
                let node = shortcuts.node_at(index as usize, u64::from_le_bytes(*cell));
                *cell = node.0.to_le_bytes();
            }
            // Only the last few keys can reach past the end of the text.
            for (cell, &place) in cells.iter_mut().zip(&*places).rev().take(8) {
                if place as usize >= text.text().len() {
                    *cell = Node::VACANT.0.to_le_bytes();
                }
            }
        });
        self.tried()
    }

    #[inline(always)]
    fn tried(&self) -> Tried<'_> {
        let places = Places {
            vectors: &self.places,
            more: 0,
        };
        Tried {
            places,
            cells: &self.cells,
        }
    }

    /// Notes the index of the letter at each of `places`, and where it ends.
    #[inline(always)]
    fn read_letters(&mut self, v: impl Vector, alphabet: Alphabet, text: Padded, places: Places) {
        let Places { vectors, more } = places;
        for (places, bytes) in vectors.iter().zip(&mut self.indices) {
            for lane in 0..LANES {
                bytes[lane] = text.eight_bytes(places[lane] as usize + more as usize) as u32;
            }
        }
        let last_of_text = text.text().len() as u32 - 1;
        for ((places, indices), last_places) in
            vectors.iter().zip(&mut self.indices).zip(&mut self.places)
        {
            let (lens_less_one, own) = first_letters(U32x16::load(v, indices));
            let last = U32x16::load(v, places) + more + lens_less_one;
            let is_in_text = (last.min(last_of_text) ^ last).is_zero();
            *indices = (own & is_in_text).min(alphabet.last_index()).to_array();
            *last_places = last.to_array();
        }
    }
}

#[inline(never)]
fn try_bytes(trie: &Trie, text: &[u8], places: &[Numbers], bases: &[Numbers], cells: &mut [Cells]) {
    #[cold]
    fn past_the_end() -> Node {
        Node::VACANT
    }
    for ((places, bases), cells) in places.iter().zip(bases).zip(cells) {
        for lane in 0..LANES {
            let byte = text.get(places[lane] as usize);
            let node = byte.map_or_else(past_the_end, |&byte| trie.try_child(bases[lane], byte));
            cells[lane] = node.0.to_le_bytes();
        }
    }
}

#[inline(never)]
fn try_letters(
    trie: &Trie,
    alphabet: Alphabet,
    indices: &[Numbers],
    bases: &[Numbers],
    cells: &mut [Cells],
) {
    for ((indices, bases), cells) in indices.iter().zip(bases).zip(cells) {
        for lane in 0..LANES {
            let node = trie.try_letter(bases[lane], alphabet.number(indices[lane]));
            cells[lane] = node.0.to_le_bytes();
        }
    }
}
