//! The minimal automaton of A\*X: the texts that end with a word of the list X.
//!
//! When no word of X is a suffix of another, A\*X has a co-deterministic automaton, and by
//! Brzozowski's theorem the subset construction makes that minimal. [`minimal`] finds which states
//! of the Aho-Corasick automaton stand for the same subset, without building the subsets or the
//! complete Aho-Corasick table.
//!
//! ```
//! // The Aho-Corasick automaton of these words has five states.
//! let dfa = brzmin::minimal(["aa", "ba"])?;
//! assert_eq!(dfa.state_count(), 3);
//! assert!(dfa.accepts("abba") && !dfa.accepts("aab"));
//! # Ok::<(), brzmin::Error>(())
//! ```
//!
//! The constructions of AitMous, Bassino and Nicaud (2010) that lead up to it are here too.
//!
//! | function | gives | time, for m words of total length n |
//! |---|---|---|
//! | [`suffix_free`] | the words that matter to A\*X | O(n) |
//! | [`co_deterministic`] | an NFA whose reverse is deterministic | O(n) |
//! | [`subsets`] | the minimal DFA | O(n²) |
//! | [`tuples`] | a DFA that is **not always minimal** | O(mn) |
//! | [`minimal`] | the minimal DFA | O(n), expected |

mod co_deterministic;
mod error;
mod groups;
mod minimal;
mod quotient;
mod subset_hash;
mod subsets;
mod suffix_free;
mod tuples;

pub use ac;
pub use automata;
pub use co_deterministic::co_deterministic;
pub use error::Error;
pub use minimal::{minimal, minimal_within};
pub use subsets::subsets;
pub use suffix_free::suffix_free;
pub use tuples::{FailureFunction, TupleStore, tuples, tuples_with};

// For the example that draws them.
#[doc(hidden)]
pub use tuples::{SparseList, SparseTree};
