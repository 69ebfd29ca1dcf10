// A document as LaTeX that pdflatex compiles with nothing beyond its base packages.
import { span } from "../../core/helpers/lists.ts";
import { piecesOf } from "../typesetting/markup.ts";
import { AND, tex } from "../typesetting/notation.ts";
import type { Block, Cell, Document } from "./blocks.ts";

/** The light theme's colours. */
const TONES = {
  result: "0.01,0.44,0.31",
  storage: "0.52,0.34,0",
  query: "0.51,0.22,0.60",
  answer: "0.04,0.37,0.65",
  lie: "0.71,0.23,0.03",
  mask: "0.34,0.38,0.47",
  quiet: "0.34,0.38,0.47",
};

// biome-ignore format: a lookup table
const SIGNS: Record<string, string> = {
  α: "alpha", β: "beta", ζ: "zeta", θ: "theta", ρ: "rho", φ: "varphi", ϕ: "phi", ψ: "psi", μ: "mu",
  Δ: "Delta", Λ: "Lambda", ℓ: "ell", "≤": "le", "≥": "ge", "·": "cdot", "×": "times", "…": "ldots",
};
const PUNCTUATION: Record<string, string> = {
  "’": "'",
  "“": "``",
  "”": "''",
  "–": "--",
  "−": "$-$",
  "\u00a0": "~",
};

const inMath = (text: string) =>
  [...text].map((sign) => (SIGNS[sign] ? `\\${SIGNS[sign]} ` : sign)).join("");

const inText = (text: string) =>
  [...text].map((sign) => PUNCTUATION[sign] ?? (SIGNS[sign] ? `$${inMath(sign)}$` : sign)).join("");

function prose(markup: Cell): string {
  const set = piecesOf(String(markup)).map(({ tag, text }) => {
    if (!tag) return inText(text);
    if (tag === "bdi") return verbatim(text);
    return tag === "var" ? `$${inMath(text)}$` : `$${tag === "sub" ? "_" : "^"}{${inMath(text)}}$`;
  });
  // Neighbours join into one formula, so that a script sits on its letter.
  return set.join("").replaceAll("$$", "");
}

/** Every character by its number, so that nothing typed is a command. Lines may break anywhere. */
function verbatim(typed: string): string {
  const set = [...typed].map((character) => {
    const code = character.codePointAt(0) ?? 0;
    if (/[A-Za-z\d]/.test(character)) return character;
    if (character === " ") return "\\ ";
    // pdflatex's fonts have nothing beyond ASCII.
    if (code < 32 || code > 126) return `[U+${code.toString(16).toUpperCase().padStart(4, "0")}]`;
    return tex`\symbol{${code}}`;
  });
  const isLong = typed.length > 30;
  return tex`\texttt{${set.join(isLong ? "\\allowbreak%\n" : "")}}`;
}

const display = (statement: string) =>
  tex`\working{${statement.replace(/\\htmlClass\{(?:tone-)?/g, "\\textcolor{")}}`;

/** The rows that fit down a page, with room to spare. */
const TABLE_ROWS = 36;

/** Cut to fit pages here, since a longtable lines up with its head only on a second run. */
function tabular([head = [], ...body]: Cell[][]): string {
  // The braces keep a cell from being read as an option of the line break before it.
  const line = (row: Cell[]) => `{}${row.map(prose).join(" & ")} \\\\`;
  return span(0, Math.ceil(body.length / TABLE_ROWS) - 1)
    .flatMap((part) => [
      tex`\begin{center}\begin{tabular}{r|${"r".repeat(head.length - 1)}}`,
      tex`${line(head)} \hline`,
      ...body.slice(part * TABLE_ROWS, (part + 1) * TABLE_ROWS).map(line),
      tex`\end{tabular}\end{center}`,
    ])
    .join("\n");
}

function set(block: Block): string {
  switch (block.kind) {
    case "heading":
      return tex`\section*{${prose(block.text)}}`;
    case "text":
      return prose(block.text);
    case "quote":
      return tex`{\raggedright ${prose(block.text)} ${verbatim(block.typed)}\par}`;
    case "formula":
      return block.text.split(AND).map(display).join("\n");
    case "list":
      return block.items.map(prose).join("\n\n");
    case "blanks":
      return block.items.map((name) => tex`${prose(name)} \hrulefill`).join(tex`\quad `);
    case "table":
      return tabular(block.rows);
  }
}

export function latexOf({ title, sections }: Document): string {
  const preamble = [
    tex`\documentclass[a4paper]{article}`,
    "\\usepackage{amsmath,color}",
    "\\usepackage[margin=2cm]{geometry}",
    ...Object.entries(TONES).map(([tone, rgb]) => tex`\definecolor{${tone}}{rgb}{${rgb}}`),
    "% Inline mathematics, so that a long sum breaks across lines.",
    tex`\newcommand{\working}[1]{{\centering\lineskip=4pt\lineskiplimit=3pt$\displaystyle #1$\par}}`,
    tex`\setlength{\parindent}{0pt}\setlength{\parskip}{6pt}\setlength{\tabcolsep}{4pt}`,
    tex`\renewcommand{\arraystretch}{1.25}\sloppy`,
  ].join("\n");
  const opening = tex`\begin{document}${"\n"}{\LARGE\bfseries ${prose(title)}\par}`;
  return `${[preamble, opening, ...sections.flat().map(set), tex`\end{document}`].join("\n\n")}\n`;
}
