//! Validate, generate and count border arrays and the skeletons of string matching automata.
//!
//! Entry `i` of a word's *border array* is the length of the longest proper prefix of its first `i`
//! letters that is also their suffix. Positions count from 1, so that position `i` goes with state
//! `i` of the word's automaton.
//!
//! ```
//! use borders::AlphabetSize::{AtMost, Unbounded};
//!
//! let witness = borders::check_array([0, 0, 1, 0], Unbounded)?;
//! assert_eq!(witness.word(), b"abac");
//! assert_eq!(witness.skeleton().targets(3), [4, 2, 1]);
//!
//! let invalid = borders::check_array([0, 0, 1, 0], AtMost(2)).unwrap_err();
//! assert_eq!(invalid.position(), 4);
//!
//! assert_eq!(borders::count(10, Unbounded)?, 1525);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | check an array | [`check_array`], or [`Checker`] entry by entry |
//! | check it as before that paper, to compare | [`ChainChecker`] |
//! | see which entries may follow, and which letters must be equal or differ | [`BorderTree`] |
//! | check a graph | [`check_graph`], [`check_graph_from`] |
//! | go from an array to its skeleton and back | [`Skeleton`] |
//! | build the automaton of a word | [`string_matching_automaton`] |
//! | list or count all arrays of a length | [`generate`], [`count`] |
//!
//! The algorithms are from J.-P. Duval, T. Lecroq and A. Lefebvre, *Efficient validation and
//! construction of border arrays and validation of string matching automata*.

mod alphabet;
mod automaton;
mod chain;
mod check_array;
mod check_graph;
mod count;
mod generate;
mod graph;
mod limit;
mod skeleton;
mod tree;
mod witness;

pub use alphabet::AlphabetSize;
pub use automata;
pub use automaton::string_matching_automaton;
pub use chain::ChainChecker;
pub use check_array::{ArrayFault, Checker, InvalidArray, check_array};
pub use check_graph::{GraphFault, InvalidGraph, ValidGraph, check_graph, check_graph_from};
pub use count::count;
pub use generate::{BorderArrays, generate};
pub use graph::{Graph, ParseGraphError};
pub use limit::{MAX_LEN, TooLong};
pub use skeleton::Skeleton;
pub use strings::border_array;
pub use tree::BorderTree;
pub use witness::Witness;
