// Writes a recipe out: a sentence and a calculation for each step, and then what it comes to.
import type { Addend, Loot, Seen, WorkedStep } from "../../../../pkg/internal.js";
import { cell, nth, span } from "../../../core/helpers/lists.ts";
import { capital, counted, servers as named } from "../../../core/helpers/words.ts";
import { roundOf } from "../../../kit/moment/moment.ts";
import { fileName, rowWord } from "../../../kit/moment/names.ts";
import { elided, gives, inField, sum, tex, tinted } from "../../../kit/typesetting/notation.ts";
import { cellName, isRight, isSpoiling, namesOf, type Shown, toneOf } from "./shown.ts";

export interface Line {
  words: string;
  tex: string;
}

/** A longer sum is abridged. */
const MAX_ADDENDS = 6;
/** A sum of more symbols than this is written in numbers alone. */
const MAX_SYMBOLS = 2;
/** So many of the sums that cancel the mask are written out. */
const MAX_UNMASKED = 2;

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

function added(addends: Addend[], write: (addend: Addend) => string | undefined): string {
  const terms = addends.map((addend) => {
    const { weight, isSubtracted, symbol } = addend;
    const factors = [
      ...(weight === 1 ? [] : [weight]),
      ...(symbol.kind === "one" && weight !== 1 ? [] : [write(addend)]),
    ];
    return `${isSubtracted ? "-" : "+"} ${factors.join(tex`{\cdot}`)}`;
  });
  return elided(terms, MAX_ADDENDS, tex`+ \cdots`).join(" ").replace(/^\+ /, "");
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
        return `The user subtracts server ${first.server}’s answer in round 1 from that in round ${first.round}.`;
      }
      return second
        ? `The user finds the top coefficient of the polynomial through round ${first.round}’s answers.`
        : `The user reads server ${first.server}’s answer in round ${first.round}.`;
    default:
      return "";
  }
}

/** The user's last step, which also reads her results. */
function solving({ addends }: WorkedStep): string {
  const count = (kind: Seen["kind"]) => addends.filter(({ symbol }) => symbol.kind === kind).length;
  const answers = count("answer") > 0 && counted(count("answer"), "answer");
  const bare = answers || (count("step") > 1 ? `${count("step")} such numbers` : "that number");
  const results = count("result") > 0 ? ` and ${counted(count("result"), "result")}` : "";
  return `The user knows her own queries, so she can solve for the files from ${bare}${results}.`;
}

function claimTex({ heist, moment }: Shown, { claim }: Loot): string | undefined {
  if (claim.kind !== "data") return undefined;
  const w = (file: number, { row, column }: { row: number; column: number }) =>
    `w^{(${file})}_{${row},${column}}`;
  const isDifference = heist.trick === "subtractShares";
  const terms = claim.sum
    .filter(({ file }) => !isDifference || file === 1)
    .map((one) => {
      const symbol = isDifference ? `${w(1, one)} - ${w(2, one)}` : w(one.file, one);
      const body = isDifference && moment.scenario.k > 1 ? `(${symbol})` : symbol;
      return `${one.coefficient === 1 ? "" : one.coefficient}${body}`;
    });
  return sum(terms, isDifference ? 2 : 4);
}

/** The sum of the results that share a cell's β in its round. */
function pile(shown: Shown, loot: Loot): Line[] {
  const { moment, heist, haul, isOff } = shown;
  const { claim, value } = loot;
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
      tex: `${written((at) => `v_{${at}}`)} = ${inField(moment, numbers)}${gives(moment, "lie", value ?? "?")}`,
    },
  ];
}

function conclusion(shown: Shown, loot: Loot): Line {
  const [kind, place] = namesOf(shown, loot);
  const { claim, truth, value } = loot;
  const tone = toneOf(shown.heist, loot);
  const what = {
    data: claim.kind === "data" && claim.sum.length > 1 && kind.startsWith("a mix") ? kind : "",
    wanted: `the multiple of ${place} in the wanted function`,
    result: claim.kind === "result" ? `${kind} for ${cellName(shown.moment, claim)}` : "",
    unmasked: "the same sum with no mask in it",
  }[claim.kind];
  const [good, bad] = isSpoiling(shown.heist) ? ["is", "should be"] : ["is", "was meant to be"];
  const symbols = claimTex(shown, loot);
  const sides = `${tinted(tone, value ?? tex`\text{?}`)} ${isRight(loot) ? "=" : tex`\ne`} ${symbols ? `${symbols} = ` : ""}${truth}`;
  return {
    words: `That ${isRight(loot) ? good : bad} ${what || `${kind} for ${place}`}.`,
    tex: sides,
  };
}

export function linesOf(shown: Shown, loot: Loot): Line[] {
  const { steps, divisor, claim } = loot;
  const isSolved = shown.heist.trick === "unmask" && claim.kind === "data";
  const last = nth(steps, steps.length);
  const earlier = steps.slice(0, -1).slice(0, MAX_UNMASKED);
  const lastWords = () => {
    if (isSolved) return solving(last);
    if (!divisor) return reading(shown, last);
    const weighed = claim.kind === "data" ? "The data" : "The function";
    return `${weighed} is left, ${divisor} times over. The server divides by ${divisor}, by multiplying with its inverse.`;
  };
  return [
    ...earlier.map((step, i) => ({
      words: i === 0 ? reading(shown, step) : "She does so again.",
      tex: stepTex(shown, step, "answer"),
    })),
    { words: lastWords(), tex: stepTex(shown, last, toneOf(shown.heist, loot)) },
    ...pile(shown, loot),
    conclusion(shown, loot),
  ];
}
