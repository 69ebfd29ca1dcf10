//! Section III-A: the public points, and the properties P1–P4 that they must have.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{Derived, Params};
use crate::algebra::field::Field;
use crate::error::{Clash, Error, PointName, Result};

/// The public points of Section III-A, at which the scheme's polynomials are evaluated.
///
/// They must have four properties. The β's of a row differ (P1), and so do the β's that one round
/// reads (P2). The α's differ (P3), and no α is a β that holds data (P4).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Points {
    /// αₙ, the point of each of the N servers.
    pub alpha: Vec<u32>,
    /// β_{ℓ,k}: for each of the L rows, K points for its data and then X for its noise.
    pub beta: Vec<Vec<u32>>,
}

const RULES: [&str; 4] = [
    "the points in a row of β must differ",
    "the β's that one round reads must differ",
    "the α's must differ",
    "no α may be a data point of β",
];

impl Points {
    /// Lemma 4: the appendix's choice, which needs only N + max(K, E) elements.
    pub(crate) fn standard(params: &Params, derived: &Derived) -> Self {
        let c = params.k.max(derived.e);
        let alpha: Vec<u32> = (c..c + params.n).map(|point| point as u32).collect();
        let row = |row: usize| {
            let data = (0..params.k).map(|column| ((row * derived.delta + column) % c) as u32);
            data.chain(alpha[..params.x].iter().copied()).collect()
        };
        Self { beta: (0..derived.l).map(row).collect(), alpha }
    }

    /// P1–P4, naming the first two points that clash.
    pub(crate) fn check(&self, field: &Field, params: &Params, derived: &Derived) -> Result<()> {
        let (n, l, width) = (params.n, derived.l, params.k + params.x);
        if self.alpha.len() != n
            || self.beta.len() != l
            || self.beta.iter().any(|r| r.len() != width)
        {
            let message = format!(
                "These settings need N = {n} points in alpha, and L = {l} rows of K + X = {width} \
                 in beta. Leave points out to get the standard ones."
            );
            return Err(Error::new("points", message));
        }

        let alphas =
            || (1..).zip(&self.alpha).map(|(server, &at)| (PointName::Alpha { server }, at));
        let betas = |rows: std::ops::Range<usize>, columns: std::ops::Range<usize>| {
            rows.flat_map(move |i| {
                let place = move |j: usize| PointName::Beta { row: i + 1, column: j + 1 };
                columns.clone().map(move |j| (place(j), self.beta[i][j]))
            })
        };
        for (place, point) in alphas().chain(betas(0..l, 0..width)) {
            field.check(point, "points", || name(place))?;
        }
        for row in 0..l {
            distinct(1, betas(row..row + 1, 0..width))?;
        }
        for round in 0..derived.s {
            distinct(2, betas(0..l, derived.columns(round)))?;
        }
        let taken = distinct(3, alphas())?;
        match betas(0..l, 0..params.k).find(|(_, point)| taken.contains_key(point)) {
            Some((place, point)) => Err(clash(4, [taken[&point], place], point)),
            None => Ok(()),
        }
    }
}

/// Checks that these points differ, as one of P1 to P3 asks.
fn distinct(
    property: u8,
    points: impl Iterator<Item = (PointName, u32)>,
) -> Result<BTreeMap<u32, PointName>> {
    let mut seen = BTreeMap::new();
    for (place, point) in points {
        if let Some(first) = seen.insert(point, place) {
            return Err(clash(property, [first, place], point));
        }
    }
    Ok(seen)
}

fn name(place: PointName) -> String {
    match place {
        PointName::Alpha { server } => format!("α_{server}"),
        PointName::Beta { row, column } => format!("β_{{{row},{column}}}"),
    }
}

fn clash(property: u8, places: [PointName; 2], point: u32) -> Error {
    let ([first, second], rule) = (places.map(name), RULES[usize::from(property) - 1]);
    let message = format!(
        "P{property} fails: {first} and {second} are both {point}, but {rule}. Change one."
    );
    let mut error = Error::new("points", message);
    error.0.clash = Some(Clash { property, places });
    error
}
