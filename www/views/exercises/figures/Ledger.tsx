// The budget of equation (11), with the student's number in it.
import { clamp, span } from "../../../core/helpers/lists.ts";
import { classes } from "../../../core/helpers/words.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import type { Shape } from "../../../kit/plot/drawing/marks.ts";
import { Swatch } from "../../../kit/plot/Legend.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import type { Given } from "../kind.ts";
import { signed } from "../wording.ts";

/** More than any right answer takes. A wild one runs off the end. */
const MAX_COLUMNS = 56;
/** The columns of the strip that stands for an unstated number of servers. */
const FADING = 4;

interface LedgerProps extends Pick<Given, "moment" | "marked"> {
  n?: number;
  e?: number;
}

/** What is demanded, before its price is known: G factors of K values and X noise, and so on. */
function Givens({ moment: { scenario, g }, tone }: { moment: Moment; tone: string }) {
  const { k, x, t, b, u } = scenario;
  const some = (count: number, shape: Shape) =>
    span(1, count).map((i) => <Swatch key={`${shape} ${i}`} shape={shape} tone={tone} />);
  const things = {
    storage: span(1, g).map((i) => [i > 1 && "×", some(k, "diamond"), some(x, "ring")]),
    query: some(t, "dot"),
    lie: some(b, "cross"),
    mask: some(u, "ring"),
  }[tone];
  return (
    <div class="givens" aria-hidden="true">
      {things && <span>{things}</span>}
      <span>{things && "→"}</span>
      <i>?</i>
    </div>
  );
}

/**
 * Each demand's blocks begin where the last one's end. Their sizes appear only once the student's
 * number fits them, since they would give it away. Until then her results stand at the end of the
 * servers, beside a strip that fades out: servers that are missing, or idle, in no stated number.
 */
export function Ledger({ moment, marked, n, e }: LedgerProps) {
  const { scenario, g, budget } = moment;
  const { k, x, t, b, u } = scenario;
  const idle = marked?.idle ?? 0;
  const fits = marked && idle === 0;
  const demands = [
    [
      "storage",
      budget.coding,
      `Computing: ${fits ? `G(K+X−1) = ${budget.coding}` : `G = ${g}, K = ${k}, X = ${x}`}`,
    ],
    ["query", t, `Hiding: T = ${t}`],
    ["lie", budget.forLiars, `Liars: ${fits ? `2B = ${budget.forLiars}` : `B = ${b}`}`],
    ["mask", u, `Silence: U = ${u}`],
  ] as const;
  const before = (i: number) => demands.slice(0, i).reduce((sum, [, size]) => sum + size, 0);
  const have = clamp(n ?? 0, 0, MAX_COLUMNS);
  const results = clamp(e ?? 0, 0, have);
  const columns = Math.max(have + (idle < 0 ? FADING : 0), 12);
  /** A column of the strip is so many steps from its solid end. */
  const fade = (column: number) => (idle < 0 ? column - have - 1 : have - results - column);
  const row = (tone: string, name: string, from: number, size?: number, note = "") => (
    <div key={tone} class={`demand tone-${tone}`}>
      <p>
        <Rich text={name} />
        <span class="tone-lie">{note}</span>
      </p>
      {size === undefined ? (
        <Givens moment={moment} tone={tone} />
      ) : (
        <div class="slots" aria-hidden="true">
          {span(1, columns).map((column) => {
            const steps = fade(column);
            const isStrip = tone === "result" && idle !== 0 && steps >= 0 && steps < FADING;
            const isUsed = column > from && column <= from + size;
            const look = isStrip ? (idle < 0 ? "over" : "idle") : isUsed && "used";
            return (
              <i
                key={column}
                class={classes(look, column <= have && "slot")}
                style={isStrip ? { opacity: 1 - steps / FADING } : undefined}
              />
            );
          })}
        </div>
      )}
    </div>
  );
  const gap = idle < 0 ? "✗ the servers run out" : "✗ some servers stand idle";
  const note = idle && Math.min(n ?? 0, e ?? 0) >= 0 ? gap : "";
  return (
    <div class="demands">
      {row("answer", `Servers: N = ${signed(n)}`, 0, n === undefined ? n : have)}
      {demands.map(([tone, size, name], i) => row(tone, name, before(i), fits ? size : undefined))}
      {row("result", `Results: E = ${signed(e)}`, have - results, marked && results, note)}
    </div>
  );
}
