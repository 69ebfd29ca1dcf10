// Hands a header's names out to the columns. Where the two differ in number, there are several ways.
import { span } from "../../../core/helpers/lists.ts";
import { quoted } from "../refusal.ts";
import { isAsWide, isUnit, REMOTE } from "./header.ts";
import { type Dialect, isSpaced } from "./rows.ts";
import type { Body, Sampled } from "./survey.ts";

const MOST_WAYS = 40;
/** A first name that is at home over labels or a count, and so need not be the second column's. */
const LABEL =
  /^(#|[inkt]|(.*[\W_])?(id|name|no|nr|num|number|index|key|label)\.?|row|rank|run|trial|step|item|case|sample|subject|patient|site|visit|day|week|month|year|date|time|epoch|iter\w*)$/i;
const REMARKS = /note|comment|remark|flag/i;

export interface Naming {
  cells: string[];
  doubt: number;
  /** Set if the header and the rows differ in width: the column from which they do, and in words. */
  slip?: { at: number; words: string };
}

/** Without what only dresses the names: a comment sign, "Columns:", a space before "(kg)". */
function bareNames({ cells, lead }: Sampled, dialect: Dialect, width: number): string[] {
  const names = [...cells];
  if (lead === "comment") names[0] = names[0]?.replace(/^([#%]+|\/\/)\s*(?!of |\s|#|$)/, "") ?? "";
  if (names.length > width && /^#+$|:$/.test(names[0] ?? "")) names.shift();
  if (names.length <= width || !isSpaced(dialect)) return names;
  return names
    .join("\n")
    .replace(/\n(?=[([])/g, " ")
    .split("\n");
}

/** R and pandas leave out the name of a first column that only tells the rows apart. */
function hasRowNames(header: Sampled, data: Sampled[], body: Body): boolean {
  const labels = data.map(({ cells }) => cells[0] ?? "");
  if (new Set(labels).size < labels.length) return false;
  const counts = [0, 1].some((from) => labels.every((label, i) => label === `${from + i}`));
  const rises = labels.every(
    (label, i) => /^\d+$/.test(label) && +label > Number(labels[i - 1] ?? -1),
  );
  const isQuoted = data.every(({ lead }) => lead === "quote");
  if (isQuoted && header.lead === "quote" && (rises || body.numeric[0] !== body.numeric[1])) {
    if (body.numeric[0] || !LABEL.test(header.cells[0] ?? "")) return true;
  }
  // Text with a separator in it makes a row wider too, and so does a decimal comma.
  const isTorn = body.numeric.some((numeric, i) => i > 0 && !numeric && !body.numeric[i - 1]);
  const endsInRemarks = !body.numeric[body.filled - 1];
  return counts && !isTorn && !endsInRemarks && !LABEL.test(header.cells[0] ?? "");
}

function withUnnamed(names: string[], body: Body, isFirstUnnamed: boolean): Naming[] {
  const lacking = body.filled - names.length;
  const blanks = Array<string>(lacking).fill("");
  const afterText = span(1, names.length - 1).filter((at) => !body.numeric[at - 1]);
  const edge = (end: string) =>
    lacking > 1 ? `The ${end} ${lacking} columns have no names` : `The ${end} column has no name`;
  const words = (at: number) =>
    at === 0
      ? edge("first")
      : at === names.length
        ? edge("last")
        : `${quoted(names[at - 1] ?? "")} takes ${lacking + 1} cells`;
  return [0, names.length, ...afterText].map((at) => ({
    cells: names.toSpliced(at, 0, ...blanks),
    doubt: at > 0 && isFirstUnnamed ? REMOTE : 0,
    slip: { at, words: words(at) },
  }));
}

function withJoined(names: string[], { width, numeric }: Body, dialect: Dialect): Naming[] {
  const spare = names.length - width;
  const joint = isSpaced(dialect) ? " " : `${dialect.delimiter} `;
  const endsInRemarks = names.slice(width).every((name) => REMARKS.test(name));
  const places = span(0, width - 1).toSorted((a, b) => Number(!numeric[a]) - Number(!numeric[b]));
  const joined = places.map((at) => {
    const name = names.slice(at, at + spare + 1).join(joint);
    const slip = { at, words: `${quoted(name)} is one name` };
    return { cells: names.toSpliced(at, spare + 1, name), doubt: endsInRemarks ? REMOTE : 0, slip };
  });
  const slip = { at: width, words: `${quoted(names[width] ?? "")} has no values` };
  return [{ cells: names, doubt: 0, slip }, ...joined];
}

export function namingsOf(
  header: Sampled,
  data: Sampled[],
  body: Body,
  dialect: Dialect,
): Naming[] {
  const cells = bareNames(header, dialect, body.width);
  // Between spaces, nothing shows that a last column of numbers was left without a name.
  const empty =
    isSpaced(dialect) && body.numeric.includes(true, cells.length)
      ? 0
      : header.width - header.cells.length;
  const row = { ...header, cells, width: cells.length + empty };
  const isReached = cells.length > body.width && data.some(({ width }) => width === cells.length);
  if (isAsWide(row, body) || isReached || data.length === 0) {
    // "Weight, kg" over 72,5 is as likely one column as two.
    const unit = cells.length === 1 && cells[0]?.split(/, | (?=[([])/)[1];
    return [{ cells, doubt: unit && isUnit(unit) ? -0.3 : 0 }];
  }
  const isFirstUnnamed = cells.length === body.filled - 1 && hasRowNames(row, data, body);
  const ways =
    cells.length < body.filled
      ? withUnnamed(cells, body, isFirstUnnamed)
      : withJoined(cells, body, dialect);
  return ways.slice(0, MOST_WAYS);
}

/** A column with no name is called by its place, and a repeated name gets a number. */
export function namesOf(cells: string[], width: number): string[] {
  const given = cells.map((cell) => cell.replace(/\s+/g, " "));
  // Beside a column called x1, the first must not be called so too.
  const byPlace = given.some((name) => /^x_?\d+$/i.test(name)) ? "column " : "x";
  const taken = new Set<string>();
  return span(1, width).map((place) => {
    const wanted = given[place - 1] || `${byPlace}${place}`;
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted}_${copy}`;
    taken.add(name);
    return name;
  });
}
