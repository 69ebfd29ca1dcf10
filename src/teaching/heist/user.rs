//! Attacks by the user, on the answers and through her queries.

use std::collections::BTreeMap;

use super::decoding::{cells, decoding};
use super::plot::{MAX_LOOT, OffList, Plot, Trick};
use super::recipe::{Claim, Equation, Multiple, Recipe, Seen};
use super::servers::{count_thetas, for_data};
use crate::algebra::field::Field;
use crate::algebra::function::Term;
use crate::lab::Progress;
use crate::lab::weaken::run::Weakened;
use crate::lab::weaken::user::{Effort, Equations, Mix, Relation, bare_mixes, solve};
use crate::memory;
use crate::scheme::Plan;

/// Relations have long names, so fewer of them fit on the page.
const MAX_RELATIONS: usize = 4;
/// The page writes out this many of the equations behind a relation.
const MAX_EQUATIONS: usize = 2;
/// In a field up to this size, every element is tried as the input behind a stolen value.
const MAX_SEARCHED: u32 = 4096;

fn step_of(mix: &Mix) -> Vec<(u32, Seen)> {
    let answer = |(&(round, server), &weight): (&(usize, usize), &u32)| {
        (weight, Seen::Answer { server: server + 1, round: round + 1 })
    };
    // The later round comes first, since the earlier one is subtracted from it.
    let mut step: Vec<_> = mix.iter().collect();
    step.sort_by_key(|&(&(round, _), _)| std::cmp::Reverse(round));
    step.into_iter().map(answer).collect()
}

/// The user cancels the mask, and solves what is left for the files if that is a linear problem.
pub(super) fn unmask(plot: &mut Plot, progress: Progress) -> Trick {
    let (plan, run) = (plot.plan(), &plot.dropped.watched.run);
    let fits = || Effort::of(plan, run.mask).check().and_then(memory::check).is_ok();
    if plan.params.g == 1 && fits() {
        let mut solved = solve(run, progress);
        let length = |it: &Relation| it.of_mixes.iter().filter(|&&weight| weight != 0).count();
        solved.relations.sort_by_cached_key(length);
        let shortest = solved.relations.iter().take(MAX_RELATIONS);
        plot.recipes = shortest.map(|relation| solving(run, &solved.mixes, relation)).collect();
        plot.dropped.haul.learned = Some(solved.relations.len());
        plot.kept.haul.learned = Some(solve(&plot.kept.watched.run, &|_| ()).relations.len());
    }
    if plot.recipes.is_empty() {
        plot.recipes = baring(&plot.dropped.watched.run);
    }
    Trick::Unmask
}

/// The multiples of the files' symbols that these coefficients give, by file, row and column.
fn multiples(plan: &Plan, coefficients: &[u32]) -> Vec<Multiple> {
    let places = (1..=plan.params.m).flat_map(|file| cells(plan).map(move |cell| (file, cell)));
    let multiple = |((file, (row, column)), &coefficient): ((usize, (usize, usize)), &u32)| {
        Multiple { coefficient, file, row: row + 1, column: column + 1 }
    };
    places.zip(coefficients).map(multiple).filter(|it| it.coefficient != 0).collect()
}

/// The recipe for one relation: a step for each bare mix, and one that combines them with the results.
fn solving(run: &Weakened, mixes: &[Mix], relation: &Relation) -> Recipe {
    let plan = run.plan();
    let used: Vec<_> = mixes.iter().zip(&relation.of_mixes).filter(|it| *it.1 != 0).collect();
    let of_steps = (1..).zip(&used).map(|(step, &(_, &weight))| (weight, Seen::Step { step }));
    let results =
        cells(plan).map(|(row, column)| Seen::Result { row: row + 1, column: column + 1 });
    let of_results = relation.of_results.iter().copied().zip(results);
    let last = of_steps.chain(of_results).chain([(relation.offset, Seen::One)]);
    let mut steps: Vec<_> = used.iter().map(|(mix, _)| step_of(mix)).collect();
    steps.push(last.filter(|&(weight, _)| weight != 0).collect());

    let writer = Equations::new(run);
    let equation = |&(mix, _): &(&Mix, &u32)| {
        let written = writer.of_mix(mix);
        let (noise, rest) = written.split_at(writer.noise);
        let has_noise = noise.iter().any(|&coefficient| coefficient != 0);
        Equation { sum: multiples(plan, rest), constant: rest[writer.data], has_noise }
    };
    let equations = used.iter().take(MAX_EQUATIONS).map(equation).collect();
    Recipe { equations, ..for_data(run.simulation, steps, multiples(plan, &relation.coefficients)) }
}

/// Recipes that only cancel the mask, in the first two rounds.
fn baring(run: &Weakened) -> Vec<Recipe> {
    let Plan { field, derived, .. } = run.plan();
    let mut unmasked = run.clone();
    unmasked.mask.symbols = 0;
    let rounds = 0..derived.s.min(2);
    let sums: Vec<Vec<u32>> = rounds.clone().map(|round| unmasked.round(round).answers()).collect();
    let recipe = |mix: Mix| {
        let terms = mix.iter().map(|(&(round, server), &by)| field.mul(by, sums[round][server]));
        let truth = field.sum(terms);
        Recipe::new(vec![step_of(&mix)], Claim::Unmasked, truth)
    };
    rounds.flat_map(|round| bare_mixes(run, round)).take(MAX_RELATIONS).map(recipe).collect()
}

/// A polynomial's coefficients, each under its exponents.
type Terms = BTreeMap<Vec<u32>, u32>;

/// The polynomial without its constant, and scaled to start with 1. Two functions that agree in this
/// tell the user the same.
fn essence(field: &Field, terms: &Terms) -> Terms {
    let mut rest =
        terms.iter().filter(|(exponents, _)| exponents.iter().any(|&e| e > 0)).peekable();
    let scale = rest.peek().map_or(1, |&(_, &first)| field.inv(first));
    rest.map(|(exponents, &c)| (exponents.clone(), field.mul(c, scale))).collect()
}

/// The last two candidates whose difference tells something that no candidate does.
fn off_list(Plan { field, params, candidates, .. }: &Plan) -> Option<([usize; 2], Terms)> {
    let terms_of =
        |terms: Vec<Term>| terms.into_iter().map(|it| (it.exponents, it.coefficient)).collect();
    let all: Vec<Terms> = candidates.iter().map(|it| terms_of(it.terms(params.m))).collect();
    let listed: Vec<Terms> = all.iter().map(|terms| essence(field, terms)).collect();
    let mut pairs = (0..all.len()).rev().flat_map(|b| (0..b).rev().map(move |a| [a, b]));
    pairs.find_map(|[a, b]| {
        let mut difference = all[a].clone();
        for (exponents, &c) in &all[b] {
            let sum = difference.entry(exponents.clone()).or_default();
            *sum = field.sub(*sum, c);
        }
        difference.retain(|_, c| *c != 0);
        let told = essence(field, &difference);
        (!told.is_empty() && !listed.contains(&told)).then_some(([a, b], difference))
    })
}

/// The user puts a function that is on no list into her queries, and decodes as ever. T servers, or
/// one if T = 0, look for a candidate that fits those queries.
pub(super) fn ask_off_list(plot: &mut Plot) -> Trick {
    let plan @ Plan { field, params, span, .. } = plot.plan();
    let Some(([a, b], terms)) = off_list(plan) else { return Trick::AskOffList };
    let mut wanted = span.coordinates[a].clone();
    field.subtract_each(&mut wanted, &span.coordinates[b]);

    let files = &plot.kept.watched.run.simulation.files;
    let recipe = |(row, column): (usize, usize)| {
        let inputs: Vec<u32> = files.iter().map(|file| file[row][column]).collect();
        decoding((row, column), span.at(field, &wanted, &inputs))
    };
    plot.recipes = cells(plan).take(MAX_LOOT).map(recipe).collect();

    let is_read = |&file: &usize| terms.keys().any(|exponents| exponents[file] > 0);
    let read: Vec<usize> = (0..params.m).filter(is_read).collect();
    let narrows = (read.len() == 1 && field.q() <= MAX_SEARCHED).then(|| {
        // The function reads one file, so every file may be given the same input.
        let at = |input: u32| span.at(field, &wanted, &vec![input; params.m]);
        let values: Vec<u32> = (0..field.q()).map(at).collect();
        let inputs =
            |it: &Recipe| (0..field.q()).filter(|&x| values[x as usize] == it.truth).collect();
        (read[0] + 1, plot.recipes.iter().map(inputs).collect())
    });
    let term = |(exponents, coefficient)| Term { coefficient, exponents };
    let terms = terms.into_iter().rev().map(term).collect();
    plot.off_list = Some(OffList { candidates: [a + 1, b + 1], terms, narrows });
    plot.dropped.watched.run.wanted = wanted;
    plot.servers = (params.n - params.t.max(1)..params.n).collect();
    count_thetas(plot);
    Trick::AskOffList
}
