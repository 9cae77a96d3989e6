//! Finite automata over bytes: build them, determinize, minimize, compare and save them.
//!
//! ```
//! use automata::{Alphabet, Dfa, Nfa};
//!
//! // The words over {a, b} that end in "ab".
//! let mut nfa = Nfa::new(Alphabet::from_letters(*b"ab"));
//! let [looping, after_a, after_ab] = [nfa.add_state()?, nfa.add_state()?, nfa.add_state()?];
//! nfa.add_start(looping)?;
//! nfa.add_transition(looping, b'a', looping)?;
//! nfa.add_transition(looping, b'b', looping)?;
//! nfa.add_transition(looping, b'a', after_a)?;
//! nfa.add_transition(after_a, b'b', after_ab)?;
//! nfa.set_final(after_ab, true)?;
//!
//! let dfa = nfa.determinize(1_000)?.minimize();
//! assert_eq!(dfa.state_count(), 3);
//! assert!(dfa.accepts("bbab"));
//!
//! let reversed = dfa.reverse().determinize(1_000)?;
//! assert_eq!(dfa.counterexample(&reversed), Some(b"ab".to_vec()));
//! assert_eq!(Dfa::from_bytes(dfa.to_bytes())?, dfa);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | reverse | [`Dfa::reverse`], [`Nfa::reverse`] |
//! | determinize | [`Nfa::determinize`] |
//! | drop useless states | [`Dfa::trim`], [`Nfa::trim`] |
//! | minimize | [`Dfa::minimize`] (Hopcroft), [`Dfa::minimize_brzozowski`], [`Nfa::minimize_brzozowski`] |
//! | compare | [`Dfa::is_isomorphic`], [`Dfa::is_equivalent`], [`Dfa::counterexample`] |
//! | draw | [`Dfa::dot`], [`Nfa::dot`] |
//! | scan a text | [`Dfa::ends`], [`Dfa::scanner`] |
//! | exchange with other tools | [`Nfa::from_att`], [`Nfa::write_att`], and the same on [`Dfa`]; `from_json` and `write_json` with the default feature `json` |
//! | store | [`Dfa::save`], [`Nfa::save`], or any serde format; deserializing validates |

mod alphabet;
mod brzozowski;
pub mod container;
mod dfa;
mod dot;
mod equivalence;
mod error;
mod exchange;
mod file;
mod hopcroft;
mod ids;
mod isomorphism;
mod nfa;
mod packer;
mod predecessors;
mod quotient;
mod reverse;
mod scan;
mod state_set;
mod stored;
mod subset;
pub mod table;
mod trim;
mod view;

pub use ::container::WordId;
pub use alphabet::Alphabet;
pub use dfa::Dfa;
pub use dot::{Dot, DotError};
pub use error::Error;
pub use exchange::ParseError;
pub use ids::StateId;
pub use nfa::Nfa;
// Shared by the matcher and the word set; no part of the API.
#[doc(hidden)]
pub use packer::RowPacker;
pub use scan::Scanner;
