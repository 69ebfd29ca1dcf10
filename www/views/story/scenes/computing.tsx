// How the servers compute on shares, and on a question that they cannot read.
import type { Curve, Fit, OrdinaryRun, Spent } from "../../../../pkg/internal.js";
import { cell, nth, toggled } from "../../../core/helpers/lists.ts";
import { capital } from "../../../core/helpers/words.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import type { Handle, Panel } from "../../../kit/curves/drawing.ts";
import { MIDDLE, SERVERS, STOPS } from "../descriptor.ts";
import {
  along,
  axisOf,
  choosable,
  diamond,
  dotOf,
  dots,
  endOf,
  endText,
  label,
  results,
  spelt,
  stroke,
  textAt,
} from "../parts.ts";
import { adjust, handlesOf, numbersOf, type Scene } from "../scene.ts";

const ASKING = { sum: "Ask for the sum", product: "Ask for the product" };

/** The answers of the servers that were asked, and the wrong curve that too few of them suggest. */
function answered(
  { run, short, spent }: { run: OrdinaryRun; short: Fit; spent: Spent },
  asked: number[],
  result: string,
): Required<Pick<Panel, "strokes" | "marks" | "labels">> {
  const isEnough = asked.length >= spent.needed || short.isTrue;
  const count = Math.min(asked.length, spent.needed - 1);
  const showsShort = count > 0 && !short.isTrue;
  const [right, wrong] = [endOf(run, run.answers, 1), endOf(run, short.curve, 1)];
  const from = `${spelt(count)} answer${count > 1 ? "s" : ""}`;
  return {
    strokes: [
      stroke("answers", run.answers, "answer", { weight: isEnough ? "bold" : "faint" }),
      ...(showsShort
        ? [
            stroke("short", short.curve, "lie", {
              weight: isEnough ? "thin" : "bold",
              dashed: true,
            }),
          ]
        : []),
    ],
    marks: [
      ...results(run).map((mark) => ({ ...mark, faint: !isEnough })),
      ...dots("answer", run.answers, "answer", asked),
      ...(showsShort
        ? [
            diamond("wrong", wrong, "lie"),
            ...dots("picked", short.curve, "lie", asked.slice(-count), "hoop"),
          ]
        : []),
    ],
    labels: [
      label(
        "result 1",
        isEnough ? `${spelt(asked.length)} answers hit\n${result}` : `wanted: ${result}`,
        "result",
        [right],
        { isMain: true },
      ),
      ...(showsShort
        ? [
            label("wrong", `${from} miss${count > 1 ? "" : "es"}`, "lie", [wrong], {
              sides: ["ne", "se", "e"],
            }),
          ]
        : []),
    ],
  };
}

export function computing(set = handlesOf("computing")): Scene {
  const numbers = numbersOf("computing", set);
  const { run, spent } = numbers;
  const [doses, days] = nth(run.storage, 1);
  const shown = answered(
    numbers,
    set.asked,
    `${endText(doses, 1)} × ${endText(days, 1)} = ${endText(run.answers, 1)}`,
  );
  const ask = (server: number) => adjust("computing", { asked: toggled(set.asked, server) });
  const worked = (server: number) => {
    const [dose, day, product] = [doses, days, run.answers].map((curve) => textAt(curve, server));
    return label(
      `product ${server}`,
      `${dose} × ${day} = ${product}`,
      "answer",
      [dotOf(run.answers, server)],
      { sides: ["n", "nw", "ne", "s", "se", "sw"] },
    );
  };
  return {
    headline: "Multiply the shares, and the lines multiply",
    words: `The days are shared on a second line. A server multiplies its two shares, and sends back the product. A line times a line is a parabola, which starts at dose × days. It takes ${spelt(spent.needed)} answers to fix it. Click servers to ask them.`,
    meter: { spent, news: "one more, for multiplying" },
    drawing: {
      ...axisOf(run, "answer", (server) =>
        choosable(set.asked.includes(server), server, () => ask(server)),
      ),
      panels: [
        {
          range: [0, 18],
          levels: [0, 4, 8, 12, 16],
          strokes: [
            stroke("doses", doses, "storage", { weight: "thin" }),
            stroke("days", days, "storage", { weight: "thin" }),
            ...shown.strokes,
          ],
          marks: [
            diamond("dose", endOf(run, doses, 1), "storage"),
            diamond("days", endOf(run, days, 1), "storage"),
            ...dots("dose", doses, "storage", [...new Set([...set.asked, MIDDLE])]),
            ...dots("days", days, "storage", set.asked),
            ...shown.marks,
          ],
          labels: [
            ...shown.labels,
            ...set.asked.slice(-spent.needed).map(worked),
            label("dose", endText(doses, 1), "storage", [endOf(run, doses, 1)], {
              sides: ["w", "s"],
            }),
            label("day", endText(days, 1), "storage", [endOf(run, days, 1)], { sides: ["w", "n"] }),
            label("doses", "dose line", "storage", along(doses, 5.9, 6.4, 3), {
              sides: ["n", "s"],
            }),
            label("days", "days line", "storage", along(days, 5.9, 6.4, 3.5), {
              sides: ["s", "n"],
            }),
          ],
          handles: [
            {
              ...{
                name: `Tilt: the share of server ${MIDDLE}`,
                at: dotOf(doses, MIDDLE),
                tone: "mask",
              },
              ...{ stops: STOPS.multiplied, value: set.noise },
              set: (noise, gesture) => adjust("computing", { noise }, gesture),
            },
          ],
        },
      ],
    },
  };
}

export function question(set = handlesOf("question")): Scene {
  const { run, other } = numbersOf("question", { ...set, weights: [set.sum, set.product] });
  const wanted = (candidate: number) => endText(cell(run.weights, 1, candidate), 1);
  const otherQuestion = set.question === "sum" ? "product" : "sum";
  const panel = (of: "sum" | "product", stops: number[]): Panel => {
    const [real, possible] = [run, other].map((one) =>
      cell(one.weights, 1, of === "sum" ? 1 : 2),
    ) as [Curve, Curve];
    const told = dotOf(real, MIDDLE);
    const [start, otherStart] = [endOf(run, real, 1), endOf(run, possible, 1)];
    const sides = (at: typeof start) =>
      at[1] > 0 ? (["ne", "n"] as const) : (["se", "s"] as const);
    return {
      range: of === "sum" ? [-2, 2.25] : [-1.5, 2.75],
      levels: [0, 1],
      title: `The weight of the ${of}`,
      strokes: [
        stroke(`weight of ${of}`, real, "query"),
        stroke(`other weight of ${of}`, possible, "mask", { weight: "thin", dashed: true }),
      ],
      marks: [
        diamond(`wanted ${of}`, start, "query"),
        { key: `unwanted ${of}`, at: otherStart, shape: "outline", tone: "mask" },
        ...dots(`weight of ${of}`, real, "query", [MIDDLE]),
      ],
      labels: [
        label(
          `told ${of}`,
          `server ${MIDDLE} is told ${textAt(real, MIDDLE)}\neither way`,
          "query",
          [told],
          { isMain: true, sides: of === "sum" ? ["ne", "n"] : ["se", "s"] },
        ),
        label(`wanted ${of}`, `${endText(real, 1)}: ${set.question} wanted`, "query", [start], {
          sides: sides(start),
        }),
        label(
          `unwanted ${of}`,
          `${endText(possible, 1)}: if ${otherQuestion} wanted`,
          "mask",
          [otherStart],
          { sides: sides(otherStart) },
        ),
      ],
      handles: [
        {
          ...{
            name: `Weight of the ${of} at server ${MIDDLE}`,
            at: told,
            tone: "query",
            stops,
            value: set[of],
          },
          set: (weight, gesture) => adjust("question", { [of]: weight }, gesture),
        },
      ],
    };
  };
  return {
    headline: "The question is shared like any other secret",
    words: `To ask for the product, the researcher gives it the weight 1, and the sum the weight 0. She hides each weight in a line with a random tilt. Flip the question: the lines swing, and server ${MIDDLE} is told just the same.`,
    controls: (
      <>
        <Choices
          label="Question"
          names={ASKING}
          chosen={set.question}
          choose={(question) => adjust("question", { question })}
        />
        <p class="recipe">
          She wants <b class="tone-query">{wanted(1)}</b> × sum +{" "}
          <b class="tone-query">{wanted(2)}</b> × product
        </p>
      </>
    ),
    drawing: {
      ...axisOf(run, "query", (server) => (server === MIDDLE ? { look: "lit" } : {})),
      panels: [panel("product", STOPS.productWeight), panel("sum", STOPS.sumWeight)],
    },
  };
}

export function blind(set = handlesOf("blind")): Scene {
  const numbers = numbersOf("blind", set);
  const { run, spent } = numbers;
  const [[doses, days], [ofSum, ofProduct]] = [nth(run.storage, 1), nth(run.weights, 1)];
  const sign = set.question === "sum" ? "+" : "×";
  const shown = answered(
    numbers,
    set.asked,
    `${endText(doses, 1)} ${sign} ${endText(days, 1)} = ${endText(run.answers, 1)}`,
  );
  const [a, b, dose, day, answer] = [ofSum, ofProduct, doses, days, run.answers].map((curve) =>
    textAt(curve, MIDDLE),
  );
  const ask = (server: number) => adjust("blind", { asked: toggled(set.asked, server) });
  const tilt: Handle = {
    ...{
      name: `Weight of the product at server ${MIDDLE}`,
      at: dotOf(ofProduct, MIDDLE),
      tone: "query",
    },
    ...{ stops: STOPS.blindWeight, value: set.weight },
    set: (weight, gesture) => adjust("blind", { weight }, gesture),
  };
  const degree = spent.needed - 1;
  return {
    headline: "Hiding the question costs one more answer",
    words: `Each server weighs its own sum and product as it was told, and adds them up. That multiplies the parabola by a line, so the degree rises to ${degree}. ${capital(spelt(spent.needed))} answers now fix the curve, and it still starts at the true result.`,
    controls: (
      <Choices
        label="Question"
        names={ASKING}
        chosen={set.question}
        choose={(question) => adjust("blind", { question })}
      />
    ),
    meter: { spent, news: "one more, for hiding the question" },
    drawing: {
      ...axisOf(run, "answer", (server) =>
        choosable(set.asked.includes(server), server, () => ask(server)),
      ),
      panels: [
        {
          range: [-2.75, 3.25],
          levels: [0],
          size: 0.45,
          strokes: [
            stroke("weight of product", ofProduct, "query", { weight: "thin" }),
            stroke("weight of sum", ofSum, "query", { weight: "thin" }),
          ],
          marks: [
            diamond("wanted product", endOf(run, ofProduct, 1), "query"),
            diamond("wanted sum", endOf(run, ofSum, 1), "query"),
            ...dots("weight of product", ofProduct, "query", [MIDDLE]),
            ...dots("weight of sum", ofSum, "query", [MIDDLE]),
          ],
          labels: [
            label("wanted product", endText(ofProduct, 1), "query", [endOf(run, ofProduct, 1)], {
              sides: ["w", set.question === "sum" ? "s" : "n"],
            }),
            label("wanted sum", endText(ofSum, 1), "query", [endOf(run, ofSum, 1)], {
              sides: ["w", set.question === "sum" ? "n" : "s"],
            }),
            label(
              "told product",
              `weight of the product: ${b}`,
              "query",
              [dotOf(ofProduct, MIDDLE)],
              { sides: ["nw", "w", "se"] },
            ),
            label("told sum", `weight of the sum: ${a}`, "query", [dotOf(ofSum, MIDDLE)], {
              sides: ["sw", "s"],
            }),
          ],
          handles: [tilt],
        },
        {
          range: [-3, 17],
          levels: [0, 4, 8, 12, 16],
          strokes: shown.strokes,
          marks: [
            ...shown.marks,
            ...dots(
              "answer",
              run.answers,
              "answer",
              SERVERS.filter((server) => !set.asked.includes(server)),
              "ring",
            ),
          ],
          labels: [
            ...shown.labels,
            label(
              "worked",
              `server ${MIDDLE} holds ${dose} and ${day}, and sends\n${a} × (${dose} + ${day}) + ${b} × (${dose} × ${day}) = ${answer}`,
              "answer",
              [dotOf(run.answers, MIDDLE)],
              { sides: ["n", "s"] },
            ),
            label(
              "degree",
              `line × parabola:\ndegree ${degree}`,
              "answer",
              along(run.answers, 6.5, 7.3, 5.5),
              { sides: ["ne", "sw"] },
            ),
          ],
        },
      ],
    },
  };
}
