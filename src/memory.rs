//! Refuses work that the memory cannot hold. An allocation that fails is a trap in wasm, and phones
//! cap its memory, so large work first asks for its room in the one way that can fail safely.

use crate::error::{Error, Result};

/// This many bytes are assumed to be free. Beyond them we test that an allocation would succeed,
/// since running out of memory traps.
pub(crate) const ASSUMED_FREE: u64 = 1 << 23;

/// Whether so many more bytes could be allocated now.
pub(crate) fn has_room(bytes: u64) -> bool {
    let mut trial = Vec::<u8>::new();
    let fits = usize::try_from(bytes).is_ok_and(|bytes| trial.try_reserve_exact(bytes).is_ok());
    // Otherwise the compiler may drop the allocation, and report success.
    std::hint::black_box(trial);
    fits
}

/// Refuses settings whose large tables would take `bytes`, unless there is room for them.
pub(crate) fn check(bytes: u64) -> Result<()> {
    // The margin covers the gaps between allocations, and everything that is too small to count.
    let needed = bytes + bytes / 8 + ASSUMED_FREE;
    if bytes <= ASSUMED_FREE || has_room(needed) { Ok(()) } else { Err(refusal()) }
}

pub(crate) fn refusal() -> Error {
    let message = "These settings need more memory than this device offers. \
                   Lower N or M, or use fewer candidates.";
    Error::new("n", message)
}

/// The bytes of a table of field elements with these sides, held in one list.
pub(crate) fn flat<const COUNT: usize>(sides: [usize; COUNT]) -> u64 {
    sides.iter().map(|&side| side as u64).product::<u64>() * size_of::<u32>() as u64
}

/// The bytes of `outer` × `inner` separate lists of `width` field elements. A short list costs far
/// more than its elements: it has a header, and the allocator has one too.
pub(crate) fn lists([outer, inner]: [usize; 2], width: usize) -> u64 {
    let elements = if width == 0 { 0 } else { (flat([width]) + 4).next_multiple_of(8).max(16) };
    outer as u64 * inner as u64 * (size_of::<Vec<u32>>() as u64 + elements)
}
