//! What a coalition of servers can work out. Each symbol that it holds is a linear equation in
//! noise and secrets, and it learns exactly what is left once the noise is eliminated.

use serde::Serialize;

use super::simulation::Simulation;
use super::{Progress, Scenario};
use crate::algebra::linear::System;
use crate::algebra::poly::Nodes;
use crate::error::{Error, Result, use_up_to};
use crate::memory;
use crate::scheme::storage::{self, Files};
use crate::scheme::{Plan, QueryPolynomials, footprint};

/// An audit may take at most 2 to this power multiplications.
pub(super) const MAX_WORK: u32 = 32;

/// What some servers learn by pooling their shares and queries. By Theorem 1, up to X servers learn
/// no data symbol, and up to T servers cannot rule out any candidate.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Audit {
    /// The independent linear relations among the files' symbols that the shares give away.
    pub data_symbols_learned: usize,
    /// The number of symbols in all the files: M files of L rows and K columns.
    pub data_symbols: usize,
    /// The candidates that could have led to the queries, counted from 1.
    pub consistent_thetas: Vec<usize>,
    /// The M × L × K files, if the shares determine them.
    pub files: Option<Vec<Vec<Vec<u32>>>>,
}

/// Tests the X-security and the T-privacy of Theorem 1 on one run. It works out all that `servers`,
/// counted from 1, can deduce from what they store and receive.
pub fn audit(scenario: &Scenario, servers: &[usize]) -> Result<Audit> {
    let plan = scenario.check(Plan::STREAMED)?;
    let members = members(&plan, servers)?;
    check_work(&plan, members.len())?;
    memory::check(Simulation::footprint(&plan) + footprint(&plan, members.len()))?;
    let simulation = Simulation::with(scenario, plan)?;
    let Leak { learned, files } = Leak::of(&simulation, &members, members.len(), &|_| ());
    let strikes = (1..).zip(strikes(&simulation, &members, &|_| ()));
    Ok(Audit {
        data_symbols_learned: learned[members.len()],
        data_symbols: scenario.m * simulation.plan.derived.l * scenario.k,
        consistent_thetas: strikes.filter(|(_, strike)| strike.is_none()).map(|(u, _)| u).collect(),
        files,
    })
}

/// A list of servers, which `members` checks against a plan.
#[cfg(feature = "wasm")]
pub(crate) fn read_servers(input: &crate::input::Input) -> Result<Vec<usize>> {
    input.list(|server| server.whole(1, crate::scheme::MAX_SERVERS))
}

/// Checks a coalition, and counts it from 0.
pub(crate) fn members(plan: &Plan, servers: &[usize]) -> Result<Vec<usize>> {
    let n = plan.params.n;
    let mut listed = vec![false; n];
    for &server in servers {
        let why = match listed.get_mut(server.wrapping_sub(1)).map(|l| std::mem::replace(l, true)) {
            Some(false) => continue,
            Some(true) => format!("Server {server} is listed twice. List it once."),
            None => format!("There is no server {server}. {}.", use_up_to(n)),
        };
        return Err(Error::new("servers", why));
    }
    Ok(servers.iter().map(|server| server - 1).collect())
}

/// The bytes of the larger of the two systems of equations, and of the files that it may give.
pub(crate) fn footprint(plan @ Plan { params, derived, .. }: &Plan, size: usize) -> u64 {
    let (row, t) = (params.k + params.x, params.t);
    let of_shares = memory::flat([size.min(row), row + params.m]);
    let of_queries = memory::flat([size.min(t), t + derived.l + derived.l * derived.f]);
    of_shares.max(of_queries) + if size >= row { footprint::files(plan) } else { 0 }
}

pub(super) fn check_work(Plan { params, derived, .. }: &Plan, size: usize) -> Result<()> {
    let [row, t, m, l, s, f] =
        [params.k + params.x, params.t, params.m, derived.l, derived.s, derived.f]
            .map(|v| v as u64);
    let fits = |size: u64| {
        let work = l * size.min(row).pow(2) * (row + m) + s * size * size.min(t) * (t + l + l * f);
        work <= 1 << MAX_WORK
    };
    let most = (0..=size as u64).take_while(|&size| fits(size)).count() - 1;
    if most == size {
        return Ok(());
    }
    let message = format!(
        "Auditing {size} servers takes over 2^{MAX_WORK} multiplications with these settings. \
         List at most {most}, or lower K, X or T."
    );
    Err(Error::new("servers", message))
}

/// One row of every file as the servers see it. The unknowns are X of noise, then K of data.
pub(crate) struct StoredRow<'a> {
    simulation: &'a Simulation,
    row: usize,
    nodes: Nodes,
}

impl<'a> StoredRow<'a> {
    pub fn new(simulation: &'a Simulation, row: usize) -> Self {
        Self { simulation, row, nodes: storage::nodes(&simulation.plan, row) }
    }

    /// A server's weights, then its share of each file.
    pub fn equation(&self, server: usize) -> Vec<u32> {
        let Plan { field, params, points, .. } = &self.simulation.plan;
        let weights = self.nodes.weights_at(field, points.alpha[server]);
        let (data, noise) = weights.split_at(params.k);
        [noise, data, self.simulation.shares[server].symbols.row(self.row)].concat()
    }

    /// A server's weights, then its share of just one file.
    #[cfg(any(test, feature = "wasm"))]
    pub fn equation_for_file(&self, server: usize, file: usize) -> Vec<u32> {
        let (params, equation) = (&self.simulation.plan.params, self.equation(server));
        let (weights, shares) = equation.split_at(params.x + params.k);
        [weights, &[shares[file]]].concat()
    }
}

/// What the shares give away as servers join in a given order.
pub(crate) struct Leak {
    /// The symbols learned by the first 0, 1, 2, … servers.
    pub learned: Vec<usize>,
    /// The files, if the first `size` servers determine them.
    pub files: Option<Files>,
}

impl Leak {
    pub fn of(simulation: &Simulation, order: &[usize], size: usize, progress: Progress) -> Self {
        let Plan { field, params, derived, .. } = &simulation.plan;
        let (x, unknowns) = (params.x, params.x + params.k);
        let mut learned = vec![0; order.len() + 1];
        let mut files = vec![Vec::new(); params.m];
        for row in 0..derived.l {
            let (stored, mut system) =
                (StoredRow::new(simulation, row), System::new(field, unknowns));
            for (joined, &server) in (1..).zip(order) {
                if !system.is_solved() {
                    system.add(stored.equation(server));
                }
                let relations = system.relations(x).count();
                learned[joined] += params.m * relations;
                if joined == size && relations == params.k {
                    for (side, file) in files.iter_mut().enumerate() {
                        file.push(system.solve(side, vec![0; unknowns]).split_off(x));
                    }
                }
            }
            progress((row + 1) as f64 / derived.l as f64);
        }
        Self { learned, files: (files[0].len() == derived.l).then_some(files) }
    }
}

/// @internal The query symbols that rule a candidate out, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Strike {
    /// How many servers it takes, in the order in which they joined.
    pub size: usize,
    pub round: usize,
    pub row: usize,
    pub coordinate: usize,
}

/// For each candidate, the earliest evidence against it as servers join in this order.
pub(crate) fn strikes(
    simulation: &Simulation,
    order: &[usize],
    progress: Progress,
) -> Vec<Option<Strike>> {
    let Plan { field, params, derived, points, span, .. } = &simulation.plan;
    let coordinates = &span.coordinates;
    let mut strikes: Vec<Option<Strike>> = vec![None; coordinates.len()];
    for round in 0..derived.s {
        let rho = simulation.user().polynomials(round);
        // Every row and coordinate weighs its noise alike, so one elimination serves them all.
        let mut system = System::new(field, params.t);
        for (size, &server) in (1..).zip(order) {
            let Some(rest) = system.add(query_equation(&rho, points.alpha[server])) else {
                continue;
            };
            let (own, seen) = rest.split_at(derived.l);
            for (strike, wanted) in strikes.iter_mut().zip(coordinates) {
                if strike.is_some_and(|known| known.size <= size) {
                    continue;
                }
                let place = |i: usize| (i / derived.f, i % derived.f);
                let misfit = (0..seen.len())
                    .map(place)
                    .find(|&(row, j)| field.mul(own[row], wanted[j]) != seen[row * derived.f + j]);
                if let Some((row, j)) = misfit {
                    *strike =
                        Some(Strike { size, round: round + 1, row: row + 1, coordinate: j + 1 });
                }
            }
        }
        progress((round + 1) as f64 / derived.s as f64);
    }
    strikes
}

/// A server's T weights of the noise, its L weights of the wanted function, and its query.
fn query_equation(rho: &QueryPolynomials, alpha: u32) -> Vec<u32> {
    let (own, noise) = rho.factors_at(alpha);
    [noise, own, rho.at(alpha)].concat()
}
