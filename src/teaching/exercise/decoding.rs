//! Exercises on a round's answers.

use super::draw::Draw;
use super::marked::{Marked, Typed, counted, everywhere};
use super::{Exercise, Kind, Posed};
use crate::algebra::poly::Nodes;
use crate::lab::simulation::Simulation;
use crate::lab::{Fault, FaultKind, Scenario, Verdict};
use crate::scheme::Plan;

/// What reaches the user in round 1.
pub(super) fn received(simulation: &Simulation, faults: &[Fault]) -> Vec<Option<u32>> {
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

/// The line through the answers of two servers, and how far each answer is from it.
fn line_through(plan: &Plan, answers: &[Option<u32>], servers: [usize; 2]) -> Marked {
    let (alpha, sent) = (&plan.points.alpha, |i: usize| answers[i].unwrap_or(0));
    let implied = everywhere(plan, &servers.map(|n| alpha[n - 1]), &servers.map(|n| sent(n - 1)));
    let miss = |i: usize| plan.field.sub(sent(i), implied[alpha[i] as usize]);
    let misses = (0..alpha.len()).map(miss).collect();
    Marked { implied, misses, through: servers.to_vec(), ..Marked::default() }
}

/// The first two servers that are not this one.
fn first_two_but(server: i64) -> [usize; 2] {
    match server {
        1 => [2, 3],
        2 => [1, 3],
        _ => [1, 2],
    }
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
    mark: mark_recover,
};

/// The typed result and two answers fix ζ, and so predict the third answer.
fn mark_recover(posed: &Posed, typed: &[Typed]) -> Marked {
    let Posed { scenario, simulation, exercise, .. } = posed;
    let (plan, silent, v) = (&simulation.plan, exercise.servers[0], typed[0]);
    let answers = received(simulation, &scenario.faults);
    let [a, b] = first_two_but(silent as i64);
    let last = if silent == scenario.n { silent - 1 } else { scenario.n };
    let (point, sent) =
        (|n: usize| plan.points.alpha[n - 1], |n: usize| answers[n - 1].unwrap_or(0));
    let points = [plan.points.beta[0][0], point(a), point(b)];
    let implied = everywhere(plan, &points, &[v.residue(), sent(a), sent(b)]);
    let predicted = implied[point(last) as usize];
    let wrong = predicted != sent(last);
    let outcome = match wrong {
        true => format!("would have server {last} send {predicted}, but it sent {}", sent(last)),
        false => format!("has server {last} send {predicted}, just as it did"),
    };
    let sentence =
        format!("The ζ through v = {v} and the answers of servers {a} and {b} {outcome}.");
    Marked { implied, through: vec![a, b, last], ..Marked::new(&[wrong], sentence) }
}

pub(super) const LIAR: Kind = Kind {
    name: "liar",
    counts: 1,
    scenario: |draw| {
        let scenario = line(draw, 2);
        with_fault(draw, scenario, FaultKind::Byzantine)
    },
    pose: |_, scenario, simulation| {
        let (plan, answers) = (&simulation.plan, received(simulation, &scenario.faults));
        let decoded = simulation.judge(0, answers.clone(), None).decoded?;
        let liar = *decoded.liars.first()?;
        let answer = vec![liar as u32, received(simulation, &[])[liar - 1]?];
        // If the first pair holds the liar, the second cannot.
        let mut lines = Vec::new();
        for &pair in &[[1, 2], [3, 4]][..if liar <= 2 { 2 } else { 1 }] {
            let line = line_through(plan, &answers, pair).implied;
            lines.push(plan.points.alpha.iter().map(|&point| line[point as usize]).collect());
        }
        (decoded.coefficients.len() == 2).then(|| Exercise {
            servers: vec![liar],
            lines,
            answer,
            ..Exercise::default()
        })
    },
    mark: mark_liar,
};

/// Leaves the accused out, and sees whether the rest fit one line.
fn mark_liar(posed: &Posed, typed: &[Typed]) -> Marked {
    let Posed { scenario, simulation, .. } = posed;
    let (accused, mended, [a, b]) = (typed[0], typed[1], first_two_but(typed[0].value));
    let mut answers = received(simulation, &scenario.faults);
    let place = (0..scenario.n).find(|&i| i as i64 + 1 == accused.value);
    let mut dropped = 0;
    if let Some(i) = place {
        dropped = line_through(&simulation.plan, &answers, [a, b]).misses[i];
        answers[i] = Some(mended.residue());
    }
    let line = line_through(&simulation.plan, &answers, [a, b]);
    let off = (0..scenario.n).filter(|&i| Some(i) != place && line.misses[i] != 0).count();
    let wrong = [off > 0, off == 0 && place.is_some_and(|i| line.misses[i] != 0)];
    if wrong[0] {
        // Any line through two of the rest would single out the liar, or clear those two.
        let opening = match place {
            Some(_) => format!("Without server {accused},"),
            None => format!("There is no server {accused}, so nobody is left out, and"),
        };
        let rest = counted((scenario.n - usize::from(place.is_some())) as i64, "answer");
        let sentence = format!("{opening} no line fits the {rest} left: the liar is among them.");
        return Marked::new(&wrong, sentence);
    }
    let outcome = if wrong[1] { "but it would miss" } else { "and it passes through" };
    let sentence =
        format!("Without server {accused} the rest fit one line, {outcome} your {mended}.");
    Marked { wrong: wrong.to_vec(), sentence, dropped, ..line }
}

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
    mark: mark_fool,
};

fn mark_fool(posed: &Posed, typed: &[Typed]) -> Marked {
    let Posed { scenario, simulation, exercise, .. } = posed;
    let (plan, truth) = (&simulation.plan, simulation.expected[0][0]);
    let liars = [exercise.servers[0], exercise.servers[1]];
    let mut answers = received(simulation, &[]);
    for (liar, lie) in liars.iter().zip(typed) {
        answers[liar - 1] = Some(lie.residue());
    }
    let outcome = simulation.judge(0, answers.clone(), None);
    // The decoder's line. If it has none, the one that the two lies suggest.
    let blamed = outcome.decoded.as_ref().map(|found| found.liars.first().map_or(0, |&n| n as i64));
    let line = line_through(plan, &answers, blamed.map_or(liars, first_two_but));
    let result = line.implied[plan.points.beta[0][0] as usize];
    let fitting = line.misses.iter().filter(|&&miss| miss == 0).count();
    let ending = match outcome.verdict {
        Verdict::Wrong => format!(
            "a false line fits {fitting} answers, and the user accepts {result} in place of {truth}"
        ),
        Verdict::Correct => {
            format!(
                "the true line would still fit {fitting} answers, and the user get the true {truth}"
            )
        }
        Verdict::Failed => format!(
            "no line would fit {} answers, so the user would notice, and accept nothing",
            scenario.n - 1
        ),
    };
    Marked {
        wrong: vec![outcome.verdict != Verdict::Wrong; 2],
        sentence: format!("With {} and {} sent, {ending}.", typed[0], typed[1]),
        accepted: blamed.map(|_| [result, plan.field.sub(truth, result)]),
        ..line
    }
}
