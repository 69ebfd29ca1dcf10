//! The user's side, level by level. Across a team, each sum of a block is a polynomial in α, so the
//! team's answers give it at every other server and at the β's.

use std::sync::Arc;

use super::subsets::{Subset, is_negated};
use super::{Deal, SignedSums};
use crate::algebra::poly::{Nodes, Resampler, Tree};
use crate::rivals::{Answers, Rival, Setting, Values};

/// What a team returned for one block.
#[derive(Clone, Default)]
struct Block {
    /// A row of sums for each of its servers.
    sums: Vec<u32>,
    /// The side block that each of them mixed in.
    sides: Vec<Option<usize>>,
}

impl SignedSums {
    /// Nothing if a server that was asked is silent: no answer is spare.
    pub(super) fn recover(&self, theta: usize, deal: &Deal, answers: &Answers) -> Option<Values> {
        let Setting { field, params, alphas, .. } = &self.setting;
        let asked = answers[..self.teams.servers].iter();
        let mut unread: Vec<&[u32]> = asked.map(Option::as_deref).collect::<Option<_>>()?;
        let everywhere =
            Arc::new(Tree::new(field, [alphas.points(), &self.owner().betas].concat()));
        let mut values = vec![None; self.rows() * params.k];
        // For each block of the level below, a row of sums at each α and then each β.
        let mut below: Vec<Vec<u32>> = Vec::new();

        for level in self.levels() {
            let (shorter, place) = (&self.subsets.of_size[level - 1], &self.subsets.place);
            let width = self.subsets.of_size[level].len();
            let wanted = || shorter.iter().filter(|&subset| subset >> theta & 1 == 0);
            let side_sum = |side: Option<usize>, point: usize, subset: Subset| {
                side.map_or(0, |side| below[side][point * shorter.len() + place[subset]])
            };
            let mut blocks = self.read_level(level, deal, &mut unread).into_iter();
            let mut extended = Vec::new();
            for team in &self.members {
                let points = team.iter().map(|&server| alphas.points()[server]).collect();
                let extend = Resampler::new(Nodes::new(field, points), 0, everywhere.clone());
                for Block { mut sums, sides } in blocks.by_ref().take(self.blocks(level)) {
                    // A plain team's sums are known only at the β's. So they are put into every
                    // server's sum here, and taken out there.
                    let carried = sides.iter().flatten().copied().find(|side| {
                        self.members[side / self.blocks(level - 1)].len() < params.k_prime()
                    });
                    for ((sums, &server), &side) in sums.chunks_mut(width).zip(team).zip(&sides) {
                        for &subset in wanted() {
                            let sum = &mut sums[place[subset | 1 << theta]];
                            let [own, common] =
                                [side, carried].map(|side| side_sum(side, server, subset));
                            *sum = field.add(
                                self.signed(is_negated(theta, subset), *sum),
                                field.sub(own, common),
                            );
                        }
                    }
                    let mut found = vec![0; everywhere.points.len() * width];
                    extend.apply(field, &sums, width, &mut found);
                    for &subset in wanted() {
                        let row = deal[level - 1][extended.len()][place[subset]];
                        for (column, beta) in (params.n..params.n + params.k).enumerate() {
                            let sum = found[beta * width + place[subset | 1 << theta]];
                            let value = field.add(sum, side_sum(carried, beta, subset));
                            let cell = (row.unsigned_abs() as usize - 1) * params.k + column;
                            values[cell] = Some(self.signed(row < 0, value));
                        }
                    }
                    extended.push(found);
                }
            }
            below = extended;
        }
        Some(values)
    }

    /// Takes a level's sums off the front of each answer, and works out those that were not sent.
    fn read_level(&self, level: usize, deal: &Deal, unread: &mut [&[u32]]) -> Vec<Block> {
        let Setting { field, params, candidates, .. } = &self.setting;
        let (all, sent, place) =
            (&self.subsets.of_size[level], &self.subsets.sent[level], &self.subsets.place);
        let files = self.subsets.files.as_ref().filter(|_| level == 1);
        let unsent = all.iter().filter(|subset| files.is_none() && !sent.contains(subset));
        let relations: Vec<_> =
            unsent.map(|&subset| (subset, self.subsets.relation(&self.setting, subset))).collect();

        let mut blocks = vec![Block::default(); self.teams.nu * self.blocks(level)];
        for (server, answer) in unread.iter_mut().enumerate() {
            for (fresh, side) in self.groups(server, level) {
                let got;
                (got, *answer) = answer.split_at(sent.len());
                let mut sums = vec![0; all.len()];
                if let Some(files) = files {
                    let (is_minus, mut inputs) = (deal[0][fresh][0] < 0, vec![0; params.m]);
                    for (&file, &symbol) in files.iter().zip(got) {
                        inputs[file] = self.signed(is_minus, symbol);
                    }
                    for (sum, candidate) in sums.iter_mut().zip(candidates) {
                        *sum = self.signed(is_minus, candidate.at(field, &inputs));
                    }
                } else {
                    sent.iter().zip(got).for_each(|(&subset, &sum)| sums[place[subset]] = sum);
                    for (subset, terms) in &relations {
                        let terms =
                            terms.iter().map(|&(other, c)| field.mul(c, sums[place[other]]));
                        sums[place[*subset]] = field.sum(terms);
                    }
                }
                blocks[fresh].sums.extend(sums);
                blocks[fresh].sides.push(side);
            }
        }
        blocks
    }
}
