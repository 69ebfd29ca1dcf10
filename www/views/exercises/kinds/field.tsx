// Find the smallest field. The figure winds the points round a clock of the student's size.
import { nth, span } from "../../../core/helpers/lists.ts";
import { counted, listed } from "../../../core/helpers/words.ts";
import { Dial } from "../../../kit/dial/Dial.tsx";
import { formula, words } from "../../../kit/documents/blocks.ts";
import { leftOverTex } from "../../../kit/moment/explain/figures.ts";
import type { Shape } from "../../../kit/plot/drawing/marks.ts";
import { Swatch } from "../../../kit/plot/Legend.tsx";
import { AND, tex } from "../../../kit/typesetting/notation.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import type { ExerciseKind, Given } from "../kind.ts";
import { guarantees, signed } from "../wording.ts";

const DATA = { shape: "diamond", tone: "result" } as const;
const SERVER = { shape: "dot", tone: "answer" } as const;

function Picture({ moment: { scenario, e }, marked }: Given) {
  const { n, k } = scenario;
  const found = marked?.winding;
  const isRight = marked && !marked.wrong[0];
  const data = span(1, Math.max(k, e)).map(() => DATA);
  const servers = span(1, n).map(() => SERVER);
  // Before an answer, the servers stand on a clock that is left open.
  const winding = found ?? { size: 1.5 * n, spots: span(0, n - 1), crowded: 0, factors: null };
  const { size, spots, crowded, factors } = winding;
  const entry = ({ shape, tone }: { shape: Shape; tone: string }, text: string) => (
    <p class={`tone-${tone}`}>
      <Swatch shape={shape} tone={tone} />
      <Rich text={text} />
    </p>
  );
  return (
    <div class="seating">
      <Dial
        winding={winding}
        looks={isRight ? [...data, ...servers] : [...servers, ...data]}
        isBlank={!found}
      >
        <Rich text={`q = ${signed(found?.size)}`} />
        {factors && !crowded && <small class="tone-lie">{factors.join(" × ")} = 0</small>}
      </Dial>
      <div class="counts">
        {entry(SERVER, counted(n, "server"))}
        {entry(DATA, `${isRight ? data.length : "?"} for data`)}
        {crowded > 0 && entry({ shape: "cross", tone: "lie" }, "some with no spot")}
        {isRight && entry({ shape: "ring", tone: "mask" }, `${size - spots.length} unused`)}
        {found &&
          !isRight &&
          !crowded &&
          !factors &&
          entry({ shape: "ring", tone: "lie" }, "too many to spare")}
      </div>
    </div>
  );
}

export const field: ExerciseKind = {
  id: "field",
  name: "Field",
  title: "Find the smallest field",
  scenes: ["field", "budget"],
  phase: "points",
  write: (moment, { steps, answer }) => {
    const { scenario, e } = moment;
    const [least, q] = [nth(steps, 1), nth(answer, 1)];
    return {
      question: [
        words(`There are N = ${scenario.n} servers. ${guarantees(moment)}`),
        words(
          "Each server needs a spot of its own on the clock. The data needs max(K, E) others: K for a row or E for a round, whichever is more. E is what the budget leaves of N. What is the least size q that will do?",
        ),
      ],
      blanks: ["q ="],
      hint: "Find E from the budget, and count the spots. Then go up to a size on which one can divide: a prime, or a prime’s power such as 16 or 27. Those are the sizes of fields.",
      solution: [
        words("Count the points that must differ."),
        formula(
          tex`${leftOverTex(moment)}${AND}N + \max(K,E) = ${scenario.n} + ${Math.max(scenario.k, e)} = ${least}`,
        ),
        words(
          `No field has ${listed(span(least, q - 1), "or")} elements. The next power of a prime is q = ${q}.`,
        ),
      ],
    };
  },
  figure: { Picture },
};
