//! Prints the string matching automaton of a word for Graphviz, or with `--skeleton` its skeleton, or with
//! `--trees` the trees of the relations F and R.

use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match &arguments[..] {
        [word] => {
            let automaton = borders::string_matching_automaton(word)?;
            automaton
                .dot()
                .dash_failures([word])
                .write(std::io::stdout())?;
        }
        [flag, word] if flag == "--skeleton" => {
            println!("digraph {{ rankdir=LR; node [shape=circle, fontname=Helvetica]");
            for (source, target) in borders::Skeleton::from_word(word).edges() {
                let style = if target > source {
                    "weight=100"
                } else {
                    "style=dashed"
                };
                println!("{source} -> {target} [{style}]");
            }
            println!("}}");
        }
        [flag, word] if flag == "--trees" => {
            let tree = borders::check_array(
                borders::border_array(word),
                borders::AlphabetSize::Unbounded,
            )?
            .border_tree();
            println!(
                "digraph {{ rankdir=BT; fontname=Helvetica; node [shape=circle, width=0.4, margin=0, fontname=Helvetica]"
            );
            let f = (1..=word.len()).map(|own| (own, tree.parent(own)));
            let r = (1..=word.len() + 1).map(|own| (own, tree.r_path(own).nth(1)));
            for (name, edges) in [("F", Vec::from_iter(f)), ("R", Vec::from_iter(r))] {
                println!("subgraph cluster_{name} {{ label={name}; color=white; {name}0 [label=0]");
                for (child, parent) in edges
                    .into_iter()
                    .filter_map(|(child, parent)| Some((child, parent?)))
                {
                    println!("{name}{child} [label={child}]; {name}{child} -> {name}{parent}");
                }
                println!("}}");
            }
            println!("}}");
        }
        _ => return Err("usage: border_figure [--skeleton | --trees] WORD".into()),
    }
    Ok(())
}
