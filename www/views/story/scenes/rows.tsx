// Rounds of E cells tile a file that is K cells wide. The fewest rows that waste none are L.
import { plan } from "../../../../pkg/internal.js";
import { span } from "../../../core/helpers/lists.ts";
import { memoized } from "../../../core/helpers/memoized.ts";
import { classes, counted } from "../../../core/helpers/words.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { Counting } from "../Count.tsx";
import { slider } from "../handles.ts";
import { scene } from "../scene.ts";

const SIZES = span(1, 6);

/** The real scheme's shape of a file, in a setting with no demands that leaves E results a round. */
const shapeOf = memoized(
  (k: number, e: number) =>
    plan({
      version: 1,
      n: k - 1 + e,
      k,
      x: 0,
      t: 0,
      b: 0,
      u: 0,
      m: 1,
      candidates: ["x1"],
      theta: 1,
    }).derived,
);

/** A file of so many rows, which the rounds fill column by column. */
function Tiling({ k, e, rows }: { k: number; e: number; rows: number }) {
  const rounds = Math.ceil((rows * k) / e);
  const wasted = rounds * e - rows * k;
  return (
    <li class={classes(wasted === 0 && "fits")}>
      <div class="tiling" style={{ "--rows": rows }} aria-hidden="true">
        {span(1, rounds * e).map((place) => {
          const round = Math.ceil(place / e);
          return (
            <i key={place} class={place > rows * k ? "wasted" : round % 2 ? "odd" : "even"}>
              {place > rows * k ? "✗" : round}
            </i>
          );
        })}
      </div>
      <p>
        {counted(rows, "row")}, {counted(rounds, "round")}:{" "}
        <b class={wasted ? "tone-lie" : "tone-result"}>
          {wasted ? `${wasted} wasted` : "no waste"}
        </b>
      </p>
    </li>
  );
}

export const rows = scene({
  name: "Rows",
  deepens: "rounds",
  handles: { k: slider(SIZES, 4), e: slider(SIZES, 6) },
  extremes: [
    { k: 1, e: 1 },
    { k: 1, e: 6 },
    { k: 6, e: 1 },
    { k: 5, e: 6 },
    { k: 6, e: 5 },
  ],
  tell({ k, e }, { grip }) {
    const { delta, l, s } = shapeOf(k, e);
    return {
      headline: "A file gets just enough rows for its rounds to waste nothing",
      words:
        "A file, such as all the doses, has a row for each patient and is K visits wide. A round fetches E cells, and costs the same even if some are empty. Each cell shows the round that fetches it. Patients are taken in batches that fit exactly.",
      controls: (
        <>
          <Counting letter="K" means="visits" {...grip("k")} />
          <Counting letter="E" means="a round" {...grip("e")} />
        </>
      ),
      more: (
        <div class="tilings" style={{ "--files": l }}>
          <ol>
            {span(1, l).map((count) => (
              <Tiling key={count} k={k} e={e} rows={count} />
            ))}
          </ol>
          <p role="status">
            <Rich
              text={`The largest number that divides both K and E is gcd(${k}, ${e}) = ${delta}. So a file has L = ${e}/${delta} = ${counted(l, "row")}, and takes S = ${k}/${delta} = ${counted(s, "round")}.`}
            />
          </p>
        </div>
      ),
      isTall: true,
    };
  },
});
