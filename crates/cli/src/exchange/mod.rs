//! Automata as the commands take them in and give them out.

mod export;
mod import;
mod machine;

pub(crate) use self::export::Export;
pub(crate) use self::import::{FILE_HELP, Import};
