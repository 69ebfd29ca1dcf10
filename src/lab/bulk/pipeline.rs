//! Takes a block of chunks at a time through every phase, so that memory does not grow with κ.
//! Each stream of noise runs on from chunk to chunk: chunk 1 is `run`'s, whatever the block's width.

use super::{BulkRun, Source};
use crate::error::Result;
use crate::field::transposed;
use crate::lab::dice::{Bookmark, Dice, Purpose, fresh_seed};
use crate::lab::{Fault, FaultKind, Plan, Scenario, Verdict, faults, world};
use crate::poly::Resampler;
use crate::scheme::chunks::{self, Reader};
use crate::scheme::{Mask, Setup, storage};

/// Chunks in a block: at most what stays in cache, and fewer where each has many shares.
const WIDEST: usize = 256;
const BLOCK_SYMBOLS: usize = 1 << 22;
/// Beyond this many, weights are worked out again for each block.
const KEPT_WEIGHTS: u64 = 1 << 23;

/// What became of a stretch of values, in the columns' order and without padding.
pub(crate) struct Block {
    pub start: usize,
    /// `Block::MISSING` where decoding failed.
    pub values: Vec<u32>,
    #[cfg(feature = "wasm")]
    pub expected: Vec<u32>,
}

impl Block {
    pub const MISSING: u32 = u32::MAX;
}

struct Round {
    mask: Bookmark,
    spreader: Option<Resampler>,
    reader: Reader,
    silent: Vec<bool>,
    /// Each lie, as its place among the faults, with its offsets.
    lies: Vec<(usize, Bookmark)>,
}

pub(crate) struct Pipeline<'a> {
    plan: &'a Plan,
    faults: &'a [Fault],
    dice: Dice,
    length: usize,
    keeps_weights: bool,
    /// For each server, S × L × F.
    queries: Vec<Vec<u32>>,
    noise: Vec<Bookmark>,
    encoders: Vec<Option<Resampler>>,
    rounds: Vec<Round>,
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
    /// Sends the queries. Of the scenario, only the seed and the faults count.
    pub fn new(scenario: &'a Scenario, plan: &'a Plan, length: usize) -> Result<Self> {
        let setup = &plan.setup;
        let Setup { params, derived, .. } = setup;
        let chunks = length.div_ceil(derived.l * params.k);
        faults::check(&scenario.faults, setup, Some(chunks))?;
        let seed = scenario.seed.clone().map_or_else(fresh_seed, Ok)?;
        let dice = Dice::new(&seed);

        let mut queries = vec![Vec::new(); params.n];
        for round in 0..derived.s {
            let request = world::request(plan, &dice, round);
            for (all, query) in queries.iter_mut().zip(request.queries(setup)) {
                all.reserve_exact(derived.s * query.len() - all.len());
                all.extend(query);
            }
        }
        let per_server = derived.l * (params.k + params.x) + derived.s * 2 * params.n;
        let run = BulkRun {
            result: None,
            verdict: Verdict::Correct,
            seed,
            field: setup.field.info(),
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
            faults: &scenario.faults,
            dice,
            length,
            keeps_weights: per_server as u64 * params.n as u64 <= KEPT_WEIGHTS,
            queries,
            noise: (0..params.m).map(|m| Bookmark::new(Purpose::StorageNoise, m, 0)).collect(),
            encoders: (0..derived.l).map(|_| None).collect(),
            rounds: (0..derived.s)
                .map(|round| Round::new(setup, round, &scenario.faults))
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
        let Setup { params, derived, .. } = &self.plan.setup;
        let room = BLOCK_SYMBOLS / (params.n * (derived.l * params.m + derived.s));
        self.done += self.width;
        self.width = (1 << room.clamp(1, WIDEST).ilog2()).min(self.run.chunks - self.done);
        if self.width == 0 {
            return None;
        }
        self.load(read);
        self.store();
        self.answer();
        let mut results = vec![0; derived.l * params.k * self.width];
        for round in 0..derived.s {
            self.mask(round);
            self.lie(round);
            self.decode(round, &mut results);
        }

        let (values, expected) = (self.in_order(&results), self.in_order(&self.evaluate()));
        if values != expected {
            for (&value, &expected) in values.iter().zip(&expected) {
                self.run.failed += usize::from(value == Block::MISSING);
                self.run.wrong += usize::from(value != Block::MISSING && value != expected);
            }
        }
        Some(Block {
            start: self.start(),
            values,
            #[cfg(feature = "wasm")]
            expected,
        })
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
        self.done * self.plan.setup.derived.l * self.plan.setup.params.k
    }

    /// L × K rows, as values in the columns' order.
    fn in_order(&self, rows: &[u32]) -> Vec<u32> {
        let mut values = transposed(rows, self.width);
        values.truncate(self.length - self.start());
        values
    }

    /// Lays the block's data, padded with zeros, beside fresh storage noise.
    fn load(&mut self, read: Source) {
        let Setup { field, params, derived, .. } = &self.plan.setup;
        let (l, k, x, m, width) = (derived.l, params.k, params.x, params.m, self.width);
        let (start, mut data) = (self.start(), vec![0; l * k * width]);
        let present = data.len().min(self.length - start);
        self.symbols.resize(l * (k + x) * m * width, 0);
        for file in 0..m {
            read(file, start, &mut data[..present]);
            let noise = self.noise[file].row(&self.dice, field.q(), l * x * width);
            for (values, first, count) in [(&data, 0, k), (&noise, k, x)] {
                for (i, row) in transposed(values, l * count).chunks(width).enumerate() {
                    let node = i / count * (k + x) + first + i % count;
                    self.symbols[(node * m + file) * width..][..width].copy_from_slice(row);
                }
            }
        }
    }

    fn store(&mut self) {
        let setup = &self.plan.setup;
        let (l, width) = (setup.derived.l, setup.params.m * self.width);
        self.shares.resize(l * setup.params.n * width, 0);
        self.run.stored += self.shares.len() as u64;
        let symbols = self.symbols.chunks(self.symbols.len() / l);
        for (row, (symbols, shares)) in
            symbols.zip(self.shares.chunks_mut(setup.params.n * width)).enumerate()
        {
            let encoder = self.encoders[row].take().unwrap_or_else(|| storage::encoder(setup, row));
            encoder.apply(&setup.field, symbols, width, shares);
            self.encoders[row] = self.keeps_weights.then_some(encoder);
        }
    }

    fn answer(&mut self) {
        let setup = &self.plan.setup;
        let (n, s, held) = (setup.params.n, setup.derived.s, setup.params.m * self.width);
        self.answers.resize(n * s * self.width, 0);
        let mut scratch = Default::default();
        for (server, answers) in self.answers.chunks_mut(s * self.width).enumerate() {
            let share = |row: usize| &self.shares[(row * n + server) * held..][..held];
            chunks::answer(setup, &self.queries[server], share, &mut scratch, answers);
        }
    }

    fn mask(&mut self, number: usize) {
        let (setup, round, width) = (&self.plan.setup, &mut self.rounds[number], self.width);
        let (field, count) = (&setup.field, setup.params.mask_symbols());
        if count == 0 {
            return;
        }
        let symbols = transposed(&round.mask.row(&self.dice, field.q(), count * width), count);
        let spreader = round.spreader.take().unwrap_or_else(|| Mask::spreader(setup, number));
        let mut masks = vec![0; setup.params.n * width];
        spreader.apply(field, &symbols, width, &mut masks);
        round.spreader = self.keeps_weights.then_some(spreader);
        for (answers, mask) in
            self.answers.chunks_mut(setup.derived.s * width).zip(masks.chunks(width))
        {
            field.add_each(&mut answers[number * width..], mask);
        }
    }

    fn lie(&mut self, round: usize) {
        let (Setup { field, derived, .. }, width) = (&self.plan.setup, self.width);
        for (index, offsets) in &mut self.rounds[round].lies {
            let fault = &self.faults[*index];
            let answers =
                &mut self.answers[((fault.server - 1) * derived.s + round) * width..][..width];
            let answers = match fault.chunk.map(|chunk| (chunk - 1).wrapping_sub(self.done)) {
                None => answers,
                Some(only) if only < width => &mut answers[only..=only],
                Some(_) => continue,
            };
            let draws = offsets.row(&self.dice, field.q() - 1, answers.len());
            for (answer, draw) in answers.iter_mut().zip(draws) {
                *answer = fault.lie(field, *answer, || draw);
            }
        }
    }

    fn decode(&mut self, number: usize, results: &mut [u32]) {
        let (setup, round, width) = (&self.plan.setup, &mut self.rounds[number], self.width);
        let received = received(&self.answers, &round.silent, number, width);
        self.run.downloaded += received.iter().flatten().map(|row| row.len() as u64).sum::<u64>();
        let mut read = vec![Block::MISSING; setup.derived.e * width];
        round.reader.read(setup, &received, &mut read);
        if !self.keeps_weights {
            round.reader.forget();
        }
        place(setup, number, &read, results);
    }

    /// The L × K rows of results, computed directly.
    fn evaluate(&self) -> Vec<u32> {
        let Setup { field, params, derived, .. } = &self.plan.setup;
        let (mut results, mut term) = (vec![0; derived.l * params.k * self.width], Vec::new());
        for (i, out) in results.chunks_mut(self.width).enumerate() {
            let (node, size) = (i + i / params.k * params.x, params.m * self.width);
            self.plan.function().at_each(
                field,
                &self.symbols[node * size..][..size],
                out,
                &mut term,
            );
        }
        results
    }
}

/// The latest block as one party sees it: for each value, the symbol that stands for it.
#[cfg(feature = "wasm")]
impl Pipeline<'_> {
    pub fn share(&self, server: usize, file: usize) -> Vec<u32> {
        let params = self.plan.setup.params;
        self.spread(&self.shares, &|row, _| (row * params.n + server) * params.m + file)
    }

    /// What a server answered, or would have if it is silent.
    pub fn answers(&self, server: usize) -> Vec<u32> {
        let derived = self.plan.setup.derived;
        self.spread(&self.answers, &|_, column| server * derived.s + column / derived.delta)
    }

    /// The results by plain interpolation.
    pub fn uncorrected(&self) -> Vec<u32> {
        let (setup, width) = (&self.plan.setup, self.width);
        let mut read = vec![0; setup.derived.e * width];
        let mut results = vec![0; setup.derived.s * read.len()];
        for (number, round) in self.rounds.iter().enumerate() {
            let received = received(&self.answers, &round.silent, number, width);
            chunks::interpolate(setup, number, &received, &mut read);
            place(setup, number, &read, &mut results);
        }
        self.in_order(&results)
    }

    fn spread(&self, rows: &[u32], row_for: &dyn Fn(usize, usize) -> usize) -> Vec<u32> {
        let (l, k, mut spread) = (self.plan.setup.derived.l, self.plan.setup.params.k, Vec::new());
        for i in 0..l * k {
            spread.extend_from_slice(&rows[row_for(i / k, i % k) * self.width..][..self.width]);
        }
        self.in_order(&spread)
    }
}

impl Round {
    fn new(setup: &Setup, round: usize, faults: &[Fault]) -> Self {
        let (mut silent, mut lies) = (vec![false; setup.params.n], Vec::new());
        for (index, fault) in faults.iter().enumerate().filter(|(_, fault)| fault.is_in(round)) {
            match fault.kind {
                FaultKind::Silent => silent[fault.server - 1] = true,
                FaultKind::Byzantine => {
                    lies.push((index, Bookmark::new(Purpose::Lie, round, fault.server - 1)));
                }
            }
        }
        let (mask, reader) = (Bookmark::new(Purpose::Mask, round, 0), Reader::new(setup, round));
        Self { mask, spreader: None, reader, silent, lies }
    }
}

fn received<'a>(
    answers: &'a [u32],
    silent: &[bool],
    round: usize,
    width: usize,
) -> Vec<Option<&'a [u32]>> {
    let by_server = answers.chunks(answers.len() / silent.len()).zip(silent);
    by_server.map(|(rows, &silent)| (!silent).then(|| &rows[round * width..][..width])).collect()
}

/// Puts a round's L × Δ rows among the L × K.
fn place(setup: &Setup, round: usize, read: &[u32], results: &mut [u32]) {
    let (part, whole) = (read.len() / setup.derived.l, results.len() / setup.derived.l);
    for (from, to) in read.chunks(part).zip(results.chunks_mut(whole)) {
        to[round * part..][..part].copy_from_slice(from);
    }
}
