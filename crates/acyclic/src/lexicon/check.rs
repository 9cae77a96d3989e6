//! Refuses cells on which a query could fail or not end.

use automata::container::FileError;

use super::cells::{Cells, LEAF_BASE, State, reach};
use super::codes::Codes;
use crate::packed::source::require;

/// The marks of a base whose words have not been counted. No state that is done has either count.
const UNSEEN: u32 = 0;
const ON_PATH: u32 = u32::MAX;

/// A state whose transitions are being checked.
struct Open {
    state: State,
    unchecked: Codes,
    /// How many words lie behind the checked ones.
    words: u64,
}

impl Cells {
    /// Counts the words behind each state, depth first, and compares that with what the cells say.
    pub(crate) fn check(&self) -> Result<(), FileError> {
        let open = |state: State| {
            require(
                state.base + reach(&self.letters) <= self.len(),
                "a state is past the cells",
            )?;
            Ok::<_, FileError>(Open {
                state,
                unchecked: self.codes_at(state.base),
                words: 0,
            })
        };
        let mut path = vec![open(self.start)?];
        require(
            self.codes_at(LEAF_BASE).next().is_none(),
            "base 0 has a transition",
        )?;
        let mut behind = vec![UNSEEN; self.len()];
        while let Some(Open {
            state,
            unchecked,
            words,
        }) = path.last_mut()
        {
            let mut rest = *unchecked;
            let Some(code) = rest.next() else {
                require(
                    *words > 0 || state.base == LEAF_BASE,
                    "a state leads to no word",
                )?;
                behind[state.base] = *words as u32;
                path.pop();
                continue;
            };
            behind[state.base] = ON_PATH;
            let target = self.target(*state, code);
            require(
                target.class <= self.class_count,
                "a state has an unknown class",
            )?;
            match behind.get(target.base).copied() {
                Some(ON_PATH) => return Err(FileError::malformed("the automaton has a cycle")),
                Some(longer) if longer != UNSEEN || target.base == LEAF_BASE => {
                    let before = self.words_before(*state, code) - u64::from(state.is_final());
                    require(before == *words, "a count of words is wrong")?;
                    (*unchecked, *words) = (
                        rest,
                        before + u64::from(longer) + u64::from(target.is_final()),
                    );
                    require(*words > before, "a transition leads to no word")?;
                    require(
                        *words <= self.word_count as u64,
                        "it holds more words than it says",
                    )?;
                }
                _ => path.push(open(target)?),
            }
        }
        let word_count = behind[self.start.base] as usize + usize::from(self.start.is_final());
        require(
            word_count == self.word_count,
            "the number of words is wrong",
        )
    }
}
