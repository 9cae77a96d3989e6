//! A plan, put into words.

use core::fmt;

use super::plan::Plan;
use crate::tables::automaton::{Automaton, Transitions};
use crate::tables::bloom::BloomKey;
use crate::tables::payload::{FilteredTrie, Tables};

pub(crate) struct Description<'t>(pub(crate) &'t Tables<'t>, pub(crate) &'t Plan);

impl fmt::Display for Description<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(tables, plan) = *self;
        let how = match &tables.forward {
            None => "a prefilter, then verify in the trie, as no text can make that slow",
            Some(_) => {
                "a prefilter, then verify in the trie; an automaton in lanes where that is slow"
            }
        };
        writeln!(out, "plan: {how}")?;
        writeln!(out, "kernels: {}", plan.cpu.instruction_set())?;
        if let Some(rare) = &tables.rare_bytes {
            writeln!(
                out,
                "rare bytes: up to {} probes ({:?})",
                rare.probes.list.len(),
                rare.probes.lookup
            )?;
        }
        describe_prefilter(&tables.filtered, plan, out)?;
        let trie = &tables.filtered.trie;
        let letters = if trie.alphabet.is_some() {
            "characters"
        } else {
            "bytes"
        };
        let entry = if tables.filtered.shortcuts.is_some() {
            ", with shortcuts"
        } else {
            ""
        };
        writeln!(
            out,
            "trie: {} cells, by {letters}{entry}",
            trie.cell_count()
        )?;
        if let Some(acceptor) = &tables.acceptor {
            writeln!(
                out,
                "acceptor of the shortest words: {} states",
                acceptor.state_count
            )?;
        }
        let reverse = tables.reverse.as_ref().map(|own| &own.automaton);
        describe_automaton("forward", tables.forward.as_ref(), out)?;
        describe_automaton("reverse", reverse, out)
    }
}

fn describe_prefilter(
    filtered: &FilteredTrie,
    plan: &Plan,
    out: &mut fmt::Formatter,
) -> fmt::Result {
    let tests = &filtered.first_tests;
    if !tests.probes.list.is_empty() {
        writeln!(
            out,
            "probes: {} to begin with, {} for a short text, {} at most ({:?})",
            plan.block_probes,
            plan.short_probes,
            tests.probes.list.len(),
            tests.probes.lookup
        )?;
    }
    if let Some(runs) = &tests.runs {
        writeln!(out, "runs: of {} bytes that are in words", runs.len)?;
    }
    if let Some(shape) = tests.grams.map(|grams| grams.shape()) {
        writeln!(
            out,
            "grams: {} bytes at a stride of {}",
            shape.len, shape.stride
        )?;
    }
    if let Some(bloom) = filtered.bloom {
        let len = match bloom.key {
            BloomKey::Fixed(len) => len,
            BloomKey::Narrow => 8,
            BloomKey::Wide => 16,
            BloomKey::Graded([.., longest]) => longest.into(),
        };
        writeln!(out, "Bloom filter: of up to {len} bytes of each word")?;
    }
    Ok(())
}

fn describe_automaton(
    direction: &str,
    automaton: Option<&Automaton>,
    out: &mut fmt::Formatter,
) -> fmt::Result {
    write!(out, "{direction} automaton: ")?;
    match automaton.map(|own| &own.transitions) {
        None => writeln!(out, "not needed"),
        Some(Transitions::Dfa(dfa)) => writeln!(out, "a DFA of {} states", dfa.state_count),
        Some(Transitions::DoubleArray(array)) => {
            writeln!(out, "a double array of {} cells", array.cell_count())
        }
    }
}
