// The budget, the β grid and the degrees of a rung, each with what is new since the rung below.
import { cell, span } from "../../../core/helpers/lists.ts";
import { classes, counted } from "../../../core/helpers/words.ts";
import { type Moment, roundOf } from "../../../kit/moment/moment.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";

interface Props {
  before: Moment;
  now: Moment;
}

interface Amount {
  tone: string;
  name: string;
  of(moment: Moment): number;
}

const SPENDING: (Amount & { letters: string })[] = [
  { tone: "result", name: "results a round", letters: "E", of: ({ e }) => e },
  { tone: "storage", name: "computing on shares", letters: "G(K+X−1)", of: (run) => run.coding },
  { tone: "query", name: "hiding the question", letters: "T", of: (run) => run.scenario.t },
  { tone: "lie", name: "outvoting a liar", letters: "2B", of: (run) => run.budget.forLiars },
  { tone: "mask", name: "covering silence", letters: "U", of: (run) => run.scenario.u },
];

const DEGREES: (Amount & { working(moment: Moment): string })[] = [
  {
    tone: "storage",
    name: "shares φ",
    working: ({ scenario: { k, x } }) => `${counted(k, "visit")} + ${x} random − 1`,
    of: (run) => run.budget.bounds.storage,
  },
  {
    tone: "storage",
    name: "dose × days",
    working: ({ g, budget }) => `${g} × ${budget.bounds.storage}`,
    of: (run) => run.coding,
  },
  {
    tone: "query",
    name: "switch ρ",
    working: ({ e, scenario }) => `${counted(e, "result")} + ${scenario.t} random − 1`,
    of: (run) => run.budget.bounds.query,
  },
  {
    tone: "answer",
    name: "answers ζ",
    working: ({ coding, budget }) => `product ${coding} + switch ${budget.bounds.query}`,
    of: (run) => run.budget.bounds.answer,
  },
];

/** A number, and what it was before if it has changed. */
const Change = ({ from, to }: { from: number; to: number }) =>
  from === to ? <b>{to}</b> : <mark>{`${from} → ${to}`}</mark>;

export function GrownServers({ before, now }: Props) {
  return (
    <section class="servers-spent" aria-label="How the servers are spent">
      <h3>
        What the <Change from={before.scenario.n} to={now.scenario.n} /> servers pay for, one square
        each
      </h3>
      <ul>
        {SPENDING.map(({ tone, name, letters, of }) => (
          <li key={tone} class={`tone-${tone}`}>
            <span class="squares" aria-hidden="true">
              {span(1, of(now)).map((i) => (
                <i key={i} class={i > of(before) ? "new" : undefined} />
              ))}
            </span>
            <span>{name}</span>{" "}
            <span>
              <Rich text={`${letters} = `} />
              <Change from={of(before)} to={of(now)} />
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function GrownGrid({ before, now }: Props) {
  const { k, x } = now.scenario;
  const isNew = (row: number, column: number) =>
    row > before.l || (column > k ? column - k > before.scenario.x : column > before.scenario.k);
  const roleOf = (column: number) =>
    column > k ? "noise" : roundOf(now, column) === 1 ? "result" : "later";
  return (
    <section class="spots">
      <h3>
        <Rich text="Each patient’s points β, on a clock of " />
        <Change from={before.q} to={now.q} />
      </h3>
      <table aria-label="β points">
        <thead>
          <tr>
            <td />
            {span(1, k).map((column) => (
              <th key={column} scope="col">{`visit ${column}`}</th>
            ))}
            <th scope="col" colSpan={x}>
              random
            </th>
          </tr>
        </thead>
        <tbody>
          {span(1, now.l).map((row) => (
            <tr key={row}>
              <th scope="row">{`patient ${row}`}</th>
              {span(1, k + x).map((column) => (
                <td
                  key={column}
                  class={classes("cell", roleOf(column), isNew(row, column) && "new")}
                >
                  {cell(now.points.beta, row, column)}
                  {isNew(row, column) && <span class="spoken">, new</span>}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <td />
            {span(1, now.s).map((round) => (
              <td key={round} colSpan={now.delta} class={round > 1 ? "quiet" : "tone-result"}>
                {`round ${round}`}
              </td>
            ))}
          </tr>
        </tfoot>
      </table>
      <p class="quiet">{`These are places, not data. With the servers’, they take ${now.budget.leastQ} spots.`}</p>
    </section>
  );
}

export function GrownDegrees({ before, now }: Props) {
  const { needed, allowed } = now.round.cost;
  return (
    <section class="rises" aria-label="Degrees">
      <h3>The degrees of the curves</h3>
      <ul>
        {DEGREES.map(({ tone, name, working, of }) => (
          <li key={name} class={`tone-${tone}`}>
            <Rich text={`${name}: ${working(now)}`} />{" "}
            <span class="squares" aria-hidden="true">
              {span(1, of(now)).map((i) => (
                <i key={i} class={i > of(before) ? "new" : undefined} />
              ))}
            </span>
            <Change from={of(before)} to={of(now)} />
          </li>
        ))}
      </ul>
      <p>
        <Rich
          text={`Degree ${now.budget.bounds.answer} takes ${counted(needed, "answer")} to fix ζ. With ${allowed} to spare, that makes N = ${now.scenario.n}.`}
        />
      </p>
    </section>
  );
}
