//! A picture as a table of transitions, which stays legible where the drawing is crowded.

use std::collections::BTreeSet;

use super::changes::Changes;
use crate::html;

pub(super) fn write(changes: Changes) -> String {
    let picture = changes.after;
    let letters = BTreeSet::from_iter(picture.transitions.keys().map(|&(_, letter)| letter));
    let cell = |is_new: bool, content: &str| {
        format!(
            "<td{}>{content}",
            if is_new { " class=\"new\"" } else { "" }
        )
    };
    let mut table = String::from("<table><tr><th>state<th>final");
    table.extend(
        letters
            .iter()
            .map(|&letter| format!("<th>{}", html::word(&[letter]))),
    );
    if !picture.note_heading.is_empty() {
        table += &format!("<th>{}", picture.note_heading);
    }
    for (&key, state) in &picture.states {
        table += &format!("\n<tr><th scope=\"row\">{}", html::code(&state.name));
        table += &cell(
            state.is_final && changes.has_state(key),
            if state.is_final { "yes" } else { "" },
        );
        for &letter in &letters {
            let target = picture
                .transitions
                .get(&(key, letter))
                .map(|own| html::code(&picture.states[&own.target].name));
            table += &cell(
                changes.has_transition((key, letter)),
                &target.unwrap_or_default(),
            );
        }
        if !picture.note_heading.is_empty() {
            let old = changes.before.states.get(&key).map_or("", |old| &old.note);
            table += &cell(old != state.note, &state.note);
        }
    }
    table + "</table>"
}
