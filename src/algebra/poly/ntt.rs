//! Cyclic convolution mod a prime that has roots of unity, by the number-theoretic transform.
//!
//! Each level splits a residue mod α^2h − w² into its residues mod α^h ∓ w. The w of block b is
//! the same at every level and size, so one table serves them all. The order of the transformed
//! values is whatever suits the lanes, since they are only multiplied and transformed back.

use std::cell::RefCell;
use std::rc::Rc;

use crate::algebra::field::{Field, Prime, Wide};
use crate::algebra::lanes::Lanes;

pub(super) const LEAST_SIZE: usize = 16;
/// The three primes of the remainder theorem, and a field's own.
const KEPT_TABLES: usize = 4;

/// Each block's w, or their inverses.
struct Twiddles(Vec<u32>);

pub(super) struct Transform {
    prime: Prime,
    largest: usize,
    forward: Twiddles,
    backward: Twiddles,
}

thread_local! {
    static TABLES: RefCell<Vec<Rc<Transform>>> = const { RefCell::new(Vec::new()) };
}

impl Twiddles {
    /// The powers of a primitive root of order 2·count, with the exponents' bits reversed.
    fn new(field: &Field, root: u32, count: usize) -> Self {
        let mut factors = vec![1];
        while factors.len() < count {
            let known = factors.len();
            factors.resize(2 * known, 0);
            let (old, new) = factors.split_at_mut(known);
            field.add_scaled(new, field.pow(root, (count / (2 * known)) as u64), old);
        }
        Self(factors)
    }

    /// One level whose blocks hold `2·half` groups of four.
    #[inline(always)]
    fn level(&self, data: &mut [[u32; 4]], half: usize, butterfly: impl Butterfly) {
        for (block, &w) in data.chunks_exact_mut(2 * half).zip(&self.0) {
            let w = Lanes::splat(w);
            let (low, high) = block.split_at_mut(half);
            for i in 0..half.min(high.len()) {
                let pair = (Lanes::load(&low[i]), Lanes::load(&high[i]));
                let (a, b) = butterfly.apply(pair, w);
                a.store(&mut low[i]);
                b.store(&mut high[i]);
            }
        }
    }

    /// The factors for the j-th eight values in the last two levels, which lie inside the lanes.
    #[inline(always)]
    fn inner(&self, j: usize) -> [Lanes; 2] {
        let factors = self.0.as_chunks().0;
        let pairs = Lanes::load(&factors[j / 2]).halves();
        [if j & 1 == 0 { pairs.0 } else { pairs.1 }, Lanes::load(&factors[j])]
    }
}

/// Not a closure, which the compiler may leave as a call in the innermost loop.
trait Butterfly: Copy {
    fn apply(self, pair: (Lanes, Lanes), w: Lanes) -> (Lanes, Lanes);
}

#[derive(Clone, Copy)]
struct Split(Wide);

#[derive(Clone, Copy)]
struct Join(Wide);

impl Butterfly for Split {
    #[inline(always)]
    fn apply(self, (a, b): (Lanes, Lanes), w: Lanes) -> (Lanes, Lanes) {
        let turned = self.0.mul(b, w);
        (self.0.add(a, turned), self.0.sub(a, turned))
    }
}

impl Butterfly for Join {
    #[inline(always)]
    fn apply(self, (a, b): (Lanes, Lanes), w: Lanes) -> (Lanes, Lanes) {
        (self.0.add(a, b), self.0.mul(self.0.sub(a, b), w))
    }
}

impl Transform {
    /// For any power of two up to `size`, which must divide p − 1.
    pub fn reaching(p: u32, size: usize) -> Rc<Self> {
        TABLES.with_borrow_mut(|tables| {
            let known =
                tables.iter().position(|table| table.prime.p == p).map(|i| tables.remove(i));
            let table = known.filter(|table| table.largest >= size);
            let table = table.unwrap_or_else(|| Rc::new(Self::new(p, size)));
            tables.insert(0, table.clone());
            tables.truncate(KEPT_TABLES);
            table
        })
    }

    fn new(p: u32, size: usize) -> Self {
        let (field, prime) = (Field::of_prime(p), Prime::new(p));
        let non_square = (2..p).find(|&g| field.pow(g, u64::from(p / 2)) != 1).expect("p is odd");
        let root = field.pow(non_square, u64::from(p) / size as u64);
        let twiddles = |root| Twiddles::new(&field, root, size / 2);
        Self { prime, largest: size, forward: twiddles(root), backward: twiddles(field.inv(root)) }
    }

    /// Words below 2p, transformed in place.
    pub fn forward(&self, data: &mut [u32]) {
        let (data, split) = (data.as_chunks_mut().0, Split(self.prime.wide()));
        // Only these are added to; the others are first multiplied, which reduces them.
        let half = data.len() / 2;
        for four in &mut data[..half] {
            split.0.add(Lanes::load(four), Lanes::splat(0)).store(four);
        }
        for level in (0..data.len().ilog2()).rev() {
            self.forward.level(data, 1 << level, split);
        }
        for (j, [low, high]) in data.as_chunks_mut().0.iter_mut().enumerate() {
            let [outer, inner] = self.forward.inner(j);
            let (a, b) = split.apply(Lanes::load(low).zip(Lanes::load(high)), outer);
            let (a, b) = split.apply(a.zip(b), inner);
            a.store(low);
            b.store(high);
        }
    }

    /// Undoes `forward`.
    pub fn backward(&self, data: &mut [u32]) {
        let (data, join) = (data.as_chunks_mut().0, Join(self.prime.wide()));
        for (j, [low, high]) in data.as_chunks_mut().0.iter_mut().enumerate() {
            let [outer, inner] = self.backward.inner(j);
            let (a, b) = join.apply((Lanes::load(low), Lanes::load(high)), inner);
            let (a, b) = join.apply(a.unzip(b), outer);
            let (a, b) = a.unzip(b);
            a.store(low);
            b.store(high);
        }
        for level in 0..data.len().ilog2() {
            self.backward.level(data, 1 << level, join);
        }
        let (data, p) = (data.as_flattened_mut(), self.prime.p);
        Field::of_prime(p).scale_each(data, p - (p - 1) / data.len() as u32);
    }
}
