//! Operations on whole slices. A prime field takes four elements at a time, and the rest singly.

use super::Field;
use super::prime::{Prime, Wide};
use crate::algebra::lanes::Lanes;

impl Field {
    /// `target[i] = combine(target[i], source[i])`, as far as both reach.
    #[inline(always)]
    fn combine(
        &self,
        target: &mut [u32],
        source: &[u32],
        four: impl Fn(Wide, Lanes, Lanes) -> Lanes,
        one: impl Fn(u32, u32) -> u32,
    ) {
        let length = target.len().min(source.len());
        let mut done = 0;
        if let Some(prime) = self.prime() {
            let (targets, sources) =
                (target[..length].as_chunks_mut().0, source[..length].as_chunks().0);
            let prime = prime.wide();
            for i in 0..length / 4 {
                four(prime, Lanes::load(&targets[i]), Lanes::load(&sources[i]))
                    .store(&mut targets[i]);
            }
            done = length - length % 4;
        }
        for i in done..length {
            target[i] = one(target[i], source[i]);
        }
    }

    /// `target += source`.
    pub fn add_each(&self, target: &mut [u32], source: &[u32]) {
        if self.p() == 2 {
            return target.iter_mut().zip(source).for_each(|(sum, x)| *sum ^= x);
        }
        self.combine(target, source, Wide::add, |a, b| self.add(a, b));
    }

    /// `target −= source`.
    pub fn subtract_each(&self, target: &mut [u32], source: &[u32]) {
        self.combine(target, source, Wide::sub, |a, b| self.sub(a, b));
    }

    /// `target[i] += a[i]·b[i]`, in a prime field and on a multiple of four elements.
    pub fn add_products(&self, target: &mut [u32], a: &[u32], b: &[u32]) {
        let (prime, factors) = (self.base.wide(), a.as_chunks().0.iter().zip(b.as_chunks().0));
        for (sum, (a, b)) in target.as_chunks_mut().0.iter_mut().zip(factors) {
            prime.add(Lanes::load(sum), prime.mul(Lanes::load(a), Lanes::load(b))).store(sum);
        }
    }

    /// `target[i] = x − target[i]`.
    pub fn subtract_each_from(&self, x: u32, target: &mut [u32]) {
        match self.prime() {
            Some(&Prime { p, .. }) => {
                target.iter_mut().for_each(|t| *t = x.wrapping_sub(*t).min(x + p - *t));
            }
            None => target.iter_mut().for_each(|t| *t = self.sub(x, *t)),
        }
    }

    /// `target[i] ·= source[i]`.
    pub fn multiply_each(&self, target: &mut [u32], source: &[u32]) {
        if let Some(extension) = &self.extension {
            return extension.multiply_each(target, source);
        }
        self.combine(target, source, Wide::mul, |a, b| self.mul(a, b));
    }

    /// `target[i] = target[i]·points[i] + constant`: one step of Horner's rule at many points.
    pub fn horner_step(&self, target: &mut [u32], points: &[u32], constant: u32) {
        let constants = Lanes::splat(constant);
        let one = |value, x| self.add(self.mul(value, x), constant);
        self.combine(target, points, |f, value, x| f.add(f.mul(value, x), constants), one);
    }

    /// `target[i] ·= points[i] − root`.
    pub fn multiply_by_gaps(&self, target: &mut [u32], points: &[u32], root: u32) {
        let roots = Lanes::splat(root);
        let one = |value, x| self.mul(value, self.sub(x, root));
        self.combine(target, points, |f, value, x| f.mul(value, f.sub(x, roots)), one);
    }

    /// `target += scale · source`.
    pub fn add_scaled(&self, target: &mut [u32], scale: u32, source: &[u32]) {
        if scale == 1 {
            return self.add_each(target, source);
        }
        if let Some(extension) = &self.extension {
            return extension.add_scaled(target, scale, source);
        }
        let (w, one) = (Lanes::splat(scale), |sum, x| self.add(sum, self.base.mul(scale, x)));
        self.combine(target, source, |f, sum, x| f.add(sum, f.mul(x, w)), one);
    }

    /// `target ·= scale`. In a prime field the words may be up to 2^31, and come out reduced.
    pub fn scale_each(&self, target: &mut [u32], scale: u32) {
        let Some(prime) = self.prime() else {
            return target.iter_mut().for_each(|x| *x = self.mul(*x, scale));
        };
        let (wide, w) = (prime.wide(), Lanes::splat(scale));
        let (fours, rest) = target.as_chunks_mut();
        for four in fours {
            wide.mul(Lanes::load(four), w).store(four);
        }
        rest.iter_mut().for_each(|x| *x = prime.mul(*x % prime.p, scale));
    }

    /// `target −= scale · source`.
    pub fn subtract_scaled(&self, target: &mut [u32], scale: u32, source: &[u32]) {
        self.add_scaled(target, self.neg(scale), source);
    }

    pub fn dot(&self, a: &[u32], b: &[u32]) -> u32 {
        match self.prime() {
            Some(prime) => prime.dot(a, 1, &b[..a.len().min(b.len())]),
            None => self.sum(a.iter().zip(b).map(|(&a, &b)| self.mul(a, b))),
        }
    }

    /// Inverts non-zero elements at the price of one inversion.
    pub fn invert_each(&self, elements: &mut [u32]) {
        let (mut before, mut product) = (Vec::with_capacity(elements.len()), 1);
        for &element in elements.iter() {
            before.push(product);
            product = self.mul(product, element);
        }
        let mut inverse = self.inv(product);
        for (element, &before) in elements.iter_mut().zip(&before).rev() {
            (*element, inverse) = (self.mul(inverse, before), self.mul(inverse, *element));
        }
    }
}
