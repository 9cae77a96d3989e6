//! Splits one text among threads.

use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::sync::mpsc::sync_channel;

use runtime::{MatchKind, Matches};

use crate::matcher::Matcher;

/// How many results a thread may be ahead of the caller. With fewer it often sleeps, and may be woken
/// on the caller's own core.
const QUEUE_LEN: usize = 8;

impl Matcher {
    /// Searches the pieces of one text on several threads. Needs the `threads` feature.
    ///
    /// `map` runs on those threads and turns the matches of one piece into a value. `consume` gets
    /// the values in order on the calling thread, and may stop the search with an error. End to end,
    /// the pieces have exactly the matches of [`find_iter`](Self::find_iter).
    ///
    /// Unless `kind` is overlapping, the text is cut only where no occurrence crosses, so a text
    /// that occurrences cover without a gap is searched by one thread.
    ///
    /// ```
    /// use std::{convert::Infallible, num::NonZeroUsize};
    /// use dictomata::{MatchKind, Matcher};
    ///
    /// let (matcher, text) = (Matcher::new(["to", "be"])?, "to be or not ".repeat(100_000));
    /// let threads = NonZeroUsize::new(2).unwrap();
    /// let mut total = 0;
    /// let Ok(()) = matcher.find_parallel(
    ///     &text,
    ///     MatchKind::LeftmostLongest,
    ///     threads,
    ///     |matches| matches.count(),
    ///     |count| Ok::<_, Infallible>(total += count),
    /// );
    /// assert_eq!(total, 200_000);
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    ///
    /// # Errors
    /// The first one from `consume`.
    pub fn find_parallel<T: Send, E>(
        &self,
        text: impl AsRef<[u8]>,
        kind: MatchKind,
        threads: NonZeroUsize,
        map: impl Fn(Matches<'_, '_>) -> T + Sync,
        mut consume: impl FnMut(T) -> Result<(), E>,
    ) -> Result<(), E> {
        let pieces = self.searcher().pieces(text.as_ref(), kind);
        let (count, search) = (pieces.count(), |index| pieces.get(index).map(&map));
        let threads = threads.get().min(count);
        std::thread::scope(|scope| {
            // The caller takes the first share, and any whose thread the system refuses.
            let queues = Vec::from_iter((0..threads).map(|share| {
                let (sender, queue) = sync_channel(QUEUE_LEN);
                let work = move || {
                    let mut results = (share..count).step_by(threads).map(search);
                    results.try_for_each(|result| match sender.send(result) {
                        Ok(()) => ControlFlow::Continue(()),
                        Err(_) => ControlFlow::Break(()),
                    })
                };
                let spawn = || {
                    std::thread::Builder::new()
                        .spawn_scoped(scope, work)
                        .is_ok()
                };
                (share > 0 && spawn()).then_some(queue)
            }));
            for index in 0..count {
                let result = match &queues[index % threads] {
                    None => search(index),
                    Some(queue) => match queue.recv() {
                        Ok(result) => result,
                        // `map` panicked, and the scope will pass that on.
                        Err(_) => break,
                    },
                };
                result.map_or(Ok(()), &mut consume)?;
            }
            Ok(())
        })
    }
}
