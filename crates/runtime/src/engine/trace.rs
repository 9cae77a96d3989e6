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
use core::ops::Range;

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

/// Lets each lane run on from the step at which it ended, until it agrees with the trace. Returns the
/// right cursor for the end of the text.
fn correct<const BACKWARD: bool, C: Cursor>(
    lanes: &[(C, usize)],
    text: &[u8],
    trace: &mut [C::State],
) -> C {
    let (mut corrected, mut cursor) = (0, lanes[0].0);
    for &(own, end) in lanes {
        // A lane that was wrong to its end has been overtaken by the one before.
        if end <= corrected {
            continue;
        }
        (cursor, corrected) = (own, end);
        while corrected < text.len() {
            let at = index::<BACKWARD>(text.len(), corrected);
            let state = cursor.read(text[at]);
            if core::mem::replace(&mut trace[at], state) == state {
                break;
            }
            corrected += 1;
        }
    }
    cursor
}

/// Sets `trace[i]` to the state after reading `text[i]`, from the front or, if `BACKWARD`, the back.
#[inline(never)]
pub(crate) fn of_dfa<const BACKWARD: bool>(dfa: &Dfa, text: &[u8], trace: &mut [u16]) {
    let mut rest = (dfa.start(), text, &mut trace[..text.len()]);
    rest = in_segments::<BACKWARD, 8, 124>(rest);
    rest = in_segments::<BACKWARD, 8, 28>(rest);
    rest = in_segments::<BACKWARD, 4, 14>(rest);
    let (mut cursor, text, trace) = rest;
    for at in (0..text.len()).map(|step| index::<BACKWARD>(text.len(), step)) {
        trace[at] = cursor.read(text[at]);
    }
}

/// A cursor, the text that it is to read, and the room for its trace.
type Rest<'r> = (DfaCursor<'r>, &'r [u8], &'r mut [u16]);

/// Traces as many segments as the text has, each in `LANES` stretches of `STRETCH` bytes. With those
/// fixed, each lane's place is a constant and needs no register.
#[inline(never)]
fn in_segments<const BACKWARD: bool, const LANES: usize, const STRETCH: usize>(
    (mut cursor, mut text, mut trace): Rest,
) -> Rest {
    let len = WARM_UP + LANES * STRETCH;
    while text.len() >= len {
        let (own_text, own_trace);
        if BACKWARD {
            (text, own_text) = text.split_at(text.len() - len);
            (trace, own_trace) = trace.split_at_mut(text.len());
        } else {
            (own_text, text) = text.split_at(len);
            (own_trace, trace) = trace.split_at_mut(len);
        }
        cursor =
            segment::<BACKWARD, LANES, STRETCH>(cursor, &own_text[..len], &mut own_trace[..len]);
    }
    (cursor, text, trace)
}

/// Every step reads one byte, so the lanes keep abreast. Takes the cursor for the start of `text`, and
/// gives that for its end.
#[inline(always)]
fn segment<'d, const BACKWARD: bool, const LANES: usize, const STRETCH: usize>(
    first: DfaCursor<'d>,
    text: &[u8],
    trace: &mut [u16],
) -> DfaCursor<'d> {
    let at = |lane: usize, step: usize| index::<BACKWARD>(text.len(), lane * STRETCH + step);
    let (mut cursors, mut warmed_up) = ([first.restarted(); LANES], [0; LANES]);
    cursors[0] = first;
    // The first lane is right from the start, so its warm-up is traced too.
    for step in 0..WARM_UP {
        for lane in 0..LANES {
            warmed_up[lane] = cursors[lane].read(text[at(lane, step)]);
        }
        trace[at(0, step)] = warmed_up[0];
    }
    for step in WARM_UP..WARM_UP + STRETCH {
        for lane in 0..LANES {
            trace[at(lane, step)] = cursors[lane].read(text[at(lane, step)]);
        }
    }

    let (mut lanes, mut are_right) = ([(first, 0); LANES], true);
    for lane in 0..LANES {
        lanes[lane] = (cursors[lane], WARM_UP + (lane + 1) * STRETCH);
        are_right &= lane == 0 || cursors[lane - 1].state() == warmed_up[lane];
    }
    match are_right {
        true => cursors[LANES - 1],
        false => correct::<BACKWARD, _>(&lanes, text, trace),
    }
}

/// As [`of_dfa`].
#[inline(never)]
pub(crate) fn of_array<const BACKWARD: bool>(array: &DoubleArray, text: &[u8], trace: &mut [u32]) {
    let trace = &mut trace[..text.len()];
    match text.len() {
        ..512 => {
            let len = text.len();
            finish_lane::<BACKWARD>(&mut array.start(), 0..len, text, trace);
        }
        _ => array_lanes::<BACKWARD, 5>(*array, text, trace),
    }
}

/// Runs one lane on the double array through the `steps` that are left to it.
#[inline(always)]
fn finish_lane<const BACKWARD: bool>(
    cursor: &mut ArrayCursor,
    mut steps: Range<usize>,
    text: &[u8],
    trace: &mut [u32],
) {
    // There are no more failures than bytes, except in a forged file.
    for _ in 0..2 * steps.end {
        if steps.is_empty() {
            return;
        }
        let at = index::<BACKWARD>(text.len(), steps.start);
        steps.start += usize::from(cursor.try_step(text[at]));
        trace[at] = cursor.state();
    }
    steps.for_each(|step| trace[index::<BACKWARD>(text.len(), step)] = 0);
}

/// A step either reads a byte or follows a failure link, with no branch to choose between them. So
/// the lanes move at their own speeds.
#[inline(always)]
fn array_lanes<const BACKWARD: bool, const LANES: usize>(
    array: DoubleArray,
    text: &[u8],
    trace: &mut [u32],
) {
    let len = text.len();
    let ends: [usize; LANES] = from_fn(|lane| len * (lane + 1) / LANES);
    let mut places: [usize; LANES] = from_fn(|lane| index::<BACKWARD>(len, len * lane / LANES));
    // The index is its own inverse, and past the first byte it wraps.
    let done = |at: usize| {
        if BACKWARD {
            (len - 1).wrapping_sub(at)
        } else {
            at
        }
    };
    let mut cursors = [array.start(); LANES];
    let mut steps_left = 2 * len.div_ceil(LANES);
    loop {
        // No lane can pass its end in so many steps.
        let steps = (0..LANES).fold(steps_left, |most, lane| {
            most.min(ends[lane] - done(places[lane]))
        });
        if steps < 8 {
            break;
        }
        steps_left -= steps;
        for _ in 0..steps {
            for (cursor, at) in cursors.iter_mut().zip(&mut places) {
                let moved = usize::from(cursor.try_step(text[*at]));
                trace[*at] = cursor.state();
                *at = if BACKWARD {
                    at.wrapping_sub(moved)
                } else {
                    *at + moved
                };
            }
        }
    }
    let lanes: [_; LANES] = from_fn(|lane| {
        let mut cursor = cursors[lane];
        finish_lane::<BACKWARD>(&mut cursor, done(places[lane])..ends[lane], text, trace);
        (cursor, ends[lane])
    });
    correct::<BACKWARD, _>(&lanes, text, trace);
}
