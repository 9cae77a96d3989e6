//! Runs an automaton over several stretches of a text at once, and notes its state at each byte.
//!
//! One run is slow, because each step waits for the load before it. But an automaton of A*X soon
//! forgets: it remembers the longest prefix of a word that it has just read, mostly a few bytes. So
//! a *lane* may start anywhere, and stepping several in turn lets their loads overlap.
//!
//! A lane is wrong until it has forgotten that it started late. So afterwards each lane runs on into
//! the next, and corrects its trace until the two agree:
//!
//! ```text
//! word: otter     text     a n   o t │ t e r   s
//!                 lane 1   0 0 0 1 2 │ 3 4 5 0        runs on, and meets lane 2 at the space
//!                 lane 2             │ 0 0 0 0 0
//! ```

use core::array::from_fn;

use crate::tables::dfa::{Dfa, DfaCursor};
use crate::tables::double_array::{ArrayCursor, DoubleArray};

/// A DFA's lanes first read so many bytes before their stretch. Then most need no correction.
const WARM_UP: usize = 6;

/// The index of the byte that is read at `step`, out of `len`.
#[inline(always)]
fn index<const BACKWARD: bool>(len: usize, step: usize) -> usize {
    if BACKWARD { len - 1 - step } else { step }
}

/// A state of an automaton that can read on.
pub(crate) trait Cursor: Copy {
    type State: Copy + PartialEq;

    /// Reads `byte`, and returns the new state.
    fn read(&mut self, byte: u8) -> Self::State;
}

impl Cursor for DfaCursor<'_> {
    type State = u16;

    #[inline(always)]
    fn read(&mut self, byte: u8) -> u16 {
        self.step(byte);
        self.state()
    }
}

impl Cursor for ArrayCursor<'_> {
    type State = u32;

    #[inline(always)]
    fn read(&mut self, byte: u8) -> u32 {
        self.step(byte);
        self.state()
    }
}

/// Lets each lane run on from its end, the step in `ends`, until it agrees with the trace.
fn correct<const BACKWARD: bool, C: Cursor>(
    lanes: impl Iterator<Item = (C, usize)>,
    text: &[u8],
    trace: &mut [C::State],
) {
    let mut corrected = 0;
    for (mut cursor, end) in lanes {
        // A lane that was wrong to its end has been overtaken by the one before.
        if end <= corrected {
            continue;
        }
        corrected = end;
        while corrected < text.len() {
            let at = index::<BACKWARD>(text.len(), corrected);
            let state = cursor.read(text[at]);
            if core::mem::replace(&mut trace[at], state) == state {
                break;
            }
            corrected += 1;
        }
    }
}

/// Sets `trace[i]` to the state after reading `text[i]`, from the front or, if `BACKWARD`, the back.
#[inline(always)]
pub(crate) fn of_dfa<const BACKWARD: bool>(dfa: &Dfa, text: &[u8], trace: &mut [u16]) {
    match text.len() {
        ..=WARM_UP => dfa_lanes::<BACKWARD, 1>(dfa, text, trace),
        ..256 => dfa_lanes::<BACKWARD, 4>(dfa, text, trace),
        _ => dfa_lanes::<BACKWARD, 8>(dfa, text, trace),
    }
}

/// Every step reads one byte, so the lanes keep abreast.
#[inline(always)]
fn dfa_lanes<const BACKWARD: bool, const LANES: usize>(dfa: &Dfa, text: &[u8], trace: &mut [u16]) {
    let (len, trace) = (text.len(), &mut trace[..text.len()]);
    let stretch = len.saturating_sub(WARM_UP) / LANES;
    // The first lane is right from the start, so its warm-up is traced too.
    let warm_up = len - LANES * stretch;
    // The bytes that a lane reads in `count` steps from `first`.
    let span = |lane: usize, first: usize, count: usize| match BACKWARD {
        true => len - (lane * stretch + first + count)..len - (lane * stretch + first),
        false => lane * stretch + first..lane * stretch + first + count,
    };

    let mut cursors = [dfa.start(); LANES];
    let texts: [_; LANES] = from_fn(|lane| &text[span(lane, 0, warm_up)][..warm_up]);
    let first_trace = &mut trace[span(0, 0, warm_up)][..warm_up];
    for step in 0..warm_up {
        let at = index::<BACKWARD>(warm_up, step);
        for lane in 0..LANES {
            cursors[lane].step(texts[lane][at]);
        }
        first_trace[at] = cursors[0].state();
    }

    let warmed_up = cursors.map(|cursor| cursor.state());
    let texts: [_; LANES] = from_fn(|lane| &text[span(lane, warm_up, stretch)][..stretch]);
    let cells = core::cell::Cell::from_mut(&mut *trace).as_slice_of_cells();
    let traces: [_; LANES] = from_fn(|lane| &cells[span(lane, warm_up, stretch)][..stretch]);
    for step in 0..stretch {
        let at = index::<BACKWARD>(stretch, step);
        for lane in 0..LANES {
            traces[lane][at].set(cursors[lane].read(texts[lane][at]));
        }
    }

    let are_right = (1..LANES).fold(true, |all, lane| {
        all & (cursors[lane - 1].state() == warmed_up[lane])
    });
    if !are_right {
        let ends = (1..).map(|lane| warm_up + lane * stretch);
        correct::<BACKWARD, _>(cursors.into_iter().zip(ends), text, trace);
    }
}

/// As [`of_dfa`].
#[inline(always)]
pub(crate) fn of_array<const BACKWARD: bool>(array: &DoubleArray, text: &[u8], trace: &mut [u32]) {
    match text.len() {
        ..256 => array_lanes::<BACKWARD, 1>(array, text, trace),
        _ => array_lanes::<BACKWARD, 6>(array, text, trace),
    }
}

/// A step either reads a byte or follows a failure link, with no branch to choose between them. So
/// the lanes move at their own speeds.
#[inline(always)]
fn array_lanes<const BACKWARD: bool, const LANES: usize>(
    array: &DoubleArray,
    text: &[u8],
    trace: &mut [u32],
) {
    let (array, len, trace) = (*array, text.len(), &mut trace[..text.len()]);
    let ends: [usize; LANES] = from_fn(|lane| len * (lane + 1) / LANES);
    let mut done: [usize; LANES] = from_fn(|lane| len * lane / LANES);
    let mut cursors = [array.start(); LANES];
    // There are no more failures than bytes, except in a forged file.
    let mut steps_left = 2 * len.div_ceil(LANES) + 2;
    loop {
        // No lane can pass its end in so many steps.
        let steps = (0..LANES).fold(steps_left, |most, lane| most.min(ends[lane] - done[lane]));
        if steps < 8 {
            break;
        }
        steps_left -= steps;
        for _ in 0..steps {
            for lane in 0..LANES {
                let at = index::<BACKWARD>(len, done[lane]);
                done[lane] += usize::from(cursors[lane].try_step(text[at]));
                trace[at] = cursors[lane].state();
            }
        }
    }
    for lane in 0..LANES {
        let mut steps_left = 2 * len;
        while done[lane] < ends[lane] {
            let at = index::<BACKWARD>(len, done[lane]);
            done[lane] += usize::from(cursors[lane].try_step(text[at]) | (steps_left == 0));
            trace[at] = cursors[lane].state();
            steps_left = steps_left.saturating_sub(1);
        }
    }
    if LANES > 1 {
        correct::<BACKWARD, _>(cursors.into_iter().zip(ends), text, trace);
    }
}
