//! The text below the options in the help of `dictomata borders`.

pub(super) const BORDERS: &str = "\
Entry i of a word's border array is the length of the longest proper prefix of its first
i letters that is also their suffix. Its skeleton is the automaton that searches for it,
without the letters and the edges to the start.

Examples:
  dictomata borders array abaab
  dictomata borders check 0 0 1 1 2 --alphabet 2
  dictomata borders skeleton abaab | dictomata borders check-graph -
  dictomata borders count 27

Exit status: 0 if valid or done, 1 if not valid, 2 on an error.";

pub(super) const ARRAY: &str = "\
Example:
  dictomata borders array abaab    # 0 0 1 1 2";

pub(super) const CHECK: &str = "\
Prints a word on the fewest letters, or the first bad position (from 1) and the values
that it could hold.

Examples:
  dictomata borders check 0 0 1 0                 # valid: abac
  dictomata borders check 0 0 1 0 --alphabet 2    # alphabet too small at position 4
  dictomata borders array abaab | dictomata borders check -

Exit status: 0 if valid, 1 if not, 2 on an error.";

pub(super) const SKELETON: &str = "\
Prints a line for each state, with the targets of its edges, as check-graph reads them.

Example:
  dictomata borders skeleton aabab > graph.txt";

pub(super) const CHECK_GRAPH: &str = "\
Each line of FILE is a vertex, a colon and the targets of its edges, as in '2: 1 3'.
Vertices are any whole numbers below 2^64, in any order. '#' starts a comment.

Prints a word on the fewest letters and the path of vertices that spells it, or the first
bad vertex and its fault.

Examples:
  dictomata borders check-graph graph.txt --alphabet 2
  dictomata borders check-graph graph.txt --start 0
  printf '5: 9\\n9: 9 2\\n2: 9\\n' | dictomata borders check-graph -    # valid: ab

Exit status: 0 if valid, 1 if not, 2 on an error.";

pub(super) const COUNT: &str = "\
Examples:
  dictomata borders count 8                 # 263
  dictomata borders count 8 --alphabet 3    # 262";

pub(super) const GENERATE: &str = "\
Prints one array a line. Each extra entry gives about 2.5 times as many: ask count first.

Examples:
  dictomata borders generate 4
  dictomata borders generate 30 --alphabet 2 | head";
