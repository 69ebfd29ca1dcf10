// The Story's budget with the student's number in it, and the file that its rounds fetch.
import "./Budget.css";
import type { Marked } from "../../../../pkg/internal.js";
import { clamp, span } from "../../../core/helpers/lists.ts";
import { classes, counted } from "../../../core/helpers/words.ts";
import type { Shape as MarkShape } from "../../../kit/plot/drawing/marks.ts";
import { Swatch } from "../../../kit/plot/Legend.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { type Shown, signed } from "./shown.ts";

/** More than any right answer takes. A wild one runs off the end. */
const MAX_COLUMNS = 56;
const MAX_ROWS = 12;
/** The columns of the strip that stands for an unstated number of servers. */
const FADING = 4;

interface LedgerProps extends Shown {
  n?: number;
  e?: number;
}

/** What is demanded, before its price is known: G factors of K values and X noise, and so on. */
function Givens({ scene: { scenario, g }, tone }: Shown & { tone: string }) {
  const { k, x, t, b, u } = scenario;
  const some = (count: number, shape: MarkShape) =>
    span(1, count).map((i) => <Swatch key={`${shape} ${i}`} {...{ shape, tone }} />);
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
function Ledger({ scene, marked, n, e }: LedgerProps) {
  const { scenario, g, budget } = scene;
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
        <Givens {...{ scene, tone }} />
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

/** The rounds fill the file column by column. */
function File({ k, marked }: { k: number; marked?: Marked }) {
  const unread = marked?.unread ?? undefined;
  const [e = 0, l = 0, s = 0] = unread === undefined ? [] : (marked?.typed ?? []);
  const rows = span(1, clamp(l, 1, MAX_ROWS));
  const value = (row: number, column: number) => {
    const round = Math.ceil(((column - 1) * l + row) / e);
    if (unread === undefined) return <i key={column} />;
    return (
      <i key={column} class={round > s ? "unread" : round % 2 ? "odd" : "even"}>
        {round > s ? "✗" : round < 100 ? round : "…"}
      </i>
    );
  };
  const fault = !unread
    ? marked?.wrong[1] && unread === 0 && "✗ fewer rows will do"
    : `✗ ${unread > 0 ? `${counted(unread, "value")} unread` : `${counted(-unread, "place")} wasted`}`;
  return (
    <div class="file">
      <p>{l ? "The file, by round" : "The file"}</p>
      <Rich text={l ? `L = ${l}, S = ${s}` : `K = ${k}, L = ?`} />
      <div class="values" style={{ "--columns": k }} aria-hidden="true">
        {rows.map((row) => span(1, k).map((column) => value(row, column)))}
        {span(1, clamp(-(unread ?? 0), 0, 2 * k)).map((place) => (
          <i key={`wasted ${place}`} class="wasted" />
        ))}
      </div>
      {(!l || l > MAX_ROWS || -(unread ?? 0) > 2 * k) && <p class="quiet">⋮</p>}
      {fault && <p class="tone-lie">{fault}</p>}
    </div>
  );
}

export const Shape = ({ scene, marked }: Shown) => (
  <div class="spending">
    <Ledger {...{ scene, marked }} n={scene.scenario.n} e={marked?.typed[0]} />
    <File k={scene.scenario.k} marked={marked} />
  </div>
);

export const Servers = ({ scene, marked }: Shown) => (
  <div class="spending">
    <Ledger {...{ scene, marked }} n={marked?.typed[0]} e={marked && scene.e} />
  </div>
);
