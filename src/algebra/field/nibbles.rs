//! Multiplying sixteen elements of GF(2^m) by one weight, in SIMD128. The product is linear over
//! GF(2), so it is a sum over the element's nibbles, and one swizzle looks up sixteen of those.
//! An element takes `BYTES` bytes, and each of them has a vector to itself.

use std::arch::wasm32::*;
use std::array::from_fn;
use std::ops::Range;

use crate::algebra::lanes::Lanes;

/// Elements in a group.
pub(super) const GROUP: usize = 16;

/// A group, as it is summed.
type Bytes<const BYTES: usize> = [v128; BYTES];
/// A group, as it is multiplied: the low and high half of each byte.
type Nibbles<const BYTES: usize> = [[v128; 2]; BYTES];
/// For each nibble, the weight times its sixteen values.
type Table<const BYTES: usize> = [[Bytes<BYTES>; 2]; BYTES];

pub(super) trait Multiplier: Send + Sync {
    /// `target += scale · source`, on the whole groups. Returns how many elements that is.
    fn add_scaled(&self, target: &mut [u32], scale: u32, source: &[u32]) -> usize;
    /// `target[i] ·= source[i]`, likewise, or on none where logarithms are as quick.
    fn multiply_each(&self, target: &mut [u32], source: &[u32]) -> usize;
    /// `Field::product`.
    fn product(&self, weights: &[u32], inputs: &[u32], width: usize, out: &mut [u32]);
    /// `Field::convolution`.
    fn convolution(&self, short: &[u32], long: &[u32], wanted: Range<usize>) -> Vec<u32>;
}

pub(super) fn multiplier(q: u32, mul: &dyn Fn(u32, u32) -> u32) -> Box<dyn Multiplier> {
    if q <= 256 { Box::new(Tables::<1>::new(q, mul)) } else { Box::new(Tables::<2>::new(q, mul)) }
}

struct Tables<const BYTES: usize> {
    /// For each byte of a weight, a table for each of its values. A weight's own is their sum.
    by_byte: [Box<[Table<BYTES>; 256]>; BYTES],
    m: u32,
    /// a^m, which a product's bits from m up are worth.
    overflow: u32,
}

impl<const BYTES: usize> Tables<BYTES> {
    fn new(q: u32, mul: &dyn Fn(u32, u32) -> u32) -> Self {
        let table = |weight: u32| -> Table<BYTES> {
            let times =
                |x: usize| if (x as u32).max(weight) < q { mul(weight, x as u32) } else { 0 };
            from_fn(|byte| from_fn(|half| bytes(&from_fn(|x| times(x << (8 * byte + 4 * half))))))
        };
        let by_byte = from_fn(|byte| {
            let mut tables = Box::new([table(0); 256]);
            for value in 1..256usize {
                let bit = 1 << value.ilog2();
                tables[value] = match value - bit {
                    0 => table((bit as u32) << (8 * byte)),
                    rest => plus(&tables[bit], &tables[rest]),
                };
            }
            tables
        });
        Self { by_byte, m: q.ilog2(), overflow: mul(2, q / 2) }
    }

    #[inline(always)]
    fn of(&self, weight: u32) -> Table<BYTES> {
        let part = |byte: usize| &self.by_byte[byte][usize::from((weight >> (8 * byte)) as u8)];
        if BYTES == 1 { *part(0) } else { plus(part(0), part(BYTES - 1)) }
    }

    #[inline(always)]
    fn add_row(&self, sums: &mut [Bytes<BYTES>], weight: u32, row: &[Nibbles<BYTES>]) {
        let table = self.of(weight);
        for (sum, group) in sums.iter_mut().zip(row) {
            *sum = plus_multiple(*sum, &table, group);
        }
    }
}

impl<const BYTES: usize> Multiplier for Tables<BYTES> {
    fn add_scaled(&self, target: &mut [u32], scale: u32, source: &[u32]) -> usize {
        let table = self.of(scale);
        for (target, source) in target.as_chunks_mut().0.iter_mut().zip(source.as_chunks().0) {
            store(plus_multiple(bytes(target), &table, &nibbles(bytes(source))), target);
        }
        target.len().min(source.len()) / GROUP * GROUP
    }

    fn multiply_each(&self, target: &mut [u32], source: &[u32]) -> usize {
        if BYTES > 1 {
            return 0;
        }
        let (table, kept) = (self.of(self.overflow), u16x8_splat(((1u32 << self.m) - 1) as u16));
        for (target, source) in target.as_chunks_mut().0.iter_mut().zip(source.as_chunks().0) {
            let ([a, b], [c, d]) = (shorts(target), shorts(source));
            let (first, second) = (carryless(a, c), carryless(b, d));
            let low = u8x16_narrow_i16x8(v128_and(first, kept), v128_and(second, kept));
            let high = u8x16_narrow_i16x8(u16x8_shr(first, self.m), u16x8_shr(second, self.m));
            store(plus_multiple([low; BYTES], &table, &nibbles([high; BYTES])), target);
        }
        target.len().min(source.len()) / GROUP * GROUP
    }

    fn product(&self, weights: &[u32], inputs: &[u32], width: usize, out: &mut [u32]) {
        let (groups, mut rows) = (width.div_ceil(GROUP), Vec::new());
        rows.reserve(groups * (inputs.len() / width));
        inputs.chunks(width).for_each(|row| cut(row, &mut rows));
        let (mut sums, mut terms) = (vec![[u8x16_splat(0); BYTES]; groups], Vec::new());
        for (weights, out) in weights.chunks(inputs.len() / width).zip(out.chunks_mut(width)) {
            // Where a server's point is a node, all its weights but one are zero.
            terms.clear();
            terms.extend(weights.iter().zip(rows.chunks_exact(groups)).filter(|term| *term.0 != 0));
            // The tables of three weights fit the registers in a small field, and of one in a large.
            let (threes, rest) = terms.split_at(if BYTES == 1 { terms.len() / 3 * 3 } else { 0 });
            for &[(&u, a), (&v, b), (&w, c)] in threes.as_chunks().0 {
                let (u, v, w) = (self.of(u), self.of(v), self.of(w));
                for (((sum, a), b), c) in sums.iter_mut().zip(a).zip(b).zip(c) {
                    *sum = plus_multiple(plus_multiple(plus_multiple(*sum, &u, a), &v, b), &w, c);
                }
            }
            rest.iter().for_each(|&(&weight, row)| self.add_row(&mut sums, weight, row));
            drain(&mut sums, out);
        }
    }

    /// Terms of `short` that are a group apart shift `long` by whole groups, so they share one cut.
    fn convolution(&self, short: &[u32], long: &[u32], wanted: Range<usize>) -> Vec<u32> {
        let mut sums = vec![[u8x16_splat(0); BYTES]; wanted.len().div_ceil(GROUP)];
        let (padded, mut row) = ([&[0; GROUP], long].concat(), Vec::new());
        for first in 0..GROUP.min(short.len()) {
            let zeros = first.wrapping_sub(wanted.start) % GROUP;
            row.clear();
            cut(&padded[GROUP - zeros..], &mut row);
            for i in (first..short.len()).step_by(GROUP) {
                let ahead = i.saturating_sub(wanted.start + zeros) / GROUP;
                let behind = (wanted.start + zeros).saturating_sub(i) / GROUP;
                if let (Some(sums), Some(row)) = (sums.get_mut(ahead..), row.get(behind..)) {
                    self.add_row(sums, short[i], row);
                }
            }
        }
        let mut out = vec![0; wanted.len()];
        drain(&mut sums, &mut out);
        out
    }
}

/// Eight products of bytes, as polynomials over GF(2). A nibble times bits that are four apart makes
/// no carries, so integers can multiply them.
#[inline(always)]
fn carryless(a: v128, b: v128) -> v128 {
    let (low, high) = (v128_and(a, u16x8_splat(0x0f)), v128_and(a, u16x8_splat(0xf0)));
    let part = |bits: u16| {
        let b = v128_and(b, u16x8_splat(bits));
        v128_xor(u16x8_mul(low, b), u16x8_mul(high, b))
    };
    v128_xor(v128_xor(part(0x11), part(0x22)), v128_xor(part(0x44), part(0x88)))
}

#[inline(always)]
fn plus<const BYTES: usize>(a: &Table<BYTES>, b: &Table<BYTES>) -> Table<BYTES> {
    let mut sum = *a;
    for byte in 0..BYTES {
        for out in 0..BYTES {
            sum[byte][0][out] = v128_xor(a[byte][0][out], b[byte][0][out]);
            sum[byte][1][out] = v128_xor(a[byte][1][out], b[byte][1][out]);
        }
    }
    sum
}

#[inline(always)]
fn plus_multiple<const BYTES: usize>(
    mut sum: Bytes<BYTES>,
    table: &Table<BYTES>,
    group: &Nibbles<BYTES>,
) -> Bytes<BYTES> {
    for ([low_table, high_table], &[low, high]) in table.iter().zip(group) {
        for out in 0..BYTES {
            let (low, high) =
                (u8x16_swizzle(low_table[out], low), u8x16_swizzle(high_table[out], high));
            sum[out] = v128_xor(sum[out], v128_xor(low, high));
        }
    }
    sum
}

#[inline(always)]
fn shorts(words: &[u32; GROUP]) -> [v128; 2] {
    let four = |i: usize| Lanes::load(&words.as_chunks().0[i]).0;
    [u16x8_narrow_i32x4(four(0), four(1)), u16x8_narrow_i32x4(four(2), four(3))]
}

#[inline(always)]
fn bytes<const BYTES: usize>(words: &[u32; GROUP]) -> Bytes<BYTES> {
    let [a, b] = shorts(words);
    let low = u16x8_splat(0xff);
    from_fn(|i| match (BYTES, i) {
        (1, _) => u8x16_narrow_i16x8(a, b),
        (_, 0) => u8x16_narrow_i16x8(v128_and(a, low), v128_and(b, low)),
        _ => u8x16_narrow_i16x8(u16x8_shr(a, 8), u16x8_shr(b, 8)),
    })
}

#[inline(always)]
fn nibbles<const BYTES: usize>(group: Bytes<BYTES>) -> Nibbles<BYTES> {
    let half = u8x16_splat(0xf);
    group.map(|byte| [v128_and(byte, half), v128_and(u16x8_shr(byte, 4), half)])
}

/// Appends a row as groups, the last of them filled up with zeros.
fn cut<const BYTES: usize>(words: &[u32], groups: &mut Vec<Nibbles<BYTES>>) {
    let (whole, rest) = words.as_chunks();
    groups.extend(whole.iter().map(|group| nibbles(bytes(group))));
    if !rest.is_empty() {
        let mut last = [0; GROUP];
        last[..rest.len()].copy_from_slice(rest);
        groups.push(nibbles(bytes(&last)));
    }
}

#[inline(always)]
fn store<const BYTES: usize>(group: Bytes<BYTES>, words: &mut [u32; GROUP]) {
    let (low, high) = (group[0], if BYTES == 1 { u8x16_splat(0) } else { group[BYTES - 1] });
    let a = u8x16_shuffle::<0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23>(low, high);
    let b =
        u8x16_shuffle::<8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31>(low, high);
    let fours = words.as_chunks_mut().0;
    Lanes(u32x4_extend_low_u16x8(a)).store(&mut fours[0]);
    Lanes(u32x4_extend_high_u16x8(a)).store(&mut fours[1]);
    Lanes(u32x4_extend_low_u16x8(b)).store(&mut fours[2]);
    Lanes(u32x4_extend_high_u16x8(b)).store(&mut fours[3]);
}

/// Moves sums into a row of words, and leaves zeros.
fn drain<const BYTES: usize>(groups: &mut [Bytes<BYTES>], words: &mut [u32]) {
    let ((whole, rest), mut last) = (words.as_chunks_mut(), [0; GROUP]);
    let take = |group: &mut _| std::mem::replace(group, [u8x16_splat(0); BYTES]);
    whole.iter_mut().zip(&mut *groups).for_each(|(words, group)| store(take(group), words));
    if let Some(group) = groups.get_mut(whole.len()) {
        store(take(group), &mut last);
        rest.copy_from_slice(&last[..rest.len()]);
    }
}
