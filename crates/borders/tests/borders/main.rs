//! Each construction against its definition, and against the values of the paper.

mod arrays;
mod counting;
mod graphs;
mod messages;
mod oracle;
mod skeletons;
mod trees;
