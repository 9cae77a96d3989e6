//! The engine for dense matches and hostile text: an Aho-Corasick automaton, [run](super::trace) on
//! several stretches of the block at once. Its time goes by the bytes, whatever they are.

use super::interface::{Block, Buffers, Engine, Output};
use super::trace;
use crate::simd::{Cpu, Vector, WIDTH, first_bits, with_vector};
use crate::tables::automaton::{Automaton, Transitions};
use crate::tables::dfa::Dfa;
use crate::tables::double_array::DoubleArray;

/// The forward automaton or, if `BACKWARD`, the reverse one.
pub(crate) struct Interleaved<'t, const BACKWARD: bool>(pub(crate) &'t Automaton<'t>);

impl<const BACKWARD: bool> Engine for Interleaved<'_, BACKWARD> {
    type Report = ();

    /// Leaves `outputs`, ascending. Going forward they are at the ends of the occurrences that the
    /// block owns, and may be at later ones too.
    #[inline]
    fn search(&self, cpu: Cpu, block: &Block, buffers: &mut Buffers) {
        let own = &block.own;
        // The bytes to read, the offset of the first, and those of them whose states count.
        let (text, origin, counted) = match (BACKWARD, block.owns_starts) {
            (true, _) => (&block.window[own.start..], own.start, 0..own.len()),
            (false, true) => {
                let text = &block.window[own.start..];
                (text, own.start + 1, 0..text.len())
            }
            (false, false) => (&block.window[..own.end], 1, own.clone()),
        };
        let first = (origin + counted.start) as u32;
        match &self.0.transitions {
            Transitions::Dfa(dfa) => {
                let trace = buffers.dfa_trace.reset(text.len() + WIDTH);
                trace::of_dfa::<BACKWARD>(dfa, text, trace);
                with_vector!(cpu, |v| dfa_outputs(v, dfa, (counted, first), buffers));
            }
            Transitions::DoubleArray(array) => {
                let trace = buffers.array_trace.reset(text.len());
                trace::of_array::<BACKWARD>(array, text, trace);
                array_outputs(array, (counted, first), buffers);
            }
        }
    }
}

/// A range of the trace, and the position of its first state.
type Counted = (core::ops::Range<usize>, u32);

/// A vector finds the final states, and only those are looked up.
#[inline(always)]
fn dfa_outputs(v: impl Vector, dfa: &Dfa, (counted, first): Counted, buffers: &mut Buffers) {
    let (dfa, trace) = (*dfa, &buffers.dfa_trace[counted.start..]);
    // The other kind of trace is not in use, so its room serves for the places of the final states.
    let (finals, mut len) = (buffers.array_trace.reset(counted.len() + 2 * WIDTH), 0);
    for (states, at) in (trace.as_chunks::<WIDTH>().0.iter()).zip((0..counted.len()).step_by(WIDTH))
    {
        let mut flags = [0; WIDTH];
        for (flag, &state) in flags.iter_mut().zip(states) {
            *flag = if state >= dfa.first_final { u8::MAX } else { 0 };
        }
        let mask = v.load(&flags).non_zero() & first_bits(counted.len() - at);
        for (half, at) in [(mask as u32, at), ((mask >> 32) as u32, at + 32)] {
            v.list_bits(
                half,
                at as u32,
                finals[len..].first_chunk_mut().expect("room was made"),
            );
            len += half.count_ones() as usize;
        }
    }
    for (output, &at) in buffers.outputs.reset(len).iter_mut().zip(&finals[..len]) {
        *output = Output {
            position: first + at,
            code: dfa.word_code(trace[at as usize]),
        };
    }
}

#[inline(never)]
fn array_outputs(array: &DoubleArray, (counted, first): Counted, buffers: &mut Buffers) {
    let (array, room, mut len) = (*array, buffers.outputs.reset(counted.len()), 0);
    for (&state, position) in buffers.array_trace[counted].iter().zip(first..) {
        let code = array.word_code(state);

        room[len] = Output { position, code };
        len += usize::from(code.is_word());
    }
    buffers.outputs.truncate(len);
}
