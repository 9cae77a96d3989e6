//! What a refusal says.

use borders::AlphabetSize::{AtMost, Unbounded};
use borders::{Graph, check_array, check_graph, check_graph_from};

#[test]
fn a_bad_array_names_the_position_and_the_entries_that_fit() {
    let message = |array: &[usize], alphabet| {
        let invalid = check_array(array, alphabet).unwrap_err();
        invalid.to_string()
    };
    assert_eq!(
        message(&[0, 1, 1], Unbounded),
        "not a border array at position 3: the entry must be 0 or 2"
    );
    assert_eq!(
        message(&[0, 0], AtMost(1)),
        "alphabet too small at position 2: the entry must be 1"
    );
}

#[test]
fn a_bad_graph_names_the_vertex() {
    let graph = "0: 1\n1: 2\n2: 2 3\n3: 0 1".parse().unwrap();
    let message = check_graph_from(&graph, 0, Unbounded)
        .unwrap_err()
        .to_string();
    assert!(
        message.starts_with("not a skeleton at vertex 3: "),
        "{message}"
    );

    // The skeleton of ab.
    let graph = "0: 1\n1: 1 2\n2: 1".parse().unwrap();
    let message = check_graph(&graph, AtMost(1)).unwrap_err().to_string();
    assert!(
        message.starts_with("alphabet too small at vertex 1: "),
        "{message}"
    );
}

#[test]
fn a_bad_line_is_quoted_up_to_40_characters() {
    let message = format!("0: 1\n1: {}", "é".repeat(50))
        .parse::<Graph>()
        .unwrap_err()
        .to_string();
    assert!(message.starts_with("line 2: "), "{message}");
    assert_eq!(message.matches('é').count(), 40, "{message}");
}
