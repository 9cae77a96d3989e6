//! CheckGraph, repaired: is this the skeleton of some word's automaton? (Section 8)

use crate::{AlphabetSize, Graph, Witness};

/// Checks that `graph` is the [skeleton](crate::Skeleton) of some word on `alphabet`, however its
/// vertices are numbered. It takes linear time and space.
///
/// ```
/// let graph = "5: 9\n9: 9 2\n2: 9".parse()?;
/// let valid = borders::check_graph(&graph, borders::AlphabetSize::Unbounded)?;
/// assert_eq!(valid.witness().word(), b"ab");
/// assert_eq!(valid.vertices(), [5, 9, 2]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// At the first vertex, going forward from the start, whose edges no such word can give.
pub fn check_graph(graph: &Graph, alphabet: AlphabetSize) -> Result<ValidGraph, InvalidGraph> {
    let start = find_start(graph).ok_or(InvalidGraph {
        vertex: None,
        fault: GraphFault::NoStart,
    })?;
    check_from(graph, start, alphabet)
}

/// As [`check_graph`], from the vertex `start`. An edge that enters it is then blamed on its source.
///
/// ```
/// let graph = "0: 1\n1: 2\n2: 2 3\n3: 0 1".parse()?;
/// let invalid = borders::check_graph_from(&graph, 0, borders::AlphabetSize::Unbounded).unwrap_err();
/// assert_eq!(invalid.to_string(), "not a skeleton at vertex 3: its edge to 0 is extra");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// As [`check_graph`], or if the graph has no such vertex.
pub fn check_graph_from(
    graph: &Graph,
    start: u64,
    alphabet: AlphabetSize,
) -> Result<ValidGraph, InvalidGraph> {
    let index = graph.vertices.iter().position(|&vertex| vertex == start);
    check_from(
        graph,
        index.ok_or(InvalidGraph {
            vertex: Some(start),
            fault: GraphFault::UnknownStart,
        })?,
        alphabet,
    )
}

fn check_from(
    graph: &Graph,
    start: usize,
    alphabet: AlphabetSize,
) -> Result<ValidGraph, InvalidGraph> {
    let fault_at = |vertex: usize, fault| InvalidGraph {
        vertex: Some(graph.vertices[vertex]),
        fault,
    };
    let mut walk = Walk {
        graph,
        alphabet,
        witness: Witness::default(),
        path: Vec::new(),
        is_on_path: vec![false; graph.vertices.len()],
        marks: vec![Mark::Blank; graph.vertices.len()],
    };
    let mut next = Some(start);
    while let Some(vertex) = next {
        next = walk
            .visit(vertex)
            .map_err(|fault| fault_at(vertex, fault))?;
    }
    if let Some(vertex) = walk.is_on_path.iter().position(|&reached| !reached) {
        return Err(fault_at(vertex, GraphFault::Unreachable));
    }
    Ok(ValidGraph {
        witness: walk.witness,
        vertices: walk.path.iter().map(|&v| graph.vertices[v]).collect(),
    })
}

/// A vertex that no edge enters. Of several, one that has edges, so that a stray vertex gets the
/// blame, and then the one with the lowest number.
fn find_start(graph: &Graph) -> Option<usize> {
    let mut is_entered = vec![false; graph.vertices.len()];
    for &target in graph.targets.iter().flatten() {
        is_entered[target] = true;
    }
    (0..graph.vertices.len())
        .filter(|&vertex| !is_entered[vertex])
        .min_by_key(|&vertex| (graph.targets[vertex].is_empty(), graph.vertices[vertex]))
}

/// Follows the forward edges, numbers the vertices as states, and builds the skeleton they must form.
struct Walk<'a> {
    graph: &'a Graph,
    alphabet: AlphabetSize,
    witness: Witness,
    /// The vertex of each state so far.
    path: Vec<usize>,
    is_on_path: Vec<bool>,
    marks: Vec<Mark>,
}

/// What is known of the edge to a vertex. It names the edge's source, so marks need no clearing.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    Blank,
    Expected(usize),
    Seen(usize),
}

impl Walk<'_> {
    /// Checks the edges of `vertex`, and returns the next vertex unless this is the last.
    fn visit(&mut self, vertex: usize) -> Result<Option<usize>, GraphFault> {
        self.is_on_path[vertex] = true;
        self.path.push(vertex);
        let forward = self.mark_targets(vertex)?;

        // The backward edges are those of the longest border, less one that may lead forward instead.
        let inherited = self.witness.open_targets();
        let mut missing = inherited
            .iter()
            .filter(|&&state| self.marks[self.path[state]] == Mark::Expected(vertex));
        let border = forward.and_then(|_| missing.next()).copied();
        if let Some(&state) = missing.next() {
            let target = self.graph.vertices[self.path[state]];
            return Err(GraphFault::MissingEdge { target });
        }
        if forward.is_some() {
            if border.is_none() && !self.alphabet.exceeds(inherited.len()) {
                return Err(GraphFault::AlphabetTooSmall);
            }
            self.witness.push(border.unwrap_or(0));
        }
        Ok(forward)
    }

    /// Marks the targets of `vertex`, refuses any extra edge, and returns the forward target.
    fn mark_targets(&mut self, vertex: usize) -> Result<Option<usize>, GraphFault> {
        for &state in self.witness.open_targets() {
            self.marks[self.path[state]] = Mark::Expected(vertex);
        }
        let mut forward = None;
        for &index in &self.graph.targets[vertex] {
            let target = self.graph.vertices[index];
            let mark = std::mem::replace(&mut self.marks[index], Mark::Seen(vertex));
            if mark == Mark::Seen(vertex) {
                return Err(GraphFault::RepeatedEdge { target });
            }
            if self.is_on_path[index] {
                if mark != Mark::Expected(vertex) {
                    return Err(GraphFault::ExtraEdge { target });
                }
            } else if forward.replace(index).is_some() {
                return Err(GraphFault::SeveralForwardEdges);
            }
        }
        Ok(forward)
    }
}

/// A graph found to be a skeleton.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ValidGraph {
    witness: Witness,
    vertices: Vec<u64>,
}

impl ValidGraph {
    /// A word with this skeleton, on the smallest alphabet.
    pub fn witness(&self) -> &Witness {
        &self.witness
    }

    /// The vertex that stands for each state, from the start state to the final one.
    pub fn vertices(&self) -> &[u64] {
        &self.vertices
    }
}

/// Why a graph is not a skeleton.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GraphFault {
    /// There is no vertex, or an edge enters each.
    #[error("there is no start, a vertex that no edge enters")]
    NoStart,
    /// No path leads from the start to the vertex.
    #[error("it cannot be reached from the start")]
    Unreachable,
    /// Several edges lead to vertices that are not on the path so far.
    #[error("more than one of its edges leads forward")]
    SeveralForwardEdges,
    /// The vertex has a backward edge that its longest border lacks.
    #[error("its edge to {target} is extra")]
    ExtraEdge {
        /// Where the edge leads.
        target: u64,
    },
    /// The vertex lacks more edges of its longest border than a forward edge can replace.
    #[error("it lacks an edge to {target}")]
    MissingEdge {
        /// Where one of the missing edges would lead.
        target: u64,
    },
    /// The vertex has the same edge twice.
    #[error("its edge to {target} is given twice")]
    RepeatedEdge {
        /// Where the edge leads.
        target: u64,
    },
    /// The vertex has more edges than the alphabet has letters.
    #[error("it has more edges than there are letters")]
    AlphabetTooSmall,
    /// The vertex that was named as the start is not in the graph.
    #[error("the graph has no such vertex to start from")]
    UnknownStart,
}

/// Where and why a graph stops being a skeleton.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct InvalidGraph {
    vertex: Option<u64>,
    fault: GraphFault,
}

impl InvalidGraph {
    /// The vertex at fault, by its number in the graph; `None` for [`GraphFault::NoStart`].
    pub fn vertex(&self) -> Option<u64> {
        self.vertex
    }

    /// What is wrong.
    pub fn fault(&self) -> GraphFault {
        self.fault
    }
}

impl std::fmt::Display for InvalidGraph {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(match self.fault {
            GraphFault::AlphabetTooSmall => "alphabet too small",
            _ => "not a skeleton",
        })?;
        if let Some(vertex) = self.vertex {
            write!(formatter, " at vertex {vertex}")?;
        }
        write!(formatter, ": {}", self.fault)
    }
}
