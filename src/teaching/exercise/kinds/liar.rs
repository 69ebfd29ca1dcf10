//! The student finds the one answer that is off the line, and mends it.

use crate::lab::FaultKind;
use crate::teaching::exercise::draw::Ranges;
use crate::teaching::exercise::kind::{Exercise, Kind, Posed};
use crate::teaching::exercise::marked::{Marked, Typed, blanks, counted};
use crate::teaching::exercise::runs::{first_two_but, line_through, received};

pub(super) const KIND: Kind = Kind {
    name: "liar",
    counted_blanks: 1,
    scenario: |draw| {
        let scenario = draw.scenario(Ranges { u: 2..=2, ..Ranges::LINE }, &[7, 11, 13]);
        draw.with_fault(scenario, FaultKind::Byzantine)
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
    mark,
};

/// Leaves the accused out, and sees whether the rest fit one line.
fn mark(posed: &Posed, typed: &[Typed]) -> Marked {
    let Posed { scenario, simulation, .. } = posed;
    let [accused, mended] = blanks(typed);
    let [a, b] = first_two_but(accused.value);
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
    let [is_innocent, is_mended_wrongly] = wrong;
    if is_innocent {
        // Any line through two of the rest would single out the liar, or clear those two.
        let opening = match place {
            Some(_) => format!("Without server {accused},"),
            None => format!("There is no server {accused}, so nobody is left out, and"),
        };
        let rest = counted((scenario.n - usize::from(place.is_some())) as i64, "answer");
        let sentence = format!("{opening} no line fits the {rest} left: the liar is among them.");
        return Marked::new(&wrong, sentence);
    }
    let outcome = if is_mended_wrongly { "but it would miss" } else { "and it passes through" };
    let sentence =
        format!("Without server {accused} the rest fit one line, {outcome} your {mended}.");
    Marked { wrong: wrong.to_vec(), sentence, dropped, ..line }
}
