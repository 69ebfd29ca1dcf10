//! What a scenario calls its files, rows and columns.

use serde::Serialize;

use crate::error::{Error, Result};
use crate::input::{Input, shortened};
use crate::scheme::settings::range;

/// A name has at most this many characters, so that it fits over a table.
const MAX_LENGTH: usize = 24;

/// Words for the data, which the page shows beside the paper's letters. They change no number.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Names {
    /// The name of each file, such as "Dose". A file whose name is missing or empty goes by its
    /// number. Names beyond the M files are kept, so that lowering M loses none.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub files: Vec<String>,
    /// What one row is, such as "patient".
    #[serde(skip_serializing_if = "Option::is_none")]
    pub row: Option<String>,
    /// What one column is, such as "visit".
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<String>,
}

impl Names {
    pub(super) fn read(input: &Input) -> Result<Self> {
        input.object(&["files", "row", "column"])?;
        let files = input.get("files").optional(|all| all.list(|name| name.text()))?;
        Ok(Self {
            files: files.unwrap_or_default(),
            row: input.get("row").optional(Input::text)?,
            column: input.get("column").optional(Input::text)?,
        })
    }

    pub(super) fn check(&self) -> Result<()> {
        let refuse = |message| Err(Error::new("names", message));
        let (count, (_, most)) = (self.files.len(), range("m"));
        if count > most {
            return refuse(format!("There are {count} names of files. Give at most {most}."));
        }
        for name in self.files.iter().chain(&self.row).chain(&self.column) {
            let (length, quoted) = (name.chars().count(), shortened(name));
            if length > MAX_LENGTH {
                return refuse(format!(
                    "The name “{quoted}” has {length} characters. Shorten it to {MAX_LENGTH}."
                ));
            }
            if name.chars().any(char::is_control) {
                return refuse(format!(
                    "The name “{quoted}” has a line break or another control character. Remove it."
                ));
            }
        }
        Ok(())
    }
}
