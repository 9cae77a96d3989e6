//! What differs between two pictures.

use crate::html;
use crate::picture::{Key, Picture};

#[derive(Clone, Copy)]
pub(super) struct Changes<'p> {
    pub(super) before: &'p Picture,
    pub(super) after: &'p Picture,
}

impl Changes<'_> {
    pub(super) fn has_state(self, key: Key) -> bool {
        self.before
            .states
            .get(&key)
            .is_none_or(|old| old.is_final != self.after.states[&key].is_final)
    }

    pub(super) fn has_transition(self, from: (Key, u8)) -> bool {
        self.before.transitions.get(&from) != self.after.transitions.get(&from)
    }

    /// The items of a list.
    pub(super) fn in_words(self) -> String {
        let Self { before, after } = self;
        let states = |of: &Picture, is_chosen: &dyn Fn(&Key) -> bool| {
            html::list(
                of.states
                    .iter()
                    .filter(|(key, _)| is_chosen(key))
                    .map(|(_, state)| html::code(&state.name)),
            )
        };
        let transitions =
            |was_there: bool| {
                let chosen = |(from, _): &(&(Key, u8), _)| {
                    self.has_transition(**from)
                        && before.transitions.contains_key(from) == was_there
                };
                html::list(after.transitions.iter().filter(chosen).map(
                    |(&(source, letter), own)| {
                        let [source, target] =
                            [source, own.target].map(|key| html::code(&after.states[&key].name));
                        format!(
                            "<span>{source} on {} to {target}</span>",
                            html::word(&[letter])
                        )
                    },
                ))
            };
        let items = [
            (
                "New states",
                states(after, &|key| !before.states.contains_key(key)),
            ),
            (
                "Merged away",
                states(before, &|key| !after.states.contains_key(key)),
            ),
            (
                "Now final",
                states(after, &|&key| {
                    after.states[&key].is_final && self.has_state(key)
                }),
            ),
            ("New transitions", transitions(false)),
            ("Redirected", transitions(true)),
        ];
        let items = items
            .into_iter()
            .filter(|(_, list)| !list.is_empty())
            .map(|(what, list)| format!("<li>{what}: {list}"));
        Some(String::from_iter(items))
            .filter(|all| !all.is_empty())
            .unwrap_or("<li>No state or transition changed.".to_owned())
    }
}
