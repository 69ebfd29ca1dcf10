//! Exercises on a round's answers.

use super::draw::Draw;
use super::{Exercise, Kind, first_wrong};
use crate::algebra::poly::Nodes;
use crate::lab::simulation::Simulation;
use crate::lab::{Fault, FaultKind, Scenario, Verdict};

/// What reaches the user in round 1.
fn received(simulation: &Simulation, faults: &[Fault]) -> Vec<Option<u32>> {
    let exchanges = simulation.exchanges(drop, &|_| {}).expect("a run's own messages fit its plan");
    simulation.received(0, &exchanges[0], faults)
}

fn with_fault(draw: &mut Draw, mut scenario: Scenario, kind: FaultKind) -> Scenario {
    scenario.faults.push(Fault::new(draw.within([1, scenario.n]), kind));
    scenario
}

/// ζ is a line, and there are two spare answers besides `u` more.
fn line(draw: &mut Draw, u: usize) -> Scenario {
    draw.scenario([[1, 1], [1, 1], [0, 0], [1, 1], [1, 1], [u, u], [1, 1]], &[7, 11, 13])
}

pub(super) const RECOVER: Kind = Kind {
    name: "recover",
    counts: 0,
    scenario: |draw| {
        let ranges = [[1, 1], [1, 1], [1, 1], [1, 1], [0, 0], [1, 1], [1, 1]];
        let scenario = draw.scenario(ranges, &[7, 11, 13]);
        with_fault(draw, scenario, FaultKind::Silent)
    },
    pose: |_, scenario, simulation| {
        let (field, points) = (&simulation.plan.field, &simulation.plan.points);
        let silent = scenario.faults[0].server;
        let mut present = points.alpha.clone();
        present.remove(silent - 1);
        let nodes = Nodes::new(field, present);
        let weights = nodes.weights_at(field, points.beta[0][0]);
        let decoded = simulation.judge(0, received(simulation, &scenario.faults), None).decoded?;
        (decoded.coefficients.len() == weights.len()).then(|| Exercise {
            servers: vec![silent],
            fractions: nodes.fractions(field, &weights),
            weights,
            answer: vec![decoded.values[0][0]],
            ..Exercise::default()
        })
    },
    mark: |simulation, _, typed| {
        (typed[0] != simulation.expected[0][0]).then_some("ζ has another value at that point.")
    },
};

pub(super) const LIAR: Kind = Kind {
    name: "liar",
    counts: 1,
    scenario: |draw| {
        let scenario = line(draw, 2);
        with_fault(draw, scenario, FaultKind::Byzantine)
    },
    pose: |_, scenario, simulation| {
        let (field, answers) = (&simulation.plan.field, received(simulation, &scenario.faults));
        let rise = |i: usize| field.sub(answers[i].unwrap_or(0), answers[i - 1].unwrap_or(0));
        let steps = (1..scenario.n).map(rise).collect();
        let decoded = simulation.judge(0, answers, None).decoded?;
        let liar = *decoded.liars.first()?;
        let answer = vec![liar as u32, received(simulation, &[])[liar - 1]?];
        (decoded.coefficients.len() == 2).then(|| Exercise {
            servers: vec![liar],
            steps,
            answer,
            ..Exercise::default()
        })
    },
    mark: |_, exercise, typed| {
        let objections = ["That is not the liar.", "That is the liar, but not its true answer."];
        first_wrong(exercise, typed, &objections)
    },
};

pub(super) const FOOL: Kind = Kind {
    name: "fool",
    counts: 0,
    scenario: |draw| line(draw, 0),
    pose: |draw, scenario, simulation| {
        let (field, alpha) = (&simulation.plan.field, &simulation.plan.points.alpha);
        let mut servers = Vec::new();
        for _ in 0..3 {
            let server = draw.within([1, scenario.n]);
            if servers.contains(&server) {
                return None;
            }
            servers.push(server);
        }
        // The two liars add α − α_h, which is zero at the honest server h, the third of these.
        let honest = received(simulation, &[]);
        let mut answer = Vec::new();
        for &liar in &servers[..2] {
            let shift = field.sub(alpha[liar - 1], alpha[servers[2] - 1]);
            answer.push(field.add(honest[liar - 1]?, shift));
        }
        (servers[0] < servers[1] && honest[0] != honest[1]).then(|| Exercise {
            servers,
            answer,
            ..Exercise::default()
        })
    },
    mark: |simulation, exercise, typed| {
        let mut answers = received(simulation, &[]);
        for (&liar, &lie) in exercise.servers.iter().zip(typed) {
            answers[liar - 1] = Some(lie);
        }
        match simulation.judge(0, answers, None).verdict {
            Verdict::Wrong => None,
            Verdict::Correct => Some("The decoder still finds the true result."),
            Verdict::Failed => Some("The decoder fails, so the user knows that something is up."),
        }
    },
};
