//! The student finds another secret, and noise for it, that give one server the same share.

use crate::teaching::exercise::draw::Ranges;
use crate::teaching::exercise::kind::{Exercise, Kind, Posed};
use crate::teaching::exercise::marked::{Marked, Typed, blanks};
use crate::teaching::exercise::runs::{everywhere, share, weighed};

pub(super) const KIND: Kind = Kind {
    name: "disguise",
    counted_blanks: 0,
    scenario: |draw| draw.scenario(Ranges { u: 2..=2, ..Ranges::SMALLEST }, &[7, 11, 13]),
    pose: |draw, scenario, simulation| {
        let (field, server) = (&simulation.plan.field, draw.within(2..=scenario.n));
        let exercise = weighed(simulation, server);
        let other = field.add(simulation.files[0][0][0], 1);
        let rest = field.sub(share(simulation, server), field.mul(other, exercise.weights[0]));
        let noise = field.mul(rest, field.inv(exercise.weights[1]));
        Some(Exercise { steps: vec![rest], answer: vec![other, noise], ..exercise })
    },
    mark,
};

fn mark(posed: &Posed, typed: &[Typed]) -> Marked {
    let Posed { simulation, exercise, .. } = posed;
    let (plan, server, [w, z]) = (&simulation.plan, exercise.servers[0], blanks(typed));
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
