//! Checks how formulas are read, expanded and refused.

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
        &[
            "x1^2 x2",
            "x^2_1 x_2",
            "x^{2}_{1}x_(2)",
            "x²₁x₂",
            r"\(x_1^2 x_2\)",
            r"\[ x _ { 1 } ^ { 2 } \, x _ { 2 } \]",
            "{x}_{1}^{2}{x}_{2}",
            r"{\displaystyle f(x_1, x_2) = \mathbf{x}^2_1 \ast \left\{x_2\right\}}",
            "〖x_1〗^2 x_2",
            "ｘ１＾２＊（ｘ２）",
            "𝑥₁²\u{2062}𝐱𝟐",
            "x[1]^2*x(2)",
            "φ⁽¹⁾(x1,x2) := x1^2 x2",
            "$y = x_1^2 x_2$",
            "=x1^2*x2",
        ],
        &["x1^12", "x1¹²", "(x1^3)^4", "x1^20 + x1^12 - x1^20"],
    ] {
        for text in spellings {
            assert_eq!(read(29, text).unwrap(), read(29, spellings[0]).unwrap(), "{text}");
        }
    }
}

#[test]
fn the_only_file_may_be_called_x() {
    let read = |text| parse(&Field::new(29).unwrap(), 1, text).unwrap();
    for (text, same) in [("x(2)", "2x1"), ("x[1]^2", "x1^2"), ("f(x) = x(x + 1)", "x1^2 + x1")] {
        assert_eq!(read(text), read(same), "{text}");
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
        ("x1 = x2", 4, "“=”"),
        ("y + 1 = x2", 1, "“y”"),
        ("f = x1 = x2", 8, "“=”"),
        ("x[3]", 1, "no x3"),
        ("2e3", 2, "“e”"),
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
