//! The nodes, arrows and notes of a drawing.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Write};

use super::text::{byte_list, quoted};
use crate::StateId;
use crate::view::{Class, Outline, View};

/// A class with fewer bytes is spelled out.
const MIN_OTHER_BYTES: usize = 16;

const HEADER: &str = r#"digraph automaton {
  rankdir=LR
  fontname="Helvetica"
  fontsize=11
  node [fontname="Helvetica", shape=ellipse, width=0.5, height=0.5, margin=0.04]
  edge [fontname="Helvetica", arrowsize=0.7]"#;

/// Without weight, failure transitions bend and leave the solid paths straight.
const DASHED: &str = ", style=dashed, color=gray45, fontcolor=gray30, weight=0";

/// Graphviz puts a loop above its state, across any arrow that comes down the column.
const BELOW: &str = ", tailport=s, headport=s";

/// What the caller has chosen about a drawing.
pub(super) struct Style<'a> {
    pub(super) name: Box<dyn Fn(StateId) -> String + 'a>,
    /// The (source, class) of each solid transition; `None` if all are solid.
    pub(super) solid: Option<BTreeSet<(StateId, usize)>>,
    /// Groups of states to be drawn one above another.
    pub(super) columns: Vec<Vec<StateId>>,
}

pub(super) struct Graph<'a, A> {
    automaton: &'a A,
    style: &'a Style<'a>,
    outline: Outline<'a>,
    /// The class labelled `other`.
    other: Option<usize>,
}

impl<'a, A: View> Graph<'a, A> {
    pub(super) fn new(automaton: &'a A, style: &'a Style<'a>) -> Self {
        let outline = automaton.outline();
        let size = |&class: &usize| outline.alphabet.bytes_of(class).count();
        let largest = (0..outline.alphabet.class_count()).max_by_key(size);
        let other = largest.filter(|class| size(class) >= MIN_OTHER_BYTES);
        Self {
            automaton,
            style,
            outline,
            other,
        }
    }

    pub(super) fn write(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{HEADER}")?;
        // A missing arrow must have one meaning, so none is left out if a transition is missing.
        let omits = self
            .states()
            .all(|state| self.on_other(state).next().is_some())
            && self.states().any(|state| self.only_restarts(state));
        if let Some(note) = self.note(omits) {
            writeln!(out, "  label={}", quoted(&note))?;
        }
        for (state, &is_final) in self.states().zip(self.outline.finals) {
            let name = quoted(&(self.style.name)(state));
            let ring = if is_final { ", peripheries=2" } else { "" };
            writeln!(out, "  {state} [label={name}{ring}]")?;
        }
        for start in &self.outline.starts {
            writeln!(
                out,
                "  start{start} [shape=point, style=invis, width=0, height=0]"
            )?;
            writeln!(out, "  start{start} -> {start}")?;
        }
        for source in self.states() {
            self.write_arrows(source, omits && self.only_restarts(source), out)?;
        }
        for column in self.style.columns.iter().filter(|column| column.len() > 1) {
            let states = Vec::from_iter(column.iter().map(StateId::to_string));
            writeln!(out, "  {{rank=same; {}}}", states.join("; "))?;
        }
        writeln!(out, "}}")?;
        out.flush()
    }

    fn write_arrows(
        &self,
        source: StateId,
        omit_other: bool,
        out: &mut impl Write,
    ) -> io::Result<()> {
        let mut arrows: BTreeMap<_, Vec<Class>> = BTreeMap::new();
        for (class, target) in self.automaton.edges(source) {
            if !(omit_other && class == self.other) {
                let is_dashed = (self.style.solid.as_ref().zip(class))
                    .is_some_and(|(solid, class)| !solid.contains(&(source, class)));
                arrows.entry((is_dashed, target)).or_default().push(class);
            }
        }
        for ((is_dashed, target), classes) in arrows {
            let label = quoted(&self.label(&classes));
            let style = if is_dashed { DASHED } else { "" };
            let is_below = source == target && self.ends_column(source);
            let side = if is_below { BELOW } else { "" };
            writeln!(out, "  {source} -> {target} [label={label}{style}{side}]")?;
        }
        Ok(())
    }

    fn ends_column(&self, state: StateId) -> bool {
        let mut columns = self.style.columns.iter();
        columns.any(|column| matches!(column[..], [_, .., last] if last == state))
    }

    fn label(&self, classes: &[Class]) -> String {
        let mut parts = Vec::new();
        if classes.contains(&None) {
            parts.push("ε".to_owned());
        }
        parts.extend(self.letters(|class| classes.contains(&Some(class))));
        if self.other.is_some() && classes.contains(&self.other) {
            parts.push("other".to_owned());
        }
        parts.join(", ")
    }

    /// Explains `other`, if some transition is on it.
    fn note(&self, omits: bool) -> Option<String> {
        self.states()
            .flat_map(|state| self.on_other(state))
            .next()?;
        let letters = self.letters(|_| true).join(", ");
        let but = if letters.is_empty() { "" } else { " but " };
        let omitted = if omits {
            "; where not drawn, it leads to the start"
        } else {
            ""
        };
        Some(format!("other = any byte{but}{letters}{omitted}"))
    }

    /// The bytes of the chosen classes, `other` aside.
    fn letters(&self, is_chosen: impl Fn(usize) -> bool) -> Vec<String> {
        byte_list((0..=u8::MAX).filter(|&byte| {
            let class = self.outline.alphabet.class_of(byte);
            Some(class) != self.other && is_chosen(class)
        }))
    }

    fn states(&self) -> impl Iterator<Item = StateId> {
        self.outline.states()
    }

    fn on_other(&self, state: StateId) -> impl Iterator<Item = StateId> {
        let edges = self.automaton.edges(state);
        edges
            .filter(|&(class, _)| class.is_some() && class == self.other)
            .map(|(_, target)| target)
    }

    /// Whether `other` leads from `state` to the one start state, and nowhere else.
    fn only_restarts(&self, state: StateId) -> bool {
        matches!(self.outline.starts[..], [start] if self.on_other(state).eq([start]))
    }
}
