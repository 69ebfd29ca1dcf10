// Runs a table as the worker does, without a browser.
import "./api.js";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { tableRunner } from "../../www/views/data/table/job.ts";

const run = tableRunner(() => {});
let id = 0;

export const runTable = (content, formula, options = {}, more = {}) =>
  run({
    source: { id: ++id, bytes: new Uint8Array(Buffer.from(content)).buffer },
    scenario: { ...EXAMPLE, faults: [{ server: 7, kind: "byzantine" }] },
    formula,
    options,
    oneChunk: false,
    inherited: false,
    page: 1,
    ...more,
  });

/** Each row's value or note; or the message, if there are none. */
export function valuesOf(...job) {
  const { done, refusal } = runTable(...job);
  return refusal?.message ?? done.results.map(({ value, note }) => note || value);
}

/** What each way on from a question gives; nothing if no question is asked. */
export function answersTo(content, formula, options = {}) {
  const { remedies = [], choices = [] } = runTable(content, formula, options).refusal ?? {};
  const ways = [...remedies, ...choices.map(({ remedy }) => remedy)];
  return ways.map(([label, change]) => [
    label,
    valuesOf(content, formula, { ...options, ...change }),
  ]);
}
