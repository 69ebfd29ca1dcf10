//! Checks formulas over named columns and decimals.

use super::*;
use crate::algebra::field::Field;

fn read(text: &str, names: &str) -> Result<Formula, Mistake> {
    let unaccented = |letter| if letter == 'Ä' { 'A' } else { letter };
    let list = names.split(';').map(String::from).collect();
    Formula::over(text, &Names::new(list, "column".into(), unaccented))
}

/// With each column as its place, counted from 1, after a #.
fn understood(text: &str, names: &str) -> String {
    let shown = |part| match part {
        Part::Text(text) => text,
        Part::Column(column) => format!("#{}", column + 1),
        Part::Power(exponent) => format!("^{exponent}"),
    };
    match read(text, names) {
        Ok(formula) => formula.understood().into_iter().map(shown).collect(),
        Err(Mistake { position, message }) => format!("{position}: {message}"),
    }
}

#[test]
fn every_spelling_of_an_x_is_the_same_column() {
    for text in ["x1", "X1", "x_1", "x₁", "x_{1}", "{x}_{1}", "x[1]", "x(1)", "ｘ１", "𝑥_1"]
    {
        for (names, column) in [
            ("a;b", "#1"),
            ("y;x1;x2", "#2"),
            ("y;X_2;X_1", "#3"),
            ("y;x₁ (m)", "#2"),
            ("x;y", "#1"),
        ] {
            assert_eq!(understood(text, names), column, "{text} in {names}");
        }
    }
}

#[test]
fn a_formula_is_written_back_as_it_was_read() {
    for (text, names, shown) in [
        ("2e-3*A", "A;E", "0.002 · #1"),
        ("2E - 3A + 2e3", "A;E", "2 · #2 − 3 · #1 + 2000"),
        (r"\text{dose} \cdot days^{2}", "dose;days", "#1 · #2^2"),
        ("body mass index = Body_Mass / 4", "body;body mass", "#2 · 0.25"),
        (r"body\_mass - fat", "body_mass;% fat", "#1 − #2"),
        ("age - weight", "Äge [years];Weight, kg", "#1 − #2"),
        ("Weight (kg) - weight", "Weight (kg);weight", "#1 − #2"),
        ("2*a+b - \"a+b\" * “2024”", "a;b;a+b;2024", "2 · #1 + #2 − #3 · #4"),
        ("x1x2 x^2_1", "y;x1;x2", "#2 · #3 · #2^2"),
        ("x1 - x_1", "x_1;x1", "#2 − #1"),
        (
            "-(a - b)(-a)^2 - (-a + b) + ((-a + 0,5))b",
            "a;b",
            "−(#1 − #2) · (−#1)^2 − (−#1 + #2) + (−#1 + 0.5) · #2",
        ),
        ("a * -b + (a^2)^3 + a(2)", "a;b", "#1 · (−#2) + (#1^2)^3 + #1 · 2"),
    ] {
        assert_eq!(understood(text, names), shown, "{text}");
    }
}

#[test]
fn what_could_mean_two_things_is_refused() {
    for (text, names, start) in [
        ("2E-3*A", "A;E", "1: “2E-3” could be one number, or use the column “E”. Write 0.002 for"),
        ("A + 2e3", "A;e3", "5: “2e3” could be one number"),
        ("x[1]^2", "y;x", "1: this could be column 1, or “x” times 1."),
        ("dose[1]", "dose", "5: [1] could be an index or a factor."),
        ("x3", "y;x1;x2", "1: there is no column “x3”. There are “y”, “x1” and “x2”."),
        ("x₁", "x_1;x1", "1: this could be “x_1” or “x1”."),
        ("DOSE", "dose;Dose", "1: this could be “dose” or “Dose”."),
        ("dose", "dose (mg);dose (ml)", "1: this could be “dose (mg)” or “dose (ml)”."),
        ("1,000a", "a", "2: this comma could be read two ways."),
        ("1.000.000a", "a", "6: this point belongs"),
        ("1e999a", "a", "2: a power of ten is at most 400"),
        ("2a = b", "a;b", "4: “=” has no meaning"),
    ] {
        let found = understood(text, names);
        assert!(found.starts_with(start), "{text}: {found}");
    }
}

#[test]
fn the_columns_used_become_the_files() {
    let formula = || read("c + a c", "a;b;c").unwrap();
    assert_eq!(formula().variables(), [2, 0]);
    assert_eq!(formula().renumbered(&[2, 0]).unwrap().variables(), [0, 1]);
    assert!(formula().renumbered(&[2]).is_none());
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
        ("2e-3x1 + 1.5E+1 x2/1e1", 4, 14_950),
        ("-x1*x2 + .0", 1, 25),
    ] {
        let formula = read(text, "x1;x2").unwrap();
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
        assert_eq!(read(text, "x1;x2").err().unwrap().position, position, "{text}");
    }
}

#[test]
fn a_value_that_floats_would_round_has_no_bound() {
    let large = Fixed::new(1e8 + 1.0, 1e8 + 1.0, 0);
    let value = read("x1^2 - x1^2 + 1", "x1").unwrap().range(&[large]);
    assert_eq!((value.least, value.most), (f64::NEG_INFINITY, f64::INFINITY));
}
