// Find E, L and S.
import type { Marked } from "../../../../pkg/internal.js";
import { clamp, span } from "../../../core/helpers/lists.ts";
import { counted } from "../../../core/helpers/words.ts";
import { formula, words } from "../../../kit/documents/blocks.ts";
import { codingTex, leftOverTex } from "../../../kit/moment/explain/figures.ts";
import { AND, tex, tinted } from "../../../kit/typesetting/notation.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { Ledger } from "../figures/Ledger.tsx";
import type { ExerciseKind, Given } from "../kind.ts";
import { BUDGET, guarantees } from "../wording.ts";

/** More rows than any right answer has. A wild one is cut off. */
const MAX_ROWS = 12;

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

const Picture = ({ moment, marked }: Given) => (
  <div class="spending">
    <Ledger moment={moment} marked={marked} n={moment.scenario.n} e={marked?.typed[0]} />
    <File k={moment.scenario.k} marked={marked} />
  </div>
);

export const shape: ExerciseKind = {
  id: "shape",
  name: "Shape",
  title: "Find E, L and S",
  scenes: ["budget", "rows"],
  phase: "points",
  write: (moment) => {
    const { scenario, e, delta, l, s } = moment;
    return {
      question: [
        words(`There are N = ${scenario.n} servers. ${guarantees(moment)}`),
        words(
          "Find E, the results in a round. Then find L, the fewest rows whose values fill whole rounds, and S, the number of those rounds.",
        ),
      ],
      blanks: ["E =", "L =", "S ="],
      hint: `${BUDGET} E is what is left. Then L·K = S·E, and dividing K and E by Δ = gcd(K, E) gives the least L and S.`,
      solution: [
        words("Take the fixed costs from N."),
        formula(`${codingTex(moment)}${AND}${leftOverTex(moment)}`),
        words("A round’s E results are L rows of Δ columns, and the K columns take S rounds."),
        formula(
          [
            tex`\Delta = \gcd(${scenario.k}, ${e}) = ${delta}`,
            tex`L = E/\Delta = ${e}/${delta} = ${tinted("result", l)}`,
            tex`S = K/\Delta = ${scenario.k}/${delta} = ${tinted("result", s)}`,
          ].join(AND),
        ),
      ],
    };
  },
  figure: { Picture },
};
