//! Searching each record of a text on its own.

use std::io::{self, BufRead, Read};

use input::{Record, Records};

use crate::{Match, MatchKind, Matcher};

/// It stays in the cache between the read and the search.
const CHUNK_LEN: usize = 64 * 1024;

impl Matcher {
    /// Gives `visit` the matches in each record's sequence, as they are read and in bounded memory.
    ///
    /// Matches cross line breaks but never records, and offsets count the sequence's letters.
    ///
    /// ```
    /// use dictomata::{MatchKind, Matcher, Records, Strand};
    ///
    /// let matcher = Matcher::builder().both_strands(true).build(["GATTACA"])?;
    /// // Or `Records::fasta(Text::open("genome.fa.gz")?)`.
    /// let records = Records::fasta(&b">chr1\nCCTGTA\nATCC\n"[..]);
    /// let mut all = Vec::new();
    /// matcher.find_records(records, MatchKind::Overlapping, |record, found| {
    ///     all.push((record.name().to_vec(), found.span(), found.strand()));
    ///     Ok::<_, std::io::Error>(())
    /// })?;
    /// assert_eq!(all, [(b"chr1".to_vec(), 2..9, Strand::Reverse)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The first one from `records` or from `visit`.
    pub fn find_records<R: BufRead, E: From<io::Error>>(
        &self,
        mut records: Records<R>,
        kind: MatchKind,
        mut visit: impl FnMut(&Record<'_, R>, Match<u64>) -> Result<(), E>,
    ) -> Result<(), E> {
        // One chunk serves all records, where `find_reader` would clear a new one for each.
        let mut chunk = vec![0; CHUNK_LEN];
        let has_reads = records.has_reads();
        while let Some(mut record) = records.next_record().map_err(io::Error::from)? {
            // A read is short, and quicker to search whole than as a stream.
            let mut held = 0;
            while has_reads && let len @ 1.. = record.read(&mut chunk[held..])? {
                held += len;
            }
            if has_reads && held < CHUNK_LEN {
                (self.find_iter(&chunk[..held], kind))
                    .try_for_each(|found| visit(&record, found.into()))?;
                continue;
            }
            let mut stream = self.stream(kind);
            let mut next =
                |record: &mut Record<R>, chunk: &mut [u8]| match std::mem::take(&mut held) {
                    0 => record.read(chunk),
                    len => Ok(len),
                };
            while let len @ 1.. = next(&mut record, &mut chunk)? {
                until_error(
                    |found| visit(&record, found),
                    |each| stream.feed(&chunk[..len], each),
                )?;
            }
            until_error(|found| visit(&record, found), |each| stream.finish(each))?;
        }
        Ok(())
    }
}

/// A stream cannot be stopped within a chunk, so its matches after an error are dropped.
#[inline]
fn until_error<E>(
    mut visit: impl FnMut(Match<u64>) -> Result<(), E>,
    search: impl FnOnce(&mut dyn FnMut(Match<u64>)),
) -> Result<(), E> {
    let mut outcome = Ok(());
    search(&mut |found| {
        if outcome.is_ok() {
            outcome = visit(found);
        }
    });
    outcome
}
