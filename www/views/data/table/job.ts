// From a table's bytes to its results, keeping each stage until what it depends on changes.
import type { Computed, Part } from "../../../../pkg/internal.js";
import { limits, mostOf } from "../../../core/engine/limits.ts";
import { encodingOf, textOf } from "../../../core/helpers/text.ts";
import { grouped } from "../../../core/helpers/words.ts";
import { compute, type Progress, type Settings } from "../compute.ts";
import { understand, written } from "../formula.ts";
import { type Refusal, refusalOf, refuse } from "../refusal.ts";
import { readColumns } from "./columns.ts";
import { csvOf } from "./csv.ts";
import type { Reading, TableLayout } from "./layout.ts";
import type { DecimalMark, TableOptions } from "./options.ts";
import { formulaFor, settle } from "./question.ts";
import { PAGE_ROWS, pageOf, type Result } from "./results.ts";
import { readingsOf } from "./weigh.ts";

const MAX_COLUMNS = 2 ** 14;

export interface TableJob extends Settings {
  /** Not a Blob, which WebKit cannot read in the worker of a page on file://. */
  source: { id: number; bytes: ArrayBuffer };
  options: TableOptions;
  /** The formula was written for another table, and gives way if it does not fit this one. */
  inherited: boolean;
  page: number;
  csv?: boolean;
}

export interface TableReply {
  encoding?: string;
  layout?: TableLayout;
  formula: string;
  /** The formula as it was read. */
  parts?: Part[];
  refusal?: Refusal;
  done?: {
    computed: Computed;
    used: number[];
    /** Rows of data, those with a gap, comments among them, and the most decimal places in a column. */
    count: number;
    gaps: number;
    comments: number;
    places: number;
    marks: DecimalMark[];
    page: number;
    results: Result[];
    csv?: string;
  };
}

/** Remembers the last result. */
function latest<T>(): (key: unknown[], work: () => T) => T {
  let known: { key: string; value: T } | undefined;
  return (parts, work) => {
    const key = JSON.stringify(parts);
    if (known?.key !== key) {
      known = undefined;
      known = { key, value: work() };
    }
    return known.value;
  };
}

function open(bytes: Uint8Array) {
  const encoding = encodingOf(bytes);
  const text = textOf(bytes, encoding)
    .replace(/^\ufeff+/, "")
    .replace(/[│┃║┆]/g, "|")
    .replace(/\r\r?\n?/g, "\n")
    // biome-ignore lint/suspicious/noControlCharactersInRegex: DOS ends a file with Ctrl+Z
    .replace(/\x1a\n?$/, "");
  let capacity = 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) capacity++;
  if (capacity > limits().values + 2) {
    throw refuse(
      `This table has ${grouped(capacity - 1)} rows, over the limit of ${grouped(limits().values)}. Split it.`,
    );
  }
  if (new RegExp(`^(?:[^,;\t\n]*[,;\t]){${MAX_COLUMNS}}`, "m").test(text.slice(0, 2 ** 20))) {
    throw refuse(
      `This table has over ${grouped(MAX_COLUMNS)} columns. Give each record a row of its own.`,
    );
  }
  return { text, encoding, capacity };
}

export function tableRunner(progress: Progress): (job: TableJob) => TableReply {
  const opened = latest<ReturnType<typeof open>>();
  const listed = latest<Reading[]>();
  const read = latest<ReturnType<typeof readColumns>>();
  const run = latest<ReturnType<typeof compute>>();
  return ({ source, options, inherited, ...job }) => {
    const reply: TableReply = { formula: job.formula };
    try {
      const table = opened([source.id], () => open(new Uint8Array(source.bytes)));
      const readings = listed([source.id, options], () => readingsOf(table.text, options));
      Object.assign(reply, { encoding: table.encoding, layout: readings[0]?.layout });
      if (reply.layout?.preview.length === 0)
        throw refuse(
          "This table has no rows of data. Open one that has, or set its header to none.",
        );
      if (inherited) reply.formula = formulaFor(readings, job.formula);
      const { reading, ask } = settle(readings, reply.formula);
      const { layout } = reading;
      reply.layout = layout;
      if (ask) throw ask;

      const formula = written(reply.formula, layout.names, "column");
      const { used, parts } = understand(formula);
      reply.parts = parts;
      if (used.length === 0)
        throw refuse(`Use at least one column, as in ${formulaFor(readings)}.`);
      if (used.length > mostOf("m"))
        throw refuse(`This uses ${used.length} columns. Use at most ${mostOf("m")}.`);
      const key = [source.id, options, readings.indexOf(reading), used];
      const numbers = read(key, () =>
        readColumns(table, reading, used, options, (done) => progress(done / 2)),
      );
      const task = { written: formula, files: used, liesAt: job.oneChunk ? 0 : undefined };
      const outcome = run([key, task, job.scenario], () =>
        compute(job, numbers.columns, task, (done) => progress((1 + done) / 2)),
      );

      const finished = { text: table.text, layout, used, numbers, outcome };
      const count = numbers.rows.length + (options.gaps === "skip" ? numbers.gaps : 0);
      const page = Math.min(job.page, Math.ceil(count / PAGE_ROWS));
      reply.done = {
        computed: outcome.computed,
        used,
        count,
        page,
        gaps: numbers.gaps,
        comments: numbers.comments,
        marks: numbers.marks,
        places: Math.max(...numbers.columns.map(({ places }) => places)),
        results: pageOf(finished, page),
        csv: job.csv ? csvOf(finished, reply.formula, options) : undefined,
      };
    } catch (error) {
      reply.refusal = refusalOf(error);
    }
    return reply;
  };
}
