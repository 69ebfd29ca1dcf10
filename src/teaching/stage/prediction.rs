//! What some of a polynomial's values say about the others.

use serde::{Deserialize, Serialize};

use crate::algebra::field::Field;
use crate::algebra::poly::{Nodes, Tree};
use crate::error::Result;

/// @internal Dots in GF(q), of which the reader has chosen some.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Dots {
    q: u32,
    points: Vec<u32>,
    values: Vec<Option<u32>>,
    /// The dots that the polynomial goes through, counted from 1. Each must have a value.
    chosen: Vec<usize>,
}

/// @internal The polynomial of least degree through the chosen dots, at each dot's point.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Prediction {
    values: Vec<u32>,
    /// Each dot's own value minus that, where it has one.
    distances: Vec<Option<u32>>,
}

/// Each value minus the polynomial's at the same point.
pub(crate) fn distances(field: &Field, values: &[Option<u32>], from: &[u32]) -> Vec<Option<u32>> {
    values.iter().zip(from).map(|(value, &base)| value.map(|y| field.sub(y, base))).collect()
}

pub(crate) fn predict(Dots { q, points, values, chosen }: Dots) -> Result<Prediction> {
    let field = Field::new(q)?;
    let known = chosen.iter().filter_map(|dot| Some((points[dot - 1], values[dot - 1]?)));
    let (nodes, known): (Vec<u32>, Vec<u32>) = known.unzip();
    let polynomial = Nodes::new(&field, nodes).interpolate(&field, &known);
    let predicted = Tree::new(&field, points).evaluate(&field, &polynomial);
    Ok(Prediction { distances: distances(&field, &values, &predicted), values: predicted })
}
