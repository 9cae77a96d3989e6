//! The random models of the 2012 paper.

use fastrand::Rng;

use crate::words::{Source, Word, within_one_letter};

pub(super) struct Model {
    pub(super) file_name: &'static str,
    pub(super) title: &'static str,
    /// What the 2012 paper says of pseudo-minimization as n grows.
    pub(super) paper: &'static str,
    /// Draws a set of total length n, or as near below as the model allows.
    pub(super) draw: fn(&mut Rng, usize) -> Vec<Word>,
}

pub(super) const GENERIC: &str = "tends to 100%";

pub(super) const MODELS: [Model; 6] = [
    Model {
        file_name: "fixed",
        title: "5 uniform words",
        paper: GENERIC,
        draw: |rng, n| Source::BINARY.words(rng, 5, n),
    },
    Model {
        file_name: "cube-root",
        title: "n^(1/3) uniform words",
        paper: GENERIC,
        draw: |rng, n| Source::BINARY.words(rng, (n as f64).cbrt().round() as usize, n),
    },
    Model {
        file_name: "square-root",
        title: "√n uniform words of length at most √n",
        paper: GENERIC,
        draw: |rng, n| (0..n.isqrt()).map(|_| word_up_to(rng, n.isqrt())).collect(),
    },
    Model {
        file_name: "bernoulli",
        title: "5 Bernoulli words, P(a) = 0.7",
        paper: GENERIC,
        draw: |rng, n| Source::Bernoulli { chance_of_a: 0.7 }.words(rng, 5, n),
    },
    Model {
        file_name: "markov",
        title: "5 Markov words, P(repeat) = 0.7",
        paper: GENERIC,
        draw: |rng, n| {
            Source::Markov {
                chance_of_repeat: 0.7,
            }
            .words(rng, 5, n)
        },
    },
    Model {
        file_name: "neighbours",
        title: "words within one letter of a word",
        paper: "a few states over",
        draw: |rng, n| within_one_letter(&Source::BINARY.word(rng, n.isqrt() - 1)),
    },
];

/// Each non-empty word over {a, b} of at most `len` letters is equally likely, so half have all `len`.
fn word_up_to(rng: &mut Rng, len: usize) -> Word {
    let lens = std::iter::repeat_with(|| (1..=len).rev().find(|_| rng.bool()));
    let len = lens.flatten().next().expect("the draws do not end");
    Source::BINARY.word(rng, len)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_six_words_of_up_to_two_letters_are_equally_likely() {
        let mut rng = Rng::with_seed(1);
        let words = Vec::from_iter((0..6000).map(|_| word_up_to(&mut rng, 2)));
        for word in ["a", "b", "aa", "ab", "ba", "bb"] {
            assert!(
                (900..1100).contains(&words.iter().filter(|own| *own == word.as_bytes()).count())
            );
        }
    }
}
