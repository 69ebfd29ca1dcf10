use super::*;

fn read(q: u32, text: &str) -> Result<Function, Mistake> {
    parse(&Field::new(q).unwrap(), 2, text)
}

#[test]
fn a_formula_evaluates_as_written() {
    let field = Field::new(101).unwrap();
    let at_3_5 = |text| read(101, text).unwrap().at(&field, &[3, 5]);
    assert_eq!(at_3_5("3x1^2 + x1 x2 - 7"), 35);
    assert_eq!(at_3_5("-x1^2"), 101 - 9);
    assert_eq!(at_3_5("x1 * -x2 - -1"), 101 - 14);
    assert_eq!(at_3_5("2(x1 - x2)^2(x1 + 1)"), 32);
    assert_eq!(at_3_5("x2^0 + 2^100"), 2);
}

#[test]
fn spellings_agree() {
    for spellings in [
        &["x1*x2", "x_1 x_2", "x1x2", "X1·X2", "x₁ × x₂", r"$x_{1} \cdot x_{2}$", "(x1)[x2]"][..],
        &[
            "x1*x1",
            "x1^2",
            "x1**2",
            "x₁²",
            "x_{1}^{2}",
            "x1^(2)",
            " x1 ^ 2\n",
            r"\left(x1\right)^2",
        ],
        &["x1 - x2", "x1 − x2", "-x2+x1", "x1 + 28x2", "x1 – x2", "+x1\u{a0}-(x2)"],
        &["x1^12", "x1¹²", "(x1^3)^4", "x1^20 + x1^12 - x1^20"],
    ] {
        for text in spellings {
            assert_eq!(read(29, text).unwrap(), read(29, spellings[0]).unwrap(), "{text}");
        }
    }
}

#[test]
fn literals_reduce_mod_p_and_a_is_the_generator() {
    for (q, text, same) in [
        (27, "2*x1", "x1 + x1"),
        (27, "3*x1^2 + 4x2", "x2"),
        (27, "a^3 x1", "(a + 2)x1"),
        (16, "(x1 + x2)^2", "x1^2 + x2^2"),
        (7, "100000000000000000000000000000x1", "5x1"),
    ] {
        assert_eq!(read(q, text).unwrap(), read(q, same).unwrap(), "{text}");
    }
}

#[test]
fn mistakes_point_at_the_place() {
    let nested = |levels| format!("{}x1{}", "(".repeat(levels), ")".repeat(levels));
    assert!(read(29, &nested(64)).is_ok());
    for (text, position, words) in [
        ("", 1, "should come here"),
        ("x1 +", 5, "should come here"),
        ("x₁ + x₃", 6, "no x3"),
        ("x0", 1, "no x0"),
        ("x", 1, "x1 to x2"),
        ("x_{1", 5, "incomplete"),
        ("x1 + y", 6, "“y”"),
        ("x1/2", 3, "division"),
        ("0.5x1", 2, "whole numbers"),
        ("x1 2", 4, "before this number"),
        ("x1^-1", 4, "exponent"),
        ("x1^x2", 4, "exponent"),
        ("x1^2^3", 5, "brackets"),
        ("2(x1", 2, "never closed"),
        ("(x1]", 4, "should be “)”"),
        ("x1)", 3, "closes nothing"),
        ("a x1", 1, "extension field"),
        ("x1^17", 1, "at most 16"),
        ("(x1+x2)^9999", 8, "at most 16"),
        ("x1^99999999999999999999999", 4, "too large"),
        (&nested(65), 65, "64 levels"),
        (&nested(10_000), 1001, "1,000 characters"),
    ] {
        let mistake = read(29, text).unwrap_err();
        assert_eq!(mistake.position, position, "{text}");
        assert!(mistake.message.contains(words), "{text}: {}", mistake.message);
    }
}

#[test]
fn an_expansion_stops_at_the_term_limit() {
    let all: Vec<String> = (1..=16).map(|i| format!("x{i}")).collect();
    let power = |e| parse(&Field::new(101).unwrap(), 16, &format!("({})^{e}", all.join("+")));
    assert_eq!(power(4).unwrap().terms(16).len(), 3876);
    assert!(power(5).unwrap_err().message.contains("4,096 terms"));
}

#[test]
fn the_basis_is_the_first_independent_candidates() {
    let texts = ["0", "x1 + x2", "2x1 + 2x2", "x1 - x2", "x2", "x1 x2 + x1", "x1 x2"];
    let candidates = texts.map(|text| read(7, text).unwrap());
    let span = Span::of(&Field::new(7).unwrap(), &candidates);
    assert_eq!(span.basis, [1, 3, 5].map(|i| candidates[i].clone()));
    assert_eq!(
        span.coordinates,
        [[0, 0, 0], [1, 0, 0], [2, 0, 0], [0, 1, 0], [4, 3, 0], [0, 0, 1], [3, 3, 1]]
    );
}

#[test]
fn decimals_are_exact_and_the_range_holds_every_value() {
    let field = Field::of_prime(2_147_483_647);
    // x1 runs from −2.5 to 3.0, and x2 from 1 to 4.
    let ranges = [Fixed::new(-25.0, 30.0, 1), Fixed::new(1.0, 4.0, 0)];
    for (text, places, at_the_least) in [
        ("0.5*x1 + x2", 2, -25),
        ("(x1 + x2)/2", 2, -75),
        ("x1^2 - .250x2", 2, 600),
        ("x1^3 / 0.08", 4, -1_953_125),
        ("x2 / 0.001 - 3.", 0, 997),
        ("-x1*x2 + .0", 1, 25),
    ] {
        let formula = Formula::read(text, 2, true).unwrap();
        let range = formula.range(&ranges);
        let scaled = formula.expand(&field, &[1, 0]).unwrap().scaled(&field, 10u32.pow(places));
        let residue = |whole: f64| (whole as i64).rem_euclid(field.q().into()) as u32;
        for (a, b) in (-25..=30).flat_map(|a| (1..=4).map(move |b| (f64::from(a), f64::from(b)))) {
            let value = formula.range(&[Fixed::new(a, a, 1), Fixed::new(b, b, 0)]);
            assert_eq!((value.most, value.places), (value.least, places), "{text}");
            assert!((range.least..=range.most).contains(&value.least), "{text}");
            assert_eq!(
                scaled.at(&field, &[residue(a), residue(b)]),
                residue(value.least),
                "{text}"
            );
            assert!((a, b) != (-25.0, 1.0) || value.least == f64::from(at_the_least), "{text}");
        }
    }
    for (text, position) in [("x1/3", 3), ("x1/0", 3), ("x1/x2", 3), ("x1 + .", 6), ("x1^0.5", 4)] {
        assert_eq!(Formula::read(text, 2, true).err().unwrap().position, position, "{text}");
    }
}

#[test]
fn a_value_that_floats_would_round_has_no_bound() {
    let large = Fixed::new(1e8 + 1.0, 1e8 + 1.0, 0);
    let value = Formula::read("x1^2 - x1^2 + 1", 1, true).unwrap().range(&[large]);
    assert_eq!((value.least, value.most), (f64::NEG_INFINITY, f64::INFINITY));
}

#[test]
fn a_formula_costs_what_it_costs_as_written() {
    let all: Vec<String> = (1..=16).map(|i| format!("x{i}")).collect();
    let cost = |text: &str| parse(&Field::new(101).unwrap(), 16, text).unwrap().cost();
    assert_eq!(cost(&format!("({})^4", all.join("+"))), 19);
    assert_eq!(cost(&format!("1 - ({})({})", all[..8].join("+"), all[8..].join("+"))), 19);
    assert_eq!(cost("(x1 + x2)^2 - (x1 - x2)^2"), 2);
}

#[test]
fn the_written_form_agrees_with_the_terms() {
    for q in [2, 27, 101, 256, 2_147_483_647] {
        let field = Field::new(q).unwrap();
        let inputs: Vec<u32> = (1..=2 * 19u32).map(|i| i.wrapping_mul(2_654_435_761) % q).collect();
        for text in [
            "(x1 + x2 + 1)^7",
            "-(x1 - x2)^5(x1 + 3)^6 + x2",
            "((x1 + 2x2)^2 - x1(x2 + 1)^3)^3 - 5",
            "(x1 + x2)^0 + (x1 + x2 + 1)^1 x1^13",
        ] {
            let function = read(q, text).unwrap();
            let mut values = [0; 19];
            function.at_each(&field, &inputs, &mut values, &mut Vec::new());
            for (i, value) in values.into_iter().enumerate() {
                let point = [inputs[i], inputs[19 + i]];
                let expected = function.terms.at(&field, &point);
                assert_eq!([value, function.at(&field, &point)], [expected; 2], "{text}, q = {q}");
            }
        }
    }
}
