//! The student recovers one result from the answers, of which one is missing.

use crate::algebra::poly::Nodes;
use crate::lab::FaultKind;
use crate::teaching::exercise::draw::Ranges;
use crate::teaching::exercise::kind::{Exercise, Kind, Posed};
use crate::teaching::exercise::marked::{Marked, Typed, blanks};
use crate::teaching::exercise::runs::{everywhere, first_two_but, received};

pub(super) const KIND: Kind = Kind {
    name: "recover",
    counted_blanks: 0,
    scenario: |draw| {
        let ranges = Ranges { u: 1..=1, ..Ranges::SMALLEST };
        let scenario = draw.scenario(ranges, &[7, 11, 13]);
        draw.with_fault(scenario, FaultKind::Silent)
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
    mark,
};

/// The typed result and two answers fix ζ, and so predict the third answer.
fn mark(posed: &Posed, typed: &[Typed]) -> Marked {
    let Posed { scenario, simulation, exercise, .. } = posed;
    let (plan, silent, [v]) = (&simulation.plan, exercise.servers[0], blanks(typed));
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
