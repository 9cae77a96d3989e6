//! Hyperscan's literal API, in block mode.
//!
//! It reports only ends and has no leftmost kind. Starts come from the words' lengths, and the
//! leftmost-longest matches are chosen from all of them, as a user would have to.
#![allow(unsafe_code)]

use std::cell::RefCell;
use std::cmp::Reverse;
use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr::{null, null_mut};

use anyhow::{Result, bail, ensure};

use super::engine::{Engine, each};
use super::tally::Tally;
use super::task::{Search, Task};
use super::texts::Texts;

const BLOCK_MODE: u32 = 1;
const STOPPED_BY_CALLBACK: c_int = -3;

#[repr(C)]
struct CompileError {
    message: *const c_char,
    word: c_int,
}

type Callback =
    extern "C" fn(id: u32, from: u64, to: u64, flags: u32, context: *mut c_void) -> c_int;

#[link(name = "hs")]
unsafe extern "C" {
    fn hs_compile_lit_multi(
        words: *const *const u8,
        flags: *const u32,
        ids: *const u32,
        lens: *const usize,
        count: u32,
        mode: u32,
        platform: *const c_void,
        database: &mut *mut c_void,
        error: &mut *mut CompileError,
    ) -> c_int;
    fn hs_compile_multi(
        expressions: *const *const u8,
        flags: *const u32,
        ids: *const u32,
        count: u32,
        mode: u32,
        platform: *const c_void,
        database: &mut *mut c_void,
        error: &mut *mut CompileError,
    ) -> c_int;
    fn hs_free_compile_error(error: *mut CompileError) -> c_int;
    fn hs_alloc_scratch(database: *const c_void, scratch: &mut *mut c_void) -> c_int;
    fn hs_database_size(database: *const c_void, size: &mut usize) -> c_int;
    fn hs_scan(
        database: *const c_void,
        text: *const u8,
        len: u32,
        flags: u32,
        scratch: *mut c_void,
        callback: Callback,
        context: *mut c_void,
    ) -> c_int;
    fn hs_free_scratch(scratch: *mut c_void) -> c_int;
    fn hs_free_database(database: *mut c_void) -> c_int;
}

pub(super) struct Hyperscan {
    database: *mut c_void,
    scratch: *mut c_void,
    lens: Vec<usize>,
    /// Start, end and id of each match, kept between calls.
    found: RefCell<Vec<(u32, Reverse<u32>, u32)>>,
}

/// A C string for the regular expression that matches only `word`.
fn as_expression(word: &[u8]) -> Vec<u8> {
    let escapes = word
        .iter()
        .flat_map(|byte| format!("\\x{byte:02x}").into_bytes());
    escapes.chain([0]).collect()
}

impl Hyperscan {
    pub(super) fn new(words: &[Vec<u8>]) -> Result<Self> {
        // The literal API takes a word that starts with a zero byte for an empty one.
        let escaped = (words.iter().any(|word| word.starts_with(&[0])))
            .then(|| Vec::from_iter(words.iter().map(|word| as_expression(word))));
        let sources = escaped.as_deref().unwrap_or(words);
        let pointers = Vec::from_iter(sources.iter().map(|source| source.as_ptr()));
        let flags = vec![0; words.len()];
        let ids = Vec::from_iter(0..words.len() as u32);
        let mut engine = Self {
            database: null_mut(),
            scratch: null_mut(),
            lens: words.iter().map(Vec::len).collect(),
            found: RefCell::default(),
        };
        let mut error = null_mut();
        // SAFETY: the arrays have an item for each word, each expression ends in a zero byte, and
        // `error` is set when compiling fails.
        unsafe {
            let status = match escaped {
                None => hs_compile_lit_multi(
                    pointers.as_ptr(),
                    flags.as_ptr(),
                    ids.as_ptr(),
                    engine.lens.as_ptr(),
                    words.len() as u32,
                    BLOCK_MODE,
                    null(),
                    &mut engine.database,
                    &mut error,
                ),
                Some(_) => hs_compile_multi(
                    pointers.as_ptr(),
                    flags.as_ptr(),
                    ids.as_ptr(),
                    words.len() as u32,
                    BLOCK_MODE,
                    null(),
                    &mut engine.database,
                    &mut error,
                ),
            };
            if status != 0 {
                let message = CStr::from_ptr((*error).message)
                    .to_string_lossy()
                    .into_owned();
                hs_free_compile_error(error);
                bail!(message);
            }
            ensure!(
                hs_alloc_scratch(engine.database, &mut engine.scratch) == 0,
                "no scratch"
            );
        }
        Ok(engine)
    }

    /// Gives `stop_at` the id and the end of each match. Returns whether it stopped the scan.
    #[inline]
    fn scan<F: FnMut(usize, usize) -> bool>(&self, text: &[u8], mut stop_at: F) -> bool {
        extern "C" fn call<F: FnMut(usize, usize) -> bool>(
            id: u32,
            _: u64,
            to: u64,
            _: u32,
            context: *mut c_void,
        ) -> c_int {
            // SAFETY: `context` is the `F` that `scan` lent for the length of the call.
            c_int::from(unsafe { (*context.cast::<F>())(id as usize, to as usize) })
        }
        let (len, context) = (text.len() as u32, (&raw mut stop_at).cast());
        // SAFETY: the database and the scratch are live, and `self` is not shared among threads.
        let status = unsafe {
            hs_scan(
                self.database,
                text.as_ptr(),
                len,
                0,
                self.scratch,
                call::<F>,
                context,
            )
        };
        assert!(
            status == 0 || status == STOPPED_BY_CALLBACK,
            "hs_scan: {status}"
        );
        status == STOPPED_BY_CALLBACK
    }

    #[inline]
    fn search(&self, search: Search, text: &[u8]) -> Tally {
        let mut tally = Tally::default();
        match search {
            Search::IsMatch => tally = Tally::if_found(self.scan(text, |_, _| true)),
            Search::Overlapping => {
                self.scan(text, |id, end| {
                    tally = tally.add(id, end - self.lens[id], end);
                    false
                });
            }
            Search::LeftmostLongest => {
                let (mut found, mut resume) = (self.found.borrow_mut(), 0);
                self.scan(text, |id, end| {
                    // Matches come nearly sorted, so each is put in its place from the back.
                    let new = ((end - self.lens[id]) as u32, Reverse(end as u32), id as u32);
                    let place = found
                        .iter()
                        .rposition(|old| *old < new)
                        .map_or(0, |at| at + 1);
                    found.insert(place, new);
                    false
                });
                for (start, Reverse(end), id) in found.drain(..) {
                    if start >= resume {
                        (tally, resume) =
                            (tally.add(id as usize, start as usize, end as usize), end);
                    }
                }
            }
        }
        tally
    }
}

impl Engine for Hyperscan {
    fn run(&self, task: Task, texts: &Texts) -> Tally {
        each(
            task,
            &texts.bytes,
            #[inline(always)]
            |search, text| self.search(search, text),
        )
    }

    fn size_in_bytes(&self) -> usize {
        let mut size = 0;
        // SAFETY: the database is live.
        unsafe { hs_database_size(self.database, &mut size) };
        size
    }
}

impl Drop for Hyperscan {
    fn drop(&mut self) {
        // SAFETY: each is live or null, and is not used again.
        unsafe {
            hs_free_scratch(self.scratch);
            hs_free_database(self.database);
        }
    }
}
