//! The party that wants a function of the files.

use std::fmt;

use super::settings::candidate_index;
use super::{Answer, Plan, Query, QueryPolynomials, Recovered, Seed, decode};
use crate::error::Result;

/// Turns θ into queries, of which no T servers' reveal it, and the answers into the result.
pub struct User<'a> {
    plan: &'a Plan,
    /// φ^(θ), in the plan's basis.
    wanted: &'a [u32],
    seed: Seed,
}

impl<'a> User<'a> {
    /// A user who wants candidate `theta`, counted from 1.
    ///
    /// The seed is the user's secret, and serves one retrieval: from two queries under the same
    /// noise, one server can work out the difference of the two functions.
    pub fn new(plan: &'a Plan, theta: usize, seed: Seed) -> Result<Self> {
        let wanted = &plan.span.coordinates[candidate_index(theta, plan.candidates.len())?];
        Ok(Self { plan, wanted, seed })
    }

    /// For each of the S rounds, a query for each of the N servers: equations (18)–(21).
    pub fn ask(&self) -> Vec<Vec<Query>> {
        (0..self.plan.derived.s).map(|round| self.queries(round).collect()).collect()
    }

    /// The result, from the answers of all rounds in any order: equations (27)–(32).
    ///
    /// A missing answer is silence, and so is one whose value is outside the field. A round is right
    /// whenever 2·liars + silent ≤ 2B + U; beyond that it may fail, or be wrong unnoticed. An answer
    /// of no server or no round is refused, as are two of one server in a round.
    pub fn recover(&self, answers: &[Answer]) -> Result<Recovered> {
        decode::recover(self.plan, answers)
    }

    /// (21) for one round, a server at a time.
    pub(crate) fn queries(&self, round: usize) -> impl Iterator<Item = Query> + use<'a> {
        self.polynomials(round).into_queries()
    }

    /// (18) and (19) for one round.
    pub(crate) fn polynomials(&self, round: usize) -> QueryPolynomials<'a> {
        QueryPolynomials::drawn(self.plan, round, self.wanted, &self.seed)
    }
}

/// Keeps θ out of logs.
impl fmt::Debug for User<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("User").field("plan", self.plan).finish_non_exhaustive()
    }
}
