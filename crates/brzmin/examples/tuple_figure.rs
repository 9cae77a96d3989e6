//! Prints a figure of the 2010 paper for Graphviz, given its number: 5, or 9 to 12.

use brzmin::{SparseList, SparseTree};

/// The first three states of {aaa, abaa, abab}: after nothing, a and ab.
const TUPLES: [[u32; 4]; 3] = [[0, 0, 0, 0], [1, 1, 1, 0], [0, 2, 2, 0]];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let draw = match std::env::args().nth(1).as_deref() {
        Some("5") => border_links("abab"),
        Some("9") => sparse_list(&[]),
        Some("10") => sparse_list(&[(4, 7), (1, 9)]),
        Some("11") => tree(&TUPLES[..1])?,
        Some("12") => tree(&TUPLES)?,
        _ => return Err("name a figure: 5, 9, 10, 11 or 12".into()),
    };
    println!(
        "digraph {{ rankdir=LR; node [fontname=Helvetica]; edge [fontname=Helvetica, arrowsize=0.7]"
    );
    println!("{draw}}}");
    Ok(())
}

fn border_links(word: &str) -> String {
    let (borders, mut text) = (
        strings::ExtendedBorderArray::new(word),
        String::from("0 [label=ε]\n"),
    );
    for (len, letter) in word.char_indices() {
        let rings = 1 + usize::from(len + 1 == word.len());
        text += &format!(
            "{} [label={}, peripheries={rings}]\n",
            len + 1,
            &word[..=len]
        );
        text += &format!("{len} -> {} [label={letter}, weight=100]\n", len + 1);
        // The paper's table has no entry for the empty prefix and a letter that does not begin the word.
        for byte in (*b"ab")
            .into_iter()
            .filter(|&byte| len > 0 || char::from(byte) == letter)
        {
            let border = borders.get(len, byte).expect("the prefix is proper");
            text += &format!(
                "{len} -> {border} [label={}, style=dashed, color=gray45, weight=0]\n",
                char::from(byte)
            );
        }
    }
    text
}

fn sparse_list(entries: &[(u32, u32)]) -> String {
    let mut list = SparseList::default();
    list.index(6);
    entries
        .iter()
        .for_each(|&(key, value)| list.insert(key, value));
    let row = |name: &str, cell: &dyn Fn(usize) -> Option<u32>| {
        let cells = (0..list.positions.len())
            .map(|at| cell(at).map_or("?".to_owned(), |own| own.to_string()));
        let cells = String::from_iter(cells.map(|own| format!("<td width=\"28\">{own}</td>")));
        format!("<tr><td border=\"0\" align=\"right\">{name} </td>{cells}</tr>")
    };
    let is_set = |key: usize| list.entries.iter().any(|entry| entry.0 as usize == key);
    let rows = [
        row("key or position", &|at| Some(at as u32))
            .replace("<td width", "<td border=\"0\" width"),
        row("position of the key", &|key| {
            is_set(key).then(|| list.positions[key])
        }),
        row("key at the position", &|at| Some(list.entries.get(at)?.0)),
        row("value at the position", &|at| Some(list.entries.get(at)?.1)),
    ];
    let table = format!(
        "<table border=\"0\" cellborder=\"1\" cellspacing=\"0\">{}</table>",
        rows.concat()
    );
    format!(
        "fontname=Helvetica; label=\"size = {}\"; list [shape=plain, label=<{table}>]\n",
        list.entries.len()
    )
}

fn tree(tuples: &[[u32; 4]]) -> Result<String, brzmin::Error> {
    let (ranges, mut text) = ([3, 4, 4, 2], String::new());
    let mut tree = SparseTree::new(ranges.into());
    for (state, tuple) in (0..).zip(tuples) {
        tree.find_or_add(tuple, || state)?;
        text += &format!(
            "state{state} [shape=plain, label=\" P{state} = ({})\"]\n",
            tuple.map(|own| own.to_string()).join(", ")
        );
    }
    let mut pending = vec![(0, 0)];
    while let Some((list, depth)) = pending.pop() {
        let keys = Vec::from_iter((0..ranges[depth]).map(|key| format!("<{key}>{key}")));
        text += &format!(
            "list{list} [shape=record, width=0.35, label=\"{}\"]\n",
            keys.join("|")
        );
        for &(key, value) in &tree.lists[list as usize].entries {
            let is_list = depth + 1 < ranges.len();
            text += &format!(
                "list{list}:{key} -> {}{value}\n",
                if is_list { "list" } else { "state" }
            );
            pending.extend(is_list.then_some((value, depth + 1)));
        }
    }
    Ok(text)
}
