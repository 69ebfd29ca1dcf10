//! Two steps that are useful outside a run: decoding any word, and rebuilding files from shares.

use serde::Serialize;

use super::Scenario;
use crate::algebra::field::Field;
use crate::algebra::poly::Nodes;
use crate::algebra::reed_solomon::{self, Decoded};
use crate::error::{Error, Result, grouped};
use crate::memory;
use crate::scheme::{Mark, Plan, Share, footprint, storage};

/// The length of the longest word that `decode` takes.
pub(crate) const MAX_POINTS: usize = 1 << 16;

/// A received Reed–Solomon word.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Word {
    /// The field's size.
    pub q: u32,
    /// Distinct evaluation points.
    pub points: Vec<u32>,
    /// The message polynomial has a degree below this.
    pub dimension: usize,
    /// A symbol for each point, or nothing where it was erased.
    pub received: Vec<Option<u32>>,
}

#[cfg(feature = "wasm")]
impl Word {
    pub(crate) fn read(input: &crate::input::Input) -> Result<Self> {
        input.object(&["q", "points", "dimension", "received"])?;
        Ok(Self {
            q: input.get("q").field_size()?,
            points: input.get("points").list(|point| point.element())?,
            dimension: input.get("dimension").whole(1, MAX_POINTS)?,
            received: input.get("received").list(|symbol| symbol.optional(|s| s.element()))?,
        })
    }
}

/// Decodes a Reed–Solomon word with errors and erasures, as Lemma 2 allows. With n symbols present,
/// it finds the polynomial that differs from at most ⌊(n − dimension)/2⌋ of them, if there is one.
pub fn decode(word: &Word) -> Result<Option<Decoded>> {
    let Word { points, dimension, received, .. } = word;
    let (field, n) = (Field::new(word.q)?, points.len());
    if !(1..=MAX_POINTS).contains(&n) {
        let most = grouped(MAX_POINTS as u64);
        return Err(Error::new("points", format!("Give 1 to {most} points, not {n}.")));
    }
    if !(1..=n).contains(dimension) {
        let message = format!(
            "dimension must be from 1 to {n}, the number of points, but it is {dimension}."
        );
        return Err(Error::new("dimension", message));
    }
    if received.len() != n {
        let message = format!(
            "received must have {n} entries, one for each point. Write null for an erasure."
        );
        return Err(Error::new("received", message));
    }
    let mut sorted = Vec::with_capacity(n);
    for (i, (&point, &symbol)) in (1..).zip(points.iter().zip(received)) {
        field.check(point, "points", || format!("Point {i}"))?;
        field.check(symbol.unwrap_or(0), "received", || format!("Received symbol {i}"))?;
        sorted.push(u64::from(point) << 32 | i);
    }
    sorted.sort_unstable();
    let repeats = sorted.windows(2).filter(|pair| pair[0] >> 32 == pair[1] >> 32);
    if let Some(&[first, second]) = repeats.min_by_key(|pair| pair[1] as u32) {
        let (point, first, second) = (first >> 32, first as u32, second as u32);
        let message = format!("Points {first} and {second} are both {point}. Make them differ.");
        return Err(Error::new("points", message));
    }
    let nodes = Nodes::new(&field, points.clone());
    Ok(reed_solomon::decode(&field, &nodes, *dimension, received, None))
}

/// Rebuilds the M files from the first K + X shares that are present, by interpolating the storage
/// polynomials of (14) and (15). K is the number of data symbols in a row, and X that of its noise
/// symbols.
///
/// For each server, `shares` has L rows of M symbols, or nothing. Only the scenario's public
/// settings are used.
pub fn rebuild(
    scenario: &Scenario,
    shares: &[Option<Vec<Vec<u32>>>],
) -> Result<Vec<Vec<Vec<u32>>>> {
    let plan = scenario.check(Plan::STREAMED)?;
    let (n, needed) = (scenario.n, scenario.k + scenario.x);
    let present = shares.iter().flatten().count();
    if shares.len() != n || present < needed {
        let message = format!(
            "Give N = {n} entries, of which at least K + X = {needed} are shares and the rest null; \
             there are {} entries with {present} shares.",
            shares.len()
        );
        return Err(Error::new("shares", message));
    }
    memory::check(footprint::files(&plan) + memory::flat([present, plan.derived.l, scenario.m]))?;
    let mut used = Vec::new();
    for (server, symbols) in (1..).zip(shares) {
        let Some(symbols) = symbols else { continue };
        let share = Share { server, symbols: symbols.clone().into(), plan: Mark::Missing };
        share.check(&plan, "shares")?;
        used.push(share);
    }
    Ok(storage::rebuild(&plan, &used[..needed]))
}
