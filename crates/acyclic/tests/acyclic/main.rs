//! Each construction against its definition, and against the values that the docs state.

mod errata;
mod fuzzy;
mod limits;
mod lists;
mod oracle;
mod printed;
mod revuz;
mod sets;
mod suffixes;
mod word_map;
mod word_set;
