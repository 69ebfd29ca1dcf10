// Reads the columns that a function uses, as fixed-point numbers.
import { nth } from "../../../core/helpers/lists.ts";
import { counted, grouped } from "../../../core/helpers/words.ts";
import type { Column, Progress } from "../compute.ts";
import { quoted, type Remedy, refuse } from "../refusal.ts";
import { isData, type Reading } from "./layout.ts";
import { usualMark } from "./marks.ts";
import { markShown, readings, rounded } from "./numbers.ts";
import type { DecimalMark, TableOptions } from "./options.ts";
import { eachRow } from "./rows.ts";
import { SKIP, unevenness, unevenRow } from "./uneven.ts";

/** Below this, a float gives back every digit that was typed. */
const EXACT_BELOW = 1e15;

export interface Numbers {
  columns: Column[];
  /** The number of each row that takes part. */
  rows: Uint32Array;
  /** Rows with a cell that has no number in it. */
  gaps: number;
  /** Rows among the data that are behind a comment sign. */
  comments: number;
  marks: DecimalMark[];
}

export const roundingTo = (places: number): Remedy => [
  places > 0
    ? `Round the data to ${counted(places, "decimal")}`
    : "Round the data to whole numbers",
  { places },
];

class ColumnReader {
  readonly values: Float64Array;
  readonly marks = new Set<DecimalMark>();
  /** Cells such as 1,234, which wait for the rest of the column to show its decimal mark. */
  private readonly doubtful: { at: number; cell: string }[] = [];
  private places = 0;
  private finest = 0;

  constructor(
    readonly name: string,
    capacity: number,
    private readonly options: TableOptions,
  ) {
    this.values = new Float64Array(capacity);
  }

  place = (row: number) => `Row ${grouped(row)}, column ${quoted(this.name)}`;

  add(at: number, cell: string, read: ReturnType<typeof readings>): void {
    const mark = markShown(read);
    if (mark) this.marks.add(mark);
    if (mark || read["."] === read[","]) this.set(at, read["."] ?? read[","] ?? "0");
    else this.doubtful.push({ at, cell });
  }

  private set(at: number, exact: string): void {
    const digits = this.options.places === undefined ? exact : rounded(exact, this.options.places);
    const places = digits.includes(".") ? digits.length - digits.indexOf(".") - 1 : 0;
    if (places > this.places) [this.places, this.finest] = [places, at];
    this.values[at] = Number(digits);
  }

  /** The mark that the column proves; else the user's; else the one that the table points to. */
  private markOf(reading: Reading, used: number[]): DecimalMark | undefined {
    const [only, other] = this.marks;
    if (this.doubtful.length === 0 || (only && !other)) return only;
    const chosen = this.options.marks?.find(([name]) => name === this.name)?.[1];
    const cells = this.doubtful.map(({ cell }) => cell);
    return chosen ?? (other ? undefined : usualMark(reading, used, cells));
  }

  finish(rows: Uint32Array, reading: Reading, used: number[]): Column {
    const mark = this.markOf(reading, used);
    for (const { at, cell } of this.doubtful) {
      const read = readings(cell);
      if (!mark) {
        const remedies = ([".", ","] as const).map(
          (mark): Remedy => [
            `${cell.includes(mark) ? "A decimal" : "Thousands"}: ${read[mark]}`,
            { marks: [...(this.options.marks ?? []), [this.name, mark]] },
          ],
        );
        const message = `${this.place(nth(rows, at + 1))}: ${quoted(cell)} is ambiguous: it could have a decimal mark or a thousands separator. Which is it?`;
        throw refuse(message, { remedies });
      }
      this.marks.add(mark);
      this.set(at, read[mark] ?? "0");
    }

    const [values, scale] = [this.values.subarray(0, rows.length), Number(`1e${this.places}`)];
    let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    values.forEach((value, at) => {
      const whole = Math.round(value * scale);
      if (!(Math.abs(whole) < EXACT_BELOW)) throw this.tooLong(rows, value, at);
      [values[at], least, most] = [whole, Math.min(least, whole), Math.max(most, whole)];
    });
    return { values, least, most, places: this.places };
  }

  private tooLong(rows: Uint32Array, value: number, at: number): Error {
    const available = 14 - Math.floor(Math.log10(Math.max(1, Math.abs(value))));
    if (available < 0) {
      return refuse(
        `${this.place(nth(rows, at + 1))} has over 15 digits, too many to keep exactly. Use a larger unit in the file, or another column.`,
      );
    }
    const message = `${this.place(nth(rows, this.finest + 1))} has ${counted(this.places, "decimal")}, so the column needs over 15 digits: too many to keep exactly.`;
    return refuse(message, {
      remedies: [...new Set([4, 2].map((p) => Math.min(p, available)))].map(roundingTo),
    });
  }
}

/** `capacity` is no less than the number of rows. */
export function readColumns(
  { text, capacity }: { text: string; capacity: number },
  reading: Reading,
  used: number[],
  options: TableOptions,
  progress: Progress,
): Numbers {
  const { layout } = reading;
  const last = Math.max(...used);
  const readers = used.map((i) => new ColumnReader(nth(layout.names, i + 1), capacity, options));
  const numbers = new Uint32Array(capacity);
  let [count, gaps, comments] = [0, 0, 0];
  eachRow(text, layout, (row, done) => {
    const { number, cells } = row;
    if (number % 8192 === 0) progress(done);
    if (!isData(row, layout)) {
      if (number >= layout.start) comments++;
      return true;
    }
    const uneven = unevenness(row, layout, last, options);
    const read = used.map((column) => (uneven ? {} : readings(cells[column] ?? "")));
    const gap = read.findIndex((either) => !(either["."] ?? either[","]));
    if (gap >= 0) {
      if (uneven && options.gaps !== "skip") throw unevenRow(uneven, row, layout);
      if (!options.gaps)
        throw missing(nth(readers, gap + 1).place(number), cells[nth(used, gap + 1)]);
      gaps++;
      if (options.gaps === "skip") return true;
    }
    readers.forEach((reader, i) => {
      reader.add(count, cells[nth(used, i + 1)] ?? "", nth(read, i + 1));
    });
    numbers[count++] = number;
    return true;
  });
  if (count === 0)
    throw refuse(
      "No row has a number in every column used. Use other columns, or check how the table was read.",
    );

  const rows = numbers.subarray(0, count);
  const columns = readers.map((reader) => reader.finish(rows, reading, used));
  return {
    columns,
    rows,
    gaps,
    comments,
    marks: [...new Set(readers.flatMap((reader) => [...reader.marks]))],
  };
}

const missing = (place: string, cell = "") =>
  refuse(cell ? `${place}: ${quoted(cell)} is not a number.` : `${place} is empty.`, {
    remedies: [SKIP, ["Count such cells as 0", { gaps: "zero" }]],
  });
