//! Reading the texts and word lists that a command line names.

mod paths;
mod read;
mod text;
mod walk;

pub(crate) use self::paths::{STDIN, WORDS_HELP, is_regular_file, is_stdin, stdin_cannot_hold};
pub(crate) use self::read::{
    BeforeRead, CHUNK_LEN, MAX_LINE_LEN, UTF8_MARK, bytes, check_len, read_some, read_whole,
};
pub(crate) use self::text::{Opened, Reader, Storage, open};
pub(crate) use self::walk::{Found, Walk};
