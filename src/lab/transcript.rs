//! A whole run, with every message kept.

use serde::Serialize;

use super::world::{Outcome, World};
use super::{Plan, Scenario, Verdict};
use crate::error::Result;
use crate::field::FieldInfo;
use crate::function::Term;
use crate::scheme::{Costs, Derived, Points, Recovery};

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
    /// G, F, E, Δ, L and S.
    pub derived: Derived,
    /// The public points.
    pub points: Points,
    /// The F polynomials that a query's coordinates refer to.
    pub basis: Vec<Vec<Term>>,
    /// M × L × K.
    pub files: Vec<Vec<Vec<u32>>>,
    /// M × L × X.
    pub storage_noise: Vec<Vec<Vec<u32>>>,
    /// N × L × M.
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
    /// N × L × F.
    pub queries: Vec<Vec<Vec<u32>>>,
    /// The servers' D symbols of common randomness; empty with server privacy off.
    pub mask: Vec<u32>,
    /// What reached the user from each server; nothing from a silent one.
    pub answers: Vec<Option<u32>>,
    /// Nothing if decoding failed.
    pub decoded: Option<Recovery>,
    /// The recovered values against the directly computed ones.
    pub verdict: Verdict,
}

/// The rates by Theorem 2, as `[numerator, denominator]`, and the traffic as counted.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Metrics {
    /// E/(N − U).
    pub rate: [u64; 2],
    /// D/E, or 0 with server privacy off.
    pub secrecy_rate: [u64; 2],
    /// Query symbols sent.
    pub uploaded: u64,
    /// Answer symbols received.
    pub downloaded: u64,
}

/// Runs the whole protocol.
pub fn run(scenario: &Scenario) -> Result<Transcript> {
    let world = World::new(scenario, Plan::new(scenario, Plan::TRANSCRIPT)?)?;
    let setup = &world.plan.setup;
    let rows = |flat: &[u32], width| flat.chunks(width).map(<[u32]>::to_vec).collect();

    let (mut messages, mut exchanges, mut outcomes) = (Vec::new(), Vec::new(), Vec::new());
    for round in 0..setup.derived.s {
        let (request, mask) = world.secrets(round);
        let mut queries = Vec::new();
        let exchange =
            world.exchange(&request, &mask, |query| queries.push(rows(&query, setup.derived.f)));
        let answers = world.received(round, &exchange, &scenario.faults);
        outcomes.push(world.judge(round, answers, None));
        exchanges.push(exchange);
        messages.push((queries, mask.symbols));
    }

    let costs = world.costs(&exchanges, &outcomes);
    let round = |((queries, mask), Outcome { answers, decoded, verdict })| Round {
        queries,
        mask,
        answers,
        decoded,
        verdict,
    };
    Ok(Transcript {
        field: setup.field.info(),
        derived: setup.derived,
        points: setup.points.clone(),
        basis: setup.basis.iter().map(|function| function.terms(scenario.m)).collect(),
        shares: world.servers.iter().map(|server| rows(&server.share, scenario.m)).collect(),
        result: world.result(&outcomes),
        rounds: messages.into_iter().zip(outcomes).map(round).collect(),
        metrics: Metrics {
            rate: costs.theorem.rate,
            secrecy_rate: costs.theorem.secrecy_rate,
            uploaded: costs.counted.upload,
            downloaded: costs.counted.download,
        },
        costs,
        seed: world.seed,
        files: world.files,
        storage_noise: world.storage_noise,
        expected: world.expected,
    })
}
