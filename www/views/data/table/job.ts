// From a table's bytes to its results, keeping each stage until what it depends on changes.
import type { Computed } from "../../../../pkg/internal.js";
import { limits, mostOf } from "../../../core/engine/limits.ts";
import { encodingOf, textOf } from "../../../core/helpers/text.ts";
import { grouped } from "../../../core/helpers/words.ts";
import { compute, type Progress, type Settings } from "../compute.ts";
import { spelling, translate } from "../names.ts";
import { type Refusal, refusalOf, refuse } from "../refusal.ts";
import { readColumns } from "./columns.ts";
import { type Layout, layoutOf } from "./layout.ts";
import type { Mark, Options } from "./options.ts";
import { csvOf, PAGE_ROWS, pageOf, type Result } from "./results.ts";

const MAX_COLUMNS = 2 ** 14;

export interface TableJob extends Settings {
  /** Not a Blob, which WebKit cannot read in the worker of a page on file://. */
  source: { id: number; bytes: ArrayBuffer };
  options: Options;
  /** The formula was written for another table, and gives way if it does not fit this one. */
  inherited: boolean;
  page: number;
  csv?: boolean;
}

export interface TableReply {
  encoding?: string;
  layout?: Layout;
  formula: string;
  refusal?: Refusal;
  done?: {
    computed: Computed;
    used: number[];
    /** Rows of data, those with a gap, and the most decimal places in a column. */
    count: number;
    gaps: number;
    places: number;
    marks: Mark[];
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

function fits(formula: string, { names, numeric }: Layout, strictly: boolean): boolean {
  try {
    const { used } = translate(formula, names, "column");
    return used.length > 0 && (!strictly || used.every((column) => numeric[column]));
  } catch {
    return false;
  }
}

/** The sum of the first two columns of numbers. */
function suggestion({ names, numeric }: Layout): string {
  const chosen = names.filter((_, column) => numeric[column]).slice(0, 2);
  if (chosen.length > 0) return chosen.map(spelling).join(" + ");
  throw refuse(
    "No column of numbers was found. Check the separator and the header here, or open another table.",
  );
}

export function tableRunner(progress: Progress): (job: TableJob) => TableReply {
  const opened = latest<ReturnType<typeof open>>();
  const laid = latest<Layout>();
  const read = latest<ReturnType<typeof readColumns>>();
  const run = latest<ReturnType<typeof compute>>();
  return ({ source, options, scenario, oneChunk, inherited, ...job }) => {
    const reply: TableReply = { formula: job.formula };
    try {
      const table = opened([source.id], () => open(new Uint8Array(source.bytes)));
      const likeliest = laid([source.id, options], () => layoutOf(table.text, options));
      // Where a title and a header look alike, the function's names tell them apart.
      const rivals =
        options.header === undefined && !inherited ? likeliest.headers.slice(1, 4) : [];
      const layout = fits(job.formula, likeliest, false)
        ? likeliest
        : (rivals
            .map((header) =>
              layoutOf(table.text, { ...options, delimiter: likeliest.delimiter, header }),
            )
            .find((other) => fits(job.formula, other, false)) ?? likeliest);
      Object.assign(reply, { encoding: table.encoding, layout });
      if (layout.preview.length === 0)
        throw refuse(
          "This table has no rows of data. Open one that has, or set its header to none.",
        );
      if (inherited && !fits(job.formula, layout, true)) reply.formula = suggestion(layout);

      const translation = translate(reply.formula, layout.names, "column");
      const { used } = translation;
      if (used.length === 0) throw refuse(`Use at least one column, as in ${suggestion(layout)}.`);
      if (used.length > mostOf("m"))
        throw refuse(`This uses ${used.length} columns. Use at most ${mostOf("m")}.`);
      const key = [source.id, options, layout.header, used];
      const numbers = read(key, () =>
        readColumns(table, layout, used, options, (done) => progress(done / 2)),
      );
      const task = { liesAt: oneChunk ? 0 : undefined };
      const outcome = run([key, translation, scenario, task], () =>
        compute(scenario, translation, numbers.columns, task, (done) => progress((1 + done) / 2)),
      );

      const finished = { text: table.text, layout, used, numbers, outcome };
      const count = numbers.rows.length + (options.gaps === "skip" ? numbers.gaps : 0);
      const page = Math.min(job.page, Math.ceil(count / PAGE_ROWS));
      reply.done = {
        ...{ computed: outcome.computed, used, count, page },
        ...{ gaps: numbers.gaps, marks: numbers.marks },
        places: Math.max(...numbers.columns.map(({ places }) => places)),
        results: pageOf(finished, page),
        csv: job.csv ? csvOf(finished, reply.formula) : undefined,
      };
    } catch (error) {
      reply.refusal = refusalOf(error);
    }
    return reply;
  };
}
