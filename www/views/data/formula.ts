// A function of named columns. The wasm reads it; this side only writes names as they can be typed.
import { _understand, type Understood, type Written } from "../../../pkg/internal.js";
import { capital } from "../../core/helpers/words.ts";
import { refusalOf, refuse } from "./refusal.ts";

/** Names that need no quotes. */
const WORDS = /^(?![\d\s.]+$)[\p{L}\p{Nd}_][\p{L}\p{Nd}_ .]*$/u;

export const spelling = (name: string): string =>
  WORDS.test(name) ? name : name.includes('"') ? `\`${name}\`` : `"${name}"`;

/** An accent counts as part of its letter, however it was typed. */
export const written = (formula: string, names: string[], noun: string): Written => ({
  formula: formula.normalize(),
  names: names.map((name) => name.normalize()),
  noun,
});

/** The wasm's words on a formula are made to follow "Candidate 1, position 3:". */
export function asSentence<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    const { message, position } = refusalOf(error);
    throw refuse(capital(message), { position });
  }
}

export const understand = (text: Written): Understood => asSentence(() => _understand(text));
