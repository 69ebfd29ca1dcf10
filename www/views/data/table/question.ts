// Settles on one reading of a table. The function rules out those that it does not fit; if two are
// left that would give different results, only the user can tell.
import { attempt } from "../../../core/helpers/attempt.ts";
import { span } from "../../../core/helpers/lists.ts";
import { capital, counted } from "../../../core/helpers/words.ts";
import { spelling, understand, written } from "../formula.ts";
import { type Choice, quoted, refuse } from "../refusal.ts";
import type { Reading, TableLayout } from "./layout.ts";
import { namesOf } from "./naming.ts";
import { DELIMITERS } from "./options.ts";

/** Doubt beyond the likeliest reading's: within which another is as plausible, and still possible. */
const [PLAUSIBLE, POSSIBLE] = [0.5, 2.5];
const [MOST_CHOICES, SHOWN_ROWS, SHOWN_COLUMNS] = [4, 3, 5];

interface Fit extends Reading {
  used: number[];
}

const near = <T extends Reading>(readings: T[], within: number): T[] =>
  readings.filter(({ doubt }) => doubt <= (readings[0]?.doubt ?? 0) + within);

const usesNumbers = ({ layout, used }: Fit) => used.every((column) => layout.numeric[column]);

/** The readings that have the formula's columns. */
function fitting(readings: Reading[], formula: string): Fit[] {
  const usedIn = (names: string[]) =>
    attempt(() => understand(written(formula, names, "column")))?.used ?? [];
  // That a file cut at its decimal commas has an x3 is no reason to cut it so. A name is one.
  const widest = Math.max(...readings.map(({ layout }) => layout.names.length));
  const isByPlace = usedIn(namesOf([], widest)).length > 0;
  const isOneColumn = readings[0]?.layout.names.length === 1;
  return near(readings, isByPlace && !isOneColumn ? PLAUSIBLE : POSSIBLE).flatMap((reading) => {
    const used = usedIn(reading.layout.names);
    return used.length > 0 ? [{ ...reading, used }] : [];
  });
}

/** The formula if it fits the table; else the sum of the first two columns of numbers. */
export function formulaFor(readings: Reading[], formula = ""): string {
  const plausible = near(readings, PLAUSIBLE);
  if (fitting(plausible, formula).some(usesNumbers)) return formula;
  const { names = [], numeric = [] } = readings[0]?.layout ?? {};
  const sum = names
    .filter((_, column) => numeric[column])
    .slice(0, 2)
    .map(spelling)
    .join(" + ");
  if (!sum) {
    throw refuse(
      "No column of numbers was found. Check the separator and the header here, or open another table.",
    );
  }
  // A function of our own choosing must not settle what only the user can.
  const isOpen = (text: string) =>
    fitting(plausible, text).filter(usesNumbers).length === plausible.length;
  return [sum, `x${numeric.indexOf(true) + 1}`].find(isOpen) ?? sum;
}

const inputsOf = ({ data, used }: Fit) =>
  data.map(
    ({ number, cells }) => `${number}\n${used.map((column) => cells[column] ?? "").join("\n")}`,
  );

/** Whether two readings give the function the same inputs, as far as both their samples go. */
function agree(a: Fit, b: Fit): boolean {
  const [first, second] = [inputsOf(a), inputsOf(b)];
  return first.every((inputs, row) => inputs === (second[row] ?? inputs));
}

/** `fits` disagree with each other, and each stands for those of `all` that agree with it. */
function question(fits: Fit[], all: Fit[]): Error {
  const differ = (part: (layout: TableLayout) => unknown) =>
    new Set(fits.map(({ layout }) => part(layout))).size > 1;
  const [byDelimiter, byHeader] = [differ((l) => l.delimiter), differ((l) => l.header)];
  const row = Math.max(...fits.map(({ layout }) => layout.header));
  const label = ({ delimiter, names, header, slip }: TableLayout) => {
    const parted = delimiter === "\0" ? "" : `, parted by ${DELIMITERS[delimiter]}`;
    if (byDelimiter && !slip) return counted(names.length, "column") + parted;
    return slip?.words ?? (header ? `Row ${header} has the names` : `Row ${row} is data`);
  };
  const choices = fits.map((fit): Choice => {
    const { layout, used } = fit;
    const { delimiter, header, slip, names, preview } = layout;
    // Another function may tell these apart, and must then ask again.
    const slips =
      slip &&
      all.flatMap((other) =>
        agree(fit, other) && other.layout.slip ? [other.layout.slip.at] : [],
      );
    const first = Math.max(0, Math.min(Math.min(...used) - 2, names.length - SHOWN_COLUMNS));
    const shown = span(first, Math.min(names.length, first + SHOWN_COLUMNS) - 1);
    return {
      remedy: [capital(label(layout)), { delimiter, header, slips }],
      names: shown.map((column) => names[column] ?? ""),
      rows: preview.slice(0, SHOWN_ROWS).map(({ cells }) => shown.map((i) => cells[i] ?? "")),
      used: used.map((column) => column - first),
    };
  });
  const whole = fits.find(({ layout }) => layout.delimiter === "\0")?.data[0]?.cells[0];
  const doubt = whole
    ? `${quoted(whole)} could be one number or several columns`
    : byDelimiter
      ? "The columns could be parted in more than one way"
      : byHeader
        ? `Row ${row} could be a header of names, or data`
        : "The header and the rows have different numbers of columns";
  return refuse(`${doubt}, and the result depends on it. Which is meant?`, { choices });
}

/** The reading to go on with, and the question to ask first if there is one. */
export function settle(readings: Reading[], formula: string): { reading: Reading; ask?: Error } {
  const loose = fitting(readings, formula);
  const strict = loose.filter(usesNumbers);
  // A column of text is a mistake to report, unless a reading that is as likely has numbers there.
  const isAsLikely = (strict[0]?.doubt ?? Number.NaN) <= (loose[0]?.doubt ?? 0) + PLAUSIBLE;
  const fits = near(isAsLikely ? strict : loose, PLAUSIBLE);
  const distinct = fits.filter((fit, i) => !fits.slice(0, i).some((other) => agree(fit, other)));
  const reading = fits[0] ?? (readings[0] as Reading);
  return {
    reading,
    ask: distinct.length > 1 ? question(distinct.slice(0, MOST_CHOICES), fits) : undefined,
  };
}
