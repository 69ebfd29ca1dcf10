//! The student finds the smallest field that Lemma 4 allows.

use crate::algebra::field::next_order;
use crate::teaching::exercise::draw::Ranges;
use crate::teaching::exercise::kind::{Exercise, Kind, Posed};
use crate::teaching::exercise::marked::{Marked, Typed, blanks};
use crate::teaching::winding::Winding;

pub(super) const KIND: Kind = Kind {
    name: "field",
    counted_blanks: 1,
    scenario: |draw| draw.scenario(Ranges { e: 1..=8, ..Ranges::EVERY_GUARANTEE }, &[]),
    pose: |_, _, simulation| {
        let least = simulation.plan.params.least_q();
        let q = next_order(least);
        (q > least).then(|| Exercise { steps: vec![least], ..Exercise::with_answer(&[q as usize]) })
    },
    mark,
};

fn mark(posed: &Posed, typed: &[Typed]) -> Marked {
    let ([q], points, wrong) = (blanks(typed), posed.exercise.steps[0], posed.differs(typed, 0));
    // Counting the points is most of the exercise, so a wrong size seats only the servers, and, if it
    // is too small, just enough data to overflow it.
    let servers = posed.scenario.n as u32;
    let seated = match q.value {
        _ if !wrong => points,
        size if size < points.into() => servers.max(size.max(0) as u32 + 1),
        _ => servers,
    };
    let winding = Winding::new(seated, q.value);
    let sentence = if q.value < 1 {
        format!("With q = {q}, there would be no spot for any point.")
    } else if winding.crowded > 0 {
        format!("With q = {q} the spots run out, and some points would have to share.")
    } else if let Some([a, b]) = winding.factors {
        format!(
            "q = {q} has room, but is no power of a prime: on its clock {a} × {b} = 0, so nobody \
             could divide by {a}."
        )
    } else if wrong {
        format!("q = {q} is a field with room for every point, but so is a smaller one.")
    } else {
        format!(
            "q = {q} is the first power of a prime with a spot for each of the {points} points."
        )
    };
    Marked { winding: Some(winding), ..Marked::new(&[wrong], sentence) }
}
