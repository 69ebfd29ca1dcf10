//! One round of a bulk run, from the unmasked answers on. `answers` is always N × S rows.

use super::Block;
use crate::algebra::field::transposed;
use crate::algebra::keystream::Stream;
use crate::algebra::poly::Resampler;
use crate::algebra::reed_solomon::Reader;
use crate::lab::{Fault, FaultKind};
use crate::scheme::{Plan, Purpose, Seed, answer, decode};

pub(super) struct Round<'a> {
    pub number: usize,
    pub reader: Reader<'a>,
    mask: Stream,
    mask_encoder: Option<Resampler>,
    silent: Vec<bool>,
    /// Each lie, with its offsets.
    lies: Vec<(&'a Fault, Stream)>,
}

fn width(plan: &Plan, answers: &[u32]) -> usize {
    answers.len() / (plan.params.n * plan.derived.s)
}

impl<'a> Round<'a> {
    pub fn new(plan: &'a Plan, seed: &Seed, number: usize, faults: &'a [Fault]) -> Self {
        let (mut silent, mut lies) = (vec![false; plan.params.n], Vec::new());
        for fault in faults.iter().filter(|fault| fault.is_in(number)) {
            let server = fault.server - 1;
            match fault.kind {
                FaultKind::Silent => silent[server] = true,
                FaultKind::Byzantine => {
                    lies.push((fault, seed.stream(Purpose::Lie, number, server)))
                }
            }
        }
        let (mask, reader) =
            (answer::common_randomness(seed, number), decode::reader(plan, number));
        Self { number, reader, mask, mask_encoder: None, silent, lies }
    }

    /// Frees the cached weights. They are worked out again when they are next needed.
    pub fn free_weights(&mut self) {
        self.mask_encoder = None;
        self.reader.free_weights();
    }

    pub fn mask(&mut self, plan: &Plan, answers: &mut [u32]) {
        let (field, count, width) = (&plan.field, plan.params.mask_symbols(), width(plan, answers));
        let symbols = transposed(&self.mask.row(field.q(), count * width), count);
        let mut masks = vec![0; plan.params.n * width];
        let mask_encoder =
            self.mask_encoder.get_or_insert_with(|| answer::mask_encoder(plan, self.number));
        mask_encoder.apply(field, &symbols, width, &mut masks);
        for (rows, mask) in answers.chunks_mut(plan.derived.s * width).zip(masks.chunks(width)) {
            field.add_each(&mut rows[self.number * width..], mask);
        }
    }

    /// `before` counts the chunks before this block.
    pub fn lie(&mut self, plan: &Plan, before: usize, answers: &mut [u32]) {
        let (field, width) = (&plan.field, width(plan, answers));
        for (fault, offsets) in &mut self.lies {
            let row = (fault.server - 1) * plan.derived.s + self.number;
            let row = &mut answers[row * width..][..width];
            let corrupted = match fault.chunk.map(|chunk| (chunk - 1).wrapping_sub(before)) {
                None => row,
                Some(only) if only < width => &mut row[only..=only],
                Some(_) => continue,
            };
            let draws = offsets.row(field.q() - 1, corrupted.len());
            offsets.free_batch();
            for (answer, draw) in corrupted.iter_mut().zip(draws) {
                *answer = fault.lie(field, *answer, || draw);
            }
        }
    }

    /// Writes the round's part of the L × K rows of results. Returns the symbols downloaded.
    pub fn decode(&mut self, plan: &Plan, answers: &[u32], results: &mut [u32]) -> u64 {
        let received = self.received(plan, answers);
        let mut read = vec![Block::MISSING; results.len() / plan.derived.s];
        self.reader.read_each(&received, &mut read);
        self.place(plan, &read, results);
        received.iter().flatten().map(|row| row.len() as u64).sum()
    }

    pub fn received<'b>(&self, plan: &Plan, answers: &'b [u32]) -> Vec<Option<&'b [u32]>> {
        let width = width(plan, answers);
        let own = answers.chunks(width).skip(self.number).step_by(plan.derived.s);
        own.zip(&self.silent).map(|(row, &silent)| (!silent).then_some(row)).collect()
    }

    /// Puts the round's L × Δ rows among the L × K.
    pub fn place(&self, plan: &Plan, read: &[u32], results: &mut [u32]) {
        let (part, whole) = (read.len() / plan.derived.l, results.len() / plan.derived.l);
        for (from, to) in read.chunks(part).zip(results.chunks_mut(whole)) {
            to[self.number * part..][..part].copy_from_slice(from);
        }
    }
}
