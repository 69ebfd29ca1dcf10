//! The student finds the least N. A wrong N is told which way it is off, but not by how much, since
//! one subtraction would then give the answer.

use crate::teaching::exercise::draw::Ranges;
use crate::teaching::exercise::kind::{Exercise, Kind, Posed};
use crate::teaching::exercise::marked::{Marked, Typed, blanks};

pub(super) const KIND: Kind = Kind {
    name: "servers",
    counted_blanks: 1,
    scenario: |draw| draw.scenario(Ranges::EVERY_GUARANTEE, &[]),
    pose: |_, scenario, _| Some(Exercise::with_answer(&[scenario.n])),
    mark,
};

fn mark(posed: &Posed, typed: &[Typed]) -> Marked {
    let ([n], costs) = (blanks(typed), posed.fixed_costs());
    let sentence = match n.value - costs {
        ..=0 => format!("N = {n} would leave no server for a result, after the fixed costs."),
        1 => {
            format!("N = {n} covers the fixed costs of {costs}, and leaves just one for a result.")
        }
        _ => format!("With N = {n}, one result a round would leave some servers idle."),
    };
    let idle = n.value - costs - 1;
    Marked { idle: idle.signum() as i8, ..Marked::new(&[idle != 0], sentence) }
}
