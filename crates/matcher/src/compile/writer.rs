//! Writes a saved matcher: 8-byte numbers, and arrays led by their length in bytes and padded with
//! zeros to a multiple of 8.

use automata::container::{HEADER_LEN, Kind};
use runtime::internal::NUMBER_LEN;

/// A file being written. Its header is filled in last.
pub(super) struct Writer(Vec<u8>);

impl Writer {
    pub(super) fn new() -> Self {
        Self(vec![0; HEADER_LEN])
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn bits(&mut self, bits: u64) {
        self.0.extend(bits.to_le_bytes());
    }

    pub(super) fn number(&mut self, number: usize) {
        self.bits(number as u64);
    }

    pub(super) fn flag(&mut self, flag: bool) {
        self.bits(flag.into());
    }

    pub(super) fn bytes(&mut self, bytes: &[u8]) {
        self.number(bytes.len());
        self.0.extend_from_slice(bytes);
        self.pad();
    }

    /// Writes an array of `len` items, all zeros, for the caller to fill.
    pub(super) fn array<const N: usize>(&mut self, len: usize) -> &mut [[u8; N]] {
        self.number(N * len);
        let start = self.0.len();
        self.0.resize(start + N * len, 0);
        self.pad();
        &mut self.0[start..].as_chunks_mut().0[..len]
    }

    pub(super) fn numbers(&mut self, numbers: impl ExactSizeIterator<Item = u32>) {
        for (item, number) in self.array(numbers.len()).iter_mut().zip(numbers) {
            *item = number.to_le_bytes();
        }
    }

    /// Writes 0, or 1 and the table.
    pub(super) fn optional<T>(&mut self, table: Option<T>, write: impl FnOnce(T, &mut Self)) {
        self.flag(table.is_some());
        if let Some(table) = table {
            write(table, self);
        }
    }

    fn pad(&mut self) {
        self.0.resize(self.0.len().next_multiple_of(NUMBER_LEN), 0);
    }

    pub(super) fn finish(mut self) -> Vec<u8> {
        let (header, payload) = self.0.split_at_mut(HEADER_LEN);
        header.copy_from_slice(&container::header(Kind::Matcher, &[payload]));
        self.0.shrink_to_fit();
        self.0
    }
}
