//! Each fast path against a naive one. A property takes operands of up to some size.

use std::sync::Arc;

use rand_chacha::ChaCha20Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::{Draws, forcing, naive};
use crate::algebra::field::{Prime, transposed};
use crate::algebra::keystream::{BATCH, keystream};
use crate::algebra::lanes::is_at_most;
use crate::algebra::poly::crossover::Crossover;
use crate::algebra::poly::{Nodes, Poly, Resampler, Tree, euclid};
use crate::algebra::reed_solomon::{self, Reader};

/// With and without roots of unity, on both sides of each limit in the kernels, and extensions.
const FIELDS: [u32; 16] = [
    2,
    29,
    257,
    12_289,
    65_537,
    16_777_213,
    33_554_393,
    2_013_265_921,
    2_147_483_647,
    8,
    27,
    256,
    512,
    59_049,
    63_001,
    65_536,
];

/// Sends even tiny operands down every fast path.
const EAGER: Crossover = Crossover {
    product: 1,
    division: 1,
    evaluation: 1,
    euclid: 1,
    resampling: 0,
    syndromes: usize::MAX,
    leaf: 2,
};

type Property = fn(&mut Draws, usize) -> bool;

const PROPERTIES: [(&str, Property); 11] = [
    ("chacha", chacha),
    ("slices", slices),
    ("matrices", matrices),
    ("products", products),
    ("windows", windows),
    ("division", division),
    ("trees", trees),
    ("resampling", resampling),
    ("euclid", half_gcd),
    ("decoding", decoding),
    ("reading", reading),
];

/// The cases that were tried, or the first that fails.
#[cfg_attr(feature = "probe", wasm_bindgen::prelude::wasm_bindgen(js_name = checkFastPaths))]
pub fn check_fast_paths() -> Result<u32, String> {
    let mut cases = 0;
    for (name, property) in PROPERTIES {
        for q in FIELDS {
            let mut draws = Draws::new(q, q);
            for case in 0..52 {
                // Small operands by force, then each style at sizes that the cross-overs choose for.
                let (forced, size) =
                    if case < 48 { (Some(EAGER), 4 + 3 * case) } else { (None, 700) };
                draws.style = case as u32 % 4;
                if !forcing(forced, || property(&mut draws, size)) {
                    return Err(format!("{name} in GF({q}), case {case}"));
                }
                cases += 1;
            }
        }
    }
    Ok(cases)
}

fn chacha(draws: &mut Draws, _: usize) -> bool {
    let key: [u32; 8] = std::array::from_fn(|_| draws.generator.next_u32());
    let (stream, batch) = (draws.generator.next_u64(), draws.generator.next_u64() >> 24);
    let mut library =
        ChaCha20Rng::from_seed(std::array::from_fn(|i| key[i / 4].to_le_bytes()[i % 4]));
    library.set_stream(stream);
    library.set_word_pos(u128::from(batch) * BATCH as u128);
    let mut words = [0; BATCH];
    keystream(&key, stream, batch, &mut words);
    words.iter().all(|&word| word == library.next_u32())
}

fn slices(draws: &mut Draws, size: usize) -> bool {
    let (a, b, c) = (draws.elements(size), draws.elements(size), draws.elements(1)[0]);
    let words: Vec<u32> =
        a.iter().map(|&a| [!a, a, draws.generator.next_u32()][draws.below(3)]).collect();
    let (mut reduced, highest) = (words.clone(), words.iter().copied().max().unwrap_or(0));
    Prime::new(c.max(1)).reduce_each(&mut reduced);
    let f = &draws.field;
    let same = |fast: &dyn Fn(&mut [u32]), one: &dyn Fn(u32, u32) -> u32| {
        let mut target = a.clone();
        fast(&mut target);
        target.into_iter().eq(a.iter().zip(&b).map(|(&a, &b)| one(a, b)))
    };
    // In a prime field the reference is a plain remainder, which checks `Field::mul` too.
    let mul = |a: u32, b: u32| match f.prime() {
        Some(_) => (u64::from(a) * u64::from(b) % u64::from(f.q())) as u32,
        None => f.mul(a, b),
    };
    same(&|t| f.add_each(t, &b), &|a, b| f.add(a, b))
        && same(&|t| f.subtract_each(t, &b), &|a, b| f.sub(a, b))
        && same(&|t| f.subtract_each_from(c, t), &|a, _| f.sub(c, a))
        && same(&|t| f.multiply_each(t, &b), &mul)
        && same(&|t| f.scale_each(t, c), &|a, _| mul(a, c))
        && same(&|t| f.subtract_scaled(t, c, &b), &|a, b| f.sub(a, mul(c, b)))
        && same(&|t| f.horner_step(t, &b, c), &|a, b| f.add(mul(a, b), c))
        && same(&|t| f.multiply_by_gaps(t, &b, c), &|a, b| mul(a, f.sub(b, c)))
        && a.iter().zip(&b).all(|(&a, &b)| f.mul(a, b) == mul(a, b))
        && reduced.iter().zip(&words).all(|(&rest, word)| rest == word % c.max(1))
        && [highest, highest.saturating_sub(1), c]
            .iter()
            .all(|&limit| is_at_most(&words, limit) == (highest <= limit))
        && f.dot(&a, &b) == f.sum(a.iter().zip(&b).map(|(&a, &b)| mul(a, b)))
}

fn matrices(draws: &mut Draws, depth: usize) -> bool {
    let (rows, width) = (1 + draws.below(3), 1 + draws.below(100));
    let (mut weights, mut inputs) = (draws.elements(rows * depth), draws.elements(depth * width));
    if draws.style == 2 && depth > 120 {
        // The worst for 16-bit halves: w and 2^8·w both just under q/2, and two full bytes.
        let q = u64::from(draws.field.q());
        let shifted = |w: &u64| (256 * w % q + q.div_ceil(2)) % q;
        let worst = ((q / 2).saturating_sub(300)..q / 2).max_by_key(shifted);
        weights.fill(worst.unwrap_or(1) as u32);
        inputs.fill((0xffff % q) as u32);
    }
    let mut out = vec![1; rows * width];
    draws.field.product(&weights, &inputs, width, &mut out);
    let turned = (0..width).flat_map(|j| inputs[j..].iter().step_by(width).copied());
    out == naive::matrix_product(&draws.field, &weights, &inputs, width)
        && turned.eq(transposed(&inputs, width))
}

fn products(draws: &mut Draws, size: usize) -> bool {
    // Every other product has a power of two for its degree, so that its top term wraps around.
    let first = draws.below(size);
    let second = [size, size.next_power_of_two() + 2 - first][draws.below(2)];
    let (a, b) = (draws.poly(first), draws.poly(second));
    a.times(&draws.field, &b) == naive::plus_product(&draws.field, &Poly::default(), &a, &b)
}

fn windows(draws: &mut Draws, size: usize) -> bool {
    let [first, second, start, length] = [(); 4].map(|()| draws.below(size));
    let (a, b, field) = (draws.poly(first), draws.poly(second), &draws.field);
    let mut whole = naive::plus_product(field, &Poly::default(), &a, &b).coefficients().to_vec();
    whole.resize(2 * size, 0);
    let wanted = start..start + length;
    field.convolution(a.coefficients(), b.coefficients(), wanted.clone()) == whole[wanted]
}

fn division(draws: &mut Draws, size: usize) -> bool {
    let (terms, others) = (1 + draws.below(2 * size), draws.below(2 * size));
    let (divisor, quotient) = (draws.poly(terms), draws.poly(others));
    let remainder = Poly::new(draws.elements(terms - 1));
    let dividend = naive::plus_product(&draws.field, &remainder, &quotient, &divisor);
    dividend.div_rem(&draws.field, &divisor) == (quotient, remainder)
}

fn trees(draws: &mut Draws, size: usize) -> bool {
    let (points, terms) = (draws.points(size), draws.below(2 * size));
    let (poly, values) = (draws.poly(terms), draws.elements(points.len()));
    let field = &draws.field;
    let nodes = Nodes::new(field, points.clone());
    let interpolant = nodes.interpolate(field, &values);
    nodes.tree.evaluate(field, &poly) == naive::at(field, &poly, &points)
        && interpolant.coefficients().len() <= points.len()
        && naive::at(field, &interpolant, &points) == values
}

/// The targets take in some of the nodes, as the servers' points do.
fn resampling(draws: &mut Draws, size: usize) -> bool {
    let (points, width) = (draws.points(size), 1 + draws.below(if size < 99 { 20 } else { 2 }));
    let (count, zeros) = (1 + draws.below(points.len()), draws.below(3).min(points.len() / 2));
    let (nodes, targets) = (&points[..count.max(zeros)], &points[count / 2..]);
    let inputs = draws.elements((nodes.len() - zeros) * width);
    let field = &draws.field;
    let nodes = Nodes::new(field, nodes.to_vec());
    let values = [vec![0; zeros * width], inputs.clone()].concat();
    let weights: Vec<u32> = targets.iter().flat_map(|&x| nodes.weights_at(field, x)).collect();
    let expected = naive::matrix_product(field, &weights, &values, width);

    let resampler = Resampler::new(nodes, zeros, Arc::new(Tree::new(field, targets.to_vec())));
    let first: Vec<u32> = inputs.iter().step_by(width).copied().collect();
    let alone = (0..targets.len()).map(|target| resampler.apply_at(field, &first, target));
    alone.eq(expected.iter().step_by(width).copied())
        && [0, usize::MAX].into_iter().all(|resampling| {
            let mut out = vec![1; expected.len()];
            let forced = Some(Crossover { resampling, ..EAGER });
            forcing(forced, || resampler.apply(field, &inputs, width, &mut out));
            out == expected
        })
}

/// An observer makes the algorithm go row by row.
fn half_gcd(draws: &mut Draws, size: usize) -> bool {
    let (floor, terms) = (draws.below(size), size - 1 - draws.below(3));
    let (a, b) = (draws.poly(size), draws.poly(terms));
    let by_rows = euclid(&draws.field, a.clone(), b.clone(), floor, Some(&mut |_, _, _| ()));
    euclid(&draws.field, a, b, floor, None) == by_rows
}

/// With as many errors as can be corrected beside the erasures.
fn decoding(draws: &mut Draws, size: usize) -> bool {
    let points = draws.points(size);
    let (n, dimension) = (points.len(), 1 + draws.below(points.len()));
    let (erased, message) = (draws.below(n - dimension + 1) / 2, draws.poly(dimension));
    let liars: Vec<usize> = (1..=(n - dimension - erased) / 2).collect();
    let mut received: Vec<_> =
        naive::at(&draws.field, &message, &points).into_iter().map(Some).collect();
    for &liar in &liars {
        let offset = draws.elements(1)[0].max(1);
        received[liar - 1] = received[liar - 1].map(|y| draws.field.add(y, offset));
    }
    received[n - erased..].fill(None);
    let nodes = Nodes::new(&draws.field, points);
    reed_solomon::decode(&draws.field, &nodes, dimension, &received, None)
        .is_some_and(|found| found.coefficients == message.coefficients() && found.liars == liars)
}

/// Words side by side, each with errors of its own, some of them too many, against one at a time.
fn reading(draws: &mut Draws, size: usize) -> bool {
    let (points, width) = (draws.points(size.min(70)), 1 + draws.below(24));
    let (n, dimension) = (points.len(), 1 + draws.below(points.len()));
    let erased = draws.below(n - dimension + 1) / 2;
    let mut words = Vec::new();
    for _ in 0..width {
        let message = draws.poly(dimension);
        let mut word = naive::at(&draws.field, &message, &points);
        for _ in 0..draws.below((n - dimension - erased) / 2 + 3) {
            word[draws.below(n)] = draws.elements(1)[0];
        }
        words.extend(word);
    }
    let (field, rows) = (&draws.field, transposed(&words, n));
    let received: Vec<_> =
        rows.chunks(width).enumerate().map(|(i, row)| (i >= erased).then_some(row)).collect();
    let nodes = Nodes::new(field, points);
    let mut reader = Reader::new(field, &nodes, dimension, vec![0, 1]);
    let (mut expected, mut named) = (vec![u32::MAX; 2 * width], vec![false; n]);
    let mut results = expected.clone();
    for column in 0..width {
        let word: Vec<_> = received.iter().map(|row| row.map(|row| row[column])).collect();
        if let Some((decoded, values)) = reader.read(&word, None) {
            (expected[column], expected[width + column]) = (values[0], values[1]);
            decoded.liars.iter().for_each(|liar| named[liar - 1] = true);
        }
    }
    reader.read_each(&received, &mut results);
    results == expected && reader.named == named
}

#[test]
fn every_fast_path_agrees_with_the_naive_one() {
    assert_eq!(check_fast_paths(), Ok(11 * 16 * 52));
}
