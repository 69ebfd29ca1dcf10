//! Draws small random scenarios for exercises.

use std::ops::RangeInclusive;

use crate::algebra::keystream::Stream;
use crate::lab::{Fault, FaultKind, Scenario};
use crate::scheme::Params;
use crate::teaching::scenario_of;

/// The candidates for G = 1, 2 and 3.
const CANDIDATES: [[&str; 2]; 3] = [["x1", "x2"], ["x1*x2", "x1 + x2"], ["x1^2*x2", "x1 + x2"]];

/// The values that each parameter may take. N follows from them by (11).
pub(super) struct Ranges {
    pub g: RangeInclusive<usize>,
    pub k: RangeInclusive<usize>,
    pub x: RangeInclusive<usize>,
    pub t: RangeInclusive<usize>,
    pub b: RangeInclusive<usize>,
    pub u: RangeInclusive<usize>,
    pub e: RangeInclusive<usize>,
}

impl Ranges {
    /// The smallest run that hides both the data and the function.
    pub const SMALLEST: Self =
        Self { g: 1..=1, k: 1..=1, x: 1..=1, t: 1..=1, b: 0..=0, u: 0..=0, e: 1..=1 };
    /// A run whose answers lie on a line, with two spare answers for a liar.
    pub const LINE: Self = Self { x: 0..=0, b: 1..=1, ..Self::SMALLEST };
    /// Larger runs, in which every term of (11) plays a part.
    pub const EVERY_GUARANTEE: Self =
        Self { g: 1..=3, k: 2..=6, x: 1..=2, t: 1..=3, b: 1..=2, u: 1..=2, e: 1..=1 };
}

/// The random choices of one exercise. Links to a set depend on the order in which they are made.
pub(super) struct Draw(pub Stream);

impl Draw {
    pub fn within(&mut self, range: RangeInclusive<usize>) -> usize {
        let (least, most) = range.into_inner();
        least + self.0.below((most - least + 1) as u32) as usize
    }

    /// A scenario in one of these fields, or in the smallest that will do if there are none.
    pub fn scenario(&mut self, ranges: Ranges, fields: &[u32]) -> Scenario {
        let mut params = Params {
            g: self.within(ranges.g),
            k: self.within(ranges.k),
            x: self.within(ranges.x),
            t: self.within(ranges.t),
            b: self.within(ranges.b),
            u: self.within(ranges.u),
            n: 0,
            m: 2,
            server_privacy: true,
        };
        params.n = params.servers_for(self.within(ranges.e));
        Scenario {
            q: fields.len().checked_sub(1).map(|last| fields[self.within(0..=last)]),
            seed: Some(self.within(1..=999_999).to_string()),
            ..scenario_of(&params, &CANDIDATES[params.g - 1])
        }
    }

    /// Gives one random server a fault in every round.
    pub fn with_fault(&mut self, mut scenario: Scenario, kind: FaultKind) -> Scenario {
        scenario.faults.push(Fault::new(self.within(1..=scenario.n), kind));
        scenario
    }
}
