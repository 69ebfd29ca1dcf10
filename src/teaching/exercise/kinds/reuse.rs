//! The student plays a server whose two files were stored under one noise, and steals the second.

use crate::teaching::exercise::draw::Ranges;
use crate::teaching::exercise::kind::{Exercise, Kind, Posed};
use crate::teaching::exercise::marked::{Marked, Typed, blanks};
use crate::teaching::exercise::runs::{everywhere, weighed};

pub(super) const KIND: Kind = Kind {
    name: "reuse",
    counted_blanks: 0,
    scenario: |draw| draw.scenario(Ranges { u: 2..=2, ..Ranges::SMALLEST }, &[7, 11, 13]),
    pose: |draw, scenario, simulation| {
        let (field, server) = (&simulation.plan.field, draw.within(2..=scenario.n));
        let [known, secret] = [0, 1].map(|file| simulation.files[file][0][0]);
        // Only a run that drew the same noise twice will do, so Protocol can show these very shares.
        if simulation.storage_noise[0] != simulation.storage_noise[1] || known == secret {
            return None;
        }
        let shares = &simulation.shares[server - 1].symbols.flat;
        let steps = vec![field.sub(shares[1], shares[0]), field.sub(secret, known)];
        Some(Exercise { steps, answer: vec![secret], ..weighed(simulation, server) })
    },
    mark,
};

/// The typed secret and the server's share fix file 2's line, and so its noise.
fn mark(posed: &Posed, typed: &[Typed]) -> Marked {
    let Posed { simulation, exercise, .. } = posed;
    let (plan, server, [w]) = (&simulation.plan, exercise.servers[0], blanks(typed));
    let (beta, share) = (&plan.points.beta[0], simulation.shares[server - 1].symbols.flat[1]);
    let implied =
        everywhere(plan, &[beta[0], plan.points.alpha[server - 1]], &[w.residue(), share]);
    let (needed, noise) = (implied[beta[1] as usize], simulation.storage_noise[0][0][0]);
    let outcome = match needed == noise {
        true => "which is file 1’s noise too, so you have stolen it".into(),
        false => format!("but file 1’s noise is {noise}"),
    };
    let sentence =
        format!("A secret of {w} and your share give file 2 the noise {needed}, {outcome}.");
    Marked { implied, ..Marked::new(&[needed != noise], sentence) }
}
