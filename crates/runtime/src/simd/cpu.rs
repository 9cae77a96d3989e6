//! Which instruction sets this CPU has, and the way into code that is compiled for one.

use core::fmt;

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
use super::neon::Neon;
#[cfg(target_arch = "x86_64")]
use super::{avx2, avx512};

/// The instructions that the vectors are made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InstructionSet {
    /// With VBMI and VBMI2.
    Avx512,
    /// With BMI1, BMI2 and POPCNT.
    Avx2,
    /// That of 64-bit ARM.
    Neon,
    /// None in particular.
    Portable,
}

impl InstructionSet {
    /// The quickest first.
    pub const ALL: [Self; 4] = [Self::Avx512, Self::Avx2, Self::Neon, Self::Portable];
}

impl fmt::Display for InstructionSet {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Avx512 => "AVX-512",
            Self::Avx2 => "AVX2",
            Self::Neon => "NEON",
            Self::Portable => "portable",
        })
    }
}

/// The first of [`InstructionSet::ALL`] to try. It lets the others be measured on a CPU with all.
const QUICKEST_BUILT: usize = match option_env!("DICTOMATA_KERNELS") {
    None => 0,
    Some(name) => match name.as_bytes() {
        b"avx2" => 1,
        b"portable" => 3,
        _ => panic!("DICTOMATA_KERNELS must be `avx2`, `portable` or not set"),
    },
};

/// Without the standard library there is no asking the CPU, so the target's own features count.
#[cfg(target_arch = "x86_64")]
macro_rules! has {
    ($($feature:tt)*) => {{
        #[cfg(feature = "std")]
        let has_all = $(std::is_x86_feature_detected!($feature))&&*;
        #[cfg(not(feature = "std"))]
        let has_all = cfg!(all($(target_feature = $feature),*));
        has_all
    }};
}

/// An instruction set that this CPU has.
#[derive(Clone, Copy, Debug)]
pub struct Cpu(pub(crate) Proof);

#[derive(Clone, Copy, Debug)]
pub(crate) enum Proof {
    #[cfg(target_arch = "x86_64")]
    Avx512(HasAvx512),
    #[cfg(target_arch = "x86_64")]
    Avx2(HasAvx2),
    #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
    Neon(HasNeon),
    Portable,
}

impl Cpu {
    /// Every CPU has this.
    pub const PORTABLE: Self = Self(Proof::Portable);

    /// The quickest that this CPU has.
    pub fn detect() -> Self {
        let mut sets = InstructionSet::ALL.into_iter().skip(QUICKEST_BUILT);
        sets.find_map(Self::with).unwrap_or(Self::PORTABLE)
    }

    /// `None` if this CPU lacks `set`.
    pub fn with(set: InstructionSet) -> Option<Self> {
        let proof = match set {
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx512 => HasAvx512::detect().map(Proof::Avx512),
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2 => HasAvx2::detect().map(Proof::Avx2),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
            InstructionSet::Neon => Some(Proof::Neon(HasNeon)),
            InstructionSet::Portable => Some(Proof::Portable),
            _ => None,
        };
        proof.map(Self)
    }

    #[inline]
    pub(crate) fn has_shuffle(self) -> bool {
        !matches!(self.0, Proof::Portable)
    }

    pub(crate) fn has_wide_shuffle(self) -> bool {
        self.instruction_set() == InstructionSet::Avx512
    }

    /// Which it is.
    pub fn instruction_set(self) -> InstructionSet {
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            Proof::Avx512(_) => InstructionSet::Avx512,
            #[cfg(target_arch = "x86_64")]
            Proof::Avx2(_) => InstructionSet::Avx2,
            #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
            Proof::Neon(_) => InstructionSet::Neon,
            Proof::Portable => InstructionSet::Portable,
        }
    }
}

#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy, Debug)]
pub(crate) struct HasAvx2(());

#[cfg(target_arch = "x86_64")]
impl HasAvx2 {
    fn detect() -> Option<Self> {
        has!("avx2" "bmi1" "bmi2" "popcnt").then_some(Self(()))
    }

    #[inline(always)]
    pub(crate) fn enter<A, B, C, D, T>(
        self,
        a: A,
        b: B,
        c: C,
        d: D,
        work: impl FnOnce(avx2::Avx2, A, B, C, D) -> T,
    ) -> T {
        // SAFETY: only `detect` makes a `Self`, and it found the features that `enter` enables.
        unsafe { avx2::enter(a, b, c, d, work) }
    }
}

#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy, Debug)]
pub(crate) struct HasAvx512(());

#[cfg(target_arch = "x86_64")]
impl HasAvx512 {
    fn detect() -> Option<Self> {
        HasAvx2::detect()?;
        has!("avx512f" "avx512bw" "avx512vl" "avx512vbmi" "avx512vbmi2").then_some(Self(()))
    }

    #[inline(always)]
    pub(crate) fn enter<A, B, C, D, T>(
        self,
        a: A,
        b: B,
        c: C,
        d: D,
        work: impl FnOnce(avx512::Avx512, A, B, C, D) -> T,
    ) -> T {
        // SAFETY: only `detect` makes a `Self`, and it found the features that `enter` enables.
        unsafe { avx512::enter(a, b, c, d, work) }
    }
}

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
#[derive(Clone, Copy, Debug)]
pub(crate) struct HasNeon;

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
impl HasNeon {
    #[inline(always)]
    pub(crate) fn enter<A, B, C, D, T>(
        self,
        a: A,
        b: B,
        c: C,
        d: D,
        work: impl FnOnce(Neon, A, B, C, D) -> T,
    ) -> T {
        work(Neon::new([0; 64]), a, b, c, d)
    }
}

/// Runs `with_vector!(cpu, |vector| work)` compiled for the CPU's instruction set, with a vector of
/// zeros to make others from. What `work` calls must be `#[inline(always)]` to gain from that.
///
/// What `work` captures reaches it through memory. Where that would show, four variables can be named
/// in brackets after the CPU, and go in registers.
macro_rules! with_vector {
    ($cpu:expr, |$vector:pat_param| $work:expr) => {{
        let (_a, _b, _c, _d) = ((), (), (), ());
        with_vector!($cpu, [_a, _b, _c, _d], |$vector| $work)
    }};
    ($cpu:expr, [$a:ident, $b:ident, $c:ident, $d:ident], |$vector:pat_param| $work:expr) => {
        match $cpu.0 {
            #[cfg(target_arch = "x86_64")]
            $crate::simd::Proof::Avx512(proof) => proof.enter(
                $a,
                $b,
                $c,
                $d,
                #[inline(always)]
                move |$vector, $a, $b, $c, $d| $work,
            ),
            #[cfg(target_arch = "x86_64")]
            $crate::simd::Proof::Avx2(proof) => proof.enter(
                $a,
                $b,
                $c,
                $d,
                #[inline(always)]
                move |$vector, $a, $b, $c, $d| $work,
            ),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
            $crate::simd::Proof::Neon(proof) => proof.enter(
                $a,
                $b,
                $c,
                $d,
                #[inline(always)]
                move |$vector, $a, $b, $c, $d| $work,
            ),
            $crate::simd::Proof::Portable => $crate::simd::Portable::enter(
                $a,
                $b,
                $c,
                $d,
                #[inline(always)]
                move |$vector, $a, $b, $c, $d| $work,
            ),
        }
    };
}
pub(crate) use with_vector;
