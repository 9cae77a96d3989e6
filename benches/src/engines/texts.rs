//! The texts of a task in each form that an engine takes, made before the timing starts.

use anyhow::{Context, Result};

pub(crate) struct Texts<'t> {
    pub(super) bytes: Vec<&'t [u8]>,
    /// The same, if all are UTF-8.
    pub(super) strings: Option<Vec<&'t str>>,
    /// The same as Arrow lays them out: text i is `values[offsets[i]..offsets[i + 1]]`.
    pub(super) values: Vec<u8>,
    pub(super) offsets: Vec<i32>,
}

impl<'t> Texts<'t> {
    pub(crate) fn new(bytes: Vec<&'t [u8]>) -> Result<Self> {
        let (mut offsets, mut end) = (vec![0], 0);
        for text in &bytes {
            end += text.len();
            offsets.push(i32::try_from(end).context("the text is over 2 GiB")?);
        }
        Ok(Self {
            strings: bytes.iter().map(|text| str::from_utf8(text).ok()).collect(),
            values: bytes.concat(),
            offsets,
            bytes,
        })
    }
}
