// Equation (11), as a subtraction of blocks.
import "./Budget.css";
import type { Spent } from "../../../../pkg/internal.js";
import { span } from "../../../core/helpers/lists.ts";
import { counted } from "../../../core/helpers/words.ts";
import type { Tone } from "../../../kit/curves/drawing.ts";
import { Sketch } from "../../../kit/curves/Sketch.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { Count } from "../Count.tsx";
import { type Handles, NAMES, type SceneName, STOPS, storyView } from "../descriptor.ts";
import { adjust, handlesOf, numbersOf, type Scene } from "../scene.ts";
import { computing, question } from "./computing.tsx";
import { liar, silence } from "./faults.tsx";
import { two } from "./two.tsx";

type Letter = keyof Handles<"budget">;

const MEANS: Record<Letter, string> = {
  n: "servers",
  g: "factors",
  k: "records packed",
  x: "may pool shares",
  t: "may pool questions",
  b: "may lie",
  u: "may stay silent",
};

/** The blocks keep their size until they need more columns than these. */
const COLUMNS = 12;

interface Row {
  tone: Tone;
  title: string;
  letters: Letter[];
  why: string;
  /** The servers before its blocks. */
  after: number;
  size: number;
  /** The scene that it comes from. */
  scene?: [SceneName, () => Scene];
}

function rowsOf({ n, results, coding, hiding, liars, silence: silent }: Spent): Row[] {
  const { start } = storyView;
  const costs: Omit<Row, "after">[] = [
    {
      tone: "storage",
      title: "Computing on hidden data",
      letters: ["g", "k", "x"],
      why: "shares lie on curves of degree K+X−1, and G are multiplied",
      size: coding,
      scene: ["computing", () => computing(start.computing)],
    },
    {
      tone: "query",
      title: "Hiding the question",
      letters: ["t"],
      why: "the weights take T random values, each adding a degree",
      size: hiding,
      scene: ["question", () => question(start.question)],
    },
    {
      tone: "lie",
      title: "Outvoting liars",
      letters: ["b"],
      why: "one spare answer to find each liar, one to replace it",
      size: liars,
      scene: ["liar", () => liar(start.liar)],
    },
    {
      tone: "mask",
      title: "Covering for silence",
      letters: ["u"],
      why: "one spare answer for each gap",
      size: silent,
      scene: ["silence", () => silence(start.silence)],
    },
    {
      tone: "result",
      title: "Left for results",
      letters: [],
      why: "each takes a spot of its own, and one answer",
      size: results,
      scene: ["two", () => two(start.two)],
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

function Origin({ scene: [name, make] }: Required<Pick<Row, "scene">>) {
  return (
    <button
      type="button"
      class="origin"
      aria-label={`Back to the scene ${NAMES[name]}`}
      onClick={() => storyView.change({ scene: name })}
    >
      <Sketch make={() => make().drawing} />
    </button>
  );
}

function Ledger({ spent, set }: { spent: Spent; set: Handles<"budget"> }) {
  const { n, results, needed } = spent;
  const columns = Math.max(COLUMNS, n, needed);
  const { g, k, x, b } = set;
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
      {rowsOf(spent).map(({ tone, title, letters, why, after, size, scene }) => (
        <div key={tone} class={`entry tone-${tone}`}>
          {scene && <Origin scene={scene} />}
          <div class="demand">
            <b>
              {title}:{" "}
              <span aria-live="polite">
                {tinted(size || tone !== "result" ? tone : "lie", terms[tone])}
              </span>
            </b>
            <div>
              {letters.map((letter) => (
                <span key={letter}>
                  <Count
                    name={`${letter.toUpperCase()}, ${MEANS[letter]}`}
                    letter={letter.toUpperCase()}
                    subject={letter.toUpperCase()}
                    stops={STOPS[letter]}
                    value={set[letter]}
                    set={(value) => adjust("budget", { [letter]: value })}
                  />
                  <small>{MEANS[letter]}</small>
                </span>
              ))}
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
                {column - after === size && size}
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

export function budget(set = handlesOf("budget")): Scene {
  const { spent } = numbersOf("budget", set);
  return {
    headline: "Every demand costs answers. What is left carries results.",
    words:
      "Each degree of the curve uses up one server’s answer, and so does each spare. To hide from more servers that pool what they know, add a random value for each. Whatever is left carries results. Add a server, or make a demand.",
    more: <Ledger {...{ spent, set }} />,
    isTall: true,
  };
}
