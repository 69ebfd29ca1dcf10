//! Raviv and Karpuk's scheme, reconstructed, at rate EK/((N − U)K′).
//!
//! The user fetches each row's whole polynomial. The rows' coefficients stand in one line, and a power
//! of α lifts E of them above those of the noise. Higher ones are known from earlier rounds, and are
//! subtracted; lower ones sink into the noise. So the rounds decode in order, from the top.

use std::ops::Range;

use super::functions::{self, Schedule};
use super::{Answers, Counts, Draw, Query, Rival, Setting, Size, Storage, User, Values};
use crate::algebra::poly::{Poly, Tree};
use crate::algebra::reed_solomon::decode;
use crate::scheme::Params;

struct RavivKarpuk {
    setting: Setting,
    schedule: Schedule,
}

fn schedule(params: &Params) -> Schedule {
    Schedule::new(params.k_prime(), params.e())
}

pub(crate) fn size(counts: &Counts) -> Option<Size> {
    let params = &counts.params;
    (params.e() > 0).then(|| schedule(params).size(counts, params.n + params.k))
}

pub(crate) fn new(setting: Setting) -> Box<dyn Rival> {
    Box::new(RavivKarpuk { schedule: schedule(&setting.params), setting })
}

impl RavivKarpuk {
    /// The coefficients that a round lifts.
    fn places(&self, round: usize) -> Range<usize> {
        self.schedule.places(self.schedule.rounds - 1 - round)
    }

    fn rows(&self, round: usize) -> Range<usize> {
        self.schedule.rows_of(&self.places(round))
    }

    /// The power of α_n that puts the round's first coefficient just above the noise.
    fn lift(&self, round: usize, row: usize, server: usize) -> u32 {
        let Setting { field, params, alphas, .. } = &self.setting;
        let exponent = params.d() + row * params.k_prime() - self.places(round).start;
        field.pow(alphas.points()[server], exponent as u64)
    }

    fn recover(&self, answers: &[Answers]) -> Values {
        let Setting { field, params, alphas, .. } = &self.setting;
        let k_prime = params.k_prime();
        let poly = |line: &[u32], row: usize| Poly::new(line[row * k_prime..][..k_prime].to_vec());
        let mut line = vec![0; self.schedule.rows * k_prime];
        let mut known_from = line.len();
        for (round, answers) in answers.iter().enumerate() {
            // Only the highest row can have been begun.
            let begun = self.rows(round).end - 1;
            let known = alphas.tree.evaluate(field, &poly(&line, begun));
            let rest = |server: usize| {
                let lifted = field.mul(self.lift(round, begun, server), known[server]);
                Some(field.sub(answers[server].as_ref()?[0], lifted))
            };
            let word: Vec<_> = (0..params.n).map(rest).collect();
            let Some(decoded) = decode(field, alphas, params.dimension(), &word, None) else {
                break;
            };
            known_from = self.places(round).start;
            let lifted = decoded.coefficients.get(params.d()..).unwrap_or_default();
            line[known_from..][..lifted.len()].copy_from_slice(lifted);
        }
        let betas = Tree::new(field, self.owner().betas);
        let mut values = Values::new();
        for row in 0..self.schedule.rows {
            let found = betas.evaluate(field, &poly(&line, row));
            values
                .extend(found.iter().map(|&value| (row * k_prime >= known_from).then_some(value)));
        }
        values
    }
}

impl Rival for RavivKarpuk {
    fn owner(&self) -> Storage<'_> {
        self.setting.coded()
    }

    fn user(&self, theta: usize, draw: Draw) -> User<'_> {
        let ask = |round| {
            let lift = |row, server| self.lift(round, row, server);
            functions::ask(&self.setting, theta, self.rows(round), &lift, draw)
        };
        let queries = (0..self.schedule.rounds).map(ask).collect();
        User { queries, recover: Box::new(|answers| self.recover(answers)) }
    }

    fn answer(&self, share: &[u32], round: usize, query: &Query) -> Vec<u32> {
        functions::answer(&self.setting, share, self.rows(round), query)
    }

    /// A row's results come with its last K coefficients.
    #[cfg(any(test, feature = "wasm"))]
    fn spending(&self, round: usize) -> super::Spending {
        let params = &self.setting.params;
        let (k, k_prime) = (params.k, params.k_prime());
        let wanted = self.places(round).filter(|place| place % k_prime < k);
        let results: Vec<_> = wanted.map(|place| place / k_prime * k + place % k_prime).collect();
        super::Spending { unwanted: params.e() - results.len(), noise: params.d(), results }
    }
}
