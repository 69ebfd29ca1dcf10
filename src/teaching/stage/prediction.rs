//! What some of a polynomial's values say about the others.

use serde::Serialize;
use tsify::Tsify;

use crate::algebra::field::Field;
use crate::algebra::poly::{Nodes, Tree};
use crate::error::Result;
use crate::input::Input;

/// @internal The polynomial of least degree through the chosen dots, at each dot's point.
#[derive(Serialize, Tsify)]
pub(crate) struct Prediction {
    values: Vec<u32>,
    /// Each dot's own value minus that, where it has one.
    distances: Vec<Option<u32>>,
}

/// Each value minus the polynomial's at the same point.
pub(crate) fn distances(field: &Field, values: &[Option<u32>], from: &[u32]) -> Vec<Option<u32>> {
    values.iter().zip(from).map(|(value, &base)| value.map(|y| field.sub(y, base))).collect()
}

/// Reads `{q, points, values, chosen}`, where `chosen` counts the dots from 1.
pub(crate) fn predict(dots: &Input) -> Result<Prediction> {
    let field = Field::new(dots.get("q").field_size()?)?;
    let element = |input: &Input| Ok(input.whole(0, field.q() as usize - 1)? as u32);
    let points = dots.get("points").list(element)?;
    let values = dots.get("values").list(|value| value.optional(element))?;
    let (mut nodes, mut known) = (Vec::new(), Vec::new());
    for dot in dots.get("chosen").list(|dot| dot.whole(1, points.len().min(values.len())))? {
        match values[dot - 1] {
            Some(value) if !nodes.contains(&points[dot - 1]) => known.push(value),
            _ => return dots.get("chosen").refuse("dots that have values, at different points"),
        }
        nodes.push(points[dot - 1]);
    }
    if nodes.is_empty() {
        return dots.get("chosen").refuse("at least one dot");
    }
    let polynomial = Nodes::new(&field, nodes).interpolate(&field, &known);
    let predicted = Tree::new(&field, points).evaluate(&field, &polynomial);
    Ok(Prediction { distances: distances(&field, &values, &predicted), values: predicted })
}
