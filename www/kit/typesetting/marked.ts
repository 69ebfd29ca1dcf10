// Parses a user's Markdown with Marked, with formulas between dollar signs and with raw HTML off.
import { Lexer, Marked, type MarkedToken, type TokenizerExtension } from "marked";
import { attempt } from "../../core/helpers/attempt.ts";

/** Longer text is shown as it was typed, since parsing some patterns takes quadratic time. */
export const MOST_MARKDOWN = 10_000;

export interface FormulaToken {
  type: "formula";
  raw: string;
  tex: string;
  isDisplay: boolean;
}

export type MarkdownToken = MarkedToken | FormulaToken;

const formulaMatching =
  (pattern: RegExp) =>
  (source: string): FormulaToken | undefined => {
    const [raw, display, inline = ""] = pattern.exec(source) ?? [];
    return raw ? { type: "formula", raw, tex: display ?? inline, isDisplay: !!display } : undefined;
  };

const FORMULAS: TokenizerExtension[] = [
  // As a block too, so that a line of a long formula that starts with a minus does not start a list.
  {
    name: "formula",
    level: "block",
    start: (source) => /\n\$\$[^$]+\$\$ *(?:\n|$)/.exec(source)?.index,
    tokenizer: formulaMatching(/^\$\$([^$]+)\$\$ *(?:\n|$)/),
  },
  // Pandoc's rule, under which "$5 or $6" is no formula: no space just inside, and no digit after.
  {
    name: "formula",
    level: "inline",
    start: (source) => source.indexOf("$"),
    tokenizer: formulaMatching(/^\$\$([^$]+)\$\$|^\$(?!\s)((?:\\.|[^\\$])+)(?<!\s)\$(?!\d)/),
  },
  // LaTeX's own brackets, which a formula that is pasted from a paper often has.
  {
    name: "formula",
    level: "inline",
    tokenizer: formulaMatching(/^\\\[(.+?)\\\]|^\\\((.+?)\\\)/s),
  },
];

const parser = new Marked({
  breaks: true,
  extensions: FORMULAS,
  // With no tokenizer for them, a tag and a bare address, such as one inside a tag, are ordinary text.
  tokenizer: { html: () => undefined, tag: () => undefined, url: () => undefined },
});

/** There are no tokens where the text is too long, or is nested too deeply to parse. */
export function tokensOf(text: string, isInline: boolean): MarkdownToken[] | undefined {
  if (text.length > MOST_MARKDOWN) return undefined;
  const lex = isInline ? Lexer.lexInline : Lexer.lex;
  return attempt(() => lex(text, { ...parser.defaults }) as MarkdownToken[]);
}

export function formulasIn(text: string): FormulaToken[] {
  const found: FormulaToken[] = [];
  attempt(() =>
    parser.walkTokens(tokensOf(text, false) ?? [], (token) => {
      if (token.type === "formula") found.push(token as FormulaToken);
    }),
  );
  return found;
}
