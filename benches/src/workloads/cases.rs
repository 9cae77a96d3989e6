//! A folder of cases: `words/`, `texts/`, and a `cases.tsv` that pairs them.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use super::files;

/// A line of `cases.tsv`.
pub struct Case {
    /// The list's name, and the text's too if the list is used more than once.
    pub name: String,
    /// The file of words.
    pub list: PathBuf,
    /// The file to search.
    pub text: PathBuf,
    /// How many matches there are that do not overlap.
    pub count: u64,
}

/// The cases of `folder`, in the table's order.
pub fn read(folder: &Path) -> Result<Vec<Case>> {
    let path = folder.join("cases.tsv");
    let table = files::read_file(&path)?;
    parse(folder, &String::from_utf8_lossy(&table)).with_context(|| path.display().to_string())
}

fn parse(folder: &Path, table: &str) -> Result<Vec<Case>> {
    let mut lines = table.lines().filter(|line| !line.is_empty());
    ensure!(
        lines.next() == Some("words\ttext\tcount"),
        "the columns must be words, text and count"
    );
    let rows = Vec::from_iter(lines.map(|line| Vec::from_iter(line.split('\t'))));
    ensure!(!rows.is_empty(), "there are no cases");
    let case = |row: &Vec<&str>| {
        let [list, text, count] = row[..] else {
            bail!("{row:?} is not three fields");
        };
        let is_shared = rows.iter().filter(|other| other[0] == list).count() > 1;
        Ok(Case {
            name: if is_shared {
                format!("{list}-in-{text}")
            } else {
                list.to_owned()
            },
            list: folder.join("words").join(list),
            text: folder.join("texts").join(text),
            count: count
                .parse()
                .with_context(|| format!("{count:?} is not a count"))?,
        })
    };
    rows.iter().map(case).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cases_that_share_a_list_are_told_apart() {
        let cases = parse(
            Path::new("d"),
            "words\ttext\tcount\na\tx\t1\na\ty\t2\nb\tx\t3\n",
        )
        .unwrap();
        let found = Vec::from_iter(cases.iter().map(|case| (case.name.as_str(), case.count)));
        assert_eq!(found, [("a-in-x", 1), ("a-in-y", 2), ("b", 3)]);
    }

    #[test]
    fn a_malformed_table_is_refused() {
        for table in [
            "a\tx\t1\n",
            "words\ttext\tcount\na\tx\n",
            "words\ttext\tcount\na\tx\tmany\n",
        ] {
            assert!(parse(Path::new("d"), table).is_err(), "{table:?}");
        }
    }
}
