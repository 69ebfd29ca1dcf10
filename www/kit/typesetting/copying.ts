// Turns a formula on the page into LaTeX for a reader's own document, which needs amsmath and amssymb.
import { AND } from "./notation.ts";

/** Where the group that opens at `start` closes. */
function closing(tex: string, start: number): number {
  let depth = 0;
  for (const { 0: sign, index } of tex.slice(start).matchAll(/\\.|[{}]/g)) {
    depth += { "{": 1, "}": -1 }[sign] ?? 0;
    if (depth === 0) return start + index;
  }
  return tex.length;
}

/** Takes out the commands that colour a part or name it, which only KaTeX knows. */
function unmarked(tex: string): string {
  const mark = /\\html(?:Class|Data)\{[^{}]*\}/.exec(tex);
  if (!mark) return tex;
  const [before, start] = [tex.slice(0, mark.index), mark.index + mark[0].length];
  const end = closing(tex, start);
  const [inside, after] = [tex.slice(start + 1, end), tex.slice(end + 1)];
  // The braces stay where a script needs them, or where a command's name would run into a letter.
  const needsBraces =
    /(\\[a-z]+|[_^])$/i.test(before) || /^[_^']/.test(after) || /^[a-z]/i.test(after);
  return unmarked(before + (needsBraces ? `{${inside}}` : inside) + after);
}

export const asLatex = (tex: string): string =>
  unmarked(tex)
    .replace(/\\(nobreak|allowbreak)\b ?/g, " ")
    .replaceAll("’", "'")
    .replaceAll("–", "--")
    .split(AND)
    .join(", \\qquad ")
    .replace(/(?<!\\) {2,}/g, " ")
    .trim();

/** The source of each formula on the page, without repeats. One that is laid out in parts counts whole. */
export function formulasOnPage(): string[] {
  const all = document.querySelectorAll("main :is([data-tex], annotation:not([data-tex] *))");
  return [
    ...new Set([...all].map((one) => asLatex(one.getAttribute("data-tex") ?? one.textContent))),
  ];
}
