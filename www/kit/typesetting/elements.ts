// An extension field's element is a polynomial in a, and its code has the coefficients for digits
// in base p. This only changes between the two spellings.
import type { FieldInfo } from "../../../pkg/internal.js";
import { asciiNumerals } from "../../core/helpers/numerals.ts";

export interface Spelling {
  field: FieldInfo;
  /** Whether an extension field's elements are written as polynomials in a. */
  asPolynomials?: boolean;
}

/** With more terms than this, an element fits only in a formula. */
const MAX_SHORT_TERMS = 4;
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export const hasShortElements = ({ modulus }: FieldInfo): boolean =>
  !!modulus && modulus.length - 1 <= MAX_SHORT_TERMS;

/** Lowest first. */
export const coefficientsOf = ({ p, modulus }: FieldInfo, code: number): number[] =>
  (modulus ?? []).slice(1).map((_, i) => Math.floor(code / p ** i) % p);

export const inATex = (coefficients: readonly number[]): string =>
  coefficients
    .flatMap((c, i) => (c ? [`${c === 1 && i ? "" : c}${["", "a"][i] ?? `a^{${i}}`}`] : []))
    .reverse()
    .join("+") || "0";

/** An element as a cell or a label has it. */
export function elementText({ field, asPolynomials }: Spelling, code: number): string {
  if (!asPolynomials || !hasShortElements(field)) return String(code);
  const raise = (_: string, digit: string) => RAISED.charAt(Number(digit));
  return inATex(coefficientsOf(field, code)).replace(/\^\{(\d)\}/g, raise);
}

/** The code of a typed polynomial, such as "a^2 + 2a + 1", if it is an element as it stands. */
export function codeOf({ p, modulus }: FieldInfo, typed: string): number | undefined {
  const flat = asciiNumerals(typed).replace(/[⁰¹²³⁴-⁹]+/g, (run) => `^${run.normalize("NFKC")}`);
  const powers = new Map<number, number>();
  for (const term of flat.split("+")) {
    const [whole, digits, a, raised] = /^\s*(\d+)?\s*(\*?\s*a(?:\^(\d+))?)?\s*$/.exec(term) ?? [];
    const [coefficient, power] = [Number(digits ?? 1), a ? Number(raised ?? 1) : 0];
    const fits = coefficient < p && power < (modulus?.length ?? 0) - 1;
    if (!whole?.trim() || !fits || powers.has(power)) return undefined;
    powers.set(power, coefficient);
  }
  return [...powers].reduce((code, [power, coefficient]) => code + coefficient * p ** power, 0);
}

/** TeX in which every number but the scripts is an element, with each as a polynomial in a. */
export function inA(field: FieldInfo, tex: string): string {
  const spell = (found: string, code?: string, raised?: string) => {
    if (code === undefined) return found;
    const body = inATex(coefficientsOf(field, Number(code)));
    const isBare = code === tex || !(raised ? /.a|a./ : /\+/).test(body);
    return isBare ? body : `(${body})`;
  };
  return tex.replace(/(?:[_^]|\\htmlData)\{[^{}]*\}|(\d+)(?=(\^)?)/g, spell);
}

/** Such TeX in the reader's spelling. */
export const spelt = ({ field, asPolynomials }: Spelling, tex: string): string =>
  field.modulus && asPolynomials ? inA(field, tex) : tex;
