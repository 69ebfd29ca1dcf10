//! Attacks on what servers store and are asked. Arguments count from 0.

use super::plot::{MAX_LOOT, Plot, Trick};
use super::recipe::{Claim, Multiple, Recipe, Seen};
use crate::algebra::field::Field;
use crate::algebra::function::Term;
use crate::algebra::linear::System;
use crate::lab::simulation::Simulation;
use crate::lab::weaken::coalition::{consistent_thetas, data_learned};
use crate::lab::weaken::run::Weakened;
use crate::lab::{Fault, FaultKind};
use crate::scheme::Plan;

/// Of the stolen values, this many may be coordinates of the function where data is stolen too.
const MAX_COORDINATES: usize = 3;

/// A recipe whose last step claims to be this sum of the files' symbols.
pub(super) fn for_data(
    Simulation { plan, files, .. }: &Simulation,
    steps: Vec<Vec<(u32, Seen)>>,
    sum: impl IntoIterator<Item = Multiple>,
) -> Recipe {
    let sum: Vec<Multiple> = sum.into_iter().filter(|it| it.coefficient != 0).collect();
    let value = |it: &Multiple| {
        plan.field.mul(it.coefficient, files[it.file - 1][it.row - 1][it.column - 1])
    };
    let truth = plan.field.sum(sum.iter().map(value));
    Recipe::new(steps, Claim::Data { sum }, truth)
}

/// These multiples of the cells in one row of one file.
fn along_row(coefficients: &[u32], file: usize, row: usize) -> Vec<Multiple> {
    let multiple =
        |(column, &coefficient)| Multiple { coefficient, file: file + 1, row: row + 1, column };
    (1..).zip(coefficients).map(multiple).collect()
}

/// The steps that subtract one symbol from another, and divide the difference.
fn difference_over(field: &Field, [a, b]: [Seen; 2], divisor: u32) -> Vec<Vec<(u32, Seen)>> {
    let division = (divisor != 1).then(|| vec![(field.inv(divisor), Seen::Step { step: 1 })]);
    [vec![(1, a), (field.neg(1), b)]].into_iter().chain(division).collect()
}

/// Finds by rank, in both runs, all that the plot's servers learn of the data.
fn count_data(plot: &mut Plot) {
    let members = plot.servers.clone();
    for side in plot.sides() {
        side.haul.learned = Some(data_learned(&side.watched.run, &members));
    }
}

/// Finds by rank, in both runs, the candidates that the plot's servers cannot rule out.
pub(super) fn count_thetas(plot: &mut Plot) {
    let members = plot.servers.clone();
    for side in plot.sides() {
        side.haul.thetas = Some(consistent_thetas(&side.watched.run, &members));
    }
}

/// Under one noise, a server's shares of two files differ only by the data in them.
pub(super) fn subtract_shares(plot: &mut Plot, server: usize) -> Trick {
    plot.servers = vec![server];
    count_data(plot);
    let (Plan { field, params, derived, .. }, run) = (plot.plan(), &plot.dropped.watched.run);
    let recipe = |row: usize| {
        let mut weights = run.row(row).weights(server);
        weights.truncate(params.k);
        let first = *weights.iter().find(|&&weight| weight != 0)?;
        let divisor = if params.k == 1 { first } else { 1 };
        field.scale_each(&mut weights, field.inv(divisor));
        let negated: Vec<u32> = weights.iter().map(|&weight| field.neg(weight)).collect();
        let shares = [1, 2].map(|file| Seen::Share { server: server + 1, file, row: row + 1 });
        let sum = [along_row(&weights, 0, row), along_row(&negated, 1, row)].concat();
        let recipe = for_data(run.simulation, difference_over(field, shares, divisor), sum);
        Some(Recipe { divisor: (divisor != 1).then_some(divisor), ..recipe })
    };
    if params.m > 1 {
        plot.recipes = (0..derived.l).filter_map(recipe).take(MAX_LOOT).collect();
    }
    Trick::SubtractShares
}

/// Under one noise, a server's queries for two rows differ only by a multiple of the function.
pub(super) fn subtract_queries(plot: &mut Plot, server: usize) -> Trick {
    plot.servers = vec![server];
    count_thetas(plot);
    let (Plan { field, derived, .. }, run) = (plot.plan(), &plot.dropped.watched.run);
    let telling_row = |round: usize| {
        let (own, _) = run.round(round).query_weights(server);
        let other = own.iter().position(|&weight| weight != own[0])?;
        Some((round + 1, other + 1, field.sub(own[0], own[other])))
    };
    if let Some((round, other, divisor)) = (0..derived.s).find_map(telling_row) {
        let recipe = |(coordinate, &truth): (usize, &u32)| {
            let queries =
                [1, other].map(|row| Seen::Query { server: server + 1, round, row, coordinate });
            let claim = Claim::Wanted { coordinate, round, row: 1 };
            let recipe = Recipe::new(difference_over(field, queries, divisor), claim, truth);
            Recipe { divisor: (divisor != 1).then_some(divisor), ..recipe }
        };
        plot.recipes = (1..).zip(&run.wanted).take(MAX_LOOT).map(recipe).collect();
    }
    Trick::SubtractQueries
}

/// A server at a data point stores the data itself, and is asked for the function itself.
pub(super) fn read_plainly(plot: &mut Plot, server: usize) -> Trick {
    plot.servers = vec![server];
    count_data(plot);
    count_thetas(plot);
    let (Plan { params, derived, .. }, run) = (plot.plan(), &plot.dropped.watched.run);
    let alpha = run.points.alpha[server];
    let cell_in = |(row, betas): (usize, &Vec<u32>)| {
        Some((row, betas[..params.k].iter().position(|&beta| beta == alpha)? + 1))
    };
    let cells: Vec<(usize, usize)> = (1..).zip(&run.points.beta).filter_map(cell_in).collect();

    let server = server + 1;
    let of_file = |file: usize| {
        cells.iter().map(move |&(row, column)| {
            let share = vec![(1, Seen::Share { server, file, row })];
            for_data(run.simulation, vec![share], [Multiple { coefficient: 1, file, row, column }])
        })
    };
    let (row, round) = (cells[0].0, cells[0].1.div_ceil(derived.delta));
    let of_coordinate = |(coordinate, &truth): (usize, &u32)| {
        let query = Seen::Query { server, round, row, coordinate };
        Recipe::reading(query, Claim::Wanted { coordinate, round, row }, truth)
    };
    let data = (1..=params.m).flat_map(of_file).take(MAX_LOOT - MAX_COORDINATES);
    let function = (1..).zip(&run.wanted).take(MAX_COORDINATES).map(of_coordinate);
    plot.recipes = data.chain(function).collect();
    Trick::ReadPlainly
}

/// A mix of shares of one row, in which the noise cancels.
struct Pool {
    /// Each server, with the weight of its share.
    weights: Vec<(usize, u32)>,
    /// The multiples of the row's data that are left.
    coefficients: Vec<u32>,
}

/// The pool of as few of the last servers as will do.
fn cancelling(run: &Weakened, row: usize) -> Option<Pool> {
    let Plan { field, params, .. } = run.plan();
    let (stored, most) = (run.row(row), params.x + 1);
    let mut system = System::new(field, params.x + params.k);
    let mut joined = Vec::new();
    for server in (0..params.n).rev() {
        let weights = stored.weights(server);
        let (of_data, of_noise) = weights.split_at(params.k);
        // The marker turns into the server's weight in the recipe.
        let marker: Vec<u32> = (0..most).map(|i| u32::from(i == joined.len())).collect();
        if system.add([of_noise, of_data, &marker].concat()).is_none() {
            joined.push(server);
        }
        if let Some(relation) = system.relations(params.x).next() {
            let (coefficients, weights) = relation.split_at(params.k);
            let used = joined.into_iter().zip(weights.iter().copied()).filter(|it| it.1 != 0);
            return Some(Pool {
                weights: used.rev().collect(),
                coefficients: coefficients.to_vec(),
            });
        }
    }
    None
}

/// A row that has lost a point of noise is hidden from one server fewer.
pub(super) fn pool_shares(plot: &mut Plot, row: usize) -> Trick {
    let run = &plot.dropped.watched.run;
    if let Some(Pool { weights, coefficients }) = cancelling(run, row) {
        let recipe = |file: usize| {
            let share = |&(server, weight): &(usize, u32)| {
                (weight, Seen::Share { server: server + 1, file: file + 1, row: row + 1 })
            };
            let step = weights.iter().map(share).collect();
            for_data(run.simulation, vec![step], along_row(&coefficients, file, row))
        };
        plot.recipes = (0..plot.plan().params.m).take(MAX_LOOT).map(recipe).collect();
        plot.servers = weights.iter().map(|&(server, _)| server).collect();
    }
    Trick::PoolShares
}

/// Whether the results are just this file, up to a factor and a constant.
fn is_asked_for(Simulation { plan, theta, .. }: &Simulation, file: usize) -> bool {
    let wanted = &plan.candidates[theta - 1];
    let is_of_file = |term: &Term| term.exponents[file] == term.exponents.iter().sum::<u32>();
    wanted.degree() == 1 && wanted.terms(plan.params.m).iter().all(is_of_file)
}

/// In round 1, just enough Byzantine servers answer with their shares of the first row of a file
/// that the user does not get anyway. With the assumption kept, the same servers add random errors.
pub(super) fn send_shares(plot: &mut Plot) -> Trick {
    let run = &plot.dropped.watched.run;
    let secret = (0..run.plan().params.m).find(|&file| !is_asked_for(run.simulation, file));
    let file = secret.unwrap_or(0);
    let Pool { weights, coefficients } = cancelling(run, 0).expect("K + X sound shares fix a row");
    let answer =
        |&(server, weight): &(usize, u32)| (weight, Seen::Answer { server: server + 1, round: 1 });
    let step = weights.iter().map(answer).collect();
    plot.recipes = vec![for_data(run.simulation, vec![step], along_row(&coefficients, file, 0))];
    plot.servers = weights.iter().map(|&(server, _)| server).collect();

    let (liar, row) = (|server: usize| Fault::new(server + 1, FaultKind::Byzantine), run.row(0));
    let telling = |&server: &usize| Fault { value: Some(row.shares(server)[file]), ..liar(server) };
    let faults = plot.servers.iter().map(telling).collect();
    plot.dropped.watched.faults = faults;
    plot.kept.watched.faults = plot.servers.iter().copied().map(liar).collect();
    plot.dropped.haul.learned = Some(usize::from(secret.is_some()));
    Trick::SendShares
}
