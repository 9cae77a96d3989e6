//! The distinct words in byte order, and the links among the equal ones.

use runtime::WordId;
use runtime::internal::{eight_bytes, encode};

use super::list::List;

/// A word, with the lowest id that it has.
#[derive(Clone, Copy)]
pub(super) struct Word<'w> {
    pub(super) bytes: &'w [u8],
    pub(super) id: WordId,
}

pub(super) struct Sorted<'w> {
    pub(super) words: Vec<Word<'w>>,
    /// For each id, the code of the next that has the same word, if any has.
    pub(super) duplicates: Option<Vec<u32>>,
    /// The number of distinct prefixes, the empty one included: the states of Aho-Corasick.
    pub(super) prefix_count: usize,
}

/// Up to eight bytes of `word` from `at` on, the first lowest, and zeros where it has ended.
#[inline]
pub(super) fn key(word: &[u8], at: usize, len: usize) -> u64 {
    let len = len.min(word.len().saturating_sub(at)) as u32;
    eight_bytes(word, at) & !u64::MAX.unbounded_shl(8 * len)
}

impl<'w> Sorted<'w> {
    pub(super) fn new(list: &'w List) -> Self {
        let mut sorted = Self {
            words: Vec::with_capacity(list.len()),
            duplicates: None,
            prefix_count: 1,
        };
        let mut last = None::<Word>;
        for id in order(list) {
            let (bytes, before) = (list.get(id), last.map_or(&[][..], |last| last.bytes));
            let shared = before.iter().zip(bytes).take_while(|(a, b)| a == b).count();
            sorted.prefix_count += bytes.len() - shared;
            match last.replace(Word { bytes, id }) {
                Some(last) if shared == bytes.len() => {
                    let links = (sorted.duplicates).get_or_insert_with(|| vec![0; list.len()]);
                    links[last.id.index()] = encode(Some(id));
                }
                _ => sorted.words.push(Word { bytes, id }),
            }
        }
        sorted
    }
}

/// The ids by their words, then ascending. It sorts by eight bytes at a time, held beside the id, so
/// that a comparison follows no pointer.
fn order(list: &List) -> impl Iterator<Item = WordId> + use<> {
    /// Stands for any length that goes past the eight bytes.
    const GOES_ON: usize = 9;

    let mut items = Vec::from_iter(list.ids().map(|id| u128::from(id.get())));
    let mut unsorted = vec![(0..items.len(), 0)];
    while let Some((range, depth)) = unsorted.pop() {
        let group = &mut items[range.clone()];
        for item in &mut *group {
            let word = list.get(WordId::new(*item as u32));
            let left = (word.len() - depth).min(GOES_ON) as u128;
            let bytes = u128::from(key(word, depth, 8).swap_bytes());
            *item = bytes << 64 | left << 32 | u128::from(*item as u32);
        }
        group.sort_unstable();
        let mut start = range.start;
        for ties in group.chunk_by(|a, b| a >> 32 == b >> 32) {
            if ties.len() > 1 && (ties[0] >> 32) as u32 == GOES_ON as u32 {
                unsorted.push((start..start + ties.len(), depth + 8));
            }
            start += ties.len();
        }
    }
    items.into_iter().map(|item| WordId::new(item as u32))
}
