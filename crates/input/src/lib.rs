//! Bytes as people store them: compressed, in other encodings, or as FASTA and FASTQ records.
//!
//! A [`Text`] is a reader that gives what a file or stream holds, and [`Records`] splits one into
//! named sequences. Both stream, in bounded memory.
//!
//! ```
//! use input::{Layout, Records, Text};
//!
//! let mut text = Text::new(&b">chr1 first\nGATT\nACA\n"[..])?;
//! assert_eq!(text.layout()?, Layout::Fasta);
//! let mut records = Records::fasta(text);
//! assert_eq!(records.next_record()?.unwrap().name(), b"chr1");
//! # Ok::<(), std::io::Error>(())
//! ```

mod complement;
mod compression;
#[cfg(feature = "encodings")]
mod converter;
#[cfg(feature = "compression")]
mod decompressor;
#[cfg(feature = "encodings")]
mod encoding;
mod fasta;
mod fastq;
mod formats;
mod layout;
mod lookahead;
mod mark;
mod record_error;
mod records;
mod scanner;
mod text;
mod wide;

pub use complement::{is_nucleotide, reverse_complement};
#[cfg(feature = "encodings")]
pub use encoding::TextEncoding;
pub use layout::Layout;
pub use record_error::RecordError;
pub use records::{Record, Records};
pub use text::Text;

// For word lists and the command, which have errors of their own; no part of the API.
#[cfg(feature = "compression")]
#[doc(hidden)]
pub use decompressor::DataError;
#[doc(hidden)]
pub use {
    compression::unpacked,
    formats::{extension, is_compressed, packed_format},
    mark::without_mark,
    wide::WideText,
};
