// Rewrites a function of named columns as one of x1 … xM, which is what the wasm reads.
import { listed } from "../../core/helpers/words.ts";
import { quoted, refuse } from "./refusal.ts";

const MAX_CHARACTERS = 1000;
const LETTER = /[\p{L}\p{M}\p{Nd}_]/u;
/** Names that cannot be mistaken for arithmetic. */
const WORDS = /^(?![\d\s.,]+$)[\p{L}\p{M}\p{Nd}_][\p{L}\p{M}\p{Nd}_ .]*$/u;
const ARITHMETIC = /[\s\d.+\-−–‐‑*·⋅∙×∗/÷^ˆ()[\]{}⁰¹²³⁴⁵⁶⁷⁸⁹\u200b\ufeff]/;
/** Before exactly three digits, a comma could as well part thousands. */
const DECIMAL_COMMA = /^,(?!\d{3}(?!\d))\d/;
const CLOSERS: Record<string, string> = {
  '"': '"',
  "'": "'",
  "`": "`",
  "“": "”",
  "„": "“",
  "‘": "’",
};

export interface Translation {
  text: string;
  /** The index of the name behind x1, x2, … */
  used: number[];
  /** For each character of `text` and one past its end, its position in what was typed. */
  positions: number[];
}

/** A name as it can be typed. */
export const spelling = (name: string): string =>
  WORDS.test(name) ? name : name.includes('"') ? `\`${name}\`` : `"${name}"`;

/** Letter case, accents and the kind of gap do not count. */
const folded = (character: string) =>
  character
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[\s_]/, " ")
    .toLowerCase();

interface Alias {
  index: number;
  characters: string[];
}

/** Longest first. "Weight (kg)" also answers to "weight", after any column of just that name. */
function aliasesOf(names: readonly string[]): Alias[] {
  const bare = names.map((name) => name.replace(/\s*[([].*[)\]]$/, ""));
  const isAlone = (name: string) => bare.indexOf(name) === bare.lastIndexOf(name);
  return [...names, ...bare.map((name, i) => (name !== names[i] && isAlone(name) ? name : ""))]
    .map((name, i) => ({ index: i % names.length, characters: [...name.normalize()] }))
    .filter(({ characters }) => characters.length > 0)
    .sort((a, b) => b.characters.length - a.characters.length);
}

/** The longest name that `text` starts with; of several, the one spelt exactly so. */
function match(text: string[], aliases: Alias[]): Alias | undefined {
  const fits = aliases.filter(
    ({ characters }) =>
      characters.every((character, i) => folded(text[i] ?? "") === folded(character)) &&
      !(LETTER.test(characters.at(-1) ?? "") && LETTER.test(text[characters.length] ?? "")),
  );
  const longest = fits.filter((alias) => alias.characters.length === fits[0]?.characters.length);
  return longest.find((alias) => alias.characters.every((c, i) => c === text[i])) ?? longest[0];
}

/**
 * A name may be in quotes, and x3 is the third whatever it is called. With `all`, every name is a
 * variable, used or not. `noun` is what the names name.
 */
export function translate(typed: string, names: readonly string[], noun: string, all = false) {
  const characters = [...typed.normalize()];
  if (characters.length > MAX_CHARACTERS) {
    throw refuse("A function has at most 1,000 characters. Shorten it.", { position: 1001 });
  }
  const aliases = aliasesOf(names);
  const attempt = (bare: Alias[]): Translation => {
    const done: Translation = { text: "", used: all ? [...names.keys()] : [], positions: [] };
    for (let at = 0; at < characters.length; ) {
      const rest = characters.slice(at);
      const found = nameAt(rest, bare, aliases, names.length);
      let text = rest[0] ?? "";
      if (found) {
        if (!done.used.includes(found.index)) done.used.push(found.index);
        text = `x${done.used.indexOf(found.index) + 1} `;
      } else if (/\d/.test(characters[at - 1] ?? "") && DECIMAL_COMMA.test(rest.join(""))) {
        text = ".";
      } else if (text === "=" && done.text.trim() === "") {
        text = " ";
      } else if (!ARITHMETIC.test(text)) {
        throw refuse(unknown(rest.join(""), names, noun), { position: at + 1 });
      }
      done.text += text;
      done.positions.push(...Array(text.length).fill(at + 1));
      at += found?.length ?? 1;
    }
    done.positions.push(characters.length + 1);
    return done;
  };
  // Beside columns a and b, one called "a+b" must not capture part of 2*a+b.
  try {
    return attempt(aliases.filter(({ characters }) => WORDS.test(characters.join(""))));
  } catch {
    return attempt(aliases.filter(({ characters }) => /[\p{L}%#]/u.test(characters.join(""))));
  }
}

function nameAt(rest: string[], bare: Alias[], aliases: Alias[], count: number) {
  const end = rest.indexOf(CLOSERS[rest[0] ?? ""] ?? "", 1);
  const inside = end > 0 ? match(rest.slice(1, end), aliases) : undefined;
  if (inside?.characters.length === end - 1) return { index: inside.index, length: end + 1 };
  const named = match(rest, bare);
  if (named) return { index: named.index, length: named.characters.length };
  const [numbered = ""] = rest.join("").match(/^x_?(\d+|[₀-₉]+)/i) ?? [];
  const index = Number(numbered.normalize("NFKC").replace(/\D/g, "")) - 1;
  return index >= 0 && index < count ? { index, length: numbered.length } : undefined;
}

function unknown(rest: string, names: readonly string[], noun: string): string {
  const [word] = rest.match(/^["'`“„‘][^"'`“”’]+.?|^[\p{L}_][\p{L}\p{M}\p{Nd}_]*/u) ?? [];
  if (rest.startsWith(",")) return "This comma could be read two ways. Write 1000, or 1.5.";
  if (!word) {
    return `${quoted([...rest][0] ?? "")} has no meaning here. Use ${noun}s, numbers, + - * ^ and brackets.`;
  }
  const some = [...names.slice(0, 6).map(quoted), ...(names.length > 6 ? ["others"] : [])];
  return `There is no ${noun} ${quoted(word)}. There ${names.length > 1 ? "are" : "is"} ${listed(some)}.`;
}
