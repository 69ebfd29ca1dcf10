//! Server privacy: could other files with the same results have given the user the same answers?
//! The user is granted every honest answer, which is the most that it could see.

use serde::Serialize;

use super::{Relation, blocks, replay, typed};
use crate::algebra::field::Field;
use crate::algebra::function::Function;
use crate::algebra::linear::System;
use crate::lab::simulation::{Exchange, Simulation, evaluate};
use crate::scheme::{Plan, Query, Share, answer, storage};
use crate::teaching::focus::Indices;

/// The columns that the page shows, and so the ones worth changing.
const MAX_CHANGED: usize = 64;
/// Values tried for a variable that the function is not linear in.
const MAX_TRIES: u32 = 256;
/// Solving takes a run of the scheme for each unknown.
const MAX_SOLVED: usize = 96;

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct UserFinding {
    /// The focused row of each of the other files. Their other rows are the true ones.
    pub other: Vec<Vec<u32>>,
    /// The wanted function of that row.
    pub results: Vec<u32>,
    /// The same row, changed where it takes that to keep the results.
    pub mended: Vec<Vec<u32>>,
    /// μ of (46) at each server in the focused round: the true answers before any mask.
    pub mu: Vec<u32>,
    /// The focused round with the other files: answers before any mask, the one mask that could
    /// explain the true answers, and the answers with it.
    pub unmasked: Vec<u32>,
    pub mask: Vec<u32>,
    pub answers: Vec<u32>,
    /// In each round, the answers that still differ from the true ones.
    pub differing: Vec<usize>,
    /// Nothing unless the answers are linear in the files, and few.
    pub solved: Option<Solved>,
}

/// @internal What the user can solve for. Relations are over the files' symbols, flat.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Solved {
    /// The equations given by those answers that have no noise in them.
    pub equations: Vec<Relation>,
    /// What follows from the answers and not from the results.
    pub extra: Vec<Relation>,
}

pub(in crate::teaching) fn attack(
    simulation: &Simulation,
    exchanges: &[Exchange],
    Indices { round, file, row, .. }: Indices,
    other: &[u32],
) -> UserFinding {
    let plan = &simulation.plan;
    let (field, k, m) = (&plan.field, plan.params.k, plan.params.m);
    let other = typed(plan, other, m * k);
    let (mut files, mut mended, mut results) = (simulation.files.clone(), vec![vec![]; m], vec![]);
    for column in 0..k {
        let truth: Vec<u32> = simulation.files.iter().map(|file| file[row][column]).collect();
        let level =
            Level { field, function: &plan.candidates[simulation.theta - 1], truth: &truth };
        let inputs = match &other {
            Some(other) => other[column..].iter().step_by(k).copied().collect(),
            None if column < MAX_CHANGED => level.another(),
            None => truth.clone(),
        };
        let kept = level.mend(&inputs, file).unwrap_or_else(|| truth.clone());
        for i in 0..m {
            files[i][row][column] = inputs[i];
            mended[i].push(kept[i]);
        }
        results.push(level.function.at(field, &inputs));
    }

    // A round at a time, since all the queries together may not fit in memory.
    let shares = storage::encode(plan, &files, &simulation.storage_noise);
    let sum = |(share, query): (&Share, Query)| answer::sum(plan, share, &query);
    let sums = |round| shares.iter().zip(simulation.user().queries(round)).map(sum).collect();
    let unmasked: Vec<Vec<u32>> = (0..plan.derived.s).map(sums).collect();
    let mut finding = UserFinding {
        other: files.iter().map(|file| file[row].clone()).collect(),
        results,
        mended,
        mu: simulation.shares.iter().zip(simulation.user().queries(round)).map(sum).collect(),
        unmasked: unmasked[round].clone(),
        mask: Vec::new(),
        answers: Vec::new(),
        differing: Vec::new(),
        solved: solve(simulation, exchanges),
    };
    for (number, (unmasked, seen)) in unmasked.iter().zip(exchanges).enumerate() {
        // By (24), server j adds symbol j of the mask as it is, which leaves one solution to check.
        let gaps = seen.answers.iter().zip(unmasked).map(|(&seen, &sum)| field.sub(seen, sum));
        let mask: Vec<u32> = gaps.take(seen.mask_symbols).collect();
        let mut answers = vec![0; unmasked.len()];
        answer::mask_encoder(plan, number).apply(field, &mask, 1, &mut answers);
        field.add_each(&mut answers, unmasked);
        finding.differing.push(answers.iter().zip(&seen.answers).filter(|(a, b)| a != b).count());
        if number == round {
            (finding.mask, finding.answers) = (mask, answers);
        }
    }
    finding
}

/// The inputs at which a function has the same value as at the true ones.
struct Level<'a> {
    field: &'a Field,
    function: &'a Function,
    truth: &'a [u32],
}

impl Level<'_> {
    /// Such inputs, found by changing at most one of these, and not the one at `fixed`.
    fn mend(&self, inputs: &[u32], fixed: usize) -> Option<Vec<u32>> {
        let Self { field, function, truth } = *self;
        let wanted = function.at(field, truth);
        if function.at(field, inputs) == wanted {
            return Some(inputs.to_vec());
        }
        (0..inputs.len()).filter(|&i| i != fixed).find_map(|i| {
            let with = |value| [&inputs[..i], &[value], &inputs[i + 1..]].concat();
            let at = |value| function.at(field, &with(value));
            // This is the solution if the function is linear in the variable.
            let slope = field.sub(at(1), at(0));
            let linear =
                (slope != 0).then(|| field.mul(field.sub(wanted, at(0)), field.inv(slope)));
            let mut tries = linear.into_iter().chain(0..field.q().min(MAX_TRIES));
            tries.find(|&value| at(value) == wanted).map(with)
        })
    }

    /// Such inputs other than the true ones, if a short search finds any.
    fn another(&self) -> Vec<u32> {
        let Self { field, truth, .. } = *self;
        for (i, &old) in truth.iter().enumerate() {
            for new in
                [1, 2, 3].map(|by| (old + by) % field.q()).into_iter().chain([field.neg(old)])
            {
                let mut inputs = truth.to_vec();
                inputs[i] = new;
                if let Some(found) = self.mend(&inputs, i).filter(|_| new != old) {
                    return found;
                }
            }
        }
        truth.to_vec()
    }
}

/// With G = 1 the answers are affine in the masks, the storage noise and the files. Running the
/// scheme on each unit vector gives their equations.
fn solve(simulation: &Simulation, exchanges: &[Exchange]) -> Option<Solved> {
    let plan = &simulation.plan;
    let Plan { field, params, derived, .. } = plan;
    let (m, l, d) = (params.m, derived.l, exchanges[0].mask_symbols);
    let (noise, secrets) = (derived.s * d + m * l * params.x, m * l * params.k);
    if params.g > 1 || (noise + secrets).max(params.n) > MAX_SOLVED {
        return None;
    }
    let queries = simulation.user().ask();
    let probe = |one: usize| {
        let symbols = &mut (0..).map(|i| u32::from(i == one));
        let masks = blocks(symbols, [1, derived.s, d]);
        let noise = blocks(symbols, [m, l, params.x]);
        let files = blocks(symbols, [m, l, params.k]);
        let answers = replay(plan, &files, &noise, &queries, &masks[0]);
        [evaluate(plan, simulation.theta, &files), answers].concat().concat()
    };
    let origin = probe(usize::MAX);
    let columns: Vec<Vec<u32>> = (0..noise + secrets).map(probe).collect();

    let answers = exchanges.iter().flat_map(|exchange| &exchange.answers);
    let (mut system, mut equations, mut owed) = (System::new(field, columns.len()), vec![], 0);
    for (i, &seen) in simulation.expected.iter().flatten().chain(answers).enumerate() {
        let values = columns.iter().map(|column| column[i]).chain([seen]);
        let equation: Vec<u32> = values.map(|value| field.sub(value, origin[i])).collect();
        let is_result = i < l * params.k;
        if !is_result && equation[..noise].iter().all(|&c| c == 0) {
            equations.push(Relation::new(&equation[noise..], secrets));
        }
        owed += usize::from(system.add(equation).is_none() && is_result);
    }
    let extra = system.relations(noise).skip(owed).map(|row| Relation::new(row, secrets)).collect();
    Some(Solved { equations, extra })
}
