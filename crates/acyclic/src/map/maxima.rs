//! A tree over the ranks, whose nodes hold the greatest number beneath them.

use automata::container::FileError;

use crate::packed::lines::Lines;
use crate::packed::source::Source;

const FAN_OUT: usize = 32;

/// How many ranks lie beneath a node. Level 0 is the numbers themselves, which are not kept here.
pub(super) fn span(level: u32) -> u64 {
    (FAN_OUT as u64).pow(level)
}

/// The number of nodes at each level from 1, up to the root.
fn level_lens(len: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(len.div_ceil(FAN_OUT)), |&len| {
        (len > 1).then(|| len.div_ceil(FAN_OUT))
    })
}

#[derive(Clone)]
pub(super) struct Maxima {
    nodes: Lines,
    /// Where each level from 1 starts among the nodes.
    firsts: Vec<usize>,
}

impl Maxima {
    pub(super) fn write(numbers: &[u64], out: &mut Vec<u8>) {
        let parents = |level: &[u64]| {
            Vec::from_iter(
                level
                    .chunks(FAN_OUT)
                    .flat_map(|own| own.iter().max())
                    .copied(),
            )
        };
        let levels = std::iter::successors(Some(parents(numbers)), |own| {
            (own.len() > 1).then(|| parents(own))
        });
        Lines::write(&Vec::from_iter(levels.flatten()), out);
    }

    /// The tree over `len` numbers.
    pub(super) fn read(source: &mut Source, len: usize) -> Result<Self, FileError> {
        let mut count = 0;
        let firsts = Vec::from_iter(level_lens(len).map(|len| {
            count += len;
            count - len
        }));
        Ok(Self {
            nodes: Lines::read(source, count)?,
            firsts,
        })
    }

    /// The greatest number beneath the node of `level` that is over `rank`.
    pub(super) fn over(&self, level: u32, rank: usize) -> u64 {
        self.nodes
            .get(self.firsts[level as usize - 1] + (rank as u64 / span(level)) as usize)
    }
}
