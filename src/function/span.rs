//! The vector space that the candidates span.

use super::Function;
use crate::field::Field;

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
        let mut rows: Vec<(Function, Vec<u32>)> = Vec::new();
        for candidate in candidates {
            // candidate = rest + Σ known_j · basis_j
            let mut rest = candidate.clone();
            let mut known = vec![0; candidates.len()];
            for (row, combination) in &rows {
                let Some((pivot, &lead)) = row.0.last_key_value() else { continue };
                let Some(&found) = rest.0.get(pivot) else { continue };
                let scale = field.mul(found, field.inv(lead));
                rest.add_multiple(field, field.neg(scale), Function::ONE, row);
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
}
