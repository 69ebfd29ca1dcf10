//! The sizes at which each fast method takes over from the simple one. `npm run bench -- crossovers`
//! times both sides of each in wasm.

use crate::algebra::field::Field;

#[derive(Clone, Copy)]
pub(crate) struct Crossover {
    /// Terms of the shorter factor, for transforms or Karatsuba's method.
    pub product: usize,
    /// Terms of both the quotient and the divisor, for Newton's division.
    pub division: usize,
    /// Terms of a polynomial, for evaluation down a tree or by the additive FFT.
    pub evaluation: usize,
    /// The half-GCD takes over when the remainders must lose this many degrees.
    pub euclid: usize,
    /// Nodes for each polynomial, for trees in place of Lagrange weights.
    pub resampling: usize,
    /// Spare symbols for each word to correct, for Gao's decoder in place of syndromes.
    pub syndromes: usize,
    /// The most points in a leaf of a tree.
    pub leaf: usize,
}

const WITH_ROOTS: Crossover = Crossover {
    product: 128,
    division: 288,
    evaluation: 256,
    euclid: 448,
    resampling: 5632,
    syndromes: 8,
    leaf: 32,
};
const WITHOUT_ROOTS: Crossover = Crossover {
    product: 128,
    division: 896,
    evaluation: 768,
    euclid: 768,
    resampling: 8192,
    syndromes: 8,
    leaf: 32,
};
const BINARY: Crossover = Crossover {
    product: 384,
    division: 2048,
    evaluation: 96,
    euclid: 512,
    resampling: 32768,
    syndromes: 8,
    leaf: 32,
};

pub(crate) fn crossover(field: &Field) -> Crossover {
    #[cfg(any(test, feature = "probe"))]
    if let Some(forced) = FORCED.get() {
        return forced;
    }
    if field.prime().is_none() && field.p() == 2 {
        BINARY
    } else if field.prime().is_none() {
        // The digits make every transform this much longer.
        let stretch = 2 * field.q().ilog(field.p()) as usize - 1;
        let product = 28 * stretch;
        let (division, evaluation, euclid) = (3 * product, 3 * product, 10 * product);
        Crossover {
            product,
            division,
            evaluation,
            euclid,
            resampling: 16 * product,
            ..WITHOUT_ROOTS
        }
    } else if (field.p() - 1).is_multiple_of(1 << 12) {
        WITH_ROOTS
    } else {
        WITHOUT_ROOTS
    }
}

#[cfg(any(test, feature = "probe"))]
thread_local! {
    /// Lets a check or a benchmark choose the method, whatever the size.
    pub(crate) static FORCED: std::cell::Cell<Option<Crossover>> = const { std::cell::Cell::new(None) };
}
