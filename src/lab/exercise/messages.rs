//! Exercises on what a server stores and answers.

use super::{Exercise, Kind, first_wrong};
use crate::lab::world::World;
use crate::scheme::storage;

/// Row 1's Lagrange weights at a server, which counts from 1.
fn weighed(world: &World, server: usize) -> Exercise {
    let setup = &world.plan.setup;
    let nodes = storage::nodes(setup, 0);
    let weights = nodes.weights_at(&setup.field, setup.points.alpha[server - 1]);
    let fractions = nodes.fractions(&setup.field, &weights);
    Exercise { servers: vec![server], weights, fractions, ..Exercise::default() }
}

/// What a server, counted from 1, stores of the first file's first row.
fn share(world: &World, server: usize) -> u32 {
    world.servers[server - 1].share[0]
}

pub(super) const SHARE: Kind = Kind {
    name: "share",
    counts: 0,
    scenario: |draw| {
        draw.scenario([[1, 1], [2, 2], [1, 1], [1, 1], [0, 0], [0, 0], [2, 2]], &[7, 11, 13])
    },
    pose: |draw, scenario, world| {
        let server = draw.within([scenario.x + 1, scenario.n]);
        let (field, data) = (&world.plan.setup.field, &world.files[0][0]);
        // The α's are evenly spaced, so equal rises would let a line do for φ.
        let rise = |from| field.sub(share(world, from + 1), share(world, from));
        (data[0] != data[1] && rise(1) != rise(2))
            .then(|| Exercise { answer: vec![share(world, server)], ..weighed(world, server) })
    },
    mark: |_, exercise, typed| first_wrong(exercise, typed, &["φ has another value there."]),
};

pub(super) const DISGUISE: Kind = Kind {
    name: "disguise",
    counts: 0,
    scenario: |draw| {
        draw.scenario([[1, 1], [1, 1], [1, 1], [1, 1], [0, 0], [2, 2], [1, 1]], &[7, 11, 13])
    },
    pose: |draw, scenario, world| {
        let (field, server) = (&world.plan.setup.field, draw.within([2, scenario.n]));
        let exercise = weighed(world, server);
        let other = field.add(world.files[0][0][0], 1);
        let rest = field.sub(share(world, server), field.mul(other, exercise.weights[0]));
        let noise = field.mul(rest, field.inv(exercise.weights[1]));
        Some(Exercise { steps: vec![rest], answer: vec![other, noise], ..exercise })
    },
    mark: |world, exercise, typed| {
        if typed[0] == world.files[0][0][0] {
            return Some("That is the true secret. Choose another.");
        }
        let stored = world.plan.setup.field.dot(typed, &exercise.weights);
        (stored != share(world, exercise.servers[0]))
            .then_some("That secret and that noise give this server another share.")
    },
};

pub(super) const ANSWER: Kind = Kind {
    name: "answer",
    counts: 0,
    scenario: |draw| {
        draw.scenario([[2, 2], [1, 1], [1, 1], [1, 1], [0, 0], [0, 0], [2, 2]], &[7, 11])
    },
    pose: |draw, scenario, world| {
        let (server, (request, mask)) = (draw.within([2, scenario.n]), world.secrets(0));
        let answer = world.exchange(&request, &mask, drop).answers[server - 1];
        let unmasked = world.plan.setup.field.sub(answer, mask.at_servers[server - 1]);
        // A zero would hide a term that the student left out.
        if answer == unmasked || world.servers[server - 1].share.contains(&0) {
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
