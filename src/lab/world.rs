//! All the parties of one run, and the truth to judge them by.

use serde::Serialize;

use super::dice::{Dice, Purpose, fresh_seed};
use super::{Fault, Plan, Scenario, faults};
use crate::error::Result;
use crate::poly::Observer;
use crate::scheme::storage::{self, Files};
use crate::scheme::{self, Cost, Costs, Mask, Query, Recovery, Request, Server, Setup};

/// How a round ended. The user cannot tell `Wrong` from `Correct`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// The recovered values equal the directly computed ones.
    Correct,
    /// The decoder found no polynomial.
    Failed,
    /// The decoder found one, with other values.
    Wrong,
}

pub(super) struct World {
    pub plan: Plan,
    pub seed: String,
    pub dice: Dice,
    pub files: Files,
    pub storage_noise: Files,
    pub servers: Vec<Server>,
    pub expected: Vec<Vec<u32>>,
}

/// A round as it goes with every server honest.
pub(super) struct Exchange {
    pub answers: Vec<u32>,
    pub uploaded: usize,
    pub mask_symbols: usize,
}

/// A round as it goes with the faults.
pub(super) struct Outcome {
    pub answers: Vec<Option<u32>>,
    pub decoded: Option<Recovery>,
    pub verdict: Verdict,
}

pub(super) fn seeded_files(dice: &Dice, q: u32, [m, l, k]: [usize; 3]) -> Files {
    (0..m).map(|file| dice.stream(Purpose::File, file, 0).rows(q, l, k)).collect()
}

pub(super) fn request(plan: &Plan, dice: &Dice, round: usize) -> Request {
    let Setup { field, params, derived, .. } = &plan.setup;
    let mut stream = dice.stream(Purpose::QueryNoise, round, 0);
    let noise = (0..derived.l).map(|_| stream.rows(field.q(), derived.f, params.t)).collect();
    Request::new(&plan.setup, round, plan.wanted(), noise)
}

impl World {
    pub fn new(scenario: &Scenario, plan: Plan) -> Result<Self> {
        let setup = &plan.setup;
        let (q, m, l, k) = (setup.field.q(), scenario.m, setup.derived.l, scenario.k);
        let seed = scenario.seed.clone().map_or_else(fresh_seed, Ok)?;
        let dice = Dice::new(&seed);
        let files = scenario.files.clone().unwrap_or_else(|| seeded_files(&dice, q, [m, l, k]));
        let noise = |file| dice.stream(Purpose::StorageNoise, file, 0).rows(q, l, scenario.x);
        let storage_noise = (0..m).map(noise).collect();

        let servers = Server::all(storage::encode(setup, &files, &storage_noise));
        let expected = plan.evaluate(&files);
        Ok(Self { plan, seed, dice, files, storage_noise, servers, expected })
    }

    /// The user's and the servers' randomness for a round.
    pub fn secrets(&self, round: usize) -> (Request, Mask) {
        let setup = &self.plan.setup;
        let mut stream = self.dice.stream(Purpose::Mask, round, 0);
        let symbols = stream.row(setup.field.q(), setup.params.mask_symbols());
        (request(&self.plan, &self.dice, round), Mask::new(setup, round, symbols))
    }

    /// Queries every server in turn, handing each query to `sent` afterwards.
    pub fn exchange(
        &self,
        request: &Request,
        mask: &Mask,
        mut sent: impl FnMut(Query),
    ) -> Exchange {
        let mut exchange =
            Exchange { answers: Vec::new(), uploaded: 0, mask_symbols: mask.symbols.len() };
        for (server, query) in self.servers.iter().zip(request.queries(&self.plan.setup)) {
            exchange.uploaded += query.len();
            exchange.answers.push(server.answer(&self.plan.setup, &query, mask));
            sent(query);
        }
        exchange
    }

    pub fn received(
        &self,
        round: usize,
        exchange: &Exchange,
        faults: &[Fault],
    ) -> Vec<Option<u32>> {
        faults::apply(faults, &self.plan.setup.field, &self.dice, round, &exchange.answers)
    }

    pub fn judge(&self, round: usize, answers: Vec<Option<u32>>, observe: Observer) -> Outcome {
        let setup = &self.plan.setup;
        let decoded = scheme::decode(setup, round, &answers, observe);
        let truth = self.expected.iter().map(|row| &row[setup.derived.columns(round)]);
        let verdict = match &decoded {
            None => Verdict::Failed,
            Some(recovery) if truth.eq(&recovery.values) => Verdict::Correct,
            Some(_) => Verdict::Wrong,
        };
        Outcome { answers, decoded, verdict }
    }

    /// The rounds' values side by side.
    pub fn result(&self, outcomes: &[Outcome]) -> Vec<Vec<Option<u32>>> {
        let derived = self.plan.setup.derived;
        let cell = |row: usize, column: usize| {
            let decoded = outcomes[column / derived.delta].decoded.as_ref();
            decoded.map(|recovery| recovery.values[row][column % derived.delta])
        };
        (0..derived.l)
            .map(|row| (0..self.plan.setup.params.k).map(|k| cell(row, k)).collect())
            .collect()
    }

    pub fn costs(&self, exchanges: &[Exchange], outcomes: &[Outcome]) -> Costs {
        let download = outcomes.iter().flat_map(|o| o.answers.iter().flatten()).count() as u64;
        let right = outcomes.iter().filter(|o| o.verdict == Verdict::Correct);
        let recovered =
            right.flat_map(|o| &o.decoded).flat_map(|d| d.values.iter().flatten()).count();
        let masks = exchanges.iter().map(|exchange| exchange.mask_symbols as u64).sum();
        let counted = Cost {
            rate: Cost::ratio(recovered as u64, download),
            secrecy_rate: Cost::ratio(masks, self.expected.iter().flatten().count() as u64),
            upload: exchanges.iter().map(|exchange| exchange.uploaded as u64).sum(),
            download,
        };
        Costs {
            theorem: Cost::by_theorem(&self.plan.setup.params, &self.plan.setup.derived),
            counted,
        }
    }
}
