//! X-security: could other data have given a coalition the same shares?

use serde::Serialize;

use super::{Relation, joining, pool, typed};
use crate::algebra::linear::System;
use crate::lab::Progress;
use crate::lab::audit::{Leak, StoredRow};
use crate::lab::simulation::Simulation;
use crate::scheme::Plan;
use crate::teaching::focus::Indices;

/// Only this many relations are reported, since the page has room for no more.
const MAX_RELATIONS: usize = 8;

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct DataFinding {
    /// The coalition and the servers that would join it next, counted from 1.
    pub order: Vec<usize>,
    /// The symbols learned by the first 0, 1, 2, … of them.
    pub learned: Vec<usize>,
    pub files: Option<Vec<Vec<Vec<u32>>>>,
    /// How many relations among the focused row's data leak, and the first few.
    pub leaked: usize,
    pub relations: Vec<Relation>,
    /// What the last member's share multiplies the X of noise and the K of data by.
    pub weights: Vec<u32>,
    /// The other data for that row.
    pub other: Vec<u32>,
    /// The same, changed as little as it takes to obey the relations.
    pub fitted: Vec<u32>,
    /// Nothing if the shares rule the other data out.
    pub witness: Option<Witness>,
}

/// @internal Noise that goes with another secret, and what the two give each server.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Witness {
    pub noise: Vec<u32>,
    pub at_servers: Vec<u32>,
}

pub(in crate::teaching) fn attack(
    simulation: &Simulation,
    members: &[usize],
    Indices { file, row, .. }: Indices,
    other: &[u32],
    progress: Progress,
) -> DataFinding {
    let plan = &simulation.plan;
    let Plan { field, params, .. } = plan;
    let (k, x) = (params.k, params.x);
    let order = joining(plan, members, k + x + 1);
    let Leak { learned, files } = Leak::of(simulation, &order, members.len(), progress);

    let (stored, mut system) = (StoredRow::new(simulation, row), System::new(field, x + k));
    pool(&mut system, members, &|server| stored.equation_for_file(server, file));
    let other = typed(plan, other, k).unwrap_or_else(|| {
        let counting = |first: u32| (first..first + k as u32).map(|i| i % field.q()).collect();
        counting(if counting(1) == simulation.files[file][row] { 2 } else { 1 })
    });
    let values = system.solve(0, [&simulation.storage_noise[file][row][..], &other].concat());
    let (noise, fitted) = values.split_at(x);
    let share = |server| field.dot(&stored.equation(server), &values);
    DataFinding {
        order: order.iter().map(|server| server + 1).collect(),
        learned,
        files,
        leaked: system.relations(x).count(),
        relations: system.relations(x).take(MAX_RELATIONS).map(|r| Relation::new(r, k)).collect(),
        witness: (fitted == other).then(|| Witness {
            noise: noise.to_vec(),
            at_servers: (0..params.n).map(share).collect(),
        }),
        weights: members.last().map_or(vec![], |&n| stored.equation(n)[..x + k].to_vec()),
        fitted: fitted.to_vec(),
        other,
    }
}
