// What the user makes of the typed answers. It is given the plan and those answers, and nothing else.
import { _tally, type Plan, type Recovered, recover, type Tally } from "../../../pkg/internal.js";
import { numberIn } from "./column.ts";

export interface Decoding extends Recovered {
  tallies: Tally[];
}

export function decodingOf(plan: Plan, typed: string[][]): Decoding {
  const tallies = typed.map((texts, i) =>
    _tally(
      plan,
      i + 1,
      texts.map((text) => numberIn(text) ?? null),
    ),
  );
  const answers = tallies.flatMap(({ values }, i) =>
    values.flatMap((value, j) => (value == null ? [] : { server: j + 1, round: i + 1, value })),
  );
  return { ...recover(plan, answers), tallies };
}
