// Finds the paper's items by id, by number or by word, and gives the way to one.
import type { Cursor } from "../cursor.ts";
import { nth } from "../helpers/lists.ts";
import { ladderIn } from "../scenario/rungs.ts";
import { COUNTEREXAMPLES, counterexamplesTo } from "./counterexamples.ts";
import type { PaperItem } from "./item.ts";
import { ITEMS } from "./items.ts";
import { idFor } from "./numbering.ts";

export const itemWithId = (id: string): PaperItem | undefined =>
  ITEMS.find((item) => item.id === id) ?? COUNTEREXAMPLES.find((item) => item.id === id);

/** The item that a short link names. It throws an error that says which there are. */
export function itemInLink(name: string | undefined): PaperItem {
  const item = name ? itemWithId(idFor(name)) : nth(ITEMS, 1);
  if (item) return item;
  const range = (kind: string) => {
    const ids = ITEMS.map(({ id }) => id).filter((id) => id.startsWith(kind));
    return `${ids[0]} to ${ids.at(-1)}`;
  };
  const all = ["eq", "lemma", "theorem", "remark", "table", "section"].map(range).join(", ");
  throw new Error(`The paper has no item “${name}”. After paper/ put ${all}, or appendix.`);
}

// biome-ignore format: a lookup table
const GREEK: Record<string, string> = {
  α: "alpha", β: "beta", ζ: "zeta", θ: "theta", κ: "kappa", μ: "mu", ρ: "rho", φ: "phi", ψ: "psi", δ: "delta",
};

/** Evens out what a keyboard cannot type, and the two spellings of "generalised". */
const plain = (text: string) =>
  text
    .toLowerCase()
    .replace(/ϕ/g, "φ")
    .replace(/[α-ω]/g, (letter) => ` ${GREEK[letter] ?? letter} `)
    .replace(/iz/g, "is")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

/** The items with the number that was typed, or else those that have a word starting with each of its words. */
export function search(typed: string): PaperItem[] {
  const [text, id] = [typed.trim(), idFor(typed)];
  const numbered = ITEMS.filter(
    (item) => item.id === id || (/^\d+$/.test(text) && item.id.endsWith(`-${text}`)),
  );
  if (numbered.length > 0 && id !== "appendix") return numbered;
  const words = plain(text).split(" ");
  return ITEMS.filter((item) => {
    const caveats = counterexamplesTo(item).map(
      ({ kind, caveat }) => `overstated counterexample ${kind} ${caveat}`,
    );
    const kind = item.id.startsWith("eq-") ? "equation" : "";
    const all = ` ${plain([kind, item.label, item.name, item.line, ...caveats].join(" "))}`;
    return words.every((word) => all.includes(` ${word}`));
  });
}

/** The cursor at an item, with whatever the item does not depend on left as it is in `from`. */
export function cursorAt({ id, site, focus }: PaperItem, from: Cursor): Cursor {
  const merged = Object.entries({ ...focus, ...site }).map(([key, part]) => [
    key,
    typeof part === "object" ? { ...Reflect.get(from, key), ...part } : part,
  ]);
  return {
    ...from,
    ...Object.fromEntries(merged),
    pick: null,
    paper: { notation: true, item: id },
    ladder: { ...ladderIn(from), page: "steps" },
  };
}
