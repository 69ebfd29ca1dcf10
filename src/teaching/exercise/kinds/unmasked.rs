//! The student plays a user whose two servers add no mask, and reads the file she did not ask for.

use crate::error::listed;
use crate::lab::Scenario;
use crate::teaching::exercise::draw::Ranges;
use crate::teaching::exercise::kind::{Exercise, Kind, Posed};
use crate::teaching::exercise::marked::{Marked, Typed, blanks};
use crate::teaching::exercise::runs::{everywhere, received};

pub(super) const KIND: Kind = Kind {
    name: "unmasked",
    counted_blanks: 0,
    scenario: |draw| Scenario {
        server_privacy: false,
        ..draw.scenario(Ranges { x: 0..=0, ..Ranges::SMALLEST }, &[7, 11, 13])
    },
    pose: |_, _, simulation| {
        let queries: Vec<u32> =
            simulation.user().queries(0).flat_map(|it| it.weights.flat).collect();
        let files = simulation.files.concat().concat();
        // A zero among the weights would hide file 2 altogether, or hand it over with no work.
        (!queries.contains(&0) && !files.contains(&0)).then(|| Exercise {
            servers: vec![1],
            steps: vec![simulation.plan.field.mul(queries[1], files[1])],
            weights: queries,
            answer: files,
            ..Exercise::default()
        })
    },
    mark,
};

/// Puts the typed files into both queries, and compares that with what the servers sent.
fn mark(posed: &Posed, typed: &[Typed]) -> Marked {
    let Posed { simulation, exercise, .. } = posed;
    let (plan, [first, second]) = (&simulation.plan, blanks(typed));
    let answer = |query: &[u32]| plan.field.dot(query, &[first.residue(), second.residue()]);
    let predicted: Vec<u32> = exercise.weights.chunks(2).map(answer).collect();
    let sent: Vec<u32> = received(simulation, &[]).into_iter().flatten().collect();
    let outcome = match predicted == sent {
        true => "just as they did, so you hold both files".into(),
        false => format!("not {}", listed(&sent)),
    };
    let would = listed(&predicted);
    let sentence =
        format!("With files {first} and {second}, the servers would send {would}, {outcome}.");
    let wrong = [posed.differs(typed, 0), posed.differs(typed, 1)];
    Marked {
        implied: everywhere(plan, &plan.points.alpha, &predicted),
        ..Marked::new(&wrong, sentence)
    }
}
