//! Runs the Rust examples of the READMEs and of `docs/` as doctests.
//!
//! They are included here because a published crate cannot reach outside its own folder.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!(concat!("../../", $path))]
        mod $name {}
    )*};
}

pages! {
    readme: "README.md",
    readme_ac: "crates/ac/README.md",
    readme_acyclic: "crates/acyclic/README.md",
    readme_automata: "crates/automata/README.md",
    readme_borders: "crates/borders/README.md",
    readme_brzmin: "crates/brzmin/README.md",
    readme_container: "crates/container/README.md",
    readme_input: "crates/input/README.md",
    readme_matcher: "crates/matcher/README.md",
    readme_pseudomin: "crates/pseudomin/README.md",
    readme_runtime: "crates/runtime/README.md",
    readme_steps: "crates/steps/README.md",
    readme_strings: "crates/strings/README.md",
    readme_wordlist: "crates/wordlist/README.md",

    aho_corasick: "docs/constructions/aho-corasick.md",
    border_arrays: "docs/constructions/border-arrays.md",
    daciuk: "docs/constructions/daciuk.md",
    minimal: "docs/constructions/minimal.md",
    online: "docs/constructions/online.md",
    pseudo: "docs/constructions/pseudo.md",
    revuz: "docs/constructions/revuz.md",
    skeletons: "docs/constructions/skeletons.md",
    subsets: "docs/constructions/subsets.md",
    suffixes: "docs/constructions/suffixes.md",
    tuples: "docs/constructions/tuples.md",
    recipes: "docs/recipes.md",
    tutorial: "docs/tutorial.md",
    texts: "docs/texts.md",
    word_lists: "docs/word-lists.md",
    word_sets: "docs/word-sets.md",
}
