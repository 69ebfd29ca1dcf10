//! Correctness: how the real decoder fares against so many liars and so many silent servers.

use serde::Serialize;

use super::digits;
use crate::lab::simulation::{Exchange, Simulation};
use crate::lab::{Fault, FaultKind, Progress, Verdict};
use crate::scheme::Purpose;

/// The most counts along an axis; a larger allowance is crossed in strides.
const MAX_TICKS: usize = 11;
/// The decodings that a cell may take if that makes it exact, and else.
const MAX_EXACT: usize = 1000;
const MAX_SAMPLES: usize = 200;
/// A bound on decodings · N² for a whole map, which lowers both.
const WORK: usize = 30_000_000;

#[derive(Clone, Copy)]
pub(crate) enum Strategy {
    /// Fixed servers add any non-zero offsets.
    Random,
    /// Any servers all send this.
    Value(u32),
    /// Fixed servers agree on another polynomial.
    Coordinated,
}

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct LiarsFinding {
    /// The counts along each axis.
    pub liars: Vec<usize>,
    pub silent: Vec<usize>,
    /// Every pair of them that N servers suffice for.
    pub cells: Vec<MapCell>,
    /// For each count of silent servers, the faults of the fewest coordinated liars who fool the
    /// decoder. Empty for other strategies.
    pub fewest: Vec<Option<Vec<Fault>>>,
}

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct MapCell {
    pub liars: usize,
    pub silent: usize,
    /// Whether these are all the strategy's cases, or a sample.
    pub exact: bool,
    /// The cases that end correct, failed and wrong, and one of each.
    pub counts: [u64; 3],
    pub examples: [Option<Vec<Fault>>; 3],
}

/// One round under attack.
pub(in crate::teaching) struct Trial<'a> {
    pub simulation: &'a Simulation,
    pub round: usize,
    pub exchange: &'a Exchange,
    pub strategy: Strategy,
}

impl Trial<'_> {
    pub fn map(&self, progress: Progress) -> LiarsFinding {
        let params = self.simulation.plan.params;
        let (n, allowance) = (params.n, params.spare());
        let ticks = |last: usize| -> Vec<usize> {
            let stride = last.div_ceil(MAX_TICKS - 1);
            (0..last + stride).step_by(stride).filter(|&count| count <= n).collect()
        };
        let (liars, silent) = (ticks(allowance / 2 + 3), ticks(allowance + 1));
        let pairs = liars.len() * silent.len();
        let effort = (WORK / pairs / (n * n)).clamp(1, MAX_EXACT);
        let mut cells = Vec::new();
        for (&liars, &silent) in liars.iter().flat_map(|l| silent.iter().map(move |s| (l, s))) {
            if liars + silent <= n {
                cells.push(self.cell(liars, silent, effort));
                progress(cells.len() as f64 / pairs as f64);
            }
        }
        let fewest = match self.strategy {
            Strategy::Coordinated => silent.iter().map(|&silent| self.fewest(silent)).collect(),
            _ => Vec::new(),
        };
        LiarsFinding { liars, silent, cells, fewest }
    }

    /// A case is a list of digits. It stands for `times / repeats` of the strategy's cases.
    pub fn cell(&self, liars: usize, silent: usize, effort: usize) -> MapCell {
        let plan = &self.simulation.plan;
        let (n, lies) = (plan.params.n, plan.field.q() - 1);
        let orders = |count| (1..=count as u64).fold(1, u64::saturating_mul);
        let (bases, times, repeats): (Vec<u32>, _, _) = match self.strategy {
            // The code is linear, so scaling every offset alike changes no verdict.
            Strategy::Random if liars > 0 => {
                ((0..liars).map(|i| if i == 0 { 1 } else { lies }).collect(), lies.into(), 1)
            }
            Strategy::Value(_) => {
                let places = (0..liars + silent).map(|i| (n - i) as u32).collect();
                (places, 1, orders(liars).saturating_mul(orders(silent)))
            }
            _ => (Vec::new(), 1, 1),
        };
        let cases = bases.iter().fold(1, |cases: usize, &base| cases.saturating_mul(base as usize));
        let exact = cases <= effort;
        let mut stream = self.simulation.seed.stream(Purpose::Sample, liars, silent);
        let mut cell =
            MapCell { liars, silent, exact, counts: [0; 3], examples: Default::default() };
        for case in 0..if exact { cases } else { effort.min(MAX_SAMPLES) } {
            let digits = match exact {
                true => digits(case as u32, &bases),
                false => bases.iter().map(|&base| stream.below(base)).collect(),
            };
            let faults = self.faults(liars, silent, &digits);
            let verdict = self.verdict(&faults) as usize;
            cell.counts[verdict] += 1;
            // The last, since the first cases crowd into the first servers.
            cell.examples[verdict] = Some(faults);
        }
        if exact {
            cell.counts = cell.counts.map(|count| count * times / repeats);
        }
        cell
    }

    /// More liars can do whatever fewer can, so bisection finds the fewest.
    fn fewest(&self, silent: usize) -> Option<Vec<Fault>> {
        let params = self.simulation.plan.params;
        let most = (params.n - silent).min(params.spare() + 1);
        let counts: Vec<usize> = (0..=most).collect();
        let faults = |&liars: &usize| self.faults(liars, silent, &[]);
        let first = counts.partition_point(|liars| self.verdict(&faults(liars)) != Verdict::Wrong);
        counts.get(first).map(faults)
    }

    fn verdict(&self, faults: &[Fault]) -> Verdict {
        let answers = self.simulation.received(self.round, self.exchange, faults);
        self.simulation.judge(self.round, answers, None).verdict
    }

    fn faults(&self, liars: usize, silent: usize, digits: &[u32]) -> Vec<Fault> {
        let plan = &self.simulation.plan;
        let (field, alpha, n) = (&plan.field, &plan.points.alpha, plan.params.n);
        // Liars come first in this order and silent servers last, away from the noise servers.
        let mut order: Vec<usize> = (0..n).map(|i| (i + n / 3) % n).collect();
        if let Strategy::Value(_) = self.strategy {
            for (i, &digit) in digits.iter().enumerate() {
                order.swap(i, i + digit as usize);
            }
            order[liars..].rotate_left(silent);
        }
        // A polynomial that is zero at as many honest servers as its degree allows moves ζ to a
        // codeword that these servers seem to confirm. It is zero at no β, so the results change.
        let honest = &order[liars..n - silent];
        let roots = &honest[honest.len().saturating_sub(plan.params.dimension() - 1)..];
        let shift = |server: usize| {
            let factors = roots.iter().map(|&root| field.sub(alpha[server], alpha[root]));
            factors.fold(1, |product, factor| field.mul(product, factor))
        };

        let fault = |server: usize, kind| Fault {
            round: Some(self.round + 1),
            ..Fault::new(server + 1, kind)
        };
        let lie = |(i, &server): (usize, &usize)| {
            let (offset, value) = match self.strategy {
                Strategy::Random => (Some(1 + digits[i]), None),
                Strategy::Value(value) => (None, Some(value)),
                Strategy::Coordinated => (Some(shift(server)), None),
            };
            Fault { offset, value, ..fault(server, FaultKind::Byzantine) }
        };
        let silence = order[n - silent..].iter().map(|&server| fault(server, FaultKind::Silent));
        order[..liars].iter().enumerate().map(lie).chain(silence).collect()
    }
}
