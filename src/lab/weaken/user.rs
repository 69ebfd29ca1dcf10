//! What the user deduces from the honest answers of a weakened run, beyond the results.
//!
//! A round's N answers lie on one polynomial ζ, which its E results and D = G(K + X − 1) + T further
//! readings determine. The user first cancels the mask in those readings. With G = 1, whatever is
//! left is a linear equation in the files and their noise, and she eliminates that noise too.

use std::collections::BTreeMap;

use super::run::{Mask, Row, Weakened};
use crate::algebra::linear::System;
use crate::algebra::poly::Nodes;
use crate::error::{Error, Result};
use crate::lab::Progress;
use crate::lab::audit::MAX_WORK;
use crate::memory;
use crate::scheme::Plan;

/// A weighted sum of answers. Each weight is kept under its round and server, and none is zero.
pub(crate) type Mix = BTreeMap<(usize, usize), u32>;

/// The mixes of answers in which the mask cancels, of those that this round adds.
pub(crate) fn bare_mixes(run: &Weakened, round: usize) -> Vec<Mix> {
    let Plan { field, params, .. } = run.plan();
    let masking = run.round(round);
    let reading = |server: usize| -> Mix {
        // Any D readings would do. Where a short mask runs out, the top coefficient is the plainest.
        if server == 0 || server != run.mask.symbols {
            return Mix::from([((round, server), 1)]);
        }
        let nodes = Nodes::new(field, run.points.alpha[..params.dimension()].to_vec());
        (0..).zip(nodes.scales).map(|(server, scale)| ((round, server), scale)).collect()
    };
    let unmask = |mut mix: Mix| {
        let mut of_symbols = vec![0; run.mask.symbols];
        for (&(_, server), &weight) in &mix {
            field.add_scaled(&mut of_symbols, weight, &masking.mask_weights(server));
        }
        // By (24), server j adds random symbol j as it is, so its answer can cancel that symbol.
        for (server, amount) in of_symbols.into_iter().enumerate().filter(|&(_, it)| it != 0) {
            let weight = mix.entry((run.mask.drawn_in(round), server)).or_default();
            *weight = field.sub(*weight, amount);
        }
        mix.retain(|_, weight| *weight != 0);
        mix
    };
    (0..params.d()).map(reading).map(unmask).filter(|mix| !mix.is_empty()).collect()
}

/// Σ coefficient · symbol of the files = Σ weight · result + Σ weight · bare mix + offset.
pub(crate) struct Relation {
    /// By file, row and column.
    pub coefficients: Vec<u32>,
    /// By row and column.
    pub of_results: Vec<u32>,
    pub of_mixes: Vec<u32>,
    pub offset: u32,
}

pub(crate) struct Solved {
    pub mixes: Vec<Mix>,
    /// They are independent of each other, and of the results.
    pub relations: Vec<Relation>,
}

/// All that the answers give away beyond the results. G must be 1.
pub(crate) fn solve(run: &Weakened, progress: Progress) -> Solved {
    let Plan { field, params, derived, .. } = run.plan();
    let mixes: Vec<Mix> = (0..derived.s).flat_map(|round| bare_mixes(run, round)).collect();
    if mixes.is_empty() {
        return Solved { mixes, relations: Vec::new() };
    }
    let (equations, cells) = (Equations::new(run), derived.l * params.k);
    let mut system = System::new(field, equations.noise + equations.data);
    // An equation carries a marker, which elimination turns into the weights of a relation.
    let mut add = |mut equation: Vec<u32>, place: usize| {
        equation.extend((0..cells + mixes.len()).map(|i| u32::from(i == place)));
        system.add(equation).is_none()
    };
    let owed = (0..cells).filter(|&cell| add(equations.of_result(cell), cell)).count();
    for (i, mix) in mixes.iter().enumerate() {
        add(equations.of_mix(mix), cells + i);
        progress((i + 1) as f64 / mixes.len() as f64);
    }
    let relation = |row: &[u32]| {
        let (coefficients, rest) = row.split_at(equations.data);
        Relation {
            coefficients: coefficients.to_vec(),
            of_results: rest[1..][..cells].to_vec(),
            of_mixes: rest[1 + cells..].to_vec(),
            offset: field.neg(rest[0]),
        }
    };
    let relations = system.relations(equations.noise).skip(owed).map(relation).collect();
    Solved { mixes, relations }
}

/// Writes what the user sees as coefficients of the storage noise and of the data, and a constant.
/// G must be 1.
pub(crate) struct Equations<'a> {
    run: &'a Weakened<'a>,
    rows: Vec<Row<'a>>,
    /// For each function of the basis, its coefficients of x1 … xM and then its constant.
    basis: Vec<Vec<u32>>,
    /// The counts of the two kinds of unknown.
    pub noise: usize,
    pub data: usize,
}

impl<'a> Equations<'a> {
    pub fn new(run: &'a Weakened<'a>) -> Self {
        let Plan { field, params, derived, span, .. } = run.plan();
        let (m, mut basis) = (params.m, Vec::new());
        for function in &span.basis {
            let at_unit = |one: usize| {
                function.at(field, &(0..m).map(|i| u32::from(i == one)).collect::<Vec<_>>())
            };
            let constant = at_unit(m);
            basis.push((0..m).map(|i| field.sub(at_unit(i), constant)).chain([constant]).collect());
        }
        let rows = (0..derived.l).map(|row| run.row(row)).collect();
        Self { run, rows, basis, noise: m * derived.l * params.x, data: m * derived.l * params.k }
    }

    /// The M coefficients and the constant of the function with these coordinates.
    fn function(&self, coordinates: &[u32]) -> Vec<u32> {
        let Plan { field, params, .. } = self.run.plan();
        let mut sum = vec![0; params.m + 1];
        for (&coordinate, function) in coordinates.iter().zip(&self.basis) {
            field.add_scaled(&mut sum, coordinate, function);
        }
        sum
    }

    fn of_result(&self, cell: usize) -> Vec<u32> {
        let Plan { params, derived, .. } = self.run.plan();
        let mut equation = vec![0; self.noise + self.data + 1];
        // The constant has the place that a further file's first cell would have.
        for (file, coefficient) in self.function(&self.run.wanted).into_iter().enumerate() {
            let within = if file < params.m { cell } else { 0 };
            equation[self.noise + file * derived.l * params.k + within] = coefficient;
        }
        equation
    }

    pub fn of_mix(&self, mix: &Mix) -> Vec<u32> {
        let Plan { field, params, derived, .. } = self.run.plan();
        let (k, x, l) = (params.k, params.x, derived.l);
        let (mut noise, mut data, mut constant) = (vec![0; self.noise], vec![0; self.data], 0);
        let terms: Vec<_> = mix.iter().collect();
        for of_round in terms.chunk_by(|(a, _), (b, _)| a.0 == b.0) {
            let round = self.run.round(of_round[0].0.0);
            for &(&(_, server), &weight) in of_round {
                for (row, asked) in round.query(server).chunks(derived.f).enumerate() {
                    let mut function = self.function(asked);
                    field.scale_each(&mut function, weight);
                    let weights = self.rows[row].weights(server);
                    let (of_data, of_noise) = weights.split_at(k);
                    for (file, &scale) in function[..params.m].iter().enumerate() {
                        let hidden_by = self.run.noise_file(file);
                        field.add_scaled(&mut data[(file * l + row) * k..][..k], scale, of_data);
                        field.add_scaled(
                            &mut noise[(hidden_by * l + row) * x..][..x],
                            scale,
                            of_noise,
                        );
                    }
                    constant = field.add(constant, function[params.m]);
                }
            }
        }
        [noise, data, vec![constant]].concat()
    }
}

/// What [`solve`] would take, known before any of the work.
pub(crate) struct Effort {
    pub multiplications: f64,
    pub bytes: u64,
}

impl Effort {
    pub fn of(Plan { params, derived, .. }: &Plan, mask: Mask) -> Self {
        let (d, cells) = (params.d(), derived.l * params.k);
        let mixes = derived.s * d - mask.symbols * if mask.is_reused { 1 } else { derived.s };
        let equations = if mixes == 0 { 0 } else { cells + mixes };
        let width = params.m * derived.l * (params.k + params.x) + equations;
        let [n, s, l, f, t, m, row] =
            [params.n, derived.s, derived.l, derived.f, params.t, params.m, params.k + params.x]
                .map(|count| count as f64);
        let unmasking = 8.0 * s * n * n;
        let writing = 2.0 * s * n * l * (f * (t + m) + row * (m + 4.0));
        let solving = equations as f64 * (mixes + 2) as f64 * width as f64;
        Self {
            multiplications: unmasking + if mixes == 0 { 0.0 } else { writing + solving },
            bytes: memory::flat([equations + mixes, width]),
        }
    }

    /// Refuses work that would take too long, and otherwise gives the bytes that it needs.
    pub fn check(&self) -> Result<u64> {
        if self.multiplications <= (1u64 << MAX_WORK) as f64 {
            return Ok(self.bytes);
        }
        let message = format!(
            "Solving the user's answers takes over 2^{MAX_WORK} multiplications with these \
             settings. Lower N, K or M."
        );
        Err(Error::new("n", message))
    }
}
