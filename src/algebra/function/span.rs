//! The vector space that the candidates span.

use super::Function;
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
    /// Reduces the matrix with a row for each monomial and a column for each candidate. Its pivots
    /// are then the basis, and its columns the coordinates.
    pub fn of(field: &Field, candidates: &[Function]) -> Self {
        let mut unread: Vec<_> = candidates.iter().map(|f| f.terms.0.iter().peekable()).collect();
        let mut rows: Vec<(usize, Vec<u32>)> = Vec::new();
        while rows.len() < candidates.len() {
            let lowest = unread.iter_mut().filter_map(|terms| Some(terms.peek()?.0)).min();
            let Some(monomial) = lowest else { break };
            let terms = unread.iter_mut().map(|terms| terms.next_if(|term| term.0 == monomial));
            let mut row: Vec<u32> = terms.map(|term| term.map_or(0, |term| term.1)).collect();
            let clear = |row: &mut [u32], pivot: usize, by: &[u32]| match row[pivot] {
                0 => {}
                found => field.subtract_scaled(row, found, by),
            };
            rows.iter().for_each(|(pivot, earlier)| clear(&mut row, *pivot, earlier));
            let Some(pivot) = row.iter().position(|&entry| entry != 0) else { continue };
            let inverse = field.inv(row[pivot]);
            field.scale_each(&mut row, inverse);
            rows.iter_mut().for_each(|(_, earlier)| clear(earlier, pivot, &row));
            rows.insert(rows.partition_point(|earlier| earlier.0 < pivot), (pivot, row));
        }
        let column = |candidate: usize| rows.iter().map(|(_, row)| row[candidate]).collect();
        Self {
            basis: rows.iter().map(|&(pivot, _)| candidates[pivot].clone()).collect(),
            coordinates: (0..candidates.len()).map(column).collect(),
        }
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
