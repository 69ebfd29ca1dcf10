//! The scheme on long files (Remark 4). They are cut into κ chunks of L × K values; the queries are sent once,
//! and each chunk has storage noise and masks of its own.

mod pipeline;

use serde::Serialize;

use super::{MAX_VALUES, Scenario, Verdict};
use crate::algebra::field::FieldInfo;
use crate::algebra::lanes::is_at_most;
use crate::error::{Error, Result, grouped};
use crate::scheme::{Derived, Plan};
#[cfg(any(test, feature = "wasm"))]
pub(crate) use pipeline::Block;
pub(crate) use pipeline::Pipeline;

/// How a run on long files ended, and what it moved.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BulkRun {
    /// The wanted function at each position of the columns; nothing if any of it failed to decode.
    #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array | null"))]
    pub result: Option<Vec<u32>>,
    /// It is `Failed` if any value failed to decode, and otherwise `Wrong` if any value is wrong.
    pub verdict: Verdict,
    /// The scenario's seed, or the one drawn for it.
    pub seed: String,
    /// The field in use.
    pub field: FieldInfo,
    /// The sizes that follow from the parameters.
    pub derived: Derived,
    /// κ, the number of chunks of L × K values into which each column was cut.
    pub chunks: usize,
    /// The servers that the decoder named in any chunk.
    pub liars: Vec<usize>,
    /// Values that were not decoded.
    pub failed: usize,
    /// Values that were decoded, and differ from the directly computed ones.
    pub wrong: usize,
    /// Share symbols on all the servers together.
    pub stored: u64,
    /// Query symbols sent.
    pub uploaded: u64,
    /// Answer symbols received.
    pub downloaded: u64,
}

/// Runs the protocol on M long columns of one length, which take the place of the scenario's files.
///
/// This is Remark 4. Each column is cut into κ chunks of L rows and K columns, and one set of
/// queries serves them all, so the upload does not grow with κ.
pub fn run_bulk(scenario: &Scenario, columns: &[impl AsRef<[u32]>]) -> Result<BulkRun> {
    let lengths: Vec<usize> = columns.iter().map(|column| column.as_ref().len()).collect();
    let mut result = Vec::new();
    let read = |file: usize, start: usize, into: &mut [u32]| {
        into.copy_from_slice(&columns[file].as_ref()[start..][..into.len()]);
    };
    let run = stream(scenario, &lengths, &read, &mut |_, values| result.extend_from_slice(values))?;
    Ok(BulkRun { result: (run.failed == 0).then_some(result), ..run })
}

/// Fills a slice with a file's values from some position on.
pub(crate) type Source<'a> = &'a dyn Fn(usize, usize, &mut [u32]);

/// `run_bulk` for columns that stay where they are. `write` gets each stretch of results and its start.
pub(crate) fn stream(
    scenario: &Scenario,
    lengths: &[usize],
    read: Source,
    write: &mut dyn FnMut(usize, &[u32]),
) -> Result<BulkRun> {
    let public = Scenario { files: None, faults: Vec::new(), ..scenario.clone() };
    let plan = public.check(Plan::STREAMED)?;
    let length = common_length(lengths, scenario.m)?;
    check_values(&plan, length, read)?;
    let mut pipeline = Pipeline::new(scenario, &plan, length)?;
    while let Some(block) = pipeline.next(read) {
        write(block.start, &block.values);
    }
    Ok(pipeline.finish())
}

pub(crate) fn common_length(lengths: &[usize], m: usize) -> Result<usize> {
    let refuse = |message| Err(Error::new("columns", message));
    if lengths.len() != m {
        return refuse(format!("Give M = {m} columns, one for each file, not {}.", lengths.len()));
    }
    let [first, most] = [lengths[0], MAX_VALUES].map(|count| grouped(count as u64));
    if let Some(other) = lengths.iter().position(|&length| length != lengths[0]) {
        let (number, length) = (other + 1, grouped(lengths[other] as u64));
        return refuse(format!(
            "Column 1 has {first} values and column {number} has {length}. Give all one length."
        ));
    }
    if lengths[0] > MAX_VALUES {
        return refuse(format!(
            "A column has {first} values, over the limit of 2^24 = {most}. Run it in parts."
        ));
    }
    Ok(lengths[0])
}

/// Before any work, so that a bad value near the end is refused as quickly as one at the start.
fn check_values(plan: &Plan, length: usize, read: Source) -> Result<()> {
    const STRETCH: usize = 1 << 13;
    let (field, mut buffer) = (&plan.field, vec![0; STRETCH]);
    for file in 0..plan.params.m {
        for start in (0..length).step_by(STRETCH) {
            let values = &mut buffer[..STRETCH.min(length - start)];
            read(file, start, values);
            if !is_at_most(values, field.q() - 1) {
                let i = values.iter().take_while(|&&value| value < field.q()).count();
                let name = || format!("Column {}, value {}", file + 1, start + i + 1);
                return field.check(values[i], "columns", name);
            }
        }
    }
    Ok(())
}
