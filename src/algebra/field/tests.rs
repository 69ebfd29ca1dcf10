//! Checks the field laws, and which sizes are supported.

use super::*;

const SIZES: [u32; 16] =
    [2, 3, 29, 65_537, 2_147_483_647, 4, 8, 256, 65_536, 9, 25, 27, 343, 59_049, 63_001, 50_653];

/// The edges of the field and a spread between them; all of it when it is small.
fn samples(q: u32) -> Vec<u32> {
    if q <= 29 {
        return (0..q).collect();
    }
    let spread = (1..20u64).map(|i| (i * 2_654_435_761 % u64::from(q)) as u32);
    [0, 1, 2, q / 2, q - 2, q - 1].into_iter().chain(spread).collect()
}

#[test]
fn the_field_laws_hold_in_every_kind_of_field() {
    for q in SIZES {
        let (f, all) = (Field::new(q).unwrap(), samples(q));
        for &a in &all {
            assert_eq!((f.add(a, 0), f.mul(a, 1), f.add(a, f.neg(a))), (a, a, 0), "GF({q})");
            assert_eq!(f.pow(a, q.into()), a, "GF({q})");
            assert!(a == 0 || f.mul(a, f.inv(a)) == 1, "GF({q})");
            for &b in &all {
                assert_eq!((f.add(a, b), f.mul(a, b)), (f.add(b, a), f.mul(b, a)), "GF({q})");
                assert_eq!(f.add(f.sub(a, b), b), a, "GF({q})");
                for &c in &all {
                    assert_eq!(f.add(f.add(a, b), c), f.add(a, f.add(b, c)), "GF({q})");
                    assert_eq!(f.mul(f.mul(a, b), c), f.mul(a, f.mul(b, c)), "GF({q})");
                    assert_eq!(f.mul(a, f.add(b, c)), f.add(f.mul(a, b), f.mul(a, c)), "GF({q})");
                }
            }
        }
    }
}

#[test]
fn codes_add_digit_by_digit() {
    for q in [8, 27, 343, 59_049, 63_001] {
        let f = Field::new(q).unwrap();
        let places = || (0..q.ilog(f.p())).map(|i| f.p().pow(i));
        for a in samples(q) {
            for b in samples(q) {
                let sum: u32 = places().map(|unit| (a / unit + b / unit) % f.p() * unit).sum();
                assert_eq!(f.add(a, b), sum, "GF({q})");
            }
        }
    }
}

#[test]
fn the_modulus_is_the_smallest_primitive_one() {
    let modulus = |q| Field::new(q).unwrap().info().modulus;
    assert_eq!(modulus(27), Some(vec![1, 2, 0, 1]));
    assert_eq!(modulus(256), Some(vec![1, 0, 1, 1, 1, 0, 0, 0, 1]));
    assert_eq!(modulus(29), None);
}

#[test]
fn other_sizes_are_refused_with_one_that_works() {
    let largest = 2_147_483_647;
    for (q, near) in [(0, 2), (1, 2), (28, 29), (24, 25), (1 << 17, 131_101), (u32::MAX, largest)] {
        let error = Field::new(q).err().unwrap();
        assert_eq!((error.field(), error.0.fix), ("q", Some(near)));
    }
}
