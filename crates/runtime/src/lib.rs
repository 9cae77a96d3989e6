//! Search text with a matcher that `dictomata` has compiled and saved.
//!
//! This crate only searches. It reads the tables where they lie, builds no automaton, and needs no
//! operating system: without the default feature `std`, an allocator is all it asks for.
//!
//! ```no_run
//! use runtime::{MatchKind, Searcher};
//!
//! # macro_rules! include_bytes { ($path:literal) => { &[] } }
//! // Made by `dictomata build words.txt -o words.dma`.
//! static WORDS: &[u8] = include_bytes!("words.dma");
//!
//! let searcher = Searcher::from_bytes(WORDS)?;
//! for found in searcher.find_iter("ushers", MatchKind::LeftmostLongest) {
//!     println!("word {} at {:?}", found.id(), found.span());
//! }
//! # Ok::<(), runtime::FileError>(())
//! ```
//!
//! With `std` the instruction set is chosen by asking the CPU, and each thread keeps its buffers
//! between searches. Without it the target's own features count, and a search allocates its buffers.
//! Without the default feature `normalization`, a matcher that normalizes or ignores accents is refused.

#![no_std]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// Lowest first: each uses only those above it.
mod found;
mod kind;
mod list;
mod options;

mod simd;

mod soa;

mod text;

mod mapping;
mod offsets;

mod tables;

mod prefilter;

mod engine;

mod strategy;

mod search;

mod searcher;

#[cfg(test)]
mod tests;

pub use container::{FileError, WordId};
pub use found::{Match, Strand};
pub use kind::{MatchKind, ParseMatchKindError};
pub use offsets::Offsets;
pub use options::{Case, Normalization};
pub use search::column::{ColumnError, ColumnOffset, ColumnRows, TextColumn};
pub use search::iter::{Ends, Matches};
pub use search::replace::Replacement;
pub use search::stream::Stream;
pub use search::template::TemplateError;
pub use searcher::Searcher;
pub use text::counter::OffsetUnit;

/// What `dictomata` shares with this crate to write the tables and to read from files. It is no part
/// of the API, and changes with any version.
#[doc(hidden)]
pub mod internal {
    pub use crate::engine::walk::TAIL_BYTES_PER_STEP;
    pub use crate::mapping::characters::Cache;
    pub use crate::mapping::cuts::MOST_SHRINKING;
    pub use crate::mapping::mapped::Mapped;
    pub use crate::options::Mapping;
    pub use crate::search::from_ends::LONGEST_FORWARD_CHAIN;
    pub use crate::search::pieces::Pieces;
    pub use crate::search::window::{SlidingWindow, StreamState};
    pub use crate::simd::{Cpu, InstructionSet};
    pub use crate::strategy::plan::{MOST_WALKS, Overrides};
    pub use crate::tables::alphabet::{LETTER_BITS, first_letter};
    pub use crate::tables::bloom::{BloomKey, MOST_BLOOM_CELLS, bloom_place};
    pub use crate::tables::dfa::{ROW_UNIT, row_len};
    pub use crate::tables::double_array::{Cell, ROW_LEN};
    pub use crate::tables::grams::{GRAM_STRIDES, GramShape, LAST_GRAM_OFFSET, LONGEST_GRAM};
    pub use crate::tables::key_lens::{KeyLen, KeyLens, LONGEST_KEY};
    pub use crate::tables::payload::read_case;
    pub use crate::tables::probes::{LAST_PROBE_OFFSET, Lookup, RATE_UNIT};
    pub use crate::tables::runs::LONGEST_RUN;
    pub use crate::tables::sections::{NUMBER_LEN, Reader};
    pub use crate::tables::shortcuts::{Slot, shortcut_hash, slot_index};
    pub use crate::tables::trie::Node;
    pub use crate::tables::word_code::WordCode;
    pub use crate::tables::words::{MAX_TOTAL_LEN, MAX_WORD_LEN, MAX_WORDS, Strings, encode};
    pub use crate::text::bases::bases_of;
    pub use crate::text::boundaries::Boundaries;
    pub use crate::text::load::eight_bytes;
}
