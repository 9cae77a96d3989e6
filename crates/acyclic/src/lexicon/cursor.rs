//! A depth-first walk over the prefixes of the words, which visits them in byte order.

use super::cells::{Cells, State};
use super::codes::{Code, Codes};

/// A state on the path, with transitions that are still to be followed.
#[derive(Clone)]
struct Fork {
    state: State,
    depth: usize,
    next: Code,
    later: Codes,
}

#[derive(Clone)]
pub(crate) struct Cursor<'c> {
    cells: &'c Cells,
    prefix: Vec<u8>,
    state: State,
    forks: Vec<Fork>,
}

impl<'c> Cursor<'c> {
    /// At the empty prefix.
    pub(crate) fn new(cells: &'c Cells) -> Self {
        Self {
            cells,
            prefix: Vec::new(),
            state: cells.start,
            forks: Vec::new(),
        }
    }

    /// At the word of this rank, which there must be.
    pub(crate) fn at_rank(cells: &'c Cells, rank: usize) -> Self {
        let (mut cursor, mut rank) = (Self::new(cells), rank as u64);
        while rank > 0 || !cursor.state.is_final() {
            let (state, mut later) = (cursor.state, cells.codes(cursor.state));
            let mut code = later.next().expect("the rank is among this state's words");
            while let Some(next) = { later }.next()
                && cells.words_before(state, next) <= rank
            {
                code = next;
                later.next();
            }
            rank -= cells.words_before(state, code);
            cursor.follow(code, later);
        }
        cursor
    }

    #[inline]
    pub(crate) fn prefix(&self) -> &[u8] {
        &self.prefix
    }

    #[inline]
    pub(crate) fn state(&self) -> State {
        self.state
    }

    #[inline(always)]
    fn follow(&mut self, code: Code, mut later: Codes) {
        let (state, depth) = (self.state, self.prefix.len());
        if let Some(next) = later.next() {
            self.forks.push(Fork {
                state,
                depth,
                next,
                later,
            });
        }
        self.prefix.push(self.cells.letters.letter(code));
        self.state = self.cells.target(state, code);
    }

    /// Moves to the next prefix, but extends this one only by the letters that are `allowed`.
    /// Returns false if there is none.
    #[inline(always)]
    pub(crate) fn advance(&mut self, allowed: Codes) -> bool {
        let mut codes = self.cells.codes(self.state).and(allowed);
        let Some(code) = codes.next() else {
            return self.skip();
        };
        self.follow(code, codes);
        true
    }

    /// Moves to the next prefix that does not extend this one. Returns false if there is none.
    #[inline(always)]
    pub(crate) fn skip(&mut self) -> bool {
        let Some(fork) = self.forks.pop() else {
            return false;
        };
        self.prefix.truncate(fork.depth);
        self.state = fork.state;
        self.follow(fork.next, fork.later);
        true
    }
}
