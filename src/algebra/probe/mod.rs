//! Reaches the algebra directly, to check and to time it. The same code runs natively and in a wasm
//! module of its own, since only wasm has the SIMD paths. It is no part of the package.

mod checks;
mod naive;
#[cfg(feature = "probe")]
mod timing;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::algebra::field::Field;
use crate::algebra::poly::Poly;
use crate::algebra::poly::crossover::{Crossover, FORCED};

/// Seeded operands in one field.
struct Draws {
    field: Field,
    generator: ChaCha8Rng,
    /// How elements are chosen: 0 at random, 1 the largest, 2 from the edges, 3 mostly zero.
    style: u32,
}

impl Draws {
    fn new(q: u32, seed: u32) -> Self {
        let generator = ChaCha8Rng::seed_from_u64(seed.into());
        Self { field: Field::new(q).expect("a field"), generator, style: seed % 4 }
    }

    fn below(&mut self, bound: usize) -> usize {
        self.generator.next_u32() as usize % bound
    }

    fn elements(&mut self, count: usize) -> Vec<u32> {
        let q = self.field.q();
        let element = |_| match (self.style, self.below(q as usize) as u32) {
            (1, _) => q - 1,
            (2, _) => [0, 1, q / 2, q - 2, q - 1][self.below(5)],
            (3, _) if self.below(8) > 0 => 0,
            (_, any) => any,
        };
        (0..count).map(element).collect()
    }

    /// With exactly so many terms.
    fn poly(&mut self, terms: usize) -> Poly {
        let mut coefficients = self.elements(terms);
        coefficients.last_mut().into_iter().for_each(|top| *top = (*top).max(1));
        Poly::new(coefficients)
    }

    /// Distinct, and fewer if the field has no more.
    fn points(&mut self, count: usize) -> Vec<u32> {
        let q = self.field.q();
        let (mut seen, mut points) = (std::collections::BTreeSet::new(), Vec::new());
        while points.len() < count.min(q as usize) {
            let point = self.below(q as usize) as u32;
            points.extend(seen.insert(point).then_some(point));
        }
        points
    }
}

fn forcing<T>(crossover: Option<Crossover>, work: impl FnOnce() -> T) -> T {
    FORCED.set(crossover);
    let done = work();
    FORCED.set(None);
    done
}
