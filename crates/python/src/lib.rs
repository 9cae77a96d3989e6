//! The native part of the Python package. It only converts: every feature is the libraries'.

// Lowest first: each uses only those above it.
mod errors;
mod signals;
mod text;

mod arrow_in;
mod arrow_out;
mod found;
mod options;

mod lists;
mod replace;
mod search;
mod stream;

mod files;
mod row_matches;

mod rows;

mod lexicon;
mod matcher;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        arrow_out::ArrowArray, files::FileMatches, found::Match, lexicon::Lexicon,
        lexicon::LexiconIterator, matcher::Matcher, stream::Stream,
    };
}
