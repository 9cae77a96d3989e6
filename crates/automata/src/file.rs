//! Saving and opening automata: their serde forms, encoded by bincode, in the container.

use std::io;
use std::path::Path;

use bincode::config::{self, Config};
use bincode::error::DecodeError;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::container::{self, FileError, Kind};
use crate::stored::{StoredDfa, StoredNfa};
use crate::{Dfa, Nfa};

/// 16 GiB, where addresses allow: more than the largest DFA takes.
const MAX_PAYLOAD_LEN: usize = (1_usize << 30).saturating_mul(16);

macro_rules! file_methods {
    ($automaton:ident, $stored:ty) => {
        impl $automaton {
            /// The bytes that [`save`](Self::save) writes. Equal automata give equal bytes.
            pub fn to_bytes(&self) -> Vec<u8> {
                container::to_bytes(Kind::$automaton, &[&encode(self)])
            }

            /// Reads what [`to_bytes`](Self::to_bytes) wrote.
            ///
            /// # Errors
            /// If the bytes are not a whole, undamaged and valid automaton of this kind.
            pub fn from_bytes(bytes: impl AsRef<[u8]>) -> Result<Self, FileError> {
                let payload = container::payload(bytes.as_ref(), Kind::$automaton)?;
                decode::<$stored>(payload)?
                    .validate()
                    .map_err(FileError::malformed)
            }

            /// Saves the automaton, as [`container::save`] describes.
            ///
            /// # Errors
            /// If the file cannot be written, or would be over 16 GiB.
            pub fn save(&self, path: impl AsRef<Path>) -> Result<(), FileError> {
                let payload = encode(self);
                if payload.len() as u64 > MAX_PAYLOAD_LEN as u64 {
                    return Err(io::Error::from(io::ErrorKind::FileTooLarge).into());
                }
                container::save(path, Kind::$automaton, &[&payload])
            }

            /// Reads a saved automaton into memory.
            ///
            /// # Errors
            /// If the file cannot be read, and as for [`from_bytes`](Self::from_bytes).
            pub fn open(path: impl AsRef<Path>) -> Result<Self, FileError> {
                Self::from_bytes(container::open(path)?)
            }
        }
    };
}

file_methods!(Dfa, StoredDfa<'_>);
file_methods!(Nfa, StoredNfa);

fn format() -> impl Config {
    config::standard()
        .with_little_endian()
        .with_fixed_int_encoding()
        .with_limit::<MAX_PAYLOAD_LEN>()
}

fn encode(automaton: &impl Serialize) -> Vec<u8> {
    bincode::serde::encode_to_vec(automaton, format())
        .expect("integers and sequences of known length always encode")
}

/// Serde reserves at most 1 MiB on the word of a length field; beyond that, a sequence grows only
/// as its items are read from the payload.
fn decode<Stored: DeserializeOwned>(payload: &[u8]) -> Result<Stored, FileError> {
    let reason = match bincode::serde::decode_from_slice(payload, format()) {
        Ok((stored, length)) if length == payload.len() => return Ok(stored),
        Ok((_, length)) => format!(
            "the automaton ends at byte {length} of a payload of {}",
            payload.len()
        ),
        Err(DecodeError::UnexpectedEnd { .. } | DecodeError::OutsideUsizeRange(_)) => {
            "the payload ends in the middle of the automaton".to_owned()
        }
        Err(DecodeError::InvalidBooleanValue(flag)) => {
            format!("a state's final flag is {flag}, not 0 or 1")
        }
        Err(DecodeError::UnexpectedVariant { found, .. }) => {
            format!("a transition's label tag is {found}, not 0 or 1")
        }
        Err(DecodeError::LimitExceeded) => {
            format!("the automaton is over the limit of {MAX_PAYLOAD_LEN} bytes")
        }
        Err(other) => other.to_string(),
    };
    Err(FileError::malformed(reason))
}
