//! Queries that are functions, as Karpuk's and Raviv–Karpuk's are. For each row that a round reads, a
//! server gets noise from the candidates' span, plus some multiple of the wanted function. The noise
//! is a polynomial in α with T coefficients, so any T servers see uniform functions.

use std::ops::Range;

use super::{Counts, Draw, Query, Setting, Size};
use crate::algebra::poly::Poly;
use crate::scheme::gcd;

/// Rows of `length` symbols, read `step` symbols a round.
pub(super) struct Schedule {
    length: usize,
    step: usize,
    pub rows: usize,
    pub rounds: usize,
}

impl Schedule {
    /// The fewest rows that fill whole rounds.
    pub fn new(length: usize, step: usize) -> Self {
        let common = gcd(length as u64, step as u64) as usize;
        Self { length, step, rows: step / common, rounds: length / common }
    }

    /// The places, counted through all the rows, in one step.
    pub fn places(&self, step: usize) -> Range<usize> {
        step * self.step..(step + 1) * self.step
    }

    pub fn rows_of(&self, places: &Range<usize>) -> Range<usize> {
        places.start / self.length..places.end.div_ceil(self.length)
    }

    /// Each new row and each new round adds one function to a server's queries.
    pub fn size(&self, Counts { params, f, .. }: &Counts, least_q: usize) -> Size {
        let [n, f, rows, rounds] = [params.n, *f, self.rows, self.rounds].map(|v| v as u64);
        let uploaded = (rows + rounds - 1) * n * f;
        Size { rows, rounds, uploaded, downloaded: rounds * n, least_q }
    }
}

/// A round's queries. `multiple` is given a row and a server.
pub(super) fn ask(
    Setting { field, params, span, alphas, .. }: &Setting,
    theta: usize,
    rows: Range<usize>,
    multiple: &dyn Fn(usize, usize) -> u32,
    draw: Draw,
) -> Vec<Query> {
    let wanted = &span.coordinates[theta];
    let mut queries = vec![Query::new(); params.n];
    for row in rows {
        let mut noise = Vec::new();
        for _ in wanted {
            let coefficients = (0..params.t).map(|_| draw(field.q())).collect();
            noise.push(alphas.tree.evaluate(field, &Poly::new(coefficients)));
        }
        for (server, query) in queries.iter_mut().enumerate() {
            let factor = multiple(row, server);
            let weight = |(noise, &own): (&Vec<u32>, &u32)| {
                field.add(noise[server], field.mul(factor, own)) as i32
            };
            query.push(noise.iter().zip(wanted).map(weight).collect());
        }
    }
    queries
}

/// Each function applied to its row, and added up.
pub(super) fn answer(
    setting: &Setting,
    share: &[u32],
    rows: Range<usize>,
    query: &Query,
) -> Vec<u32> {
    let applied = rows.zip(query).map(|(row, weights)| {
        let weights: Vec<u32> = weights.iter().map(|&weight| weight as u32).collect();
        setting.span.at(&setting.field, &weights, setting.row(share, row))
    });
    vec![setting.field.sum(applied)]
}
