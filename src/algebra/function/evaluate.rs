//! A function is compared by its terms, but evaluated as it was written wherever that is cheaper:
//! (x1 + … + x16)^4 has 3,876 terms, and takes under 20 operations.

use std::sync::Arc;

use super::Term;
use super::monomial::Monomial;
use super::multivariate::Terms;
use crate::algebra::field::Field;

/// A polynomial in x1 … xM over one field. Copies share their memory.
#[derive(Clone, Debug)]
pub(crate) struct Function {
    pub(super) terms: Arc<Terms>,
    pub(super) form: Arc<Form>,
    cost: usize,
}

#[derive(Debug)]
pub(super) enum Form {
    Expanded(Arc<Terms>),
    Sum(Arc<Form>, Arc<Form>),
    Product(Arc<Form>, Arc<Form>),
    /// The exponent is at least 1.
    Power(Arc<Form>, u32),
}

impl PartialEq for Function {
    fn eq(&self, other: &Self) -> bool {
        self.terms == other.terms
    }
}

impl From<Terms> for Function {
    fn from(terms: Terms) -> Self {
        let terms = Arc::new(terms);
        Self { cost: terms.cost(), form: Arc::new(Form::Expanded(terms.clone())), terms }
    }
}

impl Function {
    pub(super) fn constant(value: u32) -> Self {
        Terms::one(Monomial::ONE, value).into()
    }

    /// `terms`, which `form` also gives in about `cost` operations.
    fn cheapest(terms: Terms, form: Form, cost: usize) -> Self {
        let expanded = Self::from(terms);
        if cost < expanded.cost {
            Self { form: Arc::new(form), cost, ..expanded }
        } else {
            expanded
        }
    }

    pub(super) fn sum(terms: Terms, a: Self, b: Self) -> Self {
        Self::cheapest(terms, Form::Sum(a.form, b.form), a.cost + b.cost + 1)
    }

    pub(super) fn product(terms: Terms, a: Self, b: Self) -> Self {
        Self::cheapest(terms, Form::Product(a.form, b.form), a.cost + b.cost + 1)
    }

    pub(super) fn power(terms: Terms, base: Self, exponent: u32) -> Self {
        let products = exponent.ilog2() + exponent.count_ones();
        Self::cheapest(terms, Form::Power(base.form, exponent), base.cost + products as usize)
    }

    pub fn scaled(self, field: &Field, scale: u32) -> Self {
        Self::product(Terms::default().plus(field, scale, &self.terms), self, Self::constant(scale))
    }

    /// Each term with 1 for its coefficient.
    #[cfg(any(test, feature = "wasm"))]
    pub fn monomials(&self) -> Vec<Self> {
        self.terms.0.iter().map(|term| Terms::one(term.0, 1).into()).collect()
    }

    /// Every monomial up to a degree, or nothing if there are more than `most`.
    #[cfg(any(test, feature = "wasm"))]
    pub fn all_monomials(variables: usize, degree: usize, most: usize) -> Option<Vec<Self>> {
        let (mut all, mut next) = (vec![Monomial::ONE], 0);
        while let Some(&monomial) = all.get(next) {
            next += 1;
            // Raising only the last variable present, or a later one, reaches each just once.
            let last = monomial.factors().last().unwrap_or(0);
            for raised in (last..variables).filter(|_| monomial.degree() < degree) {
                all.push(monomial.times(Monomial::variable(raised)));
            }
            if all.len() > most {
                return None;
            }
        }
        Some(all.into_iter().map(|monomial| Terms::one(monomial, 1).into()).collect())
    }

    /// The total degree; 0 for any constant.
    pub fn degree(&self) -> usize {
        self.terms.degree()
    }

    pub fn term_count(&self) -> usize {
        self.terms.0.len()
    }

    /// About the field operations that `at` takes.
    pub fn cost(&self) -> usize {
        self.cost
    }

    pub fn at(&self, field: &Field, inputs: &[u32]) -> u32 {
        self.form.at(field, inputs)
    }

    /// `at` for many inputs at once: a row of `inputs` for each variable, as long as `out`.
    pub fn at_each(&self, field: &Field, inputs: &[u32], out: &mut [u32], scratch: &mut Vec<u32>) {
        self.form.at_each(field, inputs, out, scratch);
    }

    /// Highest power of x1 first, then of x2, and so on.
    pub fn terms(&self, variables: usize) -> Vec<Term> {
        self.terms.listed(variables, usize::MAX)
    }

    /// `terms` for a place that shows just the first few and the last.
    #[cfg(any(test, feature = "wasm"))]
    pub fn abridged(&self, variables: usize, most: usize) -> Vec<Term> {
        self.terms.listed(variables, most)
    }
}

impl Form {
    fn at(&self, field: &Field, inputs: &[u32]) -> u32 {
        match self {
            Self::Expanded(terms) => terms.at(field, inputs),
            Self::Sum(a, b) => field.add(a.at(field, inputs), b.at(field, inputs)),
            Self::Product(a, b) => field.mul(a.at(field, inputs), b.at(field, inputs)),
            Self::Power(base, exponent) => field.pow(base.at(field, inputs), (*exponent).into()),
        }
    }

    fn at_each(&self, field: &Field, inputs: &[u32], out: &mut [u32], scratch: &mut Vec<u32>) {
        match self {
            Self::Expanded(terms) => terms.at_each(field, inputs, out, scratch),
            Self::Sum(a, b) | Self::Product(a, b) => {
                a.at_each(field, inputs, out, scratch);
                let mut other = vec![0; out.len()];
                b.at_each(field, inputs, &mut other, scratch);
                match self {
                    Self::Sum(..) => field.add_scaled(out, 1, &other),
                    _ => field.multiply_each(out, &other),
                }
            }
            Self::Power(base, exponent) => {
                base.at_each(field, inputs, out, scratch);
                let base = out.to_vec();
                for bit in (0..exponent.ilog2()).rev() {
                    scratch.clear();
                    scratch.extend_from_slice(out);
                    field.multiply_each(out, scratch);
                    if exponent >> bit & 1 == 1 {
                        field.multiply_each(out, &base);
                    }
                }
            }
        }
    }
}
