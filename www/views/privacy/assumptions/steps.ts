// Writes a recipe out: a sentence and a calculation for each step, and then what it comes to.
import type { Loot, Multiple, Seen, Weighted, WorkedStep } from "../../../../pkg/internal.js";
import { cell, nth, span } from "../../../core/helpers/lists.ts";
import { capital, counted, listed, servers as named } from "../../../core/helpers/words.ts";
import { roundOf } from "../../../kit/moment/moment.ts";
import { fileName, rowWord } from "../../../kit/moment/names.ts";
import {
  elided,
  gives,
  inField,
  polynomialTex,
  sum,
  tex,
  tinted,
} from "../../../kit/typesetting/notation.ts";
import {
  cellName,
  cellOf,
  isLucky,
  isRight,
  isSpoiling,
  namesOf,
  type Shown,
  toneOf,
} from "./shown.ts";

export interface Line {
  words: string;
  formulas: string[];
}

/** A longer sum is abridged. */
const MAX_ADDENDS = 6;
/** A sum of more symbols than this is written in numbers alone. */
const MAX_SYMBOLS = 2;

function symbolTex(seen: Seen): string | undefined {
  switch (seen.kind) {
    case "share":
      return tex`\varphi^{(${seen.file})}_{${seen.row}}(\alpha_{${seen.server}})`;
    case "answer":
      return `A^{${seen.round}}_{${seen.server}}`;
    case "result":
      return tex`\zeta(\beta_{${seen.row},${seen.column}})`;
    default:
      return undefined;
  }
}

function added(addends: Weighted[], write: (addend: Weighted) => string | undefined): string {
  const terms = addends.map((addend) => {
    const { weight, isSubtracted, symbol } = addend;
    const factors = [
      ...(weight === 1 ? [] : [weight]),
      ...(symbol.kind === "one" && weight !== 1 ? [] : [write(addend)]),
    ];
    return `${isSubtracted ? "-" : "+"} ${factors.join(tex`{\cdot}`)}`;
  });
  const written = elided(terms, MAX_ADDENDS, tex`+ \cdots`).join(" ").replace(/^\+ /, "");
  // A narrow screen should not break a line in the middle of a subtraction.
  return written.replaceAll("- ", tex`-\nobreak `);
}

function stepTex({ moment }: Shown, { addends, value }: WorkedStep, tone: string): string {
  const isNamed = addends.length <= MAX_SYMBOLS && addends.every(({ symbol }) => symbolTex(symbol));
  const symbols = isNamed ? `${added(addends, ({ symbol }) => symbolTex(symbol))} = ` : "";
  const numbers = added(addends, (addend) => `${addend.value ?? tex`\text{?}`}`);
  if (!/[-+]|cdot/.test(numbers)) return symbols + tinted(tone, numbers);
  return symbols + inField(moment, numbers) + gives(moment, tone, value ?? "?");
}

/** The sentence for the step that reads shares, queries or answers. */
function reading({ moment, heist, chosen }: Shown, { addends }: WorkedStep): string {
  const { scenario, basis } = moment;
  const [first, second] = addends.map(({ symbol }) => symbol);
  const who = capital(named(heist.servers));
  switch (first?.kind) {
    case "share": {
      const [file, row] = [fileName(scenario, first.file), `${rowWord(scenario)} ${first.row}`];
      if (heist.trick === "subtractShares") {
        return `${who} takes its two shares for ${row}, and subtracts ${fileName(scenario, 2)} from ${file}.`;
      }
      return heist.servers.length > 1
        ? `${who} mix their shares of ${file} for ${row}, with weights that cancel the noise.`
        : `${who} reads its share of ${file} for ${row}.`;
    }
    case "query": {
      const part = basis.length > 1 ? `coefficient ${first.coordinate} of ` : "";
      const row = `${rowWord(scenario)} ${first.row}`;
      return second?.kind === "query"
        ? `${who} takes ${part}its query for ${row}, and subtracts that for ${rowWord(scenario)} ${second.row}.`
        : `${who} reads ${part}its query for ${row}, in round ${first.round}.`;
    }
    case "result":
      return `The user decodes round ${roundOf(moment, first.column)}, and reads ζ at the β of ${cellName(moment, first)}.`;
    case "answer":
      if (heist.trick === "sendShares") {
        return second
          ? `The user mixes what ${named(heist.servers)} sent, with weights that cancel the noise of their shares.`
          : `The user reads what ${named(heist.servers)} sent.`;
      }
      if (chosen === "fresh-mask") {
        return "The user subtracts a server’s answers of two rounds.";
      }
      return second
        ? `The user finds the top coefficient of ζ in round ${first.round}.`
        : `The user reads server ${first.server}’s answer in round ${first.round}.`;
    default:
      return "";
  }
}

const w = (file: number, { row, column }: Multiple) => `w^{(${file})}_{${row},${column}}`;
const times = ({ coefficient }: Multiple, symbol: string) =>
  `${coefficient === 1 ? "" : coefficient}${symbol}`;
const dataTerms = (multiples: Multiple[]) => multiples.map((one) => times(one, w(one.file, one)));

function claimTex({ heist, moment }: Shown, multiples: Multiple[]): string {
  if (heist.trick !== "subtractShares") return sum(dataTerms(multiples), 4);
  const difference = (one: Multiple) => `${w(1, one)} - ${w(2, one)}`;
  const terms = multiples
    .filter(({ file }) => file === 1)
    .map((one) => (moment.scenario.k > 1 ? times(one, `(${difference(one)})`) : difference(one)));
  return sum(terms, 2);
}

/** The user's steps where she solves for the files: her equations, and then their solution. */
function solving(shown: Shown, loot: Loot): Line[] {
  const { steps, equations } = loot;
  const last = nth(steps, steps.length);
  const written = equations.map(({ sum: multiples, constant, hasNoise }, i) => {
    const terms = [
      ...elided(dataTerms(multiples), 4),
      ...(constant ? [`${constant}`] : []),
      ...(hasNoise ? [tex`\text{noise}`] : []),
      ...(shown.isOff ? [] : [tinted("result", tex`\text{mask}`)]),
    ];
    return `${sum(terms)} = ${stepTex(shown, nth(steps, i + 1), "answer")}`;
  });
  const results = last.addends.filter(({ symbol }) => symbol.kind === "result");
  const count = steps.length - 1;
  const values =
    results.length <= MAX_SYMBOLS ? ` ${listed(results.map(({ value }) => `${value}`))}` : "";
  const known =
    results.length > 0 ? `, using her result${results.length > 1 ? "s" : ""}${values}` : "";
  return [
    {
      words: `${reading(shown, nth(steps, 1))} She knows her queries, so that is an equation.`,
      formulas: written,
    },
    {
      words: `She solves ${count > 1 ? `${count} such equations` : "it"}${shown.isOff ? "" : " as if there were no mask"}${known}.`,
      formulas: [stepTex(shown, last, toneOf(shown, loot))],
    },
  ];
}

/** The step in which a dishonest user makes up her function. */
function asking({ heist: { offList }, moment, isOff }: Shown): Line[] {
  if (!offList) return [];
  const { candidates, scenario } = moment;
  const written = (candidate: number) => polynomialTex(nth(candidates, candidate), undefined, 3);
  if (!isOff) {
    const words = `The user puts candidate ${scenario.theta} into her queries.`;
    return [{ words, formulas: [written(scenario.theta)] }];
  }
  const [first, second] = offList.candidates;
  return [
    {
      words: `The user puts candidate ${first} minus candidate ${second} into her queries.`,
      formulas: [
        `(${written(first)}) - (${written(second)}) = ${polynomialTex(offList.terms, undefined, 3)}`,
      ],
    },
  ];
}

/** The sum of the results that share a cell's β in its round. */
function pile({ moment, heist, haul, isOff }: Shown, { claim, value }: Loot): Line[] {
  if (heist.trick !== "pileUp" || !isOff || claim.kind !== "result" || value === null) return [];
  const last = roundOf(moment, claim.column) * moment.delta;
  const cells = span(1, moment.l)
    .flatMap((row) => span(last - moment.delta + 1, last).map((column) => [row, column] as const))
    .filter((at) => cell(haul.beta, ...at) === cell(haul.beta, claim.row, claim.column));
  const written = (write: (at: (typeof cells)[number]) => string) => sum(cells.map(write), 4);
  const numbers = written((at) => `${cell(moment.expected, ...at)}`);
  return [
    {
      words: `${counted(cells.length, "result")} lie at that β, so ζ holds their sum.`,
      formulas: [
        `${written((at) => `v_{${at}}`)} = ${inField(moment, numbers)}${gives(moment, "lie", value)}`,
      ],
    },
  ];
}

/** What the recipe's outcome is taken for. */
function claimName(shown: Shown, loot: Loot): string {
  const [[kind, place], { claim }] = [namesOf(shown, loot), loot];
  const at = cellOf(loot);
  if (claim.kind === "wanted") return `the multiple of ${place} in the wanted function`;
  if (claim.kind === "unmasked") return "what the servers’ own sums give, before any mask";
  return at ? `${kind} for ${cellName(shown.moment, at)}` : kind;
}

function conclusion(shown: Shown, loot: Loot): Line {
  const { claim, truth } = loot;
  const meant = isSpoiling(shown.heist) ? "should be" : "was meant to be";
  const name = claimName(shown, loot);
  const hit = isLucky(shown, loot) ? `Only by luck is that ${name}:` : `That is ${name}:`;
  const value = tinted("result", truth);
  return {
    words: isRight(loot) ? hit : `That ${meant} ${name}, which is`,
    formulas: [claim.kind === "data" ? `${claimTex(shown, claim.sum)} = ${value}` : value],
  };
}

/** The one weight of a step that divides. */
function inverse({ addends }: WorkedStep): string {
  const { weight, isSubtracted } = nth(addends, 1);
  return isSubtracted ? "−1" : `${weight}`;
}

function working(shown: Shown, loot: Loot): Line[] {
  const { steps, divisor, claim, equations } = loot;
  if (equations.length > 0) return solving(shown, loot);
  const weighed = claim.kind === "data" ? "the data" : "the function";
  return steps.map((step, i) => ({
    words:
      i === 0
        ? reading(shown, step)
        : `That leaves ${weighed} times a Lagrange weight, ${divisor}${shown.isOff ? "" : ", and noise"}. It multiplies by ${divisor}’s inverse, ${inverse(step)}.`,
    formulas: [stepTex(shown, step, i + 1 < steps.length ? "answer" : toneOf(shown, loot))],
  }));
}

export const linesOf = (shown: Shown, loot: Loot): Line[] => [
  ...asking(shown),
  ...working(shown, loot),
  ...pile(shown, loot),
  conclusion(shown, loot),
];
