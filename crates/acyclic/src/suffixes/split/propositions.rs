//! Propositions 3 to 6 of the paper, on the automaton before each suffix of each short word is inserted.

use automata::StateId;

use super::{Builder, START};

/// The words of every path from `state`, each with the state that it ends in.
fn paths(builder: &Builder, state: StateId) -> Vec<(Vec<u8>, StateId)> {
    let longer = builder.graph.edges(state).flat_map(|(letter, target)| {
        paths(builder, target)
            .into_iter()
            .map(move |(word, end)| ([&[letter], &word[..]].concat(), end))
    });
    longer.chain([(Vec::new(), state)]).collect()
}

fn accepted(builder: &Builder, state: StateId) -> Vec<Vec<u8>> {
    paths(builder, state)
        .into_iter()
        .filter(|&(_, end)| builder.graph.is_final(end))
        .map(|(word, _)| word)
        .collect()
}

/// The lengths of the words that reach `state`: of the paper's V.
fn lengths_to(builder: &Builder, state: StateId) -> Vec<usize> {
    paths(builder, START)
        .into_iter()
        .filter(|&(_, end)| end == state)
        .map(|(word, _)| word.len())
        .collect()
}

/// A suffix `y[k..]` that is about to be inserted. Its first `u` letters can be read, and reach `p`.
struct Step<'s> {
    builder: &'s Builder,
    y: &'s [u8],
    k: usize,
    u: usize,
    p: StateId,
}

/// The words on three letters, shortest first, for which `holds` fails at some step.
fn counterexamples(holds: impl Fn(Step) -> bool) -> Vec<String> {
    let words = (1..=7).flat_map(|len| {
        (0..3u32.pow(len - 1)).map(move |code| {
            Vec::from_iter(
                (0..len)
                    .rev()
                    .map(|at| b'a' + (code / 3u32.pow(at) % 3) as u8),
            )
        })
    });
    let fails = |y: &Vec<u8>| {
        let mut builder = Builder::chain(y);
        (1..=y.len()).any(|k| {
            let readable = paths(&builder, START)
                .into_iter()
                .filter(|(word, _)| y[k..].starts_with(word));
            let (u, p) = readable.map(|(word, end)| (word.len(), end)).max().unwrap();
            let fails = !holds(Step {
                builder: &builder,
                y,
                k,
                u,
                p,
            });
            builder.insert_suffix(y, k);
            fails
        })
    };
    words
        .filter(fails)
        .map(|y| y.escape_ascii().to_string())
        .collect()
}

#[test]
fn propositions_3_and_4_spare_the_pf_and_height_controls() {
    let holds = |Step {
                     builder,
                     y,
                     k,
                     u,
                     p,
                 }: Step| {
        let q = StateId::new((k + u + 1) as u32);
        let height = |state| accepted(builder, state).iter().map(Vec::len).max();
        k + u == y.len() || accepted(builder, q).len() == 1 && height(p) > height(q)
    };
    assert_eq!(counterexamples(holds), [""; 0]);
}

#[test]
fn proposition_5_holds_only_for_the_shorter_words() {
    // It says that vz is a suffix of y, whichever word v reaches p.
    let for_words = |is_chosen: fn(&usize, &usize) -> bool| {
        counterexamples(
            |Step {
                 builder,
                 y,
                 k,
                 u,
                 p,
             }| {
                let chosen = paths(builder, START)
                    .into_iter()
                    .filter(|(v, end)| *end == p && is_chosen(&v.len(), &u));
                chosen
                    .into_iter()
                    .all(|(v, _)| y.ends_with(&[&v, &y[k + u..]].concat()))
            },
        )
    };
    assert_eq!(for_words(usize::lt), [""; 0]);
    assert_eq!(for_words(usize::gt)[0], "abb");
}

#[test]
fn proposition_6_holds_only_once_the_sources_are_sorted() {
    let with_sorting = |sorts: bool| {
        counterexamples(|Step { builder, .. }| {
            builder.sources.iter().all(|sources| {
                let mut lengths =
                    Vec::from_iter(sources.iter().map(|&source| lengths_to(builder, source)));
                if sorts {
                    lengths.sort_by(|a, b| b.cmp(a));
                }
                lengths.is_sorted_by(|longer, shorter| longer.iter().min() > shorter.iter().max())
            })
        })
    };
    assert_eq!(with_sorting(true), [""; 0]);
    assert!(with_sorting(false).contains(&"abcb".to_owned()));
}
