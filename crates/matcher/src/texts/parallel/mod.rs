//! Searching one reader on several threads.
//!
//! The threads take turns to read a piece, so each searches bytes that are in its own cache while
//! the next one reads. Each has a short queue of results, which the caller empties in the order of
//! the pieces. A thread whose queue is full waits, and that bounds the memory.

mod cut;
mod pieces;

use std::io::{self, Read};
use std::num::NonZeroUsize;
use std::sync::Mutex;
use std::sync::mpsc::{self, Receiver, Sender, SyncSender};
use std::thread;

use self::pieces::{Piece, Pieces};
use crate::{Match, MatchKind, Matcher};

/// Small enough for a core's cache, and large enough that waking a thread costs little beside it.
const PIECE_LEN: usize = 512 * 1024;

/// How many messages a thread may be ahead of the caller.
const QUEUE_LEN: usize = 32;

impl Matcher {
    /// Searches what `reader` gives on several threads, at most one for each processor. Needs the
    /// `threads` feature.
    ///
    /// `map` runs on those threads and turns a run of matches into a value. It may stop early, to
    /// keep its value small, and is then called again for the rest; a call that takes no match skips
    /// its run. `consume` gets the values in order on the calling thread. End to end, the runs have
    /// exactly the matches of [`find_reader`](Self::find_reader).
    ///
    /// Each thread holds about 512 KiB of the text, more if words are very long, and a few dozen
    /// values. A piece is searched only once it is full, so a slow pipe is waited for. Unless `kind`
    /// is overlapping, the text is cut only where no occurrence crosses: from a piece without such
    /// a place, one thread searches the rest.
    ///
    /// ```
    /// use std::num::NonZeroUsize;
    /// use dictomata::{MatchKind, Matcher};
    ///
    /// let (matcher, text) = (Matcher::new(["to", "be"])?, "to be or not ".repeat(100_000));
    /// let mut total = 0;
    /// matcher.find_reader_parallel(
    ///     text.as_bytes(),
    ///     MatchKind::LeftmostLongest,
    ///     NonZeroUsize::new(2).unwrap(),
    ///     |matches| matches.count(),
    ///     |count| Ok::<_, std::io::Error>(total += count),
    /// )?;
    /// assert_eq!(total, 200_000);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The first one from `consume`, or from `reader` once the matches before it are consumed.
    pub fn find_reader_parallel<T: Send, E: From<io::Error>>(
        &self,
        reader: impl Read + Send,
        kind: MatchKind,
        threads: NonZeroUsize,
        map: impl Fn(&mut dyn Iterator<Item = Match<u64>>) -> T + Sync,
        consume: impl FnMut(T) -> Result<(), E>,
    ) -> Result<(), E> {
        search(
            Pieces::new(self, kind, reader, PIECE_LEN),
            threads,
            map,
            consume,
        )
    }
}

enum Message<T> {
    Value(T),
    /// The piece is done, or the reader failed in it.
    End(io::Result<()>),
}

fn search<T: Send, E: From<io::Error>>(
    mut pieces: Pieces<'_, impl Read + Send>,
    threads: NonZeroUsize,
    map: impl Fn(&mut dyn Iterator<Item = Match<u64>>) -> T + Sync,
    mut consume: impl FnMut(T) -> Result<(), E>,
) -> Result<(), E> {
    let mut buffer = Vec::new();
    let search_here =
        |piece: Piece<_>, buffer: &[u8], consume: &mut dyn FnMut(T) -> Result<(), E>| {
            Ok::<_, E>(piece.search(buffer, &map, consume)??)
        };
    // The first piece is searched here, so a short text starts no thread.
    if let Some(piece) = pieces.next(&mut buffer) {
        search_here(piece, &buffer, &mut consume)?;
    }
    if pieces.has_ended() {
        return Ok(());
    }
    let threads = thread::available_parallelism().map_or(threads, |most| most.min(threads));
    let turn = Mutex::new(pieces);
    thread::scope(|scope| {
        let (announce, order) = mpsc::channel();
        // The system may refuse a thread. The others then do its share.
        let queues = Vec::from_iter((0..threads.get()).map_while(|worker| {
            let (results, queue) = mpsc::sync_channel(QUEUE_LEN);
            let (turn, map, announce) = (&turn, &map, announce.clone());
            let work = move || work(worker, turn, map, &announce, &results);
            thread::Builder::new()
                .spawn_scoped(scope, work)
                .ok()
                .map(|_| queue)
        }));
        drop(announce);
        collect(&order, &queues, &mut consume)
    })?;
    // Pieces are left only if no thread could start.
    while let Some(piece) = turn
        .lock()
        .ok()
        .and_then(|mut pieces| pieces.next(&mut buffer))
    {
        search_here(piece, &buffer, &mut consume)?;
    }
    Ok(())
}

/// Searches one piece after another. It gives `None` when the text ends or the caller has gone.
fn work<T>(
    worker: usize,
    turn: &Mutex<Pieces<impl Read>>,
    map: &impl Fn(&mut dyn Iterator<Item = Match<u64>>) -> T,
    announce: &Sender<usize>,
    results: &SyncSender<Message<T>>,
) -> Option<()> {
    let mut buffer = Vec::new();
    loop {
        let mut pieces = turn.lock().ok()?;
        let piece = pieces.next(&mut buffer)?;
        // Under the lock, so that the workers are announced in the order of their pieces.
        announce.send(worker).ok()?;
        drop(pieces);
        let outcome = piece.search(&buffer, map, |value| results.send(Message::Value(value)));
        results.send(Message::End(outcome.ok()?)).ok()?;
    }
}

fn collect<T, E: From<io::Error>>(
    order: &Receiver<usize>,
    queues: &[Receiver<Message<T>>],
    mut consume: impl FnMut(T) -> Result<(), E>,
) -> Result<(), E> {
    for worker in order {
        loop {
            match queues[worker].recv() {
                Ok(Message::Value(value)) => consume(value)?,
                Ok(Message::End(outcome)) => break outcome?,
                // `map` panicked, and the scope will pass that on.
                Err(_) => return Ok(()),
            }
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use quickcheck::quickcheck;

    use super::*;
    use crate::Case;

    /// Letters whose folding changes their length, a word's edge, and half a character.
    const UNITS: [&[u8]; 7] = [b"k", b"k", b"a", b" ", b" ", "\u{212A}".as_bytes(), b"\x84"];

    fn spell(choices: &[u8]) -> Vec<u8> {
        let unit = |&choice: &u8| UNITS[usize::from(choice) % UNITS.len()];
        choices.iter().flat_map(unit).copied().collect()
    }

    fn in_pieces(matcher: &Matcher, text: &[u8], kind: MatchKind) -> Vec<Match<u64>> {
        let (threads, mut all) = (NonZeroUsize::new(3).unwrap(), Vec::new());
        let take_some = |matches: &mut dyn Iterator<Item = _>| Vec::from_iter(matches.take(5));
        let outcome = search(
            Pieces::new(matcher, kind, text, 1),
            threads,
            take_some,
            |some| {
                all.extend(some);
                io::Result::Ok(())
            },
        );
        outcome.map(|()| all).unwrap()
    }

    quickcheck! {
        fn the_smallest_pieces_have_the_matches_of_the_whole(
            words: Vec<Vec<u8>>, text: Vec<u8>, whole_words: bool, folds: bool, is_flexible: bool
        ) -> bool {
            let words = words.iter().filter(|word| !word.is_empty()).take(6);
            let words = words.map(|word| spell(&word[..=(word.len() - 1) % 4]));
            let case = if folds { Case::Unicode } else { Case::Sensitive };
            let matcher = Matcher::builder().case(case).whole_words(whole_words);
            let matcher = matcher.flexible_space(is_flexible).build(words).unwrap();
            // Its pieces are longer, and a long run of spaces may leave one without context.
            let (copies, run) = if is_flexible { (1000, b" ".repeat(9000)) } else { (30, Vec::new()) };
            // The run of one letter may leave no place to cut.
            let text = [spell(&text).repeat(copies), run, spell(&text).repeat(copies), b"k".repeat(1000), spell(&text)].concat();
            MatchKind::ALL.iter().all(|&kind| {
                matcher.find_iter(&text, kind).map(Match::from).eq(in_pieces(&matcher, &text, kind))
            })
        }
    }
}
