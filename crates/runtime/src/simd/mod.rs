//! One [`Vector`] of 64 bytes, on AVX2, AVX-512, NEON or plain arrays.
//!
//! Each algorithm is written once, over the trait, and is compiled for each instruction set by
//! [`with_vector`]. The algorithms are safe code. A vector can be had only from another vector or
//! from a [`Cpu`] that was detected, so to hold one is the proof that its instructions exist; and
//! every load takes a slice.
#![allow(unsafe_code)]

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod byte_map;
mod cpu;
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
mod neon;
mod portable;
mod prefetch;
#[cfg(test)]
mod tests;
mod u32x16;
mod vector;

pub(crate) use byte_map::ByteMap;
pub use cpu::{Cpu, InstructionSet};
pub(crate) use cpu::{Proof, with_vector};
pub(crate) use portable::Portable;
pub(crate) use prefetch::{prefetch, prefetch_past};
pub(crate) use u32x16::U32x16;
pub(crate) use vector::{FURTHEST_MOVE, LANES, Mask, Positions, Vector, WIDTH, first_bits};
