//! Decoding succeeds with any noise, so only these show that each chunk has its own.

use super::*;
use crate::lab::run;

const CHUNKS: usize = 600;

/// For each chunk of files of zeros, every share, then every answer.
fn seen(x: usize) -> (Scenario, Vec<Vec<u32>>, Vec<Vec<u32>>) {
    let mut scenario = Scenario::from_json(
        r#"{"version": 1, "n": 21, "k": 4, "x": 2, "t": 2, "b": 1, "u": 1, "m": 2,
            "q": 2147483647, "candidates": ["x1*x2", "x1 + x2"], "theta": 1, "seed": "fresh"}"#,
    )
    .unwrap();
    (scenario.n, scenario.x) = (17 + 2 * x, x);
    scenario.files = Some(vec![vec![vec![0; 4]; 3]; 2]);
    let plan = scenario.check(Plan::STREAMED).unwrap();
    let mut pipeline = Pipeline::new(&scenario, &plan, 12 * CHUNKS).unwrap();
    let (mut shares, mut answers) = (Vec::new(), Vec::new());
    while pipeline.next(&|_, _, into| into.fill(0)).is_some() {
        for (all, rows) in [(&mut shares, &pipeline.shares), (&mut answers, &pipeline.answers)] {
            let by_chunk = transposed(rows, pipeline.width);
            all.extend(by_chunk.chunks(rows.len() / pipeline.width).map(<[u32]>::to_vec));
        }
    }
    (scenario, shares, answers)
}

#[test]
fn storage_noise_and_masks_are_fresh_in_every_chunk() {
    // With X = 0 the shares of zeros are zeros, and an answer is its mask alone.
    for (symbols, count) in [(seen(2).1, 21 * 3 * 2), (seen(0).2, 17 * 2)] {
        let mut all = symbols.concat();
        all.sort_unstable();
        all.dedup();
        // Chance alone repeats one or two among this many.
        assert!(all.len() + 8 >= CHUNKS * count && all.len() <= CHUNKS * count, "{}", all.len());
    }
}

#[test]
fn the_first_chunk_is_the_transcript_of_run() {
    let (scenario, shares, answers) = seen(2);
    let whole = run(&scenario).unwrap();
    let by_row =
        (0..3).flat_map(|row| whole.shares.iter().flat_map(move |share| share[row].clone()));
    assert_eq!(shares[0], by_row.collect::<Vec<_>>());
    let by_server =
        (0..21).flat_map(|n| whole.rounds.iter().flat_map(move |round| round.answers[n]));
    assert_eq!(answers[0], by_server.collect::<Vec<_>>());
}
