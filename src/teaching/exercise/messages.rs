//! Exercises on what a server stores and answers.

use super::decoding::received;
use super::marked::{Marked, Typed, everywhere};
use super::{Exercise, Kind, Posed};
use crate::error::listed;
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
    mark: mark_share,
};

/// Rebuilds the row from the typed share and two true ones.
fn mark_share(posed: &Posed, typed: &[Typed]) -> Marked {
    let Posed { simulation, exercise, .. } = posed;
    let (plan, server, given) = (&simulation.plan, exercise.servers[0], typed[0]);
    let through = vec![1, if server == 2 { 3 } else { 2 }, server];
    let points = [0, 1, 2].map(|i| plan.points.alpha[through[i] - 1]);
    let shares = [share(simulation, through[0]), share(simulation, through[1]), given.residue()];
    let implied = everywhere(plan, &points, &shares);
    let rebuilt = listed(&[0, 1].map(|k| implied[plan.points.beta[0][k] as usize]));
    let (wrong, other) = (posed.differs(typed, 0), through[1]);
    let outcome = match wrong {
        true => format!("would decode to {rebuilt}, not {}", listed(&simulation.files[0][0])),
        false => format!("decodes to {rebuilt}, which is the data"),
    };
    let sentence =
        format!("With the shares of servers 1 and {other}, a share of {given} {outcome}.");
    Marked { implied, through, ..Marked::new(&[wrong], sentence) }
}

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
    mark: mark_disguise,
};

fn mark_disguise(posed: &Posed, typed: &[Typed]) -> Marked {
    let Posed { simulation, exercise, .. } = posed;
    let (plan, server, w, z) = (&simulation.plan, exercise.servers[0], typed[0], typed[1]);
    let implied = everywhere(plan, &plan.points.beta[0], &[w.residue(), z.residue()]);
    let (stored, held) =
        (implied[plan.points.alpha[server - 1] as usize], share(simulation, server));
    let secret = simulation.files[0][0][0];
    let wrong = [w.residue() == secret, stored != held];
    let outcome = match wrong {
        [true, _] => format!("but {secret} is the true secret, and no disguise"),
        [_, true] => format!("not {held}, so it could rule them out"),
        _ => format!("as before, so it cannot tell this secret from {secret}"),
    };
    let sentence =
        format!("With w = {w} and z = {z}, server {server} would store {stored}, {outcome}.");
    Marked { implied, ..Marked::new(&wrong, sentence) }
}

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
    mark: mark_answer,
};

/// No answer is spare here, so the user decodes whatever is sent.
fn mark_answer(posed: &Posed, typed: &[Typed]) -> Marked {
    let Posed { simulation, exercise, .. } = posed;
    let (plan, sent, wrong) = (&simulation.plan, typed[0], posed.differs(typed, 0));
    let mut answers = received(simulation, &[]);
    answers[exercise.servers[0] - 1] = Some(sent.residue());
    let values: Vec<u32> = answers.iter().flatten().copied().collect();
    let implied = everywhere(plan, &plan.points.alpha, &values);
    let decoded = listed(&[0, 1].map(|row| implied[plan.points.beta[row][0] as usize]));
    let sentence = if wrong {
        let slip = if sent.residue() == exercise.steps[0] { ", without the mask," } else { "" };
        let wanted = listed(&simulation.expected.concat());
        format!("Sending {sent}{slip} would make the user decode {decoded}, not {wanted}.")
    } else {
        format!("With {sent} among the answers, the user decodes {decoded}, the true results.")
    };
    Marked { implied, ..Marked::new(&[wrong], sentence) }
}
