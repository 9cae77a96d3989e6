//! Table 1 of Duval, Lecroq and Lefebvre, and their bound on the delay of CheckArray.

use anyhow::Result;
use borders::AlphabetSize::{self, AtMost, Unbounded};
use borders::{ChainChecker, Checker};

use super::Lab;
use crate::report::{Axis, Cell, Plot, Section, Table};
use crate::words::zimin;

pub(super) const MAX_LEN: usize = PAPER.len();

/// B(n), B(n, 3) and B(n, 4) from n = 1. The paper's B(n, 2) is 2ⁿ⁻¹.
const PAPER: [[u64; 3]; 27] = [
    [1, 1, 1],
    [2, 2, 2],
    [4, 4, 4],
    [9, 9, 9],
    [20, 20, 20],
    [47, 47, 47],
    [110, 110, 110],
    [263, 262, 263],
    [630, 626, 630],
    [1_525, 1_509, 1_525],
    [3_701, 3_649, 3_701],
    [9_039, 8_872, 9_039],
    [22_140, 21_640, 22_140],
    [54_460, 52_993, 54_460],
    [134_339, 130_159, 134_339],
    [332_439, 320_696, 332_438],
    [824_735, 792_265, 824_731],
    [2_051_307, 1_962_407, 2_051_291],
    [5_113_298, 4_872_223, 5_113_246],
    [12_773_067, 12_123_877, 12_772_899],
    [31_968_041, 30_230_923, 31_967_537],
    [80_152_901, 75_528_071, 80_151_415],
    [201_297_338, 189_039_446, 201_293_090],
    [506_324_357, 473_956_301, 506_312_374],
    [1_275_385_911, 1_190_195_672, 1_275_352_669],
    [3_216_901_194, 2_993_316_684, 3_216_809_897],
    [8_124_150_323, 7_538_797_541, 8_123_902_127],
];

const ALPHABETS: [(&str, AlphabetSize); 4] = [
    ("B(n)", Unbounded),
    ("B(n, 2)", AtMost(2)),
    ("B(n, 3)", AtMost(3)),
    ("B(n, 4)", AtMost(4)),
];

pub(super) fn run(lab: &Lab, section: &mut Section) -> Result<()> {
    counts(lab, section)?;
    delays(lab, section)?;
    gains(lab, section)
}

fn counts(lab: &Lab, section: &mut Section) -> Result<()> {
    let pairs = ALPHABETS.map(|(name, _)| [name.to_owned(), format!("paper {name}")]);
    let columns = ["n".to_owned()]
        .into_iter()
        .chain(pairs.into_iter().flatten());
    let title = "Border arrays of length n";
    let mut table = Table::new(title, columns).note("B(n, s) counts those of words on s letters.");
    // The counts themselves are too close to tell apart on a plot.
    let (x, y) = (Axis::linear("n"), Axis::percent("% of B(n)"));
    let mut plot = Plot::new("Border arrays that need at most s letters", x, y);
    for n in 1..=lab.options.border_length.unwrap_or(MAX_LEN) {
        let [all, ternary, quaternary] = PAPER[n - 1];
        let paper = [all, 1 << (n - 1), ternary, quaternary];
        let mut row = vec![Cell::new(n)];
        let mut unbounded = None;
        for ((name, alphabet), paper) in ALPHABETS.into_iter().zip(paper) {
            lab.progress.step(format_args!("{name}, n = {n}"));
            let count = borders::count(n, alphabet)?;
            row.extend([Cell::equal(count, Some(paper)), Cell::new(paper)]);
            match unbounded {
                None => unbounded = Some(count as f64),
                Some(all) => plot.push(name, n as f64, 100.0 * count as f64 / all),
            }
        }
        table.push(row);
    }
    section.add_table("counts", table);
    section.add_plot("counts", plot);
    Ok(())
}

fn delays(lab: &Lab, section: &mut Section) -> Result<()> {
    let title = "Delay of CheckArray";
    let mut table = Table::new(title, ["arrays", "s", "n", "delay", "paper's bound"]).note(
        "The delay is the most comparisons spent on one entry, and the bound is \
         1 + min(s, 1 + log₂ n). A Zimin prefix is followed by each entry that can follow it.",
    );
    let mut plot = Plot::new(
        title,
        Axis::log("n"),
        Axis::linear("comparisons on one entry"),
    );
    let mut record = |arrays: &str, letter_count: Option<usize>, n: usize, delay: usize| {
        let bound = 1 + letter_count
            .unwrap_or(usize::MAX)
            .min(1 + n.ilog2() as usize);
        table.push([
            Cell::new(arrays),
            letter_count.map_or(Cell::new("any"), Cell::new),
            Cell::new(n),
            Cell::at_most(delay, bound),
            Cell::new(bound),
        ]);
        if letter_count.is_none() {
            plot.push("paper's bound", n as f64, bound as f64);
            plot.push(arrays, n as f64, delay as f64);
        }
    };

    for letter_count in [Some(2), Some(3), None] {
        let alphabet = letter_count.map_or(Unbounded, AtMost);
        for n in [2, 4, 8, lab.options.quick_or_full(14, 16)] {
            lab.progress.step(format_args!("delay, n = {n}"));
            let (mut arrays, mut delay) = (borders::generate(n, alphabet)?, 0);
            while let Some(array) = arrays.next_array() {
                delay = delay.max(checker_after(array, alphabet)?.delay());
            }
            record("all arrays", letter_count, n, delay);
        }
    }
    for n in (2..=lab.options.quick_or_full(6, 9)).map(|power| 2 * 4usize.pow(power)) {
        let prefix = checker_after(&strings::border_array(zimin(n - 1)), Unbounded)?;
        let mut delay = 0;
        for entry in prefix.candidates() {
            let mut checker = prefix.clone();
            checker.push(entry)?;
            delay = delay.max(checker.delay());
        }
        record("Zimin prefix", None, n, delay);
    }
    section.add_table("delay", table);
    section.add_plot("delay", plot);
    Ok(())
}

fn gains(lab: &Lab, section: &mut Section) -> Result<()> {
    let title = "The longest step, before and with the skeleton";
    let columns = [
        "word",
        "n",
        "section 3",
        "CheckArray",
        "its comparisons alone",
    ];
    let mut table = Table::new(title, columns).note(
        "The most work on one entry, with every scan counted: borders visited in section 3, and in CheckArray targets \
         tried, moved or copied. That is at most 1 + 4(1 + log₂ n), as it passes four times over a list.",
    );
    let mut plot = Plot::new(title, Axis::log("n"), Axis::log("work on one entry"));
    type WordOfLength = fn(usize) -> Vec<u8>;
    let families: [(&str, WordOfLength); 3] = [
        ("aa…ab", |n| [vec![b'a'; n - 1], vec![b'b']].concat()),
        ("abab…abaa", |n| {
            [b"ab".repeat(n / 2 - 1), b"aa".to_vec()].concat()
        }),
        ("Zimin", zimin),
    ];
    for (name, word) in families {
        for n in (2..=lab.options.quick_or_full(6, 9)).map(|power| 4usize.pow(power)) {
            let (array, mut chain) = (strings::border_array(word(n)), ChainChecker::new(Unbounded));
            let checker = checker_after(&array, Unbounded)?;
            let refused = array.iter().find(|&&entry| chain.push(entry).is_err());
            anyhow::ensure!(refused.is_none(), "section 3 refuses the array of {name}");
            let steps = [
                ("section 3", chain.longest_step()),
                ("CheckArray", checker.longest_step()),
            ];
            steps
                .iter()
                .for_each(|(by, work)| plot.push(&format!("{by}, {name}"), n as f64, *work as f64));
            let bounded = Cell::at_most(steps[1].1, 1 + 4 * (1 + n.ilog2() as usize));
            table.push([
                Cell::new(name),
                Cell::new(n),
                Cell::new(steps[0].1),
                bounded,
                Cell::new(checker.delay()),
            ]);
        }
    }
    section.add_table("gain", table);
    section.add_plot("gain", plot);
    Ok(())
}

fn checker_after(array: &[usize], alphabet: AlphabetSize) -> Result<Checker> {
    let mut checker = Checker::new(alphabet);
    array.iter().try_for_each(|&entry| checker.push(entry))?;
    Ok(checker)
}
