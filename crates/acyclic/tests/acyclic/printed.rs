//! The on-line construction as the paper lays it out, with any one of its slips put back.
//!
//! Row numbers are those of the table in `docs/constructions/online.md`, and names are the paper's.

use std::collections::BTreeMap;

use crate::oracle::{Language, Word, sequences, set_of};

#[derive(Clone, Default)]
struct State {
    edges: BTreeMap<u8, usize>,
    is_final: bool,
    h: usize,
    pf: usize,
}

struct Printed {
    /// The slip that is put back; 0 for none.
    row: u32,
    states: Vec<State>,
    q_fin: usize,
    r: Vec<usize>,
    words: Vec<Word>,
}

type Outcome<T> = Result<T, &'static str>;

impl Printed {
    fn build(row: u32, words: &[Word]) -> Outcome<Self> {
        let len = words[0].len();
        let state = |at: usize| State {
            edges: words[0]
                .get(at)
                .map(|&letter| (letter, at + 1))
                .into_iter()
                .collect(),
            is_final: at == len,
            h: len - at,
            pf: 1,
        };
        let mut own = Self {
            row,
            states: (0..=len).map(state).collect(),
            q_fin: len,
            r: (0..=len).collect(),
            words: words[..1].into(),
        };
        for x in &words[1..] {
            if row == 12 || !own.words.contains(x) {
                own.add_word(x)?;
                own.words.push(x.clone());
            }
        }
        Ok(own)
    }

    fn add(&mut self, state: State) -> usize {
        self.states.push(state);
        self.states.len() - 1
    }

    /// The path of the longest prefix that can be read.
    fn indegree_control(&mut self, x: &[u8]) -> Outcome<Vec<usize>> {
        let (mut path, mut p, mut is_copying) = (vec![0], 0, false);
        while let Some(&next) = x
            .get(path.len() - 1)
            .and_then(|letter| self.states[p].edges.get(letter))
        {
            let (j, was_copying) = (path.len() - 1, is_copying);
            is_copying |= self
                .states
                .iter()
                .flat_map(|own| own.edges.values())
                .filter(|&&own| own == next)
                .count()
                > 1;
            p = next;
            let pf = if self.row == 9 { 0 } else { self.states[p].pf };
            let reached = if is_copying {
                self.add(State {
                    h: self.states[p].h,
                    pf,
                    ..State::default()
                })
            } else {
                p
            };
            let letter = if self.row == 14 && was_copying {
                x[j - 1]
            } else {
                x[j]
            };
            self.states[path[j]].edges.insert(letter, reached);
            path.push(reached);
        }
        if self.row == 10 && path.len() > x.len() {
            return Err("reads past x");
        }
        if is_copying {
            let copy = path[path.len() - 1];
            self.states[copy].edges = self.states[p].edges.clone();
            self.states[copy].is_final = self.states[p].is_final && self.row != 8;
        }
        Ok(path)
    }

    fn add_word(&mut self, x: &[u8]) -> Outcome<()> {
        let mut path = self.indegree_control(x)?;
        let j = path.len() - 1;
        if j == x.len() {
            let is_new = !std::mem::replace(&mut self.states[path[j]].is_final, true);
            let counted = &path[..j + usize::from(self.row != 16)];
            counted
                .iter()
                .for_each(|&own| self.states[own].pf += usize::from(is_new));
            self.r = path;
            return Ok(());
        }
        let (mut q, end) = self.controls(x, j, path[j])?;
        if self.row == 11 && self.words.iter().any(|word| x.starts_with(word)) {
            self.states[path[j]].is_final = true;
        }
        if path[j] == self.q_fin || self.row == 1 && self.words.iter().any(|word| *word == x[..j]) {
            let new = self.add(State {
                is_final: true,
                pf: 1,
                ..State::default()
            });
            match j.checked_sub(1) {
                Some(before) => {
                    self.states[path[before]].edges.insert(x[before], new);
                    path[j] = new;
                }
                None if self.row == 13 => return Err("has no such edge"),
                None => (self.q_fin, q) = (new, new),
            }
        }
        for (depth, &own) in path.iter().enumerate() {
            self.states[own].pf += 1;
            self.states[own].h = self.states[own].h.max(x.len() - depth);
        }
        let (&last, inner) = x
            .get(j..end)
            .and_then(<[u8]>::split_last)
            .ok_or("gets an empty label")?;
        for &letter in inner {
            let new = self.add(State {
                h: x.len() - path.len(),
                pf: 1,
                ..State::default()
            });
            self.states[path[path.len() - 1]].edges.insert(letter, new);
            path.push(new);
        }
        let early = usize::from(self.row == 15 && !inner.is_empty());
        self.states[path[path.len() - 1 - early]]
            .edges
            .insert(last, q);
        let mut rest = x[end..].iter();
        path.extend(std::iter::successors(Some(q), |&own| {
            self.states[own].edges.get(rest.next()?).copied()
        }));
        self.r = path;
        Ok(())
    }

    /// The PF and height controls. Gives q, and where in x the new path ends.
    fn controls(&mut self, x: &[u8], j: usize, p: usize) -> Outcome<(usize, usize)> {
        let y = &self.words[self.words.len() - 1];
        let mut s = x[j + 1..]
            .iter()
            .rev()
            .zip(y.iter().rev())
            .take_while(|(a, b)| a == b)
            .count();
        let mut q = *self
            .r
            .get(self.r.len() - s - usize::from(self.row != 5))
            .ok_or("reads past R")?;
        let step = |q: usize, s: usize| match self.row {
            7 => (self.states[q].edges[&x[x.len() - s]], s - 1),
            _ => (self.r[self.r.len() - s], s - 1),
        };
        while s > 0 && self.states[q].pf != 1 {
            (q, s) = step(q, s);
        }
        let before_heights = s;
        while s > 0 && self.states[p].h <= self.states[q].h {
            (q, s) = step(q, s);
        }
        match self.states[q].pf {
            1 => {}
            _ if self.row == 2 => self.q_fin = q,
            _ => q = self.q_fin,
        }
        Ok((
            q,
            match self.row {
                3 => j + before_heights - s,
                4 => x.len() - before_heights,
                _ => x.len() - s,
            },
        ))
    }

    fn language(&self) -> Outcome<Language> {
        let (mut words, mut pending) = (Language::new(), vec![(0, Word::new())]);
        while let Some((state, word)) = pending.pop() {
            if word.len() >= self.states.len() {
                return Err("gets a cycle");
            }
            pending.extend(
                self.states[state]
                    .edges
                    .iter()
                    .map(|(&letter, &target)| (target, [&word[..], &[letter]].concat())),
            );
            words.extend(self.states[state].is_final.then_some(word));
        }
        Ok(words)
    }
}

/// What goes wrong, in the words of the table.
fn faults(row: u32, words: &[Word]) -> Vec<String> {
    let (built, right) = (
        Printed::build(row, words).and_then(|own| own.language()),
        set_of(words),
    );
    built.map_or_else(
        |fault| vec![fault.to_owned()],
        |built| {
            let verb = |word| {
                if right.contains(word) {
                    "loses"
                } else {
                    "accepts"
                }
            };
            built
                .symmetric_difference(&right)
                .map(|word| format!("{} {}", verb(word), word.escape_ascii()))
                .collect()
        },
    )
}

#[test]
fn with_no_slip_it_is_right_and_as_small_as_ours() {
    for words in sequences(&sequences(b"ab", 3), 4).into_iter().skip(1) {
        assert_eq!(faults(0, &words), [""; 0], "{words:?}");
        let mut ours = acyclic::OnlineBuilder::new();
        words.iter().for_each(|word| drop(ours.insert(word)));
        assert_eq!(
            Printed::build(0, &words).unwrap().states.len(),
            ours.state_count(),
            "{words:?}"
        );
    }
}

#[test]
fn each_slip_fails_as_the_table_says() {
    for (row, list, fault) in [
        (1, "a,aa,ab", "loses aa"),
        (2, "ba,b,c", "accepts ca"),
        (3, "a,b", "gets an empty label"),
        (3, "a,ba", "accepts b"),
        (4, "a,ba", "accepts b"),
        (5, "a,b", "reads past R"),
        (7, "a,b,bab", "gets a cycle"),
        (8, "a,b,ab", "loses a"),
        (9, "a,b,ab,cb", "accepts c"),
        (10, "ba,b", "reads past x"),
        (11, "a,aaa,aab", "accepts aa"),
        (12, "a,b,b,bb", "gets a cycle"),
        (13, ",a", "has no such edge"),
        (14, "aa,ba,bab", "accepts bb"),
        (15, "a,baa", "accepts ba"),
        (16, "ba,b,c", "accepts ca"),
    ] {
        let words = Vec::from_iter(list.split(',').map(Word::from));
        assert_eq!(faults(0, &words), [""; 0]);
        let found = faults(row, &words);
        assert!(found.iter().any(|own| own == fault), "row {row}: {found:?}");
    }
}
