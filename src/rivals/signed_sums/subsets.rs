//! Subsets of the candidates, and which of their sums follow from others.

use crate::algebra::function::Term;
use crate::rivals::Setting;

/// Bit i stands for candidate i.
pub(super) type Subset = usize;

pub(super) fn members(subset: Subset) -> impl Iterator<Item = usize> {
    (0..(Subset::BITS - subset.leading_zeros()) as usize).filter(move |i| subset >> i & 1 == 1)
}

/// Signs alternate along a subset: a candidate's is minus if an odd number come before it.
pub(super) fn is_negated(candidate: usize, subset: Subset) -> bool {
    (subset & ((1 << candidate) - 1)).count_ones() % 2 == 1
}

pub(super) struct Subsets {
    /// For each size from 0 to P.
    pub of_size: Vec<Vec<Subset>>,
    /// Each subset's place among those of its size.
    pub place: Vec<usize>,
    /// For each size, those whose sums a server sends.
    pub sent: Vec<Vec<Subset>>,
    /// The candidates that are the basis of the span.
    basis: Vec<usize>,
    /// If every file in use is itself a candidate: for each of `sent[1]`, its file. The other
    /// candidates then follow from those.
    pub files: Option<Vec<usize>>,
}

impl Subsets {
    pub fn new(Setting { candidates, span, params, .. }: &Setting) -> Self {
        let mut of_size = vec![Vec::new(); candidates.len() + 1];
        let mut place = Vec::new();
        for subset in 0..(1 as Subset) << candidates.len() {
            let peers = &mut of_size[subset.count_ones() as usize];
            place.push(peers.len());
            peers.push(subset);
        }
        let number = |function| candidates.iter().position(|other| other == function);
        let basis: Vec<usize> = span.basis.iter().filter_map(number).collect();
        let in_basis = |subset: &Subset| basis.iter().any(|i| subset >> i & 1 == 1);
        let mut sent = of_size.clone();
        sent.iter_mut().for_each(|subsets| subsets.retain(in_basis));

        let terms: Vec<_> = candidates.iter().map(|function| function.terms(params.m)).collect();
        let is_used = |&file: &usize| terms.iter().flatten().any(|term| term.exponents[file] > 0);
        let used: Vec<usize> = (0..params.m).filter(is_used).collect();
        let alone = |&file: &usize| {
            let exponents = (0..params.m).map(|other| u32::from(other == file)).collect();
            let wanted = [Term { coefficient: 1, exponents }];
            Some(1 << terms.iter().position(|terms| *terms == wanted)?)
        };
        let files = used.iter().map(alone).collect::<Option<_>>().map(|singles| {
            sent[1] = singles;
            used
        });
        Self { of_size, place, sent, basis, files }
    }

    /// For a subset with no member of the basis: its sum, as multiples of sums that are sent.
    ///
    /// Each member, less its expansion in the basis, is the zero function. The sums alternate, so the
    /// wedge product of those relations is a relation among the sums.
    pub fn relation(&self, setting: &Setting, subset: Subset) -> Vec<(Subset, u32)> {
        let field = &setting.field;
        let mut wedge = vec![0; self.place.len()];
        wedge[0] = 1;
        for (size, member) in members(subset).enumerate() {
            let expansion = self.basis.iter().zip(&setting.span.coordinates[member]);
            for (next, factor) in expansion.map(|(&i, &c)| (i, field.neg(c))).chain([(member, 1)]) {
                for &old in self.of_size[size].iter().filter(|&old| old >> next & 1 == 0) {
                    // `next` goes past the members above it.
                    let term = field.mul(factor, wedge[old]);
                    let term =
                        if (old >> next).count_ones() % 2 == 1 { field.neg(term) } else { term };
                    wedge[old | 1 << next] = field.add(wedge[old | 1 << next], term);
                }
            }
        }
        let others = self.of_size[subset.count_ones() as usize].iter();
        let terms = others.filter(|&&other| other != subset && wedge[other] != 0);
        terms.map(|&other| (other, field.neg(wedge[other]))).collect()
    }
}
