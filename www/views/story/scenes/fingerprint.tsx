// Taking differences leaves a syndrome, whose direction names the liar and whose size is the lie.
import { _sumOfProducts, type Exact, type Rational } from "../../../../pkg/internal.js";
import { nth, span } from "../../../core/helpers/lists.ts";
import { memoized } from "../../../core/helpers/memoized.ts";
import { classes } from "../../../core/helpers/words.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import { maskedRun, SERVERS } from "../clinic.ts";
import { slider, toggle } from "../handles.ts";
import { spelt } from "../parts.ts";
import { scene } from "../scene.ts";

/** The hidden liars, in the order in which they are dealt: a server, and what it adds. */
const LIES = [
  [3, 2],
  [6, -3],
  [1, 4],
  [4, -1],
  [7, 5],
  [2, 3],
  [5, -2],
] as const;

/** Each round of differences lowers the degree by one, so this many wipe out the answers' curve. */
const ROUNDS = 5;

const combined = (...pairs: [Rational, Rational][]) => _sumOfProducts(pairs);

/** The values, and under them each round of differences between neighbours. */
const triangleOf = memoized((values: Rational[]): Exact[][] => {
  const rows = [values.map((value) => combined([value, 1]))];
  for (const round of span(1, ROUNDS)) {
    const above = nth(rows, round);
    rows.push(above.slice(1).map((value, i) => combined([value, 1], [nth(above, i + 1), -1])));
  }
  return rows;
});

type Print = [Exact, Exact];
const printOf = (values: Rational[]) => nth(triangleOf(values), ROUNDS + 1) as Print;
const written = ([first, second]: Print) => `(${first.text}, ${second.text})`;

/** What a lie of 1 at each server leaves. */
const unitPrints = () => SERVERS.map((liar) => printOf(SERVERS.map((one) => Number(one === liar))));

/** The server in whose direction a fingerprint points, and the lie, found from the fingerprint alone. */
const culpritOf = memoized((print: Print) => {
  if (print.every(({ value }) => value === 0)) return undefined;
  const units = unitPrints();
  const isAlong = ([x, y]: Print) =>
    combined([print[0], y], [print[1], combined([x, -1])]).value === 0;
  const server = units.findIndex(isAlong) + 1;
  const unit = nth(units, server);
  const i = unit[0].value ? 0 : 1;
  return { server, unit, lie: combined([print[i], { over: 1, under: unit[i].value }]) };
});

function Differences({ rows, taken, liar }: { rows: Exact[][]; taken: number; liar?: number }) {
  return (
    <table class="differences" aria-label="Differences">
      <thead>
        <tr>
          <th scope="row">server</th>
          {SERVERS.map((server) => (
            <th key={server} scope="col" colSpan={2} class={classes(server === liar && "named")}>
              {server}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, round) => (
          <tr key={round} class={classes(round === 0 && "sent-row", round === ROUNDS && "last")}>
            <th scope="row">{round === 0 ? "answer" : `after ${round}`}</th>
            {round > 0 && <td colSpan={round} />}
            {row.map(({ text }, i) => (
              <td
                key={`${i} ${round <= taken}`}
                colSpan={2}
                class={round <= taken ? "known" : "unknown"}
              >
                {round <= taken ? text : "?"}
              </td>
            ))}
            {round > 0 && <td colSpan={round} />}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The radius of the compass, in the units of its view box, and the fingerprint that would reach it. */
const [RIM, LARGEST] = [100, 25];

/** A line through (0, 0) for each server, on which that server's lies land. */
function Compass({ print, liar }: { print?: Print; liar?: number }) {
  const scale = RIM / LARGEST;
  return (
    <svg class="compass" viewBox="-122 -122 244 244" aria-hidden="true">
      {unitPrints().map(([{ value: x }, { value: y }], i) => {
        const [dx, dy] = [x, -y].map((part) => (RIM * part) / Math.hypot(x, y)) as [number, number];
        return (
          <g key={i} class={i + 1 === liar ? "tone-lie named" : "tone-mask"}>
            <line x1={-dx} y1={-dy} x2={dx} y2={dy} />
            {[-1.12, 1.12].map((end) => (
              <text key={end} x={end * dx} y={end * dy} dy="0.35em">
                {i + 1}
              </text>
            ))}
          </g>
        );
      })}
      {print && (
        <circle
          class={liar ? "tone-lie" : "tone-result"}
          cx={scale * print[0].value}
          cy={-scale * print[1].value}
          r="6"
        />
      )}
    </svg>
  );
}

export const fingerprint = scene({
  name: "Fingerprint",
  deepens: "liar",
  handles: {
    deal: slider(span(1, LIES.length), 1),
    /** The rounds of differences that the reader has taken. */
    taken: slider(span(0, ROUNDS), 1),
    isHonest: toggle,
  },
  tell(now, { set }) {
    const [hidden, lie] = nth(LIES, now.deal);
    const sent = maskedRun().answers.dots.map((answer, i) =>
      combined([answer, 1], [lie, Number(!now.isHonest && i + 1 === hidden)]),
    );
    const isDone = now.taken === ROUNDS;
    const print = isDone ? printOf(sent) : undefined;
    const found = print && culpritOf(print);
    const next = isDone
      ? { deal: (now.deal % LIES.length) + 1, isHonest: false, taken: 1 }
      : { taken: now.taken + 1 };
    const verdict = () => {
      if (!print)
        return "Each server’s lies land on a line of their own. Where will these answers land?";
      if (!found) return `${written(print)}: nobody lied.`;
      return `${written(print)} = ${found.lie.text} × ${written(found.unit)}, and a lie of 1 by server ${found.server} leaves ${written(found.unit)}. So server ${found.server} lied by ${found.lie.text}.`;
    };
    return {
      headline: "A lie leaves a fingerprint that names the liar",
      words: `Subtract each answer from the next. That lowers the degree by one, so doing it ${spelt(ROUNDS)} times leaves honest answers at (0, 0). Whatever remains comes from the lie alone: its direction names the server, and its size is the lie. This pair is called a syndrome.`,
      controls: (
        <>
          <button type="button" class="control primary" onClick={() => set(next)}>
            {isDone ? "Hide another liar" : "Take differences"}
          </button>
          <Choices
            label="Answers"
            names={{ lie: "One lies", honest: "All honest" }}
            chosen={now.isHonest ? "honest" : "lie"}
            choose={(kind) => set({ isHonest: kind === "honest" })}
          />
        </>
      ),
      more: (
        <>
          <Differences rows={triangleOf(sent)} taken={now.taken} liar={found?.server} />
          <div class="prints">
            <Compass print={print} liar={found?.server} />
            <p role="status" class={print && (found ? "tone-lie" : "tone-result")}>
              {verdict()}
            </p>
          </div>
        </>
      ),
      isTall: true,
    };
  },
});
