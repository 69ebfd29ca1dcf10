// The worked example, with no browser, and what it must hold.
import assert from "node:assert/strict";
import { workedExample } from "../../www/app/export/worked.ts";
import { latexOf } from "../../www/kit/documents/latex.ts";
import { momentAt } from "../../www/kit/moment/moment.ts";
import { run } from "./api.js";

export const AWKWARD = String.raw`</text><b>\input{x} 50% $a_1^2$ & #~`;

export const latexFor = (scenario) => latexOf(workedExample(momentAt(scenario), run(scenario)));

/** Fails unless the text has the run's shares, queries, answers and results, as table rows. */
export function assertHoldsRun(text, scenario) {
  const { shares, rounds, result } = run(scenario);
  const start = (numbers) =>
    numbers
      .slice(0, 4)
      .map((number) => number ?? "–")
      .join(" ");
  for (const line of [
    `row 1, file ${scenario.m} ${start(shares.map((share) => share[0].at(-1)))}`,
    ...rounds.map(({ queries }) => `no. 1 ${start(queries.map((query) => query[0][0]))}`),
    ...rounds.map(({ answers }) => `sent ${start(answers)}`),
    ...result.map((row, i) => `row ${i + 1} ${start(row.map((value) => value ?? "?"))}`),
  ]) {
    assert.ok(text.includes(line), line);
  }
}
