//! Forces each representation and kernel.

use std::sync::Arc;

use crate::builder::Options;
use crate::engine::Engine;
use crate::kernel::cpu::{Cpu, Level};
use crate::plan::{Pacing, Tuning, forced_groups};
use crate::repr::strings::StringBuffer;
use crate::{Case, Matcher};

pub(crate) const fn options(case: Case, whole_words: bool) -> Options {
    Options {
        case,
        whole_words,
        both_strands: false,
    }
}

pub(crate) const EVERY_OPTION: [Options; 6] = [
    options(Case::Sensitive, false),
    options(Case::Sensitive, true),
    options(Case::Ascii, false),
    options(Case::Ascii, true),
    options(Case::Unicode, false),
    options(Case::Unicode, true),
];

pub(crate) fn tunings() -> Vec<(&'static str, Tuning)> {
    let sparse = |complete_states, shortest_tail| Tuning {
        full_table_bytes: 0,
        minimal_table_bytes: 0,
        complete_states,
        shortest_tail,
    };
    vec![
        ("default tables", Tuning::default()),
        ("double array, every tail", sparse(1, 1)),
        ("complete states, no tail", sparse(3, usize::MAX)),
    ]
}

/// Whether a variant has sieves, whatever the plan.
#[derive(Clone, Copy, Debug)]
enum Sieves {
    Without,
    With,
}

/// How many steps a walk may take for each byte.
#[derive(Clone, Copy, Debug)]
enum Steps {
    /// The lanes do everything.
    Zero,
    /// The walk and the lanes take turns.
    Two,
    Any,
}

/// The sieves, the budget, and the highest level of kernels.
const KERNELS: [(Sieves, Steps, Level); 9] = [
    (Sieves::Without, Steps::Zero, Level::Avx512),
    (Sieves::Without, Steps::Two, Level::Avx2),
    (Sieves::Without, Steps::Any, Level::Avx512),
    (Sieves::Without, Steps::Any, Level::Avx2),
    (Sieves::Without, Steps::Any, Level::Portable),
    (Sieves::With, Steps::Any, Level::Avx512),
    (Sieves::With, Steps::Two, Level::Avx512),
    (Sieves::With, Steps::Any, Level::Avx2),
    (Sieves::With, Steps::Any, Level::Portable),
];

fn force(engine: &mut Engine, (sieves, steps, level): (Sieves, Steps, Level)) {
    let cpu = Cpu::detect().at_most(level);
    engine.groups = match sieves {
        Sieves::Without => Vec::new(),
        Sieves::With => forced_groups(engine, cpu),
    };
    engine.pacing = Pacing::new(engine, &engine.groups, cpu);
    let pacing = &mut engine.pacing;
    (pacing.steps_per_byte, pacing.spare_steps) = match steps {
        Steps::Zero => (0, 0),
        Steps::Two => (2, 0),
        Steps::Any => (0, usize::MAX),
    };
    if let Some(scouting) = &mut pacing.scouting {
        scouting.shortest_skip = 1;
    }
}

pub(crate) fn build(words: &[Vec<u8>], options: Options, tuning: &Tuning) -> Matcher {
    let mut buffer = StringBuffer::default();
    words
        .iter()
        .for_each(|word| buffer.push_word(word).unwrap());
    let engine = Arc::new(Engine::build(buffer, None, options, tuning).unwrap());
    Matcher { engine }
}

/// A matcher for each table and kernel, with its name.
pub(crate) fn variants(words: &[Vec<u8>], options: Options) -> Vec<(String, Matcher)> {
    let mut matchers = Vec::new();
    for (row, (tables, tuning)) in tunings().into_iter().enumerate() {
        let built = build(words, options, &tuning);
        let saved: Arc<[u8]> = built.to_bytes().into();
        matchers.push((format!("{tables}, as built"), built));
        for (column, kernels) in KERNELS.into_iter().enumerate() {
            let mut matcher = Matcher::from_bytes(Arc::clone(&saved)).unwrap();
            let engine = Arc::get_mut(&mut matcher.engine).unwrap();
            force(engine, kernels);
            engine.build_mirror_with(&tuning);
            // Each kernel meets each length of block, and so does each table.
            let block_len = [None, Some(3), Some(101)][(row + column) % 3];
            if let Some(len) = block_len {
                // Tiny blocks would reread a long word once for every few bytes.
                let len = len + engine.words.longest() / 8;
                (engine.pacing.first_block_len, engine.pacing.block_len) = (len, len);
            }
            let name = format!("{tables}, {kernels:?}, blocks of {block_len:?}");
            matchers.push((name, matcher));
        }
    }
    matchers
}
