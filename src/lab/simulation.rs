//! The three parties wired together, with faults between them and the truth to judge them by. One
//! seed serves them all here, so that a link can hold a whole run.

use serde::Serialize;

use super::{Fault, Progress, Scenario, faults};
use crate::algebra::field::Field;
use crate::algebra::function::Function;
use crate::algebra::poly::Observer;
use crate::error::Result;
use crate::memory;
use crate::scheme::storage::Files;
use crate::scheme::{
    Cost, Costs, Owner, Plan, Purpose, Query, Recovery, Seed, Server, Share, User, answer, decode,
    footprint,
};

/// How a round ended. The user cannot tell `Wrong` from `Correct`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// The recovered values equal the directly computed ones.
    Correct,
    /// The decoder found no polynomial near enough to the answers.
    Failed,
    /// The decoder accepted a false polynomial, so the results are wrong.
    Wrong,
}

pub(crate) struct Simulation {
    pub plan: Plan,
    /// Counted from 1.
    pub theta: usize,
    pub seed_text: String,
    pub seed: Seed,
    pub files: Files,
    pub storage_noise: Files,
    pub shares: Vec<Share>,
    pub expected: Vec<Vec<u32>>,
}

/// A round as it goes with every server honest.
pub(crate) struct Exchange {
    pub answers: Vec<u32>,
    pub uploaded: usize,
    pub mask_symbols: usize,
}

/// A round as it goes with the faults.
pub(crate) struct Outcome {
    pub answers: Vec<Option<u32>>,
    pub decoded: Option<Recovery>,
    pub verdict: Verdict,
}

pub(crate) fn seeded_files(plan: &Plan, seed: &Seed) -> Files {
    drawn_files(seed, plan.q(), [plan.params.m, plan.derived.l, plan.params.k])
}

/// Draws files from the seed. Drawing more rows leaves the first ones as they were.
pub(super) fn drawn_files(seed: &Seed, q: u32, [m, rows, k]: [usize; 3]) -> Files {
    (0..m).map(|file| seed.stream(Purpose::File, file, 0).rows(q, rows, k)).collect()
}

/// The L × K results of (4), computed directly.
pub(crate) fn evaluate(plan: &Plan, theta: usize, files: &Files) -> Vec<Vec<u32>> {
    evaluate_cells(&plan.field, &plan.candidates[theta - 1], files)
}

pub(super) fn evaluate_cells(field: &Field, function: &Function, files: &Files) -> Vec<Vec<u32>> {
    let direct = |row: usize, column: usize| {
        let inputs: Vec<u32> = files.iter().map(|file| file[row][column]).collect();
        function.at(field, &inputs)
    };
    let row = |(row, cells): (usize, &Vec<u32>)| (0..cells.len()).map(|k| direct(row, k)).collect();
    files[0].iter().enumerate().map(row).collect()
}

impl Simulation {
    /// The owner stores the files.
    #[cfg(any(test, feature = "wasm"))]
    pub fn new(scenario: &Scenario, limits: crate::scheme::Limits) -> Result<Self> {
        Self::with(scenario, scenario.check(limits)?)
    }

    /// Like `new`, for a caller who already has the plan from `Scenario::check`.
    pub fn with(scenario: &Scenario, plan: Plan) -> Result<Self> {
        memory::check(Self::footprint(&plan))?;
        let (theta, seed_text) = (scenario.theta, scenario.seed_or_fresh()?);
        let seed = Seed::from_text(&seed_text);
        let files = scenario.files.clone().unwrap_or_else(|| seeded_files(&plan, &seed));
        let owner = Owner::new(&plan, seed.clone());
        let (storage_noise, shares) = (owner.noise(), owner.store(&files)?);
        let expected = evaluate(&plan, theta, &files);
        Ok(Self { plan, theta, seed_text, seed, files, storage_noise, shares, expected })
    }

    /// The bytes that it holds, and that its user takes to ask a round. The noise counts twice,
    /// since the owner draws a copy of her own, and the expected results are as large as a file.
    pub fn footprint(plan: &Plan) -> u64 {
        let files = footprint::files(plan);
        let held = files + files / plan.params.m as u64 + footprint::storage_noise(plan);
        held + footprint::storing(plan) + footprint::asking(plan)
    }

    pub fn user(&self) -> User<'_> {
        User::new(&self.plan, self.theta, self.seed.clone()).expect("the scenario's θ is checked")
    }

    /// The servers' common randomness in a round.
    pub fn mask_symbols(&self, round: usize) -> Vec<u32> {
        answer::mask_symbols(&self.plan, &self.seed, round)
    }

    /// In every round, the user asks and each server answers. `sent` gets each query afterwards.
    pub fn exchanges(
        &self,
        mut sent: impl FnMut(Query),
        progress: Progress,
    ) -> Result<Vec<Exchange>> {
        let server = |share| Server::new(&self.plan, share, self.seed.clone());
        let mut servers = self.shares.iter().map(server).collect::<Result<Vec<_>>>()?;
        let (user, mask_symbols) = (self.user(), self.plan.params.mask_symbols());
        let exchange = |round| {
            let mut exchange = Exchange { answers: Vec::new(), uploaded: 0, mask_symbols };
            for (server, query) in servers.iter_mut().zip(user.queries(round)) {
                exchange.uploaded += query.weights.flat.len();
                exchange.answers.push(server.answer(&query)?.value);
                sent(query);
                let done = round * self.shares.len() + exchange.answers.len();
                if done.is_multiple_of(32) {
                    progress(done as f64 / (self.plan.derived.s * self.shares.len()) as f64);
                }
            }
            Ok(exchange)
        };
        (0..self.plan.derived.s).map(exchange).collect()
    }

    /// What reaches the user.
    pub fn received(
        &self,
        round: usize,
        exchange: &Exchange,
        faults: &[Fault],
    ) -> Vec<Option<u32>> {
        faults::apply(faults, &self.plan.field, &self.seed, round, &exchange.answers)
    }

    /// What the user makes of a round, as in `User::recover`, and whether that is right.
    pub fn judge(&self, round: usize, answers: Vec<Option<u32>>, observe: Observer) -> Outcome {
        let decoded = decode::round(&self.plan, round, &answers, observe);
        let truth = self.expected.iter().map(|row| &row[self.plan.derived.columns(round)]);
        let verdict = match &decoded {
            None => Verdict::Failed,
            Some(recovery) if truth.eq(&recovery.values) => Verdict::Correct,
            Some(_) => Verdict::Wrong,
        };
        Outcome { answers, decoded, verdict }
    }

    pub fn result(&self, outcomes: &[Outcome]) -> Vec<Vec<Option<u32>>> {
        let rounds: Vec<_> = outcomes.iter().map(|outcome| outcome.decoded.as_ref()).collect();
        decode::result(&self.plan, &rounds)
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
        Costs { theorem: Cost::by_theorem(&self.plan.params, &self.plan.derived), counted }
    }
}
