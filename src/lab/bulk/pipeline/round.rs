//! One round of a bulk run, from the unmasked answers on. `answers` is always N × S rows.

use super::Block;
use crate::field::transposed;
use crate::lab::dice::{Dice, Purpose, Stream};
use crate::lab::{Fault, FaultKind};
use crate::poly::Resampler;
use crate::scheme::chunks::Reader;
use crate::scheme::{Mask, Setup};

pub(super) struct Round<'a> {
    pub number: usize,
    pub reader: Reader,
    mask: Stream,
    spreader: Option<Resampler>,
    silent: Vec<bool>,
    /// Each lie, with its offsets.
    lies: Vec<(&'a Fault, Stream)>,
}

fn width(setup: &Setup, answers: &[u32]) -> usize {
    answers.len() / (setup.params.n * setup.derived.s)
}

impl<'a> Round<'a> {
    pub fn new(setup: &Setup, dice: &Dice, number: usize, faults: &'a [Fault]) -> Self {
        let (mut silent, mut lies) = (vec![false; setup.params.n], Vec::new());
        for fault in faults.iter().filter(|fault| fault.is_in(number)) {
            let server = fault.server - 1;
            match fault.kind {
                FaultKind::Silent => silent[server] = true,
                FaultKind::Byzantine => {
                    lies.push((fault, dice.stream(Purpose::Lie, number, server)))
                }
            }
        }
        let (mask, reader) = (dice.stream(Purpose::Mask, number, 0), Reader::new(setup, number));
        Self { number, reader, mask, spreader: None, silent, lies }
    }

    /// Frees the weights, which can be worked out again.
    pub fn forget(&mut self) {
        self.spreader = None;
        self.reader.forget();
    }

    pub fn mask(&mut self, setup: &Setup, answers: &mut [u32]) {
        let (field, count, width) =
            (&setup.field, setup.params.mask_symbols(), width(setup, answers));
        let symbols = transposed(&self.mask.row(field.q(), count * width), count);
        let mut masks = vec![0; setup.params.n * width];
        let spreader = self.spreader.get_or_insert_with(|| Mask::spreader(setup, self.number));
        spreader.apply(field, &symbols, width, &mut masks);
        for (rows, mask) in answers.chunks_mut(setup.derived.s * width).zip(masks.chunks(width)) {
            field.add_each(&mut rows[self.number * width..], mask);
        }
    }

    /// `before` counts the chunks before this block.
    pub fn lie(&mut self, setup: &Setup, before: usize, answers: &mut [u32]) {
        let (field, width) = (&setup.field, width(setup, answers));
        for (fault, offsets) in &mut self.lies {
            let row = (fault.server - 1) * setup.derived.s + self.number;
            let row = &mut answers[row * width..][..width];
            let corrupted = match fault.chunk.map(|chunk| (chunk - 1).wrapping_sub(before)) {
                None => row,
                Some(only) if only < width => &mut row[only..=only],
                Some(_) => continue,
            };
            let draws = offsets.row(field.q() - 1, corrupted.len());
            offsets.rest();
            for (answer, draw) in corrupted.iter_mut().zip(draws) {
                *answer = fault.lie(field, *answer, || draw);
            }
        }
    }

    /// Writes the round's part of the L × K rows of results. Returns the symbols downloaded.
    pub fn decode(&mut self, setup: &Setup, answers: &[u32], results: &mut [u32]) -> u64 {
        let received = self.received(setup, answers);
        let mut read = vec![Block::MISSING; results.len() / setup.derived.s];
        self.reader.read(setup, &received, &mut read);
        self.place(setup, &read, results);
        received.iter().flatten().map(|row| row.len() as u64).sum()
    }

    pub fn received<'b>(&self, setup: &Setup, answers: &'b [u32]) -> Vec<Option<&'b [u32]>> {
        let width = width(setup, answers);
        let own = answers.chunks(width).skip(self.number).step_by(setup.derived.s);
        own.zip(&self.silent).map(|(row, &silent)| (!silent).then_some(row)).collect()
    }

    /// Puts the round's L × Δ rows among the L × K.
    pub fn place(&self, setup: &Setup, read: &[u32], results: &mut [u32]) {
        let (part, whole) = (read.len() / setup.derived.l, results.len() / setup.derived.l);
        for (from, to) in read.chunks(part).zip(results.chunks_mut(whole)) {
            to[self.number * part..][..part].copy_from_slice(from);
        }
    }
}
