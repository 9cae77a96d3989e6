//! Reads word lists as people save them: one word a line, a column of a table, JSON, or FASTA records,
//! with any line ending, in any encoding, compressed or not.
//!
//! ```
//! use wordlist::{Column, Reader};
//!
//! let words = Reader::new().parse("he\r\nshe\r\n\r\nhers")?;
//! assert_eq!(words.word_count(), 3);
//! assert_eq!(words.word(2), Some(&b"hers"[..]));
//!
//! let genes = Reader::new().parse(">one\nGATT\nACA\n>two\nTTAG\n")?;
//! assert!(genes.iter().eq([&b"GATTACA"[..], b"TTAG"]));
//! assert_eq!(genes.label(1), Some(&b"two"[..]));
//!
//! let cities = Reader::new().column(Column::named("city")).parse("id;city\n7;Paris\n")?;
//! assert!(cities.iter().eq([b"Paris"]));
//! # Ok::<(), wordlist::Error>(())
//! ```

mod collector;
mod compression;
mod encoding;
mod error;
mod fasta;
mod hex;
mod json;
mod lines;
mod list;
mod reader;
mod records;
mod table;
mod warning;

pub use encoding::Encoding;
pub use error::Error;
pub use input::{Record, is_nucleotide, reverse_complement};
pub use list::{WordList, Words};
pub use reader::{Format, Reader};
pub use records::FastaRecords;
pub use table::{Column, Delimiter};
pub use warning::Warning;
