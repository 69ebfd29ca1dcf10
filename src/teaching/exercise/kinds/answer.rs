//! The student plays a server, and works out its masked answer by (26).

use crate::error::listed;
use crate::scheme::answer;
use crate::teaching::exercise::draw::Ranges;
use crate::teaching::exercise::kind::{Exercise, Kind, Posed};
use crate::teaching::exercise::marked::{Marked, Typed, blanks};
use crate::teaching::exercise::runs::{everywhere, received};

pub(super) const KIND: Kind = Kind {
    name: "answer",
    counted_blanks: 0,
    scenario: |draw| draw.scenario(Ranges { g: 2..=2, e: 2..=2, ..Ranges::SMALLEST }, &[7, 11]),
    pose: |draw, scenario, simulation| {
        let (plan, server) = (&simulation.plan, draw.within(2..=scenario.n));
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
    mark,
};

/// No answer is spare here, so the user decodes whatever is sent.
fn mark(posed: &Posed, typed: &[Typed]) -> Marked {
    let Posed { simulation, exercise, .. } = posed;
    let (plan, [sent], wrong) = (&simulation.plan, blanks(typed), posed.differs(typed, 0));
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
