//! The student plays two liars, which is one more than the decoder allows for, and makes the user
//! accept a wrong result.

use crate::lab::Verdict;
use crate::teaching::exercise::draw::Ranges;
use crate::teaching::exercise::kind::{Exercise, Kind, Posed};
use crate::teaching::exercise::marked::{Marked, Typed, blanks};
use crate::teaching::exercise::runs::{first_two_but, line_through, received};

pub(super) const KIND: Kind = Kind {
    name: "fool",
    counted_blanks: 0,
    scenario: |draw| draw.scenario(Ranges::LINE, &[7, 11, 13]),
    pose: |draw, scenario, simulation| {
        let (field, alpha) = (&simulation.plan.field, &simulation.plan.points.alpha);
        let mut servers = Vec::new();
        for _ in 0..3 {
            let server = draw.within(1..=scenario.n);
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
    mark,
};

fn mark(posed: &Posed, typed: &[Typed]) -> Marked {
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
    let [first, second] = blanks(typed);
    Marked {
        wrong: vec![outcome.verdict != Verdict::Wrong; 2],
        sentence: format!("With {first} and {second} sent, {ending}."),
        accepted: blamed.map(|_| [result, plan.field.sub(truth, result)]),
        ..line
    }
}
