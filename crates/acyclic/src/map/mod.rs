//! A map from words to values, to query and to save.

mod build;
mod combine;
mod complete;
mod entries;
mod maxima;
mod numbers;
mod queries;
mod strings;
mod value;
mod word_map;

pub use entries::Entries;
pub use value::Value;
pub use word_map::WordMap;
