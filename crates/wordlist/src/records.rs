//! FASTA as a stream, with this crate's errors.

use std::io::BufRead;

use input::{Record, Records};

use crate::error::Error;

/// Reads FASTA record by record, holding no more than one name in memory.
///
/// Lines end in LF, CRLF or CR. A UTF-8 byte order mark at a line's start, lines that start with
/// `;`, and white space in sequences are skipped. The source is neither decompressed nor decoded.
///
/// ```
/// use std::io::read_to_string;
///
/// let mut records = wordlist::FastaRecords::new(&b">chr1 first\nGATT\nACA\n"[..]);
/// while let Some(record) = records.next_record()? {
///     assert_eq!(record.name(), b"chr1");
///     assert_eq!(read_to_string(record)?, "GATTACA");
/// }
/// # Ok::<(), wordlist::Error>(())
/// ```
#[derive(Debug)]
pub struct FastaRecords<R>(Records<R>);

impl<R: BufRead> FastaRecords<R> {
    /// Starts before the first record of `source`.
    pub fn new(source: R) -> Self {
        Self(Records::fasta(source))
    }

    /// The next record, after skipping what is left of the last. Its sequence may be empty.
    ///
    /// # Errors
    /// If the source fails, a sequence comes before the first header, or a name is over 64 KiB.
    pub fn next_record(&mut self) -> Result<Option<Record<'_, R>>, Error> {
        use input::RecordError::{LongName, MissingHeader};
        self.0.next_record().map_err(|error| match error {
            MissingHeader { line, .. } => Error::MissingHeader { line },
            LongName { line, limit, .. } => Error::LongName { line, limit },
            other => Error::Io(other.into()),
        })
    }
}
