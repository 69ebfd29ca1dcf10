// The steps of Theorem 1's proof of server privacy: what the user sees is her results and a one-time pad.
import type { UserFinding } from "../../../../pkg/internal.js";
import { nth, span } from "../../../core/helpers/lists.ts";
import { counted } from "../../../core/helpers/words.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import { named, type SymbolName } from "../../../kit/paper/symbols.ts";
import { AND, elided, inField, signsOf, tex, tinted } from "../../../kit/typesetting/notation.ts";
import { keepsResults } from "../userVerdict.ts";
import type { ProofStep } from "./step.ts";

const MAX_COLUMNS = 12;

const primed = (symbol: string) => symbol.replace("^{", tex`^{\prime `);

type Addend = [name: SymbolName, head: string, values: number[]];

/** A sum for each of the first α's, set in columns as on paper. */
function inColumns(moment: Moment, addends: Addend[], total: number[], tone: string): string[] {
  const cells = (name: SymbolName, values: number[], write = (value: number) => `${value}`) =>
    elided(
      span(1, moment.d).map((j) => named(name, write(nth(values, j)), j)),
      MAX_COLUMNS,
    );
  const lines = addends.map(([name, head, values], i) =>
    [`${i ? inField(moment, "+") : ""}${named(name, head)}`, ...cells(name, values)].join(" & "),
  );
  const last = [
    named("seen", tex`\zeta^{${moment.at.round}}(\alpha_j)`),
    ...cells("seen", total, (value) => tinted(tone, value)),
  ];
  return [
    tex`\begin{array}{r|${"r".repeat(last.length - 1)}} ${lines.join(tex` \\ `)} \\[0.25em] \hline ${last.join(" & ")} \end{array}${AND}${signsOf(moment).inTheField}`,
  ];
}

function results({ at, expected, columns, e, d }: Moment): ProofStep {
  const values = expected.flatMap((row, i) =>
    span(...columns).map(
      (column) =>
        tex`\zeta^{${at.round}}(\beta_{${i + 1},${column}}) = ${named("results", tinted("result", nth(row, column)))}`,
    ),
  );
  return {
    sources: ["(31)"],
    title: `ζ is fixed by ${counted(e + d, "value")}.`,
    text: `So those are all that the user can learn. ${e === 1 ? "One" : e} of them ${e === 1 ? "is" : "are"} at the β’s, and ${e === 1 ? "is her result" : "are her results"}.${values.length > 7 ? " The list is abridged." : ""}`,
    parts: [elided(values, 6).join(AND)],
  };
}

export function stepsAgainstUser(moment: Moment, found: UserFinding): ProofStep[] {
  const { at, view, scenario, e, d } = moment;
  if (d === 0) return [results(moment)];
  const [mu, z] = [tex`\mu^{${at.round}}(\alpha_j)`, `z^{${at.round}}_j`];
  const abridged = d > MAX_COLUMNS + 1 ? " The table is abridged." : "";
  if (!scenario.serverPrivacy) {
    const text = `Nothing is added to μ, so the user sees its values at the first ${counted(d, "α")}, and those depend on the files.${abridged}`;
    return [
      results(moment),
      {
        title: "With the mask off, the proof fails.",
        text,
        parts: inColumns(moment, [["mu", mu, found.mu]], view.honest, "lie"),
        alarm: true,
      },
    ];
  }
  const fits = keepsResults({ moment, found });
  return [
    results(moment),
    {
      sources: ["(46)", "(47)"],
      title: `The other ${d === 1 ? "is" : `${d} are`} under a one-time pad.`,
      text: `At each of the first α’s, the servers add a fresh random symbol z to μ, which depends on the files.${abridged}`,
      parts: inColumns(
        moment,
        [
          ["mu", mu, found.mu],
          ["pad", z, view.mask.values.slice(e)],
        ],
        view.honest,
        "answer",
      ),
    },
    {
      sources: ["(8)"],
      title: "So other files fit, with exactly one pad.",
      text: fits
        ? "Primes mark other files with the same results. All pads are equally likely, so she cannot tell."
        : "Primes mark the other files that you typed, which match here too. Only their results give them away, and those are hers to know.",
      parts: inColumns(
        moment,
        [
          ["mu", primed(mu), found.unmasked],
          ["pad", primed(z), found.mask],
        ],
        found.answers,
        "answer",
      ),
    },
  ];
}
