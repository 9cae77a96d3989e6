//! The engines, each in every configuration that could be its best.

use ::aho_corasick::MatchKind as AhoKind;
use ::daachorse::MatchKind as DaachorseKind;
use anyhow::Result;
use dictomata::Matcher;

use super::aho_corasick::{default, dfa};
use super::daachorse::{bytewise, charwise};
use super::engine::Engine;
use super::task::Task;

type Build = fn(&[Vec<u8>]) -> Result<Box<dyn Engine>>;

/// An engine in one configuration.
pub(crate) struct Entrant {
    pub(crate) name: &'static str,
    pub(crate) tasks: &'static [Task],
    pub(crate) build: Build,
}

const fn enter(name: &'static str, tasks: &'static [Task], build: Build) -> Entrant {
    Entrant { name, tasks, build }
}

const STANDARD: &[Task] = &[Task::Overlapping, Task::IsMatch];
const LEFTMOST: &[Task] = &[Task::LeftmostLongest, Task::Rows];
const LEFTMOST_OR_ANY: &[Task] = &[Task::LeftmostLongest, Task::Rows, Task::IsMatch];

/// A peer fixes its kind of match when it is built, so each is entered several times under one name.
/// The first is its default, whose size and build time are reported.
#[rustfmt::skip]
pub(crate) const ENTRANTS: &[Entrant] = &[
    enter("dictomata", &Task::ALL, |words| Ok(Box::new(Matcher::new(words)?))),
    enter("aho-corasick", STANDARD, |words| default(words, AhoKind::Standard)),
    enter("aho-corasick", LEFTMOST_OR_ANY, |words| default(words, AhoKind::LeftmostLongest)),
    enter("aho-corasick-dfa", STANDARD, |words| dfa(words, AhoKind::Standard)),
    enter("aho-corasick-dfa", LEFTMOST_OR_ANY, |words| dfa(words, AhoKind::LeftmostLongest)),
    enter("daachorse", STANDARD, |words| bytewise(words, DaachorseKind::Standard, true)),
    enter("daachorse", STANDARD, |words| bytewise(words, DaachorseKind::Standard, false)),
    enter("daachorse", LEFTMOST, |words| bytewise(words, DaachorseKind::LeftmostLongest, true)),
    enter("daachorse", LEFTMOST, |words| bytewise(words, DaachorseKind::LeftmostLongest, false)),
    enter("daachorse-charwise", STANDARD, |words| charwise(words, DaachorseKind::Standard, true)),
    enter("daachorse-charwise", STANDARD, |words| charwise(words, DaachorseKind::Standard, false)),
    enter("daachorse-charwise", LEFTMOST, |words| charwise(words, DaachorseKind::LeftmostLongest, true)),
    enter("daachorse-charwise", LEFTMOST, |words| charwise(words, DaachorseKind::LeftmostLongest, false)),
    #[cfg(feature = "hyperscan")]
    enter(
        "hyperscan",
        &[Task::Overlapping, Task::LeftmostLongest, Task::Rows, Task::IsMatch],
        |words| Ok(Box::new(super::hyperscan::Hyperscan::new(words)?)),
    ),
];

/// The name of each engine in this build.
pub fn names() -> Vec<&'static str> {
    let mut names = Vec::from_iter(ENTRANTS.iter().map(|entrant| entrant.name));
    names.dedup();
    names
}

#[cfg(test)]
mod tests {
    use super::super::tally::Tally;
    use super::super::texts::Texts;
    use super::*;

    #[test]
    fn every_entrant_finds_the_matches_of_each_row() {
        let words = ["ab", "abé", "é", "\0"].map(|word| word.as_bytes().to_vec());
        // Laid end to end, the last two rows would make another `ab`.
        let texts = Texts::new(["", "xabé", "éa", "b"].map(str::as_bytes).into()).unwrap();
        let tally = |matches: &[[usize; 4]]| {
            let add =
                |tally: Tally, &[row, id, start, end]: &[usize; 4]| tally.add(row + id, start, end);
            matches.iter().fold(Tally::default(), add)
        };
        for entrant in ENTRANTS {
            let engine = (entrant.build)(&words).unwrap();
            for &task in entrant.tasks {
                let expected = match task {
                    Task::Overlapping => {
                        tally(&[[1, 0, 1, 3], [1, 1, 1, 5], [1, 2, 3, 5], [2, 2, 0, 2]])
                    }
                    Task::IsMatch => tally(&[[1, 0, 0, 0], [2, 0, 0, 0]]),
                    _ => tally(&[[1, 1, 1, 5], [2, 2, 0, 2]]),
                };
                assert_eq!(
                    engine.run(task, &texts),
                    expected,
                    "{}, {}",
                    entrant.name,
                    task.name()
                );
            }
        }
    }
}
