//! Which automata a matcher gets, and in which form.
//!
//! A DFA is quickest, and a double array smallest. The reverse automaton makes the leftmost kinds
//! quicker, and is needed to keep them linear only if many words are suffixes of one another.

use ac::AhoCorasick;
use runtime::internal::{Boundaries, LONGEST_FORWARD_CHAIN, MOST_WALKS};

use super::outputs::Outputs;
use super::{dfa, double_array};
use crate::compile::list::List;
use crate::compile::tuning::{Form, Tuning};
use crate::compile::writer::Writer;

/// The most states of a double array that get every transition.
const MOST_COMPLETE_STATES: usize = 128;

/// Whether a matcher needs automata to stay linear.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::compile) enum Need {
    /// Its words are so long that only a budget keeps the occurrences in a block countable.
    Always,
    /// Its trie is deep enough to be slow, if a text can keep many walks going.
    IfWalksOverlap,
    Never,
}

struct Automaton {
    links: AhoCorasick,
    outputs: Outputs,
}

impl Automaton {
    fn forward(words: &List, boundaries: Option<&Boundaries>) -> Self {
        let links = AhoCorasick::new(words.iter()).expect("a list holds only valid words");
        let outputs = Outputs::new(&links, |word, suffix| {
            let word = words.get(word);
            !boundaries
                .is_some_and(|own| own.never_starts(word, word.len() - words.get(suffix).len()))
        });
        Self { links, outputs }
    }

    fn reverse(words: &List, boundaries: Option<&Boundaries>) -> Self {
        let bytes = Vec::from_iter(words.bytes().iter().rev().copied());
        let reversed = words.iter().scan(bytes.len(), |end, word| {
            *end -= word.len();
            Some(&bytes[*end..][..word.len()])
        });
        let links = AhoCorasick::new(reversed).expect("a list holds only valid words");
        let outputs = Outputs::new(&links, |word, prefix| {
            !boundaries.is_some_and(|own| own.never_ends(words.get(word), words.get(prefix).len()))
        });
        Self { links, outputs }
    }

    /// The most walks down the trie that any text can keep going at once. Each has read a prefix of a
    /// word that is also a suffix of the text, so they lie along one chain of failure links.
    fn most_walks(&self) -> usize {
        let mut lens = vec![0u32; self.links.trie().state_count()];
        for state in self.links.trie().states().skip(1) {
            lens[state.index()] = lens[self.links.failure(state).index()] + 1;
        }
        lens.into_iter().max().unwrap_or(0) as usize
    }

    fn state_count(&self) -> usize {
        self.links.trie().state_count()
    }

    fn dfa_size(&self) -> Option<usize> {
        dfa::size(
            self.state_count(),
            self.links.trie().alphabet().class_count(),
        )
    }

    /// The quickest form within `room` bytes, or else the smallest.
    fn form_within(&self, room: usize) -> Form {
        if self.dfa_size().is_some_and(|size| size <= room) {
            return Form::Dfa;
        }
        let fits = |&count: &usize| double_array::size(self.state_count(), count) <= room;
        let complete_states = (2..=MOST_COMPLETE_STATES).rev().find(fits).unwrap_or(1);
        Form::DoubleArray { complete_states }
    }

    fn size(&self, form: Form) -> usize {
        match (form, self.dfa_size()) {
            (Form::Dfa, Some(size)) => size,
            (Form::Dfa, None) => double_array::size(self.state_count(), 1),
            (Form::DoubleArray { complete_states }, _) => {
                double_array::size(self.state_count(), complete_states)
            }
        }
    }

    fn write(&self, words: &List, form: Form, writer: &mut Writer) {
        let complete_states = match form {
            Form::DoubleArray { complete_states } => Some(complete_states),
            Form::Dfa => self.dfa_size().is_none().then_some(1),
        };
        writer.flag(complete_states.is_some());
        match complete_states {
            Some(count) => double_array::write(&self.links, words, count, writer),
            None => dfa::write(&self.links, words, writer),
        }
        self.outputs.write(words, writer);
        writer.number(self.most_walks());
    }
}

/// What the choice depends on.
pub(in crate::compile) struct Request<'r> {
    pub(in crate::compile) words: &'r List,
    pub(in crate::compile) boundaries: Option<&'r Boundaries<'r>>,
    pub(in crate::compile) need: Need,
    /// Whether they should be quicker than the trie on some ordinary text.
    pub(in crate::compile) are_wanted: bool,
    /// The forward automaton's, known before it is built.
    pub(in crate::compile) class_count: usize,
    pub(in crate::compile) state_count: usize,
    /// The bytes that they may take, unless they are needed.
    pub(in crate::compile) room: usize,
}

/// Writes the forward automaton and the reverse one, each or neither.
pub(in crate::compile) fn write(request: &Request, tuning: &Tuning, writer: &mut Writer) {
    let &Request {
        words,
        boundaries,
        need,
        ..
    } = request;
    // The output links take 4 bytes a word, and twice that in reverse.
    let links_size = 4 * words.len();
    let smallest = double_array::size(request.state_count, 1)
        .min(dfa::size(request.state_count, request.class_count).unwrap_or(usize::MAX))
        + links_size;
    // Only a DFA beats the trie on ordinary text.
    let dfa_size = dfa::size(request.state_count, request.class_count);
    let is_optional = tuning.automata.is_some()
        || request.are_wanted && dfa_size.is_some_and(|size| size + links_size <= request.room);
    let forward =
        (is_optional || need != Need::Never).then(|| Automaton::forward(words, boundaries));
    let forward =
        forward.filter(|own| is_optional || need == Need::Always || own.most_walks() > MOST_WALKS);
    let Some(forward) = forward else {
        writer.flag(false);
        return writer.flag(false);
    };

    let left = request
        .room
        .saturating_sub(dfa_size.unwrap_or(smallest) + 3 * links_size);
    let needs_reverse = forward.outputs.longest_chain > LONGEST_FORWARD_CHAIN;
    let forced = tuning.automata.map(|(_, form)| form);
    let wants_reverse = forced.map_or(dfa_size.is_some_and(|size| size / 2 <= left), |form| {
        form.is_some()
    });
    let reverse = (needs_reverse || wants_reverse).then(|| Automaton::reverse(words, boundaries));
    let reverse = reverse.map(|own| (forced.flatten().unwrap_or(own.form_within(left)), own));
    let reverse =
        reverse.filter(|&(form, _)| needs_reverse || forced.is_some() || form == Form::Dfa);
    let taken = (reverse.as_ref()).map_or(0, |(form, own)| own.size(*form) + 2 * links_size);
    let form = forward.form_within(request.room.saturating_sub(taken + links_size));

    writer.flag(true);
    forward.write(
        words,
        tuning.automata.map_or(form, |(form, _)| form),
        writer,
    );
    writer.optional(reverse, |(form, reverse), writer| {
        reverse.write(words, form, writer);
        reverse.outputs.write_firsts(words, writer);
    });
}
