//! A recipe is a few weighted sums of what an attacker sees, and a claim about what the last one
//! equals. Everything here counts from 1, as the page does.

use serde::Serialize;

use crate::algebra::field::Field;

/// @internal A number that a recipe reads.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(super) enum Seen {
    Share {
        server: usize,
        file: usize,
        row: usize,
    },
    Query {
        server: usize,
        round: usize,
        row: usize,
        coordinate: usize,
    },
    /// What reaches the user from a server.
    Answer {
        server: usize,
        round: usize,
    },
    /// What the user's decoder makes of the answers.
    Result {
        row: usize,
        column: usize,
    },
    /// The value of an earlier step.
    Step {
        step: usize,
    },
    One,
}

/// @internal One symbol of the files, and its multiple.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(super) struct Multiple {
    pub coefficient: u32,
    pub file: usize,
    pub row: usize,
    pub column: usize,
}

/// @internal What the attacker takes the outcome of a recipe to be.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(super) enum Claim {
    /// A sum of multiples of the files' symbols.
    Data { sum: Vec<Multiple> },
    /// A coordinate of the wanted function, which the query holds at this row's β's in this round.
    Wanted { coordinate: usize, round: usize, row: usize },
    /// The function that the user is after, at one cell of the files.
    Result { row: usize, column: usize },
    /// What the same sum of answers would be with no mask at all.
    Unmasked,
}

/// @internal What a sum of answers comes to, with no mask in it.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(super) struct Equation {
    pub sum: Vec<Multiple>,
    pub constant: u32,
    /// It also has multiples of the storage noise.
    pub has_noise: bool,
}

pub(super) struct Recipe {
    /// Each step is a sum of weights times symbols.
    pub steps: Vec<Vec<(u32, Seen)>>,
    /// The number that the last step divides by, if dividing is all that it does.
    pub divisor: Option<u32>,
    /// What the first steps come to, where the user solves them for the files.
    pub equations: Vec<Equation>,
    pub claim: Claim,
    /// The true value of what is claimed. No step reads it.
    pub truth: u32,
}

/// @internal A recipe, followed in one run.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(super) struct Loot {
    pub steps: Vec<WorkedStep>,
    pub divisor: Option<u32>,
    pub equations: Vec<Equation>,
    pub claim: Claim,
    /// The value of the last step. There is none if the decoder fails.
    pub value: Option<u32>,
    pub truth: u32,
}

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(super) struct WorkedStep {
    pub addends: Vec<Weighted>,
    pub value: Option<u32>,
}

/// @internal A weight times a symbol. A weight of −1 is given as a weight of 1 that is subtracted.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(super) struct Weighted {
    pub weight: u32,
    pub is_subtracted: bool,
    pub symbol: Seen,
    pub value: Option<u32>,
}

impl Loot {
    pub fn is_right(&self) -> bool {
        self.value == Some(self.truth)
    }
}

impl Recipe {
    pub fn new(steps: Vec<Vec<(u32, Seen)>>, claim: Claim, truth: u32) -> Self {
        Self { steps, divisor: None, equations: Vec::new(), claim, truth }
    }

    /// The recipe that takes one symbol as it is.
    pub fn reading(symbol: Seen, claim: Claim, truth: u32) -> Self {
        Self::new(vec![vec![(1, symbol)]], claim, truth)
    }

    pub fn symbols(&self) -> Vec<Seen> {
        self.steps.iter().flatten().map(|&(_, symbol)| symbol).collect()
    }

    /// `read` gives each symbol as it is in one run.
    pub fn follow(&self, field: &Field, mut read: impl FnMut(Seen) -> Option<u32>) -> Loot {
        let mut steps: Vec<WorkedStep> = Vec::new();
        for step in &self.steps {
            let mut worked = WorkedStep { addends: Vec::new(), value: Some(0) };
            for &(weight, symbol) in step {
                let value = match symbol {
                    Seen::Step { step } => steps[step - 1].value,
                    _ => read(symbol),
                };
                worked.value =
                    worked.value.zip(value).map(|(sum, it)| field.add(sum, field.mul(weight, it)));
                let is_subtracted = weight != 1 && weight == field.neg(1);
                let weight = if is_subtracted { 1 } else { weight };
                worked.addends.push(Weighted { weight, is_subtracted, symbol, value });
            }
            steps.push(worked);
        }
        let value = steps.last().and_then(|step| step.value);
        let Self { divisor, equations, claim, truth, .. } = self;
        Loot {
            steps,
            divisor: *divisor,
            equations: equations.clone(),
            claim: claim.clone(),
            value,
            truth: *truth,
        }
    }
}
