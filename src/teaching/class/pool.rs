//! What students find who pool their cards: each value of a secret is tried against their shares.

use serde::Serialize;

use crate::algebra::poly::Nodes;
use crate::error::Result;
use crate::lab::audit::{audit, members};
use crate::lab::simulation::{Simulation, evaluate};
use crate::lab::{Audit, Scenario};
use crate::scheme::Plan;

/// @internal One symbol of the files. Its place counts from 1.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct PooledSecret {
    file: usize,
    row: usize,
    column: usize,
    /// The values that agree with every pooled share.
    fitting: Vec<u32>,
}

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Pooled {
    secrets: Vec<PooledSecret>,
    /// For each value of the chosen secret, every server's share under a φ that has that value and
    /// passes through the pooled shares: all of them, or the first K + X − 1.
    tries: Vec<Vec<u32>>,
    /// What to multiply the first K + X shares by to get the chosen secret; empty with fewer.
    recipe: Vec<u32>,
    audit: Audit,
    /// The L × K results, if the cards give away both the files and the function; else empty.
    results: Vec<Vec<u32>>,
}

/// The scenario must be one that was dealt, since every element of its field is tried.
/// `servers` count from 1, and `chosen` is a place in `secrets`, from 0.
pub(crate) fn pool(scenario: &Scenario, servers: &[usize], chosen: usize) -> Result<Pooled> {
    let plan = scenario.check(Plan::STREAMED)?;
    let members = members(&plan, servers)?;
    let Simulation { plan, shares, .. } = &Simulation::with(scenario, plan)?;
    let Plan { field, params, points, derived, .. } = plan;
    let alphas: Vec<u32> = members.iter().map(|&server| points.alpha[server]).collect();
    let degree = params.storage_degree();
    let through = degree.min(members.len());

    let (mut secrets, mut tries, mut recipe) = (Vec::new(), Vec::new(), Vec::new());
    for place in 0..params.m * derived.l * params.k {
        let (column, row, file) =
            (place % params.k, place / params.k % derived.l, place / params.k / derived.l);
        let beta = points.beta[row][column];
        let held: Vec<u32> = members.iter().map(|&n| shares[n].symbols.row(row)[file]).collect();
        let nodes = Nodes::new(field, [&[beta], &alphas[..through]].concat());
        let weights: Vec<Vec<u32>> =
            points.alpha.iter().map(|&alpha| nodes.weights_at(field, alpha)).collect();
        let mut fitting = Vec::new();
        for value in 0..plan.q() {
            let at_nodes = [&[value], &held[..through]].concat();
            let share = |server: usize| field.dot(&weights[server], &at_nodes);
            if members.iter().zip(&held).all(|(&server, &held)| share(server) == held) {
                fitting.push(value);
            }
            if place == chosen {
                tries.push((0..params.n).map(share).collect());
            }
        }
        if place == chosen && members.len() > degree {
            recipe = Nodes::new(field, alphas[..=degree].to_vec()).weights_at(field, beta);
        }
        secrets.push(PooledSecret { file: file + 1, row: row + 1, column: column + 1, fitting });
    }

    let audit = audit(scenario, servers)?;
    let results = match (&audit.files, &audit.consistent_thetas[..]) {
        (Some(files), &[theta]) => evaluate(plan, theta, files),
        _ => Vec::new(),
    };
    Ok(Pooled { secrets, tries, recipe, audit, results })
}
