//! Find many words in text at once.
//!
//! Build a [`Matcher`] from a list of words, from ten to millions, and search with it. It picks
//! its own way of searching from the words, and serves every [`MatchKind`].
//!
//! ```
//! use dictomata::{MatchKind, Matcher};
//!
//! let matcher = Matcher::new(["he", "she", "hers"])?;
//! let spans: Vec<_> = matcher
//!     .find_iter("ushers", MatchKind::Overlapping)
//!     .map(|found| (found.id().index(), found.span()))
//!     .collect();
//! assert_eq!(spans, [(1, 1..4), (0, 2..4), (2, 2..6)]);
//!
//! // A saved matcher is searched in place: see also `save` and `open`.
//! let reopened = Matcher::from_bytes(matcher.to_bytes())?;
//! assert!(reopened.is_match("the end"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`Matcher::builder`] has the options: case, accents, white space, whole words and exceptions; and labels
//! or values for the words. A matcher also searches
//! [streams](Matcher::stream) and [readers](Matcher::find_reader), [replaces](Matcher::replace_all),
//! gives the words [at one position](Matcher::find_anchored), and searches
//! [many texts in one call](Matcher::find_all_many). The `threads` feature adds
//! `Matcher::find_parallel`, which splits one text among threads.
//!
//! Words and texts are bytes, and spans are half-open byte offsets; [`Offsets`] converts them to
//! characters. A search takes time linear in the text plus the occurrences in it, and mostly just the matches
//! that it reports, whatever the words and the kind. The one exception is [IUPAC codes](MatcherBuilder::iupac).

mod builder;
mod compile;
mod error;
mod matcher;
mod near_miss;
mod reader;
mod replace;
mod rows;
mod serialize;
mod strands;
mod stream;
#[cfg(fuzzing)]
pub mod testing;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;
mod texts;
#[cfg(any(test, fuzzing, feature = "threads"))]
mod threads;
mod upgrade;
mod values;

pub use builder::MatcherBuilder;
pub use error::{BuildError, CountError};
#[cfg(feature = "encodings")]
pub use input::TextEncoding;
#[doc(hidden)]
pub use input::WideText;
pub use input::{Layout, Record, RecordError, Records, Text};
pub use matcher::Matcher;
pub use near_miss::NearMiss;
pub use reader::ReaderMatches;
pub use runtime::{
    Case, ColumnError, ColumnOffset, ColumnRows, Ends, FileError, Match, MatchKind, Matches,
    Normalization, OffsetUnit, Offsets, ParseMatchKindError, Replacement, Strand, Stream,
    TemplateError, TextColumn, WordId,
};
pub use stream::OwnedStream;
pub use texts::{Line, LineRole, LineSearch};
pub use values::ValueMatcher;
