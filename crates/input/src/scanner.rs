//! What a format of records must tell of its lines.

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

use crate::record_error::RecordError;

pub(crate) trait Scanner: Debug + Send + Sync + UnwindSafe + RefUnwindSafe {
    /// The current line, from 1.
    fn line(&self) -> usize;

    /// Whether a record's name comes next.
    fn is_at_name(&self) -> bool;

    /// Whether the last record is known to be whole, though no other has begun.
    fn is_between_records(&self) -> bool {
        false
    }

    /// Notes that the name is being read. The rest of its line does not count.
    fn pass_name(&mut self);

    /// Copies bases until a name or the end of either buffer. Returns the bytes used and written.
    fn scan(&mut self, chunk: &[u8], out: &mut [u8]) -> Result<(usize, usize), RecordError>;

    /// Checks that the text may end here.
    fn finish(&mut self) -> Result<(), RecordError>;
}

pub(crate) fn copy_without_space(part: &[u8], out: &mut [u8]) -> usize {
    // A minimum has no early exit, so it compiles to vector instructions.
    if part.iter().copied().fold(u8::MAX, u8::min) > b' ' {
        out[..part.len()].copy_from_slice(part);
        return part.len();
    }
    let mut written = 0;
    for &byte in part.iter().filter(|byte| !byte.is_ascii_whitespace()) {
        out[written] = byte;
        written += 1;
    }
    written
}
