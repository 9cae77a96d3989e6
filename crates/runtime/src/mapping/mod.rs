//! The mapping stage: case, normalization, accents and white space, with one way back to the original
//! offsets.
//!
//! A matcher with any of these is an ordinary one for the mapped words, run on the mapped text. So its
//! tables are no larger, however many ways there are to spell a word.
//!
//! ```text
//! original   ﬁ     X  e ◌́   ␠ ⏎ ␠  a        NFKC, any case, any white space
//! mapped     f i   x  é     ␠      a
//!             ^ no match may start or end here
//! ```
//!
//! | module | job |
//! |---|---|
//! | [`segment`] | what a few characters become: the definition, which the others only speed up |
//! | [`characters`] | remembers that for single characters |
//! | [`ascii`], [`mixed`] | a vector at a time |
//! | [`shifts`] | the way back |
//! | [`mapped`] | takes a text through those, a piece at a time |
//! | [`cuts`] | where that may start in the middle of a text |

mod ascii;
pub(crate) mod characters;
pub(crate) mod cuts;
pub(crate) mod mapped;
mod mixed;
mod segment;
pub(crate) mod shifts;
mod unicode;
