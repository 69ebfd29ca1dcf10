//! ChaCha20's keystream, four blocks at a time. No crate has a SIMD128 version, and a bulk run spent
//! most of its time in the portable ones. `probe` checks this against rand_chacha.

use super::field::Prime;
use super::lanes::{Lanes, is_at_most};

/// The words of four blocks.
pub(crate) const BATCH: usize = 64;

const CONSTANTS: [u32; 4] = [0x6170_7865, 0x3320_646e, 0x7962_2d32, 0x6b20_6574];

macro_rules! quarter_round {
    ($x:ident, $a:literal $b:literal $c:literal $d:literal) => {
        $x[$a] = $x[$a].add($x[$b]);
        $x[$d] = $x[$d].xor($x[$a]).rotate_left::<16>();
        $x[$c] = $x[$c].add($x[$d]);
        $x[$b] = $x[$b].xor($x[$c]).rotate_left::<12>();
        $x[$a] = $x[$a].add($x[$b]);
        $x[$d] = $x[$d].xor($x[$a]).rotate_left::<8>();
        $x[$c] = $x[$c].add($x[$d]);
        $x[$b] = $x[$b].xor($x[$c]).rotate_left::<7>();
    };
}

/// Blocks 4·batch to 4·batch + 3 of a stream, with a 64-bit counter and a 64-bit stream number.
pub(crate) fn keystream(key: &[u32; 8], stream: u64, batch: u64, words: &mut [u32; BATCH]) {
    let mut start = [Lanes::splat(0); 16];
    for (lanes, &word) in start.iter_mut().zip(CONSTANTS.iter().chain(key)) {
        *lanes = Lanes::splat(word);
    }
    start[12] = Lanes::splat((batch << 2) as u32).add(Lanes::load(&[0, 1, 2, 3]));
    start[13] = Lanes::splat((batch >> 30) as u32);
    start[14] = Lanes::splat(stream as u32);
    start[15] = Lanes::splat((stream >> 32) as u32);

    let mut x = start;
    for _ in 0..10 {
        quarter_round!(x, 0 4 8 12);
        quarter_round!(x, 1 5 9 13);
        quarter_round!(x, 2 6 10 14);
        quarter_round!(x, 3 7 11 15);
        quarter_round!(x, 0 5 10 15);
        quarter_round!(x, 1 6 11 12);
        quarter_round!(x, 2 7 8 13);
        quarter_round!(x, 3 4 9 14);
    }

    // Each lane holds one block, so every four words are turned into a piece of each.
    let out = words.as_chunks_mut().0;
    for (i, (x, start)) in x.as_chunks::<4>().0.iter().zip(start.as_chunks::<4>().0).enumerate() {
        let sums = [x[0].add(start[0]), x[1].add(start[1]), x[2].add(start[2]), x[3].add(start[3])];
        let [first, second, third, fourth] = Lanes::transposed(sums);
        first.store(&mut out[i]);
        second.store(&mut out[4 + i]);
        third.store(&mut out[8 + i]);
        fourth.store(&mut out[12 + i]);
    }
}

/// Uniform draws from one stream. Small, since a bulk run keeps one for each liar in each round.
pub(crate) struct Stream {
    key: [u32; 8],
    number: u64,
    /// The words drawn so far.
    place: u64,
    /// The batch that `place` is in, once one is drawn from.
    words: Option<Box<[u32; BATCH]>>,
}

impl Stream {
    pub fn new(key: [u32; 8], number: u64) -> Self {
        Self { key, number, place: 0, words: None }
    }

    /// Uniform on 0..bound: a draw from the uneven top of the range is thrown away.
    pub fn row(&mut self, bound: u32, length: usize) -> Vec<u32> {
        let highest = ((1 << 32) / u64::from(bound) * u64::from(bound) - 1) as u32;
        let mut symbols = Vec::with_capacity(length);
        while symbols.len() < length {
            let first = self.place as usize % BATCH;
            let is_stale = first == 0 || self.words.is_none();
            let words = self.words.get_or_insert_with(|| Box::new([0; BATCH]));
            if is_stale {
                keystream(&self.key, self.number, self.place / BATCH as u64, words);
            }
            let draws = &words[first..BATCH.min(first + length - symbols.len())];
            self.place += draws.len() as u64;
            if is_at_most(draws, highest) {
                symbols.extend_from_slice(draws);
            } else {
                symbols.extend(draws.iter().filter(|&&draw| draw <= highest));
            }
        }
        Prime::new(bound).reduce_each(&mut symbols);
        symbols
    }

    pub fn below(&mut self, bound: u32) -> u32 {
        self.row(bound, 1)[0]
    }

    /// Frees the current batch of words. It is made again when the next word is drawn.
    pub fn free_batch(&mut self) {
        self.words = None;
    }

    pub fn rows(&mut self, q: u32, rows: usize, length: usize) -> Vec<Vec<u32>> {
        (0..rows).map(|_| self.row(q, length)).collect()
    }
}
