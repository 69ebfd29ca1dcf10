//! Checks a scenario and works out everything public about it, before any costly work.

use super::{Scenario, faults};
use crate::error::{Error, Result, grouped, use_up_to};
use crate::field::{Field, next_order, next_prime};
use crate::function::{Function, Span, parse};
use crate::scheme::storage::Files;
use crate::scheme::{MAX_SERVERS, Params, Points, Setup};

pub(crate) struct Plan {
    pub setup: Setup,
    pub candidates: Vec<Function>,
    /// Each candidate in the basis.
    pub coordinates: Vec<Vec<u32>>,
    /// Counted from 0.
    theta: usize,
}

/// The field, and the candidates and parameters as they are in it.
pub(super) type Chosen = (Field, Vec<Function>, Params);

/// A field in which no coefficient that a person types is likely to vanish.
pub(super) const LARGE_PRIME: u32 = 2_147_483_629;

/// Powers of two that bound a run's symbols.
#[derive(Clone, Copy)]
pub(crate) struct Limits {
    queries: u32,
    stored: u32,
}

impl Plan {
    /// For a run that keeps every message.
    pub const TRANSCRIPT: Limits = Limits { queries: 22, stored: 24 };
    /// For a run that keeps only shares and answers.
    pub const STREAMED: Limits = Limits { queries: 26, stored: 26 };
    /// For a plan that is only costed.
    pub const NEVER_RUN: Limits = Limits { queries: 63, stored: 63 };

    pub fn new(scenario: &Scenario, limits: Limits) -> Result<Self> {
        Self::with(scenario, choose_field(scenario)?, limits)
    }

    /// For a field, candidates and parameters that stand in for the scenario's own.
    pub(super) fn with(scenario: &Scenario, chosen: Chosen, limits: Limits) -> Result<Self> {
        let (field, candidates, params) = chosen;
        let Span { basis, coordinates } = Span::of(&field, &candidates);
        let derived = params.derive(basis.len())?;
        check_field_size(&field, &params)?;
        check_size(&params, derived.f, limits)?;

        let (theta, count) = (scenario.theta, candidates.len());
        if !(1..=count).contains(&theta) {
            let message =
                format!("theta is {theta}, which names no candidate. {}.", use_up_to(count));
            return Err(Error::new("theta", message).with_fix(Some(1)));
        }
        let points = match &scenario.points {
            Some(points) => points.check(&field, &params, &derived).map(|()| points.clone())?,
            None => Points::standard(&params, &derived),
        };
        let setup = Setup { field, params, derived, points, basis, prepared: Default::default() };
        if let Some(files) = &scenario.files {
            check_files(&setup, files)?;
        }
        faults::check(&scenario.faults, &setup, None)?;
        Ok(Self { setup, candidates, coordinates, theta: theta - 1 })
    }

    /// The wanted candidate.
    pub fn function(&self) -> &Function {
        &self.candidates[self.theta]
    }

    /// The wanted candidate, in the basis.
    pub fn wanted(&self) -> &[u32] {
        &self.coordinates[self.theta]
    }

    /// The L × K results, computed directly.
    pub fn evaluate(&self, files: &Files) -> Vec<Vec<u32>> {
        let Setup { field, params, derived, .. } = &self.setup;
        let direct = |row: usize, column: usize| {
            let inputs: Vec<u32> = files.iter().map(|file| file[row][column]).collect();
            self.function().at(field, &inputs)
        };
        (0..derived.l).map(|row| (0..params.k).map(|k| direct(row, k)).collect()).collect()
    }
}

pub(super) fn choose_field(scenario: &Scenario) -> Result<Chosen> {
    scenario.check_ranges()?;
    if let Some(q) = scenario.q {
        return in_field(scenario, q);
    }
    // The bound on q depends on G, which can only drop when coefficients vanish mod p. So G in a
    // large field gives a floor, and each prime from there is tried in turn.
    let mut q = next_prime(in_field(scenario, LARGE_PRIME)?.2.least_q());
    loop {
        let chosen = in_field(scenario, q)?;
        if q >= chosen.2.least_q() {
            return Ok(chosen);
        }
        q = next_prime(q + 1);
    }
}

fn in_field(scenario: &Scenario, q: u32) -> Result<Chosen> {
    let Scenario { n, k, x, t, b, u, m, server_privacy, .. } = *scenario;
    let field = Field::new(q)?;
    let read = |(number, text): (usize, &String)| {
        parse(&field, m, text).map_err(|mistake| {
            let (position, why) = (mistake.position, mistake.message);
            let mut error =
                Error::new("candidates", format!("Candidate {number}, position {position}: {why}"));
            (error.0.candidate, error.0.position) = (Some(number), Some(position));
            error
        })
    };
    let candidates: Vec<Function> =
        (1..).zip(&scenario.candidates).map(read).collect::<Result<_>>()?;
    let g = candidates.iter().map(Function::degree).max().unwrap_or(0);
    if g == 0 {
        let message = "Every candidate is a constant in this field, so G = 0. Give one that depends on a file, such as x1.";
        return Err(Error::new("candidates", message));
    }
    Ok((field, candidates, Params { n, k, x, t, b, u, m, g, server_privacy }))
}

fn check_field_size(field: &Field, params: &Params) -> Result<()> {
    let (q, least) = (field.q(), params.least_q());
    if q >= least {
        return Ok(());
    }
    let next = next_order(least);
    let message = format!(
        "q must be at least {least} for these settings: the points need N + max(K, E) elements, \
         and GF({q}) has too few. GF({next}) would do."
    );
    Err(Error::new("q", message).with_fix(Some(next as usize)))
}

fn check_size(params: &Params, f: usize, limits: Limits) -> Result<()> {
    let excess = |n: usize| {
        let derived = Params { n, ..*params }.derive(f).ok()?;
        let rows = n as u64 * derived.l as u64;
        let sizes = [
            ("query symbols (S·N·L·F)", rows * (derived.s * f) as u64, limits.queries),
            ("stored symbols (N·L·M)", rows * params.m as u64, limits.stored),
        ];
        sizes.into_iter().find(|&(_, count, limit)| count > 1 << limit)
    };
    let Some((what, count, limit)) = excess(params.n) else { return Ok(()) };
    let fits = (params.least_n()..=MAX_SERVERS).filter(|&n| excess(n).is_none());
    let nearest = fits.min_by_key(|n| n.abs_diff(params.n));
    let advice =
        nearest.map_or("Lower K, or use fewer candidates".into(), |n| format!("N = {n} would fit"));
    let (count, most) = (grouped(count), grouped(1 << limit));
    let message = format!(
        "These settings need {count} {what}, over the limit of 2^{limit} = {most}. {advice}."
    );
    Err(Error::new("n", message).with_fix(nearest))
}

fn check_files(setup: &Setup, files: &Files) -> Result<()> {
    let (m, l, k) = (setup.params.m, setup.derived.l, setup.params.k);
    let fits = |file: &Vec<Vec<u32>>| file.len() == l && file.iter().all(|row| row.len() == k);
    if files.len() != m || !files.iter().all(fits) {
        let message = format!(
            "These settings need M = {m} files of L = {l} rows and K = {k} columns. \
             Leave files out to draw them from the seed."
        );
        return Err(Error::new("files", message));
    }
    for (i, file) in (1..).zip(files) {
        for (j, row) in (1..).zip(file) {
            for (k, &code) in (1..).zip(row) {
                setup.field.check(code, "files", || format!("File {i}, row {j}, column {k}"))?;
            }
        }
    }
    Ok(())
}
