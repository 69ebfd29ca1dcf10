// Equation (11), as a subtraction of blocks.
import { _spend, type Demands, type Spent } from "../../../../pkg/internal.js";
import { span } from "../../../core/helpers/lists.ts";
import { counted } from "../../../core/helpers/words.ts";
import type { Tone } from "../../../kit/curves/drawing.ts";
import { Sketch } from "../../../kit/curves/Sketch.tsx";
import { IN_BRIEF } from "../../../kit/typesetting/meanings.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { Counting } from "../Count.tsx";
import { slider } from "../handles.ts";
import { type Actions, firstDrawingOf, type Scene, scene } from "../scene.ts";
import { liar } from "./liar.ts";
import { multiply } from "./multiply.ts";
import { question } from "./question.tsx";
import { silence } from "./silence.ts";
import { switchScene } from "./switch.tsx";

type Letter = keyof Demands;

const HANDLES = {
  n: slider(span(2, 99), 7),
  k: slider(span(1, 8), 1),
  x: slider(span(0, 4), 1),
  g: slider(span(1, 3), 2),
  t: slider(span(0, 4), 1),
  b: slider(span(0, 4), 1),
  u: slider(span(0, 4), 0),
};

/** The blocks keep their size until they need more columns than these. */
const COLUMNS = 12;
/** With more columns than this, a block is too narrow for a number. */
const MAX_NUMBERED = 24;

interface LedgerRow {
  tone: Tone;
  title: string;
  letters: Letter[];
  why: string;
  /** The servers before its blocks. */
  after: number;
  size: number;
  /** The scene that it comes from. */
  origin?: Scene;
}

function rowsOf({ n, results, coding, hiding, liars, silence: silent }: Spent): LedgerRow[] {
  const costs: Omit<LedgerRow, "after">[] = [
    {
      tone: "storage",
      title: "Computing on shares",
      letters: ["g", "k", "x"],
      why: "G curves of shares, each of degree K+X−1, are multiplied",
      size: coding,
      origin: multiply,
    },
    {
      tone: "query",
      title: "Hiding the question",
      letters: ["t"],
      why: "the switches take T random values, each adding a degree",
      size: hiding,
      origin: question,
    },
    {
      tone: "lie",
      title: "Outvoting liars",
      letters: ["b"],
      why: "one spare answer to find each liar, one to replace it",
      size: liars,
      origin: liar,
    },
    {
      tone: "mask",
      title: "Covering for silence",
      letters: ["u"],
      why: "one spare answer for each gap",
      size: silent,
      origin: silence,
    },
    {
      tone: "result",
      title: "Left for results",
      letters: [],
      why: "each takes a spot of its own, and one answer",
      size: results,
      origin: switchScene,
    },
  ];
  const before = (i: number) => costs.slice(0, i).reduce((sum, { size }) => sum + size, 0);
  return [
    {
      tone: "answer",
      title: "Answers to spend",
      letters: ["n"],
      why: "one from each server",
      after: 0,
      size: n,
    },
    ...costs.map((cost, i) => ({ ...cost, after: before(i) })),
  ];
}

function Ledger({ demands, actions }: { demands: Demands; actions: Actions<Demands> }) {
  const spent = _spend(demands);
  const { n, results, needed } = spent;
  const columns = Math.max(COLUMNS, n, needed);
  const { g, k, x, b } = demands;
  const terms: Record<Tone, string> = {
    answer: `N = ${n}`,
    storage: `G(K+X−1) = ${g}×(${k}+${x}−1) = ${spent.coding}`,
    query: `T = ${spent.hiding}`,
    lie: `2B = 2×${b} = ${spent.liars}`,
    mask: `U = ${spent.silence}`,
    result: results > 0 ? `E = ${results}` : `none: add ${counted(needed - n, "server")}`,
  };
  const tinted = (tone: Tone, text: string) => (
    <span class={`tone-${tone}`}>
      <Rich text={text} />
    </span>
  );
  return (
    <div class="ledger" style={{ "--columns": columns }}>
      {rowsOf(spent).map(({ tone, title, letters, why, after, size, origin }) => (
        <div key={tone} class={`entry tone-${tone}`}>
          {origin && (
            <button
              type="button"
              class="origin"
              aria-label={`Back to the scene ${origin.name}`}
              onClick={() => actions.open(origin.id)}
            >
              <Sketch make={() => firstDrawingOf(origin)} />
            </button>
          )}
          <div class="demand">
            <b>
              {title}:{" "}
              <span aria-live="polite">
                {tinted(size || tone !== "result" ? tone : "lie", terms[tone])}
              </span>
            </b>
            <div>
              {letters.map((key) => {
                const letter = key.toUpperCase() as Uppercase<Letter>;
                return (
                  <Counting
                    key={key}
                    letter={letter}
                    means={IN_BRIEF[letter]}
                    {...actions.grip(key)}
                  />
                );
              })}
            </div>
          </div>
          <div class="blocks-row" aria-hidden="true">
            {span(1, n).map((column) => (
              <i key={`slot ${column}`} class="slot" style={{ gridColumn: column }} />
            ))}
            {span(after + 1, after + size).map((column) => (
              <i
                key={column}
                class={column > n ? "block over" : "block"}
                style={{ gridColumn: column }}
              >
                {column - after === size && columns <= MAX_NUMBERED && size}
              </i>
            ))}
          </div>
          <p class="why">
            <Rich text={why} />
          </p>
        </div>
      ))}
      <p class="equation">
        {tinted("result", "E")} = {tinted("answer", "N")} − ({tinted("storage", "G(K+X−1)")} +{" "}
        {tinted("query", "T")} + {tinted("lie", "2B")} + {tinted("mask", "U")})
      </p>
    </div>
  );
}

export const budget = scene({
  name: "Budget",
  handles: HANDLES,
  extremes: [
    { n: 2 },
    { n: 24 },
    { n: 99 },
    { n: 24, k: 8, x: 4, g: 3, t: 4, b: 4, u: 4 },
    { x: 0, t: 0, b: 0 },
  ],
  tell: (now, actions) => ({
    headline: "Every demand costs answers. What is left carries results.",
    words:
      "A demand that raises the curve’s degree by one uses up one server’s answer, and so does each spare. To hide from more servers that pool what they know, add a random value for each. Whatever is left carries results. Add a server, or make a demand.",
    more: <Ledger demands={now} actions={actions} />,
    isTall: true,
  }),
});
