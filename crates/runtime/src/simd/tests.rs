//! Each instruction set against plain loops.

use std::io::Write;
use std::vec::Vec;

use super::vector::Operation;
use super::{ByteMap, Cpu, FURTHEST_MOVE, InstructionSet, LANES, Vector, WIDTH, with_vector};

/// Seeded bytes, from a linear congruential generator.
fn noise<const N: usize>(seed: &mut u64) -> [u8; N] {
    core::array::from_fn(|_| {
        *seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (*seed >> 56) as u8
    })
}

fn lane_by_lane(v: impl Vector, seed: &mut u64) {
    let (a, table): ([u8; WIDTH], [u8; 16]) = (noise(seed), noise(seed));
    let b = noise::<WIDTH>(seed).map(|byte| byte & 1);
    let b: [u8; WIDTH] = core::array::from_fn(|lane| a[lane] * b[lane]);
    let each =
        |of: &dyn Fn(u8, u8) -> u8| -> [u8; WIDTH] { core::array::from_fn(|at| of(a[at], b[at])) };
    let (x, y) = (v.load(&a), v.load(&b));
    assert_eq!(x.and(v.splat(b[0])).to_bytes(), each(&|a, _| a & b[0]));
    assert_eq!(y.or(v.splat(a[1])).to_bytes(), each(&|_, b| a[1] | b));
    assert_eq!(x.equal(y).to_bytes(), each(&|a, b| 255 * u8::from(a == b)));
    assert_eq!(
        x.by_low_nibble(&table).to_bytes(),
        each(&|a, _| table[usize::from(a % 16)])
    );
    assert_eq!(
        x.by_high_nibble(&table).to_bytes(),
        each(&|a, _| table[usize::from(a / 16)])
    );

    let lanes = Vec::from_iter((0..WIDTH as u32).filter(|&lane| b[lane as usize] != 0));
    assert_eq!(y.non_zero(), lanes.iter().map(|lane| 1 << lane).sum());
    let (mut room, low) = ([0; 32 + LANES], lanes.iter().filter(|&&lane| lane < 32));
    v.list_bits(y.non_zero() as u32, 1000, &mut room);
    assert!(
        room.iter()
            .zip(low)
            .all(|(listed, lane)| *listed == 1000 + lane)
    );

    let mut room = [0; WIDTH];
    x.compress_bytes(y.non_zero(), &mut room);
    let kept = lanes.iter().map(|&lane| &a[lane as usize]);
    assert!(room[..lanes.len()].iter().eq(kept));

    for count in 0..=FURTHEST_MOVE {
        let moved: [u8; WIDTH] = core::array::from_fn(|lane| *a.get(lane + count).unwrap_or(&0));
        assert_eq!(x.down_by(count).to_bytes(), moved);
    }
}

fn edges(v: impl Vector) {
    assert!(v.is_zero());
    let mut room = [0; 32 + LANES];
    v.list_bits(u32::MAX, 0, &mut room);
    assert!(room.into_iter().take(32).eq(0..32));
    for lane in 0..WIDTH {
        let one = v.load(&core::array::from_fn(|at| {
            u8::from(at == lane) << (lane % 8)
        }));
        assert!(!one.is_zero() && one.non_zero() == 1 << lane);
    }
    let text = Vec::from_iter(1..=140);
    for (len, at) in (0..=text.len()).flat_map(|len| (0..len + 3).map(move |at| (len, at))) {
        let expected: [u8; WIDTH] =
            core::array::from_fn(|lane| *text[..len].get(at + lane).unwrap_or(&0));
        assert_eq!(
            v.load_padded(&text[..len], at).to_bytes(),
            expected,
            "{at} of {len}"
        );
    }
}

/// A lookup may add bits but lose none, and for a set of a few kinds of byte it adds none.
fn lookups<V: Vector>(v: V, seed: &mut u64) {
    let bytes: [u8; 256] = core::array::from_fn(|byte| byte as u8);
    let of_each = |look_up: fn(V, &ByteMap) -> V, map: &ByteMap| {
        let chunks = bytes.as_chunks().0.iter();
        Vec::from_iter(chunks.flat_map(|chunk| look_up(v.load(chunk), map).to_bytes()))
    };
    // With few members, most bits of the smaller tables are clear.
    let sparse = |seed: &mut u64| noise::<256>(seed).map(|byte| u8::from(byte < 16) << (byte % 8));
    let (random, mut ascii) = (sparse(seed), sparse(seed));
    ascii[128..].fill(0);
    for (look_up, values) in [
        (V::look_up as fn(V, &ByteMap) -> V, random),
        (V::look_up_six_bits, random),
        (V::look_up_ascii, ascii),
    ] {
        let found = of_each(look_up, &ByteMap::new(&values));
        assert!(
            found
                .iter()
                .zip(values)
                .all(|(found, value)| found & value == value)
        );
        // No lookup is less exact than one by the low nibble.
        for (byte, found) in found.into_iter().enumerate() {
            let by_low_nibble = values[byte % 16..]
                .iter()
                .step_by(16)
                .fold(0, |all, value| all | value);
            assert_eq!(found & !by_low_nibble, 0);
        }
    }
    let letters =
        bytes.map(|byte| u8::from(byte.is_ascii_alphabetic() || byte == b'\'' || byte > 0xDF));
    let found = of_each(V::look_up, &ByteMap::of_set(&letters));
    assert!(found.iter().map(|&bits| u8::from(bits != 0)).eq(letters));
}

fn numbers(v: impl Vector, seed: &mut u64) {
    let numbers = noise::<LANES>(seed).map(|byte| u32::from(byte % 3) << (byte % 31));
    let (x, mask) = (
        v.load_lanes(&numbers),
        v.load_lanes(&numbers).non_zero_lanes(),
    );
    assert!((0..LANES).all(|lane| (mask >> lane & 1 == 1) == (numbers[lane] != 0)));
    let mut room = [0; LANES];
    x.compress(mask, &mut room);
    let kept = room[..mask.count_ones() as usize].iter();
    assert!(kept.eq(numbers.iter().filter(|&&number| number != 0)));

    let others = noise::<LANES>(seed).map(|byte| u32::from(byte % 32));
    let y = v.load_lanes(&others);
    for operation in [
        Operation::Add,
        Operation::Subtract,
        Operation::Min,
        Operation::Xor,
        Operation::Equal,
        Operation::ShiftLeft,
        Operation::ShiftRight,
    ] {
        let expected: [u32; LANES] =
            core::array::from_fn(|lane| operation.on(numbers[lane], others[lane]));
        assert_eq!(
            x.in_lanes(operation, y).to_lanes(),
            expected,
            "{operation:?}"
        );
    }
    for (first, part) in x.unzip(y).into_iter().enumerate() {
        assert!(
            part.to_lanes()
                .iter()
                .eq(numbers.iter().chain(&others).skip(first).step_by(2))
        );
    }
}

fn check(set: InstructionSet) {
    let cpu = Cpu::with(set).expect("this CPU lacks the instruction set");
    with_vector!(cpu, |v| {
        let seed = &mut 1;
        edges(v);
        for _ in 0..200 {
            lane_by_lane(v, seed);
            lookups(v, seed);
            numbers(v, seed);
        }
    });
}

/// The harness has no way to skip a test once it runs. So there is one test for all instruction sets,
/// and it says of each what it did, past the harness's capture of the output.
#[test]
fn each_instruction_set_that_the_cpu_has_agrees_with_plain_loops() {
    for set in InstructionSet::ALL {
        let outcome = match Cpu::with(set) {
            Some(_) => {
                check(set);
                "tested"
            }
            None => "SKIPPED, as this CPU lacks it",
        };
        writeln!(std::io::stderr(), "{set} kernels: {outcome}").unwrap();
    }
}
