//! Random texts, and readers that behave as pipes and failing disks do.

use std::io::{self, Read};
use std::ops::Range;

use fastrand::Rng;

pub(crate) fn random(rng: &mut Rng, letters: &[u8], len: Range<usize>) -> Vec<u8> {
    Vec::from_iter((0..rng.usize(len)).map(|_| letters[rng.usize(..letters.len())]))
}

/// Gives at most so many bytes a read.
pub(crate) struct Pipe<'t>(pub(crate) &'t [u8], pub(crate) u64);

impl Read for Pipe<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        (&mut self.0).take(self.1).read(buffer)
    }
}

pub(crate) struct Broken;

impl Read for Broken {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::Error::other("broken"))
    }
}
