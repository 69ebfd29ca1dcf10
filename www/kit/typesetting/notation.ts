// TeX for the numbers that Rust computed. Nothing here does arithmetic in the field.
import type { FieldInfo, LeadingTerms, Term } from "../../../pkg/internal.js";
import { coefficientsOf, hasShortElements, inA, inATex, type Spelling, spelt } from "./elements.ts";

export const tex = String.raw;

/** A longer sum is abridged, since nobody would check it with a pencil. */
const MAX_TERMS = 24;
const MAX_PRODUCTS = 14;

export const tinted = (tone: string, value: number | string): string =>
  tex`\htmlClass{tone-${tone}}{${value}}`;

/** The first few and the last of a long list. */
export function elided(parts: string[], limit = MAX_TERMS, dots = tex`\cdots`): string[] {
  return parts.length > limit + 1
    ? [...parts.slice(0, limit - 1), dots, ...parts.slice(-1)]
    : parts;
}

export const sum = (terms: string[], limit?: number): string =>
  elided(terms, limit).join(" + ") || "0";

/** Σ a_i · b_i, without the zero terms when `sparse`. */
export function products(a: readonly number[], b: readonly number[], sparse = false): string {
  return sum(
    a.flatMap((value, i) =>
      sparse && (value === 0 || b[i] === 0) ? [] : [tex`${value}{\cdot}${b[i]}`],
    ),
    MAX_PRODUCTS,
  );
}

/** The end of a calculation: "≡ 7 (mod 29)". In an extension field, numbers are codes, not residues. */
export const gives = (spelling: Spelling, tone: string, value: number | string): string =>
  comesTo(spelling, tinted(tone, spelt(spelling, `${value}`)));

/** The same for a value that is already written in TeX. */
export function comesTo(spelling: Spelling, value: string): string {
  const { equals, inTheField } = signsOf(spelling);
  return tex` ${equals}\nobreak ${value}\ \ ${inTheField}`;
}

/** The sign between the two sides of a statement in the field, and the words after it. */
export const signsOf = ({ field }: Spelling) =>
  field.modulus
    ? { equals: "=", inTheField: tex`\text{in GF(${field.q})}` }
    : { equals: tex`\equiv`, inTheField: tex`(\text{mod } ${field.q})` };

/** Parts two statements, which are set side by side or on lines of their own. */
export const AND = "\n";

/** Longer sums than this are not worked through. */
const MAX_ADDENDS = 6;
const CIRCLED: Record<string, string> = { "+": "oplus", "-": "ominus", "\\cdot": "odot" };

/** How an extension field adds: power by power, and then each coefficient mod p. */
function addingUp(field: FieldInfo, calculation: string, total: number | string): string {
  const bare = calculation.replace(/\\htmlClass\{[\w-]+\}|[{}]/g, "");
  const addends = bare.split(" + ");
  const isSum = /^\d+( \+ \d+)+$/.test(bare) && addends.length <= MAX_ADDENDS;
  if (!isSum || !hasShortElements(field)) return "";
  const collected = addends
    .map((code) => coefficientsOf(field, Number(code)))
    .reduce((sums, next) => sums.map((sum, i) => sum + (next[i] ?? 0)));
  const reduced = collected.some((sum) => sum >= field.p)
    ? tex` = ${inA(field, `${total}`)},\ \text{as } ${field.p} = 0`
    : "";
  return `${inA(field, bare)} = ${inATex(collected)}${reduced}`;
}

/** A calculation in the reader's spelling. Codes get signs of their own: 16 + 8 is not 24 there. */
export function inField({ field, asPolynomials }: Spelling, calculation: string): string {
  if (!field.modulus) return calculation;
  if (asPolynomials) return inA(field, calculation);
  return calculation.replace(/\+|(?<!tone)-|\\cdot\b/g, (sign) => `\\${CIRCLED[sign]} `);
}

/** A calculation on elements, with its value. */
export function worked(
  spelling: Spelling,
  calculation: string,
  tone: string,
  value: number | string,
): string {
  const { field, asPolynomials } = spelling;
  const plain = inField(spelling, calculation) + gives(spelling, tone, value);
  const adding = field.modulus && addingUp(field, calculation, value);
  if (!adding) return plain;
  return asPolynomials ? adding : tex`${plain}${AND}\text{that is, } ${adding}`;
}

const raised = (base: string, exponent: number) =>
  exponent === 1 ? base : `${base}^{${exponent}}`;

function termTex(coefficient: number, factors: string[], times: string): string {
  return (coefficient === 1 && factors.length > 0 ? factors : [coefficient, ...factors]).join(
    times,
  );
}

/** A polynomial in x1 … xM, or with `inputs` in their place. */
export function polynomialTex(
  terms: Term[],
  inputs?: readonly (number | string)[],
  limit?: number,
): string {
  const term = ({ coefficient, exponents }: Term) => {
    const factors = exponents.flatMap((e, i) =>
      e ? [raised(`${inputs?.[i] ?? `x_{${i + 1}}`}`, e)] : [],
    );
    return termTex(coefficient, factors, inputs ? tex`{\cdot}` : " ");
  };
  return sum(terms.map(term), limit);
}

/** A polynomial that follows a coefficient. */
export function factorTex(terms: Term[], limit?: number): string {
  const body = polynomialTex(terms, undefined, limit);
  return terms.length === 1 && !/^\d/.test(body) ? body : `(${body})`;
}

/** Σ coefficient · basis polynomial. */
export const withCoefficients = (
  coefficients: readonly (number | string)[],
  basis: Term[][],
): string =>
  sum(
    basis.map((terms, j) => tex`${coefficients[j]}{\cdot}${factorTex(terms, 3)}`),
    6,
  );

/** For a place that cannot typeset, such as a menu. */
export function polynomialText(terms: Term[]): string {
  const digits = (alphabet: string) => (_: string, number: string) =>
    [...number].map((digit) => alphabet[Number(digit)]).join("");
  return polynomialTex(terms, undefined, 3)
    .replace(/_\{(\d+)\}/g, digits("₀₁₂₃₄₅₆₇₈₉"))
    .replace(/\^\{(\d+)\}/g, digits("⁰¹²³⁴⁵⁶⁷⁸⁹"))
    .replace(tex`\cdots`, "…")
    .replaceAll(" x", "x")
    .replaceAll("+x", "+ x");
}

/** A polynomial in one variable, or its value at a number, from its top coefficients. */
export function leadingTex(
  { degree, leading }: LeadingTerms,
  limit = MAX_TERMS,
  at: string | number = tex`\alpha`,
): string {
  const terms = leading.flatMap((coefficient, i) => {
    const exponent = (degree ?? 0) - i;
    const factors = exponent ? [raised(`${at}`, exponent)] : [];
    return coefficient
      ? [termTex(coefficient, factors, typeof at === "number" ? tex`{\cdot}` : " ")]
      : [];
  });
  const whole = terms.length <= limit && leading.length > (degree ?? -1);
  return (whole ? terms : [...terms.slice(0, limit), tex`\cdots`]).join(" + ") || "0";
}

export const leadingTermsOf = (coefficients: readonly number[]): LeadingTerms => ({
  degree: coefficients.length ? coefficients.length - 1 : null,
  leading: [...coefficients].reverse(),
});

export const fraction = ([over, under]: readonly [number | string, number | string]): string =>
  under === 1 ? `${over}` : tex`\dfrac{${over}}{${under}}`;
