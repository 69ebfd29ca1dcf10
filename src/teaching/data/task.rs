//! What the page asks to have computed on a person's own columns.

use serde::{Deserialize, Serialize};

use crate::algebra::function::{Formula, Mistake, Names, Part};
use crate::error::{Error, Result};

/// @internal A formula over named columns, as the user wrote it.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Written {
    formula: String,
    names: Vec<String>,
    /// What a message calls the things that have these names, such as "column" or "picture".
    noun: String,
}

/// @internal A formula as it was read, so that the page can show it back.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Understood {
    /// The columns that it uses, counted from 0, in the order in which they first occur.
    used: Vec<usize>,
    parts: Vec<Part>,
}

/// @internal What is public about a column: its ends, as whole numbers with `places` decimals implied.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(super) struct ColumnRange {
    pub least: f64,
    pub most: f64,
    pub places: u32,
}

/// @internal A server whose answers are to be shown, with its share of one file. Both count from 1.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(super) struct Watched {
    pub server: usize,
    pub file: usize,
}

/// @internal What to compute, and what to show of it.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Task {
    written: Written,
    /// For each file, which of the formula's names it has, counted from 0.
    files: Vec<usize>,
    pub(super) ranges: Vec<ColumnRange>,
    /// A floor for the field, so that its size need not tell one function from another.
    #[serde(default)]
    pub(super) least_q: u32,
    /// If this is given, liars corrupt only the chunk that holds the value at this position.
    #[serde(default)]
    pub(super) lies_at: Option<usize>,
    #[serde(default)]
    pub(super) watched: Option<Watched>,
    /// Whether to skip error correction, to show what the lies would do.
    #[serde(default)]
    pub(super) plain: bool,
}

/// Takes the accent off a letter. JavaScript supplies this, because it has Unicode's tables.
pub(crate) type Unaccented = fn(char) -> char;

pub(super) fn refusal(Mistake { position, message }: Mistake) -> Error {
    let mut error = Error::new("formula", message);
    error.0.position = Some(position);
    error
}

impl Written {
    fn read(&self, unaccented: Unaccented) -> Result<Formula> {
        let names = Names::new(self.names.clone(), self.noun.clone(), unaccented);
        Formula::over(&self.formula, &names).map_err(refusal)
    }

    pub fn understand(&self, unaccented: Unaccented) -> Result<Understood> {
        let formula = self.read(unaccented)?;
        Ok(Understood { used: formula.variables(), parts: formula.understood() })
    }
}

impl Task {
    /// The formula, with the files as its variables x1 … xM.
    pub(super) fn formula(&self, unaccented: Unaccented) -> Result<Formula> {
        let formula = self.written.read(unaccented)?.renumbered(&self.files);
        formula
            .filter(|_| self.files.len() == self.ranges.len())
            .ok_or_else(|| Error::new("files", "Give each column that is used, with its range."))
    }
}
