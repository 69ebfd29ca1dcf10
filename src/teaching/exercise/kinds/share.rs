//! The student works out one server's share by Lagrange's formula.

use crate::error::listed;
use crate::teaching::exercise::draw::Ranges;
use crate::teaching::exercise::kind::{Exercise, Kind, Posed};
use crate::teaching::exercise::marked::{Marked, Typed, blanks};
use crate::teaching::exercise::runs::{everywhere, share, weighed};

pub(super) const KIND: Kind = Kind {
    name: "share",
    counted_blanks: 0,
    scenario: |draw| draw.scenario(Ranges { k: 2..=2, e: 2..=2, ..Ranges::SMALLEST }, &[7, 11, 13]),
    pose: |draw, scenario, simulation| {
        let server = draw.within(scenario.x + 1..=scenario.n);
        let (field, data) = (&simulation.plan.field, &simulation.files[0][0]);
        // The α's are evenly spaced, so equal rises would let a line do for φ.
        let rise = |from| field.sub(share(simulation, from + 1), share(simulation, from));
        (data[0] != data[1] && rise(1) != rise(2)).then(|| Exercise {
            answer: vec![share(simulation, server)],
            ..weighed(simulation, server)
        })
    },
    mark,
};

/// Rebuilds the row from the typed share and two true ones.
fn mark(posed: &Posed, typed: &[Typed]) -> Marked {
    let Posed { simulation, exercise, .. } = posed;
    let (plan, server, [given]) = (&simulation.plan, exercise.servers[0], blanks(typed));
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
