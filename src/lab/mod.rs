//! The view from above: it plays every party, injects the faults and passes the verdict.

pub(crate) mod audit;
pub(crate) mod bulk;
mod compare;
pub(crate) mod faults;
mod names;
mod scenario;
pub(crate) mod schemes;
pub(crate) mod simulation;
pub(crate) mod standalone;
mod transcript;
pub(crate) mod weaken;

pub use audit::{Audit, audit};
pub use bulk::{BulkRun, run_bulk};
pub use compare::{Comparison, Feature, SchemeId, compare};
pub use faults::{Fault, FaultKind};
pub use names::Names;
pub use scenario::Scenario;
pub use schemes::{SchemeRun, run_scheme};
pub use simulation::Verdict;
pub use standalone::{Word, decode, rebuild};
#[cfg(feature = "wasm")]
pub(crate) use transcript::run_reporting;
pub use transcript::{Metrics, Round, Transcript, run};
pub use weaken::{Assumption, Leakage, weaken};

/// In one file of a bulk run, and so also the last chunk that a fault can name.
pub(crate) const MAX_VALUES: usize = 1 << 24;

/// A listener that long work calls with the fraction that it has finished.
pub(crate) type Progress<'a> = &'a dyn Fn(f64);
