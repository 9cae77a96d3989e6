//! The command, run as a user runs it.

mod automaton;
mod borders;
mod changing;
mod damage;
mod exchange;
mod fasta;
mod find;
mod grep;
mod limits;
mod lists;
mod maps;
mod matching;
mod options;
mod reads;
mod replace;
mod sandbox;
mod saved;
mod sets;
mod streams;
mod tools;
#[cfg(target_os = "linux")]
mod writing;
