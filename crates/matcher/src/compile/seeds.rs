//! Chooses a seed in each word that has IUPAC codes: a stretch that is rare in a genome, and has few
//! spellings. The runtime's `search::seeds` tells how they are used.

use std::ops::Range;

use runtime::internal::bases_of;

use super::list::List;
use crate::error::BuildError;

/// A longer seed is no rarer, for any purpose.
const LONGEST_SEED: usize = 24;

/// All the seeds together should occur once in two to this power positions, or less.
const WANTED_BITS: f64 = 16.0;

/// A word gets at most so many spellings of its seed, and fewer if that would make a list of millions.
const MOST_SPELLINGS: usize = 256;
const MOST_SEEDS: usize = 4 << 20;

pub(super) struct Seeds {
    pub(super) list: List,
    /// For each, its word's id and, in the high half, its offset in that word.
    pub(super) places: Vec<[u8; 8]>,
}

impl Seeds {
    /// `words` must be mapped, and consist of codes. Each word of the user's list is `copies` of them.
    pub(super) fn new(words: &List, copies: usize) -> Result<Self, BuildError> {
        let (mut list, mut places) = (List::default(), Vec::new());
        let wanted_bits = WANTED_BITS + (words.len() as f64).log2();
        let most = (MOST_SEEDS / words.len().max(1)).clamp(4, MOST_SPELLINGS);
        for (id, word) in words.iter().enumerate() {
            let (mut bits, mut seed) = rarest(word, 1);
            for spellings in [4, 16, 64, 256].into_iter().filter(|&count| count <= most) {
                if bits < wanted_bits
                    && let other = rarest(word, spellings)
                    && (seed.is_empty() || other.0 >= bits + 1.0)
                {
                    (bits, seed) = other;
                }
            }
            for spelling in spellings(&word[seed.clone()]) {
                list.push_word(id / copies, &spelling)?;
                places.push((id as u64 | (seed.start as u64) << 32).to_le_bytes());
            }
        }
        Ok(Self { list, places })
    }
}

/// The stretch that tells most bits with at most `most` spellings, and the shortest of those.
fn rarest(word: &[u8], most: usize) -> (f64, Range<usize>) {
    /// So far into a word, its best stretch has been seen.
    const LAST_START: usize = 1000;

    let mut best = (-1.0, 0..0);
    for start in 0..word.len().min(LAST_START) {
        let mut count = 1;
        for (len, &code) in (1..=LONGEST_SEED).zip(&word[start..]) {
            count *= bases_of(code).len();
            if count > most {
                break;
            }
            let bits = 2.0 * len as f64 - (count as f64).log2();
            if bits > best.0 + 0.01 || bits > best.0 - 0.01 && len < best.1.len() {
                best = (bits, start..start + len);
            }
        }
        if best.1.len() == LONGEST_SEED && most == 1 {
            break;
        }
    }
    best
}

/// The bases of `code`, in its case.
pub(super) fn bases(code: u8) -> impl Iterator<Item = u8> {
    let case = u8::from(code.is_ascii_lowercase()) << 5;
    bases_of(code).iter().map(move |base| base | case)
}

fn spellings(codes: &[u8]) -> Vec<Vec<u8>> {
    codes.iter().fold(vec![Vec::new()], |starts, &code| {
        let longer = |start: Vec<u8>| bases(code).map(move |base| [&start[..], &[base]].concat());
        starts.into_iter().flat_map(longer).collect()
    })
}
