//! Exercises on what a server stores and answers.

use super::{Exercise, Kind, first_wrong};
use crate::lab::simulation::Simulation;
use crate::scheme::{answer, storage};

/// Row 1's Lagrange weights at a server, which counts from 1.
fn weighed(simulation: &Simulation, server: usize) -> Exercise {
    let plan = &simulation.plan;
    let nodes = storage::nodes(plan, 0);
    let weights = nodes.weights_at(&plan.field, plan.points.alpha[server - 1]);
    let fractions = nodes.fractions(&plan.field, &weights);
    Exercise { servers: vec![server], weights, fractions, ..Exercise::default() }
}

/// What a server, counted from 1, stores of the first file's first row.
fn share(simulation: &Simulation, server: usize) -> u32 {
    simulation.shares[server - 1].symbols.flat[0]
}

pub(super) const SHARE: Kind = Kind {
    name: "share",
    counts: 0,
    scenario: |draw| {
        draw.scenario([[1, 1], [2, 2], [1, 1], [1, 1], [0, 0], [0, 0], [2, 2]], &[7, 11, 13])
    },
    pose: |draw, scenario, simulation| {
        let server = draw.within([scenario.x + 1, scenario.n]);
        let (field, data) = (&simulation.plan.field, &simulation.files[0][0]);
        // The α's are evenly spaced, so equal rises would let a line do for φ.
        let rise = |from| field.sub(share(simulation, from + 1), share(simulation, from));
        (data[0] != data[1] && rise(1) != rise(2)).then(|| Exercise {
            answer: vec![share(simulation, server)],
            ..weighed(simulation, server)
        })
    },
    mark: |_, exercise, typed| first_wrong(exercise, typed, &["φ has another value there."]),
};

pub(super) const DISGUISE: Kind = Kind {
    name: "disguise",
    counts: 0,
    scenario: |draw| {
        draw.scenario([[1, 1], [1, 1], [1, 1], [1, 1], [0, 0], [2, 2], [1, 1]], &[7, 11, 13])
    },
    pose: |draw, scenario, simulation| {
        let (field, server) = (&simulation.plan.field, draw.within([2, scenario.n]));
        let exercise = weighed(simulation, server);
        let other = field.add(simulation.files[0][0][0], 1);
        let rest = field.sub(share(simulation, server), field.mul(other, exercise.weights[0]));
        let noise = field.mul(rest, field.inv(exercise.weights[1]));
        Some(Exercise { steps: vec![rest], answer: vec![other, noise], ..exercise })
    },
    mark: |simulation, exercise, typed| {
        if typed[0] == simulation.files[0][0][0] {
            return Some("That is the true secret. Choose another.");
        }
        let stored = simulation.plan.field.dot(typed, &exercise.weights);
        (stored != share(simulation, exercise.servers[0]))
            .then_some("That secret and that noise give this server another share.")
    },
};

pub(super) const ANSWER: Kind = Kind {
    name: "answer",
    counts: 0,
    scenario: |draw| {
        draw.scenario([[2, 2], [1, 1], [1, 1], [1, 1], [0, 0], [0, 0], [2, 2]], &[7, 11])
    },
    pose: |draw, scenario, simulation| {
        let (plan, server) = (&simulation.plan, draw.within([2, scenario.n]));
        let (held, query) =
            (&simulation.shares[server - 1], simulation.user().queries(0).nth(server - 1)?);
        let answer = answer::masked(plan, held, &query, &simulation.mask_symbols(0));
        let unmasked = answer::sum(plan, held, &query);
        // A zero would hide a term that the student left out.
        if answer == unmasked || held.symbols.flat.contains(&0) {
            return None;
        }
        let (servers, steps) = (vec![server], vec![unmasked]);
        Some(Exercise { servers, steps, answer: vec![answer], ..Exercise::default() })
    },
    mark: |_, exercise, typed| match typed == exercise.steps {
        true => Some("That is the sum of the rows. One more term is missing."),
        false => first_wrong(exercise, typed, &["An honest server sends another number."]),
    },
};
