//! The Privacy view's experiments, a file each. Where a secret is safe, an experiment finds a
//! witness: other secrets that give the attacker the very same view. Arguments count from 0.

pub(crate) mod census;
pub(crate) mod data;
pub(crate) mod function;
pub(crate) mod liars;
pub(crate) mod proof;
#[cfg(test)]
mod tests;
pub(crate) mod user;

use serde::Serialize;

use crate::algebra::linear::System;
use crate::scheme::storage::{self, Files};
use crate::scheme::{Plan, Query, answer};

/// More terms than a formula on the page spells out.
const MAX_TRACED: usize = 14;
/// The page looks this far ahead of a small coalition.
const LOOKAHEAD: usize = 32;

/// @internal Σ coefficient · secret = value.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Relation {
    coefficients: Vec<u32>,
    value: u32,
    /// The multiple of each member's symbol that adds up to the value; empty if they are many.
    recipe: Vec<u32>,
}

impl Relation {
    /// From a row of coefficients, value and recipe.
    fn new(row: &[u32], secrets: usize) -> Self {
        let (coefficients, recipe) = (row[..secrets].to_vec(), row[secrets + 1..].to_vec());
        Self { coefficients, value: row[secrets], recipe }
    }
}

/// Adds the members' equations, each with a marker that elimination turns into a recipe.
fn pool(system: &mut System, members: &[usize], equation: &dyn Fn(usize) -> Vec<u32>) {
    let traced = if members.len() <= MAX_TRACED { members.len() } else { 0 };
    for (i, &server) in members.iter().enumerate() {
        if !system.is_solved() {
            let mut equation = equation(server);
            equation.extend((0..traced).map(|j| u32::from(i == j)));
            system.add(equation);
        }
    }
}

/// The coalition, then the servers that would join next, until they number about `wanted`.
fn joining(plan: &Plan, members: &[usize], wanted: usize) -> Vec<usize> {
    let (n, last) = (plan.params.n, members.last().copied().unwrap_or(0));
    let others = (1..=n).map(|i| (last + i) % n).filter(|server| !members.contains(server));
    let count = wanted.min(LOOKAHEAD).max(members.len() + 1);
    members.iter().copied().chain(others).take(count).collect()
}

/// Every server's answer in each round, by the scheme's own code, for any secrets.
fn replay(
    plan: &Plan,
    files: &Files,
    noise: &Files,
    queries: &[Vec<Query>],
    masks: &[Vec<u32>],
) -> Vec<Vec<u32>> {
    let shares = storage::encode(plan, files, noise);
    let answers = |(queries, mask): (&Vec<Query>, &Vec<u32>)| {
        let sent = shares.iter().zip(queries);
        sent.map(|(share, query)| answer::masked(plan, share, query, mask)).collect()
    };
    queries.iter().zip(masks).map(answers).collect()
}

/// The next `a · b · c` symbols, as `a` blocks of `b` rows.
fn blocks(symbols: &mut dyn Iterator<Item = u32>, [a, b, c]: [usize; 3]) -> Files {
    (0..a).map(|_| (0..b).map(|_| symbols.take(c).collect()).collect()).collect()
}

/// The digits of a number, lowest first, each in its own base.
fn digits(mut number: u32, bases: &[u32]) -> Vec<u32> {
    let digit = |&base: &u32| {
        let digit = number % base;
        number /= base;
        digit
    };
    bases.iter().map(digit).collect()
}

/// What was typed, if it still fits the settings.
fn typed(plan: &Plan, symbols: &[u32], count: usize) -> Option<Vec<u32>> {
    let fits = symbols.len() == count && symbols.iter().all(|&symbol| symbol < plan.field.q());
    fits.then(|| symbols.to_vec())
}
