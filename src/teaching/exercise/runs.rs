//! Readings of an exercise's small run that several kinds need. Servers count from 1.

use super::kind::Exercise;
use super::marked::Marked;
use crate::algebra::poly::Nodes;
use crate::lab::Fault;
use crate::lab::simulation::Simulation;
use crate::scheme::{Plan, storage};

/// The polynomial through these values, at each element of an exercise's small field.
pub(super) fn everywhere(plan: &Plan, points: &[u32], values: &[u32]) -> Vec<u32> {
    let nodes = Nodes::new(&plan.field, points.to_vec());
    (0..plan.q()).map(|point| nodes.value_at(&plan.field, values, point)).collect()
}

/// An exercise about one server, with the Lagrange weights that make its share of row 1.
pub(super) fn weighed(simulation: &Simulation, server: usize) -> Exercise {
    let plan = &simulation.plan;
    let nodes = storage::nodes(plan, 0);
    let weights = nodes.weights_at(&plan.field, plan.points.alpha[server - 1]);
    let fractions = nodes.fractions(&plan.field, &weights);
    Exercise { servers: vec![server], weights, fractions, ..Exercise::default() }
}

/// What a server stores of the first file's first row.
pub(super) fn share(simulation: &Simulation, server: usize) -> u32 {
    simulation.shares[server - 1].symbols.flat[0]
}

/// What reaches the user in round 1.
pub(super) fn received(simulation: &Simulation, faults: &[Fault]) -> Vec<Option<u32>> {
    let exchanges = simulation.exchanges(drop, &|_| {}).expect("a run's own messages fit its plan");
    simulation.received(0, &exchanges[0], faults)
}

/// The line through the answers of two servers, and how far each answer is from it.
pub(super) fn line_through(plan: &Plan, answers: &[Option<u32>], servers: [usize; 2]) -> Marked {
    let (alpha, sent) = (&plan.points.alpha, |i: usize| answers[i].unwrap_or(0));
    let implied = everywhere(plan, &servers.map(|n| alpha[n - 1]), &servers.map(|n| sent(n - 1)));
    let miss = |i: usize| plan.field.sub(sent(i), implied[alpha[i] as usize]);
    let misses = (0..alpha.len()).map(miss).collect();
    Marked { implied, misses, through: servers.to_vec(), ..Marked::default() }
}

/// The first two servers that are not this one.
pub(super) fn first_two_but(server: i64) -> [usize; 2] {
    match server {
        1 => [2, 3],
        2 => [1, 3],
        _ => [1, 2],
    }
}
