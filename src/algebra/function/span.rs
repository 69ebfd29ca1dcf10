//! The vector space that the candidates span.

use super::Function;
use super::multivariate::Terms;
use crate::algebra::field::Field;

/// Memory that `Span::sums` keeps from call to call.
pub(crate) type Scratch = [Vec<u32>; 2];

pub(crate) struct Span {
    /// The first independent candidates, in order, so it never depends on θ.
    pub basis: Vec<Function>,
    /// Each candidate in that basis.
    pub coordinates: Vec<Vec<u32>>,
}

impl Span {
    /// Gaussian elimination that remembers each reduced row as a combination of the basis.
    pub fn of(field: &Field, candidates: &[Function]) -> Self {
        let mut basis = Vec::new();
        let mut coordinates = Vec::new();
        let mut rows: Vec<(Terms, Vec<u32>)> = Vec::new();
        for candidate in candidates {
            // candidate = rest + Σ known_j · basis_j
            let mut rest = Terms::clone(&candidate.terms);
            let mut known = vec![0; candidates.len()];
            for (row, combination) in &rows {
                let Some(&(pivot, lead)) = row.0.last() else { continue };
                let found @ 1.. = rest.coefficient(pivot) else { continue };
                let scale = field.mul(found, field.inv(lead));
                rest = rest.plus(field, field.neg(scale), row);
                for (known, &part) in known.iter_mut().zip(combination) {
                    *known = field.add(*known, field.mul(scale, part));
                }
            }
            if !rest.0.is_empty() {
                let mut combination: Vec<u32> = known.iter().map(|&c| field.neg(c)).collect();
                combination[basis.len()] = 1;
                rows.push((rest, combination));
                known.fill(0);
                known[basis.len()] = 1;
                basis.push(candidate.clone());
            }
            coordinates.push(known);
        }
        for coordinates in &mut coordinates {
            coordinates.truncate(basis.len());
        }
        Self { basis, coordinates }
    }

    /// The member with these coordinates, at one input.
    pub fn at(&self, field: &Field, coordinates: &[u32], inputs: &[u32]) -> u32 {
        let terms = coordinates.iter().zip(&self.basis);
        field.sum(terms.map(|(&c, function)| field.mul(c, function.at(field, inputs))))
    }

    /// Sums of `count` members, the i-th applied to `inputs(i)`. `coordinates` has `count` × F for
    /// each sum. A variable's input, and a sum in `out`, is a row of one width.
    pub fn sums<'a>(
        &self,
        field: &Field,
        coordinates: &[u32],
        count: usize,
        inputs: impl Fn(usize) -> &'a [u32],
        [values, term]: &mut Scratch,
        out: &mut [u32],
    ) {
        let f = self.basis.len();
        let width = out.len() / (coordinates.len() / (count * f));
        if out.len() == 1 {
            let members = coordinates.chunks(f).enumerate();
            out[0] = field.sum(members.map(|(i, member)| self.at(field, member, inputs(i))));
            return;
        }
        values.resize(count * f * width, 0);
        for (i, values) in values.chunks_mut(width).enumerate() {
            self.basis[i % f].at_each(field, inputs(i / f), values, term);
        }
        field.product(coordinates, values, width, out);
    }
}
