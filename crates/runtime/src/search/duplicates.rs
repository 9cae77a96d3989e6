//! Gives an overlapping match to each copy of a word that is listed more than once.
//!
//! It is the last stage, so the copies cost nothing where an occurrence does not count.

use core::hint::select_unpredictable;

use crate::engine::interface::Hit;
use crate::list::List;
use crate::tables::words::Duplicates;

/// About this many matches are made at a time, which bounds the memory.
const BATCH_LEN: usize = 1024;

/// Sets `out` to the first few `hits`, each followed by its copies, and returns how many of those are
/// done. The next may be left at one of its copies.
pub(super) fn expand(duplicates: Duplicates, hits: &mut [Hit], out: &mut List<Hit>) -> usize {
    let room = out.reset(BATCH_LEN.min(4 * hits.len()));
    let (mut len, mut done) = (0, 0);
    while let Some(hit) = hits.get_mut(done)
        && let Some(pair) = room[len..].first_chunk_mut()
    {
        // Folding case makes pairs common, so the second is written either way and then counted or not.
        let second = duplicates.next(hit.word);
        let word = select_unpredictable(second.is_some(), second.unwrap_or_default(), hit.word);
        *pair = [*hit, Hit { word, ..*hit }];
        len += 1 + usize::from(second.is_some());
        match duplicates.next(word) {
            Some(third) => hit.word = third,
            None => done += 1,
        }
    }
    out.truncate(len);
    done
}
