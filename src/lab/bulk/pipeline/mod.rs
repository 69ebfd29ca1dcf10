//! Takes a block of chunks at a time through every phase, so that memory does not grow with κ.
//! Each stream of noise runs on from chunk to chunk: chunk 1 is `run`'s, whatever the block's width.

mod footprint;
mod round;
#[cfg(test)]
mod tests;
#[cfg(any(test, feature = "wasm"))]
mod watch;

use super::{BulkRun, Source};
use crate::algebra::field::transposed;
use crate::algebra::function::Function;
use crate::algebra::keystream::Stream;
use crate::algebra::lanes::is_at_most;
use crate::algebra::poly::Resampler;
use crate::error::Result;
use crate::lab::{Scenario, Verdict, faults};
use crate::memory;
use crate::scheme::{Plan, Seed, User, answer, storage};
use round::Round;

/// Chunks in a block: at most what stays in cache, and fewer where each has many shares.
const WIDEST: usize = 480;
const BLOCK_SYMBOLS: usize = 1 << 22;
/// Beyond this many, weights are worked out again for each block.
const KEPT_WEIGHTS: u64 = 1 << 23;

/// The chunks in a full block.
fn widest(Plan { params, derived, .. }: &Plan) -> usize {
    let fitting = BLOCK_SYMBOLS / (params.n * (derived.l * params.m + derived.s));
    WIDEST.min(1 << fitting.max(1).ilog2())
}

fn keeps_weights(Plan { params, derived, .. }: &Plan) -> bool {
    let per_server = derived.l * (params.k + params.x) + derived.s * 2 * params.n;
    per_server as u64 * params.n as u64 <= KEPT_WEIGHTS
}

/// What became of a stretch of values, in the columns' order and without padding.
pub(crate) struct Block {
    pub start: usize,
    /// `Block::MISSING` where decoding failed.
    pub values: Vec<u32>,
}

impl Block {
    pub const MISSING: u32 = u32::MAX;
}

pub(crate) struct Pipeline<'a> {
    plan: &'a Plan,
    wanted: &'a Function,
    length: usize,
    keeps_weights: bool,
    /// For each server, S × L × F.
    queries: Vec<Vec<u32>>,
    noise: Vec<Stream>,
    encoders: Vec<Option<Resampler>>,
    rounds: Vec<Round<'a>>,
    /// The chunks before this block, and in it.
    done: usize,
    width: usize,
    /// Rows of `width`: L × (K + X) × M, then L × N × M, then N × S.
    symbols: Vec<u32>,
    shares: Vec<u32>,
    answers: Vec<u32>,
    run: BulkRun,
}

impl<'a> Pipeline<'a> {
    /// Sends the queries. Of the scenario, only θ, the seed and the faults count.
    pub fn new(scenario: &'a Scenario, plan: &'a Plan, length: usize) -> Result<Self> {
        let Plan { params, derived, .. } = plan;
        let chunks = length.div_ceil(derived.l * params.k);
        faults::check(&scenario.faults, plan, Some(chunks))?;
        let seed_text = scenario.seed_or_fresh()?;
        let seed = Seed::from_text(&seed_text);
        let user = User::new(plan, scenario.theta, seed.clone())?;
        memory::check(footprint::bytes(plan, &scenario.faults, widest(plan).min(chunks)))?;

        let mut queries = vec![Vec::new(); params.n];
        for round in 0..derived.s {
            for (all, query) in queries.iter_mut().zip(user.queries(round)) {
                all.reserve_exact(derived.s * derived.l * derived.f - all.len());
                all.extend(query.weights.flat);
            }
        }
        let run = BulkRun {
            result: None,
            verdict: Verdict::Correct,
            seed: seed_text,
            field: plan.field.info(),
            derived: *derived,
            chunks,
            liars: Vec::new(),
            failed: 0,
            wrong: 0,
            stored: 0,
            uploaded: queries.iter().map(|query| query.len() as u64).sum(),
            downloaded: 0,
        };
        Ok(Self {
            plan,
            wanted: &plan.candidates[scenario.theta - 1],
            length,
            keeps_weights: keeps_weights(plan),
            queries,
            noise: (0..params.m).map(|m| storage::noise(&seed, m)).collect(),
            encoders: (0..derived.l).map(|_| None).collect(),
            rounds: (0..derived.s)
                .map(|round| Round::new(plan, &seed, round, &scenario.faults))
                .collect(),
            done: 0,
            width: 0,
            symbols: Vec::new(),
            shares: Vec::new(),
            answers: Vec::new(),
            run,
        })
    }

    pub fn next(&mut self, read: Source) -> Option<Block> {
        let Plan { params, derived, .. } = self.plan;
        self.done += self.width;
        self.width = widest(self.plan).min(self.run.chunks - self.done);
        if self.width == 0 {
            return None;
        }
        self.load(read);
        self.store();
        self.answer();
        let mut results = vec![0; derived.l * params.k * self.width];
        for round in &mut self.rounds {
            round.mask(self.plan, &mut self.answers);
            round.lie(self.plan, self.done, &mut self.answers);
            self.run.downloaded += round.decode(self.plan, &self.answers, &mut results);
            if !self.keeps_weights {
                round.free_weights();
            }
        }

        let (values, mut differences) = (self.in_order(&results), self.evaluate());
        differences.iter_mut().zip(&results).for_each(|(direct, result)| *direct ^= result);
        if !is_at_most(&differences, 0) {
            let spoilt = self.in_order(&differences);
            for (&value, _) in values.iter().zip(&spoilt).filter(|&(_, &differs)| differs != 0) {
                self.run.failed += usize::from(value == Block::MISSING);
                self.run.wrong += usize::from(value != Block::MISSING);
            }
        }
        Some(Block { start: self.start(), values })
    }

    pub fn finish(self) -> BulkRun {
        let named =
            |&server: &usize| self.rounds.iter().any(|round| round.reader.named[server - 1]);
        let verdict = match (self.run.failed, self.run.wrong) {
            (0, 0) => Verdict::Correct,
            (0, _) => Verdict::Wrong,
            _ => Verdict::Failed,
        };
        BulkRun { verdict, liars: (1..=self.queries.len()).filter(named).collect(), ..self.run }
    }

    fn start(&self) -> usize {
        self.done * self.plan.derived.l * self.plan.params.k
    }

    /// L × K rows, as values in the columns' order.
    fn in_order(&self, rows: &[u32]) -> Vec<u32> {
        let mut values = transposed(rows, self.width);
        values.truncate(self.length - self.start());
        values
    }

    /// Lays the block's data, padded with zeros, beside fresh storage noise.
    fn load(&mut self, read: Source) {
        let Plan { field, params, derived, .. } = self.plan;
        let (l, k, x, m, width) = (derived.l, params.k, params.x, params.m, self.width);
        let (start, mut data) = (self.start(), vec![0; l * k * width]);
        let present = data.len().min(self.length - start);
        self.symbols.resize(l * (k + x) * m * width, 0);
        for file in 0..m {
            read(file, start, &mut data[..present]);
            let noise = self.noise[file].row(field.q(), l * x * width);
            for (values, first, count) in [(&data, 0, k), (&noise, k, x)] {
                for (i, row) in transposed(values, l * count).chunks(width).enumerate() {
                    let node = i / count * (k + x) + first + i % count;
                    self.symbols[(node * m + file) * width..][..width].copy_from_slice(row);
                }
            }
        }
    }

    fn store(&mut self) {
        let plan = self.plan;
        let (l, width) = (plan.derived.l, plan.params.m * self.width);
        self.shares.resize(l * plan.params.n * width, 0);
        self.run.stored += self.shares.len() as u64;
        let symbols = self.symbols.chunks(self.symbols.len() / l);
        for (row, (symbols, shares)) in
            symbols.zip(self.shares.chunks_mut(plan.params.n * width)).enumerate()
        {
            let encoder = self.encoders[row].take().unwrap_or_else(|| storage::encoder(plan, row));
            encoder.apply(&plan.field, symbols, width, shares);
            self.encoders[row] = self.keeps_weights.then_some(encoder);
        }
    }

    fn answer(&mut self) {
        let plan = self.plan;
        let (n, s, held) = (plan.params.n, plan.derived.s, plan.params.m * self.width);
        self.answers.resize(n * s * self.width, 0);
        let mut scratch = Default::default();
        for (server, answers) in self.answers.chunks_mut(s * self.width).enumerate() {
            let share = |row: usize| &self.shares[(row * n + server) * held..][..held];
            answer::sums(plan, &self.queries[server], share, &mut scratch, answers);
        }
    }

    /// The L × K rows of results, computed directly.
    fn evaluate(&self) -> Vec<u32> {
        let Plan { field, params, derived, .. } = self.plan;
        let (mut results, mut term) = (vec![0; derived.l * params.k * self.width], Vec::new());
        for (i, out) in results.chunks_mut(self.width).enumerate() {
            let (node, size) = (i + i / params.k * params.x, params.m * self.width);
            self.wanted.at_each(field, &self.symbols[node * size..][..size], out, &mut term);
        }
        results
    }
}
