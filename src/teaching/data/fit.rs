//! Chooses the field, N and the candidates for a formula over decimals. Everything is scaled to whole
//! numbers, so a residue names one value as long as the field is wider than their range.

use serde::Serialize;

use super::task::{Task, Unaccented, refusal};
use crate::algebra::field::{Field, MAX_PRIME, next_prime};
use crate::algebra::function::{Fixed, Formula, Function, MAX_VARIABLES, Mistake};
use crate::error::{Error, Result};
use crate::lab::Scenario;
use crate::scheme::settings::{LARGE_PRIME, MAX_CANDIDATES};
use crate::scheme::{MAX_SERVERS, Params, Plan};

/// The least prime above 10, so that decimals have inverses.
const LEAST_Q: u32 = 11;
const MAX_PLACES: u32 = 400;

/// @internal What the queries hide, which is as much as the limit on candidates allows.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(super) enum Secret {
    /// It could be any polynomial of degree up to G.
    Polynomial,
    /// Its monomials are public.
    Coefficients,
    /// It is public but for a constant factor.
    Factor,
}

pub(super) struct Fitted {
    /// Its last candidate is the wanted one.
    pub plan: Plan,
    pub secret: Secret,
    pub places: u32,
    pub range: [i64; 2],
    /// Whether the columns' ranges rule out a value outside `range`.
    pub holds_all: bool,
    /// The residue of the range's lower end.
    lowest: u32,
    formula: Formula,
    /// The range of each column.
    inputs: Vec<Fixed>,
}

impl Fitted {
    pub fn new(scenario: &Scenario, task: &Task, unaccented: Unaccented) -> Result<Self> {
        let m = task.ranges.len();
        if !(1..=MAX_VARIABLES).contains(&m) {
            return Err(Error::new("columns", format!("Use 1 to {MAX_VARIABLES} files, not {m}.")));
        }
        let formula = task.formula(unaccented)?;
        let inputs: Vec<Fixed> = task
            .ranges
            .iter()
            .map(|range| Fixed::new(range.least, range.most, range.places))
            .collect();
        let places: Vec<u32> = task.ranges.iter().map(|range| range.places).collect();
        let expand = |field: &Field| formula.expand(field, &places).map_err(refusal);
        let degree = expand(&Field::of_prime(LARGE_PRIME))?.degree().max(1);
        let result = formula.range(&inputs);
        if result.places > MAX_PLACES {
            let message = format!("this has over {MAX_PLACES} decimal places. Use fewer.");
            return Err(refusal(Mistake { position: 1, message }));
        }

        // The scenario's own G is kept where it can be, so that the degree is hidden too.
        let given = scenario.settings().choose_field()?.2;
        let family = |g| Function::all_monomials(m, g, MAX_CANDIDATES - 1);
        let g = (degree..=given.g).rev().find(|&g| family(g).is_some()).unwrap_or(degree);
        let mut params = Params { m, g, ..given };
        params.n = params.n.max(params.least_n()).min(MAX_SERVERS);

        // Wide enough to reach from zero, so that each number is its own residue wherever it can be.
        let widest = inputs.iter().chain([&result]).map(|r| r.most.max(0.0) - r.least.min(0.0));
        let needed = widest.fold(0.0, f64::max) + 1.0;
        let field = Field::of_prime(next_prime(
            (needed as u32).max(params.least_q()).max(task.least_q).max(LEAST_Q),
        ));
        let wanted = expand(&field)?.scaled(&field, field.pow(10, result.places.into()));
        let (secret, mut candidates) = match (family(g), wanted.monomials()) {
            (Some(all), _) => (Secret::Polynomial, all),
            (_, own) if own.len() < MAX_CANDIDATES => (Secret::Coefficients, own),
            _ => (Secret::Factor, Vec::new()),
        };
        params.g = g.max(wanted.degree());
        candidates.push(wanted);

        let (holds_all, range) = window(result);
        let lowest = range[0].rem_euclid(field.q().into()) as u32;
        let plan = Plan::with((field, candidates, params), None, Plan::STREAMED)?;
        Ok(Self { plan, secret, places: result.places, range, holds_all, lowest, formula, inputs })
    }

    /// The first number from the range's lower end on that has this residue.
    pub fn lift(&self, residue: u32) -> f64 {
        let q = self.plan.field.q();
        let above = residue.wrapping_sub(self.lowest);
        (self.range[0] + i64::from(above.min(above.wrapping_add(q)))) as f64
    }

    /// Whether the value at one position of the columns is surely within the range.
    pub fn holds(&self, columns: &[Vec<f64>], at: usize) -> bool {
        let input =
            |(range, column): (&Fixed, &Vec<f64>)| Fixed::new(column[at], column[at], range.places);
        let value =
            self.formula.range(&self.inputs.iter().zip(columns).map(input).collect::<Vec<_>>());
        self.range[0] as f64 <= value.least && value.most <= self.range[1] as f64
    }
}

/// The whole range if a field can hold it; else as much as one can, around zero.
fn window(Fixed { least, most, .. }: Fixed) -> (bool, [i64; 2]) {
    let q = i64::from(MAX_PRIME);
    if most - least < q as f64 {
        return (true, [least as i64, most as i64]);
    }
    let first = (-q / 2).max(least as i64).min((most as i64).saturating_sub(q - 1));
    (false, [first, first + q - 1])
}
