//! Crochemore and Giambruno's ratio D: the states built for the suffixes of a word, over the least.

use acyclic::SuffixOrder::{self, LongestFirst, ShortestFirst};
use acyclic::{online_suffixes, split_suffixes, suffix_automaton};
use anyhow::Result;

use super::{Lab, online};
use crate::report::{Axis, Cell, Plot, Section, Table};
use crate::words::{Source, Word};

/// A search of all words of one length, and the sizes it must find.
struct Search {
    len: usize,
    letter_count: u8,
    order: SuffixOrder,
    /// States built, and minimal.
    reference: (usize, usize),
    paper: Option<&'static str>,
}

#[rustfmt::skip]
const SEARCHES: [Search; 8] = [
    Search { len: 10, letter_count: 2, order: LongestFirst, reference: (21, 11), paper: Some("1.83") },
    Search { len: 15, letter_count: 2, order: LongestFirst, reference: (40, 16), paper: Some("2.41") },
    Search { len: 20, letter_count: 2, order: LongestFirst, reference: (66, 21), paper: Some("3.04") },
    Search { len: 10, letter_count: 2, order: LongestFirst, reference: (21, 11), paper: None },
    Search { len: 15, letter_count: 2, order: LongestFirst, reference: (40, 16), paper: None },
    Search { len: 10, letter_count: 3, order: LongestFirst, reference: (22, 11), paper: None },
    Search { len: 10, letter_count: 2, order: ShortestFirst, reference: (31, 11), paper: None },
    Search { len: 15, letter_count: 2, order: ShortestFirst, reference: (70, 17), paper: None },
];

/// The paper's second table: a length, and its figure for each of `EXPONENTS`.
const PAPER_SAMPLES: [(usize, [&str; 3]); 5] = [
    (10, ["1.75", "1.66", "1.54"]),
    (20, ["2.22", "2.16", "2.42"]),
    (30, ["2.16", "2.22", "2.24"]),
    (50, ["1.96", "1.85", "2.60"]),
    (100, ["1.60", "1.71", "1.79"]),
];

/// Whether a word of this length and least period is in a sample.
type Admits = fn(usize, usize) -> bool;

const EXPONENTS: [(&str, Admits); 3] = [
    ("exp < 3", |len, period| len < 3 * period),
    ("exp < 2", |len, period| len < 2 * period),
    ("exp = 1", |len, period| len == period),
];

/// How D is measured.
#[derive(Clone, Copy)]
struct Rule {
    order: SuffixOrder,
    /// Added to both automata.
    dead_states: usize,
}

/// The paper does not say so, but its figures come out only with a dead state counted.
const PAPER_RULE: Rule = Rule {
    order: LongestFirst,
    dead_states: 1,
};

struct Ratio {
    word: Word,
    built: usize,
    minimal: usize,
    dead_states: usize,
}

impl Ratio {
    fn of(word: Word, rule: Rule) -> Result<Self> {
        Ok(Self {
            built: online_suffixes(&word, rule.order)?.state_count(),
            minimal: suffix_automaton(&word)?.state_count(),
            dead_states: rule.dead_states,
            word,
        })
    }

    /// The first of `words` with the greatest ratio.
    fn worst(words: impl Iterator<Item = Word>, rule: Rule) -> Result<Self> {
        let mut worst = Self::of(Word::new(), rule)?;
        for word in words {
            let ratio = Self::of(word, rule)?;
            if ratio.value() > worst.value() {
                worst = ratio;
            }
        }
        Ok(worst)
    }

    fn value(&self) -> f64 {
        (self.built + self.dead_states) as f64 / (self.minimal + self.dead_states) as f64
    }

    /// Truncated to two decimals, as in the paper.
    fn printed(&self) -> String {
        let hundredths = 100 * (self.built + self.dead_states) / (self.minimal + self.dead_states);
        format!("{}.{:02}", hundredths / 100, hundredths % 100)
    }
}

pub(super) fn run(lab: &Lab, section: &mut Section) -> Result<()> {
    let mut plot = Plot::new(
        "The ratio D on the suffixes of a word",
        Axis::log("length of the word"),
        Axis::log("D"),
    );
    section.add_table("all-words", all_words(lab, &mut plot)?);
    section.add_table("samples", samples(lab, &mut plot)?);
    section.add_table("unbounded", unbounded_family(&mut plot)?);
    section.add_plot("suffixes", plot);
    online::run(lab, section)
}

fn all_words(lab: &Lab, plot: &mut Plot) -> Result<Table> {
    let columns = [
        "n",
        "letters",
        "order",
        "dead states",
        "worst word",
        "built",
        "minimal",
        "D",
        "paper",
    ];
    let mut table = Table::new("Greatest D over all words of length n", columns).note(
        "D = (built + dead) / (minimal + dead), truncated. The paper's figures need a dead state, \
         so the next two tables count one too.",
    );
    let max_len = lab.options.quick_or_full(15, 20);
    for search in SEARCHES.iter().filter(|search| search.len <= max_len) {
        lab.progress
            .step(format_args!("all words of length {}", search.len));
        let rule = Rule {
            order: search.order,
            dead_states: usize::from(search.paper.is_some()),
        };
        let worst = Ratio::worst(words_from_a(search.len, search.letter_count), rule)?;
        let order = if search.order == LongestFirst {
            "longest first"
        } else {
            "colex"
        };
        table.push([
            Cell::new(search.len),
            Cell::new(search.letter_count),
            Cell::new(order),
            Cell::new(rule.dead_states),
            Cell::new(worst.word.escape_ascii()),
            Cell::equal(worst.built, Some(search.reference.0)),
            Cell::equal(worst.minimal, Some(search.reference.1)),
            Cell::equal(worst.printed().as_str(), search.paper),
            Cell::optional(search.paper),
        ]);
        if search.paper.is_some() {
            plot.push("worst of all words", search.len as f64, worst.value());
        }
    }
    Ok(table)
}

/// The words that start with a, in order. Renaming letters gives the others, with the same sizes.
fn words_from_a(len: usize, letter_count: u8) -> impl Iterator<Item = Word> {
    let base = u64::from(letter_count);
    (0..base.pow(len as u32 - 1)).map(move |number| {
        let letter = |place| b'a' + (number / base.pow(place) % base) as u8;
        (0..len as u32).rev().map(letter).collect()
    })
}

fn samples(lab: &Lab, plot: &mut Plot) -> Result<Table> {
    let count = lab.options.quick_or_full(200, 2000);
    let pairs = EXPONENTS.map(|(name, _)| [name.to_owned(), format!("paper, {name}")]);
    let columns = ["n".to_owned()]
        .into_iter()
        .chain(pairs.into_iter().flatten());
    let mut table = Table::new(
        format!("Greatest D over {count} random binary words"),
        columns,
    )
    .note(
        "exp is a word's length over its least period. The paper heads its last column exp < 1, \
         which no word meets. It gives neither its alphabet nor its words, so nothing is checked.",
    );
    let mut rng = lab.options.rng();
    for (len, paper) in PAPER_SAMPLES {
        lab.progress.step(format_args!("samples of length {len}"));
        let mut row = vec![Cell::new(len)];
        let mut greatest: f64 = 0.0;
        for ((_, admits), paper) in EXPONENTS.into_iter().zip(paper) {
            let words = std::iter::repeat_with(|| Source::BINARY.word(&mut rng, len));
            let words = words.filter(|word| admits(len, strings::periods(word)[0]));
            let worst = Ratio::worst(words.take(count), PAPER_RULE)?;
            greatest = greatest.max(worst.value());
            row.extend([Cell::new(worst.printed()), Cell::new(paper)]);
        }
        plot.push("worst of the samples", len as f64, greatest);
        table.push(row);
    }
    Ok(table)
}

fn unbounded_family(plot: &mut Plot) -> Result<Table> {
    let columns = ["k", "n", "built", "minimal", "repaired 4.1", "D", "paper"];
    let mut table = Table::new("D has no bound on (aᵏb)³", columns)
        .note("(k + 1)(k + 4) states are built, where 3k + 4 suffice. The page on suffixes has the proof.");
    for k in [4, 9, 19, 39, 79] {
        let ratio = Ratio::of([vec![b'a'; k], vec![b'b']].concat().repeat(3), PAPER_RULE)?;
        table.push([
            Cell::new(k),
            Cell::new(ratio.word.len()),
            Cell::equal(ratio.built, Some((k + 1) * (k + 4))),
            Cell::equal(ratio.minimal, Some(3 * k + 4)),
            Cell::equal(split_suffixes(&ratio.word)?.state_count(), Some(3 * k + 4)),
            Cell::new(ratio.printed()),
            Cell::new("conjectured bounded"),
        ]);
        plot.push("(aᵏb)³", ratio.word.len() as f64, ratio.value());
    }
    Ok(table)
}
