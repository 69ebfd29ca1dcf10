//! A whole run, with every message kept.

use serde::Serialize;

use super::simulation::{Outcome, Simulation};
use super::{Progress, Scenario, Verdict};
use crate::algebra::field::FieldInfo;
use crate::algebra::function::Term;
use crate::error::Result;
use crate::memory;
use crate::scheme::{Costs, Derived, Plan, Points, Recovery, footprint};

/// Everything that happens in a run.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Transcript {
    /// The scenario's seed, or the one drawn for it.
    pub seed: String,
    /// The field in use.
    pub field: FieldInfo,
    /// The sizes that follow from the parameters.
    pub derived: Derived,
    /// The public points.
    pub points: Points,
    /// The F polynomials that a query's coordinates refer to.
    pub basis: Vec<Vec<Term>>,
    /// The M files, each with L rows of K values.
    pub files: Vec<Vec<Vec<u32>>>,
    /// The noise of (14): X symbols for each of the L rows of each of the M files.
    pub storage_noise: Vec<Vec<Vec<u32>>>,
    /// For each of the N servers, its share (16): L rows with a symbol of each of the M files.
    pub shares: Vec<Vec<Vec<u32>>>,
    /// The S rounds.
    pub rounds: Vec<Round>,
    /// L × K recovered values, with none in a failed round's columns.
    pub result: Vec<Vec<Option<u32>>>,
    /// L × K values computed directly from the files.
    pub expected: Vec<Vec<u32>>,
    /// The headline costs.
    pub metrics: Metrics,
    /// Every cost, by the theorem and counted.
    pub costs: Costs,
}

/// One round's messages, and how it ended.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Round {
    /// For each of the N servers, its query (21): L rows of F weights.
    pub queries: Vec<Vec<Vec<u32>>>,
    /// The G(K + X − 1) + T random symbols that fix the round's mask (22). It is empty with server
    /// privacy off.
    pub mask: Vec<u32>,
    /// What reached the user from each server; nothing from a silent one.
    pub answers: Vec<Option<u32>>,
    /// What the user recovered, or nothing if decoding failed.
    pub decoded: Option<Recovery>,
    /// How the recovered values compare with the directly computed ones.
    pub verdict: Verdict,
}

/// The rates by Theorem 2, as `[numerator, denominator]`, and the traffic as counted.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Metrics {
    /// E/(N − U): a round's E results, over the answers that it downloads when U of the N servers
    /// are silent.
    pub rate: [u64; 2],
    /// (G(K + X − 1) + T)/E: the servers' common random symbols for each result. It is 0 with
    /// server privacy off.
    pub secrecy_rate: [u64; 2],
    /// Query symbols sent.
    pub uploaded: u64,
    /// Answer symbols received.
    pub downloaded: u64,
}

/// Runs the whole protocol: an [`Owner`](crate::Owner), N [`Server`](crate::Server)s and a
/// [`User`](crate::User), with the scenario's faults between them.
pub fn run(scenario: &Scenario) -> Result<Transcript> {
    run_reporting(scenario, &|_| {})
}

/// What a transcript holds besides the simulation. Each row of a share or a query is a list.
fn kept_bytes(plan @ Plan { params, derived, .. }: &Plan) -> u64 {
    let messages = params.n * derived.s;
    memory::lists([params.n, derived.l], params.m)
        + memory::lists([messages, derived.l], derived.f)
        + memory::lists([1, messages], 1)
        + memory::flat([derived.s, params.mask_symbols()])
        + footprint::decoding(plan)
        + footprint::basis(plan)
}

pub(crate) fn run_reporting(scenario: &Scenario, progress: Progress) -> Result<Transcript> {
    let plan = scenario.check(Plan::TRANSCRIPT)?;
    memory::check(Simulation::footprint(&plan) + kept_bytes(&plan))?;
    let simulation = Simulation::with(scenario, plan)?;
    let plan = &simulation.plan;
    let mut queries = vec![Vec::new(); plan.derived.s];
    let exchanges = simulation
        .exchanges(|sent| queries[sent.round - 1].push(sent.weights.to_vecs()), progress)?;
    let judge = |(round, exchange)| {
        simulation.judge(round, simulation.received(round, exchange, &scenario.faults), None)
    };
    let outcomes: Vec<Outcome> = exchanges.iter().enumerate().map(judge).collect();

    let costs = simulation.costs(&exchanges, &outcomes);
    let round = |(number, (queries, Outcome { answers, decoded, verdict }))| Round {
        queries,
        mask: simulation.mask_symbols(number),
        answers,
        decoded,
        verdict,
    };
    Ok(Transcript {
        field: plan.field.info(),
        derived: plan.derived,
        basis: plan.basis_terms(),
        shares: simulation.shares.iter().map(|share| share.symbols.to_vecs()).collect(),
        result: simulation.result(&outcomes),
        rounds: queries.into_iter().zip(outcomes).enumerate().map(round).collect(),
        metrics: Metrics {
            rate: costs.theorem.rate,
            secrecy_rate: costs.theorem.secrecy_rate,
            uploaded: costs.counted.upload,
            downloaded: costs.counted.download,
        },
        costs,
        points: simulation.plan.points,
        seed: simulation.seed_text,
        files: simulation.files,
        storage_noise: simulation.storage_noise,
        expected: simulation.expected,
    })
}
