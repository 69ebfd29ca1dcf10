// How an item's number is printed, and how it is written in a link.

const ROMAN = ["i", "ii", "iii", "iv", "v", "vi"];
const KINDS = ["equation", "lemma", "theorem", "remark", "table", "section"];

/**
 * The id that a reader means by "eq-11", "Equation 11", "(11)", "Table III", "thm 1" or "Section III-A".
 * Other text comes back as it is, in lower case.
 */
export function idFor(typed: string): string {
  const text = typed.toLowerCase().trim();
  if (/^\(\d+\)$/.test(text)) return `eq-${text.slice(1, -1)}`;
  const [, word = "", number = "", part = ""] =
    /^([a-z]{2,}?)(?:[\s._(-]+|(?=\d))(\d+|[iv]+)(?:[\s._-]*([a-d]))?\)?$/.exec(text) ?? [];
  const start = { thm: "theorem", eqn: "equation" }[word] ?? word;
  const kind = word && KINDS.find((one) => one.startsWith(start));
  if (!kind) return text.replace(/^sec\w*\W(?=appendix$)/, "");
  return `${kind === "equation" ? "eq" : kind}-${ROMAN.indexOf(number) + 1 || number}${part}`;
}

const printed = (label: string) => ({ id: idFor(label), label });

export const eq = (number: number) => printed(`(${number})`);
export const lemma = (number: number) => printed(`Lemma ${number}`);
export const theorem = (number: number) => printed(`Theorem ${number}`);
export const remark = (number: number) => printed(`Remark ${number}`);
export const table = (number: string) => printed(`Table ${number}`);
export const section = (number: string) => printed(`Section ${number}`);
export const APPENDIX = printed("Appendix");
