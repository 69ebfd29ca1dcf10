//! One operation by its simple method or its fast one, to find where they cross; and the
//! product that ISA-L is measured against.

use std::hint::black_box;
use std::sync::Arc;

use wasm_bindgen::prelude::wasm_bindgen;

use super::{Draws, forcing};
use crate::algebra::poly::crossover::{Crossover, crossover};
use crate::algebra::poly::{Nodes, Resampler, Tree, euclid};
use crate::algebra::reed_solomon::Reader;

/// Repeats an operation, named as in `Crossover`, and returns its cross-over as it is set. With
/// `times` 0 it only prepares the operands, so that this can be left out of the time.
#[wasm_bindgen]
pub fn repeat(name: &str, q: u32, size: usize, fast: bool, times: usize) -> usize {
    let mut draws = Draws::new(q, 0);
    let (a, b, long) = (draws.poly(size), draws.poly(size), draws.poly(2 * size));
    let (shorter, points) = (draws.poly(2 * size - 1), draws.points(size));
    let field = &draws.field;
    let (set, tree) = (crossover(field), Arc::new(Tree::new(field, points.clone())));
    // The fast method at this size only: its parts choose for themselves.
    let from = |usual: usize| if fast { usual.min(size - 1) } else { usize::MAX };
    let run = |usual: usize, forced: Crossover, work: &dyn Fn()| {
        forcing(Some(forced), || (0..times).for_each(|_| work()));
        usual
    };
    match name {
        "product" => run(set.product, Crossover { product: from(set.product), ..set }, &|| {
            black_box(a.times(field, &b));
        }),
        "division" => run(set.division, Crossover { division: from(set.division), ..set }, &|| {
            black_box(long.div_rem(field, &a));
        }),
        "evaluation" => {
            run(set.evaluation, Crossover { evaluation: from(set.evaluation), ..set }, &|| {
                black_box(tree.evaluate(field, &a));
            })
        }
        "euclid" => run(set.euclid, Crossover { euclid: from(set.euclid), ..set }, &|| {
            black_box(euclid(field, long.clone(), shorter.clone(), size, None));
        }),
        "syndromes" => {
            // Sixteen words that are out of reach, with half their symbols spare.
            let nodes = Nodes::new(field, points);
            let words = Draws::new(q, 4).elements(16 * nodes.points().len());
            let received: Vec<_> = words.chunks(16).map(Some).collect();
            let forced = Crossover { syndromes: if fast { usize::MAX } else { 0 }, ..set };
            run(2 * 16 * set.syndromes, forced, &|| {
                let mut reader = Reader::new(field, &nodes, received.len() / 2, vec![0]);
                reader.read_each(&received, &mut [0; 16]);
            })
        }
        _ => {
            // As in a bulk run: the weights are kept, and serve many columns.
            const WIDTH: usize = 16;
            let resampler = Resampler::new(Nodes::new(field, points), 0, tree);
            let inputs = a.coefficients()[..resampler.nodes.points().len()].repeat(WIDTH);
            let apply = || resampler.apply(field, &inputs, WIDTH, &mut vec![0; inputs.len()]);
            let forced = Crossover { resampling: if fast { 0 } else { usize::MAX }, ..set };
            forcing(Some(forced), apply);
            run(set.resampling, forced, &apply)
        }
    }
}

/// Repeats a matrix product in GF(256), on the operands that `benches/peers/multiply-add.c` has too.
/// Returns a hash of the result.
#[wasm_bindgen(js_name = multiplyAdd)]
pub fn multiply_add(rows: usize, depth: usize, width: usize, times: usize) -> u32 {
    let field = Draws::new(256, 0).field;
    let bytes = |count| (1..=count as u32).map(|i| i.wrapping_mul(2_654_435_761) >> 24).collect();
    let (weights, inputs): (Vec<u32>, Vec<u32>) = (bytes(rows * depth), bytes(depth * width));
    let mut out = vec![0; rows * width];
    (0..times).for_each(|_| field.product(&weights, black_box(&inputs), width, &mut out));
    out.iter().fold(0, |hash, byte| hash.wrapping_mul(31).wrapping_add(*byte))
}
